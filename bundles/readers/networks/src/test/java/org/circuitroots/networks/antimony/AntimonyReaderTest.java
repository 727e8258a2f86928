package org.circuitroots.networks.antimony;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Inventory;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.Source;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
            default_compartment = 2 | species B in C; C = 1 | A -> B; A - B | A = 3; B = 0 ~ 2 2
            J1: A -> B; A | J2: B -> D; B | J3: D -> A; D | J1 in C; C = 2 | A = 3; B = 0; D = 0 ~ 1.2 1.2 1.2
            J1 in C: A -> B; A | B -> D; B - D in E | C = 2; E = 4 | D -> A; 0 | B -> A; B | A = 5; B = 0; D = 0 ~ 1 1 1
            $V = 2 | V' = 0 | W' = 1 - V*W | W = 1 ~ 0.5
            compartment C = 1; C' = 2 - C | species $S in C = 6 | -> X; S - X ~ 2 3
            -> n A; 1 | A -> ; A | n = 3 ~ 3
            -> S; piecewise(2, S < 1, 3, S >= 1) | S -> ; S ~ 3
            -> S; piecewise(2, 2*S < K, 3, K/2 <= S && S < 5, 8, S == 5 || 5 < S) | S -> ; S | K = 2 ~ 3 / 8
            x' = (x - 3)*piecewise(1/(x - 1), x > 0, 1) | x = 2 ~ 3
            S' = piecewise(1, S > P, 2, S - P <= 0) - S | P' = 3 - P ~ 2 3
            -> dna; k | dna -> ; dna | k = 3 mole | k has mole/second ~ 3
            -> A; piecewise(sqr(3) + -7 % 4, True, 1) | A -> ; A*log(exponentiale^0 + 0*A + 0) + A ~ 6
            J: -> A; 2 - A | E -o J; | I1: F -( J; ; | constraint c1: A > 0 | A < 5 | A.sboTerm = SBO:0000247 ~ 2
            // Created by libAntimony v2.13.0 | compartment c = 2 | substanceOnly species A in c, B in c \
            | A -> B; A - B | A = 3; B = 2/c ~ 4 4
            """)
    void steadyStatesWorkedOutByAlgebra(String text, String expected) {
        assertEquals(expected, states(read(text)));
    }

    /** Each rate tends to 0 at one point where it has no value, and there is no other steady state. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
            x*(1 - y/x)                                            ~ piecewise(x*(1 - y/x) - y, y > -1, 1)
            x^2*piecewise(1/x, x > -1, 1)                          ~ -y
            x^2*piecewise(1/x, x > -1, 1)                          ~ y^2*piecewise(1/y, y > -2, 1)
            piecewise(x*y/(x + y), x >= 0 && y >= 0, 0) - 2*x      ~ -y
            piecewise(x^2/(x^2 + y^2), y^2 >= abs(x), 0) - x       ~ -y
            """)
    void aLimitInABranchLeavesNoCount(String first, String second) {
        PolynomialSystem system = read("x' = " + first + " | y' = " + second + " | x = 1 | y = 1");
        Count count = Product.COUNTER
                .count(system, Set.of(Region.REAL), Budget.standard())
                .real();
        assertTrue(count instanceof Count.Undetermined open && open.reason().contains("0/0 where"), count::toString);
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
            X -> ; X | X' = 1 ~ both by a rate rule and by a reaction
            X -> ; k*X | k := 2 | k = 3 ~ cannot also have an initial value
            X -> ; k*X | k' = 2 | k := 3 ~ another kind of rule
            -> X; 1 - X + a/b | a = 0; b = 0 ~ division by zero
            -> X; 1 - 2 X ~ no unit
            X -> ; floor(X) ~ floor
            x' = floor(x) - floor(y) | y' = 1 - y | x = 1 ~ floor
            -> S; piecewise(2, S < 1, 3, S > 1) | S -> ; S ~ none of whose conditions
            -> S; piecewise(2, S < 1, 3, S >= 2) | S -> ; S ~ none of whose conditions
            S' = piecewise(1, S > 1, 2, P <= 1) - S | P' = 3 - P ~ none of whose conditions
            compartment C = 1; C' = 2 - C | species X in C | -> X; 1 - X ~ a compartment whose size varies
            x' = abs(x + y) - 1 | y' = 1 - x - y | species x = 1, y = 2 ~ could not be decided
            X -> ; \033[32mX ~ a control character
            """)
    void whatIsNotSupportedIsNamed(String text, String cause) {
        InputException e = assertThrows(InputException.class, () -> read(text));
        assertTrue(e.problem().contains(cause), e::problem);
    }

    @Test
    void aRangeIsSentToItsOption() {
        InputException e = assertThrows(InputException.class, () -> read("V' = -V | V in [-100, 60] // mV"));
        assertTrue(e.getMessage().contains("--where 'V in [-100, 60]'"), e::getMessage);
    }

    @Test
    void plainTextIsNotTakenForANetwork() {
        assertTrue(READER.recognises(Source.of("-", BISTABLE)));
        assertFalse(READER.recognises(Source.of("-", "# X -> Y; k\nx^2 - 2; y - x")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        x' = x - x^3                             | true
        x' = x - x^3; x > 0                      | false
        x' = x - x^3; 0 < x < 2                  | false
        x' = root(2, x) - 1; x > 0               | true
        x' = pi - x^2; pi = -3                   | false
        x' = 3//4 - x                            | false
        x' = 3 - x // 4 is too much              | true
        x' = 2a - x^2                            | false
        x' = 3 mM - x                            | true
        x' = k - x; k = 2 mM                     | true
        x' = 1 - x; ydot = x - y^2               | false
        y = x^3 - 3*x; y' = 0                    | false
        """)
    void rulesAloneAreLeftToThePlainFormatIfAPartWouldBeDropped(String text, boolean taken) {
        assertEquals(taken, READER.recognises(Source.of("-", text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        x' = a - x; a = x^2; x = 1       | 'a = ...' is worked out once
        x' = a - x; a := 2; x > 0        | give it with --where
        x' = 1 - x; x' = 2 - x           | several rate rules
        x' = k - x; k = 2 m              | 'm' after a number is its unit
        """)
    void whatThePlainFormatWouldReadOtherwiseDrawsAWarningUnlessTheFileIsNamed(String text, String warning) {
        List<String> warnings =
                READER.read(Source.of("-", text), Budget.standard()).warnings();
        assertTrue(warnings.toString().contains(warning), warnings.toString());
        assertEquals(
                List.of(),
                READER.read(Source.of("m.ant", text), Budget.standard()).warnings());
    }

    @Test
    void aRangeOfSeveralNamesBecomesAnOptionForEach() {
        Source source = Source.of("m.ant", "x' = -x; y' = -y\nx, y in [0, 1]");
        assertEquals(
                "Take it out, and give --where 'x in [0, 1]' --where 'y in [0, 1]'.",
                assertThrows(InputException.class, () -> READER.read(source, Budget.standard()))
                        .remedy());
    }

    @Test
    void annotationsChangeNothing() {
        assertEquals("2", states(read("""
            model *m()
              -> A; 2 - A
              A = 1
              A biological_entity_is "urn:x"
              A isVersionOf "urn:y",
                 "urn:z"
              A.mean = 5
              model notes ```
              Some text; A = 5
              ```
              model.sboTerm = 62
            end
            m is "a title"
            m created "2005-02-08T17:34:02Z"
            m created.year 2005
            m creator1.givenName "N"
            m model_entity_is "urn:m"
            """)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        x' = x*(1 - (x + 2*y)/(x + y)) | y' = y*(2 - (x + 2*y)/(x + y)) | x = 1; y = 1 ~ 0 0 2
        x' = x/(x + y) - 1/4 | y' = y/(x + y) - 3/4 | x = 1; y = 3 ~ 1 1 1
        x' = sqrt(1 + x)^2 - y | y' = y - 1 - x | x = 1; y = 4 ~ 1 1 1
        x' = sqrt(2)*(y - x) | y' = x - y | x = 1; y = 0 ~ 1 1 1
        x' = x/(1 + x) + 1/(1 + x) - 1 | y' = x - y^2 | x = 4 ~ 1 2 2
        species V = -60 | V' = -65 - V ~ 0 1 1
        species V = 60 | V' = -65 - V ~ 0 0 0
        $V = 1 | V' = -65 - V ~ 0 1 1
        compartment C = 1; C' = 2 - C | species $S in C = 6 | -> X; S*X - 4*X - X^2 | X = 1 ~ 0 0 1
        A -> B; k*A | k = 0; A = 1; B = 0 ~ 1 1 1
        """)
    void countsWorkedOutByAlgebra(String text, String expected) {
        assertEquals(expected, Product.text(Product.COUNTER.count(read(text))));
    }

    /** R differs between the states only from its 55th digit on, and falls as X grows. */
    @ParameterizedTest
    @ValueSource(ints = {6, 80})
    void aStabilityStaysWithItsState(int digits) {
        Inventory inventory = Product.SOLVER.inventory(
                read("-> R; 1/(1 + (X/1e5)^12) | R -> ; R | -> X; 4*X^2/(3 + X^2) | X -> ; X"),
                Region.REAL,
                digits,
                Budget.standard());
        List<Root> roots = Product.roots(inventory.solutions());
        assertEquals(
                Map.of("0", Root.Stability.STABLE, "1e0", Root.Stability.UNSTABLE, "3e0", Root.Stability.STABLE),
                IntStream.range(0, 3)
                        .boxed()
                        .collect(Collectors.toMap(
                                k -> roots.get(k).coordinates().get(1).round(1).toString(),
                                inventory.stabilities()::get)));
    }

    @ParameterizedTest
    @CsvSource({"2, A -> B; A - B, 1", "1, A -> B; A - B, 0", "2, A -> ; A, 0"})
    void anAmountThatVersionsReadDifferentlyWarnsWhereItMatters(int size, String reaction, int warnings) {
        String text = "compartment c = " + size + "\nsubstanceOnly species A in c\n" + reaction + "\nA = 3; B = 0";
        assertEquals(
                warnings,
                READER.read(Source.of("m", text), Budget.standard()).warnings().size());
    }

    @Test
    void rulesThatSquareEachOtherAreRefused() {
        String rules = IntStream.range(0, 60)
                .mapToObj(k -> "r" + (k + 1) + " := r" + k + "*r" + k)
                .collect(Collectors.joining(" | "));
        assertTrue(assertThrows(InputException.class, () -> read("r0 := X + 0.5 | -> X; r60 - 2 | " + rules))
                .problem()
                .contains("limit"));
    }

    @Test
    void aStabilityThatIsBrokenOffSaysWhyAndKeepsItsState() {
        Budget outer = Budget.standard();
        Budget budget = outer.withProgress((activity, done, total) -> {
            if (activity.equals("proving stability")) {
                outer.cancel();
            }
        });
        Inventory inventory = Product.SOLVER.inventory(read("x' = 1 - y | y' = x - y"), Region.POSITIVE, 2, budget);
        assertEquals(
                "[1.0e0, 1.0e0]",
                Product.roots(inventory.solutions()).get(0).coordinates().toString());
        assertEquals(List.of(Root.Stability.UNDETERMINED), inventory.stabilities());
        assertEquals("cancelled", inventory.interruption());
    }
}
