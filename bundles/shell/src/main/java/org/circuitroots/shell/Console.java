package org.circuitroots.shell;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.circuitroots.algebra.provider.Printable;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Provider;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.StageException;
import org.circuitroots.report.input.LineSource;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs Gogo commands from standard input, until it ends or says {@code exit}.  On a terminal it edits lines. Unlike Gogo's own console, it prints no banner or prompt
 * to a pipe, sends errors to standard error, and returns the last command's status. Its argument has the
 * launcher's options: {@code prompt}, {@code timeout}, {@code max-bits}, and a choice for any key of the configuration.
 */
@Component(service = Function.class, property = "name=circuitroots.console")
public final class Console implements Function<Map<String, String>, Integer> {
    private final CommandProcessor processor;
    private final BundleContext context;
    private volatile boolean active = true;
    private volatile Budget current = Budget.standard();

    /** For Declarative Services. */
    @Activate
    public Console(@Reference CommandProcessor processor, BundleContext context) {
        this.context = context;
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
            for (String key : Choices.KEYS) {
                if (options.containsKey(key)) {
                    session.put("chosen", options.get(key));
                    status = execute(session, "roots:use " + key + " $chosen", out, err);
                }
            }
            if (!prompt) {
                LineSource lines = new LineSource(new FileInputStream(FileDescriptor.in));
                return run(
                        session,
                        () -> Optional.ofNullable(lines.read())
                                .map(line -> line.source().text()),
                        status,
                        out,
                        err);
            }
            out.println(
                    "Try roots:count \"x^2 - 2\", roots:stages, lb or help. Tab completes, and Ctrl-C cancels. Leave with exit.");
            try (Editor editor = new Editor(completions(session), () -> cancel(session))) {
                return run(session, () -> Optional.ofNullable(editor.read()), status, out, err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where commands come from. */
    private interface Lines {
        Optional<String> next() throws IOException;
    }

    private int run(CommandSession session, Lines lines, int before, PrintStream out, PrintStream err)
            throws IOException {
        int status = before;
        for (Optional<String> line = lines.next();
                line.isPresent();
                line = active && !out.checkError() ? lines.next() : Optional.empty()) {
            String command = line.get().replace('\u00A0', ' ').strip();
            if (command.equals("exit") || command.equals("quit")) {
                break;
            }
            status = command.isEmpty() ? status : execute(session, command, out, err);
        }
        return status;
    }

    /** Our commands watch the budget, on all their threads. Any other is interrupted. */
    private void cancel(CommandSession session) {
        current.cancel();
        Optional.ofNullable(session.foregroundJob()).ifPresent(Job::interrupt);
    }

    private Completions completions(CommandSession session) {
        return new Completions(
                () -> session.get(".commands") instanceof Collection<?> names
                        ? names.stream().map(String::valueOf).toList()
                        : List.of(),
                () -> Arrays.stream(context.getBundles())
                        .map(bundle -> String.valueOf(bundle.getSymbolicName()))
                        .toList(),
                stage ->
                        Optional.ofNullable(context.getServiceReference(RootCounter.class))
                                .map(context::getService)
                                .stream()
                                .flatMap(counter -> counter.implementations(stage).stream())
                                .map(Provider::name)
                                .toList());
    }

    /** Gogo's stop takes a bundle's name, and its start only a number. */
    private String withNumbers(String command) {
        return !command.matches("(felix:)?start\\s.*")
                ? command
                : Pattern.compile("(?<=\\s)[\\w.-]+(?=\\s|;|$)")
                        .matcher(command)
                        .replaceAll(word -> Arrays.stream(context.getBundles())
                                .filter(bundle -> word.group().equals(bundle.getSymbolicName()))
                                .map(bundle -> String.valueOf(bundle.getBundleId()))
                                .findFirst()
                                .orElse(word.group()));
    }

    private int execute(CommandSession session, String command, PrintStream out, PrintStream err) {
        current = Budget.standard();
        session.put(RootsCommands.BUDGET, current);
        try {
            Object result = session.execute(withNumbers(command));
            if (result != null) {
                out.println(session.format(result, Converter.INSPECT));
            }
            return 0;
        } catch (InterruptedException e) {
            err.println("cancelled");
            return 3;
        } catch (Exception e) {
            err.println("error: " + Printable.lines(Objects.requireNonNullElse(e.getMessage(), e.toString())));
            return e instanceof StageException ? 1 : 2;
        }
    }
}
