package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.Sampling;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Integrates a formula by halving its range until each part is negligible or within the reach of a {@link GaussLegendre}
 * rule, after Petras (2002) and Johansson (2018). The part with the greatest bound goes first, so peaks are found before
 * time is spent around them. Borders of branches cut the range, and singular points go to an {@link EndExpansion}.
 */
final class ProvenQuadrature {
    /** The working precision exceeds the goal by this. */
    static final int GUARD = 64;

    private static final int MOST_PARTS = 40_000;

    /** The most octaves that are integrated on the way to an end that has only a bound. */
    private static final int MOST_OCTAVES = 1500;

    /** After so many halvings in vain, a branch is searched for a simple border; after twice as many, for a pole. */
    private static final int PATIENCE = 12;

    /** A point this far through a stretch is none that a user would single out. */
    private static final double ARBITRARY_SHARE = 0.381966;

    private static final Magnitude UNBOUNDED = Magnitude.powerOfTwo(1L << 60);

    /** Work that waits, with a bound on its share of the integral. */
    private record Chore(Magnitude bound, long number, Runnable work) {}

    /**
     * A stretch, and what is known of it.
     *
     * @param range the values of the integrand, if they are bounded
     * @param failures how many of the stretches around it in a row were not smooth
     */
    private record OpenSubrange(Subrange stretch, @Nullable Ball range, int failures) {}

    private final RealFunction f;
    private final Formula formula;
    private final int goal;
    private final int precision;
    private final PriorityQueue<Chore> parts =
            new PriorityQueue<>(Comparator.comparing(Chore::bound).reversed().thenComparingLong(Chore::number));
    private long count;
    private boolean nowhereSmooth;
    private Real total;
    private Magnitude mass = Magnitude.ZERO;
    private @Nullable String doubt;

    /** The formula is that of f at a precision of {@code goal + GUARD}. */
    ProvenQuadrature(RealFunction f, Formula formula, int goal) {
        this.f = f;
        this.formula = formula;
        this.goal = goal;
        this.precision = goal + GUARD;
        this.total = Real.of(0, precision);
    }

    /** The integral, with a bare reason as its doubt; empty if it takes too many parts. A null end is infinite. */
    Optional<Answer> integrate(@Nullable Real from, @Nullable Real to) {
        Real finite = from != null ? from : to != null ? to : total;
        int depth = from != null && to != null ? 0 : Approach.depthBeyond(finite);
        Real low = from != null ? from.withPrecision(precision) : approach(new Approach(null, -1), depth);
        Real high = to != null ? to.withPrecision(precision) : approach(new Approach(null, 1), depth);
        add(new Subrange(low, high), null, 0);
        while (!parts.isEmpty()) {
            Budget.check();
            if (count > MOST_PARTS || nowhereSmooth) {
                return Optional.empty();
            }
            parts.remove().work.run();
        }
        return Optional.of(new Answer(total, doubt));
    }

    private void add(Subrange stretch, @Nullable Ball known, int failures) {
        Ball range = narrower(
                known, ValueSpan.range(formula, stretch, stretch.roughBits()).orElse(null));
        OpenSubrange piece = new OpenSubrange(stretch, range, failures);
        Magnitude bound = UNBOUNDED;
        if (range != null) {
            Ball share = range.multiply(stretch.width().ball());
            bound = share.upperBound();
            mass = mass.max(share.lowerBound());
        }
        parts.add(new Chore(bound, count++, () -> work(piece)));
    }

    private static @Nullable Ball narrower(@Nullable Ball a, @Nullable Ball b) {
        return a == null || (b != null && b.upperBound().compareTo(a.upperBound()) <= 0) ? b : a;
    }

    private void accept(Real value) {
        total = total.add(value);
        mass = mass.max(value.ball().lowerBound());
    }

    private boolean isNegligible(Ball value) {
        return value.upperBound().compareTo(mass.scaleByTwo(-goal)) <= 0
                || value.upperBound().top() < -(1L << 48);
    }

    private void work(OpenSubrange piece) {
        Subrange stretch = piece.stretch;
        if (piece.range != null
                && isNegligible(piece.range.multiply(stretch.width().ball()))) {
            acceptRange(stretch, piece.range);
            return;
        }
        int bits = stretch.roughBits();
        Smoothing.Inspection finding = Smoothing.examine(formula, stretch, Smoothing.SHORT + 1, bits);
        if (finding instanceof Smoothing.Smooth smooth
                && smooth.middle().get(0).ball().accurateBits() < 32
                && bits < precision) {
            bits = precision;
            finding = Smoothing.examine(formula, stretch, Smoothing.SHORT + 1, bits);
        }
        if (finding instanceof Smoothing.Smooth smooth) {
            Ball range = narrower(piece.range, smooth.wide().get(0).ball());
            integrateSmooth(smooth, stretch, bits).ifPresentOrElse(this::accept, () -> halve(stretch, range, 0));
        } else if (finding instanceof Smoothing.Crossing border) {
            cutAtBorder(piece, border.place());
        } else {
            searchRough(piece, finding == Smoothing.Rough.BRANCH);
        }
    }

    private void acceptRange(Subrange stretch, Ball range) {
        accept(Real.of(range).multiply(stretch.width()));
    }

    private Optional<Real> integrateSmooth(Smoothing.Smooth smooth, Subrange stretch, int bits) {
        Ball width = stretch.width().ball();
        Ball share = smooth.wide().get(0).ball().multiply(width);
        if (isNegligible(share)) {
            return Optional.of(Real.of(share));
        }
        // A rule is accepted only where the function is nearly a polynomial, and then these show the size of its
        // integral.
        Magnitude slope = smooth.middle().get(1).ball().multiply(width).upperBound();
        Magnitude own = smooth.middle().get(0).ball().upperBound().max(slope.scaleByTwo(-8));
        Magnitude tolerance = mass.max(own.multiply(width.upperBound())).scaleByTwo(-goal);
        long needed = Math.min(goal, share.upperBound().top() - tolerance.top());
        int length = Math.max(Smoothing.SHORT, 2 * GaussLegendre.mostNodes(needed)) + 1;
        Smoothing.Inspection longer = smooth.wide().get(Smoothing.SHORT).isZero()
                ? smooth
                : Smoothing.examine(smooth.formula(), stretch, length, bits);
        if (!(longer instanceof Smoothing.Smooth found)) {
            return Optional.empty();
        }
        return polynomial(found, stretch)
                .or(() -> GaussLegendre.enclose(RealFunction.of(found.formula()), found.wide(), stretch, tolerance)
                        .map(Real::of));
    }

    /** The exact integral of a polynomial: a function of which some derivative is zero throughout. */
    private Optional<Real> polynomial(Smoothing.Smooth smooth, Subrange stretch) {
        int length = smooth.wide().coefficients().stream()
                .takeWhile(term -> !term.isZero())
                .toList()
                .size();
        if (length == 0 || length == smooth.wide().length() || stretch.from().exact() == null) {
            return Optional.empty();
        }
        Series series = smooth.formula()
                .expand(Real.of(Objects.requireNonNull(stretch.from().exact()), precision), length);
        Rational exactWidth = stretch.width().exact();
        Real width = exactWidth == null ? stretch.width() : Real.of(exactWidth, precision);
        Real integral = Real.of(0, precision);
        for (int k = length - 1; k >= 0; k--) {
            integral = integral.add(series.get(k).divide(k + 1L)).multiply(width);
        }
        return Optional.of(integral).filter(value -> value.ball().accurateBits() >= goal);
    }

    private void halve(Subrange stretch, @Nullable Ball range, int failures) {
        List<Subrange> halves = stretch.halves();
        halves.forEach(half -> add(half, range, failures));
        if (halves.isEmpty()) {
            if (range == null) {
                throw new UndecidedException("integrate: the function has no bound near " + stretch.from());
            }
            acceptRange(stretch, range);
        }
    }

    /** A border that is not known exactly lies in a sliver, which is enclosed by its range. */
    private void cutAtBorder(OpenSubrange piece, Real place) {
        Subrange stretch = piece.stretch;
        Ball ball = place.ball();
        if (stretch.holds(place) && (place.exact() != null || place.piMultiple() != null)) {
            add(new Subrange(stretch.from(), place), piece.range, 0);
            add(new Subrange(place, stretch.to()), piece.range, 0);
            return;
        }
        Magnitude size = ball.containsZero() ? stretch.width().ball().upperBound() : ball.upperBound();
        Ball around = ball.widen(size.scaleByTwo(-goal - 8).add(ball.radius().scaleByTwo(2)));
        Real low = stretch.holds(Real.of(around.lower())) ? Real.of(around.lower()) : stretch.from();
        Real high = stretch.holds(Real.of(around.upper())) ? Real.of(around.upper()) : stretch.to();
        Subrange sliver = new Subrange(low, high);
        Ball range = ValueSpan.range(formula, sliver, precision).orElse(piece.range);
        if (range == null) {
            cutAtSingularity(
                    stretch, stretch.holds(place) ? place : stretch.holds(low) ? stretch.to() : stretch.from());
            return;
        }
        acceptRange(sliver, range);
        if (stretch.holds(low)) {
            add(new Subrange(stretch.from(), low), piece.range, 0);
        }
        if (stretch.holds(high)) {
            add(new Subrange(high, stretch.to()), piece.range, 0);
        }
    }

    private void searchRough(OpenSubrange piece, boolean branch) {
        Subrange stretch = piece.stretch;
        if (piece.range == null) {
            requireDefined(stretch.at(ARBITRARY_SHARE));
        } else if (piece.failures == PATIENCE / 3
                && stretch.location() < goal / 2
                && !Smoothing.isRegular(formula, stretch.at(ARBITRARY_SHARE))) {
            // A test is zero all along here, but not exactly, as in max(sin(x)^2, 1 - cos(x)^2).
            nowhereSmooth = true;
        }
        Optional<Real> point =
                branch && piece.failures < PATIENCE ? Optional.empty() : SingularPoints.simple(formula, stretch);
        if (point.isEmpty() && piece.range == null && piece.failures == 2 * PATIENCE) {
            point = SingularPoints.unbounded(formula, stretch).filter(stretch::holds);
        }
        if (point.isPresent() && !stretch.halves().isEmpty()) {
            cutAtSingularity(stretch, point.get());
        } else {
            halve(stretch, piece.range, piece.failures + 1);
        }
    }

    private void requireDefined(Real x) {
        try {
            Sampling.at("integrate", f, x);
        } catch (UndecidedException nearAnEdge) {
            // Halving goes on, and settles it.
        }
    }

    /** The point is inside the stretch, or one of its ends. */
    private void cutAtSingularity(Subrange stretch, Real point) {
        boolean cut = false;
        for (Real end : List.of(stretch.from(), stretch.to())) {
            Ball distance = end.subtract(point).ball();
            if (!distance.containsZero()) {
                int depth = Approach.depthWithin(distance);
                add(Subrange.between(end, approach(new Approach(point, distance.signum()), depth)), null, 0);
                cut = true;
            }
        }
        if (!cut) {
            throw new UndecidedException("integrate: the function has no bound near " + point);
        }
    }

    /** Takes on the integral from this depth to an end, and returns the point at that depth. */
    private Real approach(Approach approach, int depth) {
        EndExpansion end = new EndExpansion(formula, approach, goal, precision);
        Optional<EndExpansion.Remainder> first = end.first(depth);
        Optional<Wave> wave = Wave.of(formula, approach, depth, precision);
        Optional<EndExpansion.Remainder> accurate = first.flatMap(found -> end.accurate(found, wave.isPresent()));
        if (accurate.isPresent()) {
            addOctaves(approach, depth, accurate.get().depth());
            acceptRemainder(approach, accurate.get());
            return approach.atDepth(depth, precision);
        }
        Real point = approach.point();
        long affordable = wave.isPresent() ? 8 : point == null || point.isZero() ? MOST_OCTAVES : goal / 2;
        if (first.isPresent() && end.octavesToVanish(first.get()) <= affordable) {
            addOctaves(approach, depth, first.get().depth());
            addBound(end, first.get());
        } else {
            int settled = Objects.requireNonNullElse(end.settledDepth(), depth);
            int start = wave.map(found -> found.start(settled)).orElse(settled);
            addOctaves(approach, depth, start);
            for (int beyond = start; beyond < settled; beyond++) {
                requireNoPole(approach.octave(beyond, precision));
            }
            // Last of all, since a pole elsewhere makes it needless.
            parts.add(new Chore(Magnitude.ZERO, count++, () -> {
                accept(Real.of(new EndEstimate(f, approach, start, goal).of(wave)));
                doubt = "the function " + (wave.isPresent() ? "oscillates, and " : "") + "has no enclosure towards "
                        + approach
                        + (start < settled
                                ? "; a peak beyond " + approach.atDepth(start, precision) + " may have been missed"
                                : "");
            }));
        }
        return approach.atDepth(depth, precision);
    }

    /** For a stretch that holds too many periods to integrate, and that an estimate passes over. */
    private void requireNoPole(Subrange stretch) {
        SingularPoints.unbounded(formula, stretch).ifPresent(point -> {
            int depth = Approach.depthWithin(stretch.width().ball());
            for (int side : new int[] {-1, 1}) {
                new EndExpansion(formula, new Approach(point, side), goal, precision).first(depth);
            }
        });
    }

    private void addOctaves(Approach approach, int from, int to) {
        for (int depth = from; depth < to; depth++) {
            Subrange octave = approach.octave(depth, precision);
            if (octave.halves().isEmpty()) {
                throw new UndecidedException("integrate: the function changes too fast near " + approach);
            }
            add(octave, null, 0);
        }
    }

    /** A remainder that is only bounded moves on an octave at a time, until it is negligible. */
    private void addBound(EndExpansion end, EndExpansion.Remainder remainder) {
        parts.add(new Chore(remainder.ball().upperBound(), count++, () -> {
            if (isNegligible(remainder.ball())) {
                acceptRemainder(end.approach(), remainder);
                return;
            }
            EndExpansion.Remainder next = end.enclose(remainder.depth() + 1, remainder.order())
                    .or(() -> end.first(remainder.depth() + 2))
                    .orElseThrow(() ->
                            new UndecidedException("integrate: the function has no bound towards " + end.approach()));
            addOctaves(end.approach(), remainder.depth(), next.depth());
            addBound(end, next);
        }));
    }

    private void acceptRemainder(Approach approach, EndExpansion.Remainder remainder) {
        accept(remainder.value());
        if (remainder.assumed()) {
            doubt = "at " + approach + " a part of the function cannot be told from zero, and is taken as that";
        }
    }
}
