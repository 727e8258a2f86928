package org.circuitroots.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.MethodChoice;
import org.circuitroots.api.Provider;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.StageLookup;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.commands.terminal.ProgressLine;
import org.circuitroots.commands.terminal.Terminal;
import org.circuitroots.commands.workspace.Host;
import org.circuitroots.commands.workspace.Workspace;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.report.deadline.Watchdog;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.markup.Json;
import org.circuitroots.report.output.Plugins;
import org.circuitroots.spi.provider.StageKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command, with the options that all commands share. */
public abstract class Action {
    @Option(names = "--json", description = "Write JSON.")
    boolean json;

    @Option(
            names = "--use",
            paramLabel = "STAGE=NAME",
            description = "Choose an implementation of a stage; see 'stages'. May be repeated.")
    List<String> uses = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "Let only this method decide the problem itself; see 'methods'. May be repeated.")
    List<String> methods = new ArrayList<>();

    @Option(names = "--without-method", paramLabel = "NAME", description = "Use this method nowhere. May be repeated.")
    List<String> withoutMethods = new ArrayList<>();

    @Option(
            names = "--host",
            paramLabel = "modules|felix",
            description = "Run the services on the module path, or in Apache Felix. The default is the class path.")
    String host = "";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Watch a directory for OSGi bundles. Implies --host felix.")
    String plugins = "";

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "plain, json, msolve, phcpack, bertini, sbml, antimony, xpp, script or latex. The default is to"
                            + " detect it.")
    String format = "";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a symbol a rational value, as in c=1/20731. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--unknowns",
            paramLabel = "x,y",
            description = "These are the variables, in this order. Every other symbol is a parameter.")
    @Nullable
    String unknowns;

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description = "Add a range or a condition in the plain format, such as 'V in [-100, 60]'. May be repeated.")
    List<String> conditions = new ArrayList<>();

    @Option(
            names = "--call",
            paramLabel = "N",
            description = "In a script, take the Nth solver call. The default is the last.")
    @Nullable
    String call;

    @Option(names = "--ignore-events", description = "In a model, let no event fire.")
    boolean ignoreEvents;

    @Option(names = "--at-time", paramLabel = "T", description = "In a model, make time the constant T.")
    @Nullable
    String atTime;

    @Option(
            names = "--hold",
            paramLabel = "NAME",
            description = "In a model, keep a species at its initial value. May be repeated.")
    List<String> held = new ArrayList<>();

    @Option(names = "--hold-sinks", description = "In a model, hold every species that no rate depends on.")
    boolean holdSinks;

    @Option(
            names = "--stability",
            description = "For a model or differential equations, also say how many equilibria are stable.")
    boolean stability;

    @Option(
            names = "--critical-points",
            description =
                    "Take the first expression as a function, and any equations after it as constraints. The roots are"
                            + " its critical points.")
    boolean criticalPoints;

    @Option(
            names = "--region",
            paramLabel = "positive|nonzero|real",
            description = "Do only the work for this region. May be repeated. solve and classify take one. The default"
                    + " of solve is nonzero, that of classify real, and that of map positive.")
    List<String> regions = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up on a system after this long.")
    String timeout = "";

    @Option(
            names = "--repeatable",
            description =
                    "Run one method at a time, with limits on work and not on time, so that every run gives the same"
                            + " output.")
    boolean repeatable;

    @Option(
            names = "--max-bits",
            paramLabel = "N",
            description = "Give up on a sign at this precision. The default is 1048576.")
    int maxBits = Budget.DEFAULT_MAX_BITS;

    /** Does the command's own work, and returns the exit code. */
    abstract int run(Workspace workspace);

    /** Returns the JSON for work that ended before it had any answer, as when time runs out in reading. */
    Json unanswered(Workspace workspace, String reason) {
        return new Json().string("reason", reason);
    }

    /** Tells whether it fails if a stage has no implementation. */
    boolean needsStages() {
        return true;
    }

    /** Tells whether the host must have the Gogo shell. */
    public boolean needsShell() {
        return false;
    }

    /** Checks the choice of a host, and tells whether it is Felix. */
    public final boolean needsFelix() {
        if (!host.isEmpty() && !host.equals("modules") && !host.equals("felix")) {
            throw new IllegalArgumentException("there is no host '" + host + "'; the hosts are modules, felix");
        }
        boolean felix = host.equals("felix") || !plugins.isEmpty() || needsShell();
        if (felix && host.equals("modules")) {
            throw new IllegalArgumentException("plugins and the shell need --host felix");
        }
        return felix;
    }

    /** Returns the directory of plugins, or the empty string. */
    public final String plugins() {
        return plugins;
    }

    /** Runs as the only command of a process. With {@code --json} it prints an object even if time runs out. */
    public final int perform(Terminal terminal, Host opened) {
        try {
            return perform(terminal, opened, Budget.standard());
        } catch (UndeterminedException e) {
            if (json && !terminal.hasPrinted()) {
                Workspace workspace = workspace(terminal, opened, Budget.standard(), (activity, done, total) -> {});
                terminal.print(unanswered(workspace, e.reason()) + "\n");
                terminal.flush();
            }
            throw e;
        }
    }

    /** Runs on a host that is open already, within a budget that the caller may cancel. */
    public final int perform(Terminal terminal, Host opened, Budget outer) {
        try (ProgressLine progress = new ProgressLine(terminal)) {
            if (ProgressLine.isWanted() && !needsShell() && !opened.isShell()) {
                Watchdog.thread(progress, "circuitroots-progress").start();
            }
            return run(workspace(terminal, opened, outer, progress));
        }
    }

    /** Checks the shared options, and returns what they choose. */
    public final Workspace workspace(Terminal terminal, Host opened, Budget outer, Budget.Progress progress) {
        Set<Region> asked = askedRegions();
        Duration limit = timeout.isEmpty() ? null : parseTimeout();
        Budget budget = (repeatable ? outer.repeatable() : outer).withMaxBits(maxBits);
        RootCounter counter = choose(opened.service(RootCounter.class));
        // Asking for the stages waits for any plugins, so that a slow one does not use up the timeout.
        Plugins used = new Plugins(progress, new Consumer<>() {
                    @Override
                    public void accept(String warning) {
                        terminal.warn("warning: " + warning);
                    }
                })
                .with(needsStages() ? counter.stages().names() : Map.of());
        return new Workspace(
                terminal,
                opened,
                counter,
                Input.values(opened.readers(), settings),
                readerOptions(opened),
                asked,
                (uses.isEmpty() ? budget : budget.withStages(choiceOf(counter))).withProgress(used),
                used,
                limit);
    }

    /** Hands a counter's further stages to the other services. It follows them as they change, for a long scan. */
    private static StageLookup choiceOf(RootCounter counter) {
        return new StageLookup() {
            @Override
            public <T extends Provider> Optional<T> find(Class<T> stage) {
                return counter.snapshot(Budget.standard()).stages().find(stage);
            }
        };
    }

    private Map<String, String> readerOptions(Host opened) {
        Map<String, String> options = new LinkedHashMap<>();
        if (unknowns != null) {
            options.put(Posed.UNKNOWNS, unknowns);
        }
        for (String condition : conditions) {
            if (condition.isBlank()) {
                throw new IllegalArgumentException("--where needs a range or a condition, such as 'x in [0, 1]'");
            }
        }
        if (!conditions.isEmpty()) {
            options.put(Posed.WHERE, String.join("\n", conditions));
        }
        if (call != null) {
            options.put(Posed.CALL, call);
        }
        if (ignoreEvents) {
            options.put("ignore-events", "");
        }
        if (atTime != null) {
            options.put(
                    "at-time",
                    Input.number(opened.readers(), "--at-time", atTime).toString());
        }
        for (String name : held) {
            if (name.isBlank()) {
                throw new IllegalArgumentException("--hold needs the name of a species");
            }
        }
        if (!held.isEmpty()) {
            options.put("hold", String.join(",", held));
        }
        if (holdSinks) {
            options.put("hold-sinks", "");
        }
        if (stability) {
            options.put("stability", "");
        }
        if (criticalPoints) {
            options.put(Posed.CRITICAL_POINTS, "");
        }
        return options;
    }

    /** Returns the options that were given to pose the question and to choose what answers it, but for the region. */
    final List<String> questionArguments() {
        Map<String, List<String>> valued = new LinkedHashMap<>();
        valued.put("--format", format.isEmpty() ? List.of() : List.of(format));
        valued.put("--call", Stream.ofNullable(call).toList());
        valued.put("--unknowns", Stream.ofNullable(unknowns).toList());
        valued.put("--where", conditions);
        valued.put("--at-time", Stream.ofNullable(atTime).toList());
        valued.put("--hold", held);
        valued.put("--plugins", plugins.isEmpty() ? List.of() : List.of(plugins));
        valued.put("--use", uses);
        valued.put("--method", methods);
        valued.put("--without-method", withoutMethods);
        valued.put("--max-bits", maxBits == Budget.DEFAULT_MAX_BITS ? List.of() : List.of(String.valueOf(maxBits)));
        valued.put("--set", settings);
        List<String> arguments = new ArrayList<>();
        arguments.addAll(stability ? List.of("--stability") : List.of());
        arguments.addAll(criticalPoints ? List.of("--critical-points") : List.of());
        arguments.addAll(ignoreEvents ? List.of("--ignore-events") : List.of());
        arguments.addAll(holdSinks ? List.of("--hold-sinks") : List.of());
        valued.forEach((option, values) -> values.forEach(value -> arguments.addAll(List.of(option, value))));
        return arguments;
    }

    private Set<Region> askedRegions() {
        Set<Region> asked = EnumSet.noneOf(Region.class);
        List<String> unknown = new ArrayList<>(regions);
        for (Region region : Region.values()) {
            if (regions.isEmpty() || unknown.removeAll(List.of(region.id()))) {
                asked.add(region);
            }
        }
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no region '" + unknown.get(0) + "'; the regions are positive, nonzero, real");
        }
        return asked;
    }

    private Duration parseTimeout() {
        double seconds = timeout.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(timeout) : 0;
        if (seconds <= 0) {
            throw new IllegalArgumentException(
                    "--timeout: '" + timeout + "' is not a positive number of seconds, such as 2 or 0.5");
        }
        return Duration.ofNanos(Math.round(Math.min(seconds, 1e9) * 1e9));
    }

    private RootCounter choose(RootCounter counter) {
        RootCounter chosen = stability ? counter.withStability() : counter;
        for (String use : uses) {
            int equals = use.indexOf('=');
            if (equals < 0) {
                throw new IllegalArgumentException(
                        "--use " + use + ": expected STAGE=NAME, such as root-isolator=sturm");
            }
            chosen = chosen.preferring(StageKind.of(use.substring(0, equals)).type(), use.substring(equals + 1));
        }
        return methods.isEmpty() && withoutMethods.isEmpty()
                ? chosen
                : chosen.choosing(new MethodChoice(Set.copyOf(methods), Set.copyOf(withoutMethods)));
    }
}
