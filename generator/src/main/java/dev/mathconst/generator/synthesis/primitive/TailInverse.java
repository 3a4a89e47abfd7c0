package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.math.special.InverseErrorFunction;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * {@code K(w) = erfc_inv(exp(-w))}, for {@code w > -log(2)}. It solves {@code K' = sqrt(pi)/2 * erfcx(K)}. Since erfcx is
 * completely monotone, so is K': the Taylor coefficients alternate, and each is monotone in w. That bounds a remainder
 * without the many evaluations of erfc_inv that a proof from the formula would take.
 */
final class TailInverse {
    static final Analytic FUNCTION =
            new Analytic("erfc_inv(exp(-w))", TailInverse::value, TailInverse::series).with(Analytic.MONOTONE);

    /** K is above -2 at minus this number, which is less than {@code log(2)}. */
    private static final double LEFT = 0.68;

    private static final double NEGLIGIBLE = 0x1p-80;
    private static final ProcessCache<List<Object>, SmoothKernel.StandIn> POLYNOMIALS = new ProcessCache<>();

    private TailInverse() {}

    private static Real value(Real w) {
        return w.isZero()
                ? w
                : InverseErrorFunction.erfcInv(Analytic.EXP.value().apply(w.negate()));
    }

    private static Series series(Series s) {
        Ball w = s.get(0).ball();
        List<Real> low = coefficients(Real.of(w.lower()), s.length());
        List<Real> high = w.isExact() ? low : coefficients(Real.of(w.upper()), s.length());
        return s.substituteInto(Series.of(
                s.length(),
                k -> w.isExact()
                        ? low.get(k)
                        : Real.of(Ball.hull(low.get(k).ball(), high.get(k).ball()))));
    }

    /** From {@code K'' = K' * (2 * K * K' - 1)}, where {@code 2 * K * K'} is the derivative of the square. */
    private static List<Real> coefficients(Real w, int count) {
        Real start = value(w);
        List<Ball> terms = new ArrayList<>(List.of(start.ball()));
        List<Ball> slope = new ArrayList<>(List.of(ErrorFunction.erfcx(start)
                .ball()
                .multiply(ErrorFunction.rootPi(w.precision()))
                .scaleByTwo(-1)));
        List<Ball> factor = new ArrayList<>();
        for (int k = 0; terms.size() < count; k++) {
            Budget.check();
            factor.add(convolution(terms, slope, k).scaleByTwo(1).subtract(k == 0 ? 1 : 0));
            terms.add(slope.get(k).divide(k + 1L));
            slope.add(convolution(slope, factor, k).divide(k + 1L));
        }
        return IntStream.range(0, count)
                .mapToObj(k -> k == 0 ? start : Real.of(terms.get(k)))
                .toList();
    }

    private static Ball convolution(List<Ball> a, List<Ball> b, int power) {
        return IntStream.rangeClosed(0, power)
                .mapToObj(k -> a.get(k).multiply(b.get(power - k)))
                .reduce(Ball::add)
                .orElseThrow();
    }

    /**
     * A Taylor polynomial about a center that is not negative. The sizes of all terms at {@code -LEFT} add up to {@code
     * K(center) - K(-LEFT)}, so those from the nth on are at most that times the nth power of the ratio of the distances.
     */
    static SmoothKernel.StandIn near(double center, Span interval) {
        return POLYNOMIALS.get(List.of(center, interval), () -> {
            double radius = interval.add(Span.of(-center)).greatest();
            double ratio = Upward.quotient(radius, Math.nextDown(center + LEFT));
            int count = (int) Math.ceil(StrictMath.log(NEGLIGIBLE) / StrictMath.log(ratio));
            // The recurrence has a solution that grows like exp(w), which takes digits.
            List<Real> terms =
                    coefficients(Real.of(Rational.ofDouble(center), 160 + 3 * (int) Math.min(radius, 100)), count);
            List<Rational> rounded = terms.stream()
                    .map(term -> term.ball().withPrecision(112).midpoint().toRational())
                    .toList();
            Ball reach = Ball.ofDouble(radius, 64);
            Magnitude error = terms.get(0)
                    .ball()
                    .add(2)
                    .multiply(Ball.ofDouble(ratio, 64).pow(count))
                    .upperBound();
            for (int k = 0; k < count; k++) {
                Ball missed = terms.get(k)
                        .subtract(Real.of(rounded.get(k), terms.get(k).precision()))
                        .ball();
                error = error.add(missed.multiply(reach.pow(k)).upperBound());
            }
            // About 0 both the error and K shrink at least in proportion to w, and K is concave.
            double least = value(Real.of(Rational.ofDouble(center == 0 ? radius : interval.low()), 64))
                    .ball()
                    .lower()
                    .toDouble();
            return new SmoothKernel.StandIn(
                    bits -> horner(rounded, center, bits), Upward.quotient(error.toDouble(), 0.99 * least));
        });
    }

    private static Formula horner(List<Rational> terms, double center, int bits) {
        Formula offset = Formula.VARIABLE.subtract(Formula.of(Real.of(Rational.ofDouble(center), bits)));
        Formula sum = Formula.of(Real.of(0, bits));
        for (int k = terms.size() - 1; k >= 0; k--) {
            Real term = terms.get(k).signum() == 0 ? Real.of(0, bits) : Real.of(Ball.of(terms.get(k), bits));
            sum = sum.multiply(offset).add(Formula.of(term));
        }
        return sum;
    }
}
