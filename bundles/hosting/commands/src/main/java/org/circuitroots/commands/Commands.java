package org.circuitroots.commands;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.stream.Stream;
import org.circuitroots.commands.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The whole command line, as picocli sees it. */
@Command(
        name = "circuitroots",
        description =
                "Count the real roots of polynomial systems. A count is proved, or it is undetermined with a reason.",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = Commands.Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Everything is determined.",
            "1:An internal error, or compare found a contradiction.",
            "2:Bad usage or input.",
            "3:Something is undetermined."
        },
        subcommands = {
            CountCommand.class,
            BatchCommand.class,
            SolveCommand.class,
            ExplainCommand.class,
            SweepCommand.class,
            MapCommand.class,
            ClassifyCommand.class,
            ScanCommand.class,
            StagesCommand.class,
            MethodsCommand.class,
            CompareCommand.class,
            ShellCommand.class
        })
public final class Commands {
    public static CommandLine describe() {
        return literal(new CommandLine(new Commands()));
    }

    /** Returns the names of the commands. It is far quicker than {@link #describe}. */
    public static List<String> names() {
        return Stream.of(Commands.class.getAnnotation(Command.class).subcommands())
                .map(command -> command.getAnnotation(Command.class).name())
                .toList();
    }

    /** Makes a parser take each argument as it stands, since a system may start with - or @. */
    public static CommandLine literal(CommandLine parser) {
        return parser.setExpandAtFiles(false)
                .setAllowOptionsAsOptionParameters(true)
                .setAllowSubcommandsAsOptionParameters(true)
                .setEndOfOptionsDelimiter("---");
    }

    /** Returns the command with its options set, or null if help was asked for, in which case it is printed. */
    public static @Nullable Action parse(String[] args, Terminal terminal) {
        CommandLine line = describe();
        try {
            List<CommandLine> chain = line.parseArgs(withHelpAsOption(args)).asCommandLineList();
            for (CommandLine each : chain) {
                if (each.isUsageHelpRequested() || each.isVersionHelpRequested()) {
                    terminal.print(
                            each.isUsageHelpRequested()
                                    ? each.getUsageMessage(CommandLine.Help.Ansi.OFF)
                                    : line.getCommandSpec().version()[0] + "\n");
                    return null;
                }
            }
            if (chain.size() < 2) {
                throw new IllegalArgumentException("a command is needed, as in: circuitroots count -e 'x^2 - 2'\n\n"
                        + line.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
            }
            return chain.get(1).getCommand();
        } catch (CommandLine.ParameterException e) {
            List<String> near = e instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? unmatched.getSuggestions()
                    : List.of();
            throw new IllegalArgumentException(
                    e.getMessage() + (near.isEmpty() ? "" : "\nDid you mean " + String.join(" or ", near) + "?")
                            + "\nSee '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.",
                    e);
        }
    }

    /** Turns "help count" into "count --help". */
    private static String[] withHelpAsOption(String[] args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new)
                : args;
    }

    /** Gives the version that the build recorded. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Commands.class.getPackage().getImplementationVersion();
            ModuleDescriptor module = Commands.class.getModule().getDescriptor();
            return new String[] {
                "circuitroots "
                        + (version != null
                                ? version
                                : module == null
                                        ? "(not packaged)"
                                        : module.rawVersion().orElse("(not packaged)"))
            };
        }
    }
}
