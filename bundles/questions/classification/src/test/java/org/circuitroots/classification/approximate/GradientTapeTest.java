package org.circuitroots.classification.approximate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.expressions.graph.Derivative;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;

class GradientTapeTest {
    private static final List<String> SYMBOLS = List.of("x", "y");

    private static List<Expression> equations(String text) {
        return Nodes.of(Problems.of(Product.PLAIN.read(text)).equations());
    }

    @Test
    void agreesWithSymbolicDerivatives() {
        List<Expression> equations =
                equations("x^y*sin(x*y) - log(x)/cos(y) + atan2(x, y)\nerf(x)*abs(x - y)^3 + exp(-y)*max(x, y)");
        double[] point = {0.7, 1.3};
        GradientTape tape = new GradientTape(equations, SYMBOLS);
        tape.evaluate(point);
        for (int i = 0; i < equations.size(); i++) {
            Expression equation = equations.get(i);
            GradientTape partials = new GradientTape(
                    SYMBOLS.stream()
                            .map(name -> new Derivative(name).apply(equation))
                            .toList(),
                    SYMBOLS);
            partials.evaluate(point);
            assertArrayEquals(new double[] {partials.value(0), partials.value(1)}, tape.gradient(i), 1e-8);
        }
    }

    @Test
    void evaluatesEquationsWhoseFastTermsHaveBeenCancelled() {
        GradientTape tape = new GradientTape(
                SparseEquations.of(equations("exp(x) - y^2 + 5\n2*(y^2 - exp(x)) + x"), Budget.standard()), SYMBOLS);
        tape.evaluate(new double[] {3, 4});
        // The first becomes 5 + x/2, and the second has nothing left to cancel.
        assertEquals(6.5, tape.value(0), 1e-12);
        assertEquals(2 * (16 - Math.exp(3)) + 3, tape.value(1), 1e-12);
    }
}
