package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.special.Sizes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gauss's function 2F1(a, b; c; x), for x up to 1. Pfaff's transformation (DLMF 15.8.1) takes a negative x to between 0
 * and 1, where the series serves but for the end, which is {@link GaussNearOne}'s.
 */
public final class Gauss extends HypergeometricFunction {
    private static final String NAME = "hypergeometric_2F1";

    /** The most for the sum of the sizes of the parameters, where no series in x is short. */
    private static final int PARAMETER_LIMIT = 100_000;

    /** The bits of cancellation from which another route is looked for. */
    private static final int CANCELLING = 200;

    private final Real a;
    private final Real b;

    /** {@code c - a - b}: at 1 the function is a power series, plus another times this power of {@code 1 - x}. */
    private final Real excess;

    /** Each is made on first need, and remembers its constants. Threads that race make equal ones. */
    private volatile @Nullable Gauss pfaff;

    private volatile @Nullable GaussNearOne nearOne;

    public Gauss(Real a, Real b, Real c) {
        super(List.of(a, b), c);
        boolean ordered = a.ball().compareMidpoints(b.ball()) <= 0;
        this.a = upper.get(ordered ? 0 : 1);
        this.b = upper.get(ordered ? 1 : 0);
        this.excess = this.c.subtract(this.a).subtract(this.b);
        requireRegular(NAME, "c", "c != 0, -1, -2, ..., unless a or b is an integer from c to 0");
    }

    @Override
    Real evaluate(Real x) {
        if (x.isZero() || isPolynomial()) {
            return bySeries(x);
        }
        Real y = x.negate().add(1);
        if (y.isZero()) {
            return atOne(x);
        }
        Gauss euler = euler();
        if (y.ball().isNegative() && !(euler.isPolynomial() && excess.exactInteger() != null)) {
            throw new DomainException(NAME, "x", x, "x <= 1, beyond which the value is not real");
        }
        if (y.ball().containsZero()) {
            throw new UndecidedException(NAME + ": x cannot be told from 1");
        }
        if (euler.isPolynomial()) {
            return euler.bySeries(x).multiply(power(y, excess));
        }
        return refined(x, bits -> {
            Real fine = x.withPrecision(bits);
            Real rest = fine.negate().add(1);
            double below = -x.toDouble();
            if (below <= 0.5 && below * b.toDouble() <= CANCELLING) {
                return insideUnitCircle(fine, rest);
            }
            if (x.ball().isNegative() && fallsAtFirst(x.ball().upperBound().toDouble(), bits)) {
                return Real.of(maclaurin().sum(fine, bits));
            }
            Real inverse = rest.reciprocal();
            return pfaff().insideUnitCircle(inverse.negate().add(1), inverse).multiply(power(inverse, a));
        });
    }

    /** Whether the terms at {@code -size} become negligible, and then bound the rest, before they could diverge. */
    private boolean fallsAtFirst(double size, int bits) {
        double p = a.toDouble();
        double q = b.toDouble();
        double r = c.toDouble();
        double log = 0;
        for (int k = 0; k < 4 * bits && r > 0 && log < CANCELLING; k++) {
            // A parameter within rounding of a negative integer must not pass for one.
            double top = Math.max(1, Math.abs(p + k)) * Math.max(1, Math.abs(q + k));
            log += Sizes.LOG2_E * StrictMath.log(top / (r + k) * size / (k + 1));
            if (log < -bits - 8) {
                return maclaurin().isEnveloping(k + 1);
            }
        }
        return false;
    }

    /** The function that is this one over {@code (1 - x)^excess}. */
    private Gauss euler() {
        return new Gauss(c.subtract(a), c.subtract(b), c);
    }

    private Gauss pfaff() {
        Gauss made = pfaff;
        if (made == null) {
            made = new Gauss(a, c.subtract(b), c);
            pfaff = made;
        }
        return made;
    }

    /** Gauss's sum, DLMF 15.4.20. */
    private Real atOne(Real x) {
        if (excess.signum() <= 0) {
            throw new DomainException(NAME, "x", x, "x < 1, unless c > a + b");
        }
        int bits = x.precision() + Sizes.GUARD;
        Real top = c.withPrecision(bits);
        for (Real whole : List.of(a, b)) {
            if (whole.exactInteger() != null && whole.toDouble() <= 1000) {
                // The gamma functions cancel in pairs, which keeps a fraction exact.
                Real value = Real.of(1, x.precision());
                for (int k = 1; whole.compare(k) >= 0; k++) {
                    value = value.multiply(c.subtract(k))
                            .divide(excess.add(whole).subtract(k));
                }
                return value;
            }
        }
        return gamma(top)
                .multiply(reciprocalGamma(top.subtract(a)))
                .multiply(gamma(excess.withPrecision(bits)))
                .multiply(reciprocalGamma(top.subtract(b)))
                .withPrecision(x.precision());
    }

    /** One attempt at the precision of x, given also {@code y = 1 - x}, which keeps its digits near 1. */
    private Real insideUnitCircle(Real x, Real y) {
        // The series needs terms in proportion to 1/y, and the other route loses bits in proportion to the parameters.
        double reach = 8 + Math.min(size(), 2000);
        if (x.ball().upperBound().toDouble() <= 1 - 1 / reach
                || (fallsAsAPower(x.precision()) && RatioSeries.isInUnitDisc(x))) {
            // A very negative a makes the terms alternate, which those of Euler's transformation may not.
            double swing = -a.toDouble() * x.toDouble();
            boolean turn = swing > CANCELLING
                    && c.toDouble() - b.toDouble() > a.toDouble() / 4
                    && swing < 0.75 * RatioSeries.TERM_LIMIT * y.toDouble();
            Real sum = Real.of((turn ? euler() : this).maclaurin().sum(x, x.precision()));
            return turn ? sum.multiply(power(y, excess)) : sum;
        }
        if (!y.ball().isPositive() || y.ball().upperBound().toDouble() > 0.5) {
            throw new UndecidedException(NAME + ": too few digits of x could be found");
        }
        if (size() > PARAMETER_LIMIT) {
            throw new LimitException(NAME + ": the sizes of the parameters add up to more than "
                    + Limits.grouped(PARAMETER_LIMIT) + ", which is the limit for an x near 1 or far below 0");
        }
        boolean turned = excess.toDouble() < 0;
        GaussNearOne made = nearOne;
        if (made == null) {
            made = turned ? new GaussNearOne(c.subtract(a), c.subtract(b), c) : new GaussNearOne(a, b, c);
            nearOne = made;
        }
        Real value = Real.of(made.at(y.ball()));
        return turned ? value.multiply(power(y, excess)) : value;
    }

    /** Whether c is so large that the series is short even at 1. */
    private boolean fallsAsAPower(int bits) {
        double room = c.toDouble() - Math.abs(a.toDouble()) - Math.abs(b.toDouble());
        return room > bits / 2.0 && Math.abs(a.toDouble() * b.toDouble()) < 1e5 * room;
    }

    /** A power that is exact if it is short. */
    private static Real power(Real base, Real exponent) {
        int precision = base.precision();
        Real fine = base.withPrecision(precision + Sizes.GUARD + Sizes.integerBits(exponent, 64));
        boolean isShort = Math.abs(exponent.toDouble()) * (double) base.storedBits() < 1 << 16;
        Real value = isShort || exponent.exactInteger() != null
                ? Powers.pow(isShort ? fine : Real.of(fine.ball()), exponent)
                : Logarithms.exp(Logarithms.log(fine).multiply(exponent));
        return value.withPrecision(precision);
    }

    @Override
    HypergeometricFunction withParametersRaised(int k) {
        return new Gauss(a.add(k), b.add(k), c.add(k));
    }

    /** By Euler's integral, DLMF 15.6.1. A polynomial also has values beyond 1, where that fails. */
    @Override
    boolean hasMonotoneDerivatives() {
        return !isPolynomial()
                && !euler().isPolynomial()
                && upper.stream()
                        .anyMatch(p ->
                                p.ball().isPositive() && c.subtract(p).ball().isPositive());
    }

    @Override
    Real leading(Real x) {
        return x.multiply(x.negate().add(1));
    }

    @Override
    Real middle(Real x, int k) {
        return c.add(k).subtract(a.add(b).add(2L * k + 1).multiply(x));
    }

    @Override
    int lossPerTerm(Real x) {
        return 3 + Sizes.leadingZeros(x.subtract(1), 64);
    }
}
