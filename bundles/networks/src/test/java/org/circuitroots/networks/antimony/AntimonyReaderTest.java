package org.circuitroots.networks.antimony;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.Source;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntimonyReaderTest {
    private static final AntimonyReader READER = new AntimonyReader();
    private static final String BISTABLE = "Y -> 2 X; 8*Y\n2 X -> X + Y; X^2\nX + Y -> Y; X*Y\nX -> ; 1.5*X\n";

    private static PolynomialSystem read(String text) {
        return READER.read(text.replace(" | ", "\n"));
    }

    private static String states(PolynomialSystem system) {
        return Product.roots(Product.SOLVER.solve(system, Region.POSITIVE, 4, Budget.standard())).stream()
                .map(root -> root.coordinates().stream()
                        .map(x -> new BigDecimal(x.toString())
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    @Test
    void theSmallestBistableNetwork() {
        PolynomialSystem system = read(BISTABLE);
        assertEquals("2 2 3", Product.text(Product.COUNTER.count(system)));
        assertEquals("0.5 2 / 4.5 6", states(system));
        assertEquals(
                List.of(Root.Stability.UNSTABLE, Root.Stability.STABLE),
                Product.SOLVER.stabilities(system, Region.POSITIVE, Budget.standard()));
    }

    /**
     * The Brusselator's one steady state loses its stability at B = 2, where its eigenvalues are ±i. The closed pair
     * beside it adds an eigenvalue 0, which is not in the class.
     */
    @ParameterizedTest
    @CsvSource({"1.999999, STABLE", "2.000001, UNSTABLE", "2, UNDETERMINED"})
    void aHopfPoint(String b, Root.Stability expected) {
        PolynomialSystem system = read(
                "-> X; 1 | 2 X + Y -> 3 X; X^2*Y | X -> Y; B*X | X -> ; X | P -> Q; P/(1 + P) - Q | P = 1; Q = 0; B = "
                        + b);
        assertEquals(List.of(expected), Product.SOLVER.stabilities(system, Region.POSITIVE, Budget.standard()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            J1: A -> B; k*A | B => A; B | k = 3; A = 8; B = 0 ~ 2 6
            2 A -> B; A^2 - B | A = 10; B = 0 ~ 2 4
            $S -> X; S | X -> ; 2*X | S = 3 ~ 1.5
            const species S = 3 | S -> X; S | X -> ; 2*X ~ 1.5
            X' = v - X^2 | v := 2*k | k = 2 // a comment ~ 2
            function hill(x, n) | x^n/(1 + x^n) | end | -> X; 0.8 | X -> ; hill(X, 2) ~ 2
            compartment c = 2, d = 1 | species A in c, B in d | A -> B; A - B | A = 3; B = 0 ~ 2 2
            compartment c = 2 | substanceOnly species A in c | A -> B; A - B | A = 3; B = 0 ~ 1.5 1.5
            model *m() | /* nothing */ -> X; 4 | X -> ; X^0.5 | X is "a title" | end ~ 16
            -> X; 1 | X -> ; X + 0*sin(time) | E -> F; 0*E | E = 1; F = 1 ~ 1
            J: -> X; -2^2 + 5 | X -> ; J*X/2 ~ 2
            """)
    void steadyStatesWorkedOutByAlgebra(String text, String expected) {
        assertEquals(expected, states(read(text)));
    }

    @Test
    void setChangesARateOrATotal() {
        Source source = Source.of("m", "A -> B; k*A - B\nk = 3; A = 8; B = 0")
                .set("k", Rational.ONE)
                .set("B", Rational.of(2));
        PolynomialSystem system = READER.read(source, Budget.standard()).system();
        assertEquals("5 5", states(system));
        assertTrue(system.formula().orElseThrow().notes().contains("Conserved: A + B = 10."));
    }

    @Test
    void saysWhyNothingIsPositive() {
        PolynomialSystem system = read("A -> B; A | -> B; 1 | B -> ; B");
        assertEquals("0 0 1", Product.text(Product.COUNTER.count(system)));
        assertTrue(system.formula().orElseThrow().notes().stream().anyMatch(note -> note.startsWith("A only decays")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            X -> ; X | at (time > 1): X = 2 ~ an event
            X -> ; X | E1: at (time > 1): X = 2 ~ an event
            X -> ; delay(X, 1) ~ a delay
            X -> ; X | 0 = X - 1 ~ an algebraic rule
            X -> ; X*time ~ time
            X -> ; k*X ~ 'k' has no value
            X -> ; a*X | a := b | b := a ~ in terms of itself
            import "other.ant" ~ an import
            model a() | end | model b() | end ~ more than one module
            X -> ; X^2^3 ~ ambiguous
            X -> Y ~ the rate
            X -> ; \033[32mX ~ a control character
            """)
    void whatIsNotSupportedIsNamed(String text, String cause) {
        InputException e = assertThrows(InputException.class, () -> read(text));
        assertTrue(e.problem().contains(cause), e::problem);
    }

    @Test
    void plainTextIsNotTakenForANetwork() {
        assertTrue(READER.recognises(Source.of("-", BISTABLE)));
        assertFalse(READER.recognises(Source.of("-", "# X -> Y; k\nx^2 - 2; y - x")));
    }
}
