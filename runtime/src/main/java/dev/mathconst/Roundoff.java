package dev.mathconst;

/**
 * What an operation's rounding leaves over, by the methods of Knuth and Dekker. A <i>pair</i> is a double and a much
 * smaller correction, its <i>low</i> part. Nothing here uses {@link Math#fma}, which is slow without the instruction.
 */
final class Roundoff {
    private static final long HEAD_BITS = -1L << 27;

    /** Below this, the partial products of a root's square would underflow. */
    private static final double TINY = Double.MIN_NORMAL * (1L << 62);

    private static final double LIFT = 1L << 62;

    private Roundoff() {}

    /** The first 26 bits of a, so that the product of two heads is exact. */
    private static double head(double a) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(a) & HEAD_BITS);
    }

    /** Exactly {@code a + b - sum}, where sum is the rounded {@code a + b}. */
    static double ofSum(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    /** {@code a*b - near}, to 2^-104 of the product, where near is within a few ulps of it. */
    static double ofProduct(double a, double b, double near) {
        double aHead = head(a);
        double bHead = head(b);
        return aHead * bHead - near + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead);
    }

    /** The product of two pairs less near, in fewer steps and to 2^-75 of the product. */
    static double ofPairs(double a, double aLow, double b, double bLow, double near) {
        double aHead = head(a);
        double bHead = head(b);
        return (aHead * bHead - near) + (aHead * (b - bHead + bLow) + (a - aHead + aLow) * b);
    }

    /** The square root of a pair less root, the rounded root of a, to 2^-75 of it. */
    static double ofRoot(double a, double aLow, double root) {
        if (a < TINY) {
            return a == 0 ? 0 : ofNormalRoot(a * (LIFT * LIFT), aLow * (LIFT * LIFT), root * LIFT) / LIFT;
        }
        return ofNormalRoot(a, aLow, root);
    }

    private static double ofNormalRoot(double a, double aLow, double root) {
        double head = head(root);
        return (a - head * head - (root - head) * (root + head) + aLow) / (root + root);
    }

    /** Two to a power, which must be the exponent of a normal double. */
    static double twoTo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }
}
