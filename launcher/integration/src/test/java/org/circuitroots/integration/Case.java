package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circuitroots.api.Counts;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.fixtures.Product;

/** A system with known counts. */
record Case(String id, String text, Map<Region, String> counts) {
    /** Reads the sample in the resources, or the JSON Lines file that -Dcorpus names. */
    static List<Case> all() {
        try (Stream<String> lines =
                Files.lines(Path.of(System.getProperty("corpus", "src/test/resources/corpus.jsonl")))) {
            return lines.map(Case::parse).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Case parse(String line) {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(line)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                fields.put(name, parser.nextTextValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Case(
                fields.get("id"),
                fields.get("system"),
                Arrays.stream(Region.values())
                        .filter(region -> fields.containsKey(region.id()))
                        .collect(Collectors.toMap(region -> region, region -> fields.get(region.id()))));
    }

    String family() {
        return id.substring(0, id.lastIndexOf('-'));
    }

    PolynomialSystem system() {
        return Product.PLAIN.read(text);
    }

    /** Checks that nothing is wrong and, unless it is excused, that nothing is undetermined. */
    void check(Counts found, boolean excused) {
        counts.forEach((region, expected) -> assertEquals(
                excused && !found.get(region).isDetermined() ? "undetermined" : expected,
                found.get(region).toString(),
                () -> id + ", " + region.id() + ": " + found.get(region)));
    }
}
