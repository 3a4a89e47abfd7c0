package dev.mathconst.generator.math.series;

import dev.mathconst.generator.math.elementary.Hyperbolic;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function of one real variable that can be enclosed with all its derivatives. Both parts hold for wide balls, and
 * throw where the function, or a derivative that is asked for, may not exist on the ball.
 *
 * @param name for messages only
 * @param traits what a proof may use where the series fails: at a corner, a step, a branch point or a huge argument
 */
public record Analytic(String name, UnaryOperator<Real> value, UnaryOperator<Series> series, List<Trait> traits) {
    /** A fact about a function. A false one makes proofs false; a missing one only makes some fail. */
    public sealed interface Trait {}

    /** An end of a domain, and the value there, each at a given precision. */
    public record End(IntFunction<Real> place, IntFunction<Real> value) {}

    /**
     * Monotone on each side of 0, and defined there, up to the ends of its domain; null where there is no end, or the
     * function throws at and beyond it.
     */
    public record Monotone(@Nullable End low, @Nullable End high) implements Trait {}

    /** Monotone on each side of 0, with these limits at the two infinities; null for one that is not finite. */
    public record Saturating(
            @Nullable IntFunction<Real> low, @Nullable IntFunction<Real> high) implements Trait {}

    /** Constant between its steps, which lie at multiples of 1/2. */
    public record Stepwise() implements Trait {}

    /** Defined on the whole line, and never larger than this in absolute value. */
    public record Bounded(IntFunction<Real> size) implements Trait {}

    /** {@code f(c x) = c^exponent f(x)} for every positive c. */
    public record Homogeneous(IntFunction<Real> exponent) implements Trait {}

    /** {@code f(-x) = sign f(x)}. */
    public record Symmetric(int sign) implements Trait {}

    /** {@code f(c x) = f(c) + f(x)} for every positive c. */
    public record Logarithmic() implements Trait {}

    /** Equal, on its whole domain, to a formula whose singular points are those of quotients, roots and logarithms. */
    public record Composed(IntFunction<Formula> formula) implements Trait {}

    /** Equal to such a formula near 0, where it is singular. The formula may be undecided away from there. */
    public record AtZero(IntFunction<Formula> formula) implements Trait {}

    public static final Monotone MONOTONE = new Monotone(null, null);

    private static final IntFunction<Real> ZERO = whole(0);
    private static final Monotone FROM_ZERO = new Monotone(new End(ZERO, ZERO), null);

    public static final Analytic EXP =
            new Analytic("exp", Logarithms::exp, Series::exp).with(MONOTONE, new Saturating(ZERO, null));
    public static final Analytic EXPM1 =
            withDerivative("expm1", Logarithms::expm1, Series::exp).with(MONOTONE, new Saturating(whole(-1), null));
    public static final Analytic EXP2 = exponential("exp2", Logarithms::exp2, 2);
    public static final Analytic EXP10 = exponential("exp10", Logarithms::exp10, 10);
    public static final Analytic LOG =
            withDerivative("log", Logarithms::log, Series::reciprocal).with(MONOTONE, new Logarithmic());
    public static final Analytic LOG1P = withDerivative(
                    "log1p", Logarithms::log1p, s -> s.add(1).reciprocal())
            .with(MONOTONE, new Composed(bits -> plusOne(Formula.VARIABLE, bits).apply(LOG)));
    public static final Analytic LOG2 = logarithm("log2", Logarithms::log2, 2);
    public static final Analytic LOG10 = logarithm("log10", Logarithms::log10, 10);
    public static final Analytic SQRT =
            new Analytic("sqrt", Powers::sqrt, Series::sqrt).with(FROM_ZERO, new Homogeneous(fraction(1, 2)));
    public static final Analytic SIN = new Analytic("sin", Trigonometry::sin, Series::sin).with(new Bounded(whole(1)));
    public static final Analytic COS = new Analytic("cos", Trigonometry::cos, Series::cos).with(new Bounded(whole(1)));
    public static final Analytic TAN = new Analytic(
                    "tan", Trigonometry::tan, s -> s.tangent(Trigonometry.tan(s.get(0)), 1))
            .with(new Composed(bits -> Formula.VARIABLE.apply(SIN).divide(Formula.VARIABLE.apply(COS))));
    public static final Analytic ASIN = withDerivative("asin", Trigonometry::asin, Analytic::asinSlope)
            .with(
                    new Monotone(new End(whole(-1), quarterTurns(-1)), new End(whole(1), quarterTurns(1))),
                    new Composed(Analytic::asinByRoot));
    public static final Analytic ACOS = withDerivative(
                    "acos", Trigonometry::acos, s -> asinSlope(s).negate())
            .with(
                    new Monotone(new End(whole(-1), quarterTurns(2)), new End(whole(1), ZERO)),
                    new Composed(bits -> Formula.of(quarterTurns(1).apply(bits)).subtract(asinByRoot(bits))));
    public static final Analytic ATAN = withDerivative(
                    "atan", Trigonometry::atan, s -> s.square().add(1).reciprocal())
            .with(MONOTONE, new Saturating(quarterTurns(-1), quarterTurns(1)));
    public static final Analytic SINH = new Analytic("sinh", Hyperbolic::sinh, Series::sinh).with(MONOTONE);
    public static final Analytic COSH = new Analytic("cosh", Hyperbolic::cosh, Series::cosh).with(MONOTONE);
    public static final Analytic TANH = new Analytic(
                    "tanh", Hyperbolic::tanh, s -> s.tangent(Hyperbolic.tanh(s.get(0)), -1))
            .with(MONOTONE, new Saturating(whole(-1), whole(1)));
    public static final Analytic ASINH = withDerivative(
                    "asinh", Hyperbolic::asinh, s -> s.square().add(1).sqrt().reciprocal())
            .with(MONOTONE);
    public static final Analytic ACOSH = withDerivative(
                    "acosh", Hyperbolic::acosh, s -> s.square().add(-1).sqrt().reciprocal())
            .with(
                    new Monotone(new End(whole(1), ZERO), null),
                    new Composed(bits -> Formula.VARIABLE
                            .add(squareLessOne(bits).apply(SQRT))
                            .apply(LOG)));
    public static final Analytic ATANH = withDerivative(
                    "atanh", Hyperbolic::atanh, s -> s.square().negate().add(1).reciprocal())
            .with(MONOTONE, new Composed(Analytic::atanhByLog));
    public static final Analytic ABS =
            new Analytic("abs", Real::abs, Analytic::abs).with(MONOTONE, new Homogeneous(whole(1)));

    public Analytic(String name, UnaryOperator<Real> value, UnaryOperator<Series> series) {
        this(name, value, series, List.of());
    }

    /** The same function, with these traits. */
    public Analytic with(Trait... known) {
        return new Analytic(name, value, series, List.of(known));
    }

    public <T extends Trait> Optional<T> trait(Class<T> kind) {
        return traits.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** A function whose series follows from a rule for its derivative. */
    public static Analytic withDerivative(String name, UnaryOperator<Real> value, UnaryOperator<Series> derivative) {
        return new Analytic(name, value, s -> s.chain(value.apply(s.get(0)), derivative));
    }

    /** The real n-th root. */
    public static Analytic root(int n) {
        return power("root", x -> Powers.root(x, n), fraction(1, n), n % 2 == 0 ? FROM_ZERO : MONOTONE);
    }

    /** A fixed real power. */
    public static Analytic power(Real exponent) {
        BigInteger whole = exponent.exactInteger();
        if (whole != null && whole.bitLength() < 62) {
            return new Analytic("pow", x -> x.pow(whole.longValue()), s -> s.pow(whole.longValue()))
                    .with(MONOTONE, new Homogeneous(precision -> exponent));
        }
        boolean fromZero = exponent.ball().isPositive() && !exponent.ball().mayBeInteger();
        return power("pow", x -> Powers.pow(x, exponent), precision -> exponent, fromZero ? FROM_ZERO : MONOTONE);
    }

    private static Analytic power(String name, UnaryOperator<Real> value, IntFunction<Real> exponent, Monotone course) {
        return new Analytic(name, value, s -> s.pow(exponent.apply(s.get(0).precision()), value.apply(s.get(0))))
                .with(course, new Homogeneous(exponent));
    }

    /** A monotone function that is constant between its steps. */
    public static Analytic steps(String name, UnaryOperator<Real> value) {
        UnaryOperator<Series> flat = s -> {
            Ball point = s.get(0).ball();
            Real around = Real.of(point.widen(Magnitude.powerOfTwo(-point.precision())));
            return Series.constant(value.apply(s.length() == 1 ? s.get(0) : around), s.length());
        };
        return new Analytic(name, value, flat).with(MONOTONE, new Stepwise());
    }

    private static Analytic exponential(String name, UnaryOperator<Real> value, int base) {
        UnaryOperator<Series> series = s -> {
            Real zero = Real.of(0, s.get(0).precision());
            return s.withConstant(zero).multiply(log(base, s)).exp().multiply(value.apply(s.get(0)));
        };
        return new Analytic(name, value, series).with(MONOTONE, new Saturating(ZERO, null));
    }

    private static Analytic logarithm(String name, UnaryOperator<Real> value, int base) {
        return withDerivative(name, value, s -> s.multiply(log(base, s)).reciprocal())
                .with(MONOTONE, new Logarithmic());
    }

    private static IntFunction<Real> whole(int value) {
        return fraction(value, 1);
    }

    private static IntFunction<Real> fraction(int numerator, int denominator) {
        return bits -> Real.of(Rational.of(numerator, denominator), bits);
    }

    private static IntFunction<Real> quarterTurns(int count) {
        return bits -> Real.pi(bits).multiply(Rational.of(count, 2));
    }

    private static Formula plusOne(Formula x, int bits) {
        return x.add(Formula.of(Real.of(1, bits)));
    }

    private static Formula times(long factor, Formula x, int bits) {
        return x.multiply(Formula.of(Real.of(factor, bits)));
    }

    private static Formula squareLessOne(int bits) {
        return Formula.VARIABLE.multiply(Formula.VARIABLE).subtract(Formula.of(Real.of(1, bits)));
    }

    private static Formula asinByRoot(int bits) {
        Formula cosine = times(-1, squareLessOne(bits), bits).apply(SQRT);
        return times(2, Formula.VARIABLE.divide(plusOne(cosine, bits)).apply(ATAN), bits);
    }

    private static Formula atanhByLog(int bits) {
        Formula ratio = plusOne(Formula.VARIABLE, bits).divide(plusOne(times(-1, Formula.VARIABLE, bits), bits));
        return ratio.apply(SQRT).apply(LOG);
    }

    private static Real log(int base, Series like) {
        return Logarithms.log(Real.of(base, like.get(0).precision()));
    }

    private static Series asinSlope(Series s) {
        return s.square().negate().add(1).sqrt().reciprocal();
    }

    private static Series abs(Series s) {
        if (s.length() == 1) {
            return Series.constant(s.get(0).abs(), 1);
        }
        if (s.get(0).isZero()) {
            throw new MathException("abs has no derivative at 0");
        }
        return s.get(0).signum() < 0 ? s.negate() : s;
    }
}
