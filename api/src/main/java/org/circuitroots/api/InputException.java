package org.circuitroots.api;

import java.util.List;

/**
 * Says that a text is wrong, ambiguous or past a limit. The message has the name, line, column and cause on its first
 * line, then the line itself with a caret, then the remedy if there is one.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int CONTEXT = 40;

    private final int line;
    private final int column;
    private final String problem;
    private final String remedy;
    private final String[] missingValues;

    private InputException(
            String message, int line, int column, String problem, String remedy, String... missingValues) {
        super(message, null, false, false);
        this.line = line;
        this.column = column;
        this.problem = problem;
        this.remedy = remedy;
        this.missingValues = missingValues;
    }

    /**
     * Returns an exception for a place in a text.
     *
     * @param offset the index of the offending character; the text's length means its end
     * @param problem what is wrong
     * @param remedy what to do about it, or the empty string
     */
    public static InputException at(Source source, int offset, String problem, String remedy) {
        String text = source.text();
        int at = Math.max(0, Math.min(offset, text.length()));
        int line = 1;
        int start = 0;
        for (int i = 0; i < at; i++) {
            if (endsLine(text.charAt(i))) {
                line += text.startsWith("\r\n", i) ? 0 : 1;
                start = i + 1;
            }
        }
        int end = at;
        while (end < text.length() && end <= at + CONTEXT && !endsLine(text.charAt(end))) {
            end++;
        }
        int from = Math.max(start, at - CONTEXT);
        String before = (from > start ? "..." : "") + printable(text, from, at);
        String after = printable(text, at, end) + (end > at + CONTEXT ? "..." : "");
        int column = text.codePointCount(start, at) + 1;
        String message = printable(source.name(), 0, source.name().length()) + ":" + line + ":" + column + ": "
                + problem + "\n  " + before + after + "\n  " + " ".repeat(before.codePointCount(0, before.length()))
                + "^" + (remedy.isEmpty() ? "" : "\n" + remedy);
        return new InputException(message, line, column, problem, remedy);
    }

    /**
     * Returns the same error, as one that values for some symbols would mend.
     *
     * @param advice a line to add to the remedy, or the empty string
     */
    public InputException withMissingValues(List<String> symbols, String advice) {
        String added = advice.isEmpty() ? "" : "\n" + advice;
        return new InputException(
                getMessage() + added,
                line,
                column,
                problem,
                remedy.isEmpty() ? advice : remedy + added,
                symbols.toArray(new String[0]));
    }

    private static boolean endsLine(char c) {
        return c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }

    /** Keeps control characters in a user's file from reaching a terminal. */
    private static String printable(String text, int from, int to) {
        StringBuilder result = new StringBuilder();
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            result.append(
                    c == '\t' ? ' ' : Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? '?' : c);
        }
        return result.toString();
    }

    /** Returns the line, counted from 1. */
    public int line() {
        return line;
    }

    /** Returns the column in characters, counted from 1. */
    public int column() {
        return column;
    }

    /** Returns what is wrong, without the place. */
    public String problem() {
        return problem;
    }

    /** Returns what to do about it, or the empty string. */
    public String remedy() {
        return remedy;
    }

    /**
     * Returns the symbols that must be {@linkplain Source#set set} or {@linkplain Source#withVariable kept symbolic}
     * before the reader can go on. There are none if the error is of another kind.
     */
    public List<String> missingValues() {
        return List.of(missingValues);
    }
}
