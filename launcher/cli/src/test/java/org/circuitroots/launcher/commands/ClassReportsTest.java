package org.circuitroots.launcher.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.ParameterClassifier;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.commands.Commands;
import org.circuitroots.commands.terminal.Terminal;
import org.circuitroots.commands.workspace.Host;
import org.circuitroots.launcher.Run;
import org.circuitroots.launcher.hosts.ModuleHost;
import org.junit.jupiter.api.Test;

/** What classify prints of the answers of a scripted classifier. */
class ClassReportsTest {
    private static final String LONG = "a^9 + 1000000*a^8 + 1000000*a^7 + 1000000*a^6 + 1000000*a^5 - 7";
    private static final CountClass NONE = at(Count.of(0), Rational.of(-1, 3), List.of());
    private static final CountClass TWO = at(Count.of(2), Rational.of(1, 4), List.of());

    private record Scripted(BiFunction<Predicate<CountClass>, Budget, Classification> script, Host rest)
            implements ParameterClassifier, Host {
        @Override
        public List<String> parameters(SystemReader reader, Source source, Budget budget) {
            return List.of("a", "b");
        }

        @Override
        public Classification classify(
                SystemReader reader,
                Source source,
                List<Classification.Range> ranges,
                Region region,
                RootCounter counter,
                Predicate<CountClass> isEnough,
                Budget budget) {
            return script.apply(isEnough, budget);
        }

        @Override
        public <T> T service(Class<T> type) {
            return type == ParameterClassifier.class ? type.cast(this) : rest.service(type);
        }

        @Override
        public List<SystemReader> readers() {
            return rest.readers();
        }

        @Override
        public void close() {
            rest.close();
        }
    }

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private static CountClass at(Count count, Rational example, List<List<String>> where) {
        Counts counts = Counts.of(
                Map.of(Region.REAL, count), Map.of(), RootCounter.load().stages());
        return new CountClass(count, List.of(example), counts, where);
    }

    private static Classification partial(CountClass... classes) {
        return new Classification(false, List.of(classes), Optional.empty(), "There may be more.");
    }

    private Run run(String options, BiFunction<Predicate<CountClass>, Budget, Classification> script) {
        out.reset();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, out);
        int status = Commands.parse(("classify -e " + options).split(" "), terminal)
                .perform(terminal, new Scripted(script, new ModuleHost()));
        terminal.flush();
        return new Run(status, out.toString(StandardCharsets.UTF_8), "");
    }

    @Test
    void aCompleteAnswerHasItsAlternativesAndNumbersALongWall() {
        Classification answer = new Classification(
                true,
                List.of(
                        at(Count.of(1), Rational.ONE, List.of(List.of("a > 0", LONG + " > 0"))),
                        at(Count.infinite(), Rational.of(-1), List.of(List.of("a < 0"), List.of(LONG + " < 0")))),
                Optional.of(List.of("a", LONG)),
                "By projection.");
        assertEquals(
                """
                The real roots in x, for -2 < a < 1000:

                  1 real root where a > 0 and wall 2 > 0
                    for example at a=1

                  infinitely many real roots
                    where a < 0
                    or where wall 2 < 0
                    for example at a=-1

                The walls:
                  wall 1: a = 0
                  wall 2: %s = 0

                By projection.
                Proved: every point off the walls has one of these counts. Nothing is claimed on the walls.
                """.formatted(LONG),
                run("x-a --parameter a=-2:1e3", (isEnough, budget) -> answer)
                        .expect(0)
                        .out());
    }

    @Test
    void theJsonLeavesOutWhatIsNotKnown() {
        assertEquals(
                "{'parameters':['a'],'region':'real','complete':false,'classes':[{'real':'0','example':['-1/3']},"
                        + "{'real':'2','example':['0.25']}],'note':'There may be more.'}\n",
                run("x-a --parameter a --json", (isEnough, budget) -> partial(NONE, TWO))
                        .expect(3)
                        .out()
                        .replace('"', '\''));
    }

    @Test
    void aTargetThatIsMissedIsRuledOutOnlyByACompleteAnswer() {
        run("x-a --parameter a --until 3", (isEnough, budget) -> partial(TWO))
                .expect(3, "No example with 3 or more was found");
        run(
                        "x-a --parameter a --until 3",
                        (isEnough, budget) -> new Classification(true, List.of(TWO), Optional.empty(), ""))
                .expect(0, "No point off the walls has 3 or more.", "no short formula");
    }

    @Test
    void oneClassHoldsThroughoutOnlyIfThereIsNoWall() {
        List<CountClass> always = List.of(new CountClass(TWO.count(), TWO.example(), TWO.counts(), List.of(List.of())));
        run("x-a --parameter a", (isEnough, budget) -> new Classification(true, always, Optional.empty(), ""))
                .expect(0, "2 real roots everywhere off the walls");
        run("x-a --parameter a", (isEnough, budget) -> new Classification(true, always, Optional.of(List.of()), ""))
                .expect(0, "2 real roots throughout");
    }

    @Test
    void onlyASearchForACountIsToldToUseAllItsTime() {
        BiFunction<Predicate<CountClass>, Budget, Classification> script =
                (isEnough, budget) -> budget.hasDeadline() ? partial(TWO) : partial();
        run("x-a --parameter a --until 3", script).expect(3, "2 real roots");
        run("x-a --parameter a", script).expect(3, "No class");
    }

    @Test
    void anInfiniteCountMeetsAnyTarget() {
        run("x-a --parameter a --until 3", (isEnough, budget) -> {
            assertFalse(isEnough.test(TWO));
            assertTrue(isEnough.test(at(Count.of(3), Rational.ONE, List.of())));
            assertTrue(isEnough.test(at(Count.infinite(), Rational.ONE, List.of())));
            return partial();
        });
    }

    @Test
    void aLongSearchPrintsEachClassOnceAndAsItIsFound() {
        Run run = run("x^2-a --parameter a --repeatable", (isEnough, budget) -> {
            isEnough.test(TWO);
            assertEquals(0, out.size());
            budget.spend(10_000_000);
            assertTrue(out.toString(StandardCharsets.UTF_8).contains("2 real roots"));
            isEnough.test(NONE);
            assertTrue(out.toString(StandardCharsets.UTF_8).contains("0 real roots"));
            return partial(NONE, TWO);
        });
        assertEquals("""
                The real roots in x, for all real a:

                  2 real roots at a=0.25
                    circuitroots count -e 'x^2-a' --region real --set a=0.25

                  0 real roots at a=-1/3
                    circuitroots count -e 'x^2-a' --region real --set a=-1/3

                The counts found are 0, 2. Each example is proved.
                There may be more.
                """, run.expect(3).out());
    }

    @Test
    void workThatEndsWithoutAnAnswerKeepsTheClassesThatItFound() {
        run("x^2-a --parameter a --json", (isEnough, budget) -> {
                    List.of(at(Count.of(10), Rational.ONE, List.of()), TWO, TWO).forEach(isEnough::test);
                    throw new UndeterminedException("out of time");
                })
                .expect(
                        3,
                        "'complete':false,'classes':[{'real':'2','example':['0.25']},{'real':'10',",
                        "may lack a class: out of time");
    }

    @Test
    void aRangeBesideAllParametersTakesThePlaceOfOne() {
        run("x-a*b*c --all-parameters --parameter c --parameter a=-inf:2", (isEnough, budget) -> partial())
                .expect(3, "in x, for a < 2 and b > 0 and all real c:", "No class was found");
    }
}
