package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The results at single arguments, by ball arithmetic: the nearest number to the value, or else the limit. A limit at zero
 * or infinity comes from intervals where they decide it. Any other is judged from three ever nearer points.
 */
final class SpecialValues {
    private static final int MOST_PRECISION = 4096;

    /** The power of two of an argument that lies beyond every feature of a formula. */
    private static final long FAR = 1L << 20;

    private final RealFunction function;
    private final FloatType type;
    private final Term root;
    private final TermPool pool;

    SpecialValues(RealFunction function, FloatType type, Term root, TermPool pool) {
        this.function = function;
        this.type = type;
        this.root = root;
        this.pool = pool;
    }

    static double nearest(Real value, FloatType type) {
        Rational exact = value.exact();
        Ball ball = value.ball();
        return exact != null
                ? type.round(exact)
                : ball.containsZero() ? 0 : type.round(ball.mantissa(), ball.exponent());
    }

    /** Known well enough to be rounded, or else as well as the limit on precision allows. */
    private Optional<Real> valueAt(Rational x) {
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
            return towards(side, 1);
        }
        Optional<Real> value = valueAt(Rational.ofDouble(x));
        double result = value.filter(found -> isDecided(found)
                        || found.ball().accurateBits() > 100
                        || (x == 0 && found.ball().containsZero()))
                .map(found -> nearest(found, type))
                .orElseGet(() -> x == 0 || isSingular(x) ? limit(x, side) : byShapes(x));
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
        return closeShapes(at).stream()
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

    /** The shapes that equal the function at one argument to far more than a double's digits, the simplest first. */
    private List<Shape> closeShapes(Enclosures at) {
        List<Shape> shapes = new ArrayList<>(Rewriting.at(at.x().low(), root, pool, 0x1p-110));
        Collections.reverse(shapes);
        shapes.removeIf(shape -> !shape.applies(at)
                || at.of(shape.term())
                        .flatMap(value -> shape.ofFunction(at, Deviation.none(value)))
                        .filter(drift -> drift.relative() < 0x1p-100)
                        .isEmpty());
        return shapes;
    }

    private double limit(double x, int side) {
        double own = x == 0 ? towards(side, -1) : approach(x, side);
        double other = x == 0 && !Double.isNaN(own) ? own : x == 0 ? towards(-side, -1) : approach(x, -side);
        return Double.isNaN(own) ? other : Double.isNaN(other) || own == other ? own : Double.NaN;
    }

    /** As for the square root, minus zero keeps its sign where the function is odd but for its domain. */
    private int signBeside(int side) {
        Optional<Real> value = valueAt(Rational.of(side).scaleByTwo(-100));
        if (value.isEmpty()
                && root.kind == Term.Kind.CALL
                && root.function().isSqrt()
                && root.operand(0).equals(pool.x)) {
            return side;
        }
        return value.or(() -> valueAt(Rational.of(-side).scaleByTwo(-100)))
                        .filter(found -> found.ball().isNegative())
                        .isPresent()
                ? -1
                : 1;
    }

    /** The limit at infinity for a direction of 1, and at zero for -1. */
    private double towards(int side, int direction) {
        Wide far = Wide.powerOfTwo(direction * FAR).withSign(side);
        Enclosures end = new Enclosures(Reach.of((direction > 0 ? Wide.INFINITY : Wide.TINY).withSign(side)));
        Enclosures beyond = new Enclosures(Reach.of(far));
        Enclosures further =
                new Enclosures(Reach.of(Wide.powerOfTwo(direction * (FAR << 10)).withSign(side)));
        List<Shape> shapes = closeShapes(beyond);
        return Stream.concat(
                        shapes.stream().map(shape -> settled(shape.term(), end)),
                        shapes.stream().map(shape -> {
                            double first = settled(shape.term(), beyond);
                            return first == settled(shape.term(), further) && (first == 0 || Double.isInfinite(first))
                                    ? first
                                    : Double.NaN;
                        }))
                .filter(limit -> !limit.isNaN())
                .findFirst()
                .orElseGet(() -> direction > 0 ? Double.NaN : approach(0, side));
    }

    /** The one number that a term comes to; NaN if there is none. */
    private double settled(Term term, Enclosures at) {
        if (term.isConstant()) {
            return nearest(term.constant(), type);
        }
        Reach value = at.of(term).orElse(Reach.of(-1, 1));
        double low = type.round(value.low().toDouble());
        double high = type.round(value.high().toDouble());
        if (low == high) {
            return low == 0 && value.sign() == 0 ? 0 : low;
        }
        // Outward rounding has moved one end off a limit that is most likely the shorter number.
        boolean shorter = Long.numberOfTrailingZeros(Double.doubleToLongBits(low))
                >= Long.numberOfTrailingZeros(Double.doubleToLongBits(high));
        return !value.isNarrow(50) ? Double.NaN : shorter ? low : high;
    }

    /** Steps that do not die away, as even those of a logarithm do not, lead to infinity. */
    private double approach(double x, int side) {
        List<Real> values = new ArrayList<>();
        for (int k = 1; k <= 3; k++) {
            Rational distance = Rational.of(side).scaleByTwo((x == 0 ? 0 : Math.getExponent(x)) - 80 * k);
            Optional<Real> value = valueAt(Rational.ofDouble(x).add(distance));
            if (value.isEmpty()) {
                return Double.NaN;
            }
            values.add(value.get());
        }
        Reach early = Reach.of(values.get(1).subtract(values.get(0)).ball());
        Reach late = Reach.of(values.get(2).subtract(values.get(1)).ball());
        if (early.sign() * late.sign() > 0 && late.least().over(early.greatest()) > 0.25) {
            return late.sign() * Double.POSITIVE_INFINITY;
        }
        double last = nearest(values.get(2), type);
        boolean vanishes = Reach.of(values.get(2).ball())
                        .greatest()
                        .over(Reach.of(values.get(1).ball()).least())
                < 0x1p-4;
        return vanishes ? Math.copySign(0, last) : last == nearest(values.get(1), type) ? last : Double.NaN;
    }
}
