package org.circuitroots.launcher.commands;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Stage;
import org.circuitroots.launcher.hosts.Workspace;
import org.circuitroots.launcher.terminal.Status;
import org.circuitroots.report.compare.Comparison;
import org.circuitroots.report.input.SystemFile;
import picocli.CommandLine.Command;

/** Compares the implementations. */
@Command(
        name = "compare",
        description = "Run a system, or a .jsonl of them, through every implementation of each stage.")
final class CompareCommand extends SystemAction {
    @Override
    int run(Workspace workspace) {
        Map<String, PolynomialSystem> systems =
                SystemFile.read(workspace.host().readers(), format, source(workspace), workspace.budget());
        Comparison comparison = new Comparison(
                workspace.counter(),
                uses.stream()
                        .map(use -> Stage.of(use.substring(0, use.indexOf('='))))
                        .collect(Collectors.toSet()),
                systems,
                workspace.regions(),
                Objects.requireNonNullElse(workspace.timeout(), Comparison.DEFAULT_TIMEOUT),
                workspace.budget());
        workspace.terminal().print(json ? comparison.json() + "\n" : comparison.text());
        return comparison.hasFault() ? Status.FAULT : Status.of(!comparison.hasUndetermined());
    }
}
