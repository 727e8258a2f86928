package org.circuitroots.report.output;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Count;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.Formula;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.Solutions;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.markup.Json;
import org.circuitroots.report.markup.TextTable;

/**
 * Writes roots as they come, up to a limit.
 *
 * @param input the system
 * @param region where the roots lie
 * @param solutions the roots
 * @param stabilities one for each root if they are steady states, and otherwise none
 * @param limit the most to write
 * @param plugins what the list rests on
 */
public record RootReport(
        Input input,
        Region region,
        Solutions solutions,
        List<Root.Stability> stabilities,
        long limit,
        Plugins plugins) {
    private void forEach(BiConsumer<Long, Root> action) {
        Iterator<Root> roots = solutions.roots().iterator();
        for (long index = 0; index < limit && roots.hasNext(); index++) {
            action.accept(index, roots.next());
        }
    }

    /** Returns the stability of a positive steady state, or the empty string. */
    private String stability(long index, Root root) {
        if (input.system().formula().flatMap(Formula::rates).isEmpty()
                || root.coordinates().stream().anyMatch(x -> x.signum() <= 0)) {
            return "";
        }
        return (index < stabilities.size() ? stabilities.get((int) index) : Root.Stability.UNDETERMINED)
                .name()
                .toLowerCase(Locale.ROOT);
    }

    private BigInteger omitted() {
        return solutions.total() instanceof Count.Finite finite
                ? finite.value().subtract(BigInteger.valueOf(limit)).max(BigInteger.ZERO)
                : BigInteger.ZERO;
    }

    /** Returns what must be said if the list is not the whole set, or the empty string. */
    public String caveat() {
        if (solutions.total() instanceof Count.Undetermined open) {
            return "The " + region.id() + " roots are undetermined: " + open.reason() + ".";
        }
        if (solutions.total() instanceof Count.Infinite) {
            return "There are infinitely many " + region.id() + " roots, so none are listed.";
        }
        return omitted().signum() == 0
                ? ""
                : omitted() + " more of the " + solutions.total() + " roots "
                        + (omitted().equals(BigInteger.ONE) ? "is" : "are") + " left; raise --limit to see more.";
    }

    /** Writes text for people. */
    public void text(Consumer<String> out) {
        out.accept(input.summary() + "\n");
        if (solutions.total() instanceof Count.Finite finite) {
            out.accept(finite + " " + region.id() + (finite.value().equals(BigInteger.ONE) ? " root" : " roots")
                    + (finite.isZero() ? ".\n" : ", each coordinate within one unit of its last digit:\n"));
        }
        List<String> names = input.system().variables();
        forEach((index, root) -> {
            String flag = root.degeneracy() == Root.Degeneracy.SIMPLE
                    ? ""
                    : root.degeneracy() == Root.Degeneracy.DEGENERATE
                            ? " (degenerate)"
                            : " (not known whether it is degenerate)";
            List<List<String>> rows = IntStream.range(0, names.size())
                    .mapToObj(v -> List.of(
                            names.get(v),
                            (root.coordinates().get(v).signum() < 0 ? "= " : "=  ")
                                    + forPeople(root.coordinates().get(v))))
                    .toList();
            String stability = stability(index, root).replace("undetermined", "of undetermined stability");
            out.accept("root " + (index + 1) + (stability.isEmpty() ? "" : ", " + stability) + flag + "\n"
                    + TextTable.of(rows, "  "));
        });
        if (!caveat().isEmpty()) {
            out.accept(TextTable.wrap(caveat(), ""));
        }
        out.accept(plugins.text());
    }

    /** A plain decimal is used where it needs few leading zeros, and no trailing zero that is not a proved digit. */
    private static String forPeople(Decimal value) {
        boolean plain = value.exponent().bitLength() < 5
                && value.exponent().intValue() >= -5
                && value.exponent().intValue() < value.precision();
        return plain ? value.toBigDecimal().toPlainString() : value.toString();
    }

    private static String degenerate(Root root) {
        return root.degeneracy() == Root.Degeneracy.UNDETERMINED
                ? "undetermined"
                : String.valueOf(root.degeneracy() == Root.Degeneracy.DEGENERATE);
    }

    /** Writes one JSON object, with the roots last. */
    public void json(Consumer<String> out) {
        Json head = plugins.addTo(input.json()).string("region", region.id()).string("count", solutions.total());
        if (solutions.total() instanceof Count.Undetermined open) {
            head.string("reason", open.reason());
        }
        if (solutions.total() instanceof Count.Finite) {
            head.string("omitted", omitted());
        }
        String text = head.value("roots", "[").toString();
        out.accept(text.substring(0, text.length() - 1));
        forEach((index, root) -> {
            Json own = new Json()
                    .value("x", Json.strings(root.coordinates()))
                    .value(
                            "degenerate",
                            root.degeneracy() == Root.Degeneracy.UNDETERMINED
                                    ? Json.quote(degenerate(root))
                                    : degenerate(root));
            out.accept((index == 0 ? "" : ",")
                    + (stability(index, root).isEmpty() ? own : own.string("stability", stability(index, root))));
        });
        out.accept("]}\n");
    }

    /** Writes a header and a row for each root. */
    public void csv(Consumer<String> out) {
        boolean steady = input.system().formula().flatMap(Formula::rates).isPresent();
        out.accept(input.system().variables().stream()
                        .map(name -> cell(name) + ",")
                        .collect(Collectors.joining())
                + (steady ? "degenerate,stability\n" : "degenerate\n"));
        forEach((index, root) ->
                out.accept(root.coordinates().stream().map(x -> x + ",").collect(Collectors.joining())
                        + degenerate(root) + (steady ? "," + stability(index, root) : "") + "\n"));
    }

    /** A name that a spreadsheet would take for a formula gets an apostrophe, which marks it as text. */
    static String cell(String name) {
        String text = name.strip().matches("(?s)[=+\\-@].*") ? "'" + name : name;
        return text.matches("[\\p{L}\\p{N}_\\[\\]']*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
