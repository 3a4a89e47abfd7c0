package dev.mathconst;

import static dev.mathconst.EllipticNumbers.FAR_ANGLE;
import static dev.mathconst.EllipticNumbers.MODERATE;
import static dev.mathconst.EllipticNumbers.NEGLIGIBLE;
import static dev.mathconst.EllipticNumbers.TWO_OVER_PI;

/**
 * Elliptic integrals in Legendre's and Carlson's forms, with the arguments of Boost.Math: the modulus k, and not the
 * parameter m = k^2, comes first.
 *
 * <p>Results are within 4 ulp, and those of RJ and the third kind within 8 ulp away from their zeros. These bounds are
 * measured; only K and E, the complete first and second kinds, are proven, to 1 ulp. Outside an integral's domain the result is NaN, and an infinite argument gives the limit. No
 * call allocates.
 *
 * <p>K and E are polynomial pieces. The rest use Carlson's duplication, which draws the arguments together until a series about their mean applies.
 * Every step carries its rounding error in a second double, so the result is rounded about once.
 */
public final class Elliptic {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Elliptic() {}

    /**
     * Computes K(k), the complete integral of the first kind.
     *
     * @param k the modulus, from -1 to 1
     * @return {@code ellint1(k, pi/2)}, which is infinite at -1 and 1
     */
    public static double ellint1(double k) {
        return EllipticNumbers.completeFirst(k);
    }

    /**
     * Computes F, the incomplete integral of the first kind.
     *
     * @param k the modulus; beyond -1 and 1, phi may be at most {@code asin(1/|k|)} in size
     * @param phi the amplitude
     * @return the integral of {@code 1/sqrt(1 - k^2*sin(t)^2)} from 0 to phi, which is infinite past pi/2 if k is -1 or 1
     */
    public static double ellint1(double k, double phi) {
        return incomplete(1, k, 0, phi, passesQuarterTurn(phi) ? ellint1(k) : 0);
    }

    /**
     * Computes E(k), the complete integral of the second kind.
     *
     * @param k the modulus, from -1 to 1
     * @return {@code ellint2(k, pi/2)}
     */
    public static double ellint2(double k) {
        return EllipticNumbers.completeSecond(k);
    }

    /**
     * Computes E, the incomplete integral of the second kind.
     *
     * @param k the modulus; beyond -1 and 1, phi may be at most {@code asin(1/|k|)} in size
     * @param phi the amplitude
     * @return the integral of {@code sqrt(1 - k^2*sin(t)^2)} from 0 to phi
     */
    public static double ellint2(double k, double phi) {
        return incomplete(2, k, 0, phi, passesQuarterTurn(phi) ? ellint2(k) : 0);
    }

    /**
     * Computes the complete integral of the third kind.
     *
     * @param k the modulus, between -1 and 1
     * @param n the characteristic, below 1
     * @return {@code ellint3(k, n, pi/2)}
     */
    public static double ellint3(double k, double n) {
        double size = Math.abs(k);
        if (!(size < 1 && n < 1)) {
            return Double.NaN;
        }
        if (n < -1) {
            return n == -INFINITY ? 0 : LegendreKernels.thirdBelowMinusOne(size, n, 1, 0, 0, 0, 0, 0);
        }
        return LegendreKernels.third(size, n, 1, 0, 0, 0, 0, 0);
    }

    /**
     * Computes the incomplete integral of the third kind.
     *
     * @param k the modulus; from a size of 1, phi may be at most {@code asin(1/|k|)} in size
     * @param n the characteristic; {@code n*sin(t)^2} must stay below 1 from 0 to phi
     * @param phi the amplitude
     * @return the integral of {@code 1/((1 - n*sin(t)^2)*sqrt(1 - k^2*sin(t)^2))} from 0 to phi
     */
    public static double ellint3(double k, double n, double phi) {
        if (n == -INFINITY) {
            return 0 * ellint1(k, phi);
        }
        return incomplete(3, k, n, phi, passesQuarterTurn(phi) ? ellint3(k, n) : 0);
    }

    /** The double nearest to pi/2 is below it. */
    private static boolean passesQuarterTurn(double phi) {
        return Math.abs(phi) > EllipticNumbers.HALF_PI_HEAD;
    }

    /** An integral of a kind from 1 to 3, given the complete one if phi passes a quarter turn. */
    private static double incomplete(int kind, double k, double n, double phi, double complete) {
        if (!Double.isFinite(complete) || !Double.isFinite(phi)) {
            return complete * phi;
        }
        double size = Math.abs(phi);
        double value = size <= FAR_ANGLE
                ? LegendreKernels.incomplete(kind, Math.abs(k), n, size, complete)
                : far(kind, Math.abs(k), n, size, complete);
        return Math.copySign(value, phi);
    }

    /** The integral is a linear term and a periodic one, of which so large an angle needs only the first digits. */
    private static double far(int kind, double k, double n, double phi, double complete) {
        double slope = complete * TWO_OVER_PI;
        double slopeLow = Roundoff.ofPairs(complete, 0, TWO_OVER_PI, EllipticNumbers.Low.TWO_OVER_PI, slope);
        double rest = Math.atan(Math.tan(phi));
        double periodic = incomplete(kind, k, n, rest, 0) - slope * rest;
        double linear = phi * slope;
        return linear == INFINITY ? linear : linear + (Roundoff.ofPairs(phi, 0, slope, slopeLow, linear) + periodic);
    }

    /**
     * Computes Carlson's symmetric integral of the first kind. At most one argument may be 0.
     *
     * @param x at least 0
     * @param y at least 0
     * @param z at least 0
     * @return half the integral of {@code 1/sqrt((t + x)*(t + y)*(t + z))} over positive t
     */
    public static double rf(double x, double y, double z) {
        if (!atMostOneZero(x, y, z)) {
            return Double.NaN;
        }
        if (isModerate(x) && isModerate(y) && isModerate(z)) {
            return CarlsonKernels.rf(x, y, z);
        }
        return isAnyInfinite(x, y, z) ? 0 : CarlsonKernels.wideRf(x, y, z);
    }

    /**
     * Computes Carlson's integral of the second kind.
     *
     * @param x at least 0
     * @param y at least 0, and positive if x is 0
     * @param z positive
     * @return {@code rj(x, y, z, z)}
     */
    public static double rd(double x, double y, double z) {
        if (!atMostOneZero(x, y, z) || z == 0) {
            return Double.NaN;
        }
        if (isModerate(x) && isModerate(y) && isModerate(z)) {
            return CarlsonKernels.rd(x, y, z);
        }
        return isAnyInfinite(x, y, z) ? 0 : CarlsonKernels.wideRd(x, y, z);
    }

    /**
     * Computes Carlson's symmetric integral of the third kind. At most one of x, y and z may be 0.
     *
     * @param x at least 0
     * @param y at least 0
     * @param z at least 0
     * @param p not 0; a negative one gives the principal value
     * @return 3/2 of the integral of {@code 1/((t + p)*sqrt((t + x)*(t + y)*(t + z)))} over positive t
     */
    public static double rj(double x, double y, double z, double p) {
        if (!atMostOneZero(x, y, z) || !(Math.abs(p) > 0)) {
            return Double.NaN;
        }
        double greatest = Math.max(x, Math.max(y, z));
        if (greatest == INFINITY) {
            return 0;
        }
        if (greatest < NEGLIGIBLE * Math.abs(p)) {
            return 3 * rf(x, y, z) / p;
        }
        if (p > 0 && isModerate(x) && isModerate(y) && isModerate(z) && isModerate(p)) {
            return CarlsonKernels.rj(x, y, z, p);
        }
        double least = Math.min(x, Math.min(y, z));
        return p > 0
                ? CarlsonKernels.wideRj(least, middle(x, y, z), greatest, p)
                : CarlsonKernels.principalRj(least, middle(x, y, z), greatest, -p);
    }

    /**
     * Computes Carlson's degenerate integral, which is an inverse circular or hyperbolic function.
     *
     * @param x at least 0
     * @param y not 0; a negative one gives the principal value
     * @return {@code rf(x, y, y)}
     */
    public static double rc(double x, double y) {
        if (!(x >= 0 && Math.abs(y) > 0)) {
            return Double.NaN;
        }
        if (x == INFINITY || Double.isInfinite(y)) {
            return 0;
        }
        return y > 0 ? CarlsonKernels.rc(x, y) : CarlsonKernels.principalRc(x, -y);
    }

    /**
     * Computes Carlson's symmetric integral of the second kind.
     *
     * @param x at least 0
     * @param y at least 0
     * @param z at least 0
     * @return the mean of {@code sqrt(x*u^2 + y*v^2 + z*w^2)} over the unit sphere
     */
    public static double rg(double x, double y, double z) {
        if (!(x >= 0 && y >= 0 && z >= 0)) {
            return Double.NaN;
        }
        double greatest = Math.max(x, Math.max(y, z));
        double middle = middle(x, y, z);
        if (middle <= NEGLIGIBLE * greatest) {
            return Math.sqrt(greatest) / 2;
        }
        return CarlsonKernels.rg(Math.min(x, Math.min(y, z)), middle, greatest);
    }

    /** Whether none is negative or NaN, and at most one is 0. */
    private static boolean atMostOneZero(double x, double y, double z) {
        return x >= 0 && y >= 0 && z >= 0 && x + y > 0 && x + z > 0 && y + z > 0;
    }

    private static boolean isModerate(double x) {
        return x <= MODERATE && (x >= 1 / MODERATE || x == 0);
    }

    private static boolean isAnyInfinite(double x, double y, double z) {
        return x == INFINITY || y == INFINITY || z == INFINITY;
    }

    private static double middle(double x, double y, double z) {
        return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
    }
}
