package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.circuitroots.algebra.lattice.ParitySpace;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.Kernel;
import org.circuitroots.api.LinearAlgebra;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.spi.family.Generic;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * Equations in a few monomials, whose coefficients are polynomials in the parameters. Where no special polynomial is 0,
 * they have the roots of a member.
 *
 * @param variables those of a member
 * @param exponents a row for each monomial. Only a variable that cannot be negative has fractions.
 * @param coefficients a row for each equation, and a column for each monomial. No column is 0.
 * @param special polynomials in the parameters, none of them 0
 * @param signs those that each variable may have at a root that is counted. They include the positive one.
 */
record SparseFamily(
        List<String> variables,
        List<List<Rational>> exponents,
        List<List<Multivariate>> coefficients,
        List<Multivariate> special,
        List<Set<Sign>> signs) {

    /** Returns nothing if a family has another form, or more monomials than a circuit can have. */
    static Optional<SparseFamily> of(ClassQuestion question, Budget budget) {
        try {
            return question.family().symbolic().map(system -> read(Problems.stated(system), question, budget));
        } catch (UndeterminedException e) {
            budget.check();
            return Optional.empty();
        }
    }

    private static SparseFamily read(Problem stated, ClassQuestion question, Budget budget) {
        List<String> parameters = question.family().parameters();
        Problem problem = stated;
        List<Expression> special = new ArrayList<>();
        if (!stated.changes().isEmpty()) {
            // The rates alone show that most models are of another kind, before any law is sought.
            SparseExpander rates = new SparseExpander(stated, parameters, budget);
            rates.monomials(stated.changes().stream().map(Problem.Change::rate).toList());
            Generic generic = Generic.of(stated, hulls(question), question.region(), question.counter(), budget);
            if (!generic.exhaustive().getAsBoolean()
                    || (question.region() != Region.POSITIVE && generic.mayStartNegative())) {
                throw SparseExpander.otherKind();
            }
            problem = generic.problem();
            special.addAll(generic.special());
            parameters.forEach(name -> special.add(Expression.symbol(name)));
        }
        SparseExpander expander = new SparseExpander(problem, parameters, budget);
        List<Expression> equations = Nodes.of(problem.equations());
        List<List<Rational>> monomials = expander.monomials(equations);
        List<List<Multivariate>> coefficients = equations.stream()
                .map(equation -> expander.coefficients(equation, monomials))
                .toList();
        special.forEach(expander::keepFromZero);
        problem.conditions().forEach(expander::impose);
        return new SparseFamily(
                expander.variables(), monomials, coefficients, expander.divisors(), expander.signs(question.region()));
    }

    private static Map<String, Enclosure> hulls(ClassQuestion question) {
        Map<String, Enclosure> hulls = new LinkedHashMap<>();
        question.ranges()
                .forEach(range ->
                        hulls.put(range.parameter(), OpenInterval.of(range).hull()));
        return hulls;
    }

    /** Returns a basis of the relations among the monomials. Each is a primitive vector. */
    List<List<BigInteger>> relations(LinearAlgebra algebra, Budget budget) {
        IntegerMatrix.Builder lifted = IntegerMatrix.builder(variables.size() + 1, exponents.size());
        for (int v = 0; v < variables.size(); v++) {
            List<BigInteger> row = wholeExponentsOf(v);
            for (int j = 0; j < row.size(); j++) {
                lifted.set(v, j, row.get(j));
            }
        }
        for (int j = 0; j < exponents.size(); j++) {
            lifted.set(variables.size(), j, 1);
        }
        Kernel kernel = algebra.kernel(lifted.build(), budget);
        return IntStream.range(0, kernel.dimension())
                .mapToObj(k -> Integers.primitive(Integers.exact(kernel.vector(k), budget), budget))
                .toList();
    }

    /** Returns the exponents of one variable in each monomial, times their least common denominator. */
    List<BigInteger> wholeExponentsOf(int variable) {
        List<Rational> own =
                exponents.stream().map(monomial -> monomial.get(variable)).toList();
        Rational denominator =
                Rational.of(own.stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm));
        return own.stream()
                .map(exponent -> exponent.multiply(denominator).numerator())
                .toList();
    }

    /** Returns the signs that the monomials can have, up to a common one. A bit is set for a negative one. */
    ParitySpace signPatterns() {
        ParitySpace patterns = new ParitySpace();
        BitSet all = new BitSet();
        all.set(0, exponents.size());
        patterns.add(all);
        for (int v = 0; v < variables.size(); v++) {
            if (signs.get(v).contains(Sign.NEGATIVE)) {
                BitSet odd = new BitSet();
                for (int j = 0; j < exponents.size(); j++) {
                    odd.set(j, exponents.get(j).get(v).numerator().testBit(0));
                }
                patterns.add(odd);
            }
        }
        return patterns;
    }

    /** Returns how many roots come from some zeros of L. There must be exactly one relation. */
    Count inTorus(int zeros) {
        if (zeros > 0 && exponents.size() < variables.size() + 2) {
            return Count.infinite();
        }
        int signed =
                (int) signs.stream().filter(own -> own.contains(Sign.NEGATIVE)).count();
        return new Count.Finite(
                BigInteger.valueOf(zeros).shiftLeft(signed + 1 - signPatterns().rank()));
    }

    /**
     * Returns how many roots of a member have a zero coordinate. Off the walls, that depends only on the signs of the
     * minors.
     */
    Count onFaces(Count all, Count inTorus) {
        if (!allowsZeros() && all.equals(inTorus)) {
            return Count.of(0);
        }
        if (allowsZeros() && inTorus instanceof Count.Finite part) {
            if (!(all instanceof Count.Finite whole)) {
                return all;
            }
            if (whole.value().compareTo(part.value()) >= 0) {
                return new Count.Finite(whole.value().subtract(part.value()));
            }
        }
        throw new UndeterminedException("its roots with a zero coordinate could not be told from the others");
    }

    /** Returns the region in which the variables have their signs, if there is one. */
    Optional<Region> region() {
        return Arrays.stream(Region.values())
                .filter(region -> signs.stream().allMatch(SignSets.in(region)::equals))
                .findFirst();
    }

    /** Tells whether a root that is counted may have a zero coordinate. */
    boolean allowsZeros() {
        return signs.stream().anyMatch(own -> own.contains(Sign.ZERO));
    }
}
