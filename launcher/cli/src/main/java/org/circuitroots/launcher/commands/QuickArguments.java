package org.circuitroots.launcher.commands;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest command lines without picocli, which takes longer to start than a count takes in all. Anything else, and anything
 * wrong, is left to {@link Commands}.
 */
public final class QuickArguments {
    private QuickArguments() {}

    /** Returns the command with its options set, or null if picocli is needed. */
    public static @Nullable Action parse(String[] args) {
        if (args.length == 2 && args[0].equals("batch") && isFile(args[1])) {
            BatchCommand batch = new BatchCommand();
            batch.file = args[1];
            return batch;
        }
        if (args.length < 2 || !(args[0].equals("count") || args[0].equals("solve"))) {
            return null;
        }
        SystemAction action = args[0].equals("count") ? new CountCommand() : new SolveCommand();
        Set<String> seen = new HashSet<>();
        int i = 1;
        while (i < args.length) {
            String word = args[i++];
            if (!word.equals("--set") && !seen.add(isFile(word) ? "" : word)) {
                return null;
            }
            if (word.equals("--json")) {
                action.json = true;
            } else if (isFile(word)) {
                action.file = word;
            } else if (i == args.length || !set(action, word, args[i++])) {
                return null;
            }
        }
        return action;
    }

    private static boolean isFile(String word) {
        return word.equals("-") || (!word.isEmpty() && !word.startsWith("-"));
    }

    private static boolean set(SystemAction action, String option, String value) {
        if (option.equals("-e")) {
            action.text = value;
        } else if (option.equals("--set")) {
            action.settings.add(value);
        } else if (option.equals("--digits")
                && action instanceof SolveCommand solve
                && value.matches("[1-9][0-9]{0,5}")) {
            solve.digits = Integer.parseInt(value);
        } else {
            return false;
        }
        return true;
    }
}
