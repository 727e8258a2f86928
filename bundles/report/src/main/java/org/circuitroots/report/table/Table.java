package org.circuitroots.report.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.InputException;
import org.circuitroots.report.input.LineSource;
import org.jspecify.annotations.Nullable;

/** A table as people save it. It is read as a stream, and a line that is damaged spoils no other. */
public final class Table implements Rows {
    /** The header is among so many lines. */
    private static final int MOST_TITLE_LINES = 50;

    /** So many rows tell which mark is the decimal one. */
    private static final int PREVIEW_ROWS = 200;

    /** A quoted cell may run over so many lines. */
    private static final int MOST_JOINED = 100;

    /** No more rows are handed over at once when they have this many characters. */
    private static final int MOST_CHARACTERS = 1 << 16;

    /** In the order of preference. With one column, a comma can only be part of a number. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][^\\s,;\"]{0,199}");

    private final LineSource source;
    private final Deque<Line> lines = new ArrayDeque<>();
    private final Deque<Row> preview = new ArrayDeque<>();
    private final List<String> columns;
    private final char delimiter;
    private final NumberStyle style;

    /** A decoded line, or the reason why it could not be. */
    private record Line(long number, String text, String flaw) {}

    /** A line that may be the header, and the next that is not empty, split in one way. */
    private record Header(long number, char delimiter, List<String> names, List<String> below) {
        /** A sentence may name a symbol too, so blanks are the delimiter only where numbers follow. */
        long count(Set<String> symbols) {
            return delimiter == ' ' && !hasNumbers(symbols)
                    ? 0
                    : names.stream().filter(symbols::contains).distinct().count();
        }

        boolean hasNumbers(Set<String> symbols) {
            return below.size() == names.size()
                    && IntStream.range(0, names.size())
                            .allMatch(k -> !symbols.contains(names.get(k))
                                    || below.get(k).matches("[-+\u2212]?[.,]?\\d.*"));
        }
    }

    /**
     * Finds the header, which is the line that names the most symbols. Of several, it is the first with numbers below them.
     *
     * @param symbolsAmong tells which of some names are symbols of the problem
     * @throws IOException if the stream cannot be read
     */
    public Table(InputStream in, UnaryOperator<Set<String>> symbolsAmong) throws IOException {
        source = new LineSource(in);
        List<Header> headers = headers();
        Set<String> symbols = symbols(headers, symbolsAmong);
        Header header = headers.stream()
                .filter(each -> each.delimiter != ' ' || each.count(symbols) > 0)
                .max(Comparator.comparing((Header each) -> each.delimiter != ' ' && each.count(symbols) > 0)
                        .thenComparingLong(each -> each.count(symbols))
                        .thenComparing(each -> each.count(symbols) > 0 && each.hasNumbers(symbols))
                        .thenComparingLong(each -> -each.number)
                        .thenComparingInt(each -> each.names.size()))
                .orElseThrow(() ->
                        new IllegalArgumentException("the table is empty; its first line should name the parameters"));
        delimiter = header.delimiter;
        lines.removeIf(line -> line.number <= header.number);
        for (Row row; preview.size() < PREVIEW_ROWS && (row = read()) != null; ) {
            preview.add(row);
        }
        columns = withoutEmptyColumnsAtTheEnd(header.names);
        style = NumberStyle.guess(
                preview.stream()
                        .flatMap(row -> IntStream.range(
                                        0, Math.min(columns.size(), row.cells().size()))
                                .filter(k -> symbols.contains(columns.get(k)))
                                .mapToObj(row.cells()::get))
                        .toList(),
                delimiter == ';');
    }

    /** A word in a title or in a row may be one that cannot have a value. Then the lines are tried one by one. */
    private static Set<String> symbols(List<Header> headers, UnaryOperator<Set<String>> symbolsAmong) {
        List<Set<String>> lines = headers.stream()
                .<Set<String>>map(header -> header.names.stream()
                        .filter(NAME.asMatchPredicate())
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                .distinct()
                .toList();
        try {
            return symbolsAmong.apply(
                    lines.stream().flatMap(Set::stream).collect(Collectors.toCollection(LinkedHashSet::new)));
        } catch (InputException | IllegalArgumentException first) {
            return lines.stream()
                    .map(names -> symbolsIfReadable(names, symbolsAmong))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElseThrow(() -> first);
        }
    }

    private static Set<String> symbolsIfReadable(Set<String> names, UnaryOperator<Set<String>> symbolsAmong) {
        try {
            return symbolsAmong.apply(names);
        } catch (InputException | IllegalArgumentException e) {
            return Set.of();
        }
    }

    private List<Header> headers() throws IOException {
        List<Line> start = new ArrayList<>();
        for (Line line; start.size() < MOST_TITLE_LINES && (line = line()) != null; ) {
            if (!line.flaw.isEmpty() && start.isEmpty()) {
                throw new IllegalArgumentException("the table is not text; save it as CSV");
            }
            if (!Cells.trimmed(line.text).isEmpty() || !start.isEmpty()) {
                start.add(line);
            }
        }
        lines.addAll(start);
        List<Header> headers = new ArrayList<>();
        List<Line> filled = start.stream()
                .filter(line -> line.text.chars().anyMatch(Character::isLetterOrDigit))
                .toList();
        for (int k = 0; k < filled.size(); k++) {
            Line line = filled.get(k);
            for (char each : DELIMITERS) {
                // NumPy writes a header as a comment.
                List<String> cells = Cells.split(line.text.replaceFirst("^# *(?=[\\p{L}_])", ""), each);
                List<String> below = k + 1 < filled.size() ? Cells.split(filled.get(k + 1).text, each) : null;
                if (cells != null) {
                    headers.add(new Header(
                            line.number,
                            each,
                            cells.stream().map(Cells::trimmed).toList(),
                            below == null ? List.of() : below));
                }
            }
        }
        return headers;
    }

    private List<String> withoutEmptyColumnsAtTheEnd(List<String> names) {
        int width = preview.stream().mapToInt(row -> used(row.cells())).max().orElse(0);
        return names.subList(0, Math.max(used(names), Math.min(width, names.size())));
    }

    /** Returns the number of cells up to the last that is not empty. */
    private static int used(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return size;
    }

    private @Nullable Line line() throws IOException {
        if (!lines.isEmpty()) {
            return lines.pop();
        }
        LineSource.Line line = source.read();
        try {
            return line == null ? null : new Line(line.number(), line.source().text(), "");
        } catch (InputException e) {
            return new Line(Objects.requireNonNull(line).number(), "", e.problem());
        }
    }

    /** Returns the next row that is not empty, with as many cells as it has. */
    private @Nullable Row read() throws IOException {
        for (Line line = line(); line != null; line = line()) {
            List<String> cells = Cells.split(line.text, delimiter);
            cells = cells == null ? joined(line.text) : cells;
            if (cells == null) {
                return new Row(
                        line.number, List.of(line.text), "a quotation mark is not closed at the end of its cell");
            }
            if (used(cells) > 0 || !line.flaw.isEmpty()) {
                return new Row(line.number, cells, line.flaw);
            }
        }
        return null;
    }

    /** Adds later lines until a quoted cell closes. If it does not, they are put back. */
    private @Nullable List<String> joined(String first) throws IOException {
        Deque<Line> taken = new ArrayDeque<>();
        StringBuilder text = new StringBuilder(first);
        for (Line line; taken.size() < MOST_JOINED && (line = line()) != null; ) {
            taken.push(line);
            text.append('\n').append(line.text);
            List<String> cells = line.text.indexOf('"') < 0 ? null : Cells.split(text.toString(), delimiter);
            if (cells != null) {
                return cells;
            }
        }
        taken.forEach(lines::push);
        return null;
    }

    private Row fitted(Row row) {
        int width = columns.size();
        if (row.cells().size() == width) {
            return row;
        }
        List<String> cells = new ArrayList<>(
                row.cells().subList(0, Math.min(width, row.cells().size())));
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        int size = used(row.cells());
        if (size <= width) {
            return new Row(row.number(), cells, row.flaw());
        }
        cells.set(width - 1, String.join(String.valueOf(delimiter), row.cells().subList(width - 1, size)));
        return new Row(
                row.number(),
                cells,
                "the row has " + size + " cells, and the header has " + width
                        + (delimiter == ','
                                ? "; a decimal comma needs quotation marks, or semicolons between the cells"
                                : ""));
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public NumberStyle style() {
        return style;
    }

    @Override
    public List<Row> next(int most) throws IOException {
        List<Row> rows = new ArrayList<>();
        long characters = 0;
        for (Row row;
                rows.size() < most
                        && characters < MOST_CHARACTERS
                        && (row = preview.isEmpty() ? read() : preview.pop()) != null; ) {
            rows.add(fitted(row));
            for (String cell : row.cells()) {
                characters += cell.length() + 1;
            }
        }
        return rows;
    }
}
