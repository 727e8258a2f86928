package org.circuitroots.pipeline.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;

class BlocksTest {
    private static List<List<PolynomialSystem>> offers(PolynomialSystem system) {
        List<List<PolynomialSystem>> offers = new ArrayList<>();
        Blocks.search(system, blocks -> {
            offers.add(blocks);
            return null;
        });
        return offers;
    }

    @Test
    void binomialsAreOfferedAsBlocksOfTheirOwn() {
        List<PolynomialSystem> first = offers(Product.PLAIN.read("y^7 - 3*y^2 + 1, x*y^5 - 2, z^3*y - 5"))
                .get(0);
        assertEquals(
                List.of(3, 2, 2),
                first.stream().map(PolynomialSystem::monomialCount).toList());
    }

    @Property(seed = "1", tries = 100)
    void everySplittingKeepsEveryTerm(@ForAll long seed) {
        PolynomialSystem system = Product.random(new Random(seed), 3, 3, 6, -1);
        for (List<PolynomialSystem> blocks : offers(system)) {
            assertEquals(
                    Subsystems.termCount(system),
                    blocks.stream().mapToLong(Subsystems::termCount).sum(),
                    system::toString);
        }
    }
}
