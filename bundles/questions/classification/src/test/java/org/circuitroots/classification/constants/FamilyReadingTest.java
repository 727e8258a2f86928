package org.circuitroots.classification.constants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.fixtures.Product;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.family.Generic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyReadingTest {
    private static Family read(String format, Source source, List<String> names) {
        return FamilyReading.of(
                SystemReader.load(format),
                source,
                names.stream().map(Range::positive).toList(),
                Budget.standard());
    }

    private static Family read(String format, String lines, String names) {
        return read(format, Source.of("-", lines.replace('|', '\n')), List.of(names.split(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            plain    ==> alpha*x^2 = 1               ==> alpah   ==> no symbol 'alpah'; did you mean alpha?
            plain    ==> x' = alpha - x              ==> alpah   ==> no symbol 'alpah'; did you mean alpha?
            antimony ==> -> X; rate - X|rate = 1     ==> rat     ==> no symbol 'rat'; did you mean rate?
            plain    ==> a*x^2 = 1                   ==> a a     ==> 'a' is named twice
            plain    ==> a*x^2 + b*x + c             ==> a       ==> --parameter b --parameter c
            plain    ==> variables: x|a*x^2 + b*x + c ==> a      ==> --parameter b --parameter c
            plain    ==> x' = a - b*x                ==> a       ==> --set b=1
            """)
    void refusesNamesThatDoNotFit(String format, String lines, String names, String expected) {
        String message = assertThrows(IllegalArgumentException.class, () -> read(format, lines, names))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void refusesAParameterThatIsSetAndATextThatIsWrong() {
        Source source = Source.of("-", "a*x = 1").set("a", Rational.ONE);
        assertThrows(IllegalArgumentException.class, () -> read("plain", source, List.of("a")));
        assertThrows(IllegalArgumentException.class, () -> read("plain", source, List.of()));
        assertThrows(InputException.class, () -> read("plain", "a*x +* 1", "a"));
    }

    @Test
    void aCurveOfRootsIsNoSlip() {
        assertTrue(read("plain", "x^2 + y^2 = a", "a").symbolic().isPresent());
    }

    /** The cycle in which a kinase and a phosphatase work on each of some sites in turn. */
    private static Source cycle(int sites) {
        StringBuilder text = new StringBuilder("S0 = 5; K = 1; P = 1\n");
        for (int k = 1; k <= sites; k++) {
            text.append("""
                    S< + K -> Y#; a#*S<*K - b#*Y#
                    Y# -> S# + K; c#*Y#
                    S# + P -> Z#; d#*S#*P - e#*Z#
                    Z# -> S< + P; f#*Z#
                    S# = 0; Y# = 0; Z# = 0; a# = 1; b# = 1; c# = 1; d# = 1; e# = 1; f# = 1
                    """.replace("#", "" + k).replace("S<", "S" + (k - 1)));
        }
        return Source.of("cycle.ant", text.toString());
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "10"})
    void aNetworkOfMassActionHasNoOtherLawAtAnyPositiveValues(int sites) {
        SystemReader reader = SystemReader.load("antimony");
        Budget budget = Budget.standard();
        List<String> names = FreeParameters.of(reader, cycle(sites), budget);
        assertEquals(6 * sites + 3, names.size());
        Family family = read("antimony", cycle(sites), names);
        Map<String, Enclosure> ranges = new LinkedHashMap<>();
        names.forEach(name -> ranges.put(name, Enclosure.of(0, Double.POSITIVE_INFINITY)));
        for (Region region : List.of(Region.POSITIVE, Region.REAL)) {
            Generic generic = Generic.of(
                    Problems.stated(family.symbolic().orElseThrow()), ranges, region, Product.COUNTER, budget);
            assertTrue(generic.exhaustive().getAsBoolean());
            assertEquals(3, generic.implied().cardinality());
            assertEquals(List.of(), generic.special());
        }

        List<Rational> values = IntStream.range(0, names.size())
                .mapToObj(k -> Rational.of(k + 2, 3))
                .toList();
        Source set = cycle(sites);
        for (int k = 0; k < names.size(); k++) {
            set = set.set(names.get(k), values.get(k));
        }
        assertEquals(equations(reader.read(set, budget).system()), equations(family.member(values, budget)));
    }

    private static List<Object> equations(PolynomialSystem system) {
        PolynomialSystem polynomials = Form.of(system).polynomials().orElseThrow();
        return List.of(system.variables(), polynomials.exponents(), polynomials.coefficients());
    }

    @Test
    void initialValuesThatTheTextLacksMayBeParameters() {
        Family family = read("plain", "x' = k*y - x|y' = x - k*y", "k x y");
        PolynomialSystem member =
                family.member(List.of(Rational.of(2), Rational.of(1), Rational.of(5)), Budget.standard());
        assertEquals("1 1 1", Product.text(Product.COUNTER.count(member)));
        assertTrue(member.problem().orElseThrow().notes().contains("Conserved: x + y = 6."));
    }
}
