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
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A function of one real variable that can be enclosed with all its derivatives. Both parts hold for wide balls, and
 * throw where the function, or a derivative that is asked for, may not exist on the ball.
 */
public record Analytic(String name, UnaryOperator<Real> value, UnaryOperator<Series> series) {
    public static final Analytic EXP = new Analytic("exp", Logarithms::exp, Series::exp);
    public static final Analytic EXPM1 = withDerivative("expm1", Logarithms::expm1, Series::exp);
    public static final Analytic EXP2 = exponential("exp2", Logarithms::exp2, 2);
    public static final Analytic EXP10 = exponential("exp10", Logarithms::exp10, 10);
    public static final Analytic LOG = withDerivative("log", Logarithms::log, Series::reciprocal);
    public static final Analytic LOG1P =
            withDerivative("log1p", Logarithms::log1p, s -> s.add(1).reciprocal());
    public static final Analytic LOG2 =
            withDerivative("log2", Logarithms::log2, s -> s.multiply(log(2, s)).reciprocal());
    public static final Analytic LOG10 = withDerivative(
            "log10", Logarithms::log10, s -> s.multiply(log(10, s)).reciprocal());
    public static final Analytic SQRT = new Analytic("sqrt", Powers::sqrt, Series::sqrt);
    public static final Analytic SIN = new Analytic("sin", Trigonometry::sin, Series::sin);
    public static final Analytic COS = new Analytic("cos", Trigonometry::cos, Series::cos);
    public static final Analytic TAN =
            new Analytic("tan", Trigonometry::tan, s -> s.tangent(Trigonometry.tan(s.get(0)), 1));
    public static final Analytic ASIN = withDerivative("asin", Trigonometry::asin, Analytic::asinSlope);
    public static final Analytic ACOS =
            withDerivative("acos", Trigonometry::acos, s -> asinSlope(s).negate());
    public static final Analytic ATAN =
            withDerivative("atan", Trigonometry::atan, s -> s.square().add(1).reciprocal());
    public static final Analytic SINH = new Analytic("sinh", Hyperbolic::sinh, Series::sinh);
    public static final Analytic COSH = new Analytic("cosh", Hyperbolic::cosh, Series::cosh);
    public static final Analytic TANH =
            new Analytic("tanh", Hyperbolic::tanh, s -> s.tangent(Hyperbolic.tanh(s.get(0)), -1));
    public static final Analytic ASINH = withDerivative(
            "asinh", Hyperbolic::asinh, s -> s.square().add(1).sqrt().reciprocal());
    public static final Analytic ACOSH = withDerivative(
            "acosh", Hyperbolic::acosh, s -> s.square().add(-1).sqrt().reciprocal());
    public static final Analytic ATANH = withDerivative(
            "atanh", Hyperbolic::atanh, s -> s.square().negate().add(1).reciprocal());
    public static final Analytic ABS = new Analytic("abs", Real::abs, Analytic::abs);

    /** A function whose series follows from a rule for its derivative. */
    public static Analytic withDerivative(String name, UnaryOperator<Real> value, UnaryOperator<Series> derivative) {
        return new Analytic(name, value, s -> s.chain(value.apply(s.get(0)), derivative));
    }

    /** The real n-th root. */
    public static Analytic root(int n) {
        return power("root", x -> Powers.root(x, n), precision -> Real.of(Rational.of(1, n), precision));
    }

    /** A fixed real power. */
    public static Analytic power(Real exponent) {
        BigInteger whole = exponent.exactInteger();
        return whole != null && whole.bitLength() < 62
                ? new Analytic("pow", x -> x.pow(whole.longValue()), s -> s.pow(whole.longValue()))
                : power("pow", x -> Powers.pow(x, exponent), precision -> exponent);
    }

    private static Analytic power(String name, UnaryOperator<Real> value, IntFunction<Real> exponent) {
        return new Analytic(name, value, s -> s.pow(exponent.apply(s.get(0).precision()), value.apply(s.get(0))));
    }

    /** A function that is constant between its steps. */
    public static Analytic steps(String name, UnaryOperator<Real> value) {
        return new Analytic(name, value, s -> {
            Ball point = s.get(0).ball();
            Real around = Real.of(point.widen(Magnitude.powerOfTwo(-point.precision())));
            return Series.constant(value.apply(s.length() == 1 ? s.get(0) : around), s.length());
        });
    }

    private static Analytic exponential(String name, UnaryOperator<Real> value, int base) {
        return new Analytic(name, value, s -> {
            Real zero = Real.of(0, s.get(0).precision());
            return s.withConstant(zero).multiply(log(base, s)).exp().multiply(value.apply(s.get(0)));
        });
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
