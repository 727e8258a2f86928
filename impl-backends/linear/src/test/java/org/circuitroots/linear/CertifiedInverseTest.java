package org.circuitroots.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.circuitroots.api.Budget;
import org.circuitroots.api.IntegerMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds on I − R·B, against that matrix in exact arithmetic. */
class CertifiedInverseTest {
    private static final Budget BUDGET = Budget.standard();

    /** Random entries, with the last row within 2^-closeness of the first. */
    private static IntegerMatrix matrix(int size, int bits, int closeness, Random random) {
        IntegerMatrix.Builder matrix = IntegerMatrix.builder(size, size + 2);
        for (int j = 0; j < size + 2; j++) {
            BigInteger first = entry(bits, random);
            matrix.set(size - 1, j, first.add(entry(bits - closeness, random)));
            for (int i = 0; i < size - 1; i++) {
                matrix.set(i, j, i == 0 ? first : entry(bits, random));
            }
        }
        return matrix.build();
    }

    private static BigInteger entry(int bits, Random random) {
        return new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits));
    }

    private static void assertBounded(CertifiedInverse inverse) {
        ScaledMatrix scaled = inverse.matrix;
        int size = inverse.rows.length;
        for (int k = 0; k < size; k++) {
            List<BigDecimal> row = new ArrayList<>();
            for (int m = 0; m < size; m++) {
                row.add(new BigDecimal(inverse.rows[k][m])
                        .multiply(new BigDecimal(Math.scalb(1.0, -scaled.rowBits[m]))));
            }
            BigDecimal defect = BigDecimal.ZERO;
            for (int j = 0; j < size; j++) {
                int column = inverse.pivots[j];
                BigDecimal sum = j == k ? BigDecimal.ONE : BigDecimal.ZERO;
                for (int m = 0; m < size; m++) {
                    BigInteger entry = scaled.source.get(m, column).shiftLeft(scaled.columnBits[column]);
                    sum = sum.subtract(row.get(m).multiply(new BigDecimal(entry)));
                }
                defect = defect.add(sum.abs());
            }
            assertTrue(defect.compareTo(new BigDecimal(inverse.defects[k])) <= 0, "row " + k + " has " + defect);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 9, 31, 32, 33, 38, 67})
    void boundsTheDefectAtEverySizeOfRunAndPanel(int size) {
        CertifiedInverse inverse = CertifiedInverse.of(matrix(size, 90, 0, new Random(size)), BUDGET);
        assertNotNull(inverse);
        assertBounded(inverse);
    }

    @Test
    void boundsTheDefectOrRefusesAsTwoRowsMeet() {
        Random random = new Random(7);
        int byProduct = 0;
        for (int closeness = 10; closeness <= 60; closeness++) {
            List<String> activities = new ArrayList<>();
            Budget budget = BUDGET.withProgress((activity, done, total) -> activities.add(activity));
            CertifiedInverse inverse = CertifiedInverse.of(matrix(20, 90, closeness, random), budget);
            if (closeness <= 25) {
                assertNotNull(inverse);
            } else if (closeness >= 53) {
                assertNull(inverse);
            }
            if (inverse != null) {
                assertBounded(inverse);
                byProduct += activities.contains("certifying the inverse") ? 1 : 0;
            }
        }
        assertTrue(byProduct > 0, "the product proves some that the factors cannot");
    }

    @Test
    void takesTheLeftmostOfEqualPivotsAfterAnExchange() {
        IntegerMatrix.Builder matrix = IntegerMatrix.builder(2, 3);
        matrix.set(0, 2, 1);
        matrix.set(1, 0, 1);
        matrix.set(1, 1, 1);
        assertEquals(List.of(1), CertifiedInverse.of(matrix.build(), BUDGET).freeColumns());
    }
}
