package org.circuitroots.algebra.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.circuitroots.api.Rational;

/**
 * Writes polynomials for people, in the text's own variables.
 *
 * @param variables the text's variables, by number
 * @param roots what each added number stands for
 */
record Labels(List<String> variables, List<Naming.Root> roots) {
    private static final int MOST_CHARACTERS = 72;

    /** Clips what is long, as befits the name of a variable. */
    String of(List<Term> polynomial) {
        return of(polynomial, MOST_CHARACTERS);
    }

    String of(List<Term> polynomial, int most) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < polynomial.size() && text.length() <= most; k++) {
            Term term = polynomial.get(k);
            text.append(term.coefficient().signum() < 0 ? (k == 0 ? "-" : " - ") : k == 0 ? "" : " + ");
            List<String> factors = new ArrayList<>();
            if (term.monomial().size() == 0 || !term.coefficient().abs().equals(Rational.ONE)) {
                factors.add(number(term.coefficient().abs()));
            }
            for (int i = 0; i < term.monomial().size(); i++) {
                int number = term.monomial().variable(i);
                Naming.Root root = number < Naming.FIRST ? null : roots.get(number - Naming.FIRST);
                factors.add(power(
                        root == null ? variables.get(number) : root.of().label,
                        Rational.of(term.monomial().exponent(i), root == null ? BigInteger.ONE : root.degree())));
            }
            text.append(String.join("*", factors));
        }
        return polynomial.isEmpty()
                ? "0"
                : text.length() <= most ? text.toString() : text.substring(0, most - 3) + "...";
    }

    /** Writes a label as a factor, to a power. */
    static String power(String label, Rational exponent) {
        String base = label.matches("[^ *^/-]*|abs\\([^()]*\\)") ? label : "(" + label + ")";
        String power = number(exponent);
        return exponent.equals(Rational.ONE) ? base : base + "^" + (power.contains("/") ? "(" + power + ")" : power);
    }

    /** Gives a decimal if one is exact, since that is how it was most likely written. */
    private static String number(Rational value) {
        if (value.bitLength() > 200) {
            return "...";
        }
        boolean decimal = BigInteger.TEN.pow(60).mod(value.denominator()).signum() == 0;
        return decimal
                ? new BigDecimal(value.numerator())
                        .divide(new BigDecimal(value.denominator()))
                        .toPlainString()
                : value.toString();
    }
}
