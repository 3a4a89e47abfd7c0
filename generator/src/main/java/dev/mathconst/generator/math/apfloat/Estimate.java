package dev.mathconst.generator.math.apfloat;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.InfiniteExpansionException;
import org.apfloat.LossOfPrecisionException;
import org.apfloat.OverflowException;
import org.apfloat.internal.BackingStorageException;

/**
 * One apfloat function at one point, with a radius found by experiment. The midpoint is computed at a fine precision.
 * At a coarser one, the function is computed at both ends of each argument that is no short decimal, or else at the same
 * point again. The radius is twice the differences, so it covers apfloat's own error, the arguments' radii, and a pole
 * or a cut that passes through them.
 */
final class Estimate {
    /** Digits of the coarse precision beyond the working one, and of the fine precision beyond the coarse one. */
    private static final int GUARD_DIGITS = 12;

    private static final int ATTEMPTS = 3;

    /** The ends of a wider argument say too little about what lies between them. */
    private static final int LEAST_ACCURATE_BITS = 32;

    private final String name;
    private final Function<List<Apcomplex>, Apcomplex> function;
    private final List<Complex> arguments;
    private final int precision;
    private final int digits;

    Estimate(String name, Function<List<Apcomplex>, Apcomplex> function, List<Complex> arguments) {
        this.name = name;
        this.function = function;
        this.arguments = arguments;
        this.precision = arguments.stream().mapToInt(Complex::precision).max().orElseThrow();
        this.digits = (int) (precision / Integers.LOG2_TEN) + GUARD_DIGITS;
    }

    Complex value() {
        for (int attempt = 1; ; attempt++) {
            try {
                return compare(digits * attempt);
            } catch (LossOfPrecisionException | InfiniteExpansionException e) {
                if (attempt == ATTEMPTS) {
                    throw new MathException(
                            name + ": no digit of the value was found, even at " + ATTEMPTS + " times the precision");
                }
            } catch (OverflowException | BackingStorageException e) {
                throw new LimitException(name + ": the argument or the value is too large");
            } catch (ArithmeticException e) {
                // Callers exclude the poles, so an argument was rounded onto one.
                throw new UndecidedException(name + ": the argument cannot be told from a singular point");
            } catch (ApfloatInterruptedException e) {
                // apfloat has cleared the flag.
                Thread.currentThread().interrupt();
                Budget.check();
            } catch (ApfloatRuntimeException e) {
                throw new MathException(name + ": the value could not be computed at this argument");
            }
        }
    }

    private Complex compare(int coarse) {
        Complex center = sample(-1, 0, coarse + GUARD_DIGITS);
        Magnitude spread = Magnitude.ZERO;
        boolean moved = false;
        for (int k = 0; k < arguments.size(); k++) {
            if (!isShort(arguments.get(k).re()) || !isShort(arguments.get(k).im())) {
                moved = true;
                spread = spread.add(size(sample(k, -1, coarse).subtract(center))
                        .max(size(sample(k, 1, coarse).subtract(center))));
            }
        }
        if (!moved) {
            spread = size(sample(-1, 0, coarse).subtract(center));
        }
        // A power of two does not depend on the last digits, which vary with what apfloat has cached.
        Magnitude radius =
                Magnitude.powerOfTwo(Math.max(spread.top() + 1, size(center).top() - precision));
        return new Complex(widen(center.re(), radius), widen(center.im(), radius));
    }

    private Real widen(Real part, Magnitude radius) {
        Ball midpoint = part.ball().midpoint().withPrecision(precision).midpoint();
        return Real.of(midpoint.widen(radius.scaleByTwo(1)));
    }

    private static Magnitude size(Complex z) {
        return z.re().ball().upperBound().add(z.im().ball().upperBound());
    }

    /** The function with the argument at {@code index} moved to one of its ends. */
    private Complex sample(int index, int direction, int working) {
        List<Apcomplex> point = new ArrayList<>();
        for (Complex z : arguments) {
            int side = point.size() == index ? direction : 0;
            point.add(new Apcomplex(toApfloat(z.re(), side, working), toApfloat(z.im(), side, working)));
        }
        Apcomplex value = function.apply(point);
        if (value.isZero()) {
            // Callers know the true zeros; this one is a total cancellation.
            throw new UndecidedException(name + ": the value cannot be told from zero");
        }
        return new Complex(toReal(value.real()), toReal(value.imag()));
    }

    /** Whether apfloat gets this number exactly. */
    private boolean isShort(Real x) {
        Rational exact = x.exact();
        return exact != null
                && (exact.signum() == 0
                        || Rational.of(Decimals.round(exact, digits)).equals(exact));
    }

    private Apfloat toApfloat(Real x, int side, int working) {
        if (isShort(x)) {
            BigDecimal decimal = Decimals.round(Objects.requireNonNull(x.exact()), digits);
            return x.isZero() ? Apfloat.ZERO : new Apfloat(decimal, working);
        }
        Ball ball = x.withPrecision(precision).ball();
        if (ball.accurateBits() < LEAST_ACCURATE_BITS && ball.radius().top() > -LEAST_ACCURATE_BITS) {
            throw new UndecidedException(name + ": too few digits of the argument could be found");
        }
        // Rounding to decimal moves the argument too, by less than this.
        Magnitude reach = ball.radius().add(ball.upperBound().scaleByTwo(-precision));
        Ball point = ball.midpoint()
                .withPrecision(precision + 64)
                .add(Ball.of(reach, 64).multiply(side))
                .midpoint();
        return point.isZero()
                ? Apfloat.ZERO
                : new Apfloat(Decimals.round(point, working).high(), working);
    }

    /** The digits, with the last two of those that apfloat vouches for as the radius. */
    private Real toReal(Apfloat x) {
        int bits = precision + 64;
        if (x.signum() == 0) {
            return Real.of(0, bits);
        }
        String text = x.toString();
        int mark = text.indexOf('e');
        BigDecimal lead = new BigDecimal(mark < 0 ? text : text.substring(0, mark));
        long exponent = (mark < 0 ? 0 : Long.parseLong(text.substring(mark + 1))) - lead.scale();
        Ball value = Ball.of(lead.unscaledValue(), bits)
                .multiply(Ball.of(10, bits + 64).pow(exponent));
        long known = (long) (Math.min(x.precision() - 2, 2L * digits) * Integers.LOG2_TEN);
        return Real.of(value.widen(value.upperBound().scaleByTwo(-known)).withPrecision(bits));
    }
}
