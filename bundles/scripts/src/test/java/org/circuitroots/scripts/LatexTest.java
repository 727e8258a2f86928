package org.circuitroots.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.graph.Values;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each text in LaTeX must be read as the same equations in the plain format are. */
class LatexTest {
    private static final SystemReader LATEX = new LatexReader();

    /** Encloses each equation and condition at one point, to enough digits to tell any two apart. */
    private static List<String> fingerprint(PolynomialSystem system) {
        Problem problem = system.problem().orElseThrow();
        List<Enclosure> point = IntStream.range(0, problem.variables().size())
                .mapToObj(v -> Enclosure.of(0.37 + v / 7.0, 0.37 + v / 7.0))
                .toList();
        Values values = Values.on(Elementary.withoutStages(128, Budget.standard()), problem.variables(), point);
        return Stream.concat(
                        Stream.of(problem.variables().toString()),
                        Stream.concat(problem.equations().stream(), problem.conditions().stream())
                                .map(relation -> (float) values.of(relation.expression())
                                                .range()
                                                .lowerDouble() + " " + new TreeSet<>(relation.signs())))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        \\frac{x^{3}}{3} - x + \\frac13 = 0 § x^3/3 - x + 1/3
        $x^2 + y^2 = 1$ and $xy = \\tfrac{1}{4}$. § x^2 + y^2 = 1, x*y = 1/4
        x^{2} + y^2 = 1¶xy = 2 § x^2 + y^2 = 1, x*y = 2
        \\[ x^2 = y \\quad y = 2 \\qquad (1) \\] § x^2 = y, y = 2
        \\begin{align*} x^2 &= y & -x &= 2 \\label{a} \\end{align*} § x^2 = y, -x = 2
        \\begin{align} x^2 + y &= 1 \\\\¶ &\\quad - z \\nonumber \\\\ -y &= z, \\\\[2pt] z &= 3. \\end{align} § x^2 + y = 1 - z, -y = z, z = 3
        \\begin{equation}¶x^3 + 2x¶- 1 = 0 % cubic¶\\end{equation} § x^3 + 2*x - 1
        \\begin{cases} 2x_1x^{2}_2 = 1 \\\\ x_{1}^3 = \\alpha \\\\ \\alpha = 2 \\end{cases} § 2*x_1*x_2^2 = 1, x_1^3 = alpha, alpha = 2
        \\left\\{ \\begin{array}{rcrcl} 2x & + & 3y & = & 1 \\\\ x & - & y & = & 2 \\end{array} \\right. § 2*x + 3*y = 1, x - y = 2
        \\begin{eqnarray*} \\left(x^{2} - y,\\\\ x¶-3\\right). \\end{eqnarray*} § x^2 - y, x - 3
        f(x) = \\sqrt{x} \\cdot \\sqrt[3]{x + 1} - 1.5 \\times 10^{-1} § sqrt(x)*cbrt(x + 1) - 0.15
        f_1 = x(x + 1) - \\left| x - 2 \\right| = 0 § x*(x + 1) - abs(x - 2)
        \\sin^2 x + \\cos 2\\pi x \\ln(x) = \\log_2 x § sin(x)^2 + cos(2*pi*x)*log(x) = log2(x)
        xe^{-x} = \\mathrm{e}^{x}/4, \\; x \\in (0, 2] § x*exp(-x) = exp(x)/4, x in (0, 2]
        \\sin{\\left(x \\right)} y = K_{\\mathrm{on}}, \\quad x, y \\geq 0 § sin(x)*y = K_on, x >= 0, y >= 0
        2\\{x + 1\\}^{2} = \\frac{x}{2} = y § 2*(x + 1)^2 = x/2, x/2 = y
        """)
    void meansWhatThePlainTextMeans(String latex, String plain) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            Source source = Source.of("pasted", latex.replace("¶", end));
            assertTrue(LATEX.recognises(source) && !new ScriptReader().recognises(source));
            assertEquals(
                    fingerprint(Product.PLAIN.read(plain)),
                    fingerprint(LATEX.read(source, Budget.standard()).system()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        x^23 = 1 § a number after a factor
        2{x + 1} = 1 § a sum in braces
            1/2x = 1 § after '/'
        2\\frac{1}{2} = x § whole number before a fraction
        \\sin xy = 1 § this function's argument
        \\sin x/2 = 1 § this function's argument
        \\sin^{-1} x = 1 § its inverse
        sin x = \\frac12 § without a backslash
        g(x + 1) = 2 § function or a product
        x = 1,5y § part of a number
        x = 1\\,000 § a number after a factor
        x = \\pm 1 § \\pm
        \\frac{dx}{dt} = 1 - x § derivative
        Let $x^2 = 2$ § prose
        x^2 + y \\\\ - x § starts with '-'
        y = \\begin{cases} x & x > 0 \\end{cases} § expected a number
        x = y, 0 < x, y < 1 § from each side
        \\begin{gather} x^2 \\\\ y = 1 \\end{gather} § stands alone
        """)
    void whatIsAmbiguousIsRefused(String latex, String cause) {
        ScriptsTest.assertContains(
                assertThrows(InputException.class, () -> LATEX.read(latex)).problem(), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "{", "\\sqrt{", "\\sin ", "x^{", "\\frac", "|"})
    void deepNestingIsRefused(String opening) {
        ScriptsTest.assertContains(
                assertThrows(InputException.class, () -> LATEX.read(opening.repeat(20_000) + "x"))
                        .problem(),
                "past the limit");
    }
}
