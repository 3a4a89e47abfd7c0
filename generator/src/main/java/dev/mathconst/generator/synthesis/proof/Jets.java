package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Encloses a formula on a cell, by carrying two series through it: one at a point, and one over the whole cell, whose
 * last coefficient is Lagrange's remainder.
 *
 * <p>Where g has a zero of order k at the point z, coefficient j of {@code g / (x - z)^k} is a mean of coefficient j + k
 * of g between z and x. So dropping k terms from both series divides the zero out, and 0/0 needs nothing more.
 *
 * <p>A part with no derivatives on the cell, such as abs or sqrt around 0, is enclosed by its range alone.
 */
final class Jets implements Formula.Algebra<Jets.Jet> {
    /** The order of the highest zero that is divided out. */
    private static final int LONGEST = 256;

    /** A function g, divided by {@code (x - z)^poles}: the series of g at z, and over the cell. */
    record Jet(Series point, Series wide, int poles) {
        int length() {
            return point.length();
        }
    }

    /**
     * What was found: {@code model / t^poles} encloses the function wherever that is defined.
     *
     * @param doubtful whether an argument came so near the edge of its domain that it might cross it
     */
    record Enclosure(TaylorModel model, int poles, boolean doubtful) {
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
    private boolean doubtful;
    private boolean starved;

    private Jets(Cell cell, Real point, int length) {
        Ball range = cell.ball(point.precision());
        Rational exact = point.exact();
        if (exact == null || exact.compareTo(cell.low()) < 0 || exact.compareTo(cell.high()) > 0) {
            range = Ball.hull(range, point.ball());
        }
        Ball offset = range.subtract(point.ball());
        this.variable = new Jet(Series.variable(point, length), Series.variable(Real.of(range), length), 0);
        this.distance = Series.variable(Real.of(offset), length);
        this.reach = offset.upperBound();
    }

    /**
     * Expands around {@code point}, at its precision, to at most {@code length} terms unless a zero of high order needs
     * more.
     *
     * @throws UndecidedException with the name of the operation that could not be enclosed
     */
    static Enclosure enclose(Formula formula, Cell cell, Real point, int length) {
        Jets jets = new Jets(cell, point, length);
        try {
            Jet jet = formula.evaluate(jets);
            List<Real> terms = new ArrayList<>(jet.point.coefficients());
            terms.set(jet.length() - 1, jet.wide.get(jet.length() - 1));
            return new Enclosure(new TaylorModel(terms), jet.poles, jets.doubtful);
        } catch (UndecidedException e) {
            if (jets.starved && length < LONGEST) {
                return enclose(formula, cell, point, 2 * length);
            }
            throw e;
        }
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
        return cancel(new Jet(left.point.add(right.point), left.wide.add(right.wide), poles));
    }

    @Override
    public Jet subtract(Jet a, Jet b) {
        return add(a, new Jet(b.point.negate(), b.wide.negate(), b.poles));
    }

    @Override
    public Jet multiply(Jet a, Jet b) {
        // The same object twice is a square, which unlike a product of two balls is not negative.
        Series wide = a.wide.equals(b.wide) ? a.wide.square() : a.wide.multiply(b.wide);
        return cancel(new Jet(a.point.multiply(b.point), wide, a.poles + b.poles));
    }

    @Override
    public Jet divide(Jet a, Jet b) {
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
        Ball range = tighten(test).wide.get(0).ball();
        if (test.poles > 0 || range.containsZero()) {
            throw new UndecidedException("a condition");
        }
        return range.signum();
    }

    @Override
    public Jet apply(Analytic function, Jet argument) {
        if (argument.poles > 0) {
            throw new UndecidedException("a division");
        }
        Jet inner = tighten(argument);
        if (inner.length() > 1) {
            Optional<Jet> smooth = Try.of(() -> {
                Series wide = function.series().apply(inner.wide);
                Series point = function.series().apply(inner.point);
                int length = Math.min(wide.length(), point.length());
                return new Jet(point.truncate(length), wide.truncate(length), 0);
            });
            if (smooth.isPresent()) {
                return smooth.get();
            }
        }
        Real range = Try.of(() -> range(function, inner.wide.get(0)))
                .orElseThrow(() -> new UndecidedException(function.name()));
        return new Jet(Series.constant(range, 1), Series.constant(range, 1), 0);
    }

    /** The values of the function on that part of the argument where it is defined. */
    private Real range(Analytic function, Real argument) {
        Optional<Analytic.Monotone> course = function.trait(Analytic.Monotone.class);
        if (course.isEmpty()) {
            return function.value().apply(argument);
        }
        Ball ball = argument.ball();
        Ball range = Ball.hull(
                valueWithin(function, ball.lower(), course.get().low(), -1),
                valueWithin(function, ball.upper(), course.get().high(), 1));
        boolean turns = ball.lower().isNegative() && ball.upper().isPositive();
        Real zero = Real.of(0, ball.precision());
        return Real.of(turns ? Ball.hull(range, function.value().apply(zero).ball()) : range);
    }

    /** The value at x, or at the end of the domain on this side if x may lie beyond it. */
    private Ball valueWithin(Analytic function, Ball x, Analytic.@Nullable End end, int side) {
        if (end != null) {
            Ball excess = x.subtract(end.place().apply(x.precision()).ball()).multiply(side);
            if (!excess.isNegative()) {
                doubtful |= !excess.isZero();
                return end.value().apply(x.precision()).ball();
            }
        }
        return function.value().apply(Real.of(x)).ball();
    }

    /**
     * Narrows each wide coefficient to what Taylor's theorem gives for it from the series at the point. That undoes the
     * overestimate of terms which cancel, as in {@code x - sin(x)}.
     */
    private Jet tighten(Jet jet) {
        int last = jet.length() - 1;
        Magnitude[] size = new Magnitude[last + 1];
        Magnitude[] drift = new Magnitude[last + 1];
        Arrays.setAll(
                size, k -> (k == last ? jet.wide : jet.point).get(k).ball().upperBound());
        Arrays.fill(drift, Magnitude.ZERO);
        for (int done = 0; done < last; done++) {
            for (int k = last - 1; k >= done; k--) {
                drift[k] = drift[k].add(size[k + 1].add(drift[k + 1]).multiply(reach));
            }
        }
        Series wide = Series.of(
                last + 1,
                k -> k == last
                        ? jet.wide.get(k)
                        : better(jet.wide.get(k), jet.point.get(k).ball().widen(drift[k])));
        return new Jet(jet.point, wide, jet.poles);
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
