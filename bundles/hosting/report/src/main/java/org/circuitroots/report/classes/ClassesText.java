package org.circuitroots.report.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Count;
import org.circuitroots.api.Region;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.markup.Plain;
import org.circuitroots.report.markup.TextTable;

/**
 * Writes a classification for people: a heading, any classes that are shown while the work goes on, and the rest.
 *
 * @param isByStable whether the classes go by the number of stable equilibria
 * @param line proves an example
 */
public record ClassesText(FamilyInput input, Region region, boolean isByStable, CountTarget target, CountLine line) {
    private static final int WIDTH = 100;

    /** In a condition, a wall that is longer than this goes by its number. */
    private static final int LONGEST_REPEATED = 60;

    private static final int MOST_UNKNOWNS = 12;

    /** Says what is counted, and over what. */
    public String heading() {
        List<String> unknowns = input.unknowns();
        String variables = unknowns.size() > MOST_UNKNOWNS
                ? unknowns.size() + " variables"
                : Printable.line(String.join(", ", unknowns));
        return Input.text(input.showsNotes() ? input.notes() : List.of())
                + TextTable.wrap(
                        "The " + (isByStable ? "stable equilibria among the " : "") + region.id() + " roots"
                                + (unknowns.isEmpty() ? "" : " in " + variables) + ", for "
                                + input.box().text() + ":",
                        "");
    }

    /** Shows a class that a search has found, with the command that proves it. */
    public String found(CountClass found) {
        return "\n" + TextTable.wrap(phrase(found.count()) + " at " + example(found), "  ")
                + line.at(input.box().names(), found.example())
                        .map(command -> "    " + command + "\n")
                        .orElse("");
    }

    /** Returns all that follows the heading, given the classes that have been shown as they were found. */
    public String rest(Classification answer, List<CountClass> shown) {
        StringBuilder text = new StringBuilder();
        List<String> walls = answer.walls().orElse(List.of());
        if (answer.complete()) {
            text.append(shown.isEmpty() ? "" : "\nThe complete answer:\n");
            answer.classes().forEach(each -> text.append(described(each, answer)));
            text.append(walls(walls));
        } else {
            answer.classes().stream()
                    .filter(each ->
                            shown.stream().noneMatch(old -> old.example().equals(each.example())))
                    .forEach(each -> text.append(found(each)));
        }
        // The note of an answer that is not complete says that a class may be missing, and why.
        List<String> ending =
                answer.complete() ? List.of(answer.note(), proved(answer)) : List.of(unproved(answer), answer.note());
        return text + "\n" + Input.text(ending);
    }

    private String described(CountClass found, Classification answer) {
        List<String> walls = answer.walls().orElse(List.of());
        String count = "  " + phrase(found.count());
        List<List<String>> where = found.where().stream()
                .map(all -> all.stream().map(each -> shortened(each, walls)).toList())
                .toList();
        String oneLine = where.isEmpty() ? count : count + " where " + String.join(" and ", where.get(0));
        StringBuilder text = new StringBuilder("\n");
        if (where.contains(List.of())) {
            text.append(count).append(hasWalls(answer) ? " everywhere off the walls\n" : " throughout\n");
        } else if (where.size() <= 1 && oneLine.length() <= WIDTH) {
            text.append(oneLine).append('\n');
        } else {
            text.append(count).append('\n');
            for (int k = 0; k < where.size(); k++) {
                text.append(alternative(k == 0 ? "    where " : "    or where ", where.get(k)));
            }
        }
        return text + TextTable.wrap("for example at " + example(found), "    ");
    }

    private static String alternative(String start, List<String> conditions) {
        String oneLine = start + String.join(" and ", conditions);
        return (oneLine.length() <= WIDTH ? oneLine : start + String.join("\n      and ", conditions)) + "\n";
    }

    private static String shortened(String condition, List<String> walls) {
        for (int k = 0; k < walls.size(); k++) {
            String wall = walls.get(k);
            if (wall.length() > LONGEST_REPEATED
                    && (condition.equals(wall + " < 0") || condition.equals(wall + " > 0"))) {
                return "wall " + (k + 1) + condition.substring(wall.length());
            }
        }
        return Printable.line(condition);
    }

    private static String walls(List<String> walls) {
        boolean isNumbered = walls.stream().anyMatch(wall -> wall.length() > LONGEST_REPEATED);
        StringBuilder text =
                new StringBuilder(walls.isEmpty() ? "" : walls.size() == 1 ? "\nThe wall:\n" : "\nThe walls:\n");
        for (int k = 0; k < walls.size(); k++) {
            text.append(isNumbered ? "  wall " + (k + 1) + ": " : "  ")
                    .append(Printable.line(walls.get(k)))
                    .append(" = 0\n");
        }
        return text.toString();
    }

    /** Walls that are not given are there all the same. */
    private static boolean hasWalls(Classification answer) {
        return !answer.walls().equals(Optional.of(List.of()));
    }

    private String proved(Classification answer) {
        boolean hasWalls = hasWalls(answer);
        String points = hasWalls ? "point off the walls" : "point of the ranges";
        String text = "Proved: every " + points + " has "
                + (answer.classes().size() == 1 ? "this count." : "one of these counts.");
        if (target.least().isPresent() && answer.classes().stream().noneMatch(target::isMetBy)) {
            text += " No " + points + " has " + target.least().get() + " or more.";
        }
        return text
                + (hasWalls ? " Nothing is claimed on the walls" : "")
                + (!hasWalls ? "" : answer.walls().isPresent() ? "." : ", which have no short formula.");
    }

    private String unproved(Classification answer) {
        if (answer.classes().isEmpty()) {
            return "No class was found.";
        }
        List<String> counts =
                answer.classes().stream().map(each -> each.count().toString()).toList();
        String text = (counts.size() == 1 ? "The count found is " : "The counts found are ") + String.join(", ", counts)
                + ". Each example is proved.";
        return target.least().isEmpty() || answer.classes().stream().anyMatch(target::isMetBy)
                ? text
                : text + " No example with " + target.least().get()
                        + " or more was found, which does not prove that there is none.";
    }

    private String example(CountClass found) {
        List<String> names = input.box().names();
        List<String> values = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            values.add(Printable.line(names.get(k)) + "="
                    + Plain.exactly(found.example().get(k)));
        }
        Count all = found.counts().get(region);
        return String.join(", ", values) + (isByStable && all.isDetermined() ? ", with " + roots(all) : "");
    }

    private String phrase(Count count) {
        return isByStable
                ? number(count) + (count.equals(Count.of(1)) ? " stable equilibrium" : " stable equilibria")
                : roots(count);
    }

    private String roots(Count count) {
        return number(count) + " " + region.id() + (count.equals(Count.of(1)) ? " root" : " roots");
    }

    private static String number(Count count) {
        return count instanceof Count.Infinite ? "infinitely many" : count.toString();
    }
}
