package org.circuitroots.varieties;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.logarithm.Decimals;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Count;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.Solutions;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.api.Witness;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.spi.method.Subproblems;
import org.circuitroots.spi.method.Wanted;
import org.circuitroots.spi.rootset.Jacobian;
import org.circuitroots.spi.rootset.RootSet;
import org.circuitroots.spi.rootset.SortedRoots;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.constraints.SystemConstraints;
import org.circuitroots.varieties.decision.AlgebraicPoint;
import org.circuitroots.varieties.decision.Outcome;
import org.circuitroots.varieties.decision.RealSets;
import org.circuitroots.varieties.polynomial.Multivariate;

/** A system or a formula as constraints on signs, and the answers about those as roots in the user's variables. */
final class AlgebraicProblem {
    private final PolynomialSystem system;
    private final Subproblems subproblems;
    private final Constraints set;
    private final RealSets sets;

    /** Takes a system that is polynomial or algebraic, of a degree that fits a word. */
    AlgebraicProblem(PolynomialSystem system, Subproblems subproblems) {
        this.system = system;
        this.subproblems = subproblems;
        PolynomialSystem polynomials = Form.of(system).polynomials().orElseThrow();
        this.set = SystemConstraints.of(system);
        this.sets = new RealSets(polynomials.variables().size(), subproblems);
    }

    private Constraints in(Region region) {
        Constraints within = set;
        for (int v = 0; v < system.variables().size(); v++) {
            within = within.and(Multivariate.variable(v), SignSets.in(region));
        }
        return within;
    }

    /** A finite system is left to other methods, since it would only be handed to them. */
    private boolean isForOthers() {
        return system.equationCount() >= system.variables().size() && !sets.seemsToHaveCurves(set);
    }

    /** Returns the roots in some regions. */
    Map<Region, RootSet> roots(Set<Region> regions) {
        Map<Region, RootSet> found = new EnumMap<>(Region.class);
        if (isForOthers()) {
            return found;
        }
        Outcome wider = null;
        for (Region region : List.of(Region.REAL, Region.NONZERO, Region.POSITIVE)) {
            if (!regions.contains(region)) {
                continue;
            }
            try {
                if (wider != null && wider.count() instanceof Count.Finite) {
                    found.put(region, finite(roots(wider, 1, region).size(), wider, region));
                } else {
                    wider = sets.count(in(region), subproblems.wanted() == Wanted.ANY);
                    found.put(region, rootSet(wider, region));
                    explain(region, wider);
                }
            } catch (UndeterminedException e) {
                found.put(region, RootSet.unlisted(new Count.Undetermined(e.reason())));
            }
        }
        return found;
    }

    /** The added variables of a formula are continuous in the user's, so they do not change what is isolated. */
    Optional<RootSet> isolated(Region region) {
        if (isForOthers()) {
            return Optional.empty();
        }
        List<Root> roots = sets.isolated(in(region), subproblems.digits()).stream()
                .map(point -> root(point, subproblems.digits()))
                .toList();
        return Optional.of(RootSet.of(new Solutions(Count.of(roots.size()), SortedRoots.sort(roots))));
    }

    private RootSet rootSet(Outcome outcome, Region region) {
        if (outcome.count() instanceof Count.Finite finite) {
            return finite(finite.value(), outcome, region);
        }
        return outcome.isInhabited()
                ? RootSet.witnessed(outcome.count(), witness(outcome))
                : RootSet.unlisted(outcome.count());
    }

    private RootSet finite(long count, Outcome outcome, Region region) {
        return finite(BigInteger.valueOf(count), outcome, region);
    }

    private RootSet finite(BigInteger count, Outcome outcome, Region region) {
        return new RootSet(new Count.Finite(count)) {
            @Override
            public Iterable<Root> list(int digits) {
                return SortedRoots.sort(roots(outcome, digits, region));
            }
        };
    }

    private List<Root> roots(Outcome finite, int digits, Region region) {
        return finite.clusters().stream()
                .flatMap(cluster -> sets.points(cluster, digits).stream())
                .map(point -> root(point, digits))
                .filter(root -> SortedRoots.isIn(root, region))
                .toList();
    }

    private Root root(AlgebraicPoint point, int digits) {
        List<Decimal> coordinates = decimals(point, digits);
        if (!(Form.of(system) instanceof Form.Polynomial)) {
            return new Root(coordinates, Root.Degeneracy.UNDETERMINED);
        }
        return system.equationCount() < system.variables().size()
                ? new Root(coordinates, Root.Degeneracy.DEGENERATE)
                : Jacobian.resolve(
                        system,
                        new Root(coordinates, Root.Degeneracy.UNDETERMINED),
                        subproblems.stages(),
                        subproblems.budget());
    }

    private List<Decimal> decimals(AlgebraicPoint point, int digits) {
        return IntStream.range(0, system.variables().size())
                .mapToObj(v -> Decimals.from(point.coordinate(v), digits))
                .toList();
    }

    private Witness witness(Outcome outcome) {
        AlgebraicPoint point =
                sets.points(outcome.clusters().get(0), Witness.DIGITS).get(0);
        List<Rational> exact = IntStream.range(0, system.variables().size())
                .boxed()
                .flatMap(v -> Stream.ofNullable(point.exact().get(v)))
                .toList();
        return exact.size() == system.variables().size()
                ? Witness.exactly(exact)
                : Witness.near(decimals(point, Witness.DIGITS));
    }

    private void explain(Region region, Outcome outcome) {
        if (outcome.count().isDetermined()) {
            String finding = outcome.count() instanceof Count.Infinite
                    ? "One piece has a point that is not isolated, so there are infinitely many."
                    : "No piece has a curve, and the isolated points number " + outcome.count() + ".";
            subproblems.explain(steps -> steps.add(
                    "Exact algebra, for the " + region.id() + " roots",
                    "Linear variables were solved for, and the set was split where a factor or a weak condition"
                            + " vanishes. Each piece was decided by a rational point in every open cell of a"
                            + " projection, or by the critical points of a distance and the singular points. "
                            + finding));
        }
    }
}
