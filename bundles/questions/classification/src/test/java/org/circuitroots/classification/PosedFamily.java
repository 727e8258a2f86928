package org.circuitroots.classification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Expression;
import org.circuitroots.api.ParameterClassifier;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.fixtures.Product;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.portfolio.Allowance;

/**
 * A question in a short form, with a check of its answer that shares nothing with the classifier. Each member is read
 * from the text, and each wall and condition from what was printed.
 */
public record PosedFamily(String text, List<Range> ranges, Region region, boolean stability) {
    private static final int[] SPREADS = {1, 3, 10, 60};
    private static final int HALVINGS = 40;

    /** Takes ranges such as {@code a}, {@code k+} for the positive numbers, and {@code p=-1:1/2}, between spaces. */
    public static PosedFamily of(String text, String ranges, Region region) {
        return new PosedFamily(
                text, Arrays.stream(ranges.split(" ")).map(PosedFamily::range).toList(), region, false);
    }

    public static Range range(String text) {
        String[] parts = text.split("[=:]", -1);
        if (parts.length == 1) {
            return text.endsWith("+") ? Range.positive(text.replace("+", "")) : Range.real(text);
        }
        return new Range(parts[0], end(parts[1]), end(parts[2]));
    }

    private static Optional<Rational> end(String text) {
        return Optional.of(text).filter(end -> !end.endsWith("inf")).map(PosedFamily::number);
    }

    /** Reads a number in the plain format. */
    public static Rational number(String text) {
        return value(side(text), Map.of());
    }

    public PosedFamily withStability() {
        return new PosedFamily(text, ranges, region, true);
    }

    private SystemReader reader() {
        return text.contains("->") ? SystemReader.load("antimony") : Product.PLAIN;
    }

    private RootCounter counter() {
        return stability ? Product.COUNTER.withStability() : Product.COUNTER;
    }

    /** Classifies it with a limit on the work, so that the answer is the same in every run. */
    public Classification classify() {
        return classify(
                each -> false, Allowance.SWEEP_PROOF.of(Budget.standard().repeatable()));
    }

    public Classification classify(Predicate<CountClass> isEnough, Budget budget) {
        return ParameterClassifier.load()
                .classify(reader(), Source.of("test", text), ranges, region, counter(), isEnough, budget);
    }

    /** Returns the question as the ways of classifying get it. */
    public ClassQuestion question() {
        List<String> names = ranges.stream().map(Range::parameter).toList();
        Family family = Family.read(reader(), Source.of("test", text), names, Budget.standard());
        return new ClassQuestion(
                family, ranges, region, counter().using(counter().stages()));
    }

    public static String counts(Classification answer) {
        return answer.classes().stream().map(each -> each.count().toString()).collect(Collectors.joining(" "));
    }

    public Count countAt(List<Rational> point) {
        Source source = Source.of("test", text);
        for (int k = 0; k < point.size(); k++) {
            source = source.set(ranges.get(k).parameter(), point.get(k));
        }
        Counts counts =
                counter().count(reader().read(source, Budget.standard()).system(), Set.of(region), Budget.standard());
        return counts.stable().orElse(counts.get(region));
    }

    /**
     * Holds a complete answer to the counts at its examples, at small integers, at points of every size, and just
     * beside each wall. Returns how many points were compared.
     */
    public int verify(Classification answer, Random random, int draws) {
        assertTrue(answer.complete(), this + ": " + answer.note());
        List<Expression> walls =
                answer.walls().orElseThrow().stream().map(PosedFamily::side).toList();
        List<List<Rational>> points = new ArrayList<>();
        for (CountClass each : answer.classes()) {
            assertTrue(isOff(walls, each.example()), this + ": an example is on a wall");
            assertEquals(each.count(), countAt(each.example()), this + " at " + each.example());
            points.add(each.example());
        }
        for (int k = 0; k < draws; k++) {
            points.add(draw(random, SPREADS[k % SPREADS.length]));
            points.add(ranges.stream()
                    .map(range -> Rational.of(random.nextInt(-2, 3)))
                    .toList());
        }
        points.removeIf(point -> !isOff(walls, point));
        List<List<Rational>> drawn = List.copyOf(points);
        walls.forEach(wall -> points.addAll(beside(wall, drawn, random)));
        points.removeIf(point -> !isOff(walls, point));
        Map<String, Problem.Relation> conditions = new HashMap<>();
        return (int) points.stream()
                .distinct()
                .filter(point -> agreesAt(answer, point, conditions))
                .count();
    }

    /** Returns false if the count there is not known. */
    private boolean agreesAt(Classification answer, List<Rational> point, Map<String, Problem.Relation> conditions) {
        Count count = countAt(point);
        if (!count.isDetermined()) {
            return false;
        }
        String place = this + " at " + point + " has " + count + ", but the answer is " + answer;
        assertTrue(answer.classes().stream().anyMatch(each -> each.count().equals(count)), place);
        Predicate<String> holds = condition -> {
            Problem.Relation relation = conditions.computeIfAbsent(condition, PosedFamily::relation);
            return relation.signs().contains(Sign.of(sign(relation.expression(), point)));
        };
        for (CountClass each : answer.classes()) {
            if (!each.where().isEmpty()) {
                boolean isMet =
                        each.where().stream().anyMatch(all -> all.stream().allMatch(holds));
                assertEquals(each.count().equals(count), isMet, place);
            }
        }
        return true;
    }

    private List<Rational> draw(Random random, int spread) {
        List<Rational> point = new ArrayList<>();
        for (Range range : ranges) {
            Rational size = Rational.of(random.nextInt(1, 2000), 1000)
                    .multiply(Rational.of(2).pow(random.nextInt(-spread, spread + 1)));
            Rational from = range.from().orElse(null);
            Rational to = range.to().orElse(null);
            if (from == null && to == null) {
                point.add(random.nextBoolean() ? size : size.negate());
            } else if (from == null || to == null) {
                point.add(from == null ? to.subtract(size) : from.add(size));
            } else {
                point.add(from.add(to.subtract(from).divide(size.add(Rational.ONE))));
            }
        }
        return point;
    }

    private List<List<Rational>> beside(Expression wall, List<List<Rational>> drawn, Random random) {
        List<List<Rational>> shuffled = new ArrayList<>(drawn);
        Collections.shuffle(shuffled, random);
        Map<Integer, List<Rational>> sides = new HashMap<>();
        shuffled.forEach(point -> sides.put(sign(wall, point), point));
        for (int step = 0; step < HALVINGS && sides.size() == 2; step++) {
            List<Rational> middle = IntStream.range(0, ranges.size())
                    .mapToObj(k -> sides.get(1).get(k).add(sides.get(-1).get(k)).divide(Rational.of(2)))
                    .toList();
            sides.put(sign(wall, middle), middle);
        }
        return List.copyOf(sides.values());
    }

    private boolean isOff(List<Expression> walls, List<Rational> point) {
        return IntStream.range(0, point.size()).allMatch(k -> ranges.get(k).contains(point.get(k)))
                && walls.stream().allMatch(wall -> sign(wall, point) != 0);
    }

    private int sign(Expression expression, List<Rational> point) {
        Map<String, Rational> values = new HashMap<>();
        IntStream.range(0, point.size()).forEach(k -> values.put(ranges.get(k).parameter(), point.get(k)));
        return value(expression, values).signum();
    }

    /** The added variable lets the reader take a constant too. */
    private static Problem.Relation relation(String condition) {
        return Product.PLAIN
                .read("unused = 0, 0*unused + " + condition)
                .problem()
                .orElseThrow()
                .conditions()
                .get(0);
    }

    private static Expression side(String text) {
        return relation(text + " > 0").expression();
    }

    private static Rational value(Expression node, Map<String, Rational> values) {
        List<Rational> parts =
                node.arguments().stream().map(part -> value(part, values)).toList();
        return switch (node.operator()) {
            case NUMBER -> node.value();
            case SYMBOL -> node.name().equals("unused") ? Rational.ZERO : values.get(node.name());
            case SUM -> parts.stream().reduce(Rational.ZERO, Rational::add);
            case PRODUCT -> parts.stream().reduce(Rational.ONE, Rational::multiply);
            case QUOTIENT -> parts.get(0).divide(parts.get(1));
            case POWER -> parts.get(0).pow(parts.get(1).numerator().intValueExact());
            default -> throw new AssertionError(node + " is not rational");
        };
    }
}
