package dev.mathconst.generator.math.number;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/**
 * A function's values at the multiples of 2^-8 from -2 to 2, each computed on first need. Starting from the nearest one
 * leaves a short series, which halves the time of a function at the usual precisions.
 */
final class Anchors {
    /** Above this precision an anchor would seldom be used twice. */
    private static final int PRECISION_LIMIT = 2000;

    private static final int STEP_BITS = 8;

    private final UnaryOperator<Ball> function;
    private final Map<Integer, CachedConstant> values = new ConcurrentHashMap<>();

    Anchors(UnaryOperator<Ball> function) {
        this.function = function;
    }

    static boolean serve(Ball x) {
        return x.precision() < PRECISION_LIMIT && x.midpointTop() <= 1;
    }

    /** The index of the anchor nearest to x. */
    static int nearest(Ball x) {
        return x.scaleByTwo(STEP_BITS).roundMidpoint().intValue();
    }

    static Ball point(int index, int precision) {
        return Ball.of(index, precision).scaleByTwo(-STEP_BITS);
    }

    Ball value(int index, int precision) {
        return values.computeIfAbsent(index, k -> new CachedConstant(bits -> function.apply(point(k, bits))))
                .at(precision);
    }
}
