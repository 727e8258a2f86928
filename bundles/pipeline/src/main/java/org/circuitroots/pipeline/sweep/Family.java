package org.circuitroots.pipeline.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Formula;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.api.UndeterminedException;

/**
 * Systems that depend on one parameter.
 *
 * @param parameter its name
 * @param symbolic the system with the parameter as a variable, unless it stands in an exponent
 * @param members the system at a value, or an {@link UndeterminedException} where there is none
 */
public record Family(
        String parameter, Optional<PolynomialSystem> symbolic, Function<Rational, PolynomialSystem> members) {
    private static final int MOST_BITS = 1 << 24;

    /** Takes a system in which the parameter is a variable. */
    public static Family of(PolynomialSystem system, String parameter, Budget budget) {
        int variable = system.variables().indexOf(parameter);
        if (variable < 0) {
            throw missing(parameter, system);
        }
        if (system.formula().isPresent()) {
            Formula formula = system.formula().get();
            Family rewritten = of(formula.rewritten(), parameter, budget);
            List<Set<Sign>> signs = new ArrayList<>(formula.signs());
            Set<Sign> own = signs.remove(variable);
            return new Family(
                    parameter,
                    Optional.of(system),
                    value -> PolynomialSystem.of(new Formula(
                            formula.variables() - 1,
                            formula.equations(),
                            rewritten.members.apply(value),
                            own.contains(Sign.of(value.signum())) ? signs : Collections.nCopies(signs.size(), Set.of()),
                            formula.notes(),
                            Optional.empty())));
        }
        return new Family(parameter, Optional.of(system), value -> {
            for (int j = 0; j < system.monomialCount(); j++) {
                if (value.signum() == 0 && system.exponents().signum(j, variable) < 0) {
                    throw new UndeterminedException("the system is not defined here: division by zero");
                }
                if (Integers.powerBits(value, system.exponents().get(j, variable)) > MOST_BITS) {
                    throw new UndeterminedException("a power of the parameter is past the limit of 2^24 bits");
                }
            }
            return Subsystems.substitute(system, variable, value, budget);
        });
    }

    /** Takes a text, and a value near which to try it if the parameter cannot be kept symbolic. */
    public static Family of(SystemReader reader, Source source, String parameter, Rational near, Budget budget) {
        Optional<PolynomialSystem> symbolic;
        try {
            symbolic = Optional.of(
                    reader.read(source.withVariable(parameter), budget).system());
        } catch (InputException e) {
            // The parameter may be in an exponent. An error that has nothing to do with it is raised again here.
            Reading reading = reader.read(source.set(parameter, near.add(Rational.of(1, 1_000_003))), budget);
            if (!reading.usedValues().contains(parameter)) {
                throw missing(parameter, reading.system());
            }
            symbolic = Optional.empty();
        }
        if (symbolic.isPresent() && !symbolic.get().variables().contains(parameter)) {
            throw missing(parameter, symbolic.get());
        }
        return new Family(parameter, symbolic, value -> {
            try {
                return reader.read(source.set(parameter, value), budget).system();
            } catch (InputException e) {
                throw new UndeterminedException("the system is not defined here: " + e.problem());
            }
        });
    }

    private static IllegalArgumentException missing(String parameter, PolynomialSystem system) {
        return new IllegalArgumentException("the system has no symbol '" + parameter + "'; its symbols are "
                + String.join(", ", system.variables()));
    }
}
