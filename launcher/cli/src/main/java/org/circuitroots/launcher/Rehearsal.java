package org.circuitroots.launcher;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.circuitroots.launcher.terminal.Terminal;

/**
 * Runs the everyday commands and discards their output, so that the launch script can archive the classes that they
 * load.
 */
public final class Rehearsal {
    private static final String SYSTEM = "x^5*y - 3*x*y^2 + 1/2, x*y^2 - 7*y^3 + 0.3*x^5*y + c";

    private Rehearsal() {}

    /** Takes nothing. */
    public static void main(String[] args) {
        String lines =
                "{\"id\":\"a\",\"system\":\"x^10 - 10*x + 9\"}\n{\"exponents\":[[2],[1],[0]],\"coefficients\":[[1,-3e30,1]]}\n";
        for (String command : List.of(
                "count|-e|x^2-2",
                "count|-e|" + SYSTEM + "|--set|c=1|--json",
                "solve|-e|" + SYSTEM + "|--set|c=1|--digits|50",
                "count|-e|x^9 + 1.1*y^5 - 1.1*y, y^9 + 1.1*x^5 - 1.1*x|--timeout|9",
                "count|-e|x^900 - 3*x^50 + 2*x - 1/3",
                "batch|-",
                "batch|-|--timeout|9",
                "explain|-e|" + SYSTEM + "|--set|c=1",
                "count|-e|x^2 +",
                "--help")) {
            Main.execute(
                    command.split("\\|", 0),
                    new Terminal(
                            new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)),
                            OutputStream.nullOutputStream(),
                            OutputStream.nullOutputStream()));
        }
    }
}
