package org.circuitroots.shell;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.circuitroots.algebra.provider.Printable;
import org.circuitroots.api.Stage;
import org.circuitroots.api.StageException;
import org.circuitroots.report.input.LineSource;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs Gogo commands from standard input, until it ends or says {@code exit}. Unlike Gogo's own console, it prints no banner or prompt
 * to a pipe, sends errors to standard error, and returns the last command's status. Its argument has the
 * launcher's options: {@code prompt}, {@code timeout}, {@code max-bits}, and a name for any stage.
 */
@Component(service = Function.class, property = "name=circuitroots.console")
public final class Console implements Function<Map<String, String>, Integer> {
    private final CommandProcessor processor;
    private volatile boolean active = true;

    /** For Declarative Services. */
    @Activate
    public Console(@Reference CommandProcessor processor) {
        this.processor = processor;
    }

    @Deactivate
    void deactivate() {
        active = false;
    }

    @Override
    public Integer apply(Map<String, String> options) {
        boolean prompt = Boolean.parseBoolean(options.get("prompt"));
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        int status = 0;
        try (CommandSession session = processor.createSession(InputStream.nullInputStream(), out, err)) {
            session.put("SCOPE", "gogo:felix:roots:*");
            for (String limit : List.of("timeout", "max-bits")) {
                session.put(limit, options.get(limit));
            }
            for (Stage stage : Stage.values()) {
                if (options.containsKey(stage.id())) {
                    session.put("chosen", options.get(stage.id()));
                    status = execute(session, "roots:use " + stage.id() + " $chosen", out, err);
                }
            }
            out.print(prompt ? "Try roots:count \"x^2 - 2\", roots:stages, lb or help. Leave with exit.\ng! " : "");
            LineSource lines = new LineSource(new FileInputStream(FileDescriptor.in));
            for (LineSource.Line line = lines.read();
                    line != null;
                    line = active && !out.checkError() ? lines.read() : null) {
                String command = line.source().text().replace('\u00A0', ' ').strip();
                if (command.equals("exit") || command.equals("quit")) {
                    break;
                }
                status = command.isEmpty() ? status : execute(session, command, out, err);
                out.print(prompt ? "g! " : "");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return status;
    }

    private static int execute(CommandSession session, String command, PrintStream out, PrintStream err) {
        try {
            Object result = session.execute(command);
            if (result != null) {
                out.println(session.format(result, Converter.INSPECT));
            }
            return 0;
        } catch (Exception e) {
            err.println("error: " + Printable.lines(Objects.requireNonNullElse(e.getMessage(), e.toString())));
            return e instanceof StageException ? 1 : 2;
        }
    }
}
