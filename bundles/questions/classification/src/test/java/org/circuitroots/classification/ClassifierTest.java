package org.circuitroots.classification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.spi.portfolio.Allowance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Families whose classes, walls and conditions are in the textbooks. */
class ClassifierTest {
    private static Classification verified(PosedFamily family) {
        Classification answer = family.classify();
        family.verify(answer, new Random(1), 8);
        return answer;
    }

    @Test
    void theCubicHasItsDiscriminant() {
        Classification answer = verified(PosedFamily.of("x^3 - a*x + b", "a b", Region.REAL));
        assertEquals(Optional.of(List.of("4*a^3 - 27*b^2")), answer.walls());
        assertEquals(
                List.of(List.of(List.of("4*a^3 - 27*b^2 < 0")), List.of(List.of("4*a^3 - 27*b^2 > 0"))),
                answer.classes().stream().map(CountClass::where).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a*x^2 + b*x + c                             | a b c       | REAL     | 0 2        | a; b^2 - 4*a*c
            x^2 + y^2 = 1, y = x^2 - k                  | k           | REAL     | 0 2 4      | 4*k - 5; k - 1; k + 1
            x^2 + y^2 = a, x*y = b                      | a b         | REAL     | 0 4        | a - 2*b; a + 2*b
            x^2 + y^2 = a                               | a           | REAL     | 0 infinite | a
            x^2 = a, x^3 = b                            | a b         | REAL     | 0          | a^3 - b^2
            sqrt(x + a) = x - b                         | a b         | REAL     | 0 1 2      | a + b; 4*a + 4*b + 1
            x^2 = a - 1                                 | a=2:inf     | REAL     | 2          | ''
            L = beta*s*y + mu*s, beta*s*y = g*y         | L+ beta+ mu+ g+ | POSITIVE | 0 1    | L*beta - mu*g
            p*a = K*c, p*b = M*d, p + c + d = P, a + c = A, b + d = B | K+ M+ P+ A+ B+ | POSITIVE | 1 | ''
            """)
    void hasNoNeedlessWall(String text, String ranges, Region region, String counts, String walls) {
        Classification answer = verified(PosedFamily.of(text, ranges, region));
        assertEquals(counts, PosedFamily.counts(answer));
        assertEquals(walls, String.join("; ", answer.walls().orElseThrow()));
    }

    /** In these the walls' signs do not tell the classes apart. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^4 + p*x^2 + q*x + r              | p q r       | REAL     | 0 2 4
            x^3 + a*x^2 + b*x + c              | a b c       | POSITIVE | 0 1 2 3
            x^2 + a*x + b, x in [0, 1]         | a b         | REAL     | 0 1 2
            x^2 = (a^2 - 2)*(a^2 - 3), x < a   | a           | REAL     | 0 1 2
            x^5 + p*x^3 + q*x^2 + r*x + s      | p q r s     | REAL     | 1 3 5
            """)
    void everyClassHasConditions(String text, String ranges, Region region, String counts) {
        Classification answer = verified(PosedFamily.of(text, ranges, region));
        assertEquals(counts, PosedFamily.counts(answer));
        answer.classes().forEach(each -> assertNotEquals(List.of(), each.where(), each.count() + " has none"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = A - (B + 1)*x + x^2*y; y' = B*x - x^2*y          | A+ B+    | POSITIVE | 0 1   | A^2 + 1 - B > 0
            x' = a/(1 + z^10) - x; y' = x - y; z' = y - z         | a+       | POSITIVE | 0 1   | a^5 - 6250 < 0
            x' = s*(y - x); y' = x*(r - z) - y; z' = x*y - b*z    | s+ r+ b+ | REAL     | 0 1 2 | r < 1
            """)
    void classesGoByStableStates(String text, String ranges, Region region, String counts, String oneIsStable) {
        Classification answer = verified(PosedFamily.of(text, ranges, region).withStability());
        assertEquals(counts, PosedFamily.counts(answer));
        assertEquals(List.of(List.of(oneIsStable)), answer.classes().get(1).where());
    }

    /** The enzyme cycle has one steady state for all its constants and totals, since its Jacobian keeps one sign. */
    @Test
    void aNetworkMayHaveNoWall() {
        String cycle = """
                S + K -> C; a*S*K - b*C
                C -> P + K; c*C
                P + F -> D; d*P*F - f*D
                D -> S + F; g*D
                S = 1; K = 1; F = 1; P = 0; C = 0; D = 0; a = 1; b = 1; c = 1; d = 1; f = 1; g = 1
                """;
        Classification answer = verified(PosedFamily.of(cycle, "a+ b+ c+ d+ f+ g+ S+ K+ F+", Region.REAL));
        assertEquals("1", PosedFamily.counts(answer));
        assertEquals(Optional.of(List.of()), answer.walls());
    }

    /** Each has no value at x = 0, but at a = 7 its division cancels. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs((a - 7)*x)/x",
                "(sqrt((a - 7)*x + 1) - 1)/x",
                "(max(a*x, 7*x) - 7*x)/x",
                "sqrt(x + a - 7)^2/x",
                "sqrt(a*x/7)^3/x",
                "x/(x + abs((a - 7)*x))",
                "((x + a - 6)^7 - 1)/x, y < 100",
                "((x + 1)^7 - a + 6)/x, y < 100",
                "(a - 7 + x^(3/2))/x",
                "(1/((a - 1)/x) + a - 7)/x",
                "(a*x - 7*sqrt(x)^2)/x^2",
                "(a*sqrt(x + 1) - 7*(x + 1)^(1/4)*(x + 1)^(1/4))/x"
            })
    void aDivisionThatCancelsAtOneValueMakesAWall(String quotient) {
        PosedFamily family = PosedFamily.of("x = 0, y = " + quotient, "a", Region.REAL);
        assertEquals(Count.of(1), family.countAt(List.of(Rational.of(7))));
        Classification answer = verified(family);
        assertEquals("0", PosedFamily.counts(answer));
        assertTrue(answer.walls().orElseThrow().contains("a - 7"), answer.toString());
    }

    /** Each has the root (0, 3) at a = 7, which the family as it is written lacks. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(sqrt(x + a)/sqrt(x + 7) - 1)/x + 9",
                "abs(a*sqrt(x))^2/x - 40",
                "x^2/(x*(a + 1)) + x^3/x + x*y + a + 2",
                "x^(3/2)/(a*x + x) + x^2 + x*y + a + 2"
            })
    void aDivisionThatMayCancelUnseenLeavesItIncomplete(String quotient) {
        PosedFamily family = PosedFamily.of("x = 0, y > 0, y^2 = " + quotient, "a", Region.REAL);
        assertEquals(Count.of(1), family.countAt(List.of(Rational.of(7))));
        Classification answer = family.classify(
                each -> false, Allowance.PROBE.of(Budget.standard().repeatable()));
        assertFalse(answer.complete());
        assertTrue(answer.note().contains("cancel"), answer.note());
    }

    /** For a > 5 there is a stable equilibrium in every conservation class. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = a - 5 - (x - y)^2; y' = (x - y)^2 + 5 - a | x(0) = 1; y(0) = 1
            x' = a - 5 - x^2; y' = 0                       | y(0) = 1
            """)
    void stabilityNeedsTheTotalOfEachLaw(String rates, String start) {
        Classification open = PosedFamily.of(rates, "a", Region.REAL)
                .withStability()
                .classify(each -> false, Allowance.PROBE.of(Budget.standard().repeatable()));
        assertFalse(open.complete());
        assertTrue(open.note().contains("has no total"), open.note());
        assertEquals(
                "0 1",
                PosedFamily.counts(verified(
                        PosedFamily.of(rates + "; " + start, "a", Region.REAL).withStability())));
    }

    @Test
    void membersWithNoValueLeaveItIncomplete() {
        Classification answer = PosedFamily.of("x^2 = sqrt(a) - 1", "a", Region.REAL)
                .classify(each -> false, Allowance.PROBE.of(Budget.standard().repeatable()));
        assertFalse(answer.complete());
        assertEquals("0 2", PosedFamily.counts(answer));
        assertTrue(answer.note().contains("there is no count at a = -1"), answer.note());
    }

    @Test
    void stopsWhenTheCallerHasEnough() {
        List<Count> heard = new ArrayList<>();
        Classification answer = PosedFamily.of("x^3 - a*x + b", "a b", Region.REAL)
                .classify(each -> heard.add(each.count()), Budget.standard());
        assertFalse(answer.complete());
        assertEquals(heard, answer.classes().stream().map(CountClass::count).toList());
        assertEquals(1, heard.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^4 + a*x^2 + b*x + c", "exp(x) = a*x^2 + b*x + c"})
    void aSpentBudgetKeepsWhatWasFound(String text) {
        Budget budget = Budget.standard();
        PosedFamily family = PosedFamily.of(text, "a b c", Region.REAL);
        List<Count> heard = new ArrayList<>();
        Classification answer = family.classify(
                each -> {
                    heard.add(each.count());
                    if (heard.size() == 2) {
                        budget.cancel();
                    }
                    return false;
                },
                budget);
        assertFalse(answer.complete());
        assertEquals(
                Set.copyOf(heard),
                answer.classes().stream().map(CountClass::count).collect(Collectors.toSet()));
        answer.classes().forEach(each -> assertEquals(each.count(), family.countAt(each.example())));
    }

    @Test
    void aFamilyPastTheLimitsGoesToTheSearch() {
        Classification answer = PosedFamily.of("x^2001 + a*x^700 + b*x^3 - x + 1", "a b", Region.POSITIVE)
                .classify(each -> false, Allowance.PROBE.of(Budget.standard().repeatable()));
        assertFalse(answer.complete());
        assertTrue(answer.note().contains("past the limits"), answer.note());
        assertTrue(PosedFamily.counts(answer).startsWith("0 2"), PosedFamily.counts(answer));
    }
}
