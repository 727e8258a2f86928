package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.header.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the docs say of the bundles, against the manifests that were built. */
class ManifestsIT {
    private static Parameters header(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return new Parameters(
                    Objects.toString(file.getManifest().getMainAttributes().getValue(name), ""));
        }
    }

    static Stream<Path> bundles() throws IOException {
        return Stream.concat(OsgiHost.jars("bundles").stream(), OsgiHost.jars("shell").stream())
                .filter(jar -> jar.getFileName().toString().startsWith("circuitroots-"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void whatIsNotApiIsExportedBehindAMandatoryAttribute(Path jar) throws IOException {
        Parameters exports = header(jar, "Export-Package");
        assertEquals(
                jar.toString()
                        .matches(".*-(algebra|expressions|spi|circuit|rewriting|stability|planner|parameters|formats"
                                + "|interval|varieties|report).jar"),
                !exports.isEmpty());
        exports.forEach((name, attributes) -> assertEquals("status", attributes.get("mandatory:"), name));
    }

    /** Release 8 has version 1.10 of the framework's package, and 1.5 of Declarative Services. */
    @ParameterizedTest
    @MethodSource("bundles")
    void nothingNeedsMoreThanTheReleaseThatTheDocsName(Path jar) throws IOException {
        assertTrue(Files.readString(Path.of("../../docs/guides/embedding.md"))
                .contains("Release 8 or later, with Declarative Services 1.5"));
        Parameters imports = header(jar, "Import-Package");
        assertTrue(!imports.containsKey("org.osgi.framework")
                || imports.get("org.osgi.framework").getVersion().startsWith("[1.10,"));
        Parameters needs = header(jar, "Require-Capability");
        assertTrue(!needs.containsKey("osgi.extender")
                || needs.get("osgi.extender").get("filter:").contains("version>=1.5.0"));
    }

    /** Maven 3.8 brings a Surefire that knows no JUnit 5, finds no test, and passes. */
    @Test
    void theGuidePinsTheSurefireThatThisBuildUses() throws IOException {
        Matcher own = Pattern.compile("maven-surefire-plugin</artifactId>\\s*(<version>.*</version>)")
                .matcher(Files.readString(Path.of("../../pom.xml")));
        assertTrue(own.find());
        assertTrue(Files.readString(Path.of("../../docs/guides/writing-a-stage.md"))
                .replaceAll("\\s", "")
                .contains("maven-surefire-plugin</artifactId>" + own.group(1) + "<configuration><failIfNoTests>true"));
    }
}
