package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiFunction;
import org.circuitroots.api.Budget;
import org.circuitroots.api.CertificateWriter;
import org.circuitroots.api.ChamberMap;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.Counts;
import org.circuitroots.api.ImplementationComparer;
import org.circuitroots.api.MethodChoice;
import org.circuitroots.api.ParameterClassifier;
import org.circuitroots.api.ParameterMapper;
import org.circuitroots.api.ParameterScanner;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Services from a class loader below that of the API, as in a container that gives each application its own. */
class ChildLoaderTest {
    private static final ClassLoader OWN = ChildLoaderTest.class.getClassLoader();
    private static final Set<Region> REAL = Set.of(Region.REAL);

    /** It sees the API, and no provider. */
    private static final ClassLoader PARENT = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith("org.circuitroots.api.") ? OWN.loadClass(name) : super.findClass(name);
        }
    };

    private static URLClassLoader child;

    private final ClassLoader context = Thread.currentThread().getContextClassLoader();

    /** A plugin that decides nothing. */
    public static final class Idle implements CountingMethod {
        @Override
        public String name() {
            return "idle";
        }

        @Override
        public int rank() {
            return 1;
        }

        @Override
        public Map<Region, Count> count(
                PolynomialSystem system, Set<Region> regions, RootCounter counter, Budget budget) {
            return Map.of();
        }
    }

    @BeforeAll
    static void openChild() throws IOException {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        child = new URLClassLoader(path.toArray(URL[]::new), PARENT);
    }

    @AfterAll
    static void closeChild() throws IOException {
        child.close();
    }

    @BeforeEach
    void hideTheProviders() {
        Thread.currentThread().setContextClassLoader(PARENT);
    }

    @AfterEach
    void restoreTheContext() {
        Thread.currentThread().setContextClassLoader(context);
    }

    /** There are enough rows for the scan to sweep the parameter. */
    private static void assertScans(ParameterScanner scanner, RootCounter counter, ClassLoader readers) {
        BiFunction<List<Rational>, Budget, Counts> scan = scanner.prepare(
                SystemReader.load("plain", readers),
                Source.of("a square", "x^2 - c"),
                List.of("c"),
                REAL,
                counter,
                Budget.standard());
        for (int c = -100; c <= 100; c++) {
            assertEquals(
                    Count.of(1 + Integer.signum(c)),
                    scan.apply(List.of(Rational.of(c)), Budget.standard()).real());
        }
    }

    @Test
    void theContextAloneNamesTheArtifactToAdd() {
        assertTrue(assertThrows(IllegalStateException.class, ParameterScanner::load)
                .getMessage()
                .contains("circuitroots-maps"));
        assertTrue(assertThrows(IllegalStateException.class, CertificateWriter::load)
                .getMessage()
                .contains("circuitroots-certificates"));
    }

    @Test
    void theScannerScans() {
        ParameterScanner scanner = ParameterScanner.load(child);
        assertEquals(child, scanner.getClass().getClassLoader());
        assertScans(scanner, RootCounter.load(child), child);
    }

    @Test
    void theScannerNeedsNoContextLoader() {
        assertScans(
                ServiceLoader.load(ParameterScanner.class, child).iterator().next(), RootCounter.load(child), child);
    }

    @Test
    void theScannerKnowsAMethodThatOnlyItsCounterSees(@TempDir Path plugin) throws IOException {
        Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
        Files.writeString(services.resolve(CountingMethod.class.getName()), Idle.class.getName());
        try (URLClassLoader below = new URLClassLoader(new URL[] {plugin.toUri().toURL()}, OWN)) {
            RootCounter counter = RootCounter.load(below).choosing(new MethodChoice(Set.of(), Set.of("idle")));
            assertScans(ParameterScanner.load(OWN), counter, OWN);
        }
    }

    @Test
    void theMapperMaps() {
        PolynomialSystem family = SystemReader.load("plain", child).read("x^2 - a*b");
        ChamberMap map = ParameterMapper.load(child)
                .map(
                        family,
                        new ChamberMap.Axis("a", Rational.ONE, Rational.of(2), false),
                        new ChamberMap.Axis("b", Rational.ONE, Rational.of(2), false),
                        REAL,
                        0.9,
                        RootCounter.load(child),
                        Budget.standard());
        assertEquals(
                List.of(Count.of(2)),
                map.chambers().stream()
                        .map(chamber -> chamber.counts().real())
                        .distinct()
                        .toList());
    }

    @Test
    void theClassifierClassifies() {
        Classification answer = ParameterClassifier.load(child)
                .classify(
                        SystemReader.load("plain", child),
                        Source.of("quadratic", "x^2 - a*b"),
                        List.of(Classification.Range.real("a"), Classification.Range.positive("b")),
                        Region.REAL,
                        RootCounter.load(child),
                        found -> false,
                        Budget.standard());
        assertEquals(
                List.of(Count.of(0), Count.of(2)),
                answer.classes().stream().map(Classification.CountClass::count).toList());
    }

    @Test
    void theComparerCompares() {
        RootCounter counter = RootCounter.load(child).choosing(new MethodChoice(Set.of("circuit"), Set.of()));
        List<PolynomialSystem> systems =
                List.of(SystemReader.load("plain", child).read("x^2 - 2"));
        ImplementationComparer.Result result = ImplementationComparer.load(child)
                .compareMethods(systems, REAL, Duration.ofMinutes(1), counter, Budget.standard())
                .get(0);
        assertEquals(Count.of(2), result.answers().get(0).real());
    }

    @Test
    void theWriterCertifies() {
        PolynomialSystem system = SystemReader.load("plain", child).read("x^5 - 3*x + 1");
        RootCounter counter = RootCounter.load(child);
        assertEquals(
                REAL,
                CertificateWriter.load(child)
                        .write(system, counter.count(system), REAL, counter, Budget.standard())
                        .counts());
    }
}
