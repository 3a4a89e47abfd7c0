package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Encloses a polynomial on short spans, whatever its terms cancel: the interval is cut into blocks, and the polynomial is
 * expanded around the middle of each on first use.
 */
final class PolynomialRange {
    /** A span that meets more blocks than this is too long to be worth the work. */
    private static final int MOST_BLOCKS = 4;

    private final List<Real> coefficients;
    private final Real center;
    private final Span interval;
    private final int blocks;
    private final Map<Integer, Span[]> expansions = new HashMap<>();

    PolynomialRange(List<Rational> coefficients, Rational center, Span interval) {
        int precision = 192 + 4 * coefficients.size();
        this.coefficients =
                coefficients.stream().map(c -> Real.of(Ball.of(c, precision))).toList();
        this.center = Real.of(Ball.of(center, precision));
        this.interval = interval;
        this.blocks = Math.min(256, 16 + 2 * coefficients.size());
    }

    Span over(Span x) {
        return over(x, PolynomialRange::horner);
    }

    /** By the mean value theorem, whose excess falls with the square of the width, as a test at an extremum needs. */
    Span closelyOver(Span x) {
        return over(x, (terms, offset) -> {
            Span middle =
                    Span.of(Math.max(offset.low(), Math.min(offset.high(), offset.low() / 2 + offset.high() / 2)));
            Span[] slope = new Span[terms.length - 1];
            Arrays.setAll(slope, k -> terms[k + 1].multiply(Span.of(k + 1)));
            return horner(terms, middle).add(horner(slope, offset).multiply(offset.add(middle.negate())));
        });
    }

    private Span over(Span x, BiFunction<Span[], Span, Span> method) {
        int first = block(x.low());
        if (block(x.high()) - first >= MOST_BLOCKS) {
            return Span.ALL;
        }
        // Any expansion is valid anywhere, so one serves a span that reaches into the next blocks.
        int block = (first + block(x.high())) / 2;
        return method.apply(expansions.computeIfAbsent(block, this::expand), x.add(Span.of(-middle(block))));
    }

    private static Span horner(Span[] terms, Span offset) {
        Span sum = Span.ZERO;
        for (int k = terms.length - 1; k >= 0; k--) {
            sum = sum.multiply(offset).add(terms[k]);
        }
        return sum;
    }

    private int block(double x) {
        double share = (x / 2 - interval.low() / 2) / (interval.high() / 2 - interval.low() / 2);
        return Math.max(0, Math.min(blocks - 1, (int) (share * blocks)));
    }

    private double middle(int block) {
        double share = (block + 0.5) / blocks;
        return interval.low() * (1 - share) + interval.high() * share;
    }

    private Span[] expand(int block) {
        Real offset = Real.of(Ball.ofDouble(middle(block), center.precision())).subtract(center);
        return TaylorModel.shifted(coefficients, offset).terms().stream()
                .map(term -> Span.of(term.ball()))
                .toArray(Span[]::new);
    }
}
