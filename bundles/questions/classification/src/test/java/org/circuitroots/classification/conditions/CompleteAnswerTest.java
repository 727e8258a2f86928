package org.circuitroots.classification.conditions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.PosedFamily;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.ClassTable.Row;
import org.circuitroots.classification.question.WallFunction;
import org.junit.jupiter.api.Test;

/** Tables that are false, and examples that lie on a wall, for the family x² = a. */
class CompleteAnswerTest {
    private static final ClassQuestion QUESTION =
            PosedFamily.of("x^2 = a", "a", Region.REAL).question();

    private record Threshold(Rational at) implements WallFunction {
        @Override
        public String text() {
            return "a - " + at;
        }

        @Override
        public Sign signAt(List<Rational> point, Budget budget) {
            return Sign.of(point.get(0).compareTo(at));
        }
    }

    private static ClassTable table(Rational wall, int below, int above) {
        return new ClassTable(
                List.of(new Threshold(wall)),
                Set.of(
                        new Row(List.of(Sign.NEGATIVE), Count.of(below)),
                        new Row(List.of(Sign.POSITIVE), Count.of(above))),
                "");
    }

    private static Classification answer(ClassTable table, long... examples) {
        List<CountClass> found = new ArrayList<>();
        for (long example : examples) {
            List<Rational> point = List.of(Rational.of(example));
            Counts counts = QUESTION.members().count(point, Budget.standard());
            found.add(new CountClass(counts.real(), point, counts, List.of()));
        }
        return CompleteAnswer.of(QUESTION, table, found, Budget.standard());
    }

    /** In tests the examiner throws. */
    private static void checkRefuted(ClassTable table, long... examples) {
        String message = assertThrows(AssertionError.class, () -> answer(table, examples))
                .getMessage();
        assertTrue(message.contains("the examiner refuted"), message);
    }

    @Test
    void aWallThatIsSlightlyOutIsRefuted() {
        checkRefuted(table(Rational.of(1, 1000), 0, 2), -1, 1);
    }

    @Test
    void aMissingClassIsRefuted() {
        checkRefuted(table(Rational.ZERO, 2, 2), 1);
    }

    @Test
    void aCountWithNoExampleLeavesItOpen() {
        assertThrows(UndeterminedException.class, () -> answer(table(Rational.ZERO, 0, 2), 1));
    }

    @Test
    void aCountThatHoldsOnlyOnAWallIsDropped() {
        assertEquals("0 2", PosedFamily.counts(answer(table(Rational.ZERO, 0, 2), -1, 0, 1)));
    }
}
