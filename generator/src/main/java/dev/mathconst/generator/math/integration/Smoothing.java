package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.RootFinder;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Finds the smooth formula that a formula equals inside a stretch, by settling each condition, corner and step, and
 * encloses its derivatives there. A series at the middle narrows the first few, which undoes most of the overestimate of
 * terms that cancel.
 */
final class Smoothing implements Formula.Algebra<Smoothing.Smooth> {
    /** The length of the series at the middle. */
    static final int SHORT = 8;

    /** What was found on a stretch. */
    sealed interface Inspection {}

    /** A formula without branches, its series at the middle, and two forms of its series over the whole stretch. */
    record Smooth(Formula formula, Series middle, Series wide, SteepSeries steep) implements Inspection {
        Smooth(Formula formula, Series middle, Series wide) {
            this(formula, middle, wide, SteepSeries.plain(wide));
        }
    }

    /** The test of a branch changes sign at this point; or it may, if the point is an end. */
    record Crossing(Real place) implements Inspection {}

    /** Nothing is known: a shorter stretch may help. */
    enum Rough implements Inspection {
        BRANCH,
        DERIVATIVE
    }

    private final Subrange stretch;
    private final int bits;
    private final Smooth variable;
    private final Magnitude reach;
    private Inspection obstacle = Rough.DERIVATIVE;

    private Smoothing(Subrange stretch, int length, int bits) {
        this.stretch = stretch;
        this.bits = bits;
        Ball whole = stretch.ball().withPrecision(bits);
        this.reach = whole.radius();
        this.variable = new Smooth(
                Formula.VARIABLE,
                Series.variable(Real.of(whole.midpoint()), SHORT),
                Series.variable(Real.of(whole), length));
    }

    /** Looks at a stretch, with {@code length} terms of the wide series: more than {@link #SHORT}. */
    static Inspection examine(Formula formula, Subrange stretch, int length, int bits) {
        Smoothing smoothing = new Smoothing(stretch, length, bits);
        try {
            return Try.<Inspection>of(() -> smoothing.narrowed(formula.evaluate(smoothing)))
                    .orElseGet(() -> smoothing.obstacle);
        } catch (LimitException overestimate) {
            return Rough.DERIVATIVE;
        }
    }

    /** Whether the formula is certainly analytic at a point. */
    static boolean isRegular(Formula formula, Real point) {
        return examine(formula, new Subrange(point, point), SHORT + 1, point.precision()) instanceof Smooth;
    }

    @Override
    public Smooth variable() {
        return variable;
    }

    @Override
    public Smooth constant(Real value) {
        Real rough = value.withPrecision(bits);
        return new Smooth(
                Formula.of(value), Series.constant(rough, SHORT), Series.constant(rough, variable.wide.length()));
    }

    @Override
    public Smooth add(Smooth a, Smooth b) {
        Series wide = a.wide.add(b.wide);
        return new Smooth(a.formula.add(b.formula), a.middle.add(b.middle), wide, steepSum(a, b, 1, wide));
    }

    @Override
    public Smooth subtract(Smooth a, Smooth b) {
        Series wide = a.wide.subtract(b.wide);
        return new Smooth(a.formula.subtract(b.formula), a.middle.subtract(b.middle), wide, steepSum(a, b, -1, wide));
    }

    private static SteepSeries steepSum(Smooth a, Smooth b, int sign, Series wide) {
        return a.middle.get(0).ball().midpointTop() >= b.middle.get(0).ball().midpointTop()
                ? a.steep.addLesser(1, b.steep, sign, wide)
                : b.steep.addLesser(sign, a.steep, 1, wide);
    }

    @Override
    public Smooth multiply(Smooth a, Smooth b) {
        Series wide = a.equals(b) ? a.wide.square() : a.wide.multiply(b.wide);
        return new Smooth(
                a.formula.multiply(b.formula), a.middle.multiply(b.middle), wide, a.steep.multiply(b.steep, wide));
    }

    @Override
    public Smooth divide(Smooth a, Smooth b) {
        Series dividend = narrowed(a).wide;
        Series wide = better(
                () -> dividend.divide(nonzero(narrowed(b).wide)),
                Optional.of(b.steep).filter(SteepSeries::isSteep),
                divisor -> dividend.multiply(divisor.reciprocal()));
        return new Smooth(a.formula.divide(b.formula), a.middle.divide(nonzero(b.middle)), wide);
    }

    private static Series nonzero(Series divisor) {
        if (divisor.get(0).ball().containsZero()) {
            throw new UndecidedException("a divisor may be zero");
        }
        return divisor;
    }

    /** The narrower coefficients of two ways to one series. Either way may fail. */
    private static Series better(
            Supplier<Series> plain, Optional<SteepSeries> steep, Function<SteepSeries, Series> other) {
        Optional<Series> found = steep.flatMap(form -> Try.of(() -> other.apply(form)));
        if (found.isEmpty()) {
            return plain.get();
        }
        Series a = found.get();
        Series b = Try.of(plain).orElse(a);
        return Series.of(
                Math.min(a.length(), b.length()),
                k -> a.get(k).ball().radius().compareTo(b.get(k).ball().radius()) < 0 ? a.get(k) : b.get(k));
    }

    @Override
    public Smooth extreme(Smooth a, Smooth b, int direction) {
        return signum(subtract(a, b)) == direction ? a : b;
    }

    @Override
    public Smooth apply(Analytic function, Smooth argument) {
        if (function.equals(Analytic.ABS)) {
            return multiply(argument, constant(Real.of(signum(argument), bits)));
        }
        if (function.trait(Analytic.Stepwise.class).isPresent()) {
            return constant(level(function, narrowed(argument)).withPrecision(bits));
        }
        if (function.equals(Analytic.LOG1P)
                && argument.steep.isSteep()
                && argument.middle.get(0).toDouble() > 1) {
            return apply(Analytic.LOG, add(argument, constant(Real.of(1, bits))));
        }
        Series inner = narrowed(argument).wide;
        Supplier<Series> plain = () -> function.series().apply(inner);
        Series wide = function.equals(Analytic.LOG)
                ? better(plain, Optional.of(argument.steep).filter(SteepSeries::isSteep), SteepSeries::log)
                : better(
                        plain,
                        argument.steep.power(function, inner).filter(form -> divides(function)),
                        SteepSeries::series);
        Series middle = function.series().apply(argument.middle);
        if (wide.length() < argument.wide.length() || middle.length() < SHORT) {
            throw new UndecidedException("too few derivatives of " + function.name());
        }
        return new Smooth(argument.formula.apply(function), middle, wide, argument.steep.apply(function, inner, wide));
    }

    /** Whether the series of a power takes a division. */
    private boolean divides(Analytic power) {
        BigInteger whole = power.trait(Analytic.Homogeneous.class)
                .orElseThrow()
                .exponent()
                .apply(bits)
                .exactInteger();
        return whole == null || whole.signum() < 0;
    }

    /** The one value that a step function has inside the stretch. */
    private Real level(Analytic steps, Smooth argument) {
        Real range = argument.wide.get(0);
        Optional<Real> plain = Try.of(() -> steps.value().apply(range));
        if (plain.isPresent()) {
            return plain.get();
        }
        obstacle = Rough.BRANCH;
        if (range.ball().radius().top() > 2) {
            throw new UndecidedException("the argument passes many steps");
        }
        Real quarter = Real.of(Rational.of(1, 4), bits);
        BigInteger last = range.ball().upper().scaleByTwo(1).floorOfMidpoint();
        BigInteger first = range.ball().lower().scaleByTwo(1).floorOfMidpoint();
        Real level = steps.value().apply(Real.of(first, bits).divide(2).subtract(quarter));
        for (BigInteger k = first; k.compareTo(last) <= 0; k = k.add(BigInteger.ONE)) {
            Real place = Real.of(k, bits).divide(2);
            Real above = steps.value().apply(place.add(quarter));
            if (above.compare(level) != 0) {
                int side = signum(subtract(argument, constant(place)));
                if (side <= 0) {
                    level = side == 0 ? steps.value().apply(place) : level;
                    break;
                }
                level = above;
            }
        }
        obstacle = Rough.DERIVATIVE;
        return level;
    }

    /** The sign inside the stretch. A monotone test may be zero at an end. */
    @Override
    public int signum(Smooth test) {
        Series wide = narrowed(test).wide;
        if (!wide.get(0).ball().containsZero()
                || (wide.get(0).isZero()
                        && wide.get(1).isZero()
                        && !stretch.width().isZero())) {
            return wide.get(0).signum();
        }
        Inspection before = obstacle;
        obstacle = Rough.BRANCH;
        if (wide.get(1).ball().containsZero() || stretch.width().ball().containsZero()) {
            throw new UndecidedException("the sign of a test could not be decided");
        }
        RealFunction function = RealFunction.of(test.formula);
        int signs = 0;
        for (Real end : List.of(stretch.from(), stretch.to())) {
            obstacle = new Crossing(end);
            signs += function.at(end).signum();
        }
        obstacle = Rough.BRANCH;
        if (signs == 0) {
            obstacle = new Crossing(RootFinder.onlyRoot(
                    function, stretch.from(), stretch.to(), stretch.from().precision()));
            throw new UndecidedException("a test changes sign");
        }
        obstacle = before;
        return Integer.signum(signs);
    }

    /** By the mean value theorem, from the highest term of the short series down. */
    private Smooth narrowed(Smooth smooth) {
        List<Real> terms = new ArrayList<>(smooth.wide.coefficients());
        for (int k = SHORT - 1; k >= 0; k--) {
            Magnitude drift = terms.get(k + 1).ball().multiply(k + 1L).upperBound();
            Ball other = smooth.middle.get(k).ball().widen(drift.multiply(reach));
            Ball known = terms.get(k).ball();
            if (other.radius().compareTo(known.radius()) < 0 && (known.containsZero() || !other.containsZero())) {
                terms.set(k, Real.of(other));
            }
        }
        return new Smooth(smooth.formula, smooth.middle, Series.of(terms.size(), terms::get), smooth.steep);
    }
}
