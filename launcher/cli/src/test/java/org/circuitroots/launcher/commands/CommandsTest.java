package org.circuitroots.launcher.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circuitroots.api.RootCounter;
import org.circuitroots.commands.Commands;
import org.circuitroots.commands.terminal.Terminal;
import org.circuitroots.launcher.Main;
import org.circuitroots.launcher.Manuals;
import org.circuitroots.launcher.Run;
import org.circuitroots.spi.provider.StageKind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String PAPER = "../../examples/paper-5x5.txt";

    private static final String DOUBLE_ROOT = "(x^100001 + 2)^2*(x^70001 + 3)";

    @TempDir
    Path directory;

    @Test
    void countSaysWhatItReadAndWhatEachCountMeans() {
        Run.of("count", "-e", "x^2-2, y-x")
                .expect(
                        0,
                        "as plain: 2 variables (x, y), 2 equations, 4 monomials",
                        "positive  1  roots with every coordinate > 0",
                        "nonzero   2",
                        "real      2",
                        "circuit method");
    }

    @Test
    void countWritesTheContractsJson() {
        Run.withInput("x^2-2, y+x", "count", "-", "--json", "--orthant=+-", "--use", "root-isolator=sturm")
                .expect(
                        0,
                        "{'variables':['x','y'],'equations':2,'monomials':4,",
                        "'positive':'0','nonzero':'2','real':'2','orthant':'1'",
                        "'stages':{'linear-algebra':'filtered','root-isolator':'sturm',");
    }

    @Test
    void anOrthantMayLookLikeAnOption() {
        Run.of("count", "-e", "-x-1, y+2", "--orthant=--", "--json").expect(0, "'orthant':'1'");
        Run.of("count", "--orthant", "-+", "-e", "-x-1, y+2", "--json").expect(0, "'orthant':'0'");
    }

    @Test
    void whatIsDeterminedIsPrintedBesideWhatIsNot() {
        Run.of("count", "-e", DOUBLE_ROOT, "--json")
                .expect(
                        3,
                        "'positive':'0'",
                        "'nonzero':'undetermined'",
                        "multiple root near -1.00001e0",
                        "'bounds':{'nonzero':{'atLeast':'1','atMost':'3'}");
        Run.of("count", "-e", DOUBLE_ROOT).expect(3, "no coordinate equal to 0: at least 1 and at most 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count;-e;#",
                "explain;-e;#",
                "batch;-e;{\"system\":\"#\"}",
                "compare;-e;x^2 - 2",
                "sweep;-e;x^2 - c;--parameter;c;--from;-1;--to;1"
            })
    void aRegionLimitsTheWorkTheOutputAndTheExitCode(String words) {
        String out = Run.of((words.replace("#", DOUBLE_ROOT) + ";--json;--region;positive").split(";"))
                .expect(0, "'positive':'")
                .out();
        assertFalse(out.contains("\"nonzero\"") || out.contains("\"real\""), out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^1000000 - 3*x^500 + 2*x - 1                | Rolle's theorem
            (x^2 - 2)^2*(x^(10^9) - 3)                   | share a factor of degree 4
            x^90 + y^7 - 3*x*y + 1, x^5 - y + x*y^40 - 2   | Krawczyk
            x^2 + y^2 - 2, x + y - 2                     | univariate representation
            x^(10^9) - 3*x + 1, y^(10^9) - 5*y + 1       | the counts multiply
            x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1            | exactly the lone term
            x^2 + y^2 + z^2 - 4, x + y^3 + z - 4.5 + x*y | implicit function
            """)
    void everyMethodExplainsItself(String system, String phrase) {
        Run.of("explain", "--json", "-e", system).expect(0, phrase);
    }

    @Test
    void thePageDrawsTwoCurvesAndTheirCrossings() throws IOException {
        Path page = directory.resolve("haas.html");
        Run.of("explain", "../../examples/haas.txt", "--html", page.toString()).expect(0);
        String html = Files.readString(page);
        assertEquals(
                List.of(2L, 5L),
                Stream.of("<path [^>]*d=\"M", "<circle")
                        .map(tag -> Pattern.compile(tag).matcher(html).results().count())
                        .toList());
    }

    @Test
    void thePrecisionLimitGivesAReason() {
        Run.of("count", "-e", "x^2 - 2*x + 1 - 2^-900", "--max-bits", "256").expect(0, "positive  2");
        Run.of("count", "-e", "x^20002 - 20002*x + 20001 - 2^-900", "--max-bits", "256")
                .expect(3, "precision limit of 256 bits");
    }

    @Test
    void aTimeoutEndsEvenOneHugeStep() {
        Run.of("count", "-e", "x - 3^10000000 * 5^300000", "--timeout", "0.05", "--json")
                .expect(3, "'real':'undetermined'", "out of time after 0.05 s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            count;-e;x + * 2                          | -e:1:5: expected a number
            count;missing.txt                         | there is no such file
            count;x^2-2                               | put -e before it
            count;.                                   | it is a directory
            count                                     | give one system
            cuont                                     | Did you mean count
            count;-e;x;--jsno                         | --json
            count;-e;x;--use;isolator=sturm           | linear-algebra, root-isolator, log-evaluator, sign-certifier
            count;-e;x;--use;root-isolator=strum      | secular, descartes, sturm
            count;-e;x;--format;maple                 \
            | antimony, bertini, json, latex, msolve, phcpack, plain, sbml, script, xpp
            count;-e;x-c;--set;k=1                    | its symbols are c, x
            count;-e;x-c;--set;c=1,5                  | not a number
            count;-e;x-c;--set;c=y                    | not a number
            count;-e;x-c;--set;c                      | NAME=VALUE
            count;-e;x;--orthant=++                   | each of the 1 variables
            count;-e;x;--timeout;-1                   | positive number
            count;-e;x;--max-bits;0                   | precision limit
            count;-e;x;--host;karaf                   | modules, felix
            solve;-e;x;--region;complex               | positive, nonzero, real
            solve;-e;x;--digits;0                     | digits must be
            sweep;-e;x-c;--parameter;k;--from;1;--to;2 | its symbols are c, x
            sweep;-e;x-c;--parameter;c;--from;1;--to;1 | range is empty
            batch;-;--threads;0                       | --threads
            """)
    void badUsageIsExplained(String words, String message) {
        assertEquals("", Run.of(words.split(";")).expect(2, message).out());
    }

    @Test
    void helpAndVersionAreThereForEveryCommand() {
        Run.of("--help").expect(0, "count", "sweep", "Exit codes");
        Run.of("sweep", "--help").expect(0, "--parameter");
        Run.of("count", "--version").expect(0, "circuitroots ");
        assertTrue(Manuals.manPage(Commands.describe().getCommandSpec()).contains("\\-\\-orthant SIGNS"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count;-e;1/(1+r)^2.5 = r                                     | implied: 1 + r > 0
            solve;-e;200000*r = 1200*(1 - (1+r)^-360), r > 0;--digits;5  | r  =  0.0050058
            explain;-e;1/(1+r)^2.5 = r                                   | sqrt(1 + r)
            sweep;-e;sqrt(x) = c - 1;--parameter;c;--from;0;--to;3       | 1.0000000000000000000
            batch;-e;{"system":"abs(x) = 2"}                             | "real":"2"
            """)
    void everyCommandTakesAFormula(String words, String text) {
        Run.of(words.split(";")).expect(0, text);
    }

    @Test
    void stagesListsEveryImplementation() {
        Run run = Run.of("stages", "--json")
                .expect(0, "{'stage':'root-isolator','name':'sturm','rank':10,'default':false,'available':true}");
        assertEquals(
                List.of(
                        Stream.of(StageKind.values())
                                .mapToLong(stage -> RootCounter.load()
                                        .implementationsOf(stage.type())
                                        .size())
                                .sum(),
                        (long) StageKind.values().length),
                Stream.of("\"stage\"", "\"default\":true")
                        .map(text -> Pattern.compile(text)
                                .matcher(run.out())
                                .results()
                                .count())
                        .toList());
    }

    @Test
    void solveListsTheFirstRoots() {
        Run.of("solve", "-e", "cos(x)*cosh(x) = -1, x > 0", "--first", "2", "--digits", "5")
                .expect(0, "The 2 nonzero roots nearest to 0", "1.8751", "4.6941");
        Run.of("solve", "-e", "cos(x) = 1/2", "--first", "1", "--digits", "3", "--json")
                .expect(0, "'period':{'length':'2*pi','roots':[{'x':['1.05e0']", "'first':[{'x':['1.05e0']");
        assertEquals(
                "x,degenerate\n6.9e-1,false\n",
                Run.of("solve", "-e", "exp(x) = 2", "--first", "3", "--csv", "--digits", "2")
                        .expect(0, "no other nonzero roots")
                        .out());
        Run.of("solve", "-e", "x = y, y = 1", "--first", "1").expect(2, "one variable");
        Run.of("solve", "-e", "x = 1", "--first", "0").expect(2, "from 1 to 10000");
    }

    @Test
    void solveWritesTextJsonAndCsv() {
        Run.of("solve", "-e", "x^3 - 2*x^2 + x, y - 2", "--region", "real", "--digits", "3")
                .expect(0, "2 real roots", "x  =  0\n", "root 2 (degenerate)");
        Run.of("solve", "-e", "x^2 - 2", "--json")
                .expect(
                        0,
                        "'roots':[{'x':['-1.4142135623730950488e0'],'degenerate':false},{'x':['1.4142135623730950488e0'"
                                + "],'degenerate':false}]}");
        assertEquals(
                "x,degenerate\n-1.4e0,false\n",
                Run.of("solve", "-e", "x^2 - 2", "--csv", "--digits", "2", "--limit", "1")
                        .expect(0, "1 more of the 2 roots")
                        .out());
    }

    @Test
    void solveListsNoPartOfAnInfiniteSet() {
        Run.of("solve", "-e", "x*y - x, x*y^2 - x", "--region", "real", "--json")
                .expect(0, "'count':'infinite'", "'roots':[]");
    }

    @Test
    void namesStayTextInPagesAndSpreadsheets() throws IOException {
        String system =
                "{\"variables\":[\"=<script>\\\"a,b\"],\"exponents\":[[2],[1],[0]],\"coefficients\":[[1,-3,1]]}";
        assertTrue(Run.of("solve", "-e", system, "--csv").out().startsWith("\"'=<script>\"\"a,b\",degenerate\n"));
        Run.of("explain", "-e", system, "--html", directory.resolve("page.html").toString())
                .expect(0);
        String page = Files.readString(directory.resolve("page.html"));
        assertTrue(
                page.contains("=&lt;script&gt;&quot;a,b") && page.contains("<polyline") && !page.contains("<script"));
    }

    @Test
    void aFileNameBringsNoControlCharacterToTheTerminal() throws IOException {
        String good = Files.writeString(directory.resolve("a\033[2Jb"), "x - c").toString();
        String bad = Files.writeString(directory.resolve("c\033[2Jd"), "x -").toString();
        for (Run run : List.of(
                Run.of("count", good),
                Run.of("count", bad),
                Run.of("solve", good + "x"),
                Run.of("count", good, "--set", "k=1"),
                Run.of("sweep", good, "--parameter", "c", "--from", "1", "--to", "2"))) {
            assertTrue(
                    (run.out() + run.err()).contains("?[2J") && !(run.out() + run.err()).contains("\033"),
                    run::toString);
        }
    }

    @Test
    void aPageNeverReplacesItsInput() throws IOException {
        Path file = Files.writeString(directory.resolve("system.txt"), "x - 1");
        Run.of("explain", file.toString(), "--html", file.toString()).expect(2, "input file");
        assertEquals("x - 1", Files.readString(file));
    }

    @Test
    void explainGivesThePapersFigures() {
        Run.of("explain", PAPER, "--set", "c=1/20730")
                .expect(0, "volume is 245885766", "There are 6 in all", "Matveev");
        Run.of("explain", "../../examples/paper-4x4.txt", "--json")
                .expect(
                        0,
                        "volume is 70834",
                        "(54667, -16978, -43727, 5123, -10129, 11044)",
                        "genericity condition holds");
        Run.of("explain", "../../examples/tangency.txt").expect(0, "rational critical point", "coprime base");
        Run.of("explain", "-e", "x^2*y^2 - 4, y^4 - 9").expect(0, "diagonal (2, 4)", "z2^4 = ");
    }

    @Test
    void sweepWritesWallsAndChambers() throws IOException {
        Path page = directory.resolve("sweep.html");
        Run.of(
                        "sweep",
                        PAPER,
                        "--parameter",
                        "c",
                        "--from",
                        "1/30000",
                        "--to",
                        "1/10000",
                        "--json",
                        "--html",
                        page.toString())
                .expect(0, "'complete':true", "'walls':[{'at':'4.8238984624484152208e-5','positive':'4',");
        assertTrue(Files.readString(page).contains("<circle"));
        Run.of("sweep", "-e", "x^2 - 1/(1 + c) + 1/2", "--parameter", "c", "--from", "0", "--to", "3")
                .expect(0, "These are all the walls", "1.0000000000000000000");
        Run.of(
                        "sweep",
                        "-e",
                        "x^c - 2*x + 1/2",
                        "--parameter=c",
                        "--from=0",
                        "--to=3",
                        "--digits=3",
                        "--without-method=range",
                        "--json")
                .expect(0, "Walls may be missed", "'unresolved':[{'from':'0','to':'3e0'}]");
        Run.of("sweep", "-e", "x - c", "--parameter=c", "--from=0", "--to=3", "--csv")
                .expect(0, "branch,c,x\n1,");
    }

    @Test
    @Tag("long")
    void compareReportsEachImplementation() {
        Run.of("compare", "../../examples/systems.jsonl", "--json")
                .expect(
                        0,
                        "'systems':5,'agree':true",
                        "'name':'agm','agreement':'agrees','called':true,'seconds':",
                        "'fastest':",
                        "'slowest':");
    }

    @Test
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() throws IOException {
        for (String cause : List.of("Broken pipe", "No space left on device")) {
            OutputStream out = mock(OutputStream.class);
            doThrow(new IOException(cause)).when(out).write(any(), anyInt(), anyInt());
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            int status = Main.execute(
                    new String[] {"batch", "-"},
                    new Terminal(
                            new ByteArrayInputStream(
                                    "{\"system\":\"x\"}\n".repeat(999).getBytes(StandardCharsets.UTF_8)),
                            out,
                            err));
            assertEquals(
                    cause.contains("pipe") ? List.of(0, true) : List.of(1, false), List.of(status, err.size() == 0));
        }
    }
}
