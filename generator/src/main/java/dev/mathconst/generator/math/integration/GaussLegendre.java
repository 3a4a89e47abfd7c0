package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.quadrature.GaussRules;
import dev.mathconst.generator.math.quadrature.Rule;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Gauss-Legendre sums at one precision, with as few nodes as the bound on their error allows. */
final class GaussLegendre {
    private static final int[] COUNTS = {4, 8, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512};
    private static final int MOST_RULES = 128;

    private record Size(int nodes, int precision) {}

    private static final Map<Size, Rule> RULES = new ConcurrentHashMap<>();

    private GaussLegendre() {}

    /** The most nodes worth using to gain these bits. Beyond that, halving the stretch is cheaper. */
    static int mostNodes(long bits) {
        return Arrays.stream(COUNTS)
                .filter(count -> 5L * count + 32 >= bits)
                .findFirst()
                .orElse(COUNTS[COUNTS.length - 1]);
    }

    /**
     * The integral, if a rule is certainly within the tolerance. On a width h, n nodes err by at most {@code 2 h (h/4)^2n}
     * times Taylor coefficient 2n somewhere on the stretch (DLMF 3.5.19).
     */
    static Optional<Ball> enclose(RealFunction f, Series wide, Subrange stretch, Magnitude tolerance) {
        Ball width = stretch.width().ball().withPrecision(64);
        for (int count : COUNTS) {
            if (2 * count < wide.length()) {
                Magnitude error = width.scaleByTwo(-2)
                        .pow(2L * count + 1)
                        .upperBound()
                        .multiply(wide.get(2 * count).ball().upperBound())
                        .scaleByTwo(3);
                if (error.compareTo(tolerance) <= 0) {
                    return Optional.of(sum(f::at, stretch, count).widen(error));
                }
            }
        }
        return Optional.empty();
    }

    /** The integral, if two rules agree to the precision. Its radius is an estimate. */
    static Optional<Ball> estimate(UnaryOperator<Real> f, Subrange stretch, int precision) {
        Ball previous = null;
        for (int count : COUNTS) {
            if (count >= precision / 16 && count <= 2 * mostNodes(precision)) {
                Ball sum = sum(f, stretch, count);
                if (previous != null && sum.subtract(previous).lowerBound().top() <= sum.midpointTop() - precision) {
                    return Optional.of(sum.widen(sum.subtract(previous).upperBound()));
                }
                previous = sum;
            }
        }
        return Optional.empty();
    }

    private static Ball sum(UnaryOperator<Real> f, Subrange stretch, int count) {
        int precision = stretch.from().precision();
        Rule rule = rule(new Size(count, (precision + 63) / 64 * 64));
        Ball half = stretch.width().ball().scaleByTwo(-1);
        Ball middle = stretch.from().ball().add(half);
        Ball sum = Ball.of(0, precision);
        for (int k = 0; k < count; k++) {
            Ball x = middle.add(half.multiply(rule.nodes().get(k).ball())).withPrecision(precision);
            sum = sum.add(
                    f.apply(Real.of(x)).ball().multiply(rule.weights().get(k).ball()));
        }
        return sum.multiply(half).withPrecision(precision);
    }

    private static Rule rule(Size size) {
        Rule rule = RULES.get(size);
        if (rule == null) {
            // Not computeIfAbsent: a thread that waited for another would be outside its own time budget.
            rule = GaussRules.legendre(size.nodes, size.precision);
            if (RULES.size() >= MOST_RULES) {
                RULES.clear();
            }
            RULES.put(size, rule);
        }
        return rule;
    }
}
