package org.circuitroots.classification.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.circuitroots.api.Region;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search on families whose classes are known from their theory. */
class ClassSearchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^6 + a*x^5 + b*x^4 + c*x^3 + d*x^2 + f*x + g | a b c d f g | REAL     | 0 2 4 6
            x^5 - 5*x^4 + a*x^3 - b*x^2 + c*x - 0.9504    | a b c       | POSITIVE | 1 3 5
            """)
    void findsEveryClass(String text, String ranges, Region region, String counts) {
        assertEquals(counts, Hunts.counts(Hunts.until(Hunts.question(text, ranges, region, false), counts, 20)));
    }
}
