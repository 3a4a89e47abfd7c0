package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sums of {@code (x + j)^-s} over j from 0, for a run of whole s at once: up to a factor, the derivatives of the digamma
 * function. For s = 1 the sum stands for {@code -digamma(x)}. No terms cancel for a positive x, so wide balls need no care.
 */
final class PowerSums {
    /** Below this, reflection is shorter than summing up to the positive numbers. */
    private static final int REFLECTED = -128;

    private PowerSums() {}

    /** For s from {@code first}, which is at least 1. It throws if x may be a pole. */
    static Ball[] of(int first, int count, Real x) {
        int bits = x.precision() + Sizes.GUARD;
        if (x.toDouble() > REFLECTED) {
            return byEulerMaclaurin(first, count, x.withPrecision(bits).ball());
        }
        Real fraction = x.subtract(Real.of(x.floor(), bits));
        Ball[] above = of(first, count, fraction);
        Ball[] below = of(first, count, fraction.negate().add(1));
        Ball[] absent = of(first, count, x.negate().add(1));
        Ball[] sums = new Ball[count];
        Arrays.setAll(sums, k -> above[k].add(below[k].subtract(absent[k]).multiply((first + k) % 2 == 0 ? 1 : -1)));
        return sums;
    }

    private static Ball[] byEulerMaclaurin(int first, int count, Ball x) {
        int bits = x.precision();
        double start = BernoulliTerms.start(bits) + (first + count) / 2.0;
        if (x.lower().toDouble() < 2 * REFLECTED) {
            throw new UndecidedException("the argument of a gamma function cannot be told from a pole");
        }
        Ball[] sums = new Ball[count];
        Arrays.fill(sums, Ball.of(0, bits));
        Ball base = x;
        for (; base.lower().toDouble() < start; base = base.add(1)) {
            Budget.check();
            Ball inverse = base.reciprocal();
            Ball power = inverse.pow(first);
            // From the power 2 on, a term and all later ones add at most the term and the integral.
            Magnitude spread = base.upperBound().add(Magnitude.ONE);
            boolean last = first > 1
                    && base.isPositive()
                    && Sizes.isNegligible(power.upperBound().multiply(spread), sums[0].upperBound(), bits);
            for (int k = 0; k < count; k++) {
                sums[k] = last ? sums[k].widen(power.upperBound().multiply(spread)) : sums[k].add(power);
                power = power.multiply(inverse);
            }
            if (last) {
                return sums;
            }
        }
        addTails(first, sums, base);
        return sums;
    }

    /** It stops at a negligible correction, which bounds the rest because the summand is completely monotone. */
    private static void addTails(int first, Ball[] sums, Ball base) {
        int bits = base.precision();
        Ball inverse = base.reciprocal();
        Ball step = inverse.multiply(inverse);
        List<Ball> weights = new ArrayList<>();
        Ball scale = Ball.of(1, bits);
        Ball power = inverse.pow(first - 1L);
        for (int k = 0; k < sums.length; k++) {
            long s = (long) first + k;
            Ball tail =
                    s == 1 ? Exponential.log(base).negate() : Ball.of(1, bits).divide(s - 1);
            tail = tail.add(inverse.scaleByTwo(-1));
            Ball rising = Ball.of(s, bits);
            for (int j = 1; ; j++) {
                Budget.check();
                if (weights.size() < j) {
                    scale = scale.multiply(step).divide(2L * j * (2 * j - 1));
                    weights.add(BernoulliTerms.even(j, bits).multiply(scale));
                }
                Ball term = weights.get(j - 1).multiply(rising);
                if (Sizes.isNegligible(term.upperBound(), Magnitude.ONE, bits)) {
                    tail = tail.widen(term.upperBound());
                    break;
                }
                tail = tail.add(term);
                rising = rising.multiply((s + 2L * j - 1) * (s + 2L * j));
            }
            sums[k] = sums[k].add(tail.multiply(power));
            power = power.multiply(inverse);
        }
    }
}
