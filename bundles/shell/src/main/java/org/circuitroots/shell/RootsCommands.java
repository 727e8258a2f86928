package org.circuitroots.shell;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Dictionary;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.circuitroots.algebra.provider.Roster;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Provider;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Source;
import org.circuitroots.api.Stage;
import org.circuitroots.api.SystemReader;
import org.circuitroots.report.compare.Comparison;
import org.circuitroots.report.deadline.Watchdog;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.input.SystemFile;
import org.circuitroots.report.output.CountReport;
import org.circuitroots.report.output.Plugins;
import org.circuitroots.report.output.StageListing;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The commands in the {@code roots} scope. */
@Component(
        service = RootsCommands.class,
        property = {
            "osgi.command.scope=roots",
            "osgi.command.function=count",
            "osgi.command.function=stages",
            "osgi.command.function=use",
            "osgi.command.function=compare"
        })
public final class RootsCommands {
    private static final String PID = "org.circuitroots.stages";
    private static final Duration CONFIGURATION_DELAY = Duration.ofSeconds(10);
    /** A path with no operator in it, such as examples/missing, which would otherwise be read as a quotient. */
    private static final Pattern PATH = Pattern.compile("[^+*^=,; ]*[/.\\\\]\\p{L}[^+*^=,; ]*");

    private final RootCounter counter;
    private final ConfigurationAdmin configurations;

    private final BundleContext context;
    private final Roster roster = new Roster();

    /** For Declarative Services. */
    @Activate
    public RootsCommands(
            @Reference RootCounter counter, @Reference ConfigurationAdmin configurations, BundleContext context) {
        this.counter = counter;
        this.configurations = configurations;
        this.context = context;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addReader(ServiceReference<SystemReader> reference) {
        roster.add(
                reference,
                SystemReader.class,
                String.valueOf(reference.getBundle().getSymbolicName()),
                () -> context.getService(reference));
    }

    void removeReader(ServiceReference<SystemReader> reference) {
        roster.remove(reference);
        context.ungetService(reference);
    }

    private List<SystemReader> readers() {
        return roster.get(SystemReader.class);
    }

    private Source source(String[] words) {
        if (words.length == 0 || !Arrays.stream(words).skip(1).allMatch(word -> word.matches("[^=]+=.+"))) {
            throw new IllegalArgumentException(
                    "expected a file, or a system in quotation marks, and then any NAME=VALUE");
        }
        boolean file = new File(words[0]).isFile() || PATH.matcher(words[0]).matches();
        return Input.with(
                file ? Input.file(words[0]) : Source.of("the system", words[0]),
                Input.values(readers(), List.of(words).subList(1, words.length)));
    }

    /** The console passes the launcher's limits on as variables of the session. */
    private static Budget budget(CommandSession session) {
        return session.get("max-bits") instanceof String bits
                ? Budget.standard().withMaxBits(Integer.parseInt(bits))
                : Budget.standard();
    }

    private static Optional<Duration> timeout(CommandSession session) {
        return session.get("timeout") instanceof String limit ? Optional.of(Duration.parse(limit)) : Optional.empty();
    }

    /** Counts, and names the stages that it used. */
    @Descriptor("count the real roots of a system")
    public String count(
            CommandSession session, @Descriptor("\"SYSTEM\" or FILE, then any \"NAME=VALUE\"") String... words) {
        Source source = source(words);
        Input input = Input.read(Input.reader(readers(), "", source), source, Budget.standard());
        Plugins plugins = new Plugins();
        Function<Budget, Counts> count = budget -> counter.count(input.system(), budget.withProgress(plugins));
        CountReport report = CountReport.of(
                timeout(session)
                        .map(limit -> Watchdog.run(budget(session), limit, count))
                        .orElseGet(() -> count.apply(budget(session))),
                EnumSet.allOf(Region.class));
        return (input.summary() + "\n"
                        + input.reading().warnings().stream()
                                .map(warning -> "warning: " + warning + "\n")
                                .collect(Collectors.joining())
                        + report.text() + plugins.with(report.counts().stages()).text() + report.stagesText())
                .stripTrailing();
    }

    /** Lists the implementations. */
    @Descriptor("list the implementations of each stage")
    public String stages() {
        return new StageListing(counter).text().stripTrailing();
    }

    /** Stores a choice in Configuration Admin, and returns once counts follow it. */
    @Descriptor("choose the implementation of a stage")
    public String use(
            @Descriptor("the stage") String stageId, @Descriptor("the implementation, or 'default'") String name)
            throws IOException, InterruptedException {
        Stage stage = Stage.of(stageId);
        String expected = name.equals("default")
                ? counter.implementations(stage).stream()
                        .filter(provider -> provider.unavailability().isEmpty())
                        .map(Provider::name)
                        .findFirst()
                        .orElse("")
                : name;
        // This refuses a name that is unknown or unavailable.
        String chosen = counter.using(stage, expected).stages().get(stage).name();
        Configuration configuration = configurations.getConfiguration(PID, "?");
        Dictionary<String, Object> old = configuration.getProperties();
        Map<String, Object> properties = new HashMap<>(old == null ? Map.of() : FrameworkUtil.asMap(old));
        properties.put(stage.id(), name.equals("default") ? "" : name);
        configuration.update(FrameworkUtil.asDictionary(properties));
        // Configuration Admin delivers an update on a thread of its own.
        long start = System.nanoTime();
        while (!counter.stages().get(stage).name().equals(chosen)) {
            if (System.nanoTime() - start > CONFIGURATION_DELAY.toNanos()) {
                throw new IllegalStateException("the choice is stored, but has not taken effect");
            }
            Thread.sleep(5);
        }
        return stage.id() + " is now " + chosen;
    }

    /** Compares the implementations. */
    @Descriptor("run a system, or a .jsonl file, through every implementation of each stage")
    public String compare(
            CommandSession session, @Descriptor("\"SYSTEM\" or FILE, then any \"NAME=VALUE\"") String... words) {
        return new Comparison(
                        counter,
                        Set.of(),
                        SystemFile.read(readers(), "", source(words), Budget.standard()),
                        EnumSet.allOf(Region.class),
                        timeout(session).orElse(Comparison.DEFAULT_TIMEOUT),
                        budget(session))
                .text()
                .stripTrailing();
    }
}
