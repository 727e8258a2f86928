package org.circuitroots.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays commands whose output was recorded from a release. Every field must still be there, with its value. */
class ReleasedJsonTest {
    /** Of these only the type is promised: text for people, times, bounds, which method decides, and which witness. */
    private static final Set<String> FREE = Set.of(
            "reasons",
            "reason",
            "warnings",
            "error",
            "note",
            "notes",
            "steps",
            "plan",
            "methods",
            "bounds",
            "witness",
            "seconds",
            "ratio");

    static Stream<Map<?, ?>> recordings() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released.jsonl")).stream()
                .map(line -> (Map<?, ?>) parse(line));
    }

    private static Object parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            return value(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> fields = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                fields.put(name, value(parser));
            }
            return fields;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        }
        return parser.currentToken().isNumeric()
                ? parser.getDecimalValue()
                : parser.currentToken().isBoolean() ? (Object) parser.getBooleanValue() : parser.getText();
    }

    private static void assertKept(Object old, Object now, boolean free, String path) {
        assertEquals(old.getClass(), now == null ? null : now.getClass(), path);
        if (old instanceof Map<?, ?> fields) {
            // The native stages are not installed everywhere.
            boolean optional = "flint".equals(fields.get("name")) || "arb".equals(fields.get("name"));
            fields.forEach((name, value) -> {
                if (!optional || name.equals("name")) {
                    // Any point of a class may be its example.
                    boolean isFree =
                            free || FREE.contains(name) || (name.equals("example") && path.contains(".classes["));
                    assertKept(value, ((Map<?, ?>) now).get(name), isFree, path + "." + name);
                }
            });
        } else if (old instanceof List<?> items) {
            // A table of implementations may gain rows at its end, for new stages.
            boolean grows = !items.isEmpty() && items.get(0) instanceof Map<?, ?> row && row.containsKey("stage");
            int gained = ((List<?>) now).size() - items.size();
            assertTrue(free || gained == 0 || (grows && gained > 0), path);
            for (int i = 0; i < (free ? Math.min(1, items.size()) : items.size()); i++) {
                assertKept(items.get(i), ((List<?>) now).get(i), free, path + "[" + i + "]");
            }
        } else if (!free) {
            assertEquals(old, now, path);
        }
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void everyReleasedFieldIsKept(Map<?, ?> recording) {
        Run run = Run.of(((List<?>) recording.get("command")).toArray(new String[0]))
                .expect(((BigDecimal) recording.get("status")).intValue());
        assertKept(
                recording.get("output"),
                run.out().lines().map(ReleasedJsonTest::parse).collect(Collectors.toCollection(ArrayList::new)),
                false,
                recording.get("command").toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{\"real\":2}", "{\"real\":\"3\"}"})
    void aLostOrChangedFieldIsNoticed(String changed) {
        assertThrows(AssertionError.class, () -> assertKept(parse("{\"real\":\"2\"}"), parse(changed), false, ""));
    }
}
