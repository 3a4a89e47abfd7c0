package dev.mathconst.generator.math.number;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * A constant, remembered at a ladder of precisions. A request is always served from the same rung, never from a higher
 * one that happens to be there, so no result depends on what was computed before.
 */
public final class CachedConstant {
    private final IntFunction<Ball> compute;
    private final Map<Integer, Ball> rungs = new ConcurrentHashMap<>();

    public CachedConstant(IntFunction<Ball> compute) {
        this.compute = compute;
    }

    public Ball at(int precision) {
        int step = Math.max(128, Integer.highestOneBit(precision) / 8);
        int rung = ((precision + 32) / step + 1) * step;
        Ball value = rungs.get(rung);
        if (value == null) {
            // Not computeIfAbsent: a thread that waited for another would be outside its own time budget.
            value = compute.apply(rung);
            rungs.put(rung, value);
        }
        return value.withPrecision(precision);
    }
}
