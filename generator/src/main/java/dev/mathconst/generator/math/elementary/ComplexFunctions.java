package dev.mathconst.generator.math.elementary;

import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.function.UnaryOperator;

/**
 * The elementary functions of a complex number, on principal branches. There is no signed zero: on a cut, the value is
 * the limit from the side that is reached counter-clockwise around the branch point (Kahan, "Branch cuts for complex
 * elementary functions"). A part that is zero on an axis is exactly zero there.
 */
public final class ComplexFunctions {
    private ComplexFunctions() {}

    public static Real abs(Complex z) {
        return Powers.hypot(z.re(), z.im());
    }

    public static Real arg(Complex z) {
        return Trigonometry.atan2(z.im(), z.re());
    }

    public static Complex polar(Real radius, Real angle) {
        return new Complex(Trigonometry.cos(angle), Trigonometry.sin(angle)).multiply(radius);
    }

    public static Complex exp(Complex z) {
        return polar(Logarithms.exp(z.re()), z.im());
    }

    public static Complex expm1(Complex z) {
        Real versine = Trigonometry.sin(z.im().divide(2)).square().multiply(2);
        return z.im().piMultiple() != null && !z.im().isZero()
                ? exp(z).add(-1)
                : new Complex(
                        Logarithms.expm1(z.re())
                                .multiply(Trigonometry.cos(z.im()))
                                .subtract(versine),
                        exp(z).im());
    }

    public static Complex log(Complex z) {
        if (z.isZero()) {
            throw new DomainException("log", "x", 0, "x != 0");
        }
        return new Complex(Logarithms.log(z.norm()).divide(2), arg(z));
    }

    public static Complex log(Complex z, int base) {
        Real real = Real.of(base, z.precision());
        Real angle = log(z).im().divide(Logarithms.log(real));
        return new Complex(Logarithms.log(z.norm(), real).divide(2), angle);
    }

    public static Complex sqrt(Complex z) {
        if (z.im().isZero()) {
            Complex root = Complex.of(Powers.sqrt(z.re().abs()));
            return z.re().signum() < 0 ? root.timesI() : root;
        }
        Real size = abs(z);
        if (z.re().ball().isNegative()) {
            Real im = Powers.sqrt(size.subtract(z.re()).divide(2)).multiply(z.im().signum());
            return new Complex(z.im().divide(im).divide(2), im);
        }
        Real re = Powers.sqrt(size.add(z.re()).divide(2));
        return new Complex(re, z.im().divide(re).divide(2));
    }

    public static Complex pow(Complex z, Complex w) {
        Rational power = w.im().isZero() ? w.re().exact() : null;
        if (power != null && power.isInteger() && power.bitLength() < 62) {
            return z.pow(power.numerator().longValue());
        }
        if (z.isZero()) {
            if (w.re().signum() <= 0) {
                throw new DomainException("pow", "y", w, "re(y) > 0 of a power of zero");
            }
            return z;
        }
        if (power != null && power.denominator().equals(BigInteger.TWO) && power.bitLength() < 62) {
            return sqrt(z).pow(power.numerator().longValue());
        }
        return w.im().isZero() ? polar(Powers.pow(abs(z), w.re()), arg(z).multiply(w.re())) : exp(log(z).multiply(w));
    }

    public static Complex sinh(Complex z) {
        return new Complex(
                Hyperbolic.sinh(z.re()).multiply(Trigonometry.cos(z.im())),
                Hyperbolic.cosh(z.re()).multiply(Trigonometry.sin(z.im())));
    }

    public static Complex cosh(Complex z) {
        return new Complex(
                Hyperbolic.cosh(z.re()).multiply(Trigonometry.cos(z.im())),
                Hyperbolic.sinh(z.re()).multiply(Trigonometry.sin(z.im())));
    }

    public static Complex tanh(Complex z) {
        Real divisor = Hyperbolic.sinh(z.re())
                .square()
                .add(Trigonometry.cos(z.im()).square())
                .multiply(2);
        if (divisor.isZero()) {
            throw new DomainException("tanh", "x", z, "x != (pi/2 + k*pi)*i, where it has poles");
        }
        return new Complex(Hyperbolic.sinh(z.re().multiply(2)), Trigonometry.sin(z.im().multiply(2))).divide(divisor);
    }

    public static Complex sin(Complex z) {
        return rotated(z, ComplexFunctions::sinh);
    }

    public static Complex cos(Complex z) {
        return cosh(z.timesI());
    }

    public static Complex tan(Complex z) {
        return z.im().isZero() ? Complex.of(Trigonometry.tan(z.re())) : rotated(z, ComplexFunctions::tanh);
    }

    /** {@code -i f(i z)}, which turns a hyperbolic function into its circular twin and back. */
    private static Complex rotated(Complex z, UnaryOperator<Complex> function) {
        return function.apply(z.timesI()).timesI().negate();
    }

    public static Complex asin(Complex z) {
        if (isRealWithinOne(z)) {
            return Complex.of(Trigonometry.asin(z.re()));
        }
        Complex below = sqrt(z.negate().add(1));
        Complex above = sqrt(z.add(1));
        return new Complex(
                Trigonometry.atan2(z.re(), below.multiply(above).re()),
                Hyperbolic.asinh(below.conjugate().multiply(above).im()));
    }

    public static Complex acos(Complex z) {
        if (isRealWithinOne(z)) {
            return Complex.of(Trigonometry.acos(z.re()));
        }
        Complex below = sqrt(z.negate().add(1));
        Complex above = sqrt(z.add(1));
        return new Complex(
                Trigonometry.atan2(below.re(), above.re()).multiply(2),
                Hyperbolic.asinh(above.conjugate().multiply(below).im()));
    }

    private static boolean isRealWithinOne(Complex z) {
        return z.im().isZero() && z.re().abs().compare(1) <= 0;
    }

    public static Complex atan(Complex z) {
        if (z.re().isZero() && z.im().abs().is(1)) {
            throw new DomainException("atan", "x", z, "x != i, x != -i");
        }
        return rotated(z, ComplexFunctions::atanh);
    }

    public static Complex asinh(Complex z) {
        return rotated(z, ComplexFunctions::asin);
    }

    public static Complex acosh(Complex z) {
        Complex below = sqrt(z.add(-1));
        Complex above = sqrt(z.add(1));
        return new Complex(
                Hyperbolic.asinh(below.conjugate().multiply(above).re()),
                Trigonometry.atan2(below.im(), above.re()).multiply(2));
    }

    public static Complex atanh(Complex z) {
        if (z.im().isZero() && z.re().abs().is(1)) {
            throw new DomainException("atanh", "x", z, "x != 1, x != -1");
        }
        Complex below = z.negate().add(1);
        return new Complex(
                Logarithms.log1p(z.re().multiply(4).divide(below.norm())).divide(4),
                arg(z.add(1)).subtract(arg(below)).divide(2));
    }
}
