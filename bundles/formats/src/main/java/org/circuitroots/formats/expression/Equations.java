package org.circuitroots.formats.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Monomial;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.InputException;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.formats.text.Names;

/** Collects the equations of one text, and makes the system. */
public final class Equations {
    private final Source source;
    private final Symbols symbols;
    private final Limits limits;
    private final Map<Monomial, Integer> columns = new LinkedHashMap<>();
    private final List<int[]> places = new ArrayList<>();
    private final List<BigInteger[]> coefficients = new ArrayList<>();

    public Equations(Source source, Symbols symbols, Limits limits) {
        this.source = source;
        this.symbols = symbols;
        this.limits = limits;
    }

    public int size() {
        return places.size();
    }

    public void add(List<Term> polynomial, int offset) {
        int[] place = new int[polynomial.size()];
        List<Rational> row = new ArrayList<>();
        for (int k = 0; k < place.length; k++) {
            Integer known = columns.putIfAbsent(polynomial.get(k).monomial(), columns.size());
            place[k] = known == null ? columns.size() - 1 : known;
            row.add(polynomial.get(k).coefficient());
        }
        places.add(place);
        limits.checkShape(offset, symbols.variables().size(), places.size(), columns.size());
        coefficients.add(clearDenominators(row, offset, limits));
    }

    /** Multiplies an equation by its least common denominator, which is a computed number like any other. */
    public static BigInteger[] clearDenominators(List<Rational> row, int offset, Limits limits) {
        BigInteger common = BigInteger.ONE;
        for (Rational entry : row) {
            if (!entry.isInteger()) {
                common = common.multiply(entry.denominator().divide(Integers.gcd(common, entry.denominator())));
                limits.checkBits(offset, common.bitLength());
            }
        }
        BigInteger[] cleared = new BigInteger[row.size()];
        for (int k = 0; k < cleared.length; k++) {
            cleared[k] = common.bitLength() == 1
                    ? row.get(k).numerator()
                    : row.get(k).numerator().multiply(common.divide(row.get(k).denominator()));
        }
        return cleared;
    }

    /** Takes whether to sort the variables, or to keep them in the order in which they came. */
    public Reading finish(boolean sorted) {
        if (places.isEmpty()) {
            throw InputException.at(
                    source,
                    source.text().length(),
                    source.text().isBlank() ? "the input is empty" : "there is no equation",
                    "Give at least one equation, such as x^2 - 2.");
        }
        List<String> found = symbols.variables();
        List<String> names = new ArrayList<>(found);
        if (sorted) {
            names.sort(Names.NATURAL);
        }
        Map<String, Integer> index = new HashMap<>();
        for (String name : names) {
            index.put(name, index.size());
        }
        IntegerMatrix.Builder exponents = IntegerMatrix.builder(columns.size(), names.size());
        int j = 0;
        for (Monomial monomial : columns.keySet()) {
            for (int k = 0; k < monomial.size(); k++) {
                exponents.set(
                        j, Objects.requireNonNull(index.get(found.get(monomial.variable(k)))), monomial.exponent(k));
            }
            j++;
        }
        IntegerMatrix.Builder matrix = IntegerMatrix.builder(places.size(), columns.size());
        for (int i = 0; i < places.size(); i++) {
            for (int k = 0; k < places.get(i).length; k++) {
                matrix.set(i, places.get(i)[k], coefficients.get(i)[k]);
            }
        }
        List<String> warnings = new ArrayList<>(symbols.warnings(names.size() > places.size()));
        if (sorted && names.size() > places.size()) {
            warnings.addAll(Names.slips(names));
            warnings.addAll(ForeignNumbers.constantsAmong(names));
        }
        return new Reading(
                PolynomialSystem.of(names, exponents.build(), matrix.build()), symbols.usedValues(), warnings);
    }
}
