package org.circuitroots.ranges.tape;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.IntervalEvaluator;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Printer;
import org.circuitroots.fixtures.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each function, in doubles and with more bits, to the values that Apfloat gives. */
class FunctionsTest {
    private static final int DIGITS = 520;
    private static final Expression X = Expression.symbol("x");
    private static final double[] ENDS = {
        1,
        -1,
        Math.nextDown(1.0),
        -Math.nextDown(1.0),
        0x1p-1000,
        -0x1p-1000,
        Double.MIN_VALUE,
        Math.PI,
        Math.PI / 2,
        -Math.PI / 2,
        709.7,
        -745.2
    };

    /** A function, what Apfloat makes of it, and the interval of arguments to try. */
    record Case(Expression function, UnaryOperator<Apfloat> reference, double from, double to) {
        @Override
        public String toString() {
            return Printer.of(function);
        }
    }

    private static Case of(Operator operator, UnaryOperator<Apfloat> reference, double from, double to) {
        return new Case(Nodes.of(operator, X), reference, from, to);
    }

    static Stream<Case> cases() {
        double tiny = Double.MIN_VALUE;
        return Stream.of(
                of(Operator.EXP, ApfloatMath::exp, -3000, 3000),
                of(Operator.LOG, ApfloatMath::log, tiny, 1e300),
                of(Operator.SIN, ApfloatMath::sin, -1e300, 1e300),
                of(Operator.COS, ApfloatMath::cos, -1e300, 1e300),
                of(Operator.TAN, ApfloatMath::tan, -1e300, 1e300),
                of(Operator.ASIN, ApfloatMath::asin, -1, 1),
                of(Operator.ACOS, ApfloatMath::acos, -1, 1),
                of(Operator.ATAN, ApfloatMath::atan, -1e300, 1e300),
                of(Operator.SINH, ApfloatMath::sinh, -3000, 3000),
                of(Operator.COSH, ApfloatMath::cosh, -3000, 3000),
                of(Operator.TANH, ApfloatMath::tanh, -300, 300),
                new Case(Nodes.of(Operator.POWER, X, Nodes.HALF), ApfloatMath::sqrt, tiny, 1e300),
                new Case(Nodes.of(Operator.POWER, X, Nodes.number(-7)), x -> ApfloatMath.pow(x, -7), -1e300, 1e300),
                new Case(
                        Nodes.of(Operator.POWER, X, Nodes.PI),
                        x -> ApfloatMath.pow(x, ApfloatMath.pi(DIGITS)),
                        tiny,
                        1e300),
                new Case(Nodes.of(Operator.POWER, X, X), x -> ApfloatMath.pow(x, x), tiny, 300),
                new Case(Nodes.of(Operator.ODD_ROOT, X, Nodes.number(3)), ApfloatMath::cbrt, -1e300, 1e300));
    }

    private static DoubleStream arguments(Case each, Random random) {
        DoubleStream spread = DoubleStream.generate(() -> Math.scalb(
                random.nextGaussian(), random.nextBoolean() ? random.nextInt(12) - 6 : random.nextInt(1900) - 950));
        DoubleStream ends = DoubleStream.of(ENDS).limit(Trials.of(4, ENDS.length));
        return DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(each.from, each.to), ends), spread.limit(Trials.of(3, 8)))
                .filter(x -> x >= each.from && x <= each.to);
    }

    private static Apfloat exactly(double x) {
        return new Apfloat(new BigDecimal(x), 1200).precision(DIGITS + 330);
    }

    private static Rational rational(Apfloat value) {
        BigDecimal decimal = new BigDecimal(value.precision(DIGITS / 4).toString());
        Rational power = Rational.of(10).pow(-decimal.scale());
        return Rational.of(decimal.unscaledValue()).multiply(power);
    }

    /** The reference is itself rounded, so an enclosure need only come that close to it. */
    private static Enclosure near(Rational value) {
        Enclosure point = value.signum() == 0 ? Enclosure.ZERO : Enclosure.from(value, 400);
        return point.multiply(Enclosure.ONE.add(Enclosure.of(-1, 1).scale(-400), 500), 500);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyEnclosureHoldsTheValue(Case each) {
        Random random = new Random(22);
        Elementary functions = Elementary.withoutStages(53, Budget.standard());
        Tape tape = new TapeWriter(List.of("x"), functions, (node, v) -> List.of())
                .write(List.of(each.function), List.of(), false);
        NodeRanges ranges = new NodeRanges(tape);
        int root = tape.rows[0].root();
        arguments(each, random).forEach(x -> {
            Enclosure truth = near(rational(each.reference.apply(exactly(x))));
            int bits = 20 + random.nextInt(300);
            Enclosure precise = IntervalEvaluator.on(functions.at(bits), List.of("x"), List.of(Enclosure.of(x, x)))
                    .of(each.function)
                    .range();
            assertTrue(precise.intersects(truth), x + " at " + bits + " bits");
            assertTrue(
                    Math.abs(x) < 1e-3 || Math.abs(x) > 0.9 || precise.isAccurateTo(bits - 16),
                    x + " is too wide at " + bits + " bits");
            double reach = Math.abs(x) * Math.scalb(1.0, 2 - random.nextInt(40));
            for (double[] box : List.of(
                    new double[] {x, x},
                    new double[] {x - reach * random.nextDouble(), x + reach * random.nextDouble()})) {
                ranges.reset(box, 0);
                assertTrue(
                        ranges.forward(tape.rows[0])
                                && ranges.lo[root] <= truth.upperDouble()
                                && truth.lowerDouble() <= ranges.hi[root],
                        Arrays.toString(box));
                assertTrue(
                        IntervalEvaluator.on(functions.at(bits), List.of("x"), List.of(Enclosure.of(box[0], box[1])))
                                .of(each.function)
                                .range()
                                .intersects(truth),
                        Arrays.toString(box));
                // Asking for that value must not cut the argument out.
                Tape.Row wanted = new Tape.Row(
                        tape.rows[0].nodes(), tape.rows[0].variables(), truth.lowerDouble(), truth.upperDouble());
                assertTrue(
                        ranges.backward(wanted) && ranges.lo[0] <= x && x <= ranges.hi[0],
                        "backwards from " + Arrays.toString(box));
            }
        });
    }
}
