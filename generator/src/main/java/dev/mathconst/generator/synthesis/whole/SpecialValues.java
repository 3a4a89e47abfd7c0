package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The results at single arguments, by ball arithmetic: the nearest number to the value, or else the limit. */
final class SpecialValues {
    private static final int MOST_PRECISION = 4096;

    private final RealFunction function;
    private final FloatType type;
    private final Term root;
    private final TermPool pool;
    private final LimitFinder finder;
    private final Map<Vicinity, LimitFinder.Limit> limits = new HashMap<>();

    SpecialValues(RealFunction function, Formula formula, FloatType type, Term root, TermPool pool) {
        this.function = function;
        this.type = type;
        this.root = root;
        this.pool = pool;
        this.finder = new LimitFinder(formula, type, root, pool, this::valueAt);
    }

    static double nearest(Real value, FloatType type) {
        Rational exact = value.exact();
        Ball ball = value.ball();
        return exact != null
                ? type.round(exact)
                : ball.containsZero() ? 0 : type.round(ball.mantissa(), ball.exponent());
    }

    /** Known well enough to be rounded, or else as well as the limit on precision allows. */
    Optional<Real> valueAt(Rational x) {
        Optional<Real> value = Optional.empty();
        for (int bits = 256;
                bits <= MOST_PRECISION && !value.filter(this::isDecided).isPresent();
                bits *= 4) {
            Real point = Real.of(x, bits);
            value = Try.onWideBalls(() -> function.at(point));
        }
        return value;
    }

    private boolean isDecided(Real value) {
        return isDecided(value, type);
    }

    /** Whether the nearest number to a value is known. */
    static boolean isDecided(Real value, FloatType type) {
        Ball ball = value.ball();
        return value.exact() != null
                || ball.upperBound().top() < -1100
                || (ball.accurateBits() > 100
                        && nearest(Real.of(ball.lower()), type) == nearest(Real.of(ball.upper()), type));
    }

    /** Whether only {@link #at} will do: the value is a number of the type, or is a limit. */
    boolean isStrict(double x) {
        return valueAt(Rational.ofDouble(x))
                .map(value -> value.exact() != null
                        && Double.isFinite(nearest(value, type))
                        && Rational.ofDouble(nearest(value, type)).equals(value.exact()))
                .orElse(x == 0);
    }

    /** NaN where there is no value and no limit. Each zero takes the limit from its own side, if that side has one. */
    double at(double x) {
        int side = Math.copySign(1, x) > 0 ? 1 : -1;
        if (Double.isInfinite(x)) {
            return limit(new Vicinity(x, side));
        }
        Optional<Real> value = valueAt(Rational.ofDouble(x));
        double result = value.filter(found -> isDecided(found)
                        || found.ball().accurateBits() > 100
                        || (x == 0 && found.ball().containsZero()))
                .map(found -> nearest(found, type))
                .orElseGet(() -> x == 0 || isSingular(x) ? limitAt(new Vicinity(x + 0.0, side)) : byShapes(x));
        return x == 0 && result == 0 ? Math.copySign(0, signBeside(side)) : result;
    }

    /** Whether the formula has neither a value nor a limit at x. */
    boolean isHole(double x) {
        return isSingular(x) && Double.isNaN(at(x));
    }

    /** Whether the formula has no value at x, rather than one that balls cannot reach. */
    private boolean isSingular(double x) {
        try {
            Real unused = function.at(Real.of(Rational.ofDouble(x), MOST_PRECISION / 4));
            return false;
        } catch (MathException undefined) {
            return true;
        } catch (UndecidedException | LimitException outOfReach) {
            return false;
        }
    }

    /** The value of a shape that leaves out what overflowed, underflowed or cancelled in the formula as it was written. */
    private double byShapes(double x) {
        Enclosures at = new Enclosures(Reach.of(x, x));
        Real point = Real.of(Rational.ofDouble(x), TermPool.PRECISION);
        return Rewriting.close(at.x().low(), at, root, pool).stream()
                .flatMap(shape ->
                        Try.onWideBalls(() -> shape.term()
                                        .formula(TermPool.PRECISION)
                                        .expand(point, 1)
                                        .get(0))
                                .stream())
                .filter(this::isDecided)
                .map(value -> nearest(value, type))
                .findFirst()
                .orElseThrow(() -> new UnmetDemandException(
                        "function",
                        "the value at x = " + Arguments.show(x)
                                + " cannot be computed; narrow the domain with from and to"));
    }

    private double limit(Vicinity vicinity) {
        return limits.computeIfAbsent(vicinity, finder::from).value();
    }

    /** The limits that were used, within these arguments, and are not proven: each by its place. */
    SortedMap<Double, Double> judgedLimits(Bounds arguments) {
        SortedMap<Double, Double> judged = new TreeMap<>();
        limits.forEach((vicinity, limit) -> {
            if (!limit.proven() && arguments.holds(vicinity.center())) {
                judged.merge(vicinity.center(), limit.value(), (a, b) -> Double.isFinite(a) ? a : b);
            }
        });
        return judged;
    }

    private double limitAt(Vicinity vicinity) {
        double own = limit(vicinity);
        double other = vicinity.center() == 0 && !Double.isNaN(own) ? own : limit(vicinity.opposite());
        if (Double.isNaN(own) || Double.isNaN(other)) {
            return Double.isNaN(own) ? other : own;
        }
        // Two zeros of different signs make a positive one.
        return own != other ? Double.NaN : own == 0 ? own + other : own;
    }

    /** As for the square root, minus zero keeps its sign where the function is odd but for its domain. */
    private int signBeside(int side) {
        Vicinity own = new Vicinity(0, side);
        boolean isRoot = root.kind == Term.Kind.CALL
                && root.function().isSqrt()
                && root.operand(0).equals(pool.x);
        return isRoot ? side : signIn(own).or(() -> signIn(own.opposite())).orElse(1);
    }

    /** The sign that the function takes next to zero or infinity, whichever is nearer to x; 1 if it is not known. */
    int signAtEndBeyond(double x) {
        return finder.signIn(Vicinity.of(x)).orElse(1);
    }

    private Optional<Integer> signIn(Vicinity vicinity) {
        return finder.signIn(vicinity)
                .or(() -> valueAt(vicinity.argument(100))
                        .map(value -> value.ball().isNegative() ? -1 : 1));
    }
}
