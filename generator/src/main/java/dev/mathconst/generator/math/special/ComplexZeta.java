package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.function.IntFunction;

/** Riemann's zeta function of a complex argument, by the Euler-Maclaurin formula, and on the left by reflection. */
public final class ComplexZeta {
    /** The largest imaginary part, unless the real part is large. The number of terms grows in step with it. */
    public static final int HEIGHT_LIMIT = 1_000_000;

    private ComplexZeta() {}

    public static Complex at(Complex s) {
        if (s.im().isZero()) {
            return Complex.of(Zeta.at(s.re()));
        }
        if (Sizes.isVague(s.re(), -4) || Sizes.isVague(s.im(), -4)) {
            throw new UndecidedException("too few digits of the argument of a zeta function could be found");
        }
        if (s.re().toDouble() > -1) {
            return NearAxis.at(s, ZetaRule.ZETA, ComplexZeta::bySum);
        }
        Complex fine = Sizes.withPrecision(s, Sizes.allowing(s.precision(), Math.min(64.0, (double)
                Sizes.bound(s).top())));
        Complex mirror = fine.negate().add(1);
        Real pi = Real.pi(fine.precision());
        Complex value = at(mirror)
                .multiply(ComplexGamma.gamma(mirror))
                .multiply(ComplexFunctions.sin(fine.multiply(pi.divide(2))))
                .multiply(ComplexFunctions.exp(
                        mirror.multiply(Logarithms.log(pi.multiply(2)).negate())));
        return Sizes.withPrecision(value.add(value), s.precision());
    }

    static LimitException tooHigh() {
        return new LimitException("zeta: the imaginary part is beyond " + Limits.grouped(HEIGHT_LIMIT)
                + ", which is the limit for complex values");
    }

    /** For a real part above -1. On the real axis, only the real part of the result is of use. */
    static Complex bySum(Complex s) {
        ZetaSum plan = ZetaSum.plan(s.re().ball().lower(), Sizes.bound(s), s.precision() + Sizes.GUARD);
        if (plan.corrections() > 0 && Math.abs(s.im().toDouble()) > HEIGHT_LIMIT) {
            throw tooHigh();
        }
        int bits = Sizes.allowing(s.precision(), (double) Sizes.bound(s).top() + 16);
        Complex fine = Sizes.rounded(s, bits);
        IntFunction<Complex> powers = ZetaSum.powers(fine);
        Complex sum = Complex.of(Real.of(0, bits));
        for (int n = 1; n < plan.end(); n++) {
            sum = sum.add(powers.apply(n));
        }
        if (plan.corrections() > 0) {
            // The distance from the pole is taken before s is rounded.
            Complex tail = Sizes.rounded(s.add(-1), bits)
                    .reciprocal()
                    .multiply(Real.of(plan.end(), bits))
                    .add(Complex.of(Real.of(Rational.HALF, bits)));
            Complex rising = fine;
            long next = 1;
            for (Real weight : plan.weights(bits)) {
                Budget.check();
                tail = tail.add(rising.multiply(weight));
                rising = rising.multiply(fine.add(next).multiply(fine.add(next + 1)));
                next += 2;
            }
            sum = sum.add(tail.multiply(powers.apply(plan.end())));
        }
        return Sizes.withPrecision(Sizes.widen(sum, plan.rest()), s.precision());
    }
}
