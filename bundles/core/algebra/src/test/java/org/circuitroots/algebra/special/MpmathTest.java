package org.circuitroots.algebra.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.algebra.number.ExtendedInterval;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the values of the special functions to those of mpmath, where that is installed. */
class MpmathTest {
    private static final String PYTHON = "/usr/bin/python3";
    /** A line is a function, twice its order, a fraction and bits. The answer is a mantissa and an exponent. */
    private static final String ORACLE = """
            import sys
            from mpmath import *
            def moment(n, z):
                return hyp1f1(n + 1, n + 2, z) / (n + 1)
            FUNCTIONS = {
                'ERF': lambda n, x: erf(x), 'ERFC': lambda n, x: erfc(x), 'GAMMA': lambda n, x: gamma(x),
                'LGAMMA': lambda n, x: re(loggamma(x)), 'POLYGAMMA': lambda n, x: psi(int(n), x),
                'LAMBERTW': lambda n, x: lambertw(x), 'BESSELJ': besselj, 'BESSELY': bessely, 'BESSELI': besseli,
                'BESSELK': besselk, 'AIRYAI': lambda n, x: airyai(x, int(n)), 'AIRYBI': lambda n, x: airybi(x, int(n)),
                'EXPREL': moment, 'SINC': lambda n, x: re(j ** int(n) * moment(n, j * x))}
            for line in sys.stdin.readlines():
                name, twice, above, below, bits = line.split()
                mp.prec = int(bits) + 400 + 2 * int(above).bit_length()
                value = re(FUNCTIONS[name](mpf(twice) / 2, mpf(int(above)) / int(below)))
                print(int(sign(value)) * value.man, value.exp)
            """;

    private record Case(SpecialFunction function, Enclosure point, int bits) {}

    @Test
    void valuesAreEnclosedTightly() throws Exception {
        // At high orders and large arguments, mpmath is slow.
        check(random(1, 168, 200).stream()
                .filter(next -> Boolean.getBoolean("tests.long")
                        || (next.function.order.compareTo(Rational.of(5)) < 0
                                && next.point.abs().isBelow(Enclosure.of(50))))
                .toList());
    }

    @Test
    @Tag("long")
    void valuesAreEnclosedTightlyWithManyBits() throws Exception {
        check(random(2, 700, 500));
    }

    @Test
    @Tag("long")
    void soAreThoseAtTheHighestOrder() throws Exception {
        Random random = new Random(3);
        List<Case> cases = new ArrayList<>();
        for (Operator operator : List.of(
                Operator.BESSELJ,
                Operator.BESSELY,
                Operator.BESSELI,
                Operator.BESSELK,
                Operator.POLYGAMMA,
                Operator.EXPREL,
                Operator.SINC)) {
            for (double point : new double[] {1e-9, 3.7, 199.5, 260.1, 9000.3}) {
                cases.add(new Case(
                        SpecialFunctions.of(operator, Rational.of(SpecialFunction.MOST_ORDER)),
                        Enclosure.of(point, point),
                        2 + random.nextInt(100)));
            }
        }
        check(cases);
    }

    /** These points are too large for doubles, or too near to a pole, a zero or the end of a domain. */
    @Test
    @Tag("long")
    void soAreThoseThatNoDoubleReaches() throws Exception {
        Enclosure tiny = Enclosure.ONE.scale(-1200);
        Enclosure vast = Enclosure.of(3).scale(1500);
        Enclosure near = Enclosure.ONE.scale(-90);
        Enclosure branchPoint = Elementary.withoutStages(200, Budget.standard())
                .exp(Enclosure.of(-1))
                .negate();
        List<Enclosure> nearPoles = List.of(
                tiny,
                tiny.negate(),
                Enclosure.of(-3).add(near, 99),
                Enclosure.of(2).add(near, 99));
        Map<Operator, List<Enclosure>> points = Map.of(
                Operator.GAMMA, nearPoles,
                Operator.LGAMMA, nearPoles,
                Operator.POLYGAMMA, List.of(tiny, Enclosure.of(-3).subtract(near, 99), vast),
                Operator.LAMBERTW, List.of(branchPoint.add(near, 200), tiny, vast),
                Operator.BESSELJ, List.of(tiny, vast),
                Operator.BESSELY, List.of(tiny, vast),
                Operator.BESSELK, List.of(tiny),
                Operator.AIRYAI, List.of(tiny, vast.negate()),
                Operator.ERF, List.of(tiny),
                Operator.SINC, List.of(tiny, vast));
        Random random = new Random(4);
        List<Case> cases = new ArrayList<>();
        new TreeMap<>(points)
                .forEach((operator, own) -> own.forEach(point -> cases.add(new Case(
                        SpecialFunctions.of(operator, Rational.ZERO), point.lowerEnd(), 2 + random.nextInt(200)))));
        check(cases);
    }

    private static List<Case> random(long seed, int count, int mostBits) {
        Random random = new Random(seed);
        List<Case> cases = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            SpecialFunction function = Samples.function(k, random);
            double point = Samples.point(function, random);
            cases.add(new Case(function, Enclosure.of(point, point), 2 + random.nextInt(mostBits)));
        }
        return cases;
    }

    private static void check(List<Case> cases) throws Exception {
        assumeTrue(Files.exists(Path.of(PYTHON))
                && new ProcessBuilder(PYTHON, "-c", "import mpmath").start().waitFor() == 0);
        Process oracle = new ProcessBuilder(PYTHON, "-c", ORACLE)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer input = oracle.outputWriter()) {
            for (Case next : cases) {
                Rational point = next.point.lowerBound();
                input.write(next.function.operator + " " + next.function.order.add(next.function.order) + " "
                        + point.numerator() + " " + point.denominator() + " " + next.bits + "\n");
            }
        }
        List<String> answers = oracle.inputReader().lines().toList();
        assertEquals(cases.size(), answers.size());
        for (int k = 0; k < cases.size(); k++) {
            String[] parts = answers.get(k).split(" ", 0);
            check(cases.get(k), Enclosure.of(new BigInteger(parts[0])).scale(Long.parseLong(parts[1])));
        }
    }

    private static void check(Case given, Enclosure rounded) {
        int bits = given.bits;
        Enclosure truth = rounded.add(Precision.within(rounded).scale(-bits - 100L), bits + 100);
        Enclosure x = given.point;
        Elementary functions = Elementary.withoutStages(bits, Budget.standard());
        String name = Samples.name(given.function, given.point) + " with " + bits + " bits is " + truth + ", not ";
        Enclosure value = given.function.value(x, functions);
        assertTrue(value.intersects(truth) && value.isAccurateTo(bits), name + value);
        Enclosure inDoubles = given.function
                .range(ExtendedInterval.of(x), functions.at(Enclosure.DOUBLE_BITS))
                .hull();
        assertTrue(inDoubles.intersects(truth) && inDoubles.isAccurateTo(39), name + inDoubles);
    }
}
