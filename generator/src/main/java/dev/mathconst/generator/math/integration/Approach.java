package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.asymptotics.EndGerm;
import dev.mathconst.generator.math.asymptotics.GermAlgebra;
import dev.mathconst.generator.math.asymptotics.GermArithmetic;
import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.asymptotics.MonomialSum;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The way to an end of an integral, as a positive t falls to 0: {@code x = point + side t}, or {@code x = side / t} if
 * there is no point and the end is infinite. A <em>depth</em> d names {@code t = 2^-d}.
 */
record Approach(@Nullable Real point, int side) {
    Real at(Real t) {
        return point == null
                ? t.reciprocal().multiply(side)
                : point.withPrecision(t.precision()).add(t.multiply(side));
    }

    /** A depth at which the way to infinity has passed this point. */
    static int depthBeyond(Real x) {
        return depth(x.ball().upperBound().top() + 1);
    }

    /** A depth at which t is at most half of this distance. */
    static int depthWithin(Ball distance) {
        return depth(2 - distance.lowerBound().top());
    }

    private static int depth(long bits) {
        Limits.checkIntegerBits((double) bits);
        return (int) Math.max(2, bits);
    }

    static Real reach(int depth, int precision) {
        return Real.of(Rational.ONE.scaleByTwo(-depth), precision);
    }

    Real atDepth(int depth, int precision) {
        return at(reach(depth, precision));
    }

    /** The stretch from one depth to the next. */
    Subrange octave(int depth, int precision) {
        return Subrange.between(atDepth(depth, precision), atDepth(depth + 1, precision));
    }

    /** The size of dx/dt. */
    Monomial slope() {
        return Monomial.of(point == null ? -2 : 0, 0);
    }

    /** A formula in x, as a function of t. */
    EndGerm expand(Formula formula, GermArithmetic germs, int precision) {
        MonomialSum x = MonomialSum.of(Monomial.of(point == null ? -1 : 1, 0), Real.of(side, precision));
        return formula.evaluate(new GermAlgebra(germs, EndGerm.of(point == null ? x : x.add(MonomialSum.of(point)))));
    }

    /** The error for an integral that certainly, or by all appearances, has no value at this end. */
    MathException divergence() {
        return new MathException(
                point == null
                        ? "integrate: the integral diverges towards " + this
                        : "integrate: the function has a pole at " + this + ", and the integral diverges there");
    }

    @Override
    public String toString() {
        return point != null ? point.toString() : side < 0 ? "-inf" : "inf";
    }
}
