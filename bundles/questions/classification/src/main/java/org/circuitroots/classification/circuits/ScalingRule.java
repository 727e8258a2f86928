package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.circuitroots.algebra.lattice.Vectors;
import org.circuitroots.algebra.logarithm.Decimals;
import org.circuitroots.algebra.system.SystemBuilder;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Sweep;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.parameters.sweep.ScalingSweep;
import org.circuitroots.parameters.sweep.SweepTask;
import org.circuitroots.spi.family.Family;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The count of a circuit whose parameters only add log|M| to L, for a product M of minors. Scaling one monomial of any
 * member by c gives every value of |M|, so a sweep of c gives every count of that member's cell.
 */
final class ScalingRule implements CountRule {
    private static final int FIRST_DIGITS = 24;
    private static final int MOST_DIGITS = 2000;

    /** A wall with a larger decimal exponent than this is not written out. */
    private static final BigInteger MOST_EXPONENT = BigInteger.valueOf(2000);

    private final SparseFamily family;
    private final SymbolicLine line;
    private final MinorProduct scale;
    private final Region region;
    private final ClassQuestion question;
    private final Budget budget;

    /** The monomial that c scales, which has the largest b_j. */
    private final int scaled;

    /** Takes M, and the region that gives the signs of the variables. */
    ScalingRule(
            SparseFamily family,
            SymbolicLine line,
            MinorProduct scale,
            Region region,
            ClassQuestion question,
            Budget budget) {
        this.family = family;
        this.line = line;
        this.scale = scale;
        this.region = region;
        this.question = question;
        this.budget = budget;
        this.scaled = line.relation().indexOf(Collections.max(line.relation(), Comparator.comparing(BigInteger::abs)));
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
    public String method() {
        return "The parameters only scale the monomials of a circuit, so its critical values give every count.";
    }

    @Override
    public List<Chamber> chambers(List<Rational> sample, Count count) {
        Sweep sweep = sweep(sample);
        // Scaling by c divides M by c^b, so this is c^|b| at the scaled member that is like a given one.
        BigInteger b = line.relation().get(scaled);
        MinorProduct power = scale.at(sample).over(scale).toward(Sign.of(b.signum()));
        BiFunction<Sweep.Wall, Integer, MinorProduct> above = (wall, units) ->
                power.over(MinorProduct.of(Decimals.moved(wall.at(), units)).pow(b.abs()));
        List<Chamber> chambers = new ArrayList<>();
        for (int i = 0; i < sweep.chambers().size(); i++) {
            List<MinorProduct> outer = new ArrayList<>();
            List<MinorProduct> inner = new ArrayList<>();
            if (i > 0) {
                outer.add(above.apply(sweep.walls().get(i - 1), -1));
                inner.add(above.apply(sweep.walls().get(i - 1), 1));
            }
            if (i < sweep.walls().size()) {
                outer.add(above.apply(sweep.walls().get(i), 1).inverse());
                inner.add(above.apply(sweep.walls().get(i), -1).inverse());
            }
            Count own = sweep.chambers().get(i).get(region);
            if (own instanceof Count.Undetermined open) {
                throw new UndeterminedException(open.reason());
            }
            chambers.add(new Chamber(List.of(), outer, inner, Optional.of(own)));
        }
        return chambers;
    }

    /** Sweeps with enough digits that each chamber is far wider than the doubt about its ends. */
    private Sweep sweep(List<Rational> sample) {
        String parameter = question.family().parameters().get(0);
        Family scaling = Family.of(scaledMember(sample, parameter), List.of(parameter));
        RootCounter counter = question.counter();
        // A third of the bits is more than the digits of b.
        int first = FIRST_DIGITS + line.relation().get(scaled).bitLength() / 3;
        for (int digits = first; digits <= MOST_DIGITS; digits *= 2) {
            Sweep sweep = ScalingSweep.overPositive(
                            new SweepTask(scaling, Set.of(region), counter, counter, digits, budget))
                    .filter(Sweep::complete)
                    .orElseThrow(() -> new UndeterminedException("its critical values could not be sorted"));
            List<Decimal> walls = sweep.walls().stream().map(Sweep.Wall::at).toList();
            if (walls.stream().anyMatch(wall -> wall.exponent().abs().compareTo(MOST_EXPONENT) > 0)) {
                break;
            }
            if (IntStream.range(1, walls.size())
                    .allMatch(i -> Decimals.moved(walls.get(i - 1), 1000).compareTo(Decimals.moved(walls.get(i), -1000))
                            < 0)) {
                return sweep;
            }
        }
        throw new UndeterminedException("its walls take too many digits to write");
    }

    private PolynomialSystem scaledMember(List<Rational> sample, String parameter) {
        List<String> variables = new ArrayList<>(family.variables());
        List<List<BigInteger>> exponents = new ArrayList<>();
        for (int v = 0; v < variables.size(); v++) {
            exponents.add(family.wholeExponentsOf(v));
        }
        variables.add(parameter);
        exponents.add(Vectors.identity(family.exponents().size()).get(scaled));
        List<List<BigInteger>> monomials =
                Vectors.transpose(exponents, family.exponents().size());
        SystemBuilder system = new SystemBuilder(variables);
        for (List<Multivariate> equation : family.coefficients()) {
            system.equation();
            for (int j = 0; j < monomials.size(); j++) {
                system.add(ParameterPoints.of(equation.get(j), sample), monomials.get(j));
            }
        }
        return system.build();
    }
}
