package org.circuitroots.launcher.commands;

import java.util.List;
import org.circuitroots.api.Count;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootSolver;
import org.circuitroots.api.Solutions;
import org.circuitroots.api.Source;
import org.circuitroots.launcher.hosts.Workspace;
import org.circuitroots.launcher.terminal.Status;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.output.RootReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the roots. */
@Command(name = "solve", description = "List the roots, to any number of proved digits.")
final class SolveCommand extends SystemAction {
    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Significant digits of each coordinate. The default is 20.")
    int digits = 20;

    @Option(names = "--limit", paramLabel = "N", description = "List at most this many. The default is 10000.")
    long limit = 10_000;

    @Option(names = "--csv", description = "Write CSV.")
    boolean csv;

    @Override
    int run(Workspace workspace) {
        if (regions.size() > 1) {
            throw new IllegalArgumentException("solve lists the roots of one --region");
        }
        Region where = regions.isEmpty()
                ? Region.NONZERO
                : workspace.regions().iterator().next();
        if (limit < 0 || (json && csv)) {
            throw new IllegalArgumentException(
                    limit < 0 ? "--limit cannot be negative" : "give --json or --csv, not both");
        }
        Source source = source(workspace);
        RootSolver solver = workspace
                .host()
                .service(RootSolver.class)
                .using(workspace.counter().stages());
        RootReport report = workspace.timed(budget -> {
            Input input = read(workspace, source, budget);
            Solutions solutions = solver.solve(input.system(), where, digits, budget);
            return new RootReport(
                    input,
                    where,
                    solutions,
                    solutions.total() instanceof Count.Finite
                            ? solver.stabilities(input.system(), where, budget)
                            : List.of(),
                    limit,
                    workspace.plugins());
        });
        if (json) {
            report.json(workspace.terminal()::print);
        } else if (csv) {
            report.csv(workspace.terminal()::print);
            if (!report.caveat().isEmpty()) {
                workspace.terminal().warn(report.caveat());
            }
            workspace.plugins().text().lines().forEach(workspace.terminal()::warn);
        } else {
            report.text(workspace.terminal()::print);
        }
        return Status.of(report.solutions().total().isDetermined());
    }
}
