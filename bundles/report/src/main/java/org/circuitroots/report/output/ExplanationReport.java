package org.circuitroots.report.output;

import java.util.List;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Explanation;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.markup.Json;
import org.circuitroots.report.markup.Page;
import org.circuitroots.report.markup.TextTable;

/**
 * Writes an explanation.
 *
 * @param input the system
 * @param explanation its explanation
 * @param plugins what it rests on
 */
public record ExplanationReport(Input input, Explanation explanation, Plugins plugins) {
    /** Returns numbered steps as text. */
    public String text() {
        StringBuilder text = new StringBuilder(input.summary()).append('\n');
        int number = 0;
        for (Explanation.Step step : explanation.steps()) {
            text.append('\n').append(++number).append(". ").append(step.title()).append('\n');
            step.paragraphs().forEach(paragraph -> text.append(TextTable.wrap(paragraph, "   ")));
            text.append(TextTable.of(step.table(), "     "));
        }
        return text + plugins.text();
    }

    /** Returns the counts and the steps as a JSON object. */
    public String json() {
        List<Json> steps = explanation.steps().stream()
                .map(step -> new Json()
                        .string("title", step.title())
                        .value("paragraphs", Json.strings(step.paragraphs()))
                        .value(
                                "table",
                                Json.array(
                                        step.table().stream().map(Json::strings).toList())))
                .toList();
        return CountReport.of(explanation.counts())
                .addAll(plugins.addTo(input.json()))
                .value("steps", Json.array(steps))
                .toString();
    }

    /** Returns one page, with the result and the plot first. */
    public String html() {
        Page page = new Page("The real roots of " + input.name()).element("p", input.summary() + " " + plugins.text());
        Counts counts = explanation.counts();
        page.table(List.of(
                List.of("positive roots", "real roots with no zero coordinate", "all real roots"),
                List.of(
                        counts.positive().toString(),
                        counts.nonzero().toString(),
                        counts.real().toString())));
        explanation
                .plot()
                .ifPresent(
                        plot -> page.picture(PlotPicture.draw(plot))
                                .element(
                                        "p",
                                        "The roots with no zero coordinate come from the zeros of L. Neither axis is linear: across, the poles, critical points and zeros are spaced evenly; up, the scale is logarithmic away from 0."));
        int number = 0;
        for (Explanation.Step step : explanation.steps()) {
            page.element("h2", ++number + ". " + step.title());
            step.paragraphs().forEach(paragraph -> page.element("p", paragraph));
            page.table(step.table());
        }
        return page.toString();
    }
}
