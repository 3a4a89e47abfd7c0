package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function on an interval, with a measure of error. It remembers its domain check, its samples and its norms, so one
 * instance should serve all the approximants of that interval, on one thread.
 */
public final class Target {
    private record Norm(Bound bound, Rational place) {}

    private final RealFunction function;
    private final Real from;
    private final Real to;
    private final Cell cover;
    private final Interval inside;
    private final Measure measure;
    private final Samples samples;
    private final Map<Approximant, Norm> norms = new HashMap<>();
    private final @Nullable WeightRange weightRange;
    private @Nullable Bound size;
    private boolean checked;
    private boolean enclosed;
    private @Nullable String obstacle;

    /** Ends that are not fractions should be known to 400 bits or so: the bound covers their whole balls. */
    public Target(RealFunction function, Real from, Real to, Measure measure) {
        this.function = function;
        if (from.compare(to) >= 0) {
            throw new MathException("the interval must rise, but runs from " + from + " to " + to);
        }
        this.from = from;
        this.to = to;
        this.cover = Cell.whole(
                Objects.requireNonNullElseGet(
                        from.exact(), () -> from.ball().lower().toRational()),
                Objects.requireNonNullElseGet(
                        to.exact(), () -> to.ball().upper().toRational()));
        this.inside = new Interval(from.ball().upper(), to.ball().lower());
        this.measure = measure;
        this.samples = new Samples(function, inside);
        RealFunction weight = measure.weight();
        this.weightRange = weight == null ? null : new WeightRange(weight, inside);
    }

    public RealFunction function() {
        return function;
    }

    public Real from() {
        return from;
    }

    public Real to() {
        return to;
    }

    public Measure measure() {
        return measure;
    }

    /** The cell that holds the interval, and beyond it no more than the uncertainty of its ends. */
    Cell cover() {
        return cover;
    }

    /** The points that are certainly in the interval. */
    Interval inside() {
        return inside;
    }

    /** Whether a quantity seems to grow without limit towards a tiny cell. */
    boolean grows(UnaryOperator<Real> quantity, Cell cell) {
        Ball x = Ball.of(cell.simplest(), cell.precision(256)).midpoint();
        Ball reach = Points.min(Ball.of(cell.width(), 64).midpoint(), inside.step(100));
        return Singularity.near(x, reach, quantity, inside) == Singularity.POLE;
    }

    @Nullable
    WeightRange weightRange() {
        return weightRange;
    }

    Samples samples() {
        return samples;
    }

    /**
     * Checks that the function is defined and finite on the interval, apart from single points at which it has a limit.
     *
     * @throws MathException that names the place, if it is not
     */
    public void checkDomain() {
        if (!checked) {
            obstacle = Domain.obstacle(this).orElse(null);
            enclosed = obstacle == null;
            if (!enclosed) {
                samples.checkDomain();
            }
            checked = true;
        }
    }

    /**
     * The greatest error of the approximant on the interval, rounded up: by at most 0.1% where it is proven, and 1% where
     * it is sampled.
     *
     * @throws UnboundedException if the approximant has a pole, or misses a zero of the function under relative error
     */
    public Bound supNorm(Approximant approximant) {
        return norm(approximant).bound();
    }

    /** A proven bound on the size of the function, if there is one. */
    @Nullable
    Magnitude ceiling() {
        if (size == null) {
            size = new Target(function, from, to, Measure.ABSOLUTE)
                    .supNorm(new Approximant(Rational.ZERO, List.of(Rational.ZERO), List.of(Rational.ONE)));
        }
        return size.proven() ? size.value() : null;
    }

    /** Why some norm so far was not proven, as a clause for a message. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    void noteObstacle(String reason) {
        obstacle = Objects.requireNonNullElse(obstacle, reason);
    }

    /** A point at which the error all but reaches {@link #supNorm}. */
    public Rational worstPoint(Approximant approximant) {
        return norm(approximant).place();
    }

    private Norm norm(Approximant approximant) {
        Norm known = norms.get(approximant);
        if (known == null) {
            known = findNorm(approximant);
            norms.put(approximant, known);
        }
        return known;
    }

    private Norm findNorm(Approximant approximant) {
        checkDomain();
        requireNoPole(approximant);
        if (function instanceof QuotientFunction given && given.is(approximant)) {
            return new Norm(new Bound(Magnitude.ZERO, true), cover.middle());
        }
        RealFunction weight = measure.weight();
        Resolution effort = Resolution.of(this, approximant);
        boolean weighable = weight == null || weight.formula(effort.precision()).isPresent();
        if (weight != null && !weighable) {
            noteObstacle("in the weight, " + weight.obstacle());
        }
        Optional<Maximum> bound = enclosed && weighable ? ProvenNorm.of(this, approximant, effort) : Optional.empty();
        Maximum found = bound.orElseGet(() -> SampledNorm.of(this, approximant, effort));
        boolean proven = bound.isPresent() && function.proven() && (weight == null || weight.proven());
        if (!proven) {
            noteObstacle("a constant in the formula is only estimated, or a comparison could not be decided");
        }
        return new Norm(new Bound(found.value(), proven), found.place());
    }

    /** Shows that the denominator has no zero, by bounding its reciprocal. */
    private void requireNoPole(Approximant approximant) {
        Deque<Cell> pending = new ArrayDeque<>(List.of(cover));
        while (approximant.denominator().size() > 1 && !pending.isEmpty()) {
            Cell cell = pending.removeFirst();
            int precision = cell.precision(128 + 4 * approximant.size());
            Ball middle = Ball.of(cell.middle(), precision);
            TaylorModel denominator = TaylorModel.shifted(
                    approximant.denominator().stream()
                            .map(c -> Real.of(Ball.of(c, precision)))
                            .toList(),
                    Real.of(middle.subtract(Ball.of(approximant.center(), precision))));
            Ball first = Ball.of(cell.low(), precision).subtract(middle);
            Ball last = Ball.of(cell.high(), precision).subtract(middle);
            if (!Bernstein.hasOneSign(denominator, first, last)) {
                if (cell.isTiny()) {
                    throw new UnboundedException("the denominator is zero at " + cell.place());
                }
                cell.split().forEach(pending::addFirst);
            }
        }
    }

    /** The signed error at one point. */
    Real error(Approximant approximant, Real x) {
        return error(approximant, x, function.at(x));
    }

    Real error(Approximant approximant, Real x, Real value) {
        Real difference = Real.of(approximant.at(x.ball())).subtract(value);
        RealFunction weight = measure.weight();
        if (weight != null) {
            return difference.multiply(weight.at(x));
        }
        return measure.isRelative() && !difference.isZero() ? difference.divide(value) : difference;
    }

    UnboundedException unbounded(String place) {
        return new UnboundedException(
                measure.isRelative()
                        ? "the relative error has no bound at " + place
                                + ", where the function is zero and the approximation is not; use absolute error,"
                                + " or an interval that leaves that point out"
                        : "the error has no bound at " + place);
    }
}
