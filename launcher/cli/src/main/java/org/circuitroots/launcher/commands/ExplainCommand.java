package org.circuitroots.launcher.commands;

import org.circuitroots.api.CountExplainer;
import org.circuitroots.api.LogEvaluator;
import org.circuitroots.api.Source;
import org.circuitroots.launcher.hosts.Workspace;
import org.circuitroots.launcher.terminal.Status;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.output.CountReport;
import org.circuitroots.report.output.ExplanationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sets out the proof. */
@Command(
        name = "explain",
        description = "Show how the count follows, step by step.",
        footer = "%nExample:%n  circuitroots explain examples/cash-flow.txt --html proof.html")
final class ExplainCommand extends SystemAction {
    @Option(names = "--html", paramLabel = "OUT", description = "Also write a self-contained page, with a plot.")
    String html = "";

    @Option(
            names = "--full",
            description = "Clip no number or table, and work out everything, however large the system.")
    boolean full;

    @Override
    int run(Workspace workspace) {
        checkOutput("--html", html);
        Source source = source(workspace);
        CountExplainer explainer = workspace
                .host()
                .service(CountExplainer.class)
                .using(workspace.counter().stages())
                .choosing(workspace.counter().choice())
                .in(workspace.regions());
        ExplanationReport report = workspace.timed(budget -> {
            Input input = read(workspace, source, budget);
            return new ExplanationReport(
                    input, workspace.regions(), explainer.explain(input.system(), full, budget), workspace.plugins());
        });
        if (!html.isEmpty()) {
            LogEvaluator logs = workspace.counter().stages().logEvaluator();
            workspace.writeFile(html, workspace.timed(budget -> report.html(workspace.solver(), logs, budget)));
        }
        workspace.terminal().print(json ? report.json() + "\n" : report.text());
        return Status.of(CountReport.of(report.explanation().counts(), workspace.regions())
                .isDetermined());
    }
}
