package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.search.Extents;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.TaylorRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Encloses a formula on a cell, by carrying two series through it: one at a point, and one over the whole cell, whose
 * last coefficient is Lagrange's remainder.
 *
 * <p>Where g has a zero of order k at the point z, coefficient j of {@code g / (x - z)^k} is a mean of coefficient j + k
 * of g between z and x. So dropping k terms from both series divides the zero out, and 0/0 needs nothing more.
 *
 * <p>A part with no derivatives on the cell, such as abs or sqrt around 0, is enclosed by its range alone, and so is one
 * too steep for its series to say more. It then counts as a constant from that range: another one for each x.
 */
final class Jets implements Formula.Algebra<Jets.Jet> {
    /** The order of the highest zero that is divided out. */
    private static final int LONGEST = 256;

    /** A ball with fewer correct bits than this may have lost its small end. */
    private static final int WIDE_BITS = 4;

    /**
     * A function g, divided by {@code (x - z)^poles}: the series of g at z, and over the cell.
     *
     * @param extent the values on the cell, where a ball holds them badly
     */
    record Jet(
            Series point, Series wide, int poles, @Nullable Interval extent) {
        Jet(Series point, Series wide, int poles) {
            this(point, wide, poles, null);
        }

        Jet within(Interval values) {
            return new Jet(point, wide, poles, values);
        }

        Interval values() {
            Interval plain = Extents.of(wide.get(0).ball());
            return extent == null ? plain : new Interval(extent.clamp(plain.from()), extent.clamp(plain.to()));
        }

        boolean isWide() {
            return poles == 0 && wide.get(0).ball().accurateBits() < WIDE_BITS;
        }

        int length() {
            return point.length();
        }
    }

    /** How regular a function was found to be on a cell, from best to worst. */
    enum Texture {
        SMOOTH,
        /** Some part had no series. */
        CONTINUOUS,
        /** A step or the border of a condition may lie in the cell. */
        BROKEN
    }

    /**
     * What was found: {@code model / t^poles} encloses the function wherever that is defined.
     *
     * @param doubtful whether an argument came so near the edge of its domain that it might cross it
     */
    record Enclosure(TaylorModel model, int poles, boolean doubtful, Texture texture) {
        /** The values on the cell, if a single term was asked for. */
        Real range() {
            if (poles > 0 || model.length() > 1) {
                throw new UndecidedException("a division");
            }
            return model.terms().get(0);
        }
    }

    private final Jet variable;
    private final Series distance;
    private final Magnitude reach;
    private final boolean keepsSeries;
    private boolean doubtful;
    private boolean starved;
    private Texture texture = Texture.SMOOTH;

    private Jets(Cell cell, Real point, int length, boolean keepsSeries) {
        int precision = point.precision();
        Ball range = cell.ball(precision);
        Interval ends = Extents.of(Ball.of(cell.low(), precision), Ball.of(cell.high(), precision), point.ball());
        Rational exact = point.exact();
        if (exact == null || exact.compareTo(cell.low()) < 0 || exact.compareTo(cell.high()) > 0) {
            range = Ball.hull(range, point.ball());
        }
        Ball offset = range.subtract(point.ball());
        Jet x = new Jet(Series.variable(point, length), Series.variable(Real.of(range), length), 0);
        this.variable = x.isWide() ? x.within(ends) : x;
        this.distance = Series.variable(Real.of(offset), length);
        this.reach = offset.upperBound();
        this.keepsSeries = keepsSeries;
    }

    /**
     * Expands around {@code point}, at its precision, to at most {@code length} terms unless a zero of high order needs
     * more.
     *
     * @throws UndecidedException with the name of the operation that could not be enclosed
     */
    static Enclosure enclose(Formula formula, Cell cell, Real point, int length) {
        return enclose(formula, cell, point, length, true);
    }

    /** The same around a point where nothing is to be divided out, so that a steep part may give up its series. */
    static Enclosure encloseRegular(Formula formula, Cell cell, Real point, int length) {
        return enclose(formula, cell, point, length, false);
    }

    private static Enclosure enclose(Formula formula, Cell cell, Real point, int length, boolean keepsSeries) {
        Jets jets = new Jets(cell, point, length, keepsSeries);
        try {
            Jet jet = formula.evaluate(jets);
            List<Real> terms = new ArrayList<>(jet.point.coefficients());
            terms.set(jet.length() - 1, jet.wide.get(jet.length() - 1));
            return new Enclosure(new TaylorModel(terms), jet.poles, jets.doubtful, jets.texture);
        } catch (UndecidedException e) {
            if (jets.starved && length < LONGEST) {
                return enclose(formula, cell, point, 2 * length, keepsSeries);
            }
            throw e;
        }
    }

    /** The sign that the formula has on the whole cell; undecided if there may be several. */
    static int signOn(Formula formula, Cell cell, Real point, int length) {
        Jets jets = new Jets(cell, point, length, false);
        return jets.signum(formula.evaluate(jets));
    }

    @Override
    public Jet variable() {
        return variable;
    }

    @Override
    public Jet constant(Real value) {
        Series series = Series.constant(value, variable.length());
        return new Jet(series, series, 0);
    }

    @Override
    public Jet add(Jet a, Jet b) {
        int poles = Math.max(a.poles, b.poles);
        Jet left = withPoles(a, poles);
        Jet right = withPoles(b, poles);
        Jet sum = cancel(new Jet(left.point.add(right.point), left.wide.add(right.wide), poles));
        return needsExtent(a, b, sum) ? sum.within(Extents.add(a.values(), b.values())) : sum;
    }

    @Override
    public Jet subtract(Jet a, Jet b) {
        Interval extent = b.extent == null
                ? null
                : new Interval(b.extent.to().negate(), b.extent.from().negate());
        return add(a, new Jet(b.point.negate(), b.wide.negate(), b.poles, extent));
    }

    private static boolean needsExtent(Jet a, Jet b, Jet result) {
        return a.poles == 0 && b.poles == 0 && result.isWide();
    }

    @Override
    public Jet multiply(Jet a, Jet b) {
        // The same object twice is a square, which unlike a product of two balls is not negative.
        Series wide = a.wide.equals(b.wide) ? a.wide.square() : a.wide.multiply(b.wide);
        Jet product = cancel(new Jet(a.point.multiply(b.point), wide, a.poles + b.poles));
        return needsExtent(a, b, product) ? product.within(Extents.multiply(a.values(), b.values())) : product;
    }

    @Override
    public Jet divide(Jet a, Jet b) {
        if (a.poles > 0 || b.poles > 0 || Extents.sign(b.values()) == 0) {
            return quotient(a, b);
        }
        if (b.wide.get(0).ball().containsZero() && tighten(b).wide.get(0).ball().containsZero()) {
            return multiply(a, rough(Extents.divide(Extents.of(Ball.of(1, 64)), b.values()), Texture.CONTINUOUS));
        }
        Jet quotient = quotient(a, b);
        return narrowed(quotient, () -> Extents.divide(a.values(), b.values()));
    }

    private Jet quotient(Jet a, Jet b) {
        int zeros = b.point.leadingZeros();
        if (zeros >= b.length()) {
            starved |= b.length() > 1 && b.wide.leadingZeros() < b.length();
            throw new UndecidedException("a division");
        }
        Jet divisor = tighten(new Jet(b.point.shiftDown(zeros), b.wide.shiftDown(zeros), 0));
        if (divisor.wide.get(0).ball().containsZero()
                || divisor.point.get(0).ball().containsZero()) {
            throw new UndecidedException("a division");
        }
        Jet raised = withPoles(a, Math.max(a.poles, b.poles - zeros));
        Jet dividend = tighten(cancel(new Jet(raised.point, raised.wide, raised.poles + zeros - b.poles)));
        return new Jet(dividend.point.divide(divisor.point), dividend.wide.divide(divisor.wide), dividend.poles);
    }

    /** The same function, written over a higher power of the distance. */
    private Jet withPoles(Jet jet, int poles) {
        if (poles == jet.poles) {
            return jet;
        }
        int gap = poles - jet.poles;
        Series atPoint = distance.withConstant(Real.of(0, distance.get(0).precision()));
        return new Jet(jet.point.multiply(atPoint.pow(gap)), jet.wide.multiply(distance.pow(gap)), poles);
    }

    private Jet cancel(Jet jet) {
        int zeros = Math.min(jet.poles, jet.point.leadingZeros());
        if (zeros >= jet.length()) {
            starved |= jet.length() > 1;
            throw new UndecidedException("a division");
        }
        return zeros == 0 ? jet : new Jet(jet.point.shiftDown(zeros), jet.wide.shiftDown(zeros), jet.poles - zeros);
    }

    @Override
    public int signum(Jet test) {
        Interval values = tighten(test).values();
        int sign = Extents.sign(values);
        if (test.poles > 0 || (sign == 0 && !values.width().isZero())) {
            throw new UndecidedException("a condition");
        }
        return sign;
    }

    /** On a border, the values of every branch that may be taken. */
    @Override
    public Jet select(Jet test, IntFunction<Jet> branchForSign) {
        Optional<Integer> sign = Try.of(() -> signum(test));
        if (sign.isPresent()) {
            return branchForSign.apply(sign.get());
        }
        Interval signs = tighten(test).values();
        List<Ball> ends = new ArrayList<>();
        for (int k = Points.sign(signs.from()); k <= Points.sign(signs.to()) && test.poles == 0; k++) {
            Interval values = regular(branchForSign.apply(k)).values();
            ends.addAll(List.of(values.from(), values.to()));
        }
        if (ends.isEmpty()) {
            throw new UndecidedException("a division");
        }
        return rough(Extents.of(ends.toArray(Ball[]::new)), Texture.BROKEN);
    }

    private Jet regular(Jet jet) {
        if (jet.poles > 0) {
            throw new UndecidedException("a division");
        }
        return tighten(jet);
    }

    @Override
    public Jet apply(Analytic function, Jet argument) {
        Jet inner = regular(argument);
        Optional<Jet> smooth = inner.length() == 1
                ? Optional.empty()
                : Try.onWideBalls(() -> {
                    Series wide = function.series().apply(inner.wide);
                    Series point = function.series().apply(inner.point);
                    int length = Math.min(wide.length(), point.length());
                    return new Jet(point.truncate(length), wide.truncate(length), 0);
                });
        if (smooth.isPresent()) {
            return function.trait(Analytic.Monotone.class).isEmpty()
                    ? narrowed(smooth.get(), smooth.get()::values)
                    : narrowed(smooth.get(), () -> image(function, inner));
        }
        return rough(
                Try.onWideBalls(() -> image(function, inner))
                        .orElseThrow(() -> new UndecidedException(function.name())),
                function.trait(Analytic.Stepwise.class).isPresent() ? Texture.BROKEN : Texture.CONTINUOUS);
    }

    /** The jet with its extent where that says more than a ball; or that alone, where the remainder is wider still. */
    private Jet narrowed(Jet jet, Supplier<Interval> extent) {
        Magnitude remainder = jet.wide.get(jet.length() - 1).ball().upperBound();
        for (int k = 1; k < jet.length(); k++) {
            remainder = remainder.multiply(reach);
        }
        boolean steep = !keepsSeries
                && jet.length() > 1
                && remainder.compareTo(jet.wide.get(0).ball().radius().scaleByTwo(2)) > 0;
        if (jet.poles > 0 || !(steep || jet.isWide())) {
            return jet;
        }
        Jet bounded = Try.onWideBalls(extent).map(jet::within).orElse(jet);
        boolean useless = !keepsSeries
                && remainder.compareTo(bounded.values().width().upperBound().scaleByTwo(2)) > 0;
        return useless && jet.length() > 1 ? rough(bounded.values(), Texture.SMOOTH) : bounded;
    }

    /** A part of which only the range is known. */
    private Jet rough(Interval values, Texture found) {
        texture = found.compareTo(texture) > 0 ? found : texture;
        return constant(Real.of(Ball.hull(values.from(), values.to()))).within(values);
    }

    /** The values of the function on that part of the argument where it is defined. */
    private Interval image(Analytic function, Jet argument) {
        Optional<Analytic.Monotone> course = function.trait(Analytic.Monotone.class);
        if (course.isEmpty()) {
            return Extents.of(function.value().apply(argument.wide.get(0)).ball());
        }
        int precision = distance.get(0).precision();
        Interval x = argument.values();
        Ball low = valueWithin(function, x.from(), course.get().low(), -1);
        Ball high = valueWithin(function, x.to(), course.get().high(), 1);
        boolean turns = x.from().isNegative() && x.to().isPositive();
        return Extents.of(
                low, high, turns ? function.value().apply(Real.of(0, precision)).ball() : low);
    }

    /** The value at x, or at the end of the domain on this side if x may lie beyond it. */
    private Ball valueWithin(Analytic function, Ball x, Analytic.@Nullable End end, int side) {
        int precision = Math.max(x.mantissa().bitLength(), distance.get(0).precision());
        if (end != null) {
            Ball excess = x.subtract(end.place().apply(precision).ball()).multiply(side);
            if (!excess.isNegative()) {
                doubtful |= !excess.isZero();
                return end.value().apply(precision).ball();
            }
        }
        return function.value().apply(Real.of(x.withPrecision(precision))).ball();
    }

    /**
     * Narrows each wide coefficient to what Taylor's theorem gives for it from the series at the point. That undoes the
     * overestimate of terms which cancel, as in {@code x - sin(x)}.
     */
    private Jet tighten(Jet jet) {
        int last = jet.length() - 1;
        Series spread = TaylorRules.spread(
                jet.point.truncate(last), jet.wide.get(last).ball().upperBound(), reach);
        Series wide = Series.of(
                last + 1,
                k -> k == last
                        ? jet.wide.get(k)
                        : better(jet.wide.get(k), spread.get(k).ball()));
        return new Jet(jet.point, wide, jet.poles, jet.extent);
    }

    /** The narrower of two enclosures, unless that would forget the sign. */
    private static Real better(Real known, Ball other) {
        Ball ball = known.ball();
        boolean narrower = other.radius().compareTo(ball.radius()) < 0;
        return narrower
                        && (!other.containsZero()
                                || (ball.lower().isNegative() && ball.upper().isPositive()))
                ? Real.of(other)
                : known;
    }
}
