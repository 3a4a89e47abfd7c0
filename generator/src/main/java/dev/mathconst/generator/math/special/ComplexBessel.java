package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;
import org.jspecify.annotations.Nullable;

/** Bessel's functions of a complex argument, where they follow from real ones (DLMF 10.11, 10.27, 10.34). */
public final class ComplexBessel {
    private ComplexBessel() {}

    /** The principal value on the real axis, and for J and I on the imaginary axis; null elsewhere. */
    public static @Nullable Complex onAxis(Bessel kind, Real order, Complex z) {
        if (z.im().isZero()) {
            return z.re().signum() >= 0 ? Complex.of(kind.at(order, z.re())) : onCut(kind, order, z.re().negate());
        }
        if (!z.re().isZero() || kind.isSecondKind()) {
            return null;
        }
        Real value = (kind == Bessel.J ? Bessel.I : Bessel.J).at(order, z.im().abs());
        return turn(order.divide(2L * z.im().signum())).multiply(value);
    }

    /** The value at -x, from above. */
    private static Complex onCut(Bessel kind, Real order, Real x) {
        Complex turned = turn(kind.isSecondKind() ? order.negate() : order).multiply(kind.at(order, x));
        return switch (kind) {
            case J, I -> turned;
            case Y ->
                turned.add(Complex.of(Bessel.J
                                .at(order, x)
                                .multiply(Gamma.cosPi(order))
                                .multiply(2))
                        .timesI());
            case K ->
                turned.subtract(Complex.of(Bessel.I.at(order, x).multiply(Real.pi(x.precision())))
                        .timesI());
        };
    }

    private static Complex turn(Real halfTurns) {
        return new Complex(Gamma.cosPi(halfTurns), Gamma.sinPi(halfTurns));
    }
}
