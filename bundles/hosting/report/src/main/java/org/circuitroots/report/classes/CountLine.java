package org.circuitroots.report.classes;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.report.markup.Plain;

/**
 * The command that counts one member of a family, ready to be pasted.
 *
 * @param arguments those that give the text and pose the question
 * @param isGogo whether it is for the Gogo shell, and not for a POSIX one
 */
public record CountLine(List<String> arguments, boolean isGogo) {
    /** Returns nothing for Gogo if a word has a control character, which it has no safe way to escape. */
    Optional<String> at(List<String> parameters, List<Rational> point) {
        List<String> all = new ArrayList<>(arguments);
        for (int k = 0; k < point.size(); k++) {
            all.addAll(List.of("--set", parameters.get(k) + "=" + Plain.exactly(point.get(k))));
        }
        if (isGogo && !all.stream().allMatch(CountLine::isPrintable)) {
            return Optional.empty();
        }
        return Optional.of(all.stream()
                .map(isGogo ? CountLine::gogoWord : CountLine::posixWord)
                .collect(Collectors.joining(" ", isGogo ? "roots:count " : "circuitroots count ", "")));
    }

    /** A line end or another control character is escaped, so that it is kept but never reaches the terminal. */
    private static String posixWord(String text) {
        if (isPrintable(text)) {
            return Posed.word(text);
        }
        StringBuilder word = new StringBuilder("$'");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' || c == '\'') {
                word.append('\\').append(c);
            } else if (c == '\n') {
                word.append("\\n");
            } else if (isPrintable(String.valueOf(c))) {
                word.append(c);
            } else {
                for (byte part : String.valueOf(c).getBytes(StandardCharsets.UTF_8)) {
                    word.append(String.format(Locale.ROOT, "\\%03o", part & 0xFF));
                }
            }
        }
        return word.append('\'').toString();
    }

    /** Gogo turns a bare word that looks like a number into one, and reads a bare = as an assignment. */
    private static String gogoWord(String text) {
        return text.matches("--?[a-z][-a-z]*|positive|nonzero|real") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    private static boolean isPrintable(String text) {
        return Printable.line(text).equals(text);
    }
}
