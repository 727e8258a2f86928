package org.circuitroots.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Function;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.SystemReader;
import org.circuitroots.commands.Commands;
import org.circuitroots.commands.workspace.Host;
import org.circuitroots.spi.provider.ProviderTable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * The commands in the {@code roots} scope: each of the command line's, and {@code use}. Gogo's {@code help} describes
 * only methods, so the everyday commands have one. The rest are registered by name.
 */
@Component(
        service = RootsCommands.class,
        immediate = true,
        property = {
            "osgi.command.scope=roots",
            "osgi.command.function=count",
            "osgi.command.function=solve",
            "osgi.command.function=sweep",
            "osgi.command.function=map",
            "osgi.command.function=classify",
            "osgi.command.function=explain",
            "osgi.command.function=stages",
            "osgi.command.function=methods",
            "osgi.command.function=use",
            "osgi.command.function=compare"
        })
public final class RootsCommands {
    /** The names of the commands that answer. */
    static final List<String> NAMES =
            Commands.names().stream().filter(name -> !name.equals("shell")).toList();

    private static final String SYSTEM = "\"SYSTEM\" or FILE, ";
    private static final String REST = "then any \"NAME=VALUE\", and the options that --help lists";

    private final RootCounter counter;
    private final ConfigurationAdmin configurations;
    private final BundleContext context;
    private final ProviderTable readers = new ProviderTable();
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    /** For Declarative Services. */
    @Activate
    public RootsCommands(
            @Reference RootCounter counter, @Reference ConfigurationAdmin configurations, BundleContext context) {
        this.counter = counter;
        this.configurations = configurations;
        this.context = context;
    }

    @Activate
    void registerTheRest() {
        for (String name : NAMES) {
            if (Stream.of(RootsCommands.class.getMethods())
                    .noneMatch(method -> method.getName().equals(name))) {
                Function command = (session, words) ->
                        run(session, name, words.stream().map(String::valueOf).toList());
                registrations.add(context.registerService(
                        Function.class,
                        command,
                        FrameworkUtil.asDictionary(Map.of(
                                CommandProcessor.COMMAND_SCOPE, "roots", CommandProcessor.COMMAND_FUNCTION, name))));
            }
        }
    }

    @Deactivate
    void unregisterTheRest() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addReader(ServiceReference<SystemReader> reference) {
        readers.add(
                reference,
                SystemReader.class,
                String.valueOf(reference.getBundle().getSymbolicName()),
                () -> context.getService(reference));
    }

    void removeReader(ServiceReference<SystemReader> reference) {
        readers.remove(reference);
        context.ungetService(reference);
    }

    private String run(CommandSession session, String command, List<String> words) {
        try (Host host = new ShellHost(context, readers)) {
            return new Invocation(session).run(host, command, words);
        }
    }

    /** Runs {@code count}. */
    @Descriptor("count the real roots of a system")
    public String count(CommandSession session, @Descriptor(SYSTEM + REST) String... words) {
        return run(session, "count", List.of(words));
    }

    /** Runs {@code solve}. */
    @Descriptor("list the roots, by default those with no zero coordinate")
    public String solve(CommandSession session, @Descriptor(SYSTEM + REST) String... words) {
        return run(session, "solve", List.of(words));
    }

    /** Runs {@code sweep}. */
    @Descriptor("find where the counts change as a parameter varies")
    public String sweep(CommandSession session, @Descriptor(SYSTEM + "PARAMETER, FROM, TO, " + REST) String... words) {
        return run(session, "sweep", List.of(words));
    }

    /** Runs {@code map}. */
    @Descriptor("prove the counts on a rectangle of two parameters")
    public String map(
            CommandSession session, @Descriptor(SYSTEM + "twice \"NAME=LO:HI[:log]\", " + REST) String... words) {
        return run(session, "map", List.of(words));
    }

    /** Runs {@code classify}. */
    @Descriptor("say which counts occur as any number of parameters vary, and where")
    public String classify(
            CommandSession session,
            @Descriptor(SYSTEM + "each parameter as NAME or \"NAME=LO:HI\", " + REST) String... words) {
        return run(session, "classify", List.of(words));
    }

    /** Runs {@code explain}. */
    @Descriptor("show how the count follows, step by step")
    public String explain(CommandSession session, @Descriptor(SYSTEM + REST) String... words) {
        return run(session, "explain", List.of(words));
    }

    /** Runs {@code compare}. */
    @Descriptor("run a system, or a .jsonl file, through every implementation of each stage")
    public String compare(CommandSession session, @Descriptor(SYSTEM + REST) String... words) {
        return run(session, "compare", List.of(words));
    }

    /** Runs {@code stages}. */
    @Descriptor("list the implementations of each stage")
    public String stages(CommandSession session, @Descriptor("any options") String... words) {
        return run(session, "stages", List.of(words));
    }

    /** Runs {@code methods}. */
    @Descriptor("list the counting methods")
    public String methods(CommandSession session, @Descriptor("any options") String... words) {
        return run(session, "methods", List.of(words));
    }

    /** Stores a choice in Configuration Admin, and returns once counts follow it. */
    @Descriptor("choose the implementation of a stage, or the methods")
    public String use(
            @Descriptor("a stage, 'method' or 'without-method'") String key,
            @Descriptor("the implementation, methods with commas between them, or 'default'") String name)
            throws IOException, InterruptedException {
        return new Choices(counter, configurations).use(key, name);
    }
}
