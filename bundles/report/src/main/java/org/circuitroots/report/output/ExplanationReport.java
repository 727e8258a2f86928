package org.circuitroots.report.output;

import java.util.List;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Explanation;
import org.circuitroots.api.LogEvaluator;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootSolver;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.markup.Json;
import org.circuitroots.report.markup.Page;
import org.circuitroots.report.markup.TextTable;

/**
 * Writes an explanation.
 *
 * @param input the system
 * @param regions the counts that were asked for
 * @param explanation its explanation
 * @param plugins what it rests on
 */
public record ExplanationReport(Input input, Set<Region> regions, Explanation explanation, Plugins plugins) {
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
        return CountReport.of(explanation.counts(), regions)
                .addAll(plugins.addTo(input.json()))
                .value("steps", Json.array(steps))
                .toString();
    }

    /** Returns one page, with the result and the pictures first. For two variables it lists the roots, to draw them. */
    public String html(RootSolver solver, LogEvaluator logs, Budget budget) {
        Page page = new Page("The real roots of " + input.name()).element("p", input.summary() + " " + plugins.text());
        List<String> headings = List.of("positive roots", "real roots with no zero coordinate", "all real roots");
        page.table(List.of(
                regions.stream().map(region -> headings.get(region.ordinal())).toList(),
                CountReport.of(explanation.counts(), regions).cells()));
        Region region = regions.equals(Set.of(Region.POSITIVE)) ? Region.POSITIVE : Region.NONZERO;
        if (input.system().formula().isEmpty()
                && regions.stream()
                        .anyMatch(each -> explanation.counts().get(each).isDetermined())) {
            CurvesPicture.draw(input.system(), region, solver, logs, budget)
                    .ifPresent(
                            svg -> page.picture(svg)
                                    .element(
                                            "p",
                                            "The two curves, in logarithms, in each quadrant where they cross. The curves are traced in floating point and prove nothing; the crossings are the proved roots."));
        }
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
