package org.circuitroots.networks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.InputException;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.Source;
import org.circuitroots.api.Sweep;
import org.circuitroots.api.SystemReader;
import org.circuitroots.fixtures.Product;
import org.circuitroots.networks.antimony.AntimonyReader;
import org.circuitroots.networks.sbml.SbmlReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user may set or leave out of a model, and models of thousands of species. */
class OptionsTest {
    private static final String LOCALS = """
  <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model>
  <listOfCompartments><compartment id="c" size="1"/></listOfCompartments>
  <listOfSpecies><species id="X" compartment="c" initialConcentration="1"/></listOfSpecies>
  <listOfReactions>
  <reaction id="J0"><listOfProducts><speciesReference species="X"/></listOfProducts><kineticLaw>
  <math><apply><minus/><ci>v</ci><ci>k</ci></apply></math>
  <listOfParameters><parameter id="v" value="7"/><parameter id="k" \
  value="1"/></listOfParameters></kineticLaw></reaction>
  <reaction id="J1"><listOfReactants><speciesReference species="X"/></listOfReactants><kineticLaw>
  <math><apply><times/><ci>k</ci><ci>X</ci></apply></math>
  <listOfParameters><parameter id="k" value="2"/></listOfParameters></kineticLaw></reaction>
  </listOfReactions>
  <listOfEvents><event id="dose"/></listOfEvents>
  </model></sbml>""";

    private static SystemReader readerOf(Source source) {
        return source.text().startsWith("<") ? new SbmlReader() : new AntimonyReader();
    }

    private static PolynomialSystem read(Source source) {
        return readerOf(source).read(source, Budget.standard()).system();
    }

    private static String states(Source source) {
        return Product.roots(Product.SOLVER.solve(read(source), Region.POSITIVE, 3, Budget.standard())).stream()
                .map(Root::coordinates)
                .toList()
                .toString();
    }

    private static Source model(String text, String... options) {
        Source source = Source.of("model", text);
        for (String option : options) {
            source = source.withOption(option.replaceFirst("=.*", ""), option.replaceFirst("[^=]*=?", ""));
        }
        return source;
    }

    private static void assertRefused(Source source, String part) {
        String message = assertThrows(InputException.class, () -> read(source)).getMessage();
        assertTrue(message.contains(part), message);
    }

    private static void assertNoted(Source source, String part) {
        String notes = read(source).problem().orElseThrow().notes().toString();
        assertTrue(notes.contains(part), notes);
    }

    @Test
    void aLocalParameterIsSetByItsReactionOrByANameOfItsOwn() {
        Source source = model(LOCALS, "ignore-events");
        assertEquals("[[3.00e0]]", states(source));
        assertEquals("[[2.00e0]]", states(source.set("J1.k", Rational.of(3))));
        assertEquals("[[5.00e0]]", states(source.set("v", Rational.of(11))));
        assertRefused(source.set("k", Rational.ONE), "J0.k, J1.k");
    }

    @ParameterizedTest
    @CsvSource({"J0.k, 7.00e0", "v, 1.00e0"})
    void aLocalParameterIsSwept(String parameter, String wall) {
        Sweep sweep = ParameterSweeper.load()
                .survey(
                        new SbmlReader(),
                        model(LOCALS, "ignore-events"),
                        parameter,
                        Rational.ZERO,
                        Rational.of(9),
                        3,
                        Budget.standard())
                .sweep();
        assertTrue(sweep.complete());
        assertEquals(
                List.of(wall),
                sweep.walls().stream().map(each -> each.at().toString()).toList());
    }

    @Test
    void eventsAreRefusedUnlessTheyAreIgnored() {
        String text =
                "-> X; 2\nX -> ; k*X\nk = 1\nE1: at (time > 5), t0 = false: k = 2,\n X = 0\nE1.priority = 1\nat X > 9:"
                        + " X = 1";
        assertRefused(model(text), "--ignore-events");
        assertRefused(model(LOCALS), "--ignore-events");
        assertEquals("[[2.00e0]]", states(model(text, "ignore-events")));
        assertNoted(model(text, "ignore-events"), "Events are ignored");
    }

    @Test
    void timeIsAConstantInRatesAndRulesButNotAtTheStart() {
        String text = "A -> B; k*A - B\nk := piecewise(3, time > 1, 1)\nA = 4 + time; B = 0";
        assertRefused(model(text), "--at-time");
        assertEquals("[[2.00e0, 2.00e0]]", states(model(text, "at-time=1/2")));
        assertEquals("[[1.00e0, 3.00e0]]", states(model(text, "at-time=2")));
        assertNoted(model(text, "at-time=2"), "Time is the constant 2");
        assertRefused(model(text, "at-time=1/0"), "not a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
  x' = 10*(y - x); y' = x*(28 - z) - y; z' = x*y - 8/3*z | x, y, z. Each may be negative;
  -> X; 1 - X; V' = -X - V                               | Only V may be negative;
  -> X; 1 - X; species V = -60; V' = -X - V              | Only V may be negative;
  -> X; 1 - X; species D; D := X - 2                     | of X. None of these is negative,
  """)
    void theHeadingNamesWhatMayBeNegative(String text, String heading) {
        assertNoted(model(text), heading);
    }

    @Test
    void anExportIsKnownByItsHeading() {
        Source source = model("// Created by libAntimony v2.13.0\n" + "// a long preamble\n".repeat(5000)
                + "model *Name1999_-_EGFR-2x()\n-> X; 2 - X\nX = 0\nend\nName1999_-_EGFR-2x is \"a title\"");
        assertTrue(new AntimonyReader().recognises(source));
        assertEquals("[[2.00e0]]", states(source));
    }

    @Test
    void speciesAreHeld() {
        String text = "S -> X; S\nX -> Waste; 2*X\nS = 6; X = 0; Waste = 0";
        assertNoted(model(text), "--hold-sinks");
        assertEquals("[]", states(model(text, "hold=S")));
        assertEquals("[[3.00e0]]", states(model(text, "hold=S", "hold-sinks")));
        assertEquals("[[5.00e0]]", states(model(text, "hold=S,Waste").set("S", Rational.of(10))));
        assertNoted(model(text, "hold-sinks"), "no rate depends on: Waste.");
        assertRefused(model(text, "hold=waste"), "did you mean Waste?");
        assertRefused(model(text + "\nY := 2*X", "hold=Y"), "follows from a rule");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  -> S0; 1             | S2999 -> ; S2999           | 1 1 1
  """)
    void aLongChainIsCounted(String first, String last, String counts) {
        String chain = IntStream.range(1, 3000)
                .mapToObj(k -> "S%d -> S%d; %d*S%1$d; S%2$d = 0".formatted(k - 1, k, 1 + k % 3))
                .collect(Collectors.joining("\n", first + "\n", "\n" + last));
        assertEquals(counts, Product.text(Product.COUNTER.count(read(model(chain)))));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  -> S0; 2*S2999       | S2999 -> ; S2999^2 + S2999 | 1 1 2
  -> S0; S2999^2 + 1   | S2999 -> ; S2999           | 0 0 0
  S0 = 1               | S2999 -> S0; S2999         | 1 1 1
  """)
    void aLongChainWithFeedbackIsCounted(String first, String last, String counts) {
        aLongChainIsCounted(first, last, counts);
    }

    /** The states go on for ever as X grows. */
    @Test
    void aModelIsShownTheOptionThatGivesARange() {
        PolynomialSystem system = read(model("-> X; sin(X*Y) - Y^3 - Y\n-> Y; cos(X + Y^2) - Y^2/9\nX = 1; Y = 1"));
        Count count = Product.COUNTER
                .count(system, Set.of(Region.REAL), Budget.standard().withTimeout(Duration.ofSeconds(1)))
                .real();
        String reason = ((Count.Undetermined) count).reason();
        assertTrue(reason.contains("as in: --where 'X in [-10, 10]'"), reason);
    }
}
