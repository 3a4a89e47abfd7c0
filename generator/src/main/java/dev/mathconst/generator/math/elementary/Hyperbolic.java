package dev.mathconst.generator.math.elementary;

import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.function.UnaryOperator;

/** The real hyperbolic functions and their inverses, by formulas that do not cancel near zero. */
public final class Hyperbolic {
    private Hyperbolic() {}

    public static Real sinh(Real x) {
        return odd(x, t -> {
            Real grown = Logarithms.expm1(t);
            return grown.add(grown.divide(grown.add(1))).divide(2);
        });
    }

    public static Real cosh(Real x) {
        return Trigonometry.monotone(x.abs(), t -> {
            Real power = Logarithms.exp(t);
            return power.add(power.reciprocal()).divide(2);
        });
    }

    public static Real tanh(Real x) {
        return odd(x, t -> {
            Real shrunk = Logarithms.expm1(t.multiply(-2));
            return shrunk.negate().divide(shrunk.add(2));
        });
    }

    public static Real asinh(Real x) {
        return odd(
                x,
                t -> Logarithms.log1p(
                        t.add(t.square().divide(Powers.sqrt(t.square().add(1)).add(1)))));
    }

    public static Real acosh(Real x) {
        if (x.subtract(1).ball().isNegative()) {
            throw Powers.notReal("acosh", x, "x >= 1");
        }
        if (x.subtract(1).ball().lower().isNegative()) {
            throw new UndecidedException("acosh: x cannot be told from a value outside x >= 1");
        }
        return Trigonometry.monotone(
                x.subtract(1), t -> Logarithms.log1p(t.add(Powers.sqrtOfNonNegative(t.multiply(t.add(2))))));
    }

    public static Real atanh(Real x) {
        int side = x.abs().compare(1);
        if (side >= 0) {
            throw side == 0
                    ? new DomainException("atanh", "x", x, "-1 < x < 1")
                    : Powers.notReal("atanh", x, "-1 < x < 1");
        }
        return odd(
                x,
                t -> Logarithms.log1p(t.multiply(2).divide(t.negate().add(1))).divide(2));
    }

    /** An odd, rising function from a formula that is accurate for arguments that are not negative. */
    private static Real odd(Real x, UnaryOperator<Real> formula) {
        return Trigonometry.monotone(
                x, t -> t.ball().isNegative() ? formula.apply(t.negate()).negate() : formula.apply(t));
    }
}
