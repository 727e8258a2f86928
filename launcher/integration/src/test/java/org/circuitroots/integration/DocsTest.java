package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the pages point to is there: files, headings and classes. */
class DocsTest {
    private static final Path ROOT = Path.of("../..");
    private static final List<Path> SOURCES = Stream.of(
                    "api", "bundles", "examples", "impl-backends", "impl-exact", "launcher")
            .flatMap(directory -> files(directory, ".*\\.(java|py)").stream())
            .toList();
    private static final Set<String> CLASSES = classes();

    /** Names that look like ours, and belong to another program or language. */
    private static final Set<String> FOREIGN = Set.of("""
            AiryAi AiryAiPrime AssertionError BesselJ Block CountRoots DataFrame Erf Erfc FindInstance FindRoot Inf
            IntervalNonlinearProblem Isolate LogGamma Math NaN NonlinearProblem NonlinearSystem ParametricNDSolve Poly
            PolyGamma ProductLog Psi Reduce Roots Sinc Solve SolveValues SteadyStateProblem System ValueError
            UnevaluatedExpr ZeroProblem
            """.split("\\s+"));

    static List<Path> pages() {
        return Stream.of("README.md", "CONTRIBUTING.md", "docs")
                .flatMap(place -> files(place, ".*\\.md").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkResolves(Path page) {
        assertEquals(
                List.of(),
                matches("]\\(([^)\\s]+)\\)", prose(page).replaceAll("`[^`\n]*`", ""))
                        .filter(link -> !link.startsWith("http") && !resolves(page, link))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyClassThatIsNamedExists(Path page) {
        assertEquals(
                List.of(),
                matches("`(?:[a-z]+\\.)*([A-Z][a-z]\\w+)(?:\\.[a-z][^`]*)?`", prose(page))
                        .filter(name -> !CLASSES.contains(name) && !FOREIGN.contains(name))
                        .toList());
    }

    /** A page that says where the classes in its brackets are must name the module of each. */
    @ParameterizedTest
    @MethodSource("pages")
    void aClassInBracketsIsWhereItsPageSays(Path page) {
        List<Path> modules = matches("`((?:bundles|impl-backends)/[a-z/]+)`", prose(page))
                .map(ROOT::resolve)
                .toList();
        Set<String> held = SOURCES.stream()
                .filter(source -> modules.stream().anyMatch(source::startsWith))
                .map(source -> source.getFileName().toString())
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                matches("\\[(`[^]]*)](?!\\()", prose(page))
                        .flatMap(brackets -> matches("`([A-Z]\\w+)`", brackets))
                        .filter(name -> !modules.isEmpty() && !held.contains(name + ".java"))
                        .toList());
    }

    @Test
    void everyPageThatTheSourceNamesExists() {
        assertEquals(
                List.of(),
                SOURCES.stream()
                        .flatMap(source -> matches("(docs/[\\w/-]+\\.md)", read(source)))
                        .filter(page -> !Files.exists(ROOT.resolve(page)))
                        .toList());
    }

    private static boolean resolves(Path page, String link) {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1
                        || matches("(?m)^#+ (.*)", prose(target))
                                .map(DocsTest::anchor)
                                .anyMatch(parts[1]::equals));
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
    }

    /** The types that the Java and Python sources declare, and those that they import from other projects. */
    private static Set<String> classes() {
        Set<String> names = new HashSet<>();
        for (Path source : SOURCES) {
            matches("(?:class|interface|record|enum|import [a-z0-9.]+) ?([A-Z]\\w+)", read(source))
                    .forEach(names::add);
        }
        return names;
    }

    private static String prose(Path page) {
        return read(page).replaceAll("(?s)```.*?```", "");
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static List<Path> files(String place, String pattern) {
        try (Stream<Path> all = Files.walk(ROOT.resolve(place))) {
            return all.filter(file -> file.getFileName().toString().matches(pattern))
                    .filter(file -> !file.toString().contains("target"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
