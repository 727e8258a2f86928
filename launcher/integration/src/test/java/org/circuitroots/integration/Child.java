package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that has ended. */
record Child(int status, String out, String err) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    static Child run(Path directory, Map<String, String> environment, String input, String... command)
            throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(Path.of("target"), "child");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectInput(Files.writeString(scratch.resolve("in"), input).toFile())
                .redirectOutput(scratch.resolve("out").toFile())
                .redirectError(scratch.resolve("err").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("LC_.*|LANG|.*JAVA.*OPT.*"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // These runs are too short to repay the optimising compiler.
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().putAll(environment);
        Process process = builder.start();
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            fail("no end to " + String.join(" ", command));
        }
        return new Child(
                process.exitValue(),
                Files.readString(scratch.resolve("out")),
                Files.readString(scratch.resolve("err")));
    }

    /** Checks that it succeeded in silence, and printed some texts. */
    void expect(String... texts) {
        assertEquals(List.of(0, ""), List.of(status, err), out);
        for (String text : texts) {
            assertTrue(out.contains(text), out);
        }
    }
}
