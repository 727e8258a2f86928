package org.circuitroots.scripts;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.api.UndeterminedException;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EmptySource;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays its seeds. With JAZZER_FUZZ=1 in the environment, it fuzzes for ten minutes instead. */
class ScriptsFuzzTest {
    static Stream<byte[]> seeds() {
        return Stream.concat(
                        Stream.of("scripts.txt", "lookalikes.txt", "questions.txt", "dynamics.txt")
                                .flatMap(resource -> Sample.in(resource).stream())
                                .map(Sample::text),
                        Stream.of(
                                "\\frac{d[A]}{dt} = f([A]) - \\dot{x}_1(t), \\ddot x_1 = \\sum_{k=1}^{n} c^k a_{k+1} /"
                                        + " k!, f(u) ="
                                        + " \\sin 30^\\circ u, n = 2, a_2 = a_3 = V_{\\max}, V_\\max = 1, [A](0) = 1",
                                "{\\displaystyle \\frac{d}{dt}\\begin{pmatrix} x \\\\ y \\end{pmatrix} ="
                                        + " \\begin{bmatrix} y^* \\\\"
                                        + " \\prod_{i=0}^1 (x - i) \\end{bmatrix}}, y^* = y, (x, y) \\in [0, 1]^2",
                                "$x'' + dy/dt = \\binom{3}{1} x^2(t)$, $\\partial_t y = e^{-x} = 0$",
                                "\\begin{align} \\frac{x^{2}_1}{2} &= \\sqrt[3]{y} \\\\ \\sin^2 x &= e^{y}, \\quad x"
                                        + " \\in [0, \\infty) \\end{align}",
                                "$f(x) = \\left| x \\right| \\cdot \\log_2 \\alpha$ and $\\text{\\scalebox{.8}{$c$}}"
                                        + " \\le \\bar{x}_{\\mathrm{on}}$"))
                .map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    /** Jazzer instruments every class, which takes far longer than the seeds do. */
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    @MethodSource("seeds")
    @com.code_intelligence.jazzer.junit.FuzzTest(maxDuration = "10m")
    void fuzz(byte[] bytes) {
        onlyInputErrorsEscape(bytes);
    }

    @ParameterizedTest
    @EmptySource
    @MethodSource("seeds")
    void onlyInputErrorsEscape(byte[] bytes) {
        for (SystemReader reader : List.of(new ScriptReader(), new LatexReader())) {
            try {
                Source source = Source.decode("fuzz", bytes).set("c", Rational.of(1, 3));
                reader.recognises(source);
                PolynomialSystem system = reader.read(source, Budget.standard().withTimeout(Duration.ofMillis(100)))
                        .system();
                boolean hasEquations =
                        !system.problem().orElseThrow().equations().isEmpty();
                ScriptsTest.assertContains(ScriptsTest.notes(system), hasEquations ? "Equation: " : "Conditions");
            } catch (InputException e) {
                assertFalse(e.problem().isBlank());
            } catch (UndeterminedException e) {
                ScriptsTest.assertContains(e.reason(), "out of time");
            }
        }
    }
}
