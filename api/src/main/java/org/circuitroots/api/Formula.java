package org.circuitroots.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Equations with quotients, fractional powers or conditions, rewritten as polynomials in more variables. The roots of
 * the formula correspond one to one with those real roots of the rewritten system whose coordinates have signs that are
 * allowed.
 *
 * @param variables how many of the rewritten system's variables, from the first, are the user's; each later one is
 *     named for what it stands for
 * @param equations how many of its equations, from the first, are the user's; each later one defines one of the later
 *     variables, in order
 * @param rewritten polynomial equations
 * @param signs for each of their variables, the signs that it may take
 * @param notes for people to read: the conditions, written and implied, and anything else that a count rests on
 * @param rates if the roots are steady states, a row for each of the user's variables: its rate of change, times one
 *     positive number for all
 */
public record Formula(
        int variables,
        int equations,
        PolynomialSystem rewritten,
        List<Set<Sign>> signs,
        List<String> notes,
        Optional<PolynomialSystem> rates) {
    /** Copies the lists, and refuses sizes that disagree. */
    public Formula {
        signs = signs.stream().map(Set::copyOf).toList();
        notes = List.copyOf(notes);
        int all = rewritten.variables().size();
        if (rewritten.formula().isPresent()
                || variables < 0
                || equations < 0
                || variables > all
                || signs.size() != all
                || rewritten.equationCount() - equations != all - variables) {
            throw new IllegalArgumentException(
                    "each variable needs its signs, and each added one a polynomial equation");
        }
        if (rates.isPresent()
                && (rates.get().equationCount() != variables
                        || !rates.get().variables().equals(rewritten.variables()))) {
            throw new IllegalArgumentException(
                    "there must be a rate for each of the user's variables, in the rewritten ones");
        }
    }

    Formula reflect(List<Sign> orthant) {
        List<Sign> all = new ArrayList<>(orthant);
        all.addAll(Collections.nCopies(signs.size() - variables, Sign.POSITIVE));
        List<Set<Sign>> reflected = new ArrayList<>();
        for (int v = 0; v < signs.size(); v++) {
            int factor = all.get(v).value();
            reflected.add(signs.get(v).stream()
                    .map(sign -> Sign.of(factor * sign.value()))
                    .collect(Collectors.toSet()));
        }
        return new Formula(variables, equations, rewritten.reflect(all), reflected, notes, Optional.empty());
    }
}
