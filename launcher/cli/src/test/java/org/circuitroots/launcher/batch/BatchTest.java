package org.circuitroots.launcher.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.launcher.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    @Test
    void answersComeInInputOrder() {
        String input = IntStream.range(0, 20_000)
                .mapToObj(k -> "{\"system\":\"x^" + (k + 1) + " - 2\"}\n")
                .collect(Collectors.joining());
        String expected = IntStream.range(0, 20_000)
                .mapToObj(k -> "{'id':%d,'positive':'1','nonzero':'%d','real':'%2$d'}\n"
                        .formatted(k + 1, 1 + k % 2)
                        .replace('\'', '"'))
                .collect(Collectors.joining());
        assertEquals(
                expected,
                Run.withInput(input, "batch", "-", "--threads", "5").expect(0).out());
    }

    @Test
    void aBadLineLosesNoOther() {
        String input = """
                {"id":"a","system":"x +"}
                not json

                {"system":"x - 1","id":{"k":[7]},"extra":1}
                {"id":"cut","exponents":[[1]
                {"id":1.5,"exponents":[[1],[0]],"coefficients":[[1,2]]}
                """;
        Run run = Run.withInput(input, "batch", "-")
                .expect(
                        2,
                        "{'id':'a','error':",
                        "{'id':2,'error':",
                        "{'id':{'k':[7]},'positive':'1'",
                        "{'id':'cut','error':",
                        "{'id':1.5,'positive':'0','nonzero':'1'");
        assertEquals(5, run.out().lines().count());
    }

    @Test
    void aSlowLineLosesNoOther() {
        Run.withInput(
                        "{\"system\":\"(x+1)^3000\"}\n{\"system\":\"x - 1\"}",
                        "batch",
                        "-",
                        "--timeout",
                        "0.5",
                        "--threads",
                        "1")
                .expect(3, "{'id':1,'positive':'undetermined'", "out of time", "{'id':2,'positive':'1'");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void everyEncodingAndLineEndIsRead(String charset, boolean mark) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String input = (mark ? "\uFEFF" : "") + "{\"id\":\u00A0\"é\",\"system\":\"x² – 2\"}" + end + "\u00A0" + end
                    + "{\"system\":\"x\"}";
            Run.withInput(input.getBytes(Charset.forName(charset)), "batch", "-")
                    .expect(
                            0,
                            "{'id':'é','positive':'1','nonzero':'2','real':'2'"
                                    + (charset.startsWith("UTF") ? "}" : ",'warnings'"),
                            "}\n{'id':3,");
        }
    }

    @Test
    void aValueMustBeUsedBySomeLine() {
        String input = "{\"system\":\"x - c\"}\n{\"system\":\"x + 1\"}";
        Run.withInput(input, "batch", "-", "--set", "c=2").expect(0, "{'id':1,'positive':'1'");
        Run.withInput(input, "batch", "-", "--set", "k=2").expect(2, "no line has such a symbol");
    }

    @Test
    void aLinesSystemMayBeInAnotherFormat() {
        Run.withInput("{\"system\":\"x\\n0\\nx^2-2\"}", "batch", "-", "--format", "msolve")
                .expect(0, "'nonzero':'2'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[0.10000000000000000001,1e400]",
                "{\"a\":[-0.0,1E+2,null,true],\"b\":{}}",
                "1.50",
                "\"a\u00A0b\""
            })
    void anIdComesBackAsItWasWritten(String id) {
        Run.withInput("{\"id\":" + id + ",\"system\":\"x\"}", "batch", "-").expect(0, "{\"id\":" + id + ",");
    }

    @Test
    void anIdInAnotherCodePageDrawsAWarning() {
        Run.withInput("{\"id\":\"тест\",\"system\":\"x\"}".getBytes(Charset.forName("windows-1251")), "batch", "-")
                .expect(0, "its id is read as Windows-1252");
    }
}
