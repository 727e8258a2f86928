package org.circuitroots.dense.groebner;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.UndeterminedException;

/**
 * The polynomials modulo an ideal with finitely many roots: a vector space whose basis is the monomials that no leading
 * term divides.
 */
final class Quotient {
    private final GroebnerBasis basis;
    private final Budget budget;
    private final List<List<Integer>> standard;
    private final Map<List<Integer>, QuotientElement> residues = new HashMap<>();

    private Quotient(GroebnerBasis basis, Budget budget) {
        this.basis = basis;
        this.budget = budget;
        Set<List<Integer>> found = new TreeSet<>(GroebnerBasis.ORDER);
        Set<List<Integer>> border = new TreeSet<>(GroebnerBasis.ORDER);
        Deque<List<Integer>> pending = new ArrayDeque<>(List.of(Collections.nCopies(basis.variables(), 0)));
        while (!pending.isEmpty()) {
            List<Integer> monomial = pending.pop();
            if (isReducible(monomial)) {
                border.add(monomial);
            } else if (found.add(monomial)) {
                if (found.size() > DenseMethod.MOST_ROOTS) {
                    throw new UndeterminedException("it has more than " + DenseMethod.MOST_ROOTS
                            + " complex roots, which is past the dense method's limit");
                }
                for (int v = 0; v < basis.variables(); v++) {
                    pending.push(shifted(monomial, v, 1));
                }
            }
        }
        standard = List.copyOf(found);
        for (int k = 0; k < size(); k++) {
            residues.put(standard.get(k), QuotientElement.unit(size(), k));
        }
        // In ascending order, each needs only residues that are already known, so the recursion stays shallow.
        border.forEach(this::residue);
    }

    /**
     * Returns the quotient, or nothing if the ideal has infinitely many roots: some variable has no power among the
     * leading terms.
     */
    static Optional<Quotient> of(GroebnerBasis basis, Budget budget) {
        boolean finite = IntStream.range(0, basis.variables())
                .allMatch(v -> basis.polynomials().stream()
                        .map(NavigableMap::lastKey)
                        .anyMatch(lead -> IntStream.range(0, lead.size()).allMatch(w -> w == v || lead.get(w) == 0)));
        return finite ? Optional.of(new Quotient(basis, budget)) : Optional.empty();
    }

    /** Returns the dimension, which is the number of complex roots with multiplicity. The first basis element is 1. */
    int size() {
        return standard.size();
    }

    int variables() {
        return basis.variables();
    }

    /** Returns a variable times a basis element. */
    QuotientElement product(int variable, int element) {
        return residue(shifted(standard.get(element), variable, 1));
    }

    /**
     * Returns the quotient by one of this one's ideals. The leading monomials of the ideal's basis are as many as its
     * dimension, so with the old Gröbner basis it makes a new one.
     */
    Quotient by(Ideal ideal) {
        List<NavigableMap<List<Integer>, BigInteger>> more = new ArrayList<>();
        for (QuotientElement element : ideal.basis()) {
            NavigableMap<List<Integer>, BigInteger> terms = new TreeMap<>(GroebnerBasis.ORDER);
            for (int k = 0; k < size(); k++) {
                if (element.entries[k].signum() != 0) {
                    terms.put(standard.get(k), element.entries[k]);
                }
            }
            more.add(terms);
        }
        more.addAll(basis.polynomials());
        return new Quotient(new GroebnerBasis(variables(), more), budget);
    }

    private static List<Integer> shifted(List<Integer> monomial, int variable, int change) {
        List<Integer> result = new ArrayList<>(monomial);
        result.set(variable, result.get(variable) + change);
        return result;
    }

    private boolean isReducible(List<Integer> monomial) {
        return basis.polynomials().stream()
                .map(NavigableMap::lastKey)
                .anyMatch(lead -> IntStream.range(0, lead.size()).allMatch(v -> lead.get(v) <= monomial.get(v)));
    }

    private QuotientElement residue(List<Integer> monomial) {
        QuotientElement known = residues.get(monomial);
        if (known == null) {
            budget.report("building multiplication tables", residues.size(), 0);
            known = reduce(monomial);
            residues.put(monomial, known);
        }
        return known;
    }

    /** A reducible monomial is a variable times a smaller reducible one, or else it is a leading term. */
    private QuotientElement reduce(List<Integer> monomial) {
        for (int v = 0; v < variables(); v++) {
            int variable = v;
            if (monomial.get(v) > 0 && isReducible(shifted(monomial, v, -1))) {
                return residue(shifted(monomial, v, -1)).transform(k -> product(variable, k), budget);
            }
        }
        NavigableMap<List<Integer>, BigInteger> rule = basis.polynomials().stream()
                .filter(polynomial -> polynomial.lastKey().equals(monomial))
                .findFirst()
                .orElseThrow();
        SortedMap<List<Integer>, BigInteger> tail = rule.headMap(monomial);
        List<List<Integer>> terms = List.copyOf(tail.keySet());
        return QuotientElement.combine(
                size(),
                tail.values().toArray(new BigInteger[0]),
                k -> residue(terms.get(k)),
                rule.lastEntry().getValue().negate(),
                budget);
    }
}
