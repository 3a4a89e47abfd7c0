package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Encloses a formula on one side of a point z where it has no Taylor series, as {@code x log x} or {@code sin(sqrt x) /
 * sqrt x} at 0.
 *
 * <p>With {@code t = |x - z|} and {@code L = -log t}, a germ is a sum of terms {@code c t^a L^b} with fractions a and b.
 * At each t in (0, h], some choice of the c from their balls gives the function's value. Roots and logarithms take the
 * leading term out; what is left is expanded by Taylor's theorem.
 */
final class Germs implements Formula.Algebra<Germs.Germ> {
    private static final int SIZE_BITS = 64;

    /** An exponent that is no fraction is rounded down to this many binary places. */
    private static final int EXPONENT_BITS = 16;

    private static final int HIGHEST_POWER = 64;
    private static final Analytic RECIPROCAL = Analytic.power(Real.of(-1, SIZE_BITS));

    /** {@code t^power L^log}. The order is that of their sizes as t falls to 0, largest first. */
    record Growth(Rational power, Rational log) implements Comparable<Growth> {
        static final Growth ONE = new Growth(Rational.ZERO, Rational.ZERO);

        Growth times(Growth other) {
            return new Growth(power.add(other.power), log.add(other.log));
        }

        Growth pow(Rational exponent) {
            return new Growth(power.multiply(exponent), log.multiply(exponent));
        }

        Growth inverse() {
            return new Growth(power.negate(), log.negate());
        }

        @Override
        public int compareTo(Growth other) {
            int order = power.compareTo(other.power);
            return order != 0 ? order : other.log.compareTo(log);
        }
    }

    /** The coefficients that are not exactly zero. */
    record Germ(NavigableMap<Growth, Real> terms) {
        boolean isBounded() {
            return terms.isEmpty() || terms.firstKey().compareTo(Growth.ONE) >= 0;
        }
    }

    private final Germ variable;
    private final int precision;
    private final int length;

    /** The least value of L. */
    private final Ball depth;

    private final Map<Growth, Real> ranges = new HashMap<>();

    private Germs(Real point, int side, Magnitude reach, int length) {
        if (reach.top() > -1) {
            throw new UndecidedException("a singular point");
        }
        this.precision = point.precision();
        this.length = length;
        this.depth = Exponential.log(Ball.of(reach, SIZE_BITS)).negate().lower();
        this.variable = add(constant(point), term(new Growth(Rational.ONE, Rational.ZERO), Real.of(side, precision)));
    }

    private Germs(Germs outer, Germ variable) {
        this.precision = outer.precision;
        this.length = outer.length;
        this.depth = outer.depth;
        this.variable = variable;
    }

    /** A model on the cell around {@code point}, from the germs on its two sides and the value there, if there is one. */
    static Jets.Enclosure enclose(Formula formula, Cell cell, Real point, int length) {
        List<TaylorModel> models = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            Real reach = Real.of(side < 0 ? cell.low() : cell.high(), point.precision())
                    .subtract(point);
            if (reach.signum() == side) {
                Germs germs = new Germs(point, side, reach.ball().upperBound(), length);
                models.add(germs.model(germs.bounded(formula), side));
            }
        }
        TaylorModel sides =
                models.stream().reduce(TaylorModel::hull).orElseThrow(() -> new UndecidedException("a point"));
        TaylorModel all = Try.of(() -> formula.expand(point, 1).get(0))
                .map(sides::orAtCenter)
                .orElse(sides);
        return new Jets.Enclosure(all, 0, false, Jets.Texture.BROKEN);
    }

    /** The limit from below (-1) or above (1); undecided unless it is shown to be finite. */
    static Real limit(Formula formula, Real point, int side, int length) {
        Germs germs = new Germs(point, side, Magnitude.powerOfTwo(-2L * point.precision()), length);
        return germs.constantOf(germs.bounded(formula));
    }

    private Germ bounded(Formula formula) {
        Germ germ = formula.evaluate(this);
        if (!germ.isBounded()) {
            throw new UndecidedException("a pole");
        }
        return germ;
    }

    /** Each term joins the highest whole power of {@code x - z} that bounds it. */
    private TaylorModel model(Germ germ, int side) {
        List<Real> terms = new ArrayList<>(List.of(Real.of(0, precision)));
        germ.terms.forEach((growth, c) -> {
            int k = growth.power.floor().min(BigInteger.valueOf(HIGHEST_POWER)).intValueExact();
            k -= growth.power.equals(Rational.of(k)) && growth.log.signum() > 0 ? 1 : 0;
            terms.addAll(Collections.nCopies(Math.max(0, k + 1 - terms.size()), Real.of(0, precision)));
            Real share = c.multiply(range(new Growth(growth.power.subtract(Rational.of(k)), growth.log)));
            terms.set(k, terms.get(k).add(k % 2 == 0 ? share : share.multiply(side)));
        });
        return new TaylorModel(terms);
    }

    /** The values of a bounded monomial. With a positive power of L it is greatest at {@code L = log / power}. */
    private Real range(Growth growth) {
        return ranges.computeIfAbsent(growth, key -> {
            if (growth.equals(Growth.ONE)) {
                return Real.of(1, precision);
            }
            Ball top = growth.log.signum() > 0
                    ? Ball.of(growth.log.divide(growth.power), SIZE_BITS)
                    : Ball.of(0, SIZE_BITS);
            Ball at = top.subtract(depth).isNegative() ? depth : top;
            Ball exponent = Exponential.log(at)
                    .multiply(Ball.of(growth.log, SIZE_BITS))
                    .subtract(at.multiply(Ball.of(growth.power, SIZE_BITS)));
            return Real.of(Ball.hull(Ball.of(0, SIZE_BITS), Exponential.exp(exponent)));
        });
    }

    private Real range(Germ bounded) {
        Real sum = Real.of(0, precision);
        for (Map.Entry<Growth, Real> term : bounded.terms.entrySet()) {
            sum = sum.add(term.getValue().multiply(range(term.getKey())));
        }
        return sum;
    }

    private Real constantOf(Germ germ) {
        return germ.terms.getOrDefault(Growth.ONE, Real.of(0, precision));
    }

    private Germ term(Growth growth, Real coefficient) {
        return shortened(new TreeMap<>(Map.of(growth, coefficient)));
    }

    /** Folds the terms beyond the length into the last that is kept. */
    private Germ shortened(NavigableMap<Growth, Real> terms) {
        terms.values().removeIf(Real::isZero);
        if (terms.size() > length) {
            Growth last = List.copyOf(terms.keySet()).get(length - 1);
            NavigableMap<Growth, Real> tail = terms.tailMap(last, true);
            Real folded = range(times(new Germ(tail), last.inverse()));
            tail.clear();
            terms.put(last, folded);
        }
        return new Germ(terms);
    }

    private static Germ times(Germ germ, Growth factor) {
        NavigableMap<Growth, Real> moved = new TreeMap<>();
        germ.terms.forEach((growth, c) -> moved.put(growth.times(factor), c));
        return new Germ(moved);
    }

    /** A germ that is not zero, divided by its leading monomial. */
    private static Germ scaled(Germ germ) {
        return times(germ, germ.terms.firstKey().inverse());
    }

    @Override
    public Germ variable() {
        return variable;
    }

    @Override
    public Germ constant(Real value) {
        return term(Growth.ONE, value);
    }

    @Override
    public Germ add(Germ a, Germ b) {
        NavigableMap<Growth, Real> sum = new TreeMap<>(a.terms);
        b.terms.forEach((growth, c) -> sum.merge(growth, c, Real::add));
        return shortened(sum);
    }

    @Override
    public Germ subtract(Germ a, Germ b) {
        return add(a, multiply(b, constant(Real.of(-1, precision))));
    }

    @Override
    public Germ multiply(Germ a, Germ b) {
        Budget.check();
        NavigableMap<Growth, Real> product = new TreeMap<>();
        a.terms.forEach(
                (left, c) -> b.terms.forEach((right, d) -> product.merge(left.times(right), c.multiply(d), Real::add)));
        return shortened(product);
    }

    @Override
    public Germ divide(Germ a, Germ b) {
        return multiply(a, apply(RECIPROCAL, b));
    }

    @Override
    public int signum(Germ test) {
        return test.terms.isEmpty() ? 0 : range(scaled(test)).signum();
    }

    @Override
    public Germ apply(Analytic function, Germ argument) {
        Growth leading = argument.terms.isEmpty() ? Growth.ONE : argument.terms.firstKey();
        if (!leading.equals(Growth.ONE)) {
            Optional<Analytic.Homogeneous> power = function.trait(Analytic.Homogeneous.class);
            if (power.isPresent()) {
                return multiply(
                        pow(leading, power.get().exponent().apply(precision)), taylor(function, scaled(argument)));
            }
            if (function.trait(Analytic.Logarithmic.class).isPresent() && leading.log.signum() == 0) {
                Real slope = function.series()
                        .apply(Series.variable(Real.of(1, precision), 2))
                        .get(1);
                Germ logarithm = term(new Growth(Rational.ZERO, Rational.ONE), slope.multiply(leading.power.negate()));
                return add(logarithm, taylor(function, scaled(argument)));
            }
        }
        return Try.of(() -> argument.isBounded() ? taylor(function, argument) : saturated(function, argument))
                .or(() -> function.trait(Analytic.Composed.class)
                        .map(identity -> identity.formula().apply(precision).evaluate(new Germs(this, argument))))
                .or(() -> function.trait(Analytic.Bounded.class)
                        .map(bounded -> bounded.size().apply(precision).ball().upperBound())
                        .map(size -> constant(Real.of(Ball.of(0, precision).widen(size)))))
                .orElseThrow(() -> new UndecidedException(function.name()));
    }

    private Germ pow(Growth growth, Real exponent) {
        Rational exact = exponent.exact();
        if (exact != null) {
            return term(growth.pow(exact), Real.of(1, precision));
        }
        if (growth.log.signum() != 0) {
            throw new UndecidedException("a power");
        }
        Ball least = exponent.multiply(growth.power).ball().lower().scaleByTwo(EXPONENT_BITS);
        return term(
                new Growth(Rational.of(least.floorOfMidpoint()).scaleByTwo(-EXPONENT_BITS), Rational.ZERO),
                Real.of(Ball.hull(Ball.of(0, SIZE_BITS), Ball.of(1, SIZE_BITS))));
    }

    /** Taylor's theorem around the constant term, with Lagrange's remainder. */
    private Germ taylor(Analytic function, Germ argument) {
        Real center = constantOf(argument);
        Germ rest = new Germ(argument.terms.tailMap(Growth.ONE, false));
        if (rest.terms.isEmpty()) {
            return constant(function.value().apply(center));
        }
        Series wide = function.series().apply(Series.variable(range(argument), length));
        Series point = function.series().apply(Series.variable(center.withPrecision(precision), length));
        int last = Math.min(wide.length(), point.length()) - 1;
        Germ sum = constant(wide.get(last));
        for (int k = last - 1; k >= 0; k--) {
            sum = add(multiply(sum, rest), constant(point.get(k)));
        }
        return sum;
    }

    /** The values between the limit at infinity and that at the argument's least size. */
    private Germ saturated(Analytic function, Germ argument) {
        Ball factor = range(scaled(argument)).ball();
        int sign = factor.signum();
        IntFunction<Real> limit = function.trait(Analytic.Saturating.class)
                .map(limits -> sign < 0 ? limits.low() : limits.high())
                .orElseThrow(() -> new UndecidedException(function.name()));
        Ball least = Ball.of(factor.lowerBound(), precision)
                .divide(Ball.of(
                        range(argument.terms.firstKey().inverse()).ball().upperBound(), precision))
                .lower();
        Ball value = function.value().apply(Real.of(least.multiply(sign))).ball();
        return constant(Real.of(Ball.hull(value, limit.apply(precision).ball())));
    }
}
