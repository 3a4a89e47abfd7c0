package dev.mathconst;

import java.util.function.IntToDoubleFunction;

/** The norms that take more than one pass, over any source of elements. {@link Norms} has the single passes. */
final class ScaledNorms {
    private ScaledNorms() {}

    /** The greatest size; infinity wins over NaN, and NaN over the rest. */
    static double sup(IntToDoubleFunction element, int length) {
        double greatest = 0;
        for (int i = 0; i < length; i++) {
            double size = Math.abs(element.applyAsDouble(i));
            if (size == Double.POSITIVE_INFINITY) {
                return size;
            }
            greatest = Math.max(greatest, size);
        }
        return greatest;
    }

    /** The l1 norm where the plain sum was not finite. */
    static double l1(IntToDoubleFunction element, int length) {
        double greatest = sup(element, length);
        if (!Double.isFinite(greatest)) {
            return greatest;
        }
        CompensatedSum sum = new CompensatedSum();
        for (int i = 0; i < length; i++) {
            sum.add(Math.abs(element.applyAsDouble(i)) / NormThresholds.SCALE);
        }
        return sum.value() * NormThresholds.SCALE;
    }

    /** The l2 norm where the plain sum of squares was beyond the thresholds, or NaN. */
    static double l2(IntToDoubleFunction element, int length, double plainSum) {
        double scale = plainSum < NormThresholds.LEAST_SUM ? NormThresholds.SCALE : 1 / NormThresholds.SCALE;
        CompensatedSum sum = new CompensatedSum();
        for (int i = 0; i < length; i++) {
            double scaled = element.applyAsDouble(i) * scale;
            sum.add(scaled * scaled);
        }
        return Double.isFinite(sum.value()) ? sum.root() / scale : sup(element, length);
    }

    /** The lp norm, from the elements' ratios to the greatest. */
    static double lp(IntToDoubleFunction element, int length, double p) {
        if (!(p > 0)) {
            throw new IllegalArgumentException("p must be positive, but is " + p);
        }
        double greatest = sup(element, length);
        if (greatest == 0 || !Double.isFinite(greatest) || p == Double.POSITIVE_INFINITY) {
            return greatest;
        }
        CompensatedSum sum = new CompensatedSum();
        for (int i = 0; i < length; i++) {
            double size = Math.abs(element.applyAsDouble(i));
            double ratio = size / greatest;
            // A small power of a ratio that underflows still counts.
            sum.add(
                    ratio < Double.MIN_NORMAL && p < 1
                            ? StrictMath.pow(size, p) / StrictMath.pow(greatest, p)
                            : StrictMath.pow(ratio, p));
        }
        if (sum.value() == 1) {
            return greatest;
        }
        double factor = StrictMath.pow(sum.value(), 1 / p);
        if (Double.isFinite(factor)) {
            return greatest * factor;
        }
        double quarter = StrictMath.pow(sum.value(), 0.25 / p);
        return greatest * quarter * quarter * quarter * quarter;
    }
}
