package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;

/** Chooses the center about which an approximation's terms are smallest, and with them its rounding errors. */
final class Centers {
    /** The bits that a center must gain over one that is tried earlier. */
    private static final double PREFERENCE = 0.3;

    /** The same over 0, which needs no subtraction unless there are other pieces. */
    private static final double ZERO_PREFERENCE = 1.5;

    /** The same for a polynomial that was given as such, and so keeps its own coefficients unless they cancel badly. */
    private static final double OWN_PREFERENCE = 6;

    /** A first term within this many bits of the least normal number leaves its second part too few. */
    private static final int UNDERFLOW_BITS = 6;

    private static final int TRIED_CENTERS = 64;

    private Centers() {}

    /** Zero, a short number near the middle or a quarter of the way, or an end. */
    static double best(Minimax minimax, FloatType type, boolean whole) {
        Interval interval = minimax.problem().interval();
        long grain = interval.width().midpointTop() - 4;
        Ball best = Ball.of(0, 64);
        double least = size(minimax, best);
        for (double part : new double[] {0.5, 0.25, 0.75, 0, 1}) {
            Ball point = interval.at(part);
            if (part > 0 && part < 1) {
                point = Ball.of(point.scaleByTwo(-grain).roundMidpoint(), 4096).scaleByTwo(grain);
            }
            Ball center = Ball.ofDouble(type.round(point.mantissa(), point.exponent()), 64);
            double size = size(minimax, center);
            double margin =
                    !whole || !best.isZero() ? PREFERENCE : minimax.isExact() ? OWN_PREFERENCE : ZERO_PREFERENCE;
            if (size < least - margin) {
                best = center;
                least = size;
            }
        }
        return againstUnderflow(minimax, type, best).toDouble();
    }

    /**
     * Near underflow the first term can have no second part, and its rounding alone costs half an ulp. So the center moves
     * to where that term is nearly a machine number, as in Gal's accurate tables.
     */
    private static Ball againstUnderflow(Minimax minimax, FloatType type, Ball center) {
        Minimax.Quotient quotient = minimax.about(center, Remez.LEVEL_BITS);
        RealPolynomial terms = quotient.numerator();
        if (minimax.isExact()
                || quotient.denominator().length() > 1
                || terms.get(0).midpointTop() > type.minExponent() + UNDERFLOW_BITS) {
            return center;
        }
        Interval interval = minimax.problem().interval();
        Ball best = center;
        Ball least = roundingOf(terms.get(0), type);
        for (int k = 1; k <= TRIED_CENTERS; k++) {
            Ball point = interval.at(0.25 + k * 0.6180339887498949 % 1 / 2);
            Ball other = Ball.ofDouble(type.round(point.mantissa(), point.exponent()), 64);
            Ball rounding = roundingOf(terms.at(Points.difference(other, center)), type);
            if (Points.less(rounding, least)) {
                best = other;
                least = rounding;
            }
        }
        return best;
    }

    private static Ball roundingOf(Ball value, FloatType type) {
        return Points.size(value.subtract(Ball.ofDouble(type.round(value.mantissa(), value.exponent()), 64)));
    }

    /** The logarithm of the largest weighted sum of the terms' sizes, each counted once for each step that it passes. */
    private static double size(Minimax minimax, Ball center) {
        Minimax.Quotient quotient = minimax.about(center, Remez.LEVEL_BITS);
        RealPolynomial above = sizes(quotient.numerator());
        RealPolynomial below = sizes(quotient.denominator());
        Ball shift = minimax.shiftTo(center);
        double largest = Double.NEGATIVE_INFINITY;
        for (Problem.Sample sample : minimax.level().reference()) {
            Ball t = sample.u().subtract(shift).midpoint();
            Ball distance = Points.cut(Points.size(t), 64);
            Ball sum = above.at(distance);
            if (below.length() > 1) {
                sum = Points.quotient(
                        sum.add(below.at(distance).multiply(Points.size(sample.target()))),
                        quotient.denominator().at(t));
            }
            largest = Math.max(largest, sum.midpointLog2() + sample.weight().midpointLog2());
        }
        return largest;
    }

    private static RealPolynomial sizes(RealPolynomial polynomial) {
        return RealPolynomial.of(
                polynomial.length(),
                k -> Points.cut(Points.size(polynomial.get(k)), 64).multiply(k + 1L));
    }
}
