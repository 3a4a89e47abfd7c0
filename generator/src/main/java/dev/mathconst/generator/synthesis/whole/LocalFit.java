package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A polynomial in t = x - center, with a proven relative error on the machine numbers of a run. It is a Taylor
 * enclosure, shortened by Chebyshev economization (Lanczos). Its first term that is not zero is kept as it is, so the
 * relative error stays bounded next to a zero.
 *
 * @param coefficients exact, in rising powers
 * @param order how many of them lead with zero
 * @param weights what makes an error in each coefficient a relative error of the function, at most
 * @param sizes at least the size of the function, and at most each that is not zero
 */
record LocalFit(
        Arguments run,
        double center,
        List<Ball> coefficients,
        int order,
        List<Wide> weights,
        double error,
        Reach sizes) {
    /** The function may fall to this part of the leading term. */
    private static final double LEAST_SHARE = 1.0 / 8;

    private static final int HIGHEST_ORDER = 4;

    /** Within these powers of two, no step of the evaluation overflows, and underflow is negligible. */
    private static final int LEADING_RANGE = 500;

    private static final int COEFFICIENT_RANGE = 900;
    private static final int POWER_RANGE = 430;

    /** What is asked of a fit. Its degree is the least that meets the error, and the error is missed rather than the degree. */
    record Quality(double error, int degree) {
        static Quality of(double error) {
            return new Quality(error, Math.max(3, (int) Math.ceil(-Math.getExponent(error) / 3.7)));
        }

        /** Enough that the remainder, which a wide ball overestimates, is small beside the error. */
        int terms() {
            return 3 * degree + 2;
        }
    }

    /** Empty if the function may have a zero on the run, other than a simple one at the center or an exact one. */
    static Optional<LocalFit> of(List<Real> series, Arguments run, double center, Quality quality) {
        int order = (int) series.stream().takeWhile(Real::isZero).count();
        double spacing = Math.abs(center) - run.type().below(Math.abs(center));
        double radius = Math.nextUp(Math.max(spacing / 256, Math.max(run.to() - center, center - run.from())));
        if (order > HIGHEST_ORDER || order + 2 > series.size()) {
            return Optional.empty();
        }
        // In powers of t / radius, after the leading zeros.
        Ball unit = Ball.ofDouble(radius, series.get(0).precision());
        List<Ball> scaled = new ArrayList<>();
        for (int k = order; k < series.size(); k++) {
            scaled.add(series.get(k).ball().multiply(unit.pow(k - order)));
        }
        Ball first = scaled.get(0);
        List<Ball> rest = new ArrayList<>(scaled.subList(1, scaled.size()));
        double nearest = center == 0 ? 0 : Math.nextDown(spacing / radius);
        double[] weights = weights(first, rest, nearest);
        if (weights.length == 0 || Math.abs(first.midpointTop()) > LEADING_RANGE) {
            return Optional.empty();
        }
        double slack = economize(rest, quality.error / weights[1], quality.degree - order);
        double error = weights[0] * first.radius().toDouble() + weights[1] * slack;
        List<Ball> coefficients = new ArrayList<>(Collections.nCopies(order, Ball.of(0, 64)));
        List<Wide> ofErrors = new ArrayList<>(Collections.nCopies(order, Wide.ZERO));
        coefficients.add(first.midpoint());
        ofErrors.add(Wide.of(weights[0]));
        for (int k = 0; k < rest.size(); k++) {
            Ball coefficient = rest.get(k).divide(unit.pow(k + 1L));
            coefficients.add(coefficient.midpoint());
            ofErrors.add(Wide.of(unit.pow(k + 1L), true).times(weights[1]));
            error += Wide.of(coefficient.subtract(coefficient.midpoint()).abs(), true)
                    .times(ofErrors.get(order + k + 1))
                    .toDouble(true);
        }
        Reach factor = Reach.ONE;
        for (int k = 0; k < order; k++) {
            factor = factor.multiply(Reach.of(-radius, radius).with(Wide.of(spacing), true));
        }
        double most = total(scaled);
        Reach sizes =
                Reach.of(-most, most).with(Wide.of(0.999 / weights[0]), false).multiply(factor);
        boolean moderate = (Math.getExponent(radius) + 1L) * (coefficients.size() - 1) < POWER_RANGE
                && Math.getExponent(spacing) * order > -POWER_RANGE;
        return moderate && coefficients.stream().allMatch(c -> c.midpointTop() < COEFFICIENT_RANGE)
                ? Optional.of(new LocalFit(run, center, coefficients, order, ofErrors, error * 1.001, sizes))
                : Optional.empty();
    }

    /**
     * For {@code first + s * rest(s)}, where s is zero or from {@code nearest} to 1 in size: bounds on 1 and on s over its
     * size. None if it may be too small.
     */
    private static double[] weights(Ball first, List<Ball> rest, double nearest) {
        double least = least(first) - total(rest);
        if (least > LEAST_SHARE * least(first) && least > 0) {
            return new double[] {1 / least, 1 / least};
        }
        double slope = least(rest.get(0)) - total(rest.subList(1, rest.size())) - total(List.of(first)) / nearest;
        return slope > LEAST_SHARE * least(rest.get(0)) && least(first) > 0
                ? new double[] {1 / Math.min(least(first), nearest * slope), 1 / slope}
                : new double[0];
    }

    private static double least(Ball value) {
        return Reach.of(value).least().toDouble(false);
    }

    private static double total(List<Ball> values) {
        return values.stream()
                        .mapToDouble(value -> value.upperBound().toDouble())
                        .sum()
                * (1 + 0x1p-40);
    }

    /** Drops terms from the top, down to {@code most} and then while the error allows. Leaves midpoints, and returns the error. */
    private static double economize(List<Ball> terms, double allowed, int most) {
        double error =
                terms.stream().mapToDouble(term -> term.radius().toDouble()).sum();
        terms.replaceAll(Ball::midpoint);
        for (int n = terms.size() - 1; n >= 1; n--) {
            Budget.check();
            Ball top = terms.get(n);
            double cost = Math.scalb(top.upperBound().toDouble(), 1 - n);
            if (n < most && error + cost > allowed) {
                break;
            }
            error += cost;
            terms.remove(n);
            // The terms of the Chebyshev polynomial of degree n, scaled to the one that is dropped.
            for (int k = 0; n - 2 * k >= 2 && !top.isZero(); k++) {
                top = top.multiply(-(n - 2L * k) * (n - 2L * k - 1)).divide(4L * (k + 1) * (n - k - 1));
                terms.set(n - 2 * k - 2, terms.get(n - 2 * k - 2).subtract(top));
            }
        }
        error += terms.stream().mapToDouble(term -> term.radius().toDouble()).sum();
        terms.replaceAll(Ball::midpoint);
        return error;
    }

    Ball coefficient(int power) {
        return power < coefficients.size() ? coefficients.get(power) : Ball.of(0, 64);
    }

    /** The function's values on that part of x which the run holds. */
    Reach on(Reach x) {
        Reach t = x.meet(run.values()).add(Reach.of(-center, -center));
        Reach sum = Reach.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.multiply(t).add(Reach.of(coefficients.get(k)));
        }
        return sum.widened(2 * error).meet(sizes);
    }
}
