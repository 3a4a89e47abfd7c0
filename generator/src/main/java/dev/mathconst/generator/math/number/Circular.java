package dev.mathconst.generator.math.number;

import java.math.BigInteger;

/** Pi, the sine, the cosine and the arctangent on balls. */
public final class Circular {
    /** Reducing a larger argument would need pi to more than 300,000 digits. */
    public static final int ARGUMENT_BITS = 1 << 20;

    private static final CachedConstant PI = new CachedConstant(Circular::computePi);
    private static final Anchors SINES = new Anchors(x -> byHalving(x).sin);
    private static final Anchors COSINES = new Anchors(x -> byHalving(x).cos);
    private static final Anchors ARCTANGENTS = new Anchors(Circular::atanByEstimate);

    private Circular() {}

    /** The sine and the cosine of one angle. */
    public record SinCos(Ball sin, Ball cos) {}

    public static Ball pi(int precision) {
        return PI.at(precision);
    }

    /** The Chudnovskys' series. Its terms alternate, and the k-th is below 2^(30 - 47k) (k + 1). */
    private static Ball computePi(int precision) {
        int terms = precision / 47 + 2;
        BigInteger scale = BigInteger.valueOf(640_320).pow(3).divide(BigInteger.valueOf(24));
        Ball sum = Hypergeometric.partialSum(
                        k -> BigInteger.valueOf(13_591_409 + 545_140_134L * k),
                        k -> BigInteger.valueOf((5 - 6L * k) * (2L * k - 1)).multiply(BigInteger.valueOf(6L * k - 1)),
                        k -> BigInteger.valueOf(k).pow(3).multiply(scale),
                        terms,
                        precision)
                .widen(Magnitude.of(terms + 1L, 30 - 47L * terms));
        return Ball.of(10_005, precision).sqrt().multiply(426_880).divide(sum);
    }

    public static Ball sin(Ball x) {
        return sinCos(x).sin;
    }

    public static Ball cos(Ball x) {
        return sinCos(x).cos;
    }

    /** Takes out a multiple of pi/2, then the nearest anchor. */
    public static SinCos sinCos(Ball x) {
        int precision = x.precision();
        if (x.isZero()) {
            return new SinCos(x, Ball.of(1, precision));
        }
        if (x.midpointTop() > ARGUMENT_BITS && x.accurateBits() > 1) {
            throw new LimitException("the angle is beyond 2^" + ARGUMENT_BITS + ", which is the limit on angles");
        }
        if (x.radius().top() > 1) {
            Ball anything = Ball.of(0, precision).widen(Magnitude.ONE);
            return new SinCos(anything, anything);
        }
        int bits = precision + Exponential.GUARD;
        Ball rest = x.midpoint();
        int quadrant = 0;
        if (x.midpointTop() > 0) {
            Ball halfPi = pi(bits + (int) x.midpointTop()).scaleByTwo(-1);
            BigInteger turns = x.midpointTop() < 30
                    ? BigInteger.valueOf(Math.round(x.toDouble() / (Math.PI / 2)))
                    : rest.divide(halfPi).roundMidpoint();
            rest = rest.subtract(halfPi.multiply(Ball.of(turns, halfPi.precision())));
            quadrant = turns.intValue() & 3;
        }
        SinCos near = nearZero(rest.withPrecision(bits));
        Ball sin = quadrant % 2 == 0 ? near.sin : near.cos;
        Ball cos = quadrant % 2 == 0 ? near.cos : near.sin.negate();
        return new SinCos(
                spread(quadrant < 2 ? sin : sin.negate(), cos, x), spread(quadrant < 2 ? cos : cos.negate(), sin, x));
    }

    /** Within r of a point, a sinusoid moves by at most |slope| r + |value| r^2 / 2. */
    private static Ball spread(Ball value, Ball slope, Ball x) {
        Magnitude r = x.radius();
        Magnitude error = slope.upperBound()
                .add(value.upperBound().multiply(r).scaleByTwo(-1))
                .multiply(r);
        return value.widen(error).withPrecision(x.precision());
    }

    private static SinCos nearZero(Ball x) {
        int index = Anchors.serve(x) ? Anchors.nearest(x) : 0;
        if (index == 0) {
            return byHalving(x);
        }
        SinCos rest = byHalving(x.subtract(Anchors.point(index, x.precision())));
        Ball sin = SINES.value(index, x.precision());
        Ball cos = COSINES.value(index, x.precision());
        return new SinCos(
                sin.multiply(rest.cos).add(cos.multiply(rest.sin)),
                cos.multiply(rest.cos).subtract(sin.multiply(rest.sin)));
    }

    /** Halves the angle, sums Taylor's series, and doubles back. */
    private static SinCos byHalving(Ball x) {
        int wanted = Math.max(2, (int) StrictMath.cbrt(x.precision()) - 4);
        int halvings = (int) Math.max(0, wanted + x.upperBound().top());
        Ball angle = x.withPrecision(x.precision() + 2 * halvings).scaleByTwo(-halvings);
        Ball minusSquare = angle.square().negate();
        Ball sin = angle.multiply(Hypergeometric.sum(minusSquare, k -> 1, k -> 2L * k * (2L * k + 1)));
        Ball cos = Hypergeometric.sum(minusSquare, k -> 1, k -> 2L * k * (2L * k - 1));
        for (int i = 0; i < halvings; i++) {
            Budget.check();
            Ball doubled = sin.multiply(cos).scaleByTwo(1);
            cos = sin.square().scaleByTwo(1).negate().add(1);
            sin = doubled;
        }
        return new SinCos(sin, cos);
    }

    public static Ball atan(Ball x) {
        if (x.isZero()) {
            return x;
        }
        if (Exponential.isWide(x) && x.accurateBits() < 10) {
            return Exponential.overEnds(x, Circular::atan);
        }
        int bits = x.precision() + Exponential.GUARD;
        Ball result = atanOfPoint(x.midpoint().withPrecision(bits));
        if (!x.isExact()) {
            result = result.widen(x.radius()
                    .divide(Ball.of(x.lowerBound(), 64).square().add(1).lowerBound()));
        }
        return result.withPrecision(x.precision());
    }

    private static Ball atanOfPoint(Ball x) {
        if (x.midpointTop() > 1) {
            Ball rightAngle = pi(x.precision()).scaleByTwo(-1);
            return (x.isNegative() ? rightAngle.negate() : rightAngle).subtract(atanOfPoint(x.reciprocal()));
        }
        if (!Anchors.serve(x)) {
            return atanByEstimate(x);
        }
        int index = Anchors.nearest(x);
        Ball anchor = Anchors.point(index, x.precision());
        return index == 0
                ? atanSeries(x)
                : ARCTANGENTS
                        .value(index, x.precision())
                        .add(atanSeries(
                                x.subtract(anchor).divide(x.multiply(anchor).add(1))));
    }

    /** Corrects an estimate y by the arctangent of {@code tan(atan x - y)}, whose series is short. */
    private static Ball atanByEstimate(Ball x) {
        if (x.midpointTop() < -50) {
            return atanSeries(x);
        }
        int bits = x.precision();
        Ball rough = bits < 2000
                ? Ball.ofDouble(StrictMath.atan(x.toDouble()), 64)
                : atan(x.withPrecision(bits / 16).midpoint());
        Ball estimate = rough.withPrecision(bits).midpoint();
        SinCos turn = sinCos(estimate);
        return estimate.add(
                atanSeries(x.multiply(turn.cos).subtract(turn.sin).divide(turn.cos.add(x.multiply(turn.sin)))));
    }

    private static Ball atanSeries(Ball small) {
        return small.multiply(Hypergeometric.sum(small.square().negate(), k -> 2L * k - 1, k -> 2L * k + 1));
    }
}
