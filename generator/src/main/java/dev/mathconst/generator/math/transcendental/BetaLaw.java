package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.CachedConstant;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.Gamma;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of the odds {@code r = x / (1 - x)} of a beta variable x, whose tails are the regularized incomplete
 * beta functions. Odds keep the digits of both x and {@code 1 - x}. The lower tail has a series of positive terms (DLMF
 * 8.17.8), an expansion by parts (DLMF 8.17.9), and for large shapes {@link PearsonTail}; the upper one is its mirror.
 */
final class BetaLaw extends Law {
    /** Up to this degree times the bits of the argument, a tail that is a polynomial is summed exactly. */
    private static final int EXACT_BITS = 30_000;

    private final Real a;
    private final Real b;
    private final CachedConstant logBeta;

    BetaLaw(Real a, Real b) {
        this(ExactEnds.asFraction(a), ExactEnds.asFraction(b), new CachedConstant(bits -> {
            Real p = a.withPrecision(bits);
            Real q = b.withPrecision(bits);
            return Gamma.logGamma(p)
                    .add(Gamma.logGamma(q))
                    .subtract(Gamma.logGamma(p.add(q)))
                    .ball();
        }));
    }

    private BetaLaw(Real a, Real b, CachedConstant logBeta) {
        super(a, b);
        this.a = a;
        this.b = b;
        this.logBeta = logBeta;
    }

    /** The law of 1/r. */
    private BetaLaw mirror() {
        return new BetaLaw(b, a, logBeta);
    }

    @Override
    Law corner(Tail side) {
        return new BetaLaw(ExactEnds.end(a, side == Tail.UPPER), ExactEnds.end(b, side == Tail.LOWER));
    }

    @Override
    Ball logKernel(Abscissa r, int bits) {
        Ball log = r.log(bits);
        if (log.isPositive()) {
            return mirror().logKernel(r.reciprocal(), bits);
        }
        return log.multiply(a.withPrecision(bits).ball())
                .subtract(Exponential.log1p(r.value(bits).ball())
                        .multiply(a.add(b).withPrecision(bits).ball()))
                .subtract(logBeta.at(bits));
    }

    @Override
    TailMass part(Abscissa r, int bits) {
        int rough = kernelBits(0);
        if (r.log(rough).compareMidpoints(Abscissa.of(mode()).log(rough)) <= 0) {
            return belowMode(r, bits);
        }
        TailMass mirrored = mirror().belowMode(r.reciprocal(), bits);
        return new TailMass(mirrored.tail().opposite(), mirrored.probability());
    }

    private TailMass belowMode(Abscissa r, int bits) {
        Real odds = r.value(kernelBits(bits));
        Real y = odds.add(1).reciprocal();
        Real x = odds.multiply(y);
        Ball kernel = kernel(r, bits);
        boolean small = x.toDouble() <= 0.75;
        if (!small || x.multiply(a.add(b)).divide(a.add(1)).toDouble() > 0.75) {
            Ball p = a.withPrecision(bits).ball();
            Ball q = b.withPrecision(bits).ball();
            Ball step = odds.ball().withPrecision(bits);
            Ball sum = byParts(k -> q.subtract(k + 1L).multiply(step).divide(p.add(k + 1L)), bits);
            Ball integral = sum != null
                    ? sum.divide(p.multiply(y.ball()))
                    : PearsonTail.integral(Tail.LOWER, precision -> equation(r, precision), bits);
            if (integral != null) {
                return new TailMass(Tail.LOWER, kernel.multiply(integral));
            }
        }
        return small
                ? new TailMass(Tail.LOWER, kernel.multiply(series(x, bits)))
                : new TailMass(Tail.UPPER, kernel.multiply(mirror().series(y, bits)));
    }

    /** The lower tail over the kernel. */
    private Ball series(Real x, int bits) {
        return new RatioSeries(List.of(a.add(b)), List.of(a.add(1)))
                .sum(x, bits)
                .divide(a.withPrecision(bits).ball());
    }

    private PearsonTail equation(Abscissa r, int bits) {
        Real odds = r.value(kernelBits(bits));
        Real y = odds.add(1).reciprocal();
        Real x = odds.multiply(y);
        Real curve = x.multiply(b.add(1)).negate();
        return new PearsonTail(
                y.multiply(a.subtract(1)).add(curve).ball().withPrecision(bits),
                curve.ball().withPrecision(bits),
                x.ball().withPrecision(bits));
    }

    /** At the centre of a symmetric law, and where a whole shape ends the series of DLMF 8.17.21. */
    @Override
    @Nullable
    Real exactTail(Tail tail, Real r) {
        if (r.is(1) && a.subtract(b).isZero()) {
            return r.divide(2);
        }
        if (r.exact() == null
                || a.add(b).toDouble() * (double) (r.storedBits() + a.storedBits() + b.storedBits()) > EXACT_BITS) {
            return null;
        }
        Real lower = polynomial(r);
        Real known = lower != null ? lower : mirror().polynomial(r.reciprocal());
        return known == null || (lower != null) == (tail == Tail.LOWER)
                ? known
                : known.negate().add(1);
    }

    /** The lower tail as a fraction, for a whole b; otherwise null. */
    private @Nullable Real polynomial(Real r) {
        BigInteger whole = b.exactInteger();
        Real y = r.add(1).reciprocal();
        Real power = whole == null ? null : Powers.pow(r.multiply(y), a);
        if (whole == null || power == null || power.exact() == null) {
            return null;
        }
        Real sum = Real.of(1, r.precision());
        for (int k = whole.intValue() - 1; k > 0; k--) {
            Budget.check();
            sum = sum.multiply(y.multiply(a.add(k - 1L)).divide(k)).add(1);
        }
        Real lower = sum.multiply(power);
        return lower.exact() == null ? null : lower;
    }

    @Override
    Real mode() {
        return a.divide(b);
    }

    @Override
    Real variance() {
        return a.reciprocal().add(b.reciprocal());
    }

    @Override
    Series density(Series r) {
        return product(r, s -> s.add(1), a.add(b).negate().add(1));
    }

    /** The density of x. */
    Series densityOfShare(Series x) {
        return product(x, s -> s.negate().add(1), b);
    }

    /** {@code x^(a - 1) other(x)^(shape - 1)} over the beta function. */
    private Series product(Series x, UnaryOperator<Series> other, Real shape) {
        int precision = x.get(0).precision();
        if (isPeaked()
                && x.get(0).ball().isPositive()
                && other.apply(x).get(0).ball().isPositive()) {
            Real scale = Real.of(logBeta.at(kernelBits(precision)));
            return exponential(
                    x,
                    s -> logPower(s, a)
                            .add(logPower(other.apply(s), shape))
                            .subtract(Series.constant(scale, s.length())));
        }
        return Derivatives.power(x, a.subtract(1))
                .multiply(Derivatives.power(other.apply(x), shape.subtract(1)))
                .multiply(scale(precision));
    }

    /** One over the beta function. */
    Real scale(int precision) {
        return Real.of(
                Exponential.exp(logBeta.at(kernelBits(precision)).negate()).withPrecision(precision));
    }
}
