package org.circuitroots.report.output;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circuitroots.algebra.provider.BuiltIns;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Stage;
import org.circuitroots.report.markup.Json;
import org.jspecify.annotations.Nullable;

/** What one answer owes to stages and methods that are not built in. It hears of methods as the budget's listener. */
public final class Plugins implements Budget.Progress {
    private final Set<String> used = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Budget.@Nullable Progress next;

    /** Takes a listener that hears everything too. */
    public Plugins(Budget.Progress next) {
        this.next = next;
    }

    /** Has no other listener. */
    public Plugins() {
        this.next = null;
    }

    /** Notes the names of the stages that were used. */
    public Plugins with(Map<Stage, String> stages) {
        for (Map.Entry<Stage, String> stage : stages.entrySet()) {
            if (!BuiltIns.has(stage.getKey().type(), stage.getValue())) {
                used.add(stage.getKey().id() + "=" + stage.getValue());
            }
        }
        return this;
    }

    @Override
    public void advanced(String activity, long done, long total) {
        if (activity.startsWith(BuiltIns.CREDIT)) {
            used.add("method=" + activity.substring(BuiltIns.CREDIT.length()));
        }
        if (next != null) {
            next.advanced(activity, done, total);
        }
    }

    /** Returns a line that names them, or the empty string if there are none. */
    public String text() {
        return used.isEmpty()
                ? ""
                : "This rests on plugins that are not built in: " + String.join(", ", List.copyOf(used)) + ".\n";
    }

    /** Adds a field that names them, if there are any. */
    public Json addTo(Json json) {
        return used.isEmpty() ? json : json.value("plugins", Json.strings(List.copyOf(used)));
    }
}
