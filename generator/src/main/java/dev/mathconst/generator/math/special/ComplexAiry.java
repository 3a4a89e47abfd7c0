package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;

/** Airy's functions of a complex argument, by the methods of {@link Airy}. */
public final class ComplexAiry {
    private ComplexAiry() {}

    public static Complex at(Airy kind, Complex z) {
        if (z.im().isZero()) {
            return Complex.of(kind.at(z.re()));
        }
        return NearAxis.at(z, kind.rule(), box -> {
            int precision = box.precision();
            double phase = Airy.phase(box);
            Complex value = Airy.isNear(phase, precision)
                    ? bySeries(kind, Sizes.rounded(box, Sizes.allowing(precision, 2.25 * Sizes.LOG2_E * phase)))
                    : byBessel(kind, box);
            return Sizes.withPrecision(value, precision);
        });
    }

    private static Complex bySeries(Airy kind, Complex z) {
        int bits = z.precision();
        Complex cube = z.pow(3).divide(9);
        Complex even = ComplexBessel.confluentLimit(Real.of(Rational.of(2, 3), bits), cube);
        Complex odd = ComplexBessel.confluentLimit(Real.of(Rational.of(4, 3), bits), cube)
                .multiply(z);
        return new Complex(kind.combine(even.re(), odd.re(), bits), kind.combine(even.im(), odd.im(), bits));
    }

    /** Each formula holds within a third of a turn of its half of the real axis. */
    private static Complex byBessel(Airy kind, Complex z) {
        int bits = Sizes.allowing(z.precision(), 1.5 * (double) Sizes.bound(z).top());
        boolean left = z.re().ball().isNegative();
        Complex w = Sizes.rounded(left ? z.negate() : z, bits);
        Complex root = ComplexFunctions.sqrt(w);
        Complex phase = w.multiply(root).multiply(Real.of(Rational.of(2, 3), bits));
        Real order = Real.of(Rational.of(1, 3), bits);
        Real rootThree = Powers.sqrt(Real.of(3, bits));
        Complex scale = root.divide(rootThree);
        if (!left && kind == Airy.AI) {
            return scale.multiply(ComplexBessel.at(Bessel.K, order, phase)).divide(Real.pi(bits));
        }
        Complex plus = ComplexBessel.at(left ? Bessel.J : Bessel.I, order, phase);
        Complex minus = ComplexBessel.at(left ? Bessel.J : Bessel.I, order.negate(), phase);
        return kind == Airy.AI
                ? scale.multiply(minus.add(plus)).divide(rootThree)
                : scale.multiply(left ? minus.subtract(plus) : minus.add(plus));
    }
}
