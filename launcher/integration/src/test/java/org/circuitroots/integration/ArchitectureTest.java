package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(
                    location -> !location.matches(Pattern.compile(".*(Test|IT|/Run|/Readers)(\\$.*)?\\.class")))
            .importPackages("org.circuitroots");

    /** The plain format is shared: the options that pose a question are written in it, whatever reads the text. */
    private static final String[] IMPLEMENTATIONS = RegistrationTest.providers().stream()
            .filter(bundle -> !bundle.endsWith("parameters") && !bundle.endsWith("classification"))
            .map(RegistrationTest::name)
            .flatMap(name -> name.equals("formats") ? Stream.of("formats.json", "formats.solvers") : Stream.of(name))
            .map(name -> "org.circuitroots." + name + "..")
            .toArray(String[]::new);

    private static void assertNoDependency(String[] from, String... to) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(CLASSES);
    }

    @Test
    void nothingSeesAnImplementation() {
        assertNoDependency(
                new String[] {
                    "..pipeline..",
                    "..planner..",
                    "..spi..",
                    "..expressions..",
                    "..interval..",
                    "..stability..",
                    "..shell..",
                    "..launcher..",
                    "..commands..",
                    "..report..",
                    "..api..",
                    "..algebra..",
                    "..testkit.."
                },
                Stream.concat(Arrays.stream(IMPLEMENTATIONS), Stream.of("org.circuitroots.classification.."))
                        .toArray(String[]::new));
        for (String own : IMPLEMENTATIONS) {
            assertNoDependency(
                    new String[] {own},
                    Arrays.stream(IMPLEMENTATIONS)
                            .filter(other -> !other.equals(own))
                            .toArray(String[]::new));
        }
    }

    /** A sweep reads the levels of a circuit off its Gale dual. It reaches every other method through the counter. */
    @Test
    void theQuestionsSeeNoMethodButTheCircuit() {
        assertNoDependency(
                new String[] {"..parameters.."},
                Arrays.stream(IMPLEMENTATIONS)
                        .filter(other -> !other.contains(".circuit."))
                        .toArray(String[]::new));
    }

    /** It shares the exact algebra of varieties, but not the method that is built on that. */
    @Test
    void classificationSeesNoMethod() {
        assertNoDependency(
                new String[] {"org.circuitroots.classification.."},
                Stream.concat(
                                Arrays.stream(IMPLEMENTATIONS).filter(other -> !other.contains(".varieties.")),
                                Stream.of("org.circuitroots.varieties", "org.circuitroots.varieties.decision"))
                        .toArray(String[]::new));
    }

    @Test
    void aNameIsFoundOnce() {
        Map<String, List<String>> packages = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
                .filter(type -> !type.getPackageName().matches(".*\\.(integration|fixtures)"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getPackageName, Collectors.toList())));
        packages.values().removeIf(places -> places.size() == 1);
        assertEquals(Map.of(), packages);
    }

    @Test
    void aStageIsAPlainClass() {
        assertNoDependency(
                IMPLEMENTATIONS, "org.osgi.framework..", "org.osgi.service.component", "..pipeline..", "..planner..");
    }

    @Test
    void everyPackageIsInTheTable() throws IOException {
        Set<String> listed = Files.readAllLines(Path.of("src/test/resources/packages.txt")).stream()
                .skip(1)
                .map(row -> row.split("\\s*\\|\\s*"))
                .map(cells -> "org.circuitroots." + cells[0] + "." + cells[1])
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> found = CLASSES.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.split("\\.").length > 3)
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(found, listed);
    }

    /** A package may use, of its own bundle, only the packages that are listed for it. */
    @ParameterizedTest
    @CsvFileSource(resources = "/packages.txt", delimiter = '|')
    void packagesDependInOneDirection(String module, String own, String allowed) {
        String base = "org.circuitroots." + module;
        String[] open = (own + " " + Objects.toString(allowed, ""))
                .strip()
                .replaceAll("\\w+", base + ".$0")
                .split(" ");
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(base + "." + own)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage(base + "..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(open)))
                .check(CLASSES);
    }

    /** See {@code Cores} for the reason. The compatibility kit is a caller like any other. */
    @Test
    void theProductHasNoParallelStream() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages("..testkit..", "..integration..", "..fixtures..")
                .should()
                .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.nameMatching("parallel(Stream)?")))
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        SlicesRuleDefinition.slices()
                .matching("org.circuitroots.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
