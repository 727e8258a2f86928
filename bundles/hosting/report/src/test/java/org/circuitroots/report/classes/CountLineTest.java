package org.circuitroots.report.classes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.text.Printable;
import org.junit.jupiter.api.Test;

class CountLineTest {
    private static final List<String> WORDS = List.of(
            "x' = a*x - 1",
            "$(echo a) `echo b` $HOME \"c\" \\d *",
            "x' = 1\n\ty = \\n\u001b[0m1 \u202e1 α",
            "",
            "~",
            "a;b");

    @Test
    void gogoGetsNoBareValueAndNoControlCharacter() {
        assertEquals(
                Optional.of("roots:count -e 'x'\\'' = %(a)' --at-time '0.1' --set 'a=1'"),
                new CountLine(List.of("-e", "x' = %(a)", "--at-time", "0.1"), true)
                        .at(List.of("a"), List.of(Rational.ONE)));
        assertEquals(Optional.empty(), new CountLine(WORDS, true).at(List.of(), List.of()));
    }

    @Test
    void bashReadsEveryWordAsItWasGiven() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        String line = new CountLine(WORDS, false)
                .at(List.of("k[1]"), List.of(Rational.of(-1, 3)))
                .orElseThrow();
        assertEquals(line, Printable.line(line));
        Process bash = new ProcessBuilder("/bin/bash").start();
        try (OutputStream script = bash.getOutputStream()) {
            script.write(("circuitroots() { printf '%s|' \"$@\"; }\n" + line + "\n").getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(
                "count|" + String.join("|", WORDS) + "|--set|k[1]=-1/3|",
                new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }
}
