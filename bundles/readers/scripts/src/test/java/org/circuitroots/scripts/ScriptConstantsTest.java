package org.circuitroots.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.fixtures.Product;
import org.circuitroots.spi.family.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A constant that is varied means what it does when it is set, and what the script means with that number. */
class ScriptConstantsTest {
    private static final SystemReader SCRIPT = new ScriptReader();

    private static Source source(String extension, String text) {
        return Source.of("pasted." + extension, text.replace("⏎", "\n"));
    }

    private static Reading read(Source source) {
        return SCRIPT.read(source, Budget.standard());
    }

    private static Count real(PolynomialSystem system) {
        return Product.COUNTER.count(system).get(Region.REAL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mac  | k: 2; b: 3*k; solve(x^2 - sum(b*k, k, 1, 3), x);                                | -3 | 0
        mac  | k: 2; b: 3*k; solve(x^2 - ev(b, k=5), x);                                       | -3 | 0
        mac  | k: 2; assume(k > 0); solve(x^2 + k, x);                                         | -3 | 2
        wl   | k = 2; b = 3 k; Solve[x^2 == Sum[b - k, {k, 1, 3}], x]                          | -3 | 0
        wl   | k = 2; b = 3 k; Solve[x^2 == Block[{k = 5}, b], x]                              | -3 | 0
        wl   | k = 2; b = 3 k; Clear[k]; Solve[x^2 + 10 + D[k b, k] == 0, x]                   | -3 | 0
        mpl  | k := 2: b := 3*k: solve(x^2 = add(b - k, k = 1..3), x);                         | -3 | 0
        sage | k = 2⏎b = 3*k⏎f(k) = k^2 - b⏎solve(f(x) == 0, x)                                | -3 | 0
        py   | x, k = symbols('x k', positive=True)⏎k = 3⏎solve(x**2 + k, x)                   | -3 | 1
        py   | fsolve(lambda x: x**2 + k + sum(k for k in range(3)), 1)                        | -2 | 0
        py   | f = lambda x, k: x**2 + k + sum(j*k for j, k in enumerate([1, 3]))⏎fsolve(f, 1, args=(1,)) | -2 | 0
        py   | def f(x, k):⏎ s = k⏎ for k in range(3):⏎  s = s + k⏎ return x**2 + s⏎fsolve(f, 1, args=(1,)) | -2 | 0
        py   | for k in [1, 2]:⏎  fsolve(lambda x: x**2 + k, 1)                                | -2 | 2
        py   | k = 0⏎brentq(lambda x: x**2 - 4, k, 1)                                          | 3  | 1
        m    | k = 0; fzero(@(x) x^2 - 4, [1 k])                                               | -3 | 1
        m    | fzero(@(x) x^2 - 4, [1 k])                                                      | -3 | 1
        """)
    void aMemberIsTheScriptAtThatValue(String extension, String text, int value, int roots) {
        Source source = source(extension, text);
        Family family = Family.read(SCRIPT, source, List.of("k"), Budget.standard());
        assertTrue(family.symbolic().isPresent());
        assertEquals(Count.of(roots), real(family.member(List.of(Rational.of(value)), Budget.standard())));
        Reading set = read(source.set("k", Rational.of(value)));
        assertEquals(Count.of(roots), real(set.system()));
        assertEquals(List.of(), set.warnings());
    }

    @Test
    void everySampleIsAMemberOfTheFamilyInEachOfItsConstants() {
        for (Sample sample : Sample.readable()) {
            Source rates = sample.source().withOption(Posed.RATES_ALONE, "");
            Problems.of(read(rates).system()).parameters().forEach((name, value) -> {
                Family family = Family.read(SCRIPT, sample.source(), List.of(name), Budget.standard());
                // The 0 that a sum starts from cannot be replaced.
                if (value.signum() != 0 || family.symbolic().isPresent()) {
                    assertEquals(
                            real(sample.reading().system()),
                            real(family.member(List.of(value), Budget.standard())),
                            name + " in " + sample);
                }
            });
        }
    }

    @Test
    void aValueCannotReplaceTheUnknownToo() {
        Source source = source("py", "k = 2⏎b = 3*k⏎fsolve(lambda k: k**2 - b, 1)");
        for (Source given : List.of(source.withVariable("k"), source.set("k", Rational.ONE))) {
            assertTrue(assertThrows(InputException.class, () -> read(given))
                    .problem()
                    .contains("both a constant and the unknown"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        m  | c = 1; p.k = 2; q.k = -3; fzero(@(x) c*x^2 + p.k*x + q.k, 1)
        m  | c = 1; k = 2; f = @(x) c*x^2 - k; k = -5; fzero(@(x) f(x) + k*x, 1)
        py | c = 1⏎def g(x, n):⏎  k = n*n⏎  return x - k⏎fsolve(lambda x: c*g(x, 2)*g(x, 3), 1)
        """)
    void aNameWithSeveralValuesIsNoParameterUnlessTheUserSaysSo(String extension, String text) {
        Source source = source(extension, text);
        assertEquals(
                Set.of("c"), Problems.of(read(source).system()).parameters().keySet());
        for (Source given : List.of(source.withVariable("k"), source.set("k", Rational.ONE))) {
            assertTrue(read(given).warnings().get(0).startsWith("'k' stands for several numbers"));
        }
    }

    @Test
    void aNameMayHaveAnotherValueForEachCall() {
        Source source = source("py", "k = 2⏎f = lambda x: x**2 - k⏎fsolve(f, 1)⏎k = 3⏎fsolve(f, 1)");
        assertEquals(
                Map.of("k", Rational.of(3)), Problems.of(read(source).system()).parameters());
    }

    @Test
    void theCountersOfASumAreNoParameters() {
        Source source = source("py", "fsolve(lambda x: sum(r/(x - K) for r, K in zip([1, 2], [3, 4])), 1)");
        assertEquals(Map.of(), Problems.of(read(source).system()).parameters());
    }
}
