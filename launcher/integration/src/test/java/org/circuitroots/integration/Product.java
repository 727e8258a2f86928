package org.circuitroots.integration;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Root;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.RootSolver;
import org.circuitroots.api.Solutions;
import org.circuitroots.api.Source;
import org.circuitroots.api.Stage;
import org.circuitroots.api.SystemReader;
import org.circuitroots.report.input.Input;

/** The services, as a library user gets them. */
final class Product {
    static final RootCounter COUNTER = RootCounter.load();
    static final RootSolver SOLVER = RootSolver.load();
    static final SystemReader PLAIN = SystemReader.load("plain");
    static final RootCounter REFERENCE = COUNTER.using(Stage.LINEAR_ALGEBRA, "bareiss")
            .using(Stage.ROOT_ISOLATOR, "sturm")
            .using(Stage.LOG_EVALUATOR, "agm")
            .using(Stage.SIGN_CERTIFIER, "separation");
    static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath().normalize();
    static final Path DISTRIBUTION =
            Path.of("../distribution/target/circuitroots").toAbsolutePath().normalize();

    private Product() {}

    static Source example(String name) {
        return Input.file(EXAMPLES.resolve(name).toString());
    }

    /** The paper's 5×5 system at c = 1/k. */
    static PolynomialSystem paper(int k) {
        return PLAIN.read(example("paper-5x5.txt").set("c", Rational.of(1, k)), Budget.standard())
                .system();
    }

    static String text(Counts counts) {
        return counts.positive() + " " + counts.nonzero() + " " + counts.real();
    }

    static String count(String system) {
        return text(COUNTER.count(PLAIN.read(system)));
    }

    static List<Root> roots(Solutions solutions) {
        return StreamSupport.stream(solutions.roots().spliterator(), false).toList();
    }

    /** Returns a system in n variables with at most so many monomials, whose small numbers make coincidences common. */
    static PolynomialSystem random(Random random, int variables, int equations, int monomials, int lowestExponent) {
        IntegerMatrix.Builder exponents = IntegerMatrix.builder(monomials, variables);
        IntegerMatrix.Builder coefficients = IntegerMatrix.builder(equations, monomials);
        for (int j = 0; j < monomials; j++) {
            for (int v = 0; v < variables; v++) {
                exponents.set(j, v, random.nextInt(3) == 0 ? 0 : random.nextInt(lowestExponent, 4));
            }
            for (int i = 0; i < equations; i++) {
                coefficients.set(i, j, random.nextInt(-3, 4));
            }
        }
        return PolynomialSystem.of(
                IntStream.rangeClosed(1, variables).mapToObj(v -> "x" + v).toList(),
                exponents.build(),
                coefficients.build());
    }

    static PolynomialSystem randomCircuit(Random random, int mostVariables) {
        int n = 1 + random.nextInt(mostVariables);
        return random(random, n, n, n + 2, random.nextInt(4) == 0 ? -1 : 0);
    }
}
