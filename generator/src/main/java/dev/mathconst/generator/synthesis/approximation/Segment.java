package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.proof.Approximant;
import dev.mathconst.generator.synthesis.proof.Target;
import dev.mathconst.generator.synthesis.proof.TotalError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One piece of the interval, between two machine numbers. It remembers its fit at each degree. */
final class Segment {
    /** How far an error must pass the sampled one to show that the samples missed something. */
    private static final double MISSED = 1.05;

    /** A best approximation with its center and its machine coefficients. */
    final class Fit {
        private final Minimax minimax;
        private final double center;
        private final MachineFit machine;
        private final Map<List<Object>, TotalError> errors = new HashMap<>();
        private MachineFit.@Nullable Result searched;

        private Fit(Minimax minimax, double center, Parts parts) {
            this.minimax = minimax;
            this.center = center;
            this.machine = new MachineFit(minimax, center, surveyed.task().type(), parts);
        }

        Minimax minimax() {
            return minimax;
        }

        double center() {
            return center;
        }

        /** The coefficients after the search among machine numbers, or for a quick look merely rounded. */
        MachineFit.Result coefficients(boolean search) {
            if (search && searched == null) {
                searched = machine.searched();
            }
            return search && searched != null ? searched : machine.rounded();
        }

        /** An error of some design that has this fit, computed once for each key. */
        TotalError error(List<Object> key, Supplier<TotalError> computation) {
            return errors.computeIfAbsent(key, unknown -> computation.get());
        }

        /** The search only samples. Where the proof finds more, the real coefficients are tried at its worst point too. */
        void noteSpike(Target target, double proven) {
            if (proven > MISSED * coefficients(true).error()) {
                Ball x = Ball.of(target.worstPoint(Approximant.of(piece(true))), Curve.SEARCH_BITS)
                        .midpoint();
                if (minimax.errorAt(x) > MISSED * ideal(minimax)) {
                    surveyed.spikes().add(x);
                }
            }
        }

        /** The known spike at which this fit is worst, if its error there passes the sampled one. */
        Optional<Ball> spike() {
            return spikes().filter(
                            x -> minimax.errorAt(x) > MISSED * minimax.error().toDouble())
                    .max(Comparator.comparingDouble(minimax::errorAt));
        }

        Piece piece(boolean search) {
            MachineFit.Result result = coefficients(search);
            return new Piece(from, to, center, result.numerator(), result.denominator());
        }
    }

    private final SurveyedFunction surveyed;
    private final double from;
    private final double to;
    private final Interval interval;
    private final Constraints constraints;
    private final Remez remez;
    private final Map<Integer, Double> centers = new HashMap<>();
    private final Map<List<Object>, Fit> fits = new HashMap<>();
    private List<Segment> halves = List.of();
    private @Nullable List<Target> targets;
    private boolean suspect;
    private int failedProofs;
    private @Nullable Segment sketch;

    /** The piece that this one sketches, or else itself. */
    private final Segment original;

    Segment(SurveyedFunction surveyed, double from, double to) {
        this.surveyed = surveyed;
        this.from = from;
        this.to = to;
        this.original = this;
        boolean first = from == surveyed.region().from();
        boolean last = to == surveyed.region().to();
        this.interval = new Interval(
                first ? surveyed.interval().from() : Ball.ofDouble(from, 64),
                last ? surveyed.interval().to() : Ball.ofDouble(to, 64));
        List<Zero> zeros = surveyed.zeros().stream()
                .filter(zero -> (first || !Points.less(zero.place(64), interval.from()))
                        && (last || !Points.less(interval.to(), zero.place(64))))
                .toList();
        if (zeros.size() > 1) {
            throw new Task.Refusal(
                    "pieces",
                    "the function is zero at x = "
                            + surveyed.function().name(zeros.get(0).place(64)) + " and at x = "
                            + surveyed.function().name(zeros.get(1).place(64))
                            + ", and one piece keeps its relative error through only one zero; use pieces = \"auto\","
                            + " a break point between them, or error = \"absolute\"");
        }
        this.constraints = Constraints.of(surveyed, interval, zeros.isEmpty() ? null : zeros.get(0), isWhole());
        this.remez = new Remez(new Problem(
                surveyed.function(), surveyed.weight(), surveyed.measure().isRelative(), interval, constraints.form()));
    }

    private Segment(Segment original) {
        this.surveyed = original.surveyed;
        this.from = original.from;
        this.to = original.to;
        this.interval = original.interval;
        this.constraints = original.constraints;
        this.remez = original.remez;
        this.original = original;
        this.sketch = this;
    }

    /** The same piece with a {@link Remez#sketch} for each fit: good enough to rule a design out. */
    Segment sketch() {
        if (sketch == null) {
            sketch = new Segment(this);
        }
        return sketch;
    }

    /** Whether the sampled ideal error is at most this. */
    boolean reaches(int degree, double error) {
        return Stream.of(sketch(), this)
                .allMatch(piece -> piece.minimax(degree)
                        .filter(found -> found.error().toDouble() <= error)
                        .isPresent());
    }

    boolean isWhole() {
        return surveyed.region().whole() && spansBranch();
    }

    /** Whether this is a small part of the interval with no zero, on which the rounding error varies little. */
    boolean isPlain() {
        return constraints.zero() == null && remez.problem().isNarrow();
    }

    private boolean spansBranch() {
        return from == surveyed.region().from() && to == surveyed.region().to();
    }

    /** The highest machine number that the bounds cover. */
    private double last() {
        return Math.min(to, surveyed.region().last());
    }

    /** Whether a proof has overruled an estimate here, so that the search should not trust one. */
    boolean isSuspect() {
        return suspect;
    }

    void suspect() {
        suspect = true;
    }

    /** How many designs have failed their proof on this piece; the next is likely to. */
    int failedProofs() {
        return failedProofs;
    }

    void noteFailedProof() {
        failedProofs++;
    }

    /** The two halves; none if no machine number lies between the ends. */
    List<Segment> halves() {
        double middle = surveyed.round(interval.middle());
        if (halves.isEmpty() && middle > from && middle < last()) {
            halves = List.of(new Segment(surveyed, from, middle), new Segment(surveyed, middle, to));
        }
        halves.forEach(half -> half.suspect |= suspect);
        return halves;
    }

    /** The least degree that holds the fixed terms, and a free one where those are all zero. */
    int leastDegree() {
        Problem.Form form = constraints.form();
        int count = form.fixedCount();
        boolean vanishes = remez.problem().fixed(64).isZero();
        return count == 0 && constraints.zero() == null ? 0 : form.parity().power(vanishes ? count : count - 1);
    }

    /** The power of the last of this many leading terms, leaving out those that are zero by design. */
    int powerOfTerm(int count) {
        RealPolynomial fixed = remez.problem().fixed(64);
        int index = -1;
        for (int seen = 0; seen < count; ) {
            index++;
            seen += index < fixed.length() && fixed.get(index).isZero() ? 0 : 1;
        }
        return constraints.form().parity().power(index);
    }

    /** Whether this degree has a term that the one below lacks. */
    boolean gainsAt(int degree) {
        return remez.problem().freeTerms(degree) > remez.problem().freeTerms(degree - 1);
    }

    /** Empty if the exchange does not converge. */
    Optional<Minimax> minimax(int degree) {
        int denominatorDegree = surveyed.task().structure().denominatorDegree();
        return original == this ? remez.solve(degree, denominatorDegree) : remez.sketch(degree, denominatorDegree);
    }

    /** The error with real coefficients, that at the known spikes included; infinite if the exchange fails. */
    double ideal(int degree) {
        return minimax(degree).map(this::ideal).orElse(Double.POSITIVE_INFINITY);
    }

    double ideal(Minimax minimax) {
        return spikes().mapToDouble(minimax::errorAt).reduce(minimax.error().toDouble(), Math::max);
    }

    private Stream<Ball> spikes() {
        return surveyed.spikes().stream().filter(interval::holds);
    }

    /** Empty if there is no minimax, or its coefficients overflow. */
    Optional<Fit> fit(int degree, Parts parts) {
        return minimax(degree)
                .map(minimax -> {
                    int terms = remez.problem().freeTerms(degree);
                    double center = centers.computeIfAbsent(
                            terms,
                            key -> constraints
                                    .center()
                                    .orElseGet(() -> Centers.best(
                                            minimax,
                                            surveyed.task().type(),
                                            isWhole() || (spansBranch() && minimax.isExact()))));
                    return fits.computeIfAbsent(List.of(terms, parts), key -> new Fit(minimax, center, parts));
                })
                .filter(fit -> fit.machine.fitsType());
    }

    /** Why {@link #fit} is empty. */
    MathException failure(int degree) {
        Task task = surveyed.task();
        Optional<Minimax> minimax = minimax(degree);
        if (minimax.isPresent()) {
            return new Task.Refusal(
                    "degree",
                    "at degree " + degree + " the ideal error on " + interval + " is "
                            + Points.showError(minimax.get().error().toDouble()) + ", but "
                            + task.type().keyword()
                            + "s cannot carry that polynomial: its coefficients overflow; divide the function"
                            + " by a power of two, or scale x");
        }
        String where = remez.trouble()
                .map(x -> ", with its largest error near x = " + Points.show(x))
                .orElse("");
        return task.structure().denominatorDegree() == 0
                ? new Task.Refusal(
                        "degree",
                        "the Remez exchange did not converge at degree " + degree + " on " + interval + where
                                + "; try another degree, or pieces")
                : new Task.Refusal(
                        "denominator_degree",
                        "the Remez exchange found no best rational function of type (" + degree + ", "
                                + task.structure().denominatorDegree() + ") without a pole in " + interval + where
                                + "; try neighbouring degrees, or pieces");
    }

    /**
     * The stretches on which the error is bounded. They hold all machine numbers of the piece, and leave out only the
     * gap between two of them in which a zero lies.
     */
    List<Target> targets() {
        if (original != this) {
            return original.targets();
        }
        if (targets == null) {
            Ball low = Points.min(
                    Ball.ofDouble(from, 64), interval.from().withPrecision(160).upper());
            Ball high = Points.max(
                    Ball.ofDouble(last(), 64), interval.to().withPrecision(160).lower());
            targets = stretches(low, high).stream()
                    .map(part -> new Target(
                            surveyed.function().source(),
                            exactly(part.from()),
                            exactly(part.to()),
                            surveyed.boundMeasure()))
                    .toList();
        }
        return targets;
    }

    private List<Interval> stretches(Ball low, Ball high) {
        Zero zero = constraints.zero();
        if (zero == null || zero.isNumberOf(surveyed.task().type())) {
            return List.of(new Interval(low, high));
        }
        double nearest = surveyed.round(zero.place(256));
        double under = Points.less(zero.place(256), Ball.ofDouble(nearest, 64))
                ? SurveyedFunction.next(surveyed.task().type(), nearest, -1)
                : nearest;
        Ball below = Ball.ofDouble(under, 64);
        Ball above = Ball.ofDouble(SurveyedFunction.next(surveyed.task().type(), under, 1), 64);
        Ball sliver = Points.difference(above, below).scaleByTwo(-8);
        List<Interval> parts = new ArrayList<>();
        if (!Points.less(below, low)) {
            parts.add(new Interval(Points.min(low, Points.difference(below, sliver)), Points.min(below, high)));
        }
        if (!Points.less(high, above)) {
            parts.add(new Interval(Points.max(above, low), Points.max(high, Points.sum(above, sliver))));
        }
        return parts;
    }

    private static Real exactly(Ball x) {
        return Real.of(x.toRational(), 448);
    }
}
