package org.circuitroots.classification.approximate;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.question.FoundClasses;

/**
 * The ranges of the parameters as one unbounded space. A point of it is called a place.
 *
 * @param charts one for each parameter
 */
public record ParameterCharts(List<RangeChart> charts) {
    /** The least tolerance in a coordinate, which is about what doubles can tell apart. */
    public static final double FINEST = 1e-12;

    public static ParameterCharts of(List<Classification.Range> ranges) {
        return new ParameterCharts(ranges.stream()
                .map(range -> RangeChart.of(range.from(), range.to()))
                .toList());
    }

    /** Draws a place, mostly with values near 1, and now and then with values that are many decades apart. */
    public double[] draw(Random random) {
        return draw(charts, random);
    }

    static double[] draw(List<RangeChart> charts, Random random) {
        double spread =
                random.nextInt(30) == 0 ? 100 * random.nextDouble() : 1.5 * StrictMath.exp(0.8 * random.nextGaussian());
        return charts.stream().mapToDouble(chart -> chart.draw(random, spread)).toArray();
    }

    /** Returns the shortest values within a tolerance of each coordinate of a place. */
    public List<Rational> point(double[] place, double tolerance) {
        return IntStream.range(0, place.length)
                .mapToObj(k -> charts.get(k).shortest(place[k], Math.max(tolerance, FINEST)))
                .toList();
    }

    /** Returns about the place of some values. */
    public double[] place(List<Rational> point) {
        return IntStream.range(0, point.size())
                .mapToDouble(k -> RangeChart.bounded(charts.get(k).coordinate(point.get(k))))
                .toArray();
    }

    /** Returns a point with each of the roundings of one of its values. */
    public Stream<List<Rational>> roundings(List<Rational> point, int parameter) {
        return roundings(parameter, place(point)[parameter]).stream()
                .map(value -> IntStream.range(0, point.size())
                        .mapToObj(k -> k == parameter ? value : point.get(k))
                        .toList());
    }

    /** Returns values to try for one parameter in place of that at a coordinate, the shortest first. */
    List<Rational> roundings(int parameter, double coordinate) {
        RangeChart chart = charts.get(parameter);
        Stream<Rational> unit = Stream.of(Rational.ONE).filter(one -> Double.isFinite(chart.coordinate(one)));
        Stream<Rational> rounded = DoubleStream.iterate(1, tolerance -> tolerance > FINEST, tolerance -> tolerance / 6)
                .boxed()
                .flatMap(tolerance -> Stream.of(
                        chart.shortest(coordinate - tolerance, tolerance),
                        chart.shortest(coordinate + tolerance, tolerance)));
        return Stream.concat(unit, rounded)
                .distinct()
                .sorted(Comparator.comparingInt(FoundClasses::length))
                .toList();
    }
}
