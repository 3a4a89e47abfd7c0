package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.FloatType;
import java.math.BigInteger;
import java.util.List;

/**
 * How near a machine number comes to a multiple of a right angle. The numbers of one binade are whole multiples of its
 * ulp, so the nearest is a convergent of the continued fraction of {@code ulp / (pi/2)} (Kahan and McDonald, 1983).
 */
final class RightAngles {
    private static final ProcessCache<List<Integer>, Double> GAPS = new ProcessCache<>();

    private RightAngles() {}

    /** No more than the distance of any number of the type, from a half to {@code reach}, from such a multiple. */
    static double leastGap(FloatType type, double reach) {
        int last = Math.min(type.maxExponent(), Math.max(0, Math.getExponent(reach)));
        return GAPS.get(List.of(type.bits(), last), () -> {
            int digits = 3 * type.bits() + 40;
            BigInteger inverse = Circular.pi(last + digits + 64)
                    .reciprocal()
                    .scaleByTwo(1L + last + digits)
                    .floorOfMidpoint();
            double least = 1;
            for (int exponent = -1; exponent <= last; exponent++) {
                Budget.check();
                BigInteger ulp = inverse.shiftRight(last - (exponent + 1 - type.bits()));
                least = Math.min(least, inBinade(ulp, digits, type.bits()));
            }
            // Less than pi/2 by far more than the fractions' errors.
            return 1.5 * least;
        });
    }

    /** In right angles, for an ulp that is given in units of {@code 2^-digits} of one. */
    private static double inBinade(BigInteger ulp, int digits, int bits) {
        BigInteger earlier = BigInteger.ONE.shiftLeft(digits);
        BigInteger gap = ulp.mod(earlier);
        BigInteger earlierMultiple = BigInteger.ZERO;
        BigInteger multiple = BigInteger.ONE;
        while (gap.signum() > 0) {
            BigInteger[] division = earlier.divideAndRemainder(gap);
            BigInteger next = division[0].multiply(multiple).add(earlierMultiple);
            if (next.bitLength() > bits) {
                break;
            }
            earlier = gap;
            gap = division[1];
            earlierMultiple = multiple;
            multiple = next;
        }
        // The ulp is off by less than two units, and a multiple of it by that many times more.
        return Math.max(
                0, Math.scalb(gap.subtract(BigInteger.TWO.shiftLeft(bits)).doubleValue(), -digits));
    }
}
