package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.circuitroots.algebra.logarithm.CriticalPolynomial;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.parameters.member.MemberCounter;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The counts that Descartes' rule for circuits allows, where L has four poles or more and no other cut. It does not
 * say where each holds, so it is a proof only if all of them are found.
 */
final class VariationRule implements CountRule {
    private static final int MOST_DIRECTIONS = 4;

    private final SparseFamily family;
    private final SymbolicLine line;
    private final ClassQuestion question;
    private final Budget budget;
    private boolean hasThinWall;

    VariationRule(SparseFamily family, SymbolicLine line, ClassQuestion question, Budget budget) {
        this.family = family;
        this.line = line;
        this.question = question;
        this.budget = budget;
    }

    @Override
    public List<Multivariate> minors() {
        return line.minors();
    }

    @Override
    public Optional<WallFunction> unwrittenWall() {
        return Optional.of(new CriticalWall(family, line, question.counter().stages()));
    }

    @Override
    public boolean isBound() {
        return true;
    }

    @Override
    public String method() {
        return "It is a circuit, and it has every count that Descartes' rule for circuits allows.";
    }

    @Override
    public List<Chamber> chambers(List<Rational> sample, Count count) {
        LineArcs arcs = new LineArcs(line, false, family.signPatterns(), sample);
        hasThinWall = hasThinWall || criticalValuesMove(arcs, sample);
        if (!hasThinWall) {
            throw new UndeterminedException("a critical value may be the same for all its members");
        }
        Count inTorus = family.allowsZeros()
                ? new MemberCounter(question.family(), Set.of(Region.NONZERO), question.counter())
                        .count(sample, budget)
                        .get(Region.NONZERO)
                : count;
        Count onFaces = family.onFaces(count, inTorus);
        return zeros(arcs.arcs()).stream()
                .map(zeros -> Chamber.of(
                        List.of(), List.of(), Optional.of(family.inTorus(zeros).plus(onFaces))))
                .toList();
    }

    /** Returns the numbers of simple zeros that L can have on the arcs that are kept. */
    private List<Integer> zeros(List<LineArcs.Arc> arcs) {
        List<BigInteger> weights =
                arcs.stream().map(arc -> line.cuts().get(arc.to()).weight()).toList();
        int least = 0;
        int free = 0;
        int extra = 0;
        // L has two critical points fewer than poles. An arc between two limits of one sign takes one of them.
        int spare = arcs.size() - 2;
        for (int i = 0; i < arcs.size(); i++) {
            LineArcs.Arc arc = arcs.get(i);
            int turns = line.cuts().get(arc.from()).weight().signum()
                            == weights.get(i).signum()
                    ? 1
                    : 0;
            spare -= turns;
            if (arc.isKept()) {
                least += 1 - turns;
                free += 2 * turns;
                extra += variations(weights, i) - turns;
            }
        }
        int most = least + free + Math.min(spare, extra);
        return IntStream.iterate(least, zeros -> zeros <= most, zeros -> zeros + 2)
                .boxed()
                .toList();
    }

    /** Bounds the critical points on an arc, by the changes of sign in the partial sums of the weights from its end. */
    private static int variations(List<BigInteger> weights, int start) {
        int variations = 0;
        int sign = weights.get(start).signum();
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < weights.size(); i++) {
            sum = sum.add(weights.get((start + i) % weights.size()));
            if (sum.signum() == -sign) {
                variations++;
                sign = -sign;
            }
        }
        return variations;
    }

    /**
     * Tells whether, at one point, L has a derivative in the parameters that is not 0 at any critical point, real or
     * complex. That then holds on a dense set, so a critical value is 0 only on a set that is nowhere dense.
     */
    private boolean criticalValuesMove(LineArcs arcs, List<Rational> point) {
        IntegerPolynomial critical = CriticalPolynomial.of(arcs.function(), budget);
        Random random = new Random(1);
        for (int trial = 0; trial < MOST_DIRECTIONS; trial++) {
            List<BigInteger> direction = point.stream()
                    .map(any -> BigInteger.valueOf(random.nextInt(1, 100)))
                    .toList();
            // The sum of b_j·y_j′/y_j, as one quotient.
            IntegerPolynomial numerator = IntegerPolynomial.of(BigInteger.ZERO);
            IntegerPolynomial denominator = IntegerPolynomial.ONE;
            for (int j = 0; j < line.relation().size(); j++) {
                List<BigInteger> form = formAndDerivative(j, direction, point);
                IntegerPolynomial value = IntegerPolynomial.of(form.subList(0, 2));
                IntegerPolynomial change = IntegerPolynomial.of(form.subList(2, 4));
                numerator = numerator
                        .multiply(value, budget)
                        .add(denominator
                                .multiply(change, budget)
                                .multiply(line.relation().get(j)));
                denominator = denominator.multiply(value, budget);
            }
            if (numerator.degree() >= 0 && critical.gcd(numerator, budget).degree() == 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the offset and slope of a form and then those of its derivative, all times one number. */
    private List<BigInteger> formAndDerivative(int form, List<BigInteger> direction, List<Rational> point) {
        List<Multivariate> entries = new ArrayList<>();
        entries.add(line.kernel().vectors().get(1).get(form));
        entries.add(line.kernel().vectors().get(0).get(form));
        for (Multivariate entry : List.copyOf(entries)) {
            entries.add(IntStream.range(0, direction.size())
                    .mapToObj(k -> entry.derivative(k).multiply(direction.get(k)))
                    .reduce(Multivariate.ZERO, Multivariate::add));
        }
        return Integers.primitive(
                entries.stream().map(entry -> ParameterPoints.of(entry, point)).toList(), budget);
    }
}
