package dev.mathconst.generator.math.series;

import dev.mathconst.generator.math.elementary.Hyperbolic;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.WideProducts;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The first terms of a power series. A result is as long as the shorter operand.
 *
 * <p>Expanded around a wide ball, coefficient k holds {@code f^(k)(t) / k!} for every t in the ball, which is what
 * Lagrange's remainder needs. The recurrences are those of Knuth, TAOCP 4.7.
 */
public final class Series {
    /** Terms from this one on may be summed in doubles. */
    private static final int SHORT = 16;

    private final Real[] terms;

    private Series(Real[] terms) {
        this.terms = terms;
    }

    public static Series of(int length, IntFunction<Real> coefficient) {
        Real[] terms = new Real[length];
        Arrays.setAll(terms, coefficient);
        return new Series(terms);
    }

    public static Series constant(Real value, int length) {
        Real zero = Real.of(0, value.precision());
        return of(length, k -> k == 0 ? value : zero);
    }

    /** The variable itself, expanded around {@code point}. */
    public static Series variable(Real point, int length) {
        return of(length, k -> k == 0 ? point : Real.of(k == 1 ? 1 : 0, point.precision()));
    }

    public int length() {
        return terms.length;
    }

    public Real get(int k) {
        return terms[k];
    }

    public List<Real> coefficients() {
        return List.of(terms);
    }

    /** How many leading coefficients are exactly zero. */
    public int leadingZeros() {
        int count = 0;
        while (count < terms.length && terms[count].isZero()) {
            count++;
        }
        return count;
    }

    /** Drops the first {@code count} coefficients: a division by that power of the variable. */
    public Series shiftDown(int count) {
        return new Series(Arrays.copyOfRange(terms, count, terms.length));
    }

    /** Puts {@code count} zeros in front: a product with that power of the variable. */
    Series shiftUp(int count) {
        return count == 0
                ? this
                : of(length() + count, k -> k < count ? Real.of(0, terms[0].precision()) : terms[k - count]);
    }

    public Series truncate(int length) {
        return length >= terms.length ? this : new Series(Arrays.copyOf(terms, length));
    }

    public Series withConstant(Real value) {
        return of(length(), k -> k == 0 ? value : terms[k]);
    }

    public Series negate() {
        return of(length(), k -> terms[k].negate());
    }

    public Series add(Series other) {
        return of(Math.min(length(), other.length()), k -> terms[k].add(other.terms[k]));
    }

    public Series add(long other) {
        return withConstant(terms[0].add(other));
    }

    public Series subtract(Series other) {
        return add(other.negate());
    }

    public Series multiply(Real factor) {
        return of(length(), k -> terms[k].multiply(factor));
    }

    public Series multiply(Series other) {
        return of(Math.min(length(), other.length()), k -> convolve(terms, other.terms, 0, k));
    }

    public Series square() {
        return multiply(this).withConstant(terms[0].square());
    }

    /** The sum of {@code a[j] b[k - j]} for j from {@code first} to k. */
    private static Real convolve(Real[] a, Real[] b, int first, int k) {
        Budget.check();
        Ball wide = k < SHORT ? null : WideProducts.convolve(a, b, first, k);
        if (wide != null) {
            return Real.of(wide);
        }
        Real sum = Real.of(0, a[0].precision());
        for (int j = first; j <= k; j++) {
            if (!a[j].isZero() && !b[k - j].isZero()) {
                sum = sum.add(a[j].multiply(b[k - j]));
            }
        }
        return sum;
    }

    /**
     * Leading zeros that both have cancel, which removes a removable singularity and shortens the result.
     *
     * @throws TooShortException if the divisor is zero as far as it is known
     */
    public Series divide(Series other) {
        int zeros = other.leadingZeros();
        if (leadingZeros() < Math.min(zeros, length())) {
            throw new MathException("division by zero");
        }
        if (zeros >= Math.min(length(), other.length())) {
            throw new TooShortException();
        }
        Real[] dividend = shiftDown(zeros).terms;
        Real[] divisor = other.shiftDown(zeros).terms;
        Real[] quotient = new Real[Math.min(dividend.length, divisor.length)];
        for (int k = 0; k < quotient.length; k++) {
            quotient[k] =
                    dividend[k].subtract(convolve(divisor, quotient, 1, k)).divide(divisor[0]);
        }
        return new Series(quotient);
    }

    /** A quotient of two series that are zero as far as they are known. Longer ones may have an answer. */
    public static final class TooShortException extends MathException {
        private static final long serialVersionUID = 1;

        TooShortException() {
            super("division by zero");
        }
    }

    public Series reciprocal() {
        return constant(Real.of(1, terms[0].precision()), length()).divide(this);
    }

    public Series pow(long power) {
        Series result = constant(Real.of(1, terms[0].precision()), length());
        long count = Math.abs(power);
        for (long bit = Long.highestOneBit(count); bit != 0; bit >>>= 1) {
            result = (count & bit) == 0 ? result.square() : result.square().multiply(this);
        }
        return power < 0 ? result.reciprocal() : result;
    }

    /** A real power, given its value at the constant term. It has no derivatives where that term is zero. */
    public Series pow(Real power, Real value) {
        if (length() > 1 && terms[0].isZero()) {
            throw new MathException("a root or fractional power has no derivative at 0");
        }
        Real[] scaled = timesIndex();
        Real[] result = new Real[length()];
        result[0] = value;
        for (int k = 1; k < result.length; k++) {
            Real rise = convolve(scaled, result, 1, k).multiply(power.add(1)).divide(k);
            result[k] = rise.subtract(convolve(terms, result, 1, k)).divide(terms[0]);
        }
        return new Series(result);
    }

    public Series sqrt() {
        return pow(Real.of(Rational.HALF, terms[0].precision()), Powers.sqrt(terms[0]));
    }

    public Series exp() {
        return oscillate(Logarithms.exp(terms[0]), null, 1);
    }

    public Series sin() {
        return oscillate(Trigonometry.sin(terms[0]), Trigonometry.cos(terms[0]), -1);
    }

    public Series cos() {
        return oscillate(Trigonometry.cos(terms[0]), Trigonometry.sin(terms[0]).negate(), -1);
    }

    public Series sinh() {
        return oscillate(Hyperbolic.sinh(terms[0]), Hyperbolic.cosh(terms[0]), 1);
    }

    public Series cosh() {
        return oscillate(Hyperbolic.cosh(terms[0]), Hyperbolic.sinh(terms[0]), 1);
    }

    /** f of this series, where {@code f'' = sign f}, from f and f' at the constant term; a null slope means f' = f. */
    private Series oscillate(Real value, @Nullable Real slope, int sign) {
        Real[] scaled = timesIndex();
        Real[] f = new Real[length()];
        Real[] derivative = slope == null ? f : new Real[length()];
        f[0] = value;
        derivative[0] = slope == null ? value : slope;
        for (int k = 1; k < f.length; k++) {
            f[k] = convolve(scaled, derivative, 1, k).divide(k);
            if (slope != null) {
                derivative[k] = convolve(scaled, f, 1, k).divide((long) sign * k);
            }
        }
        return new Series(f);
    }

    /** f of this series, where {@code f' = 1 + sign f^2}: the tangent for 1, the hyperbolic tangent for -1. */
    public Series tangent(Real value, int sign) {
        Real[] scaled = timesIndex();
        Real[] f = new Real[length()];
        Real[] derivative = new Real[length()];
        f[0] = value;
        derivative[0] = value.square().multiply(sign).add(1);
        for (int k = 1; k < f.length; k++) {
            f[k] = convolve(scaled, derivative, 1, k).divide(k);
            derivative[k] = convolve(f, f, 0, k).multiply(sign);
        }
        return new Series(f);
    }

    /** f of this series by the chain rule, from f at the constant term and a rule for f'. */
    public Series chain(Real value, UnaryOperator<Series> derivative) {
        if (length() == 1) {
            return constant(value, 1);
        }
        Real[] scaled = timesIndex();
        Real[] outer = derivative.apply(truncate(length() - 1)).terms;
        return of(
                outer.length + 1,
                k -> k == 0 ? value : convolve(scaled, outer, 1, k).divide(k));
    }

    /** f of this series, from the series of f around this one's constant term. */
    public Series substituteInto(Series outer) {
        Series offset = withConstant(Real.of(0, terms[0].precision())).truncate(outer.length());
        if (offset.length() > 1 && Arrays.stream(offset.terms).skip(2).allMatch(Real::isZero)) {
            Real[] scaled = new Real[offset.length()];
            Real power = Real.of(1, terms[0].precision());
            for (int k = 0; k < scaled.length; k++) {
                scaled[k] = outer.get(k).multiply(power);
                power = power.multiply(terms[1]);
            }
            return new Series(scaled);
        }
        // Horner's rule. The sum from term k on will be multiplied by k more offsets, so it needs k fewer terms.
        Series result = constant(outer.get(offset.length() - 1), 1);
        for (int k = offset.length() - 2; k >= 0; k--) {
            Real[] inner = result.terms;
            Real first = outer.get(k);
            result = of(inner.length + 1, j -> j == 0 ? first : convolve(offset.terms, inner, 1, j));
        }
        return result;
    }

    private Real[] timesIndex() {
        return of(length(), k -> terms[k].multiply(k)).terms;
    }
}
