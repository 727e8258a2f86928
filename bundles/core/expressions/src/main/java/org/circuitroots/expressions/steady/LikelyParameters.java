package org.circuitroots.expressions.steady;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.circuitroots.api.Expression;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.text.Printable;

/** Guesses which symbols are parameters, where equations are fewer than symbols. */
public final class LikelyParameters {
    private static final Pattern USUAL_UNKNOWN =
            Pattern.compile("(?i)([uvwxyz]|theta|phi|psi|[θφψ])[_\\[(]?\\d*[\\])]?");

    private static final int MOST_SYMBOLS = 40;

    private LikelyParameters() {}

    /** Returns some lines with the options that would make the system square, or the empty string. */
    public static String advice(PolynomialSystem system) {
        int equations = system.equationCount();
        List<String> symbols = system.variables();
        if (symbols.size() <= equations
                || equations == 0
                || Form.of(system).model().isPresent()) {
            return "";
        }
        String surplus = "There are more symbols than equations. ";
        if (symbols.size() > MOST_SYMBOLS) {
            return surplus + "If some are parameters, give each a value, as in: "
                    + Posed.settings(symbols.subList(0, 1)) + "\n";
        }
        List<String> parameters = among(symbols, Problems.of(system));
        String unknowns = unknownsOption(symbols, parameters);
        return surplus + Printable.line(String.join(", ", parameters))
                + (parameters.size() == 1
                        ? " looks like a parameter. If so, give it a value, as in:"
                        : " look like parameters. If so, give each a value, as in:")
                + "\n  " + unknowns + " " + Posed.settings(parameters) + "\n"
                + Posed.OFFER + unknowns + " " + Posed.parameters(parameters, "") + "\n";
    }

    /** Returns those of some symbols that are least like unknowns, so that one is left for each equation. */
    public static List<String> among(List<String> symbols, Problem problem) {
        Map<String, Double> scores = scores(problem);
        Set<String> least = symbols.stream()
                .sorted(Comparator.comparingDouble((String name) -> scores.getOrDefault(name, 0.0)))
                .limit(Math.max(0, symbols.size() - problem.equations().size()))
                .collect(Collectors.toSet());
        return symbols.stream().filter(least::contains).toList();
    }

    /** Returns the option that names all of some symbols but the parameters. */
    public static String unknownsOption(List<String> symbols, List<String> parameters) {
        return "--unknowns "
                + Posed.word(symbols.stream()
                        .filter(name -> !parameters.contains(name))
                        .collect(Collectors.joining(",")));
    }

    /** Tells whether a name is one that unknowns usually have, such as x, y2 or theta. */
    public static boolean isUsualUnknown(String name) {
        return USUAL_UNKNOWN.matcher(name).matches();
    }

    /** An unknown tends to have a usual name, to stand in many equations, and to stand in them nonlinearly. */
    private static Map<String, Double> scores(Problem problem) {
        List<Expression> equations = Nodes.of(problem.equations());
        Map<String, Double> scores = new HashMap<>();
        for (Expression node : Nodes.inOrder(equations)) {
            double weight = switch (node.operator()) {
                case SUM, PRODUCT, QUOTIENT, SYMBOL -> 0;
                case SIN, COS -> 3;
                default -> 2;
            };
            Nodes.symbols(node).forEach(name -> scores.merge(name, weight, Math::max));
        }
        for (Expression equation : equations) {
            Nodes.symbols(equation).forEach(name -> scores.merge(name, 1.0 / equations.size(), Double::sum));
        }
        scores.replaceAll((name, score) -> isUsualUnknown(name) ? score + 2.25 : score);
        return scores;
    }
}
