package org.circuitroots.lacunary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sparse polynomials whose roots are multiple or shared. */
class MultipleRootsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   (x^5001 + x - 1)^2                                                     | REAL     | 1
   x^10002 - 4, (x^5001 - 2)*(x + 1)                                      | REAL     | 1
   """)
    void areCounted(String text, Region region, int count) {
        assertEquals(
                Count.of(count),
                Product.COUNTER
                        .count(Product.PLAIN.read(text), Set.of(region), Budget.standard())
                        .get(region));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   (x^3001 + x - 1)^3*(x^4000 - 3)                                        | REAL     | 3
   """)
    void aTripleRootIsCounted(String text, Region region, int count) {
        areCounted(text, region, count);
    }

    @Test
    void aMultipleRootOfHighDegreeIsListedAsDegenerate() {
        assertEquals(
                List.of(Root.Degeneracy.DEGENERATE, Root.Degeneracy.SIMPLE),
                Product.roots(Product.SOLVER.solve(
                                Product.PLAIN.read("(x^3001 + x - 1)^2*(x^4000 - 3)"),
                                Region.POSITIVE,
                                10,
                                Budget.standard()))
                        .stream()
                        .map(Root::degeneracy)
                        .toList());
    }
}
