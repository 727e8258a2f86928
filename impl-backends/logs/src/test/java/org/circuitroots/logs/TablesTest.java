package org.circuitroots.logs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.circuitroots.algebra.number.Exponential;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.junit.jupiter.api.Test;

class TablesTest {
    /**
     * The arguments include both ends and the edges of the tables' cells. The exponential shares no code with the
     * tables.
     */
    @Test
    void theExponentialOfEachEndIsOnItsSide() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1500; trial++) {
            int bits = random.nextInt(50, Tables.MOST_BITS + 1);
            BigInteger whole = trial % 3 == 0
                    ? BigInteger.ONE.shiftLeft(1208).divide(BigInteger.valueOf(256 + trial / 3 % 257))
                    : new BigInteger(1199, random).setBit(1199);
            Enclosure x = Enclosure.of(whole).scale(-1200);
            Enclosure log = Tables.log(x, bits);
            assertTrue(log.width().magnitude() <= 1 - bits, "trial " + trial);
            assertTrue(
                    Exponential.of(log.lowerEnd(), bits + 200, Budget.standard())
                                    .isBelow(x)
                            && x.isBelow(Exponential.of(log.upperEnd(), bits + 200, Budget.standard())),
                    "trial " + trial);
        }
    }
}
