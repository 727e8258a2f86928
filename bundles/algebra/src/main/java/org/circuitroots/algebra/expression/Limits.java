package org.circuitroots.algebra.expression;

import org.circuitroots.api.InputException;
import org.circuitroots.api.Source;

/** The limits on one system. Each is checked before the memory or the time is spent. */
public final class Limits {
    public static final int VARIABLES = 5000;
    static final int EQUATIONS = 5000;
    static final int ENTRIES = 30_000_000;
    public static final int NESTING = 500;
    static final int PRODUCTS = 10_000_000;
    static final int NUMBER_BITS = 1 << 24;
    /** The digits of the largest number, and one more. */
    public static final int NUMBER_DIGITS = 5_050_446;

    private final Source source;
    private double products;

    public Limits(Source source) {
        this.source = source;
        if (source.text().length() > Source.MAX_LENGTH) {
            throw past(0, "256 MB for one system's text");
        }
    }

    public InputException past(int offset, String limit) {
        return InputException.at(source, offset, "this is past the limit of " + limit, "");
    }

    public void checkShape(int offset, long variables, long equations, long monomials) {
        if (variables > VARIABLES) {
            throw past(offset, "5,000 variables");
        }
        if (equations > EQUATIONS) {
            throw past(offset, "5,000 equations");
        }
        if (monomials * Math.max(variables, equations) > ENTRIES) {
            throw past(offset, "30,000,000 entries in the exponent or coefficient matrix");
        }
    }

    public void checkNesting(int offset, int depth) {
        if (depth > NESTING) {
            throw past(offset, "500 levels of nested brackets or powers");
        }
    }

    public void checkBits(int offset, double bits) {
        if (bits > NUMBER_BITS) {
            throw past(offset, "2^24 bits for one number or exponent");
        }
    }

    boolean allowsProducts(double count) {
        return products + count <= PRODUCTS;
    }

    /** Returns an error at a place in the text. */
    public InputException error(int offset, String problem, String remedy) {
        return InputException.at(source, offset, problem, remedy);
    }

    /** Refuses work that is sure to pass the limit on term products. */
    public void checkProducts(int offset, double count) {
        if (!allowsProducts(count)) {
            throw past(offset, "10,000,000 term products in one system's expansion");
        }
    }

    public void spendProducts(int offset, double count) {
        checkProducts(offset, count);
        products += count;
    }
}
