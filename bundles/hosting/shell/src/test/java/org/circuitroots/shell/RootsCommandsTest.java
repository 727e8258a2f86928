package org.circuitroots.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.SystemReader;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;

/** The commands on services from the class path. */
class RootsCommandsTest {
    private final CommandSession session = mock();
    private final ConfigurationAdmin configurations = mock();
    private final BundleContext context = mock();
    private final ServiceReference<SystemReader> reader = mock();
    private final RootsCommands commands = new RootsCommands(Product.COUNTER, configurations, context);

    RootsCommandsTest() {
        Bundle formats = mock();
        when(formats.getSymbolicName()).thenReturn("org.circuitroots.formats");
        when(reader.getBundle()).thenReturn(formats);
        doReturn(Product.PLAIN).when(context).getService(reader);
        commands.addReader(reader);
        ServiceReference<RootCounter> counter = mock();
        doReturn(counter).when(context).getServiceReference(RootCounter.class);
        doReturn(Product.COUNTER).when(context).getService(counter);
    }

    private String refusal(String... words) {
        return assertThrows(IllegalArgumentException.class, () -> commands.count(session, words))
                .getMessage();
    }

    @Test
    void countsATextWithValuesAndNamesTheStages() {
        String answer = commands.count(session, "x^2 - c", "c=2");
        assertTrue(
                answer.startsWith("Read the system")
                        && answer.contains("nonzero   2")
                        && answer.contains("root-isolator=secular"),
                answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count   | -x+2;--region;real;c=1                 | --region;real;-e;-x+2;--set;c=1
            count   | --format=plain;-x                      | --format=plain;-e;-x
            count   | -e;x-c;c=1                             | -e;x-c;--set;c=1
            count   | pom.xml;--certificate;out.json         | pom.xml;--certificate;out.json
            solve   | f.ant;--hold;A;k=2;--hold;B            | f.ant;--hold;A;--hold;B;--set;k=2
            solve   | f.ant;--at-time;1;--at-time;-2         | f.ant;--at-time;-2
            solve   | sin(x);--first;5                       | --first;5;-e;sin(x)
            compare | --methods;x-1                          | --methods;-e;x-1
            sweep   | x-c*k;c;-1;1/2;k=2                     | -e;x-c*k;--parameter;c;--from;-1;--to;1/2;--set;k=2
            sweep   | x-c;--parameter;c;--from;0;--to;1      | --parameter;c;--from;0;--to;1;-e;x-c
            explain | x-1;--view;x=0:2;--svg;f.svg           | --view;x=0:2;--svg;f.svg;-e;x-1
            map     | x-a*b;a=0:1;b=1:2:log                  | -e;x-a*b;--parameter;a=0:1;--parameter;b=1:2:log
            classify | x-a*b*k;a;b=0:inf;k=2                 | -e;x-a*b*k;--parameter;a;--parameter;b=0:inf;--set;k=2
            scan    | x-c;--vary;c=0:1;--summary;--samples;9 | --vary;c=0:1;--summary;--samples;9;-e;x-c
            """)
    void shortFormsBecomeOptions(String command, String words, String expected) {
        assertEquals(
                command + ";" + expected,
                String.join(";", new Arguments(command, List.of(words.split(";"))).toArray()));
    }

    @Test
    void theSessionsOptionsGiveWayToTheCommandsOwn() {
        when(session.get(Invocation.OPTIONS)).thenReturn("--json\n--region=positive");
        when(session.get("timeout")).thenReturn("PT1M");
        when(session.get("max-bits")).thenReturn("0");
        assertTrue(refusal("x^2 - 2").contains("precision limit"));
        String inherited = commands.count(session, "x^2 - 2", "--max-bits", "99");
        assertTrue(inherited.contains("\"positive\":\"1\"") && !inherited.contains("\"real\""), inherited);
        String own = commands.count(session, "x^2 - 2", "--max-bits", "99", "--region", "real");
        assertTrue(own.contains("\"real\":\"2\"") && !own.contains("\"positive\""), own);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x - 1;--at-time       | --at-time needs a value after it
            examples/missing      | no such file
            x - 1;real            | expected a file, or a system
            x - 1;--regoin;real   | there is no option --regoin
            x - 1;--host;felix    | no meaning in a shell
            x - 1;--format;msolv  | there is no format
            """)
    void badWordsAreNamed(String words, String message) {
        String refusal = refusal(words.split(";"));
        assertTrue(refusal.contains(message), refusal);
    }

    @Test
    void aReaderThatHasGoneIsNotUsed() {
        commands.removeReader(reader);
        assertTrue(refusal("x").contains("no reader"));
    }

    @Test
    void anUnknownNameIsNeverStored() {
        assertThrows(IllegalArgumentException.class, () -> commands.use("root-isolator", "strum"));
        verifyNoInteractions(configurations);
    }
}
