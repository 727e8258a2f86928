package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.CertificateWriter;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountExplainer;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.Counts;
import org.circuitroots.api.ImplementationComparer;
import org.circuitroots.api.ParameterClassifier;
import org.circuitroots.api.ParameterMapper;
import org.circuitroots.api.ParameterScanner;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Provider;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.RootSolver;
import org.circuitroots.api.Stage;
import org.circuitroots.api.StageException;
import org.circuitroots.api.SystemReader;
import org.circuitroots.fixtures.Product;
import org.circuitroots.spi.provider.StageKind;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.metatype.MetaTypeService;

/** One suite, in both frameworks. */
@ParameterizedClass
@ValueSource(strings = {"felix", "equinox"})
@Tag("long")
class OsgiIT {
    @Parameter
    String kind;

    @TempDir
    Path storage;

    private OsgiHost host() throws Exception {
        return new OsgiHost(kind, storage, true).withEverything();
    }

    @Test
    void thePapersSystemIsCountedByEveryImplementation() throws Exception {
        try (OsgiHost host = host()) {
            RootCounter counter = host.service(RootCounter.class);
            assertEquals(Product.COUNTER.stages().names(), counter.stages().names());
            for (Stage stage : Stage.values()) {
                assertEquals(
                        Product.COUNTER.implementations(stage).stream()
                                .map(Provider::name)
                                .filter(name -> !name.equals("artanh"))
                                .toList(),
                        counter.implementations(stage).stream()
                                .map(Provider::name)
                                .toList());
                for (Provider provider : counter.implementations(stage)) {
                    if (provider.unavailability().isEmpty()) {
                        assertEquals(
                                Count.of(6),
                                counter.using(stage, provider.name())
                                        .count(Product.paper(20_730))
                                        .positive());
                    }
                }
            }
        }
    }

    @Test
    void everyServiceOfTheClassPathIsAComponentToo() throws Exception {
        try (OsgiHost host = host()) {
            for (Class<?> type : List.of(
                    RootCounter.class,
                    RootSolver.class,
                    CountExplainer.class,
                    ParameterSweeper.class,
                    ParameterMapper.class,
                    ParameterClassifier.class,
                    ParameterScanner.class,
                    CertificateWriter.class,
                    ImplementationComparer.class,
                    SystemReader.class,
                    CountingMethod.class)) {
                assertEquals(
                        ServiceLoader.load(type).stream()
                                .map(provider -> provider.type().getName())
                                .sorted()
                                .toList(),
                        host.services(type).stream()
                                .map(service -> service.getClass().getName())
                                .sorted()
                                .toList());
            }
        }
    }

    @Test
    void aPluginIsInstalledWhileRunningAndChosenByConfiguration() throws Exception {
        try (OsgiHost host = host()) {
            RootCounter counter = host.service(RootCounter.class);
            Supplier<String> used =
                    () -> counter.count(Product.paper(20_730)).stages().get(Stage.LOG_EVALUATOR);
            Bundle plugin = host.start(List.of(OsgiHost.PLUGIN)).get(0);
            assertEquals("series", used.get());
            host.service(ConfigurationAdmin.class)
                    .getConfiguration("org.circuitroots.stages", "?")
                    .update(new Hashtable<>(Map.of("log-evaluator", "artanh")));
            OsgiHost.await(() -> used.get().equals("artanh"));
            assertEquals(Count.of(6), counter.count(Product.paper(20_730)).positive());
            plugin.uninstall();
            assertEquals("series", used.get());
        }
    }

    @Test
    void theConfigurationIsDescribed() throws Exception {
        try (OsgiHost host = host()) {
            host.start(OsgiHost.jars("shell").stream()
                    .filter(jar -> jar.toString().matches(".*(metatype|service.log).jar"))
                    .toList());
            var description = host.service(MetaTypeService.class)
                    .getMetaTypeInformation(host.bundle("pipeline"))
                    .getObjectClassDefinition("org.circuitroots.stages", null);
            assertEquals(
                    Stream.concat(
                                    Arrays.stream(StageKind.values()).map(StageKind::id),
                                    Stream.of("method", "without-method"))
                            .toList(),
                    Arrays.stream(description.getAttributeDefinitions(-1))
                            .map(attribute -> attribute.getID())
                            .toList());
        }
    }

    @Test
    void theShellsBundleNeedsOnlyGogoForEveryCommand() throws Exception {
        try (OsgiHost host = host()) {
            host.start(OsgiHost.jars("shell").stream()
                    .filter(jar -> jar.toString().matches(".*(circuitroots-shell|gogo.runtime).jar"))
                    .toList());
            Path proof = storage.resolve("proof.json");
            Map<String, String> answers = Map.of(
                    "roots:count 'x^2 - c' 'c=2' --region real --format plain --certificate '" + proof + "'",
                    "for: real.",
                    "roots:scan 'x^2 - c' --vary 'c=1:2' --samples 9 --summary",
                    "9 rows in all",
                    "roots:batch '{\"system\":\"x^2 - 2\"}'",
                    "\"real\":\"2\"",
                    "roots:compare 'x^2 + 1' --methods --method circuit --json",
                    "\"agreement\":\"agrees\"");
            for (Map.Entry<String, String> expected : answers.entrySet()) {
                String answer = (String) host.gogo(expected.getKey());
                assertTrue(answer.contains(expected.getValue()), answer);
            }
            assertTrue(Files.readString(proof).startsWith("{\"format\":1"));
            host.bundle("roots").stop();
            host.bundle("exact").stop();
            assertTrue(((String) host.gogo("roots:stages")).contains("no implementation is installed"));
        }
    }

    @Test
    void theNextBestTakesOverUntilNoneIsLeft() throws Exception {
        try (OsgiHost host = host()) {
            RootCounter counter = host.service(RootCounter.class);
            host.bundle("roots").stop();
            assertEquals("sturm", counter.count(Product.paper(20_730)).stages().get(Stage.ROOT_ISOLATOR));
            host.bundle("exact").stop();
            assertTrue(assertThrows(StageException.class, () -> counter.count(Product.paper(20_730)))
                    .getMessage()
                    .startsWith("root-isolator: no implementation"));
        }
    }

    @Test
    void withoutTheOtherBundlesTheCircuitMethodStandsAlone() throws Exception {
        try (OsgiHost host = host()) {
            RootCounter counter = host.service(RootCounter.class);
            PolynomialSystem system = Product.PLAIN.read("x^2 + y^2 - 4, x + y - 1");
            assertEquals("0 2 2", Product.text(counter.count(system)));
            host.bundle("dense").stop();
            assertEquals("0 2 2", Product.text(counter.count(system)));
            host.bundle("boxes").stop();
            host.bundle("lacunary").stop();
            host.bundle("ranges").stop();
            assertFalse(counter.count(system).nonzero().isDetermined());
            Case.all().stream()
                    .filter(known -> !Set.of("beyond", "dense", "hypersurface").contains(known.family())
                            && known.text().length() < 500)
                    .forEach(known -> known.check(counter.count(known.system()), false));
        }
    }

    @Test
    void theResolvedSetRunsTheEmbeddingExampleWithNoLauncher() throws Exception {
        Set<String> resolved = Pattern.compile("([\\w.]+);version")
                .matcher(Files.readString(Path.of("../../bundles/hosting/features/circuitroots.bndrun")))
                .results()
                .map(match -> match.group(1).replace("org.circuitroots.", "circuitroots-") + ".jar")
                .collect(Collectors.toCollection(HashSet::new));
        resolved.addAll(List.of("circuitroots-formats.jar", "jackson-core.jar", "circuitroots-exact.jar"));
        List<Path> jars = Stream.of(
                        List.of(OsgiHost.EMBED), OsgiHost.jars("host"), OsgiHost.jars("osgi"), OsgiHost.jars("bundles"))
                .flatMap(List::stream)
                .filter(jar -> jar.equals(OsgiHost.EMBED)
                        || resolved.contains(jar.getFileName().toString()))
                .toList();
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try (OsgiHost host = new OsgiHost(kind, storage, false)) {
            host.start(jars);
            OsgiHost.await(() -> printed.toString(StandardCharsets.UTF_8)
                    .contains("circle and hyperbola: positive 2, nonzero 4, real 4, by [filtered, secular,"
                            + " series, relations]"));
        } finally {
            System.setOut(out);
        }
    }

    @Test
    void aCountSurvivesTheLossOfABundleInMidCall() throws Exception {
        try (OsgiHost host = host()) {
            AtomicBoolean removed = new AtomicBoolean();
            Budget budget = Budget.standard().withProgress((activity, done, total) -> {
                if (activity.startsWith("isolating") && !removed.getAndSet(true)) {
                    Assertions.assertDoesNotThrow(() -> {
                        host.bundle("roots").uninstall();
                        host.refresh();
                    });
                }
            });
            Counts counts = host.service(RootCounter.class).count(Product.paper(20_730), budget);
            assertEquals(
                    List.of(Count.of(6), "sturm"),
                    List.of(counts.positive(), counts.stages().get(Stage.ROOT_ISOLATOR)));
        }
    }

    @Test
    void noCountIsWrongOrLostWhileBackendsComeAndGo() throws Exception {
        List<Case> cases = Case.all().stream()
                .filter(known -> Set.of("small", "paper", "shifted", "simplex").contains(known.family())
                        && known.text().length() < 2000)
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        AtomicBoolean running = new AtomicBoolean(true);
        try (OsgiHost host = host()) {
            RootCounter counter = host.service(RootCounter.class);
            Set<Map<Stage, String>> snapshots = ConcurrentHashMap.newKeySet();
            AtomicInteger done = new AtomicInteger();
            List<Future<?>> workers = IntStream.range(0, 4)
                    .<Future<?>>mapToObj(seed -> threads.submit(() -> {
                        for (Random random = new Random(seed); running.get(); done.incrementAndGet()) {
                            Case known = cases.get(random.nextInt(cases.size()));
                            Counts counts = counter.count(known.system());
                            known.check(counts, false);
                            snapshots.add(counts.stages());
                        }
                    }))
                    .toList();
            List<WeakReference<ClassLoader>> loaders = churn(host, counter);
            running.set(false);
            for (Future<?> worker : workers) {
                worker.get();
            }
            assertTrue(
                    done.get() > 200 && snapshots.size() > 4, done + " counts on " + snapshots.size() + " snapshots");
            assertFalse(loaders.isEmpty());
            OsgiHost.await(() -> {
                System.gc();
                return loaders.stream().allMatch(loader -> loader.get() == null);
            });
        } finally {
            running.set(false);
            threads.shutdown();
        }
    }

    /** Makes 200 changes, and returns the class loaders of the bundles that were uninstalled while active. */
    private static List<WeakReference<ClassLoader>> churn(OsgiHost host, RootCounter counter) throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        Random random = new Random(1);
        for (int change = 0; change < 200; change++) {
            Stage stage = Stage.values()[random.nextInt(4)];
            String name = List.of("linear", "roots", "logs", "signs").get(stage.ordinal());
            Bundle bundle = host.bundle(name);
            int action = random.nextInt(3);
            if (bundle == null) {
                host.start(List.of(OsgiHost.jar(name)));
            } else if (bundle.getState() != Bundle.ACTIVE) {
                bundle.start();
            } else if (action == 0) {
                bundle.stop();
            } else if (action == 1) {
                bundle.update();
                host.refresh();
            } else {
                loaders.add(new WeakReference<>(
                        counter.stages().get(stage).getClass().getClassLoader()));
                bundle.uninstall();
                host.refresh();
            }
        }
        return loaders;
    }
}
