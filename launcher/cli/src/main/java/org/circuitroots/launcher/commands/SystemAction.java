package org.circuitroots.launcher.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Source;
import org.circuitroots.launcher.hosts.Workspace;
import org.circuitroots.report.input.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes one system. */
abstract class SystemAction extends Action {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The system, or - for standard input.")
    String file = "";

    @Option(names = "-e", paramLabel = "TEXT", description = "The system itself, in place of FILE.")
    @Nullable
    String text;

    final Source source(Workspace workspace) {
        if (file.isEmpty() == (text == null)) {
            throw new IllegalArgumentException("give one system: a FILE, - for standard input, or -e 'x^2 - 2'");
        }
        if (text == null && !file.equals("-") && !new File(file).exists() && file.matches(".*[*^=+].*")) {
            throw new IllegalArgumentException(
                    "there is no file " + file + "; to give a system itself, put -e before it");
        }
        try {
            Source source = text != null
                    ? Source.of("-e", text)
                    : file.equals("-")
                            ? Source.read("standard input", workspace.terminal().in())
                            : Input.file(file);
            return workspace.prepare(source);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read standard input: " + e.getMessage(), e);
        }
    }

    final Input read(Workspace workspace, Source source, Budget budget) {
        budget.report("reading", 0, 0);
        Input input = Input.read(Input.reader(workspace.host().readers(), format, source), source, budget);
        for (String warning : input.reading().warnings()) {
            workspace.terminal().warn("warning: " + warning);
        }
        return input;
    }

    /** Refuses to write a file over the system that it describes. */
    final void checkOutput(String option, String page) {
        try {
            if (!page.isEmpty()
                    && new File(page).exists()
                    && new File(file).exists()
                    && Files.isSameFile(Path.of(page), Path.of(file))) {
                throw new IllegalArgumentException(option + " " + page + ": that is the input file");
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot write " + page + ": " + e.getMessage(), e);
        }
    }
}
