package org.circuitroots.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Problem;
import org.circuitroots.expressions.graph.IntervalEvaluator;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.scripts.syntax.Language;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the samples in their own interpreters, with probes in place of the solvers. A probe prints the residuals of what
 * it is given at some random points, and those of the last call must be the ones of the problem that was read. Of
 * differential equations it prints the rates.
 *
 * <p>An interpreter prints "SAMPLE n" before a sample, "POSED" and the residuals for each call, and "DONE" if the
 * sample ran to its end. A residual that is not real is "NaN".
 */
class InterpretersTest {
    private static final int POINTS = 6;
    private static final Path PROBES = Path.of("src/test/resources/probes").toAbsolutePath();

    @TempDir
    Path folder;

    /** A sample with its problem, and points whose coordinates are multiples of 1/64. */
    private record Trial(Sample sample, Problem problem, List<double[]> points) {
        String rows(String separator) {
            return points.stream()
                    .map(point -> IntStream.range(0, point.length)
                            .mapToObj(k -> String.valueOf(point[k]))
                            .collect(Collectors.joining(", ", "[", "]")))
                    .collect(Collectors.joining(separator, "[", "]"));
        }
    }

    private static List<Trial> trials(Language language) {
        Random random = new Random(1);
        List<Trial> trials = new ArrayList<>();
        for (Sample sample : Stream.concat(Sample.readable().stream(), Sample.in("probed.txt").stream())
                .toList()) {
            Problem problem = sample.problem();
            boolean isTranscript = Pattern.compile("(?m)^(?:>>|octave:|In \\[|\\(%i)")
                    .matcher(sample.text())
                    .find();
            if (Sample.languageOf(problem).equals(Optional.of(language)) && !isTranscript) {
                List<double[]> points = Stream.generate(
                                () -> random.ints(problem.variables().size(), -96, 96)
                                        .mapToDouble(k -> (2 * k + 1) / 64.0)
                                        .toArray())
                        .limit(POINTS)
                        .toList();
                trials.add(new Trial(sample, problem, points));
            }
        }
        return trials;
    }

    /** Returns what a command prints, or nothing if it is not installed or fails. */
    private Optional<String> run(String... command) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
        } catch (IOException absent) {
            return Optional.empty();
        }
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(5, TimeUnit.MINUTES));
            return Optional.of(Files.readString(output));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    @Tag("long")
    void pythonPosesWhatWasRead() throws IOException, InterruptedException {
        List<Trial> trials = trials(Language.PYTHON);
        for (int n = 0; n < trials.size(); n++) {
            Trial trial = trials.get(n);
            Files.writeString(folder.resolve(n + ".sample"), trial.sample.text());
            Files.writeString(
                    folder.resolve(n + ".points"),
                    String.join(" ", trial.problem.variables()) + "\n" + trial.rows(", "));
        }
        Optional<String> output = Optional.empty();
        for (String python : List.of("/usr/bin/python3", "python3")) {
            if (output.isEmpty()) {
                output = run(python, PROBES.resolve("probes.py").toString(), String.valueOf(trials.size()))
                        .filter(text -> !text.contains("ModuleNotFoundError"));
            }
        }
        assumeTrue(output.isPresent(), "no python3 has SymPy and SciPy");
        compare(trials, output.get(), 30);
    }

    /** Octave has no symbols without a further package, and finds a script's functions only in files of their own. */
    @Test
    void octavePosesWhatWasRead() throws IOException, InterruptedException {
        List<Trial> trials = trials(Language.MATLAB);
        StringBuilder driver = new StringBuilder("warning('off', 'all'); addpath('" + PROBES + "');\n");
        for (int n = 0; n < trials.size(); n++) {
            Path own = Files.createDirectory(folder.resolve("sample" + n));
            String[] pieces = ("\n" + trials.get(n).sample.text()).split("(?m)^(?=function )", 0);
            Files.writeString(own.resolve("sample.m"), pieces[0].isBlank() ? "main" : pieces[0]);
            for (int k = 1; k < pieces.length; k++) {
                Matcher name = Pattern.compile("function (?:.*= )?(\\w+)").matcher(pieces[k]);
                assertTrue(name.lookingAt());
                Files.writeString(own.resolve(name.group(1) + ".m"), pieces[k]);
            }
            driver.append("clear all; cd('%s'); setenv('POINTS', '%s'); disp('SAMPLE %d');\n"
                            .formatted(own, trials.get(n).rows("; "), n))
                    .append("try, source('sample.m'); disp('DONE'); end\n");
        }
        Files.writeString(folder.resolve("driver.m"), driver);
        Optional<String> output = run("octave-cli", "--norc", "--quiet", "--no-history", "driver.m");
        assumeTrue(output.isPresent(), "Octave is not installed");
        compare(trials, output.get(), 15);
    }

    @Test
    @Tag("long")
    void maximaPosesWhatWasRead() throws IOException, InterruptedException {
        List<Trial> trials = trials(Language.MAXIMA);
        StringBuilder driver = new StringBuilder();
        for (int n = 0; n < trials.size(); n++) {
            Trial trial = trials.get(n);
            String probed =
                    trial.sample.text().replace("kill(all)$", "").replaceAll("\\b(?:solve|find_root|rk)\\(", "probe(");
            Files.writeString(folder.resolve(n + ".mac"), probed);
            driver.append("kill(all)$ batchload(\"%s\")$ probe_names: '%s$ probe_points: %s$\n"
                            .formatted(PROBES.resolve("probe.mac"), trial.problem.variables(), trial.rows(", ")))
                    .append("print(\"SAMPLE %1$d\")$ errcatch(batchload(\"%1$d.mac\"), print(\"DONE\"))$\n"
                            .formatted(n));
        }
        Files.writeString(folder.resolve("driver.mac"), driver);
        Optional<String> output = run("maxima", "--very-quiet", "--batch-string=batchload(\"driver.mac\")$");
        assumeTrue(output.isPresent(), "Maxima is not installed");
        compare(trials, output.get(), 10);
    }

    /** Passes over the samples that call no solver, or that the interpreter cannot run, but for the probed ones. */
    private static void compare(List<Trial> trials, String output, int least) {
        List<Trial> compared = new ArrayList<>();
        Trial trial = trials.get(0);
        String posed = "";
        for (String line : output.lines().map(String::strip).toList()) {
            if (line.startsWith("SAMPLE ")) {
                trial = trials.get(Integer.parseInt(line.substring("SAMPLE ".length())));
                posed = "";
            } else if (line.startsWith("POSED ")) {
                posed = line.substring("POSED ".length());
            } else if (line.equals("DONE") && !posed.isEmpty()) {
                compare(
                        trial,
                        Stream.of(posed.split("[\\s,\\[\\]]+", 0))
                                .filter(word -> !word.isEmpty())
                                .map(Double::valueOf)
                                .toList());
                compared.add(trial);
            }
        }
        assertTrue(compared.size() >= least, "only " + compared.size() + " samples were compared:\n" + output);
        trials.stream()
                .filter(each -> each.sample.fields().contains("probed"))
                .forEach(each -> assertTrue(compared.contains(each), () -> each.sample + "\n" + output));
    }

    private static void compare(Trial trial, List<Double> theirs) {
        List<Double> ours = new ArrayList<>();
        for (double[] point : trial.points) {
            Map<String, Double> values = new HashMap<>();
            for (int k = 0; k < point.length; k++) {
                values.put(trial.problem.variables().get(k), point[k]);
            }
            List<Expression> rates =
                    trial.problem.changes().stream().map(Problem.Change::rate).toList();
            (rates.isEmpty() ? Nodes.of(trial.problem.equations()) : rates)
                    .forEach(residual -> ours.add(value(residual, values)));
        }
        assertEquals(theirs.size(), ours.size(), trial.sample::toString);
        for (int k = 0; k < ours.size(); k++) {
            double tolerance = ours.get(k).isNaN() ? 0 : 1e-9 * (1 + Math.abs(ours.get(k)));
            assertEquals(theirs.get(k), ours.get(k), tolerance, trial.sample::toString);
        }
    }

    /** Is NaN where the expression has no real value. */
    private static double value(Expression node, Map<String, Double> point) {
        double[] u = node.arguments().stream()
                .mapToDouble(argument -> value(argument, point))
                .toArray();
        return switch (node.operator()) {
            case NUMBER ->
                node.value().numerator().doubleValue()
                        / node.value().denominator().doubleValue();
            case SYMBOL -> point.getOrDefault(node.name(), Double.NaN);
            case PI -> Math.PI;
            case SUM -> Arrays.stream(u).sum();
            case PRODUCT -> Arrays.stream(u).reduce(1, (a, b) -> a * b);
            case QUOTIENT -> u[0] / u[1];
            case POWER -> Math.pow(u[0], u[1]);
            case ODD_ROOT -> Math.copySign(Math.pow(Math.abs(u[0]), 1 / u[1]), u[0]);
            case EXP -> Math.exp(u[0]);
            case LOG -> Math.log(u[0]);
            case SIN -> Math.sin(u[0]);
            case COS -> Math.cos(u[0]);
            case TANH -> Math.tanh(u[0]);
            default -> {
                IntervalEvaluator.Value enclosed = new IntervalEvaluator(
                                Elementary.withoutStages(128, Budget.standard()),
                                name -> Enclosure.of(point.get(name), point.get(name)))
                        .of(node);
                yield enclosed.domain() == IntervalEvaluator.Domain.NOWHERE
                        ? Double.NaN
                        : enclosed.range().lowerDouble();
            }
        };
    }
}
