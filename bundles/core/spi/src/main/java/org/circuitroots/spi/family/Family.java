package org.circuitroots.spi.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Formula;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.expressions.steady.MissingValues;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.expressions.text.Suggestions;

/**
 * Systems that depend on parameters. A text is read once, and values are bound in its problem. Only a text whose reader
 * gives no problem with the parameters in it is read again. It is thread-safe.
 *
 * @param parameters their names, in the order in which values and ranges are given
 * @param symbolic the system with the parameters among its variables, unless one stands where only a number can
 * @param members the system at a value for each name
 */
public record Family(
        List<String> parameters,
        Optional<PolynomialSystem> symbolic,
        BiFunction<Map<String, Rational>, Budget, PolynomialSystem> members) {
    private static final int MOST_BITS = 1 << 24;

    /**
     * Takes a system that has the parameters among its variables.
     *
     * @throws IllegalArgumentException if it lacks one
     */
    public static Family of(PolynomialSystem system, List<String> parameters) {
        for (String parameter : parameters) {
            if (!system.variables().contains(parameter)) {
                throw new IllegalArgumentException(missing(parameter, system));
            }
        }
        return new Family(
                parameters,
                Optional.of(system),
                (point, budget) -> Problems.rewrite(Problems.bind(Problems.stated(system), point, budget), budget));
    }

    /** Takes a system to sweep. It is rewritten as polynomials if it can be, and need not state a problem. */
    public static Family along(PolynomialSystem system, String parameter, Budget budget) {
        Family stated = of(system, List.of(parameter));
        return new Family(
                stated.parameters,
                Optional.of(Problems.rewritten(system, budget)),
                system.problem().isPresent()
                        ? stated.members
                        : (point, time) ->
                                substitute(system, parameter, Objects.requireNonNull(point.get(parameter)), time));
    }

    /**
     * Takes a text to sweep, and a value near which to try it if the parameter cannot be kept symbolic.
     *
     * @throws InputException if the text cannot be read
     * @throws IllegalArgumentException if it has no such symbol
     */
    public static Family along(SystemReader reader, Source source, String parameter, Rational near, Budget budget) {
        PolynomialSystem system;
        try {
            system = reader.read(source.withVariable(parameter), budget).system();
        } catch (InputException e) {
            // The parameter may stand where only a number can. Any other error is raised again here.
            Reading reading = reader.read(source.set(parameter, near.add(Rational.of(1, 1_000_003))), budget);
            if (!reading.usedValues().contains(parameter)) {
                throw new IllegalArgumentException(missing(parameter, reading.system()), e);
            }
            return reread(reader, source, List.of(parameter), Optional.empty());
        }
        Family family = along(system, parameter, budget);
        return system.problem().isPresent() ? family : reread(reader, source, family.parameters, family.symbolic);
    }

    /** Takes any text. If it cannot be read with the parameters as symbols, each member is read for itself. */
    public static Family read(SystemReader reader, Source source, List<String> parameters, Budget budget) {
        Source open = MissingValues.withVariables(source, parameters);
        Optional<PolynomialSystem> symbolic;
        try {
            symbolic = Optional.of(reader.read(open, budget).system())
                    .filter(system -> system.variables().containsAll(parameters));
        } catch (InputException | UndeterminedException e) {
            symbolic = Optional.empty();
        }
        return symbolic.flatMap(PolynomialSystem::problem).isPresent()
                ? of(symbolic.get(), parameters)
                : reread(reader, source, parameters, symbolic);
    }

    private static Family reread(
            SystemReader reader, Source source, List<String> parameters, Optional<PolynomialSystem> symbolic) {
        return new Family(parameters, symbolic, (point, budget) -> {
            Source bound = source;
            for (Map.Entry<String, Rational> value : point.entrySet()) {
                bound = bound.set(value.getKey(), value.getValue());
            }
            return reader.read(bound, budget).system();
        });
    }

    private static String missing(String parameter, PolynomialSystem system) {
        return "the system has no symbol '" + Printable.line(parameter) + "'"
                + Suggestions.forSymbol(parameter, system, Set.of());
    }

    private static PolynomialSystem substitute(
            PolynomialSystem system, String parameter, Rational value, Budget budget) {
        int variable = system.variables().indexOf(parameter);
        if (Form.of(system) instanceof Form.Algebraic algebraic) {
            Formula formula = algebraic.formula();
            List<Set<Sign>> signs = new ArrayList<>(formula.signs());
            Set<Sign> own = signs.remove(variable);
            return PolynomialSystem.of(new Formula(
                    formula.variables() - 1,
                    formula.equations(),
                    substitute(formula.rewritten(), parameter, value, budget),
                    own.contains(Sign.of(value.signum())) ? signs : Collections.nCopies(signs.size(), Set.of()),
                    formula.notes(),
                    Optional.empty()));
        }
        for (int j = 0; j < system.monomialCount(); j++) {
            if (value.signum() == 0 && system.exponents().signum(j, variable) < 0) {
                throw new UndeterminedException("the system is not defined here: division by zero");
            }
            if (Integers.powerBits(value, system.exponents().get(j, variable)) > MOST_BITS) {
                throw new UndeterminedException("a power of the parameter is past the limit of 2^24 bits");
            }
        }
        return Subsystems.substitute(system, variable, value, budget);
    }

    /** Returns the symbolic system, if it is algebraic in the parameters too. */
    public Optional<PolynomialSystem> algebraic() {
        return symbolic.filter(system -> Form.of(system).polynomials().isPresent());
    }

    /**
     * Returns the system at a value of each parameter.
     *
     * @throws UndeterminedException where there is none
     */
    public PolynomialSystem member(List<Rational> values, Budget budget) {
        try {
            return members.apply(named(values), budget);
        } catch (InputException e) {
            throw Problems.undefined(e);
        }
    }

    /**
     * Returns the one system whose roots tell where counts may change, on a range of each parameter.
     *
     * @throws UndeterminedException if there is no symbolic system, or its special values cannot be found
     */
    public Parametric over(List<Enclosure> ranges, Set<Region> regions, RootCounter counter, Budget budget) {
        return over(ranges, regions, false, counter, budget);
    }

    /** The same, given whether the count of the stable states is among those counts. */
    public Parametric over(
            List<Enclosure> ranges, Set<Region> regions, boolean stability, RootCounter counter, Budget budget) {
        PolynomialSystem system =
                symbolic.orElseThrow(() -> new UndeterminedException("the parameter stands where only a number can"));
        return Parametric.of(Problems.stated(system), named(ranges), regions, stability, counter, budget);
    }

    private <T> Map<String, T> named(List<T> values) {
        Map<String, T> named = new LinkedHashMap<>();
        for (int k = 0; k < values.size(); k++) {
            named.put(parameters.get(k), values.get(k));
        }
        return named;
    }
}
