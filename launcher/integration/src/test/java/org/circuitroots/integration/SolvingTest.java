package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.Solutions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolvingTest {
    private static boolean satisfies(PolynomialSystem system, Root root, int digits) {
        List<Decimal> x = root.coordinates();
        Map<Integer, DecimalInterval> monomials = new TreeMap<>();
        for (int j = 0; j < system.monomialCount(); j++) {
            DecimalInterval value = DecimalInterval.of(BigInteger.ONE, 0, BigInteger.ZERO, digits + 10);
            for (int v = 0; value != null && v < x.size(); v++) {
                if (system.exponents().signum(j, v) != 0) {
                    value = x.get(v).signum() == 0
                            ? null
                            : value.times(DecimalInterval.of(
                                            x.get(v).digits(),
                                            1,
                                            x.get(v).exponent().subtract(BigInteger.valueOf(digits - 1L)),
                                            digits + 10)
                                    .pow(system.exponents().get(j, v)));
                }
            }
            if (value != null) {
                monomials.put(j, value);
            }
        }
        return IntStream.range(0, system.equationCount()).allMatch(i -> {
            List<Integer> terms = monomials.keySet().stream()
                    .filter(j -> system.coefficients().signum(i, j) != 0)
                    .toList();
            return DecimalInterval.vanishes(
                    terms.stream()
                            .map(j -> monomials
                                    .get(j)
                                    .times(DecimalInterval.of(
                                            system.coefficients().get(i, j), 0, BigInteger.ZERO, digits + 10)))
                            .toList(),
                    terms.stream()
                            .map(j -> (system.coefficients().signum(i, j) < 0)
                                    != (IntStream.range(0, x.size())
                                                            .filter(v ->
                                                                    x.get(v).signum() < 0
                                                                            && system.exponents()
                                                                                    .isOdd(j, v))
                                                            .count()
                                                    % 2
                                            == 1))
                            .toList());
        });
    }

    private static void check(String name, PolynomialSystem system, Region region) {
        if (!(Product.COUNTER.count(system).get(region) instanceof Count.Finite count)
                || count.isZero()
                || count.value().compareTo(BigInteger.valueOf(1000)) > 0) {
            return;
        }
        int digits = system.exponents().bitLength() / 3 + 30;
        List<Root> roots = Product.roots(Product.SOLVER.solve(system, region, digits, Budget.standard()));
        assertEquals(count.value().intValueExact(), roots.size(), name);
        for (Root root : roots) {
            assertTrue(satisfies(system, root, digits), () -> name + ": " + root);
        }
        // Roots that agree in every digit shown are ordered by later ones, so only the first coordinate must ascend.
        List<Decimal> first = roots.stream()
                .flatMap(root -> root.coordinates().stream().limit(1))
                .toList();
        assertEquals(first.stream().sorted().toList(), first, name);
        assertTrue(
                name.startsWith("near-tangent")
                        || name.startsWith("trinomial")
                        || new HashSet<>(roots).size() == roots.size(),
                name);
    }

    @Test
    void everyCorpusRootSatisfiesItsEquations() {
        Case.all().parallelStream()
                .forEach(known ->
                        Arrays.stream(Region.values()).forEach(region -> check(known.id(), known.system(), region)));
    }

    @Test
    void theIndependentCheckCanFail() {
        assertFalse(satisfies(
                Product.PLAIN.read("x^2 - 2"),
                new Root(List.of(Decimal.from(Rational.of(665_857, 470_832), 30)), Root.Degeneracy.SIMPLE),
                30));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^(3*10^9) - 6*x^(2*10^9) + 11*x^(10^9) - 6",
                "(x*y^(10^9))^2 + (y^3)^2 - 4, x*y^(10^9) + y^3 - 1",
                "x^3 - 6*x^2 + 11*x - 6, y^4 - 5*y^2 + y + 1, z^2 - 2",
                "x^2 - 4, y^3*x - 7*y^2 + y*x + 3",
                "x*(x^2 + y^2 - 4), y*(x + y - 1)",
                "x^(4*(10^50+1))*y^(2*(10^50+1)) + x^(2*(10^50+1))*y^(4*(10^50+1)) - 3*(x*y)^(2*(10^50+1)) + 1"
            })
    void theOtherMethodsListTheirRoots(String text) {
        assertFalse(Product.count(text).contains("undetermined"));
        Arrays.stream(Region.values()).forEach(region -> check(text, Product.PLAIN.read(text), region));
    }

    private static String solve(String text, Region region, int digits) {
        return Product.roots(Product.SOLVER.solve(Product.PLAIN.read(text), region, digits, Budget.standard())).stream()
                .map(root -> root.coordinates()
                        + (root.degeneracy() == Root.Degeneracy.SIMPLE ? "" : " " + root.degeneracy()))
                .collect(Collectors.joining(" "));
    }

    /** 2^-65 has 46 digits and ends in 5, so it rounds either way at the working precision. */
    @ParameterizedTest
    @ValueSource(ints = {64, 65, 66, 67})
    void equalCoordinatesThatRoundApartDoNotDecideTheOrder(int power) {
        assertTrue(solve("2^" + power + "*x-1, y^2-5*y+3", Region.REAL, 2).matches("\\[(.*), 7.0e-1] \\[\\1, 4.3e0]"));
    }

    @Test
    void aSimpleRootIsProvedSimpleWithMoreDigits() {
        assertEquals("[-1.00e0, 0] [-1.00e0, 1.00e0] [1.00e0, 0]", solve("x^(10^50)-2+y, y+y*x", Region.REAL, 3));
        assertEquals("[2.00e0, 0]", solve("x - 2 + y*x^(10^50), y + y^3", Region.REAL, 3));
    }

    @Test
    void aHugeExponent() {
        // log 2 = 0.693147180559945309…
        assertEquals("[1.000000000000000000000000000000693147181e0]", solve("x^(10^30) - 2", Region.POSITIVE, 40));
    }

    @Test
    void aRootThatIsVastlyCloseToAPole() {
        // y = x^(10^30) at x just above 1/2, and 10^30·log₁₀ 2 = 301029995663981195213738894724.4930267…
        assertEquals(
                "[5.00e-1, 3.21e-301029995663981195213738894725] [1.00e0, 1.00e0]",
                solve("y - x^(10^30), y - 2*x + 1", Region.POSITIVE, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^3 - 3*x + 2                 | [-2.0e0] [1.0e0] DEGENERATE
            x^3 - x^2                     | [0] DEGENERATE [1.0e0]
            x*y - x, y^2 - 1, x^2 - x     | [0, -1.0e0] [0, 1.0e0] [1.0e0, 1.0e0]
            x*y - x + x^2, y - 1          | [0, 1.0e0] DEGENERATE
            (x - 1)^2*(x - 2)*(x - 3)     | [1.0e0] DEGENERATE [2.0e0] [3.0e0]
            x^2 + y^2 - 2, x + y - 2      | [1.0e0, 1.0e0] DEGENERATE
            """)
    void degenerateRootsAreFlagged(String text, String expected) {
        assertEquals(expected, solve(text, Region.REAL, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x#^2 - 4", "x#^2 + 2*x#"})
    void aVastSetIsStreamedInOrder(String equation) {
        String text = IntStream.range(0, 70)
                .mapToObj(v -> equation.replace("#", String.valueOf(v)))
                .collect(Collectors.joining("\n"));
        Solutions solutions = Product.SOLVER.solve(Product.PLAIN.read(text), Region.REAL, 1, Budget.standard());
        assertEquals(new Count.Finite(BigInteger.TWO.pow(70)), solutions.total());
        Iterator<Root> roots = solutions.roots().iterator();
        for (int index = 0; index < 20; index++) {
            List<Decimal> x = roots.next().coordinates();
            assertEquals(
                    BigInteger.valueOf(index),
                    new BigInteger(
                            x.stream()
                                    .map(coordinate -> coordinate.signum() < 0 ? "0" : "1")
                                    .collect(Collectors.joining()),
                            2));
        }
    }
}
