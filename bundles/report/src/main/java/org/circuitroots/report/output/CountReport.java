package org.circuitroots.report.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Region;
import org.circuitroots.api.Stage;
import org.circuitroots.api.Stages;
import org.circuitroots.report.markup.Json;
import org.circuitroots.report.markup.TextTable;

/**
 * Writes counts.
 *
 * @param counts the three regions
 * @param orthant the signs of an orthant that was asked for, or the empty string
 * @param inOrthant its count, which means nothing if there is none
 */
public record CountReport(Counts counts, String orthant, Count inOrthant) {
    private static final List<String> MEANINGS =
            List.of("roots with every coordinate > 0", "real roots with no coordinate equal to 0", "all real roots");

    /** Takes counts with no orthant. */
    public static CountReport of(Counts counts) {
        return new CountReport(counts, "", Count.of(0));
    }

    /** Returns counts that are all undetermined for one reason. */
    public static Counts undetermined(String reason, Stages stages) {
        Count count = new Count.Undetermined(reason);
        return Counts.of(Map.of(Region.POSITIVE, count, Region.NONZERO, count, Region.REAL, count), Map.of(), stages);
    }

    /** Tells whether everything is proved. */
    public boolean isDetermined() {
        return counts.isDetermined() && inOrthant.isDetermined();
    }

    private Map<String, Count> all() {
        Map<String, Count> all = new LinkedHashMap<>();
        for (Region region : Region.values()) {
            all.put(region.id(), counts.get(region));
        }
        if (!orthant.isEmpty()) {
            all.put("orthant", inOrthant);
        }
        return all;
    }

    /** Returns the counts with their meanings, the reasons for any that are undetermined, and the methods. */
    public String text() {
        List<List<String>> rows = new ArrayList<>();
        Map<String, String> reasons = new LinkedHashMap<>();
        for (Map.Entry<String, Count> entry : all().entrySet()) {
            rows.add(List.of(
                    entry.getKey(),
                    entry.getValue().toString(),
                    rows.size() < MEANINGS.size()
                            ? MEANINGS.get(rows.size())
                            : "roots whose coordinates have the signs " + orthant));
            if (entry.getValue() instanceof Count.Undetermined open) {
                reasons.put(
                        open.reason(),
                        reasons.containsKey(open.reason())
                                ? reasons.get(open.reason()) + ", " + entry.getKey()
                                : entry.getKey());
            }
        }
        StringBuilder text = new StringBuilder(TextTable.of(rows, "  "));
        Set<String> methods = new LinkedHashSet<>();
        for (Region region : Region.values()) {
            methods.add(counts.method(region).orElse(""));
        }
        methods.remove("");
        if (!methods.isEmpty()) {
            text.append("Proved by the ")
                    .append(String.join(" and ", methods))
                    .append(methods.size() == 1 ? " method" : " methods")
                    .append(". Roots are counted without multiplicity.\n");
        }
        for (Map.Entry<String, String> reason : reasons.entrySet()) {
            text.append(TextTable.wrap("Undetermined (" + reason.getValue() + "): " + reason.getKey() + ".", ""));
        }
        return text.toString();
    }

    /** Returns a line that names the stages. */
    public String stagesText() {
        StringJoiner line = new StringJoiner(", ", "Stages: ", "\n");
        counts.stages().forEach((stage, name) -> line.add(stage.id() + "=" + name));
        return line.toString();
    }

    /** Adds the counts, and the reasons for any that are undetermined. */
    public Json addCounts(Json json) {
        json.string("positive", counts.positive())
                .string("nonzero", counts.nonzero())
                .string("real", counts.real());
        if (!orthant.isEmpty()) {
            json.string("orthant", inOrthant);
        }
        if (isDetermined()) {
            return json;
        }
        Json reasons = new Json();
        for (Map.Entry<String, Count> entry : all().entrySet()) {
            if (entry.getValue() instanceof Count.Undetermined open) {
                reasons.string(entry.getKey(), open.reason());
            }
        }
        return json.value("reasons", reasons);
    }

    /** Adds the method that decided each region. */
    public Json addMethods(Json json) {
        Json methods = new Json();
        for (Region region : Region.values()) {
            if (counts.method(region).isPresent()) {
                methods.string(region.id(), counts.method(region).get());
            }
        }
        return json.value("methods", methods);
    }

    /** Adds the counts, the methods and the stages. */
    public Json addAll(Json json) {
        Json stages = new Json();
        for (Map.Entry<Stage, String> stage : counts.stages().entrySet()) {
            stages.string(stage.getKey().id(), stage.getValue());
        }
        return addMethods(addCounts(json)).value("stages", stages);
    }
}
