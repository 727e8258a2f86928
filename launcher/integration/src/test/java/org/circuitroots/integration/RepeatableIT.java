package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.Stream;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A repeatable run prints the same bytes in another process, with other cores and another compiler. */
@Tag("long")
class RepeatableIT {
    private static Child run(String options, String... words) throws Exception {
        String[] command = Stream.of(
                        Stream.of(
                                Product.DISTRIBUTION.resolve("bin/circuitroots").toString()),
                        Stream.of(words),
                        Stream.of("--repeatable"))
                .flatMap(part -> part)
                .toArray(String[]::new);
        return Child.run(Product.EXAMPLES, Map.of("JAVA_OPTS", options), "", command);
    }

    /** An explanation reports how many boxes were searched, so it shows any difference in the work. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve;-e;(x^20 + y - 3)^2 = 0, x*y^3 + y^2 - x = 1;--json
            explain;-e;sin(x*y) = x/5, x^2 + y^2 = exp(x) + 9
            sweep;-e;x*exp(-x) = c + sin(x)/50, x in [0, 20];--parameter;c;--from;0;--to;1;--json
            classify;-e;x^4 + a*x^2 + b*x + c;--parameter;a;--parameter;b;--parameter;c
            """)
    void theOutputDoesNotDependOnTheMachine(String words) throws Exception {
        Child slow = run("-XX:ActiveProcessorCount=1 -XX:TieredStopAtLevel=1", words.split(";"));
        slow.expect();
        assertEquals(slow, run("-XX:ActiveProcessorCount=4", words.split(";")));
    }
}
