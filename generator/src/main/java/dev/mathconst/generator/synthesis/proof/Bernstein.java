package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import java.util.Arrays;
import java.util.Optional;

/**
 * A Taylor model in Bernstein's basis over a cell, in doubles. The function lies within {@code error} of the polynomial,
 * and both are in units of {@code 2^scale}.
 *
 * <p>A quotient of two such polynomials lies between the least and the greatest quotient of their coefficients, if those
 * of the divisor have one sign. Halving the cell brings these to the true range quadratically.
 */
final class Bernstein {
    /** The rounding of this many halvings is part of {@link #error} from the start. */
    private static final int HALVINGS = 40;

    /** Halving stops when the bound is this near to a value that is attained. */
    private static final double SLACK = 1 + 0x1p-12;

    /** Covers the few roundings in each quotient of coefficients. */
    private static final double ROUND_UP = 1 + 0x1p-48;

    private final double[] coefficients;
    private final double error;
    private final long scale;

    /** The greatest size of a quotient is at most {@code upper}, and at least {@code lower} at this share of the cell. */
    record Height(Magnitude lower, double share, Magnitude upper) {}

    /** The model over {@code first <= t <= last}, written with {@code length} coefficients. */
    private Bernstein(TaylorModel model, int length, Ball first, Ball last) {
        int precision = first.precision();
        Ball reach = Ball.of(first.upperBound().max(last.upperBound()), precision);
        Ball[] terms = new Ball[model.length()];
        Ball power = Ball.of(1, precision);
        Magnitude size = Magnitude.ZERO;
        Magnitude radius = Magnitude.ZERO;
        for (int k = 0; k < terms.length; k++) {
            terms[k] = model.terms().get(k).ball().multiply(power);
            size = size.add(terms[k].upperBound());
            radius = radius.add(terms[k].radius());
            power = power.multiply(reach);
        }
        scale = size.isZero() ? 0 : size.top();
        // All values are at most 1. A Horner step rounds at most 8 times, a step of a halving once; neither amplifies.
        error = Math.nextUp(radius.scaleByTwo(-scale).toDouble() + (8.0 + HALVINGS) * length * 0x1p-52);
        double low = Math.max(-1, Math.nextDown(first.divide(reach).lower().toDouble()));
        double high = Math.min(1, Math.nextUp(last.divide(reach).upper().toDouble()));
        coefficients = new double[length];
        for (int degree = 0; degree < length; degree++) {
            int k = length - 1 - degree;
            double term =
                    k < terms.length ? terms[k].midpoint().scaleByTwo(-scale).toDouble() : 0;
            for (int i = degree; i >= 0; i--) {
                double rising = i == 0 ? 0 : i * high * coefficients[i - 1];
                double falling = (degree - i) * low * coefficients[i];
                coefficients[i] = (rising + falling) / Math.max(degree, 1) + term;
            }
        }
    }

    /**
     * The greatest size of {@code top / bottom} for t from {@code first} to {@code last}; empty if the divisor may be
     * zero. Parts that stay below {@code enough} are not refined.
     */
    static Optional<Height> peak(TaylorModel top, TaylorModel bottom, Ball first, Ball last, Magnitude enough) {
        int length = Math.max(top.length(), bottom.length());
        Bernstein dividend = new Bernstein(top, length, first, last);
        Bernstein divisor = new Bernstein(bottom, length, first, last);
        long scale = dividend.scale - divisor.scale;
        Subdivision search = new Subdivision(
                dividend.error,
                divisor.error,
                Math.signum(divisor.coefficients[0]),
                enough.scaleByTwo(-scale).toDouble());
        double upper = search.upper(dividend.coefficients, divisor.coefficients, 0, 0) * ROUND_UP;
        return Double.isFinite(upper)
                ? Optional.of(new Height(
                        MachineNumbers.magnitude(search.lower).scaleByTwo(scale),
                        search.share,
                        MachineNumbers.magnitude(upper).scaleByTwo(scale)))
                : Optional.empty();
    }

    /** True only if the model is nowhere zero for t from {@code first} to {@code last}. */
    static boolean hasOneSign(TaylorModel model, Ball first, Ball last) {
        Bernstein form = new Bernstein(model, model.length(), first, last);
        double sign = Math.signum(form.coefficients[0]);
        return Arrays.stream(form.coefficients).allMatch(c -> sign * c > form.error);
    }

    private static final class Subdivision {
        private final double topError;
        private final double bottomError;
        private final double sign;
        private double enough;
        private double lower;
        private double share;

        Subdivision(double topError, double bottomError, double sign, double enough) {
            this.topError = topError;
            this.bottomError = bottomError;
            this.sign = sign;
            this.enough = enough;
        }

        double upper(double[] top, double[] bottom, double start, int halvings) {
            Budget.check();
            int last = top.length - 1;
            double width = Math.scalb(1.0, -halvings);
            double ends =
                    Math.max(attained(top[0], bottom[0], start), attained(top[last], bottom[last], start + width));
            if (Double.isInfinite(ends)) {
                return ends;
            }
            enough = Math.max(enough, ends);
            double bound = 0;
            for (int i = 0; i <= last; i++) {
                bound = Math.max(bound, quotient(top[i], bottom[i]));
            }
            if (halvings == HALVINGS || (Double.isFinite(bound) && bound <= enough * SLACK)) {
                return bound;
            }
            double[] topRight = top.clone();
            double[] bottomRight = bottom.clone();
            double left = upper(halve(topRight), halve(bottomRight), start, halvings + 1);
            return Double.isInfinite(left)
                    ? left
                    : Math.max(left, upper(topRight, bottomRight, start + width / 2, halvings + 1));
        }

        /** An end coefficient is a value of the polynomial. */
        private double attained(double top, double bottom, double place) {
            double least = (Math.abs(top) - topError) / (Math.abs(bottom) + bottomError);
            if (least > lower) {
                lower = least;
                share = place;
            }
            return quotient(top, bottom);
        }

        private double quotient(double top, double bottom) {
            double least = sign * bottom - bottomError;
            return least > 0 ? (Math.abs(top) + topError) / least : Double.POSITIVE_INFINITY;
        }

        /** De Casteljau's algorithm: returns the left half, and leaves the right one in place. */
        private static double[] halve(double[] values) {
            double[] left = new double[values.length];
            for (int stage = 0; stage < values.length; stage++) {
                left[stage] = values[0];
                for (int i = 0; i + stage + 1 < values.length; i++) {
                    values[i] = (values[i] + values[i + 1]) / 2;
                }
            }
            return left;
        }
    }
}
