package org.circuitroots.networks.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Formula;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Source;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;

/**
 * The rates of change against those from libSBML. Set the property {@code models} to a folder to compare all its files
 * too.
 */
class LibSbmlTest {
    private static final String PYTHON = "/usr/bin/python3";

    @Test
    void ratesAgreeAtRandomPoints() throws Exception {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Files.exists(Path.of(PYTHON))
                        && new ProcessBuilder(PYTHON, "-c", "import libsbml")
                                        .start()
                                        .waitFor()
                                == 0,
                "python3-sbml5 is not installed");
        List<Path> models = new ArrayList<>(List.of(Product.EXAMPLES.resolve("gene.xml")));
        if (System.getProperty("models") != null) {
            try (Stream<Path> files = Files.list(Path.of(System.getProperty("models")))) {
                files.sorted().forEach(models::add);
            }
        }
        List<String> faults = new ArrayList<>();
        for (Path model : models) {
            Formula formula = new SbmlReader()
                    .read(Source.decode("model", Files.readAllBytes(model)), Budget.standard())
                    .system()
                    .formula()
                    .orElseThrow();
            for (int seed = 0; seed < 2; seed++) {
                compare(model, formula, new Random(seed))
                        .ifPresent(fault -> faults.add(model.getFileName() + ": " + fault));
            }
        }
        assertEquals(List.of(), faults);
    }

    private static Optional<String> compare(Path model, Formula formula, Random random) throws Exception {
        List<String> names = formula.rewritten().variables().subList(0, formula.variables());
        double[] point = random.doubles(formula.signs().size(), 0.1, 0.9).toArray();
        List<String> command = new ArrayList<>(List.of(PYTHON, "src/test/python/libsbml_rates.py", model.toString()));
        IntStream.range(0, names.size()).forEach(v -> command.add(names.get(v) + "=" + point[v]));
        double[] logs = withAddedVariables(formula, point);
        Map<String, double[]> theirs = new HashMap<>();
        new String(
                        new ProcessBuilder(command)
                                .redirectErrorStream(true)
                                .start()
                                .getInputStream()
                                .readAllBytes(),
                        StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceAll(" -?(nan|inf)", " NaN").split(" "))
                .forEach(words -> theirs.put(
                        words[0], new double[] {Double.parseDouble(words[1]), Double.parseDouble(words[2])}));
        // Ours are all times one positive number, which the rate that cancels least shows best.
        int surest = IntStream.range(0, names.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        v -> Math.abs(theirs.get(names.get(v))[0]) / theirs.get(names.get(v))[1]))
                .orElseThrow();
        PolynomialSystem rates = formula.rates().orElseThrow();
        double unit = logSize(rates, surest, logs);
        double factor = value(rates, surest, logs, point, unit) / theirs.get(names.get(surest))[0];
        for (Map.Entry<String, double[]> entry : theirs.entrySet()) {
            int v = names.indexOf(entry.getKey());
            double ours = v < 0 ? 0 : value(rates, v, logs, point, unit) / factor;
            if (!(factor > 0 && Math.abs(ours - entry.getValue()[0]) <= 1e-6 * entry.getValue()[1])) {
                return Optional.of(entry.getKey() + " changes by " + entry.getValue()[0] + ", not " + ours);
            }
        }
        return Optional.empty();
    }

    /**
     * Solves each definition for its variable, and returns the logarithms of all sizes. Only the signs of the point
     * still count.
     */
    private static double[] withAddedVariables(Formula formula, double[] point) {
        PolynomialSystem system = formula.rewritten();
        double[] logs = Arrays.stream(point).map(Math::log).toArray();
        // A definition may use the root of a model's variable, which is defined later, so there are several passes.
        int added = logs.length - formula.variables();
        for (int step = 0; step < 3 * added; step++) {
            int v = formula.variables() + step % added;
            int row = formula.equations() + v - formula.variables();
            int own = Subsystems.support(system, row).stream()
                    .filter(j -> system.exponents().get(j, v).signum() != 0)
                    .findFirst()
                    .orElseThrow();
            point[v] = 1;
            logs[v] = Double.NEGATIVE_INFINITY;
            double unit = logSize(system, row, logs);
            double rest = -system.coefficients().signum(row, own) * value(system, row, logs, point, unit);
            BigInteger degree = system.exponents().get(own, v);
            point[v] = rest < 0 && !formula.signs().get(v).contains(Sign.NEGATIVE) ? Double.NaN : rest;
            logs[v] = (Math.log(Math.abs(point[v]))
                            + unit
                            - log(system.coefficients().get(row, own)))
                    / degree.doubleValue();
        }
        return logs;
    }

    private static double log(BigInteger number) {
        int shift = Math.max(0, number.bitLength() - 60);
        return Math.log(number.abs().shiftRight(shift).doubleValue()) + shift * Math.log(2);
    }

    private static double logTerm(PolynomialSystem system, int row, int j, double[] logs) {
        return log(system.coefficients().get(row, j))
                + IntStream.range(0, logs.length)
                        .filter(v -> system.exponents().get(j, v).signum() != 0)
                        .mapToDouble(v -> system.exponents().get(j, v).doubleValue() * logs[v])
                        .sum();
    }

    private static double logSize(PolynomialSystem system, int row, double[] logs) {
        return Subsystems.support(system, row).stream()
                .mapToDouble(j -> logTerm(system, row, j, logs))
                .max()
                .orElseThrow();
    }

    /** Returns a row's value over exp(unit). */
    private static double value(PolynomialSystem system, int row, double[] logs, double[] signs, double unit) {
        return Subsystems.support(system, row).stream()
                .mapToDouble(j -> system.coefficients().signum(row, j)
                        * Math.exp(logTerm(system, row, j, logs) - unit)
                        * (IntStream.range(0, logs.length)
                                                        .filter(v -> signs[v] < 0
                                                                && system.exponents()
                                                                        .get(j, v)
                                                                        .testBit(0))
                                                        .count()
                                                % 2
                                        == 0
                                ? 1
                                : -1))
                .sum();
    }
}
