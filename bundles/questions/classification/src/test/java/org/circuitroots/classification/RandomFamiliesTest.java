package org.circuitroots.classification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Region;
import org.circuitroots.fixtures.Trials;
import org.junit.jupiter.api.Test;

/** Random families, each held to the counts of its members. {@code -Dclasses.seed=N} draws others. */
class RandomFamiliesTest {
    private static final int FAMILIES = Trials.of(4, 25);
    private static final int DRAWS = 12;
    private static final List<String> RANGES = List.of("%s", "%s", "%s+", "%s=-1:2", "%s=-inf:1/2");

    private final Random random = new Random(Long.getLong("classes.seed", 1));

    private int small() {
        return random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String coefficient() {
        return any(List.of("(%d)", "(%d)", "(%d*a)", "(%d*b)", "(a + %d)", "(b + %d*a)", "(a*b + %d)"))
                .formatted(small());
    }

    private String sum(String... monomials) {
        return Arrays.stream(monomials).map(each -> coefficient() + "*" + each).collect(Collectors.joining(" + "));
    }

    private void check(Supplier<String> texts) {
        for (int k = 0; k < FAMILIES; k++) {
            String ranges = any(RANGES).formatted("a") + " " + any(RANGES).formatted("b");
            PosedFamily family = PosedFamily.of(texts.get(), ranges, any(List.of(Region.values())));
            assertTrue(family.verify(family.classify(), random, DRAWS) >= DRAWS / 2, family.toString());
        }
    }

    @Test
    void aLeadingCoefficientVanishes() {
        check(() -> "(a + %d*b)*x^%d + %s".formatted(small(), random.nextInt(3, 5), sum("x^2", "x", "1")));
    }

    /** As a nears a whole number, y or x grows without bound, though no leading term of either equation vanishes. */
    @Test
    void aRootLeavesThroughInfinity() {
        check(() -> "x*y = b + %d, (a + %d)*x + x*y^2 = %s".formatted(small(), small(), sum("y", "1")));
    }

    @Test
    void twoCurvesMeet() {
        check(() -> "x^2 + %d*y^2 = a + %d*x, b + %s".formatted(small(), small(), sum(any(List.of("x*y", "x")), "y")));
    }

    @Test
    void quotientsAndConditions() {
        check(() -> "(%s)/(x + a) = b + %d*x, x %s %s"
                .formatted(sum("x", "1"), small(), any(List.of("<", ">=", "!=")), coefficient()));
    }

    @Test
    void factorsShareRoots() {
        check(() -> "(x - a)^2*(x*y - b)*(%s), y*(y + %d*x) = 0".formatted(sum("x", "y", "1"), small()));
    }

    @Test
    void stableStates() {
        for (int k = 0; k < FAMILIES; k++) {
            String text = "x' = a + %d*x^2 + %s; y' = b*x + %d*y + %d".formatted(small(), sum("y"), small(), small());
            PosedFamily family =
                    PosedFamily.of(text, "a b", any(List.of(Region.values()))).withStability();
            assertTrue(family.verify(family.classify(), random, DRAWS) >= DRAWS / 2, family.toString());
        }
    }

    /** The count is 3 only between two parabolas that are 2·10⁻ⁿ apart, and no drawn point lies there. */
    @Test
    void aClassIsConfinedToASliver() {
        for (int k = 0; k < FAMILIES; k++) {
            String text =
                    "(x - 5)*(x^2 + (b - a^2 - %d*a)^2 - 10^(-%d))".formatted(small(), 2 * random.nextInt(10, 40));
            PosedFamily family = PosedFamily.of(text, "a b", Region.REAL);
            Classification answer = family.classify();
            assertEquals("1 3", PosedFamily.counts(answer));
            family.verify(answer, random, DRAWS);
        }
    }
}
