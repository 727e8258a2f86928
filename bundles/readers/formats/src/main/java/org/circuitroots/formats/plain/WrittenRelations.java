package org.circuitroots.formats.plain;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.IntervalEvaluator;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.formats.text.Names;

/** Turns the statements of a plain text into the relations of a problem, which keep their text. */
final class WrittenRelations {
    /** No more of an equation is kept for people to read. */
    private static final int MOST_CHARACTERS = 2000;

    private WrittenRelations() {}

    static Problem.Relation of(PlainStatements.Statement<Expression> statement, Source source) {
        String text = source.text()
                .substring(statement.start(), Math.min(statement.end(), statement.start() + MOST_CHARACTERS))
                .replaceAll("#\\V*|\\\\", "")
                .replaceAll("[\\h\\v]+", " ");
        boolean bare = statement.isEquation() && !text.contains("=") && !text.startsWith("Eq");
        return new Problem.Relation(statement.difference(), statement.signs(), bare ? text + " = 0" : text);
    }

    /** Refuses an interval whose ends are not constants or parameters, or have nothing between them. */
    static void checkRange(
            PlainStatements.Statement<Expression> statement,
            Predicate<String> isParameter,
            Limits limits,
            Budget budget) {
        for (Expression end : statement.ends()) {
            for (String name : Nodes.symbols(end)) {
                if (!isParameter.test(name)) {
                    throw limits.error(
                                    statement.start(),
                                    "an end of a range must be a constant, and this one has the variable '"
                                            + Names.clip(name) + "'",
                                    "Write it as a condition, as in 0 <= x <= y, or give a value, as in: "
                                            + Posed.settings(List.of(Names.clip(name))))
                            .withMissingValues(List.of(name), "");
                }
            }
        }
        if (statement.ends().size() == 2) {
            Expression length = Graph.literal(limits)
                    .difference(statement.ends().get(1), statement.ends().get(0));
            Set<Sign> signs = IntervalEvaluator.signsOf(length, budget);
            if (!signs.contains(Sign.POSITIVE)
                    && !(signs.contains(Sign.ZERO) && statement.signs().contains(Sign.ZERO))) {
                throw limits.error(statement.start(), "this range is empty", "Give the lower end first.");
            }
        }
    }
}
