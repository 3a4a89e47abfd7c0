package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Encloses the weight of an error on spans; for a weight with no formula, takes the nearest samples instead. */
final class WeightRange {
    private static final int PRECISION = 128;

    private final RealFunction weight;
    private final Samples samples;
    private final NavigableMap<Double, Span> grid = new TreeMap<>();

    WeightRange(RealFunction weight, Interval interval) {
        this.weight = weight;
        this.samples = new Samples(weight, interval);
    }

    boolean proven() {
        return grid.isEmpty() && weight.proven();
    }

    Span over(Span x) {
        Optional<Formula> formula = weight.formula(PRECISION);
        if (formula.isEmpty()) {
            return sampled(x);
        }
        Cell cell = Cell.whole(Rational.ofDouble(x.low()), Rational.ofDouble(x.high()));
        Real low = Real.of(Ball.ofDouble(x.low(), PRECISION));
        return Try.of(() -> x.low() == x.high()
                        ? weight.at(low)
                        : Jets.enclose(formula.get(), cell, low, 1).range())
                .map(value -> Span.of(value.ball()))
                .orElse(Span.ALL);
    }

    private Span sampled(Span x) {
        if (grid.isEmpty()) {
            for (Ball node : samples.grid(Samples.LEAST_COUNT)) {
                grid.put(
                        node.toDouble(),
                        Span.of(samples.at(node, PRECISION).value().ball()));
            }
        }
        double first = Objects.requireNonNullElse(grid.floorKey(x.low()), grid.firstKey());
        double last = Objects.requireNonNullElse(grid.ceilingKey(x.high()), grid.lastKey());
        return grid.subMap(first, true, last, true).values().stream()
                .reduce(Span::hull)
                .orElseThrow();
    }
}
