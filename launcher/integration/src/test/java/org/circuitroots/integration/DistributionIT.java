package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked and used as a new user would. */
@DisabledOnOs(OS.WINDOWS)
@Tag("long")
class DistributionIT {
    @TempDir
    static Path directory;

    private static Path home;
    private static String command;

    @BeforeAll
    static void unpack() throws Exception {
        Path spaced = Files.createDirectory(directory.resolve("with a space"));
        Child.run(spaced, Map.of(), "", "tar", "xzf", Product.DISTRIBUTION + ".tar.gz")
                .expect();
        home = spaced.resolve("circuitroots-1.0.0");
        command = Files.createSymbolicLink(
                        Files.createDirectory(directory.resolve("bin")).resolve("circuitroots"),
                        Path.of("..").resolve(directory.relativize(home)).resolve("bin/circuitroots"))
                .toString();
    }

    /** This Java, and any that -Djavas lists. */
    static Stream<Arguments> settings() {
        Stream<String> javas = Stream.concat(
                Stream.of(System.getProperty("java.home")),
                Arrays.stream(System.getProperty("javas", "").split(",")).filter(java -> !java.isEmpty()));
        return javas.flatMap(java -> Stream.of("--json", "--host=modules", "--host=felix")
                .flatMap(host -> Stream.of("C", "de_DE.UTF-8").map(locale -> Arguments.of(java, host, locale))));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void countsThePapersSystemWithNoWarnings(String java, String host, String locale) throws Exception {
        Path temporary = Files.createTempDirectory(directory, "tmp");
        // The locale may not be installed, so Java is told of it too.
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                java,
                "LANG",
                locale,
                "JAVA_OPTS",
                "-Djava.io.tmpdir=" + temporary + (locale.equals("C") ? "" : " -Duser.language=de -Duser.country=DE"));
        Child child = Child.run(
                directory,
                environment,
                "",
                command,
                "count",
                home.resolve("examples/paper-5x5.txt").toString(),
                "--set",
                "c=1/20730",
                host);
        child.expect(host.equals("--json") ? "\"positive\":\"6\"" : "positive  6 ");
        assertArrayEquals(new String[0], temporary.toFile().list(), "Felix's cache is removed");
    }

    @Test
    void theCLocaleManglesNothing() throws Exception {
        Child.run(
                        directory,
                        Map.of("LANG", "C"),
                        "",
                        "sh",
                        "-c",
                        "\"$0\" count -e \"$(printf '\\316\\261\\302\\262 - 2')\"",
                        command)
                .expect("(α)", "nonzero   2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"count -", "count /dev/stdin", "solve -", "batch -", "batch /dev/stdin"})
    void readsFromARealPipe(String words) throws Exception {
        Child.run(
                        directory,
                        Map.of(),
                        "",
                        "sh",
                        "-c",
                        "echo '{\"system\": \"x^2 - 2\"}' | \"$0\" " + words + " --json",
                        command)
                .expect(":\"2\"");
    }

    @Test
    void theArchiveIsComplete() {
        for (String file : List.of(
                "bin/circuitroots.cmd",
                "share/man/man1/circuitroots.1",
                "share/bash-completion/completions/circuitroots",
                "THIRD-PARTY.md",
                "licenses/Apache-2.0.txt",
                "docs/proofs/method.md")) {
            assertTrue(home.resolve(file).toFile().length() > 100, file);
        }
    }

    @Test
    void classesAreArchivedOnceAndLeaveNoLoopOfLinks() throws Exception {
        Child.run(directory, Map.of(), "", command, "count", "-e", "x^2 - 2").expect("nonzero   2");
        List<Path> archives = classArchives();
        assertFalse(archives.isEmpty());
        Child.run(directory, Map.of(), "", command, "count", "-e", "x^2 - 2").expect("nonzero   2");
        assertEquals(archives, classArchives());
    }

    /** Follows links, as linters and backup programs do, and so fails on a loop. */
    private static List<Path> classArchives() throws IOException {
        try (Stream<Path> files = Files.walk(home, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.endsWith("classes.jsa")).sorted().toList();
        }
    }

    /**
     * Of each other method, only its own class is loaded, to learn that it need not be asked, and an interface that the
     * JVM needs to verify one.
     */
    @Test
    void aCircuitLoadsNoOptionalLibrary() throws Exception {
        Child child = Child.run(
                directory, Map.of("JAVA_OPTS", "-Xlog:class+load"), "", command, "count", "-e", "x^5 - 3*x + 1");
        child.expect("org.circuitroots.roots.Secular");
        assertFalse(Pattern.compile("cc\\.redberry|circuitroots\\.(dense|varieties|boxes|ranges|lacunary)\\."
                        + "(?![a-z.]*([A-Z]\\w+Method|Cover)"
                        + " )"
                        + "|circuitroots\\.(networks\\.model|classification|report\\.classes)|javax\\.xml|com"
                        + "\\.sun\\.jna\\.Native |apache\\.felix\\.framework\\.")
                .matcher(child.out())
                .find());
    }

    @Test
    void theLibraryRunsOnTheModulePath() throws Exception {
        String path = Stream.of(
                        home.resolve("lib/host/circuitroots-api.jar"),
                        home.resolve("lib/bundles"),
                        home.resolve("lib/dense"),
                        OsgiHost.EMBED)
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Child.run(
                        directory,
                        Map.of(),
                        "",
                        Child.JAVA,
                        "-p",
                        path,
                        "-m",
                        "com.example.embed/com.example.embed.PlainJava")
                .expect("positive 2, nonzero 4, real 4");
        Child.run(directory, Map.of(), "", command, "count", "--host", "modules", "-e", "x^2 + y^2 - 2, x + y - 2")
                .expect("dense method");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--host=modules", "--host=felix"})
    void theSparseMethodsRunUnderEachHost(String host) throws Exception {
        String lines =
                "{\"system\":\"x^108 + 1.1*y^54 - 1.1*y, y^108 + 1.1*x^54 - 1.1*x\"}\n{\"system\":\"x^1000000 - 3*x^500"
                        + " + 2*x - 1\"}";
        Child.run(directory, Map.of(), lines, command, "batch", "-", host)
                .expect("\"positive\":\"5\"", "\"real\":\"box\"", "\"positive\":\"3\"", "\"real\":\"lacunary\"");
    }

    /** The three take the projection, the wall of a circuit, and the search. */
    @ParameterizedTest
    @ValueSource(strings = {"--region=real", "--host=modules", "--host=felix"})
    void aFamilyIsClassifiedUnderEachHost(String option) throws Exception {
        String[] words = {command, "classify", "-", "--parameter=a", "--parameter=b", "--until=4", option};
        Child.run(directory, Map.of(), "x^4 - a*x^2 + x + b, x > 0", words).expect("3 real roots", "Proved");
        Child.run(directory, Map.of(), "x^1001 - a*x + b", words).expect("3 real roots", "^1001", "Proved");
        Child search = Child.run(
                directory,
                Map.of(),
                "exp(x) = a*x + b",
                Stream.of(words).map(word -> word.replace("=4", "=2")).toArray(String[]::new));
        assertTrue(search.status() == 3 && search.out().contains("2 real roots at a="), search::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--digits=3", "--host=modules", "--host=felix"})
    void aModelIsSolvedUnderEachHost(String option) throws Exception {
        Child.run(directory, Map.of(), Product.example("gene.xml").text(), command, "solve", "-", option)
                .expect("as sbml", "root 2, unstable", "root 3, stable");
    }

    @Test
    void eachModuleProvidesWhatItsServiceFilesList() throws IOException {
        for (ModuleReference module :
                ModuleFinder.of(home.resolve("lib/bundles")).findAll()) {
            if (module.descriptor().name().startsWith("org.circuitroots")) {
                try (JarFile jar = new JarFile(new File(module.location().orElseThrow()))) {
                    Map<String, List<String>> listed = new HashMap<>();
                    for (var entry : jar.stream()
                            .filter(each -> each.getName().matches("META-INF/services/.+"))
                            .toList()) {
                        listed.put(
                                Path.of(entry.getName()).getFileName().toString(),
                                new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                                        .lines()
                                        .toList());
                    }
                    assertEquals(
                            listed,
                            module.descriptor().provides().stream()
                                    .collect(Collectors.toMap(
                                            provides -> provides.service(), provides -> provides.providers())));
                    assertEquals(
                            module.descriptor().name(),
                            jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName"));
                }
            }
        }
    }

    @Test
    void anAbsentNativeLibraryIsExplained() throws Exception {
        Map<String, String> without = Map.of("JAVA_OPTS", "-Dcircuitroots.flint.library=libabsent.so");
        Child.run(directory, without, "", command, "stages")
                .expect("unavailable: cannot load libabsent.so", "apt-get install");
        Child refused = Child.run(directory, without, "", command, "count", "-e", "x", "--use", "log-evaluator=arb");
        assertTrue(refused.status() == 2 && refused.err().contains("unavailable"), refused.err());
    }

    @Test
    void runningOutOfMemoryIsAMessage() throws Exception {
        String huge = IntStream.range(0, 200).mapToObj(k -> "2^16000000*x^" + k).collect(Collectors.joining("+"));
        Child child = Child.run(
                directory,
                Map.of("JAVA_OPTS", "-Xmx48m"),
                "{\"system\":\"" + huge + "\"}\n{\"system\":\"x - 1\"}\n",
                command,
                "batch",
                "-");
        assertTrue(
                child.out().matches("(?s)\\{\"id\":1,\"error\":\"out of memory.*\\{\"id\":2,\"positive\":\"1\".*")
                        && child.err().isEmpty(),
                child.toString());
    }

    @Test
    void theShellSwapsBackends() throws Exception {
        String script = """
                roots:use root-isolator descartes
                roots:count "x^5 - c*x + 1" "c=3"
                stop org.circuitroots.roots
                roots:count examples/tangency.txt
                lb
                """;
        Child.run(home, Map.of(), script, command, "shell")
                .expect("root-isolator=descartes", "root-isolator=sturm", "Resolved   |    1|circuitroots-roots");
        Child empty = Child.run(
                home,
                Map.of(),
                "stop org.circuitroots.roots org.circuitroots.exact\nroots:count \"x - 1\"\n",
                command,
                "shell");
        assertTrue(empty.err().contains("root-isolator: no implementation"), empty.toString());
    }

    @Test
    void theShellSolvesSweepsExplainsAndStartsByName() throws Exception {
        String script = """
                stop org.circuitroots.roots
                start org.circuitroots.roots
                roots:count "x^5 - 3*x + 1"
                roots:solve "x^2 - c" "c=2"
                roots:sweep "x^2 - 2*x + c" c 0 "5/2"
                roots:explain "x^5 - 3*x + 1"
                roots:map "x^2 + a*x + b" "a=-2:2" "b=-1:1"
                roots:classify "x^2 + a*x + k*b" a "b=0:inf" "k=2"
                roots:solve examples/dosing.ant --ignore-events --at-time 20 --hold Waste
                """;
        Child.run(home, Map.of(), script, command, "shell")
                .expect(
                        "root-isolator=secular",
                        "1.4142135623730950488",
                        "These are all the walls",
                        "The support",
                        "The counts are proved on 98",
                        "2 real roots where",
                        "3 nonzero");
    }

    @Test
    void aPluginIsPickedUpAndLetGoWhileRunning() throws Exception {
        Path plugins = Files.createTempDirectory(directory, "plugins");
        Process shell = new ProcessBuilder(command, "shell", "--plugins", plugins.toString())
                .redirectErrorStream(true)
                .start();
        try (PrintStream in = new PrintStream(shell.getOutputStream(), true, StandardCharsets.UTF_8);
                BufferedReader out = shell.inputReader(StandardCharsets.UTF_8)) {
            BooleanSupplier listed = () -> {
                in.println("roots:stages\necho done");
                return out.lines()
                        .takeWhile(line -> !line.equals("done"))
                        .toList()
                        .toString()
                        .contains("artanh");
            };
            assertFalse(listed.getAsBoolean());
            Path jar = Files.copy(OsgiHost.PLUGIN, plugins.resolve("artanh.jar"));
            OsgiHost.await(listed);
            Files.delete(jar);
            OsgiHost.await(() -> !listed.getAsBoolean());
        } finally {
            shell.destroy();
        }
    }

    @Test
    void aPluginThatDoesNotResolveIsReportedAndTheRestGoOn() throws Exception {
        Path plugins = Files.createTempDirectory(directory, "my plugins");
        Files.copy(OsgiHost.PLUGIN, plugins.resolve("good.jar"));
        Files.writeString(plugins.resolve("junk.jar"), "junk");
        String manifest =
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: needy\nImport-Package:"
                        + " com.example.absent\n";
        new JarOutputStream(
                        Files.newOutputStream(plugins.resolve("needy.jar")),
                        new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))
                .close();
        Child child = Child.run(
                directory,
                Map.of(),
                "",
                command,
                "count",
                "-e",
                "x^5 - 3*x + 1",
                "--json",
                "--plugins",
                plugins.toString(),
                "--use",
                "log-evaluator=artanh");
        assertTrue(
                child.status() == 0
                        && child.out().matches("\\{.*\"positive\":\"2\".*\"log-evaluator\":\"artanh\".*}\n"),
                child.toString());
        assertTrue(
                child.err().contains("needy.jar")
                        && child.err().contains("com.example.absent")
                        && child.err().contains("junk.jar"),
                child.err());
    }

    /** Each recipe in the docs is a code block, followed by a block with what it prints. */
    @ParameterizedTest
    @CsvSource({"sh, sh", "python, /usr/bin/python3"})
    void theRecipesInTheDocsWork(String language, String interpreter) throws Exception {
        assumeTrue(
                language.equals("sh")
                        || (new File(interpreter).canExecute()
                                && Child.run(directory, Map.of(), "import sympy", interpreter)
                                                .status()
                                        == 0),
                "SymPy is not installed");
        List<MatchResult> recipes = Pattern.compile(
                        "```" + language + "\n(.*?)```\\s*```text\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(home.resolve("docs/guides/recipes.md")))
                .results()
                .toList();
        assertFalse(recipes.isEmpty());
        for (MatchResult recipe : recipes) {
            Child.run(
                            home,
                            Map.of("PATH", directory.resolve("bin") + ":" + System.getenv("PATH")),
                            "",
                            interpreter,
                            "-c",
                            recipe.group(1))
                    .expect(recipe.group(2));
        }
    }

    @Test
    void theReadmeShowsWhatItsCommandPrints() throws Exception {
        Matcher shown = Pattern.compile("\\$ \\./(circuitroots count [^\n]*)\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(home.resolve("README.md")));
        List<MatchResult> commands = shown.results().toList();
        assertFalse(commands.isEmpty());
        for (MatchResult each : commands) {
            Child.run(home, Map.of(), "", "sh", "-c", "bin/" + each.group(1)).expect(each.group(2));
        }
    }
}
