package org.circuitroots.shell;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import org.apache.felix.service.command.CommandSession;
import org.circuitroots.api.SystemReader;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;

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
    }

    @Test
    void countsATextWithValuesAndNamesTheStages() {
        String answer = commands.count(session, "x^2 - c", "c=2");
        assertTrue(answer.contains("nonzero   2") && answer.contains("root-isolator=secular"), answer);
    }

    @Test
    void aMissingFileIsNotReadAsAQuotient() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> commands.count(session, "examples/missing"))
                .getMessage()
                .contains("no such file"));
    }

    @Test
    void aReaderThatHasGoneIsNotUsed() {
        commands.removeReader(reader);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> commands.count(session, "x"))
                .getMessage()
                .contains("no reader"));
    }

    @Test
    void anUnknownNameIsNeverStored() {
        assertThrows(IllegalArgumentException.class, () -> commands.use("root-isolator", "strum"));
        verifyNoInteractions(configurations);
    }
}
