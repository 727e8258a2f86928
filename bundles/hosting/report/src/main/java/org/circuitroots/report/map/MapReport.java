package org.circuitroots.report.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.circuitroots.api.ChamberMap;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.expressions.graph.Printer;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.markup.Json;
import org.circuitroots.report.markup.Page;
import org.circuitroots.report.markup.Plain;
import org.circuitroots.report.markup.Svg;
import org.circuitroots.report.markup.TextTable;
import org.circuitroots.report.output.CountReport;
import org.circuitroots.report.output.Plugins;

/**
 * Writes a map.
 *
 * @param input the family, with its parameters as variables
 * @param plane the rectangle
 * @param regions the counts that were asked for
 * @param map the result
 * @param plugins what it rests on
 */
public record MapReport(Input input, Plane plane, Set<Region> regions, ChamberMap map, Plugins plugins) {
    /** The share of the area that is proved unless another is asked for. */
    public static final double USUAL_COVERAGE = 0.98;

    private static final int COLUMNS = 64;
    private static final int ROWS = 20;
    private static final char UNPROVED = '.';
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*";

    /** Tells whether the coverage was reached. */
    public boolean isDetermined() {
        return map.obstacle().isEmpty();
    }

    private static String range(ChamberMap.Axis axis) {
        return Printer.of(axis.from()) + " < " + Printable.line(axis.parameter()) + " < " + Printer.of(axis.to());
    }

    private String title() {
        return "The roots" + input.file().map(name -> " of " + name).orElse("") + " for " + range(plane.across())
                + " and " + range(plane.up());
    }

    /** A share that is not 0 is never written as 0. */
    static String percent(double share) {
        return share > 1e-9 && share < 0.0005
                ? "<0.1%"
                : String.format(Locale.ROOT, "%.1f%%", 100 * Math.max(0, share));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(
                "The counts are proved on " + percent(Math.floor(1000 * map.coverage() + 1e-6) / 1000) + " of the area"
                        + (plane.across().logarithmic() || plane.up().logarithmic() ? ", as it is drawn." : ".")
                        + " Every wall lies in the rest, and so may other counts.");
        if (!isDetermined()) {
            notes.add("The coverage was not reached: " + map.obstacle() + ".");
        }
        plugins.text().lines().forEach(notes::add);
        return notes;
    }

    private List<List<String>> rows(List<Territory> territories) {
        List<List<String>> rows = new ArrayList<>();
        boolean stability =
                territories.stream().anyMatch(territory -> territory.regime().isPresent());
        rows.add(TextTable.row(
                CountReport.headings(regions, stability),
                "area",
                "for example",
                stability ? List.of("meaning") : List.of()));
        for (Territory territory : territories) {
            String example = Printable.line(plane.across().parameter()) + " = "
                    + Printer.of(territory.example().get(0)) + ", "
                    + Printable.line(plane.up().parameter()) + " = "
                    + Printer.of(territory.example().get(1));
            rows.add(TextTable.row(
                    territory.counts(),
                    percent(territory.share()),
                    example,
                    territory.regime().stream().map(regime -> regime.meaning).toList()));
        }
        return rows;
    }

    /** Returns a small map in characters, and a table of the counts. */
    public String text() {
        List<Territory> territories = Territory.of(map, plane, regions);
        List<String> brief = territories.stream()
                .map(territory -> territory
                        .report()
                        .counts()
                        .stable()
                        .map(Count::toString)
                        .orElse(territory.label()))
                .toList();
        boolean digits =
                brief.stream().filter(label -> label.length() == 1).distinct().count() == brief.size();
        List<String> marks = IntStream.range(0, territories.size())
                .mapToObj(k ->
                        digits ? brief.get(k) : String.valueOf(LETTERS.charAt(Math.min(k, LETTERS.length() - 1))))
                .toList();
        List<List<String>> rows = rows(territories);
        if (!digits) {
            for (int k = 0; k < rows.size(); k++) {
                rows.set(k, TextTable.row(k == 0 ? "" : marks.get(k - 1), rows.get(k)));
            }
        }
        return Input.text(input.showsEquations() ? input.notes() : List.of()) + title() + ":\n"
                + (territories.isEmpty() ? "" : "\n" + characters(territories, marks) + "\n" + TextTable.of(rows, "  "))
                + Input.text(notes());
    }

    private String characters(List<Territory> territories, List<String> marks) {
        List<Raster> rasters = territories.stream()
                .map(territory -> new Raster(COLUMNS, ROWS, territory.cells()))
                .toList();
        Map<Integer, String> scale = Map.of(
                ROWS - 1,
                Printer.of(plane.up().to()),
                ROWS / 2,
                Printable.line(plane.up().parameter()),
                0,
                Printer.of(plane.up().from()));
        int margin = 2 + scale.values().stream().mapToInt(String::length).max().orElseThrow();
        StringBuilder text = new StringBuilder();
        for (int row = ROWS - 1; row >= 0; row--) {
            String label = scale.getOrDefault(row, "");
            text.append(" ".repeat(margin - label.length())).append(label).append(" |");
            for (int column = 0; column < COLUMNS; column++) {
                int k = 0;
                while (k < rasters.size() && !rasters.get(k).covers(column, row)) {
                    k++;
                }
                text.append(k < rasters.size() ? marks.get(k).charAt(0) : UNPROVED);
            }
            text.append('\n');
        }
        String from = Printer.of(plane.across().from());
        String name = Printable.line(plane.across().parameter());
        String to = Printer.of(plane.across().to());
        String gap = " ".repeat(Math.max(1, (COLUMNS - from.length() - name.length() - to.length()) / 2));
        return text + " ".repeat(margin + 1) + "+" + "-".repeat(COLUMNS) + "\n" + " ".repeat(margin + 2) + from + gap
                + name + gap + to + "\n";
    }

    /** Returns a JSON object. */
    public String json() {
        List<Json> cells = new ArrayList<>();
        for (ChamberMap.Chamber chamber : map.chambers()) {
            CountReport counts = CountReport.of(chamber.counts(), regions);
            for (ChamberMap.Cell cell : chamber.cells()) {
                Json corners = new Json()
                        .strings("from", point(List.of(cell.left(), cell.bottom())))
                        .strings("to", point(List.of(cell.right(), cell.top())));
                cells.add(counts.addCounts(corners));
            }
        }
        List<Json> shares = new ArrayList<>();
        for (Territory territory : Territory.of(map, plane, regions)) {
            Json share = territory.report().addCounts(new Json());
            shares.add(share.value("share", rounded(territory.share())).strings("example", point(territory.example())));
        }
        Json json = new Json()
                .strings(
                        "parameters",
                        List.of(plane.across().parameter(), plane.up().parameter()))
                .value("coverage", rounded(map.coverage()))
                .value("cells", Json.array(cells))
                .value("shares", Json.array(shares));
        if (!isDetermined()) {
            json.string("reason", map.obstacle());
        }
        return plugins.addTo(json.stringsIfAny("notes", input.notes())).toString();
    }

    private static String rounded(double share) {
        return BigDecimal.valueOf(share)
                .round(new MathContext(9))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static List<String> point(List<Rational> values) {
        return values.stream().map(Plain::exactly).toList();
    }

    /** Returns the picture of the plane, or of a part of it. */
    public Svg svg(Plane shown) {
        return MapPicture.draw(shown, Territory.of(map, shown, regions), regions, title());
    }

    /** Returns one page with that picture. */
    public String html(Plane shown) {
        List<Territory> territories = Territory.of(map, plane, regions);
        return new Page(title())
                .picture(svg(shown))
                .table(rows(territories))
                .paragraphs(notes())
                .element("h2", "The equations")
                .formulas(input.written())
                .paragraphs(input.settings(""))
                .toString();
    }
}
