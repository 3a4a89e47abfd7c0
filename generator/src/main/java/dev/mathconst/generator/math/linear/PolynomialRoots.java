package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Encloses all roots of a polynomial with whole coefficients and simple, nonzero roots.
 *
 * <p>Aberth's iteration runs until every root has about 40 bits, and Newton's doubles them. The disc of radius {@code n
 * |p(z) / p'(z)|} about any z holds a root, so n discs that are apart hold one each; one about a real z holds a real one.
 */
public final class PolynomialRoots {
    private static final int SWEEPS = 500;
    private static final int START_BITS = 40;

    private final List<Ball> polynomial = new ArrayList<>();
    private final List<Ball> derivative = new ArrayList<>();
    private final int degree;
    /** What evaluation may lose, to the roots' condition and to the growth of radii. */
    private final int guard;

    private PolynomialRoots(List<BigInteger> coefficients) {
        degree = coefficients.size() - 1;
        guard = 32 + 3 * degree;
        for (int k = 0; k <= degree; k++) {
            BigInteger c = coefficients.get(k);
            polynomial.add(Ball.of(c, c.bitLength() + 1));
            if (k > 0) {
                derivative.add(Ball.of(c.multiply(BigInteger.valueOf(k)), c.bitLength() + 32));
            }
        }
    }

    /**
     * The real roots, whose imaginary part is exactly zero, and of each conjugate pair the upper one; by rising real
     * part. The coefficients come lowest power first.
     */
    public static List<Complex> upperHalf(List<BigInteger> coefficients, int precision) {
        if (coefficients.size() <= 2) {
            return coefficients.size() < 2
                    ? List.of()
                    : List.of(Complex.of(
                            Real.of(Rational.of(coefficients.get(0).negate(), coefficients.get(1)), precision)));
        }
        PolynomialRoots finder = new PolynomialRoots(coefficients);
        double size = StrictMath.pow(
                2,
                (Integers.log2(coefficients.get(0).abs())
                                - Integers.log2(coefficients.get(finder.degree).abs()))
                        / finder.degree);
        List<Complex> roots = new ArrayList<>();
        for (double[] z : finder.estimates(size)) {
            boolean real = Math.abs(z[1]) < 1e-9 * Math.abs(z[0]);
            if (real || z[1] > 0) {
                roots.add(finder.enclose(point(z[0], real ? 0 : z[1]), precision));
            }
        }
        roots.sort((a, b) -> a.re().ball().compareMidpoints(b.re().ball()));
        finder.requireApart(roots);
        return roots;
    }

    private double[][] estimates(double size) {
        double[][] roots = new double[degree][];
        for (int k = 0; k < degree; k++) {
            double angle = (2 * Math.PI * k + 0.7) / degree;
            roots[k] = new double[] {size * StrictMath.cos(angle), size * StrictMath.sin(angle)};
        }
        boolean[] settled = new boolean[degree];
        for (int sweep = 0, open = degree; sweep < SWEEPS && open > 0; sweep++) {
            for (int k = 0; k < degree; k++) {
                if (!settled[k] && improve(roots, roots[k])) {
                    settled[k] = true;
                    open--;
                }
            }
        }
        return roots;
    }

    /** One step of Aberth's, {@code z -= 1 / (p'/p - sum 1 / (z - other))}; true once it is negligible. */
    private boolean improve(double[][] roots, double[] z) {
        Complex newton = correction(point(z[0], z[1]), 64 + guard);
        double[] sum = {newton.re().toDouble(), newton.im().toDouble()};
        if (StrictMath.hypot(sum[0], sum[1]) < Math.scalb(StrictMath.hypot(z[0], z[1]), -START_BITS)) {
            return true;
        }
        sum = reciprocal(sum[0], sum[1]);
        for (double[] other : roots) {
            if (other[0] != z[0] || other[1] != z[1]) {
                double[] term = reciprocal(z[0] - other[0], z[1] - other[1]);
                sum[0] -= term[0];
                sum[1] -= term[1];
            }
        }
        double[] step = reciprocal(sum[0], sum[1]);
        z[0] -= step[0];
        z[1] -= step[1];
        return false;
    }

    private static double[] reciprocal(double re, double im) {
        double norm = re * re + im * im;
        return new double[] {re / norm, -im / norm};
    }

    private static Complex point(double re, double im) {
        return new Complex(Real.of(Ball.ofDouble(re, 53)), Real.of(Ball.ofDouble(im, 53)));
    }

    private Complex enclose(Complex start, int precision) {
        Complex z = start;
        for (int known = START_BITS - 8; known < precision + 16; ) {
            known = Math.min(2 * known - 10, precision + 16);
            Complex next = z.subtract(correction(z, known + guard));
            z = new Complex(
                    Real.of(next.re().ball().midpoint()),
                    Real.of(next.im().ball().midpoint()));
        }
        Complex step = correction(z, precision + 16 + guard);
        Magnitude radius =
                step.re().ball().upperBound().add(step.im().ball().upperBound()).multiply(Magnitude.of(degree, 0));
        return new Complex(
                Real.of(z.re().ball().widen(radius).withPrecision(precision)),
                z.im().isZero()
                        ? Real.of(0, precision)
                        : Real.of(z.im().ball().widen(radius).withPrecision(precision)));
    }

    /** {@code p(z) / p'(z)}. */
    private Complex correction(Complex z, int bits) {
        Budget.check();
        Ball x = z.re().ball().withPrecision(bits);
        Ball y = z.im().ball().withPrecision(bits);
        return value(polynomial, x, y).divide(value(derivative, x, y));
    }

    /** Divides by the real quadratic that vanishes at x + iy, and evaluates the remainder (Knuth, TAOCP 4.6.4). */
    private static Complex value(List<Ball> coefficients, Ball x, Ball y) {
        Ball trace = x.scaleByTwo(1);
        Ball norm = x.square().add(y.square());
        Ball linear = Ball.of(0, x.precision());
        Ball constant = linear;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            Ball next = constant.add(trace.multiply(linear));
            constant = coefficients.get(k).subtract(norm.multiply(linear));
            linear = next;
        }
        return new Complex(Real.of(linear.multiply(x).add(constant)), Real.of(linear.multiply(y)));
    }

    private void requireApart(List<Complex> roots) {
        int count = 0;
        boolean apart = true;
        for (int k = 0; k < roots.size(); k++) {
            Complex z = roots.get(k);
            count += z.im().isZero() ? 1 : 2;
            apart &= z.im().isZero() || z.im().ball().isPositive();
            for (Complex other : roots.subList(0, k)) {
                // An upper root's box is clear of the axis, but a real root's disc reaches above it.
                Ball height = other.im().ball().widen(other.re().ball().radius());
                apart &= !z.re().ball().overlaps(other.re().ball())
                        || !z.im().ball().widen(z.re().ball().radius()).overlaps(height);
            }
        }
        if (!apart || count != degree) {
            throw new UndecidedException("the roots of a polynomial could not be told apart");
        }
    }
}
