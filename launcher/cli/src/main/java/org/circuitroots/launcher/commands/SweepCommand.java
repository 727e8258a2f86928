package org.circuitroots.launcher.commands;

import java.util.List;
import java.util.stream.Stream;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;
import org.circuitroots.api.Sweep;
import org.circuitroots.api.SystemReader;
import org.circuitroots.launcher.hosts.Workspace;
import org.circuitroots.launcher.terminal.Status;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.output.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds the walls. */
@Command(name = "sweep", description = "Find where the counts change as a parameter varies.")
final class SweepCommand extends SystemAction {
    @Option(names = "--parameter", required = true, paramLabel = "NAME", description = "The symbol that varies.")
    String parameter = "";

    @Option(names = "--from", required = true, paramLabel = "A", description = "One end of the open range.")
    String from = "";

    @Option(names = "--to", required = true, paramLabel = "B", description = "Its other end.")
    String to = "";

    @Option(names = "--digits", paramLabel = "N", description = "Significant digits of each wall. The default is 20.")
    int digits = 20;

    @Option(
            names = "--html",
            paramLabel = "OUT",
            description = "Also write a self-contained page that draws the counts.")
    String html = "";

    @Override
    int run(Workspace workspace) {
        checkOutput(html);
        if (workspace.values().containsKey(parameter)) {
            throw new IllegalArgumentException(
                    "--set " + parameter + ": that is the parameter, which cannot also have a value");
        }
        List<SystemReader> readers = workspace.host().readers();
        List<Rational> ends = Stream.of(Input.number(readers, "--from", from), Input.number(readers, "--to", to))
                .sorted()
                .toList();
        Source source = source(workspace);
        SystemReader reader = Input.reader(readers, format, source);
        ParameterSweeper sweeper = workspace
                .host()
                .service(ParameterSweeper.class)
                .using(workspace.counter().stages())
                .in(workspace.regions());
        SweepReport report = workspace.timed(budget -> {
            Sweep sweep = sweeper.sweep(reader, source, parameter, ends.get(0), ends.get(1), digits, budget);
            // One member is read as a count would read it, for its warnings and its check of the values.
            read(workspace, source.set(parameter, ends.get(1).add(Rational.of(1, 1_000_003))), budget);
            return new SweepReport(
                    source.name(),
                    parameter,
                    ends.get(0),
                    ends.get(1),
                    workspace.regions(),
                    sweep,
                    workspace.plugins());
        });
        if (!html.isEmpty()) {
            workspace.writeFile(html, report.html());
        }
        workspace.terminal().print(json ? report.json() + "\n" : report.text());
        return Status.of(report.isDetermined());
    }
}
