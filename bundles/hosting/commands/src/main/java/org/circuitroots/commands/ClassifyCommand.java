package org.circuitroots.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.ParameterClassifier;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.commands.terminal.Status;
import org.circuitroots.commands.workspace.Workspace;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.report.classes.ClassesJson;
import org.circuitroots.report.classes.ClassesText;
import org.circuitroots.report.classes.CountLine;
import org.circuitroots.report.classes.CountTarget;
import org.circuitroots.report.classes.FamilyInput;
import org.circuitroots.report.classes.ParameterRanges;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.markup.Json;
import org.circuitroots.spi.portfolio.Allowance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Classifies the members of a family by their counts. */
@Command(
        name = "classify",
        description = "Say which counts occur as any number of parameters vary, and where.",
        footer = "%nExample:%n  circuitroots classify -e 'x^3 - a*x + b' --parameter a --parameter b")
final class ClassifyCommand extends SystemAction {
    @Option(
            names = "--parameter",
            paramLabel = "NAME[=LO:HI]",
            description = "A symbol that varies over an open range, as in k=0:inf. The default is the whole line."
                    + " May be repeated.")
    List<String> parameters = new ArrayList<>();

    @Option(
            names = "--all-parameters",
            description = "Let every parameter vary over the positive numbers, but for those in --parameter or --set.")
    boolean allParameters;

    @Option(
            names = "--until",
            paramLabel = "N",
            description = "Stop at the first example with at least N roots, or N stable ones under --stability.")
    @Nullable
    String until;

    @Override
    int run(Workspace workspace) {
        Region region = region(workspace);
        CountTarget target = CountTarget.of(Optional.ofNullable(until));
        ParameterRanges given = ParameterRanges.of(workspace.host().readers(), parameters);
        if (parameters.isEmpty() && !allParameters) {
            throw new IllegalArgumentException(
                    "say which symbols vary, as in --parameter a --parameter b=0:inf, or give --all-parameters");
        }
        Source source = source(workspace);
        SystemReader reader =
                Input.reader(workspace.host().readers(), format, Input.withParameters(source, given.names()));
        ParameterClassifier classifier = workspace.host().service(ParameterClassifier.class);
        FamilyInput input = workspace.timed(budget -> {
            budget.report("reading", 0, 0);
            ParameterRanges box = allParameters
                    ? given.withPositive(
                            classifier.parameters(reader, Input.withParameters(source, given.names()), budget))
                    : given;
            if (box.ranges().isEmpty()) {
                throw new IllegalArgumentException("--all-parameters: " + Printable.line(source.name())
                        + " has no parameter left to vary. Name the variables with --unknowns, or the"
                        + " parameters with --parameter.");
            }
            return FamilyInput.read(reader, source, box, budget);
        });
        input.warnings().forEach(warning -> workspace.terminal().warn("warning: " + warning));
        boolean isShell = workspace.host().isShell();
        ClassFeed feed = new ClassFeed(
                workspace.terminal(),
                new ClassesText(input, region, stability, target, new CountLine(countArguments(region), isShell)));
        Classification answer;
        try (feed) {
            answer = workspace.timed(budget -> classifier.classify(
                    reader,
                    source,
                    input.box().ranges(),
                    region,
                    workspace.counter(),
                    found -> !feed.add(found) || target.isMetBy(found),
                    json || isShell ? forSearch(budget) : feed.start(forSearch(budget))));
        } catch (UndeterminedException e) {
            answer = feed.salvaged(e.reason());
        }
        workspace
                .terminal()
                .print(
                        json
                                ? json(workspace, input, answer) + "\n"
                                : feed.rest(answer) + workspace.plugins().text());
        return Status.of(answer.complete());
    }

    /** A search that has a deadline does not give up before it, and one for a given count is to use all its time. */
    private Budget forSearch(Budget budget) {
        return until == null ? budget : Allowance.DEFAULT.unlessTimed(budget);
    }

    private Region region(Workspace workspace) {
        if (!regions.isEmpty() && workspace.regions().size() > 1) {
            throw new IllegalArgumentException("classify takes one --region");
        }
        return Collections.max(workspace.regions());
    }

    /** Returns the arguments with which count asks the same of one member. */
    private List<String> countArguments(Region region) {
        List<String> arguments = new ArrayList<>(
                text != null ? List.of("-e", text) : List.of(file.matches("(?s)-.+") ? "./" + file : file));
        arguments.addAll(List.of("--region", region.id()));
        arguments.addAll(questionArguments());
        return arguments;
    }

    private Json json(Workspace workspace, FamilyInput input, Classification answer) {
        Json all = ClassesJson.of(input.box(), region(workspace), answer).stringsIfAny("notes", input.notes());
        return workspace.plugins().addTo(all.warn(input.warnings()));
    }

    @Override
    Json unanswered(Workspace workspace, String reason) {
        return ClassesJson.of(
                ParameterRanges.of(workspace.host().readers(), parameters),
                region(workspace),
                new Classification(false, List.of(), Optional.empty(), "Nothing is proved: " + reason + "."));
    }
}
