package org.circuitroots.classification.circuits;

import static org.circuitroots.api.Region.NONZERO;
import static org.circuitroots.api.Region.POSITIVE;
import static org.circuitroots.api.Region.REAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.PosedFamily;
import org.circuitroots.classification.conditions.ClassConditions;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitWallsTest {
    private static List<Rational> point(String values) {
        return Arrays.stream(values.split(" ")).map(PosedFamily::number).toList();
    }

    @Test
    void writesTheWallOfATrinomialWithoutExpandingIt() {
        ProvedFamily family = ProvedFamily.of("x^1001 - a*x + b", "a b", REAL);
        assertEquals(List.of("(a/1001)^1001 - (b/1000)^1000", "a", "b"), family.walls());
        for (ClassTable.Row row : family.table().rows()) {
            assertEquals(Count.of(row.signs().get(0) == Sign.POSITIVE ? 3 : 1), row.count());
        }
        // At x = 1 the polynomial is 1 − a + b, and its derivative is 1001 − a.
        assertEquals(Sign.ZERO, family.signsAt(point("1001 1000")).get(0));
        assertEquals(List.of(Count.of(3)), family.countsAt(point("1001 999.999999999999999999999")));
        assertEquals(List.of(Count.of(1)), family.countsAt(point("1001 1000.00000000000000000001")));
        assertEquals(Sign.POSITIVE, family.signsAt(point("1 0")).get(0));
        assertEquals(Sign.ZERO, family.signsAt(point("0 0")).get(0));
    }

    @Test
    void agreesWithTheDiscriminantOfTheCubic() {
        WallFunction wall =
                ProvedFamily.of("x^3 - a*x + b", "a b", REAL).table().walls().get(0);
        for (int a = -12; a <= 12; a++) {
            for (int b = -16; b <= 16; b++) {
                assertEquals(Sign.of(4 * a * a * a - 27 * b * b), wall.signAt(point(a + " " + b), Budget.standard()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^1001 - a*x + b                  | a b                         | POSITIVE | 0 1 2
            x^1000000 - a*x^3 + b             | a b                         | REAL     | 0 2
            a*x^1000 + b*x^500 + c            | a b c                       | REAL     | 0 2 4
            x^1003 - a*x^3 + b*x^2            | a b                         | REAL     | 2 4
            x^1003 - a*x^3 + b*x^2            | a b                         | NONZERO  | 1 3
            x^1001 - (a + 1)*x + a*b          | a b                         | REAL     | 1 3
            x^1001 - (a^2 - 2)*x + 0.5        | a                           | REAL     | 1 3
            x^1001/(a - 1) - x/b + 1/x        | a b                         | REAL     | 0 2 4
            x^1000 - x + a/x                  | a                           | REAL     | 1 3
            x^100.5 - a*x + b                 | a b                         | REAL     | 0 1 2
            x^1001 - a*x + b, x > 0           | a b                         | REAL     | 0 1 2
            x' = x^1001 - a*x + b             | a b                         | REAL     | 1 3
            x^1001 - a*x + b, y = x - 1       | a b                         | POSITIVE | 0 1 2
            x^1000*y = a, x*y^3 = b           | a b                         | REAL     | 1
            x^1000 + y^1000 = a, x*y = b      | a b                         | REAL     | 0 4
            x^1001 = a, x^1000 = b            | a b                         | REAL     | 0
            x^1000 + y^1000 + 1 - a*x*y       | a                           | REAL     | 0 infinite
            x^1000 + y^1000 - a*x*y^999       | a                           | REAL     | 1 infinite
            x^1001 - a*x + b                  | a=0.999:1.001 b=0.999:1.001 | REAL     | 1
            x^1001 - a*x + b                  | a=0.999:1.001 b=0.99:1.001  | REAL     | 1 3
            x^(10^30) - a*x + b               | a=0.999:1.001 b=0.999:1.001 | REAL     | 0 2
            x^1001 - (a^2 + b^2)*x + 1        | a=0:0.7 b=0:0.7             | REAL     | 1
            x^1001 - (a^2 + b^2)*x + 1        | a=0:0.72 b=0:0.72           | REAL     | 1 3
            """)
    void findsEveryClass(String text, String ranges, Region region, String counts) {
        ProvedFamily family = ProvedFamily.of(text, ranges, region);
        assertEquals(counts, family.counts());
        family.classes().forEach(each -> assertTrue(FoundClasses.length(each.example()) <= 12, each.toString()));
        family.probe(new Random(1), 3);
    }

    @Test
    void leavesOutWallsThatMissTheRangesThoughTheyMeetACorner() {
        ProvedFamily family = ProvedFamily.of("x^1001 - a*x + b", "a=0:1001 b=1000:inf", POSITIVE);
        assertEquals("0", family.counts());
        assertEquals(List.of(), family.walls());
    }

    @Test
    void keepsWallsThatVanishWithoutChangingSign() {
        // The root x = 1 is double at a = 1000, and simple at every other value.
        ProvedFamily touching = ProvedFamily.of("x^1001 - (a + 1)*x + a", "a+", REAL);
        assertEquals("3", touching.counts());
        assertEquals(List.of(Sign.ZERO), touching.signsAt(point("1000")));
        assertEquals(
                List.of("a^2 + b^2"),
                ProvedFamily.of("x^1000 - a^2 - b^2", "a b", NONZERO).walls());
    }

    @Test
    void excludesACountAlongARay() {
        // The equation of an annuity always has the root 1. Its count depends only on M/P, and is 1 at 1/360.
        String annuity = "P*x^361 - (P + M)*x^360 + M";
        assertEquals("2", ProvedFamily.of(annuity, "P+ M+", POSITIVE).counts());
        ProvedFamily family = ProvedFamily.of(annuity, "P M", POSITIVE);
        assertEquals("1 2", family.counts());
        assertEquals(Sign.ZERO, family.signsAt(point("360 1")).get(0));
        family.probe(new Random(1), 10);
    }

    @Test
    void findsClassesThatAreThinOrFarAway() {
        // The wall is at a = 1 + (1 + log N)/N, nearly, which is 1 + 7.008e-29.
        assertEquals(
                "0 2",
                ProvedFamily.of("x^(10^30) - a*x + 1", "a=0:1.0000000000000000000000000000701", REAL)
                        .counts());
        assertEquals(
                "0",
                ProvedFamily.of("x^(10^30) - a*x + 1", "a=0:1.00000000000000000000000000007", REAL)
                        .counts());
        // The wall is at a = 1000^1000·(3/1001)^1001, which is 1.46e474.
        assertEquals(
                List.of(Rational.of(10).pow(475)),
                ProvedFamily.of("a*x^1001 - 3*x + 1", "a+", REAL)
                        .classes()
                        .get(0)
                        .example());
    }

    @Test
    void sortsTheCriticalValuesOfThePapersFamily() throws IOException {
        // The paper gives 2, 6, 2 and 0 roots, with walls near 1/20730.5, 1/14391.5 and 1/13058.5. Two pairs of roots
        // appear together at the first, so 4 is no class.
        String text = Files.readString(Product.EXAMPLES.resolve("paper-5x5.txt"));
        ProvedFamily family = ProvedFamily.of(text, "c+", POSITIVE);
        assertEquals("0 2 6", family.counts());
        assertEquals(Optional.empty(), ClassConditions.walls(family.table()));
        assertEquals(List.of(), ClassConditions.of(family.table(), Count.of(6)));
        assertEquals("6", ProvedFamily.of(text, "c=1/20730:1/14392", POSITIVE).counts());
        assertEquals("2 6", ProvedFamily.of(text, "c=0:1/20730", POSITIVE).counts());
        assertEquals("0 2", ProvedFamily.of(text, "c=1/14391:inf", POSITIVE).counts());
    }

    @Test
    void boundsTheClassesWhereTheCutsMove() {
        ProvedFamily family = ProvedFamily.of("x^(10^30)*y - a*x + 1, y^1000*x^3 + b*x - 2", "a b", REAL);
        assertEquals("0 2 4", family.counts());
        family.probe(new Random(1), 10);
    }

    @Test
    void handsOverATableThatLacksOnlyAnExample() {
        ClassQuestion question =
                PosedFamily.of("a*x^1000000 - 3*x + 1", "a+", REAL).question();
        Budget budget = Budget.standard();
        List<ClassTable> bounds = new ArrayList<>();
        assertThrows(
                UndeterminedException.class,
                () -> CircuitWalls.prove(
                        question, new FoundClasses(question, any -> false, budget), bounds::add, budget));
        assertEquals(Set.of(Count.of(0), Count.of(2)), bounds.get(0).counts());
    }

    @Test
    void givesUpOnAClassWhoseExamplesAreTooLongToWrite() {
        UndeterminedException failure =
                assertThrows(UndeterminedException.class, () -> ProvedFamily.of("a*x^(10^30) - 3*x + 1", "a+", REAL));
        assertEquals("the count 0 could be neither found nor excluded", failure.reason());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^1001 + x^2 - a*x + 1",
                "x^a - 2*x + 1",
                "exp(x) - a*x + 1",
                "x^1001 - sqrt(a)*x + 1",
                "x^1001 - a*x + 1, x < 1",
                "x^1001 - a*x + 1, a > 1",
                "(x + 1)^(10^30) - a",
                "x^3 - x + (a + 1)^(10^30)"
            })
    void declinesOtherFamilies(String text) {
        assertEquals(
                Optional.empty(),
                ProvedFamily.tried(text, PosedFamily.of(text, "a", REAL).question()));
    }

    @Test
    void declinesStability() {
        ClassQuestion stable = PosedFamily.of("x' = x^1001 - a*x + 1", "a", REAL)
                .withStability()
                .question();
        assertEquals(Optional.empty(), ProvedFamily.tried("", stable));
    }
}
