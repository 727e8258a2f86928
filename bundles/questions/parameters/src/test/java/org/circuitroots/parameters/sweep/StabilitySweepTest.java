package org.circuitroots.parameters.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Bifurcation;
import org.circuitroots.api.BifurcationSurvey;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.Sweep;
import org.circuitroots.fixtures.Product;
import org.circuitroots.fixtures.Trials;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps with stability, against closed forms and against eigenvalues that are worked out in doubles. */
class StabilitySweepTest {
    private static final ParameterSweeper SWEEPER = ParameterSweeper.load().in(Set.of(Region.REAL));

    private static BifurcationSurvey sweep(String text, String where, int from, int to) {
        return sweep(text, where, from, to, Duration.ofSeconds(100));
    }

    private static BifurcationSurvey sweep(String text, String where, int from, int to, Duration limit) {
        return SWEEPER.bifurcations(
                Product.PLAIN,
                Source.of("-", text).withOption("where", where),
                "c",
                Rational.of(from),
                Rational.of(to),
                12,
                Budget.standard().withTimeout(limit));
    }

    private static double value(Decimal decimal) {
        return decimal.toBigDecimal().doubleValue();
    }

    /** Writes the stable count of each chamber, with the walls between them. */
    private static String outline(BifurcationSurvey found) {
        Sweep sweep = found.survey().sweep();
        StringBuilder text = new StringBuilder(sweep.complete() ? "" : "open: ");
        for (int k = 0; k < sweep.walls().size(); k++) {
            text.append(sweep.chambers().get(k).stable().orElseThrow()).append(" [");
            found.events().get(k).stream()
                    .map(event -> (event.kind() == Bifurcation.Kind.HOPF ? event.criticality() : event.kind()) + " ")
                    .sorted()
                    .forEach(text::append);
            text.append(sweep.walls()
                            .get(k)
                            .at()
                            .round(6)
                            .toBigDecimal()
                            .stripTrailingZeros()
                            .toPlainString())
                    .append("] ");
        }
        return (text.toString()
                        + sweep.chambers().get(sweep.walls().size()).stable().orElseThrow())
                .toLowerCase(Locale.ROOT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        # A neutral saddle at 0 is no wall.
        x' = y; y' = x + c*y | "" | -1 | 1 | 0
        # Hopf points on the sweep's cut at 0, on the end of the range, and on the cuts of its tubes.
        x' = c*x - y - x*(x^2 + y^2); y' = x + c*y - y*(x^2 + y^2) | "" | -1 | 1 | 1 [supercritical 0] 0
        x' = c*x - y - x*(x^2 + y^2); y' = x + c*y - y*(x^2 + y^2) | "" | 0 | 1 | 0
        x' = y; y' = -x + (c - 10/23)*y + x^2*y | "" | 0 | 1 | 1 [subcritical 0.434783] 0
        x' = y; y' = -sin(x) + c*y - y^3 | x in [-1, 1] | -1 | 1 | 1 [supercritical 0] 0
        # Its Lyapunov coefficient is 0.
        x' = y; y' = -x + (c - 1)*y | "" | 0 | 2 | 1 [undetermined 1] 0
        # A double Hopf point, and two that are merely close.
        x'' + x = (c - 1 - x^2)*x'; y'' + 3*y = (c - 1 + y^2)*y' + x | "" | 0 | 2 | 1 [subcritical supercritical 1] 0
        x' = y; y' = -x - (1e-20 - (c - 1)^2)*y - y^3 | "" | 0 | 2 | 0 [supercritical 1] 1 [supercritical 1] 0
        # A centre for every value.
        x' = x*(c - y); y' = y*(x - 1) | "" | 1 | 2 | open: undetermined
        # A Hopf point on a branch that is unstable anyway.
        x' = y; y' = -x + (c^2 - 2)*y - y^3; z' = z | "" | 0 | 2 | 0 [supercritical 1.41421] 0
        # Mirror images, at a value that is no fraction.
        x' = y; y' = x - x^3 + (c^2 - 2 - y^2)*y | "" | 0 | 2 | 2 [supercritical supercritical 1.41421] 0
        x' = c - x^2; y' = -y | "" | -1 | 1 | 0 [fold 0] 1
        x' = x*(c^2 - 2 - x); y' = x - y | "" | 1 | 2 | 1 [branch 1.41421] 1
        x' = x*(c^2 - 2 - x); y' = y*(x - 3); z' = 1 - z | "x >= 0, y >= 0" | 1 | 2 | 1 [branch 1.41421] 1
        x' = c - x | x < 1 | 0 | 2 | 1 [edge 1] 0
        x' = 1 - (c - 1)*x; y' = x - y | "" | 0 | 2 | 0 [edge 1] 1
        x' = 1 - c*x; y' = x^2 - y | "" | 0 | 2 | 1
        # A branch that leaves beside one that stays, and one that grows very large but passes a corner.
        x' = x*(1 - (c - 1)*x) | "" | 0 | 2 | 1 [edge 1] 1
        x' = 1 - (abs(c - 1) + 1e-9)*x | "" | 0 | 2 | 1 [other 1] 1
        # A Hopf point on one branch, just where another runs off.
        x' = x*(1 - (c - 1)*x); y' = z; z' = -y + (c - 1 - x^2 - y^2)*z | "" | 0 | 2 | 1 [edge supercritical 1] 1
        # One oscillator stops 10^-60 before another starts, and between them the state is stable.
        x' = y; y' = (c^2 - 2 - 1e-60 - y^2)*y - x; u' = v; v' = (2 - c^2 - v^2)*v - u | "" | 1 | 2 \
        | open: 0 [undetermined undetermined 1.41421] 0
        # A conservation law adds no eigenvalue.
        x' = y; y' = -x + (c - 1)*y - y^3; z' = -y; x(0) = 1; z(0) = 2 | "" | 0 | 2 | 1 [supercritical 1] 0
        """)
    void theWallsAreThoseOfTheClosedForm(String text, String where, int from, int to, String expected) {
        assertEquals(expected, outline(sweep(text, where, from, to)));
    }

    /** The branches that leave the origin at 1 point out of the quadrant, so no count changes there. */
    @Test
    void aRealEigenvalueThatCrossesUnseenByTheCountsIsNotPassedOver() {
        BifurcationSurvey found =
                sweep("x' = (c - 2)*x/2 - c*y/2 - x^3; y' = (c - 2)*y/2 - c*x/2 - y^3", "x >= 0, y >= 0", 0, 2);
        Sweep sweep = found.survey().sweep();
        assertEquals(
                List.of("1", "0"),
                sweep.chambers().stream()
                        .map(counts -> counts.stable().orElseThrow().toString())
                        .toList());
        assertEquals(1, value(sweep.walls().get(0).at()), 1e-6);
    }

    /** The pitchfork is broken by 10^-90, so one branch passes, and two more start at a fold. */
    @Test
    void aBrokenPitchforkIsNoBranchPoint() {
        String outline = outline(sweep("x' = (c^2 - 2)*(x - 1) - (x - 1)^3 + 1e-90", "", 1, 2));
        assertTrue(outline.endsWith("] 2") && !outline.contains("branch"), outline);
    }

    /** The Hopf point at √2 is too close to the value where z is 0 to be told from either candidate. */
    @Test
    void oneHopfPointMakesNoTwoResolvedWalls() {
        BifurcationSurvey found = sweep("x' = y; y' = -x + (c^2 - 2)*y - y^3; z' = c^2 - 2 + 1e-60 - z", "", 1, 2);
        List<Sweep.Wall> walls = found.survey().sweep().walls();
        long resolved = IntStream.range(0, walls.size())
                .filter(k ->
                        walls.get(k).resolved() && found.events().get(k).get(0).kind() == Bifurcation.Kind.HOPF)
                .count();
        assertTrue(!walls.isEmpty() && resolved < 2, outline(found));
    }

    @Test
    void lorenzHasItsTextbookValues() {
        BifurcationSurvey found = sweep("x' = 10*(y - x); y' = x*(c - z) - y; z' = x*y - 8*z/3", "", 0, 30);
        assertEquals("1 [branch 1] 2 [subcritical subcritical 24.7368] 0", outline(found));
        double rho = 470.0 / 19;
        Bifurcation hopf = found.events().get(1).get(0);
        assertEquals(Math.sqrt(8 * (10 + rho) / 3), value(hopf.frequency().orElseThrow()), 1e-10);
        assertEquals(Math.sqrt(8 * (rho - 1) / 3), Math.abs(value(hopf.state().get(0))), 1e-10);
        assertEquals(rho - 1, value(hopf.state().get(2)), 1e-10);
    }

    /** Guckenheimer and Holmes give the coefficient for x' = −y + f, y' = x + g. That system is sheared here. */
    @Test
    void theCriticalityIsThatOfThePlanarFormula() {
        Random random = new Random(3801);
        List<String> monomials = List.of("X^2", "X*Y", "Y^2", "X^3", "X^2*Y", "X*Y^2", "Y^3");
        for (int trial = 0; trial < Trials.of(1, 20); trial++) {
            int[] f = random.ints(7, -2, 3).toArray();
            int[] g = random.ints(7, -2, 3).toArray();
            int sixteenth = 6 * f[3]
                    + 2 * f[5]
                    + 2 * g[4]
                    + 6 * g[6]
                    + f[1] * (2 * f[0] + 2 * f[2])
                    - g[1] * (2 * g[0] + 2 * g[2])
                    - 4 * f[0] * g[0]
                    + 4 * f[2] * g[2];
            Function<int[], String> sum = weights -> IntStream.range(0, 7)
                    .mapToObj(k -> " + (" + weights[k] + ")*" + monomials.get(k))
                    .collect(Collectors.joining());
            String text = "X = u - 2*v; Y = v; F = (c - 1)*X - Y" + sum.apply(f) + "; G = X + (c - 1)*Y" + sum.apply(g)
                    + "; u' = F + 2*G; v' = G";
            assertEquals(
                    "1 [" + (sixteenth == 0 ? "undetermined" : sixteenth < 0 ? "supercritical" : "subcritical")
                            + " 1] 0",
                    // A candidate at which nothing happens may be listed too.
                    outline(sweep(text, "u in [-0.01, 0.01], v in [-0.01, 0.01]", 0, 2))
                            .replaceAll("(\\d) \\[other [\\d.]+] (?=\\1)", ""),
                    text);
        }
    }

    /** A field in two or three variables: a row of weights for each, on 1, x_j, x_j·x_k and c·x_j. */
    private record Field(int size, int[][] constant, int[][] linear, int[][][] square, int[][] varying) {
        static Field random(Random random) {
            int n = 2 + random.nextInt(2);
            IntFunction<int[][]> matrix = rarity -> IntStream.range(0, n)
                    .mapToObj(i -> IntStream.range(0, n)
                            .map(j -> random.nextInt(rarity) == 0 ? random.nextInt(-3, 4) : 0)
                            .toArray())
                    .toArray(int[][]::new);
            return new Field(
                    n,
                    matrix.apply(1),
                    matrix.apply(1),
                    IntStream.range(0, n)
                            .mapToObj(i -> matrix.apply(n == 2 ? 2 : 10))
                            .toArray(int[][][]::new),
                    matrix.apply(2));
        }

        String text() {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < size; i++) {
                text.append("x" + i + "' = " + constant[i][0] + "/7");
                for (int j = 0; j < size; j++) {
                    text.append(" + (" + linear[i][j] + " + " + varying[i][j] + "*c)*x" + j);
                    for (int k = 0; k < size; k++) {
                        text.append(" + " + square[i][j][k] + "*x" + j + "*x" + k);
                    }
                }
                text.append('\n');
            }
            return text.toString();
        }

        /** Returns the lower coefficients of det(λ − J). A planar field gains the eigenvalue −1. */
        double[] characteristic(List<Decimal> state, double c) {
            double[][] a = {{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}};
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    a[i][j] = linear[i][j] + c * varying[i][j];
                    for (int k = 0; k < size; k++) {
                        a[i][j] += (square[i][j][k] + square[i][k][j]) * value(state.get(k));
                    }
                }
            }
            double[] coefficients = new double[3];
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                int k = (i + 2) % 3;
                coefficients[0] -= a[i][i];
                coefficients[1] += a[i][i] * a[j][j] - a[i][j] * a[j][i];
                coefficients[2] -= a[0][i] * (a[1][j] * a[2][k] - a[1][k] * a[2][j]);
            }
            return coefficients;
        }

        /** Finds a real eigenvalue by bisection, and the other two from the quadratic that is left. */
        int unstable(List<Decimal> state, double c) {
            double[] p = characteristic(state, c);
            double high = 1 + Math.abs(p[0]) + Math.abs(p[1]) + Math.abs(p[2]);
            double low = -high;
            for (int step = 0; step < 200; step++) {
                double middle = (low + high) / 2;
                if (((middle + p[0]) * middle + p[1]) * middle + p[2] > 0) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            double sum = -p[0] - low;
            return (low > 0 ? 1 : 0) + (-p[2] / low < 0 ? 1 : sum > 0 ? 2 : 0);
        }
    }

    @Test
    @Tag("long")
    void eachChamberOfARandomFieldHasTheEigenvaluesThatDoublesGive() {
        Random random = new Random(3802);
        int trials = 24;
        int complete = 0;
        int hopfPoints = 0;
        for (int trial = 0; trial < trials; trial++) {
            Field field = Field.random(random);
            BifurcationSurvey found = sweep(field.text(), "", -2, 3, Duration.ofSeconds(8));
            Sweep sweep = found.survey().sweep();
            if (!sweep.complete()
                    || !sweep.chambers().stream()
                            .allMatch(counts -> counts.stable().orElseThrow().isDetermined())) {
                continue;
            }
            complete++;
            for (int k = 0; k <= sweep.walls().size(); k++) {
                double from = k == 0 ? -2 : value(sweep.walls().get(k - 1).at());
                double to = k == sweep.walls().size()
                        ? 3
                        : value(sweep.walls().get(k).at());
                checkChamber(field, from, to, sweep.chambers().get(k));
                for (Bifurcation event : k == sweep.walls().size()
                        ? List.<Bifurcation>of()
                        : found.events().get(k)) {
                    if (event.kind() == Bifurcation.Kind.HOPF) {
                        double[] p = field.characteristic(event.state(), to);
                        double square = Math.pow(value(event.frequency().orElseThrow()), 2);
                        assertEquals(square, p[1], 1e-7 * (1 + square), field.text());
                        assertEquals(square * p[0], p[2], 1e-7 * (1 + Math.abs(p[2])), field.text());
                        hopfPoints++;
                    }
                }
            }
        }
        assertTrue(complete > trials / 3 && hopfPoints > 0, complete + " complete, with " + hopfPoints);
    }

    private static void checkChamber(Field field, double from, double to, Counts claimed) {
        Set<List<Integer>> seen = new HashSet<>();
        for (double share : List.of(0.003, 0.11, 0.29, 0.53, 0.71, 0.87, 0.997)) {
            double c = from + share * (to - from);
            Source member =
                    Source.of("-", field.text()).set("c", Enclosure.of(c, c).lowerBound());
            List<Integer> unstable = Product.roots(Product.SOLVER.solve(
                            Product.PLAIN.read(member, Budget.standard()).system(), Region.REAL, 17, Budget.standard()))
                    .stream()
                    .map(root -> field.unstable(root.coordinates(), c))
                    .sorted()
                    .toList();
            assertEquals(
                    Count.of(Collections.frequency(unstable, 0)),
                    claimed.stable().orElseThrow(),
                    field.text() + c);
            seen.add(unstable);
        }
        assertEquals(1, seen.size(), field.text() + " from " + from + " has " + seen);
    }
}
