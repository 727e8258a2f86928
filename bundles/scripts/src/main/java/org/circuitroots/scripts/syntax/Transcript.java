package org.circuitroots.scripts.syntax;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circuitroots.algebra.graph.Limits;

/** Takes a session as it was copied from a terminal or a page, and hides its prompts, its output and any code fences. */
final class Transcript {
    /** A hidden character becomes this, which keeps every offset and is no indentation. */
    static final char HIDDEN = '\u200B';

    private static final String PROMPTS = ">>>|\\.\\.\\.+:|sage:|julia>|>>|In\\h?\\[\\d*+\\]:=?|\\(%i\\d++\\)";
    private static final Pattern LINE = Pattern.compile("\\V++");
    private static final Pattern FIRST_PROMPT = Pattern.compile("(?m)^\\h*+(" + PROMPTS + ")|\\A\\s*+(>)\\h");
    private static final Pattern ASIDE = Pattern.compile("\\h*+(```|Out\\h?\\[\\d*+\\]|\\(%o\\d++\\)|%matplotlib).*");

    private Transcript() {}

    static String code(Limits limits) {
        String text = limits.source().text();
        Matcher first = FIRST_PROMPT.matcher(text);
        String usual = first.find() ? Objects.requireNonNullElse(first.group(1), ">") : "";
        // Python and Sage prompt for every line, so any other line is output. The others go on with no prompt.
        boolean promptsEveryLine = usual.equals(">>>") || usual.equals("sage:");
        boolean hasCells = usual.startsWith("In") || usual.startsWith("(");
        Matcher prompt = Pattern.compile("\\h*+(" + PROMPTS
                        + (promptsEveryLine ? "|\\.\\.\\." : usual.equals(">") ? "|>" : "") + ")\\h?")
                .matcher(text);
        char[] code = text.toCharArray();
        for (Matcher line = LINE.matcher(text); line.find(); ) {
            if (prompt.region(line.start(), line.end()).lookingAt()) {
                Arrays.fill(code, line.start(), prompt.end(), HIDDEN);
            } else if (promptsEveryLine || ASIDE.matcher(line.group()).matches()) {
                Arrays.fill(code, line.start(), line.end(), HIDDEN);
            } else if (!usual.isEmpty()
                    && !hasCells
                    && !line.group().matches("\\h*+(end\\b|[\\])}#%]|$).*|\\h(?:[^=]*+|\\h*+[-+*/=].*)|\\h{7}.*")) {
                throw limits.error(
                        line.start(),
                        "this line has no prompt, so it may be input or output",
                        "Remove the output, or the prompts and the output.");
            }
        }
        return new String(code);
    }
}
