package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Hyperbolic;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.linear.PolynomialRoots;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An analog low-pass filter with its edge at 1 rad/s, normalized as SciPy's are. Of a conjugate pair only one root is
 * listed, and the zeros lie on the imaginary axis.
 *
 * @param gain the gain at frequency 0
 */
public record Prototype(List<Root> zeros, List<Root> poles, Real gain) {
    public static final int HIGHEST_ORDER = 100;

    /** A root with the square of its size, which may be exact where the root is not. */
    public record Root(Complex at, Real norm) {
        static Root of(Complex at) {
            return new Root(at, at.norm());
        }

        static Root imaginary(Real height) {
            return of(Complex.of(height).timesI());
        }

        boolean isReal() {
            return at.im().isZero();
        }

        /** The value at 0 of its real, monic factor. */
        Real constantTerm() {
            return isReal() ? at.re().negate() : norm;
        }
    }

    /** What a Bessel filter has at its edge: the phase of a Butterworth filter far above it, -3 dB, or unit delay. */
    public enum Norm {
        PHASE,
        MAG,
        DELAY
    }

    /** By how many the poles outnumber the zeros. */
    int zerosAtInfinity() {
        return poles.stream().mapToInt(pole -> pole.isReal() ? 1 : 2).sum() - 2 * zeros.size();
    }

    /** A precision at which a design of this order keeps {@code precision} bits. */
    public static int workingPrecision(int order, int precision) {
        return precision + 64 + 4 * order;
    }

    public static Prototype butterworth(int order, int precision) {
        Real one = Real.of(1, precision);
        return new Prototype(
                List.of(),
                ellipse(order, one, one).stream().map(p -> new Root(p, one)).toList(),
                one);
    }

    /** With a passband ripple of so many decibels. */
    public static Prototype chebyshev1(int order, Real ripple) {
        Real excess = excess(ripple);
        return new Prototype(
                List.of(),
                chebyshevPoles(order, Powers.sqrt(excess).reciprocal()).stream()
                        .map(Root::of)
                        .toList(),
                rippledGain(order, excess));
    }

    /** With a stopband, from the edge on, so many decibels down. */
    public static Prototype chebyshev2(int order, Real attenuation) {
        Real one = Real.of(1, attenuation.precision());
        return new Prototype(
                ellipse(order, one, one).stream()
                        .filter(p -> !p.im().isZero())
                        .map(p -> Root.imaginary(p.im().reciprocal()))
                        .toList(),
                chebyshevPoles(order, Powers.sqrt(excess(attenuation))).stream()
                        .map(p -> Root.of(p.reciprocal()))
                        .toList(),
                one);
    }

    /** The roots of the reverse Bessel polynomial, scaled. */
    public static Prototype bessel(int order, Norm norm, int precision) {
        List<BigInteger> polynomial = IntStream.rangeClosed(0, order)
                .mapToObj(k -> Integers.factorial(2L * order - k)
                        .divide(Integers.factorial(k).multiply(Integers.factorial(order - (long) k)))
                        .shiftRight(order - k))
                .toList();
        Real constant = Real.of(polynomial.get(0), precision);
        Real squaredEdge = switch (norm) {
            case PHASE -> Powers.pow(constant, Real.of(Rational.of(2, order), precision));
            case MAG -> squaredHalfPowerFrequency(polynomial, precision);
            case DELAY -> Real.of(1, precision);
        };
        Real edge = Powers.sqrt(squaredEdge);
        List<Root> poles = PolynomialRoots.upperHalf(polynomial, precision).stream()
                .map(p -> new Root(p.divide(edge), (order == 2 ? constant : p.norm()).divide(squaredEdge)))
                .toList();
        return new Prototype(List.of(), poles, Real.of(1, precision));
    }

    /** {@code |B(iw)|^2} has positive coefficients in {@code w^2}, so it doubles at one positive root. */
    private static Real squaredHalfPowerFrequency(List<BigInteger> polynomial, int precision) {
        int order = polynomial.size() - 1;
        List<BigInteger> power = new ArrayList<>();
        for (int k = 0; k <= order; k++) {
            BigInteger sum = BigInteger.ZERO;
            for (int j = Math.max(0, 2 * k - order); j <= Math.min(order, 2 * k); j++) {
                BigInteger term = polynomial.get(j).multiply(polynomial.get(2 * k - j));
                sum = (j + k) % 2 == 0 ? sum.add(term) : sum.subtract(term);
            }
            power.add(k == 0 ? sum.negate() : sum);
        }
        return PolynomialRoots.upperHalf(power, precision).stream()
                .filter(root -> root.im().isZero() && root.re().signum() > 0)
                .findFirst()
                .orElseThrow()
                .re();
    }

    /** The power ratio of so many decibels, minus 1. */
    static Real excess(Real decibels) {
        return Logarithms.exp10(decibels.divide(10)).subtract(1);
    }

    /** An even order starts at the bottom of its ripple. */
    static Real rippledGain(int order, Real excess) {
        return order % 2 == 1
                ? Real.of(1, excess.precision())
                : Powers.sqrt(excess.add(1)).reciprocal();
    }

    private static List<Complex> chebyshevPoles(int order, Real height) {
        Real angle = Hyperbolic.asinh(height).divide(order);
        return ellipse(order, order == 1 ? height : Hyperbolic.sinh(angle), Hyperbolic.cosh(angle));
    }

    private static List<Complex> ellipse(int order, Real width, Real height) {
        List<Complex> points = new ArrayList<>();
        for (int m = 1 - order % 2; m < order; m += 2) {
            Real angle = Real.pi(width.precision()).multiply(Rational.of(m, 2L * order));
            points.add(new Complex(
                    Trigonometry.cos(angle).multiply(width).negate(),
                    Trigonometry.sin(angle).multiply(height)));
        }
        return points;
    }
}
