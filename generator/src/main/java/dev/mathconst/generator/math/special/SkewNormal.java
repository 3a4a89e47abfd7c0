package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Real;

/** Azzalini's skew-normal distribution of a given shape, at location 0 and scale 1. */
public record SkewNormal(Real shape) {
    /** Each case is written so that nothing cancels. */
    public Real cdf(Real z) {
        Real fitted = shape.withPrecision(z.precision());
        if (!shape.ball().isPositive()) {
            return OwensT.normalTail(z.negate()).subtract(OwensT.t(z, fitted).multiply(2));
        }
        if (z.isZero()) {
            return Trigonometry.atan(fitted.reciprocal()).divide(Real.pi(z.precision()));
        }
        Real below = OwensT.beyond(z, shape).multiply(2);
        if (z.ball().isNegative()) {
            return below;
        }
        Real positivePart = z.ball().isPositive() ? z : z.add(z.abs()).divide(2);
        return below.add(ErrorFunction.erf(positivePart.divide(Powers.sqrt(Real.of(2, z.precision())))));
    }

    Real pdf(Real z) {
        Real normal = Logarithms.exp(z.square().divide(-2))
                .divide(Powers.sqrt(Real.pi(z.precision()).divide(2)));
        return normal.multiply(
                OwensT.normalTail(z.multiply(shape.withPrecision(z.precision())).negate()));
    }

    /** Newton's method on the logarithm of the cdf, which is concave. */
    public Real quantile(Real p) {
        InverseErrorFunction.requireBetween("skew_normal_quantile", "p", p, 0, 1);
        if (shape.isZero()) {
            return InverseErrorFunction.normalQuantile(p);
        }
        if (p.toDouble() > 0.5) {
            return new SkewNormal(shape.negate()).quantile(p.negate().add(1)).negate();
        }
        int precision = Sizes.precision(p, shape);
        Real zero = Real.of(0, precision);
        Real excess = p.subtract(cdf(zero));
        if (excess.isZero()) {
            return zero;
        }
        Ball target = Logarithms.log(p.withPrecision(precision + Sizes.GUARD)).ball();
        return Real.of(Newton.zero(
                z -> {
                    Ball cdf = cdf(Real.of(z)).ball();
                    return new Newton.Tangent(
                            Exponential.log(cdf).subtract(target.withPrecision(z.precision())),
                            pdf(Real.of(z)).ball().divide(cdf));
                },
                (excess.ball().isPositive() ? excess : zero).ball(),
                precision));
    }

    /**
     * At the mode, {@code w = shape z} has {@code w Phi(w) = shape^2 phi(w)}. The logarithm of that equation is convex in
     * {@code log w}, where it is solved.
     */
    public Real mode() {
        if (shape.isZero()) {
            return shape;
        }
        if (shape.signum() < 0) {
            return new SkewNormal(shape.negate()).mode().negate();
        }
        int bits = shape.precision() + Sizes.GUARD;
        Ball target = Logarithms.log(
                        shape.square().divide(Powers.sqrt(Real.pi(bits).multiply(2))))
                .ball();
        Ball start = target.isPositive()
                ? Exponential.log(target.scaleByTwo(1).add(1)).scaleByTwo(-1)
                : target;
        Ball logarithm = Newton.zero(t -> modeEquation(t, target.withPrecision(t.precision())), start, bits);
        return Real.of(Exponential.exp(logarithm)).divide(shape).withPrecision(shape.precision());
    }

    private static Newton.Tangent modeEquation(Ball t, Ball target) {
        Ball w = Exponential.exp(t);
        Ball exponent = w.square().scaleByTwo(-1);
        Ball cdf = OwensT.normalTail(Real.of(w.negate())).ball();
        Ball pdf = Exponential.exp(exponent.negate())
                .divide(Circular.pi(t.precision()).scaleByTwo(1).sqrt());
        return new Newton.Tangent(
                t.add(exponent).add(Exponential.log(cdf)).subtract(target),
                w.add(pdf.divide(cdf)).multiply(w).add(1));
    }

    public Real mean() {
        return shape.multiply(Powers.sqrt(Real.of(2, shape.precision())
                .divide(Real.pi(shape.precision()).multiply(shape.square().add(1)))));
    }
}
