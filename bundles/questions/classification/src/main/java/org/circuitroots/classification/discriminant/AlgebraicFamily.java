package org.circuitroots.classification.discriminant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.algebra.number.Intervals;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.NaturalDomain;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.PlainSigns;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.expressions.steady.VectorField;
import org.circuitroots.spi.family.Generic;
import org.circuitroots.spi.family.Parametric;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.constraints.SystemConstraints;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * A family as semialgebraic sets in its unknowns and parameters together. Take a connected set of values, on which no
 * special polynomial is 0 and no thin set has a point. If each of the sets has a constant number of points there, which
 * move continuously, then the count that was asked for is constant.
 *
 * @param special polynomials in the parameters, none of them 0
 * @param sets they are disjoint
 * @param thinSets those where a rate may have no derivative
 * @param isLiteral whether, off the special values, there is a member whose count is the number of points in the sets
 */
public record AlgebraicFamily(
        ParameterBox box,
        List<Multivariate> special,
        List<Constraints> sets,
        List<Constraints> thinSets,
        boolean isLiteral) {
    private static final int MOST_VARIABLES = 60;
    private static final int MOST_DEGREE = 1000;
    private static final int MOST_MONOMIALS = 5000;

    /** Each triples the number of sets. */
    private static final int MOST_SIGNED_SPECIES = 5;

    /**
     * Takes the family of a question.
     *
     * @throws UndeterminedException if it is not algebraic, or is past the limits
     */
    public static AlgebraicFamily of(ClassQuestion question, ExactAlgebra algebra) {
        Budget budget = algebra.budget();
        checkSize(question.family()
                .symbolic()
                .orElseThrow(() -> new UndeterminedException("a parameter stands where only a number can")));
        Problem stated = Problems.stated(question.family().symbolic().orElseThrow());
        Parametric parametric = parametric(question, stated, budget);
        if (parametric.field().isPresent()
                && parametric.problem().equations().size() < parametric.state().size()) {
            // The Jacobian matrix is then singular, though an equilibrium may be stable within its class.
            throw new UndeterminedException("a conservation law has no total, since no initial values are given");
        }
        PolynomialSystem system = Problems.rewrite(parametric.problem(), budget);
        int variables = checkSize(system);
        List<String> names = system.variables();
        ParameterBox box = new ParameterBox(
                question.family().parameters().stream().map(names::indexOf).toList(), question.ranges());

        Constraints roots = SystemConstraints.of(system).and(box.bounds());
        for (String unknown : parametric.state()) {
            roots = roots.and(Multivariate.variable(names.indexOf(unknown)), SignSets.in(question.region()));
        }
        List<Constraints> sets = bySignsOfSpecies(roots, stated, names, question.ranges());
        List<Problem.Relation> domain = domainOfMembers(parametric);
        boolean isLiteral = sets.size() == 1
                && parametric.field().isEmpty()
                && domain.stream().allMatch(condition -> condition.signs().containsAll(Constraints.NOT_ZERO));

        RationalFunctions functions = new RationalFunctions(names, algebra);
        Constraints stable = Constraints.NONE;
        for (List<List<Expression>> block :
                parametric.field().map(VectorField::blocks).orElse(List.of())) {
            stable = stable.and(HurwitzConditions.of(block, functions, variables, budget));
        }
        List<Constraints> thinSets = new ArrayList<>();
        functions.divisors().forEach(divisor -> sets.forEach(set -> thinSets.add(set.and(divisor, Constraints.ZERO))));
        return new AlgebraicFamily(
                box,
                special(parametric, domain, names, box, algebra),
                sets.stream().map(stable::and).toList(),
                thinSets,
                isLiteral);
    }

    /** Returns how many variables a system has as polynomials. */
    private static int checkSize(PolynomialSystem system) {
        PolynomialSystem polynomials = Form.of(system)
                .polynomials()
                .orElseThrow(() -> new UndeterminedException("the family is not algebraic"));
        int variables = polynomials.variables().size();
        if (variables > MOST_VARIABLES
                || polynomials.monomialCount() > MOST_MONOMIALS
                || highestExponent(polynomials).compareTo(BigInteger.valueOf(MOST_DEGREE)) > 0) {
            throw new UndeterminedException("the family is past the limits of elimination: " + MOST_VARIABLES
                    + " variables and parameters, exponents of " + MOST_DEGREE + ", and " + MOST_MONOMIALS
                    + " monomials");
        }
        return variables;
    }

    /** Returns the largest size of an exponent in a system that has matrices. */
    public static BigInteger highestExponent(PolynomialSystem polynomials) {
        BigInteger highest = BigInteger.ZERO;
        for (int j = 0; j < polynomials.monomialCount(); j++) {
            for (int v = 0; v < polynomials.variables().size(); v++) {
                highest = highest.max(polynomials.exponents().get(j, v).abs());
            }
        }
        return highest;
    }

    private static Parametric parametric(ClassQuestion question, Problem stated, Budget budget) {
        Map<String, Enclosure> ranges = new LinkedHashMap<>();
        for (Range range : question.ranges()) {
            boolean isFinite = range.from().isPresent() && range.to().isPresent();
            ranges.put(
                    range.parameter(),
                    isFinite ? Intervals.between(range.from().get(), range.to().get()) : Enclosure.EVERYTHING);
        }
        Generic generic = Generic.of(stated, ranges, question.region(), question.counter(), budget);
        if (!generic.exhaustive().getAsBoolean()) {
            throw new UndeterminedException("a conservation law may appear at values that could not be found");
        }
        return Parametric.of(
                stated,
                generic,
                ranges,
                Set.of(question.region()),
                question.counter().countsStable(),
                budget);
    }

    /** A species is never negative, unless it starts so. If that depends on the values, each sign has its own set. */
    private static List<Constraints> bySignsOfSpecies(
            Constraints roots, Problem model, List<String> names, List<Range> ranges) {
        Map<String, Set<Sign>> signs = new HashMap<>();
        model.parameters().forEach((name, value) -> signs.put(name, Set.of(Sign.of(value.signum()))));
        ranges.stream()
                .filter(range -> range.from().filter(from -> from.signum() >= 0).isPresent())
                .forEach(range -> signs.put(range.parameter(), Set.of(Sign.POSITIVE)));
        PlainSigns plain = new PlainSigns(signs);
        List<Constraints> sets = List.of(roots);
        int signed = 0;
        for (int v = 0; v < model.changes().size(); v++) {
            int number = names.indexOf(model.variables().get(v));
            Problem.Change change = model.changes().get(v);
            if (number < 0 || !change.species() || !roots.allows(Multivariate.variable(number), Sign.NEGATIVE)) {
                continue;
            }
            List<Set<Sign>> cases = List.of(Set.of(Sign.ZERO, Sign.POSITIVE));
            if (plain.of(change.initial()).contains(Sign.NEGATIVE)) {
                cases = Stream.of(Sign.values()).map(Set::of).toList();
                if (++signed > MOST_SIGNED_SPECIES) {
                    throw new UndeterminedException("too many of its species may start negative");
                }
            }
            List<Constraints> finer = new ArrayList<>();
            for (Set<Sign> allowed : cases) {
                sets.forEach(set -> finer.add(set.and(Multivariate.variable(number), allowed)));
            }
            sets = finer;
        }
        return sets;
    }

    private static Substitution values(Parametric parametric) {
        return Substitution.of(
                Graph.literal(Limits.withoutText()), parametric.problem().parameters());
    }

    /** Where a coefficient has no value, as the square root of a negative parameter has none, there is no member. */
    private static List<Problem.Relation> domainOfMembers(Parametric parametric) {
        return NaturalDomain.of(Nodes.of(parametric.problem()).stream()
                        .map(values(parametric))
                        .toList())
                .conditionsOn(parametric.parameters());
    }

    private static List<Multivariate> special(
            Parametric parametric,
            List<Problem.Relation> domain,
            List<String> names,
            ParameterBox box,
            ExactAlgebra algebra) {
        RationalFunctions functions = new RationalFunctions(names, algebra);
        List<Multivariate> special = new ArrayList<>();
        Stream.concat(parametric.special().stream().map(values(parametric)), Nodes.of(domain).stream())
                .forEach(expression -> special.add(functions.of(expression).above()));
        special.addAll(functions.divisors());
        if (special.stream().anyMatch(polynomial -> polynomial.isZero() || !box.holds(polynomial))) {
            throw new UndeterminedException("the values at which a member differs in kind could not be found");
        }
        return special;
    }
}
