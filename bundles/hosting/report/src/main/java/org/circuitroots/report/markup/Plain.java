package org.circuitroots.report.markup;

import java.util.List;
import java.util.Set;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Printer;

/** Writes numbers for people: as plain decimals where those are short. */
public final class Plain {
    private Plain() {}

    /**
     * Keeps every digit. A plain decimal is used where it needs few leading zeros, and no trailing zero that is not a
     * proved digit.
     */
    public static String exactly(Decimal value) {
        return isModerate(value, value.precision()) ? value.toBigDecimal().toPlainString() : value.toString();
    }

    /** Writes a number of any length as the plain format reads it: as a decimal if it is one, or else as a fraction. */
    public static String exactly(Rational value) {
        String brief = Printer.of(value);
        return brief.equals("...") ? value.toString() : brief;
    }

    /** Rounds to so many digits, and drops the zeros at the end. */
    public static String rounded(Decimal value, int digits) {
        Decimal near = value.round(digits);
        return isModerate(near, 7)
                ? near.toBigDecimal().stripTrailingZeros().toPlainString()
                : near.toString().replaceFirst("\\.0*e", "e").replaceFirst("(\\.\\d*[1-9])0+e", "$1e");
    }

    /** Rounds ascending numbers to four digits, or to as many more as tell them apart. */
    public static List<String> apart(List<Decimal> values) {
        int most = values.stream().mapToInt(Decimal::precision).max().orElse(0);
        for (int digits = 4; ; digits++) {
            int precision = digits;
            List<String> labels =
                    values.stream().map(value -> rounded(value, precision)).toList();
            if (digits >= Math.min(most, 12) || Set.copyOf(labels).size() == labels.size()) {
                return labels;
            }
        }
    }

    private static boolean isModerate(Decimal value, int digitsBeforePoint) {
        return value.exponent().bitLength() < 5
                && value.exponent().intValue() >= -5
                && value.exponent().intValue() < digitsBeforePoint;
    }
}
