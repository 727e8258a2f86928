package org.circuitroots.parameters.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.system.Exponents;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Kernel;
import org.circuitroots.api.LazyReal;
import org.circuitroots.api.LogForm;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.api.Sweep;
import org.circuitroots.circuit.CircuitMethod;
import org.circuitroots.circuit.gale.CircuitRoots;
import org.circuitroots.circuit.gale.OnLine;
import org.circuitroots.circuit.gale.OnPoint;
import org.circuitroots.circuit.gale.Torus;
import org.circuitroots.expressions.steady.Form;

/**
 * All the walls of a family in which the parameter c scales monomial j by c^(k_j) in every equation. Then a root needs
 * L(u) = s·log|c|, where L belongs to the system at c = ±1 and s = Σ b_j·k_j.
 */
public final class ScalingSweep {
    private final SweepTask search;
    private final PolynomialSystem base;
    private final List<Rational> powers;

    private ScalingSweep(SweepTask search, PolynomialSystem base, List<Rational> powers) {
        this.search = search;
        this.base = base;
        this.powers = powers;
    }

    /** Sweeps an open range, or returns nothing if the family is not of this kind. */
    static Optional<Sweep> run(SweepTask search, Rational from, Rational to) {
        if (!search.counter().choice().permits(CircuitMethod.NAME)) {
            return Optional.empty();
        }
        Optional<Side> negative = from.signum() < 0
                ? side(search, -1, to.signum() < 0 ? to.negate() : Rational.ZERO, from.negate())
                : Optional.empty();
        Optional<Side> positive =
                to.signum() > 0 ? side(search, 1, from.signum() > 0 ? from : Rational.ZERO, to) : Optional.empty();
        if (negative.isPresent() != from.signum() < 0 || positive.isPresent() != to.signum() > 0) {
            return Optional.empty();
        }
        Side all = Side.join(search, negative, positive);
        boolean resolved = all.isResolved();
        return Optional.of(new Sweep(
                resolved,
                all.walls(),
                all.chambers(),
                resolved
                        ? "These are all the walls. The parameter only shifts L, so a count changes only where"
                                + " a critical value or a limit of L is met."
                        : "No wall lies anywhere else, but a cluster holds critical values that could not be"
                                + " separated or proved equal, and it may hide a chamber."));
    }

    /** Sweeps all the positive values, or returns nothing if the family is not of this kind. It has no note. */
    public static Optional<Sweep> overPositive(SweepTask search) {
        return side(search, 1, Rational.ZERO, Rational.ZERO)
                .map(side -> new Sweep(side.isResolved(), side.walls(), side.chambers(), ""));
    }

    /** Sweeps the values of one sign whose absolute values lie between two bounds. A bound of 0 stands for none. */
    private static Optional<Side> side(SweepTask search, int sign, Rational low, Rational high) {
        if (search.family().symbolic().isEmpty()
                || !(Form.of(search.family().symbolic().get()) instanceof Form.Polynomial)) {
            return Optional.empty();
        }
        PolynomialSystem family = search.family().symbolic().get();
        int parameter = family.variables().indexOf(search.parameter());
        int[] all = Integers.upTo(family.variables().size());
        List<Sign> orthant = Arrays.stream(all)
                .mapToObj(v -> Sign.of(v == parameter ? sign : 1))
                .toList();
        PolynomialSystem base = Subsystems.select(
                family.reflect(orthant),
                Integers.upTo(family.equationCount()),
                Arrays.stream(all).filter(v -> v != parameter).toArray(),
                Integers.upTo(family.monomialCount()));
        if (base.monomialCount() < family.monomialCount()) {
            return Optional.empty();
        }
        List<Rational> powers = IntStream.range(0, family.monomialCount())
                .mapToObj(j -> Rational.of(family.exponents().get(j, parameter)))
                .toList();
        return new ScalingSweep(search, base, powers).between(low, high);
    }

    private LazyReal shift(List<LazyReal> relation) {
        return LazyReal.sum(IntStream.range(0, powers.size())
                .filter(j -> powers.get(j).signum() != 0)
                .mapToObj(j -> relation.get(j).times(powers.get(j)))
                .toList());
    }

    private Optional<Side> between(Rational low, Rational high) {
        Budget budget = search.budget();
        Stages stages = search.stages();
        Kernel relations = stages.linearAlgebra()
                .kernel(Exponents.lift(List.of(base), base.variables().size()), budget);
        // If no relation feels the parameter, scaling the variables removes it.
        if (IntStream.range(0, relations.dimension())
                .allMatch(k -> shift(relations.vector(k)).signum(budget) == 0)) {
            return Optional.of(new Side(List.of(), List.of(search.counter().count(base, search.regions(), budget))));
        }
        Torus torus = new Torus(base, stages, budget);
        if (relations.dimension() > 1 || !torus.isDirect()) {
            return Optional.empty();
        }
        if (torus.candidates() instanceof OnPoint point) {
            List<LazyReal> relation = point.map().relations().vector(0);
            return Optional.of(single(
                    new LogForm(relation, point.dual().offsets()), new Levels(search, shift(relation), low, high)));
        }
        if (torus.candidates() instanceof OnLine line) {
            Levels levels = new Levels(search, shift(line.map().relations().vector(0)), low, high);
            return Optional.of(
                    line.conditions().functions().isEmpty()
                            ? single(line.conditions().constants().get(0), levels)
                            : new LineWalls(search, base, line, levels).find());
        }
        return Optional.empty();
    }

    /** The relation is one test on constants, which holds at one value of the parameter. */
    private Side single(LogForm form, Levels levels) {
        levels.add(new Level.Constant(form));
        return levels.side(place -> {
            CircuitRoots method =
                    new CircuitRoots(base, search.stages(), new WallCondition(place % 2 == 1), search.budget());
            return search.counts(
                    method.roots(Region.POSITIVE).count(),
                    method.roots(Region.NONZERO).count(),
                    method.roots(Region.REAL).count());
        });
    }
}
