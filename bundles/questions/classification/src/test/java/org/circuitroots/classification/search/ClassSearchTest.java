package org.circuitroots.classification.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.classification.PosedFamily;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.spi.family.Family;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search on families whose classes are known from their theory. A semicolon stands for a new line. */
class ClassSearchTest {
    private static ClassQuestion question(String text, String ranges, Region region) {
        return PosedFamily.of(text.replace(';', '\n'), ranges, region).question();
    }

    private static void assertFinds(String counts, ClassQuestion question, int seconds) {
        List<CountClass> classes = Hunts.until(question, counts, seconds);
        assertEquals(counts, Hunts.counts(classes));
        for (CountClass each : classes) {
            assertTrue(question.contains(each.example()));
            assertEquals(each.count(), question.classOf(question.members().count(each.example(), Budget.standard())));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^6 + a*x^5 + b*x^4 + c*x^3 + d*x^2 + f*x + g | a b c d f g | REAL     | 0 2 4 6
            x^5 - 5*x^4 + a*x^3 - b*x^2 + c*x - 0.9504    | a b c       | POSITIVE | 1 3 5
            x^1001 - a*x + b                              | a b         | REAL     | 1 3
            x^2 + (a - 1.234)^2 + (b - 5.678)^2 = 1e-6    | a b         | REAL     | 0 2
            x^2 + y^2 = 1; y = a*x + b; x + y > 1.4       | a b         | REAL     | 0 1 2
            exp(x) = a*x^2 + b*x + c                      | a b c       | REAL     | 0 1 2 3
            a + b*x^n/(1 + x^n) = x                       | a+ b+ n=1:9 | POSITIVE | 1 3
            x^2 + y^2 = a                                 | a           | REAL     | 0 infinite
            x^3 - a*x + b           | a=-1e30:1e30 b=1e20:1e40                        | REAL | 1 3
            x^2 + a*x + 1           | a=1.99999999999999999999:2.00000000000000000001 | REAL | 0 2
            x^2 = a + 2e400         | a=-1e401:-1e400                                 | REAL | 0 2
            """)
    void findsEveryClass(String text, String ranges, Region region, String counts) {
        assertFinds(counts, question(text, ranges, region), 20);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^6 + a*y^3 - y; y^6 + b*x^3 - x                            | a+ b+     | POSITIVE | 1 3 5
            x^7 - 7*x^6 + a*x^5 - b*x^4 + c*x^3 - d*x^2 + f*x - 0.9     | a b c d f | POSITIVE | 1 3 5 7
            x^2 = (a - 1.234)^2 + (b - 5.678)^2 - 1e-6                  | a b       | REAL     | 0 2
            a^(a^x) = x                                                 | a+        | POSITIVE | 0 1 2 3
            x^2 + 1e50 = a                                              | a+        | REAL     | 0 2
            """)
    void findsThinClasses(String text, String ranges, Region region, String counts) {
        assertFinds(counts, question(text, ranges, region), 60);
    }

    /** The camera sees a circle of positions where its angles are those of the triangle, and fits are drawn there. */
    @Tag("long")
    @Test
    void isNotHeldByAMemberWithACurveOfRoots() {
        String text = "y^2 + z^2 - 2*p*y*z = 16; x^2 + z^2 - 2*q*x*z = 25; x^2 + y^2 - 2*r*x*y = 36";
        assertFinds("0 1 2 3 4", question(text, "p=-1:1 q=-1:1 r=-1:1", Region.POSITIVE), 60);
    }

    @Test
    void findsBothSidesOfAHopfPoint() {
        assertFinds(
                "0 1",
                PosedFamily.of("x' = a - (b + 1)*x + x^2*y\ny' = b*x - x^2*y", "a+ b+", Region.POSITIVE)
                        .withStability()
                        .question(),
                20);
    }

    @Test
    void findsBistabilityWithConservationLaws() {
        assertFinds("1 2", phosphorylation(2), 20);
    }

    @Tag("long")
    @Test
    void findsThreeStableStatesWithThreeSites() {
        assertFinds("1 2 3", phosphorylation(3), 120);
    }

    /** Returns the distributive cycle with some sites, with every rate constant and total free. */
    private static ClassQuestion phosphorylation(int sites) {
        String site = """
                s# + K -> y#; a#*s#*K
                y# -> s# + K; b#*y#
                y# -> s@ + K; c#*y#
                s@ + F -> z#; d#*s@*F
                z# -> s@ + F; g#*z#
                z# -> s# + F; h#*z#
                y# = 0; z# = 0; s@ = 0; a# = 1; b# = 1; c# = 1; d# = 1; g# = 1; h# = 1
                """;
        StringBuilder text = new StringBuilder();
        StringBuilder ranges = new StringBuilder();
        for (int k = 0; k < sites; k++) {
            text.append(site.replace("#", "" + k).replace("@", "" + (k + 1)));
            ranges.append("a#+ b#+ c#+ d#+ g#+ h#+ ".replace("#", "" + k));
        }
        return PosedFamily.of(
                        text + "s0 = St; K = Kt; F = Pt; St = 1; Kt = 1; Pt = 1",
                        ranges + "Kt+ Pt+ St+",
                        Region.POSITIVE)
                .withStability()
                .question();
    }

    /** Each has other counts at the shortest values, which are the ones that the search likes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 + (a - b)^2           | a b | REAL     | 0
            (x - a)*(x - b)*(x - 1)   | a b | REAL     | 3
            (a - 1)*x^2 + x           | a   | REAL     | 2
            (a - 1)*(a - 2)*(x - 1)   | a   | REAL     | 1
            """)
    void takesNoClassFromAWall(String text, String ranges, Region region, String counts) {
        ClassQuestion question = question(text, ranges, region);
        FoundClasses found = new FoundClasses(question, each -> false, Budget.standard());
        ClassSearch.search(question, found, 300_000, Budget.standard().repeatable());
        assertEquals(counts, Hunts.counts(found.list()));
    }

    @Test
    void givesShortExamplesOnTheRightSideOfTheWall() {
        for (CountClass each : Hunts.until(question("x^3 - a*x + b", "a b", Region.REAL), "1 3", 20)) {
            Rational discriminant = Rational.of(4)
                    .multiply(each.example().get(0).pow(3))
                    .subtract(Rational.of(27).multiply(each.example().get(1).pow(2)));
            assertEquals(each.count().equals(Count.of(3)) ? 1 : -1, discriminant.signum());
            assertTrue(FoundClasses.length(each.example()) <= 5, each.example().toString());
        }
    }

    @Test
    void isRepeatable() {
        ClassQuestion question = question("x^4 + a*x^2 + b*x + c", "a b c", Region.REAL);
        assertEquals(Hunts.until(question, "0 2 4", 20), Hunts.until(question, "0 2 4", 20));
    }

    @Test
    void searchesAFamilyThatIsNotSymbolic() {
        ClassQuestion stated = question("(x - a)*(x - 1.01*a - 0.01) = 0; x > 3", "a", Region.REAL);
        Family opaque =
                new Family(List.of("a"), Optional.empty(), stated.family().members());
        assertFinds("0 1 2", new ClassQuestion(opaque, stated.ranges(), Region.REAL, stated.counter()), 20);
    }

    @Test
    void returnsAtOnceFromASpentBudget() {
        ClassQuestion question = question("x^2 = a", "a", Region.REAL);
        Budget budget = Budget.standard();
        budget.cancel();
        FoundClasses found = new FoundClasses(question, each -> true, budget);
        ClassSearch.hunt(question, found, budget);
        assertFalse(found.isStopped());
    }
}
