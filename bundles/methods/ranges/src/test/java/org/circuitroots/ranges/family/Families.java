package org.circuitroots.ranges.family;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Region;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.fixtures.Product;
import org.circuitroots.spi.family.Parametric;
import org.circuitroots.spi.method.Subproblems;

/** Families in one parameter c, between 0.1 and 10. */
final class Families {
    static final List<Enclosure> RANGES = List.of(Enclosure.of(0.1, 10));

    private Families() {}

    static Parametric read(String text, Region region) {
        return Parametric.of(
                Problems.stated(Product.PLAIN.read(text)),
                Map.of("c", RANGES.get(0)),
                Set.of(region),
                false,
                Product.COUNTER,
                Budget.standard());
    }

    static Subproblems subproblems() {
        return new Subproblems(Product.COUNTER, null, 0, Budget.standard(), null);
    }
}
