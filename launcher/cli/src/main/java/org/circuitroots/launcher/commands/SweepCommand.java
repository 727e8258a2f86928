package org.circuitroots.launcher.commands;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.circuitroots.algebra.steady.Members;
import org.circuitroots.api.Budget;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.api.Survey;
import org.circuitroots.api.SystemReader;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.launcher.hosts.Workspace;
import org.circuitroots.launcher.terminal.Status;
import org.circuitroots.report.diagram.Branches;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.output.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds the walls. */
@Command(
        name = "sweep",
        description = "Find where the counts change as a parameter varies.",
        footer = "%nExample:%n  circuitroots sweep -e 'x^3 - 3*x + c' --parameter c --from -5 --to 5")
final class SweepCommand extends SystemAction {
    private static final Duration DRAWING_TIME = Duration.ofSeconds(60);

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
            description = "Also write a self-contained page that draws the branches and the counts.")
    String html = "";

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "The variable that the page draws. The default is the first.")
    String variable = "";

    @Option(names = "--csv", description = "Write the points of the branches as CSV.")
    boolean csv;

    @Override
    int run(Workspace workspace) {
        checkOutput("--html", html);
        if (json && csv) {
            throw new IllegalArgumentException("give --json or --csv, not both");
        }
        if (workspace.values().containsKey(parameter)) {
            throw new IllegalArgumentException(
                    "--set " + parameter + ": that is the parameter, which cannot also have a value");
        }
        List<SystemReader> readers = workspace.host().readers();
        List<Rational> ends = Stream.of(Input.number(readers, "--from", from), Input.number(readers, "--to", to))
                .sorted()
                .toList();
        Source source = source(workspace);
        SystemReader reader = Input.reader(readers, format, source.withVariable(parameter));
        ParameterSweeper sweeper = workspace
                .host()
                .service(ParameterSweeper.class)
                .using(workspace.counter().stages())
                .choosing(workspace.counter().choice())
                .in(workspace.regions());
        AtomicBoolean late = new AtomicBoolean();
        Survey survey = workspace.timed(budget -> {
            Survey found = sweeper.survey(reader, source, parameter, ends.get(0), ends.get(1), digits, budget);
            late.set(!found.sweep().complete() && isSpent(budget));
            return found;
        });
        // One member is read as a count would read it, for its warnings and its check of the values.
        Input member =
                read(workspace, source.set(parameter, ends.get(1).add(Rational.of(1, 1_000_003))), workspace.budget());
        List<String> variables = member.system().variables();
        if (!variable.isEmpty() && !variables.contains(variable)) {
            throw new IllegalArgumentException(
                    "--variable " + variable + ": the variables are " + String.join(", ", variables));
        }
        SweepReport report = new SweepReport(
                member, parameter, ends.get(0), ends.get(1), workspace.regions(), survey, workspace.plugins());
        Supplier<Members> members = () -> Members.read(reader, source, parameter, ends.get(1), workspace.budget());
        // A script's equations, and what the options did to a model, are shown as a count shows them.
        List<String> notes = member.showsEquations() || !source.options().isEmpty()
                ? family(member, members.get()).notes()
                : List.of();
        String text = json ? report.json(notes) + "\n" : Input.text(notes) + report.text();
        if (csv || !html.isEmpty()) {
            Branches branches = draw(workspace, report, members.get());
            text = csv ? SweepReport.csv(branches) : text;
        }
        workspace.terminal().print(text);
        return Status.of(report.isDetermined() && !late.get());
    }

    /** Traces the branches, and writes the page if one was asked for. */
    private Branches draw(Workspace workspace, SweepReport report, Members members) {
        Input member = report.input();
        List<String> variables = member.system().variables();
        Budget drawing = workspace.budget().withTimeout(Objects.requireNonNullElse(workspace.timeout(), DRAWING_TIME));
        Branches branches = Branches.trace(
                parameter,
                report.from(),
                report.to(),
                report.sweep(),
                workspace.regions(),
                variables,
                members,
                workspace.solver(),
                drawing);
        if (isSpent(drawing)) {
            workspace.terminal().warn("time ran out for the branches, so some of their points are missing");
        }
        if (!html.isEmpty()) {

            workspace.writeFile(
                    html,
                    report.html(
                            family(member, members),
                            branches,
                            variable.isEmpty() && !variables.isEmpty() ? variables.get(0) : variable));
        }
        return branches;
    }

    /** Returns the input with its parameter as a symbol, or else the one member. */
    private static Input family(Input member, Members members) {
        return members.symbolic()
                .map(system -> new Input(
                        member.name(), member.format(), new Reading(system, Set.of(), List.of()), member.values()))
                .orElse(member);
    }

    private static boolean isSpent(Budget budget) {
        try {
            budget.check();
            return false;
        } catch (UndeterminedException e) {
            return true;
        }
    }
}
