package org.circuitroots.shell;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circuitroots.commands.Commands;
import org.circuitroots.report.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The words of a shell command, as the command line's arguments. Options pass through. The other words are the shell's
 * short forms: a file or a system, then what the command varies, and then any values.
 */
final class Arguments {
    /** A path with no operator in it, such as examples/missing, which would otherwise be read as a quotient. */
    private static final Pattern PATH = Pattern.compile("[^+*^=,; ]*[/.\\\\]\\p{L}[^+*^=,; ]*");

    private static final Pattern LONG_OPTION = Pattern.compile("--[a-z][-a-z]+(=.*)?", Pattern.DOTALL);

    private final String command;
    private final Map<String, List<String>> options = new LinkedHashMap<>();
    private String file = "";

    /** It is made when a word may be an option, since that takes longer than most counts. */
    private static final class Definition {
        static final Map<String, CommandLine> COMMANDS = Commands.describe().getSubcommands();
    }

    Arguments(String command, List<String> words) {
        this.command = command;
        Deque<String> plain = new ArrayDeque<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (LONG_OPTION.matcher(word).matches() || (word.matches("-[a-zA-Z]") && definition(word) != null)) {
                addOption(word, rest);
            } else {
                plain.add(word);
            }
        }
        if (!plain.isEmpty()) {
            addShortForms(plain);
        }
    }

    private @Nullable OptionSpec definition(String option) {
        return Objects.requireNonNull(Definition.COMMANDS.get(command))
                .getCommandSpec()
                .findOption(option);
    }

    /** Of an option that is not repeatable, the last one counts. */
    private void addOption(String word, Iterator<String> rest) {
        String name = word.split("=", 2)[0];
        if (name.equals("--host") || name.equals("--plugins")) {
            throw new IllegalArgumentException(name + " has no meaning in a shell that is running");
        }
        OptionSpec option = definition(name);
        if (option == null) {
            throw new IllegalArgumentException("there is no option " + name + "; see roots:" + command + " --help");
        }
        if (!option.isMultiValue()) {
            options.remove(name);
        }
        if (option.arity().max() == 0 || !word.equals(name)) {
            options.computeIfAbsent(name, key -> new ArrayList<>()).add(word);
        } else if (rest.hasNext()) {
            add(name, rest.next());
        } else {
            throw new IllegalArgumentException(name + " needs a value after it");
        }
    }

    private void add(String option, String value) {
        options.computeIfAbsent(option, key -> new ArrayList<>()).addAll(List.of(option, value));
    }

    private void addShortForms(Deque<String> plain) {
        if (!has("-e")) {
            String first = plain.pop();
            if (first.equals("-")
                    || new File(first).isFile()
                    || PATH.matcher(first).matches()) {
                file = first.matches("-.+") ? "./" + first : first;
            } else {
                add("-e", first);
            }
        }
        if (command.equals("sweep") && !has("--parameter")) {
            take(
                    plain,
                    List.of("--parameter", "--from", "--to"),
                    "a system, a parameter and two ends, as in: roots:sweep \"x^2 - c\" c \"-1\" \"1/2\"");
        } else if (command.equals("map") && !has("--parameter")) {
            take(
                    plain,
                    List.of("--parameter", "--parameter"),
                    "a system and two ranges, as in: roots:map \"x^2 + a*x + b\" \"a=-2:2\" \"b=-1:1\"");
        } else if (command.equals("classify")) {
            while (!plain.isEmpty() && plain.getFirst().matches("[^=]+(=.*:.*)?")) {
                add("--parameter", plain.pop());
            }
        }
        for (String setting : plain) {
            if (!setting.matches("[^=]+=.+")) {
                throw new IllegalArgumentException(
                        "expected a file, or a system in quotation marks, and then any NAME=VALUE and options; see"
                                + " roots:" + command + " --help");
            }
            add("--set", setting);
        }
    }

    private void take(Deque<String> plain, List<String> names, String expected) {
        if (plain.size() < names.size()) {
            throw new IllegalArgumentException("expected " + expected);
        }
        names.forEach(name -> add(name, plain.pop()));
    }

    boolean has(String option) {
        return options.containsKey(option);
    }

    /** Adds options, each written as --name or --name=value, unless the command has its own of that name. */
    void addDefaults(List<String> words) {
        Set<String> own = Set.copyOf(options.keySet());
        for (String word : words) {
            String name = word.split("=", 2)[0];
            if (!own.contains(name)) {
                options.computeIfAbsent(name, key -> new ArrayList<>()).add(word);
            }
        }
    }

    /** Tells whether the command reads a file. */
    boolean reads(OutputFile other) {
        return Stream.concat(Stream.of(file), options.getOrDefault("--table", List.of()).stream())
                .anyMatch(word -> !word.isEmpty() && other.isInput(word.replaceFirst("^--table=", "")));
    }

    String[] toArray() {
        Stream<String> start = file.isEmpty() ? Stream.of(command) : Stream.of(command, file);
        return Stream.concat(start, options.values().stream().flatMap(List::stream))
                .toArray(String[]::new);
    }
}
