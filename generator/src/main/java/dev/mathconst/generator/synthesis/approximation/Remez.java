package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Remez's exchange of all reference points at once. It stops when the highest peak of the error exceeds the levelled
 * error by less than 2^-20 of it; by de la Vallée Poussin's theorem the least possible error lies between the two.
 *
 * <p>A rational exchange can meet a reference on which every solution has a pole. It then starts again from the
 * references of neighbouring types, and takes a lower type whose error alternates often enough to be best.
 */
final class Remez {
    /** An error this many bits below the function is taken as none; no double could show it. */
    static final int EXACT_BITS = 1200;

    static final int LEVEL_BITS = 20;

    private static final int MOST_EXCHANGES = 200;
    private static final int RIVAL = 4;
    private static final int MOST_RETREATS = 6;
    private static final int SCATTERED_STARTS = 12;

    private final Problem problem;
    private final Map<List<Integer>, Optional<Minimax>> solved = new HashMap<>();

    private final Map<Integer, Optional<Minimax>> sketches = new HashMap<>();

    /** The highest peak of the last exchange that ran out of steps. */
    private ErrorCurve.@Nullable Peak trouble;

    Remez(Problem problem) {
        this.problem = problem;
    }

    Problem problem() {
        return problem;
    }

    /** The best approximation of these degrees in x; empty if the exchange does not converge. */
    Optional<Minimax> solve(int degree, int denominatorDegree) {
        return best(problem.freeTerms(degree), problem.denominatorDegree(denominatorDegree), true);
    }

    /**
     * The first step of the exchange alone, at a small part of its cost. Its error is a lower bound of the least possible,
     * and on a narrow piece it is near the best polynomial.
     */
    Optional<Minimax> sketch(int degree, int denominatorDegree) {
        if (denominatorDegree > 0) {
            return solve(degree, denominatorDegree);
        }
        int count = problem.freeTerms(degree) + 1;
        return sketches.computeIfAbsent(
                        count,
                        key -> Levelling.solve(problem, chebyshev(count, 0), 0, startBits(count), LEVEL_BITS)
                                .filter(level -> !Points.negligible(level.error(), level.scale(), EXACT_BITS / 2))
                                .map(level -> new Minimax(
                                        problem,
                                        level,
                                        List.of(new ErrorCurve.Peak(
                                                level.reference().get(0).x(), 1, level.error(), true)))))
                .or(() -> solve(degree, 0));
    }

    /** Narrow pieces are many, so they start lower; {@link Levelling} raises the precision where that is too little. */
    private int startBits(int count) {
        if (problem.isNarrow()) {
            return (96 + 3 * count + 31) / 32 * 32;
        }
        return Math.max(Curve.SEARCH_BITS, (128 + 3 * count + 63) / 64 * 64);
    }

    /** Where the last failure had its largest error. */
    Optional<Ball> trouble() {
        return Optional.ofNullable(trouble).map(ErrorCurve.Peak::x);
    }

    private Optional<Minimax> best(int terms, int degree, boolean thorough) {
        if (terms == 0 && degree > 0 && problem.fixed(64).isZero()) {
            return best(0, 0, thorough);
        }
        List<Integer> key = List.of(terms, degree, thorough ? 1 : 0);
        Optional<Minimax> result = solved.get(key);
        if (result == null) {
            result = thorough && degree > 0 ? searchWidely(terms, degree) : search(terms, degree);
            solved.put(key, result);
        }
        return result;
    }

    /** From Chebyshev's points, and then up the diagonal of the table of types. */
    private Optional<Minimax> search(int terms, int degree) {
        int count = terms + degree + 1;
        Optional<Minimax> result = exchange(chebyshev(count, 0), degree);
        if (degree == 0 || terms == 0 || (result.isPresent() && !result.get().isExact())) {
            return result;
        }
        Optional<Minimax> lower = best(terms - 1, degree - 1, false);
        if (lower.isPresent() && isBestOf(lower.get(), terms, degree)) {
            return lower;
        }
        return result.or(() -> lower.flatMap(start -> exchange(stretch(start.reference(), count), degree)));
    }

    private Optional<Minimax> searchWidely(int terms, int degree) {
        int count = terms + degree + 1;
        Optional<Minimax> result = best(terms, degree, false);
        int[][] neighbours = {{terms + 1, degree - 1}, {terms, degree - 1}, {terms - 1, degree}, {terms + degree, 0}};
        for (int[] type : neighbours) {
            if (result.isEmpty() && type[0] >= 0) {
                Optional<Minimax> start = best(type[0], type[1], type[0] + type[1] < terms + degree);
                result = start.filter(lower -> isBestOf(lower, terms, degree))
                        .or(() -> start.flatMap(from -> exchange(stretch(from.reference(), count), degree)));
            }
        }
        for (int seed = 1; seed <= SCATTERED_STARTS && result.isEmpty(); seed++) {
            result = exchange(chebyshev(count, seed), degree);
        }
        return result;
    }

    /** Whether an approximation of a lower type is also the best of this one: each unit of defect excuses one peak. */
    private boolean isBestOf(Minimax lower, int terms, int degree) {
        if (lower.freeTerms() > terms) {
            return false;
        }
        boolean zero = lower.freeTerms() == 0 && problem.fixed(64).isZero();
        int defect = zero ? degree : Math.min(terms - lower.freeTerms(), degree - lower.denominatorDegree());
        Ball least = lower.error().subtract(lower.error().scaleByTwo(2 - LEVEL_BITS));
        List<ErrorCurve.Peak> full = lower.peaks().stream()
                .filter(peak -> Points.less(least, peak.size()))
                .toList();
        return lower.isExact() || ErrorCurve.alternating(full).size() >= terms + degree + 1 - defect;
    }

    /**
     * Close to Chebyshev's extrema, but inside the interval, where a weight may vanish at the ends, and lopsided: on a
     * symmetric reference a symmetric function can have no error at all. A seed crowds them about some point.
     */
    private List<Ball> chebyshev(int count, int seed) {
        double focus = (seed - 1) * 0.6180339887498949 % 1;
        double crowding = seed == 0 ? 1 : 2 + seed % 3;
        List<Ball> points = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double part = ChebyshevNodes.share(k + 0.1, count - 0.7);
            double side = part < focus ? -focus : 1 - focus;
            points.add(problem.pointAt(
                    seed == 0 ? part : focus + side * StrictMath.pow((part - focus) / side, crowding)));
        }
        return points;
    }

    /** A reference of another size that is spread as this one is. */
    private List<Ball> stretch(List<Ball> reference, int count) {
        int gaps = reference.size() - 1;
        if (gaps == 0 || count == 1) {
            return chebyshev(count, 0);
        }
        List<Ball> points = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double position = (double) k * gaps / (count - 1);
            int index = Math.min(gaps - 1, (int) position);
            points.add(new Interval(reference.get(index), reference.get(index + 1)).at(position - index));
        }
        return points;
    }

    private Optional<Minimax> exchange(List<Ball> start, int degree) {
        int bits = startBits(start.size());
        int climbBits = 4;
        problem.focus(bits);
        Optional<Levelling.Level> next = Levelling.solve(problem, start, degree, bits, LEVEL_BITS);
        for (int step = 0; step < MOST_EXCHANGES && next.isPresent(); step++) {
            Levelling.Level level = next.get();
            List<ErrorCurve.Peak> peaks = new ErrorCurve(problem, level).peaks(climbBits);
            Minimax current = new Minimax(problem, level, peaks);
            if (current.isExact()) {
                return Optional.of(current);
            }
            refuseWrongFixedTerms(current);
            refuseUnsettled(peaks);
            Ball excess = current.error().subtract(level.error());
            if (Points.negligible(excess, level.error(), LEVEL_BITS) && climbBits > LEVEL_BITS) {
                return Optional.of(current);
            }
            trouble = ErrorCurve.highest(peaks);
            long levelBits = Math.max(0, level.error().midpointTop() - excess.midpointTop());
            climbBits = (int) Math.min(LEVEL_BITS + 4, 8 + 4 * Math.min(levelBits, LEVEL_BITS));
            next = advance(current, degree);
        }
        return Optional.empty();
    }

    /** Levels on the peaks; where that brings a pole, on the highest peak alone, and then on part of the way to it. */
    private Optional<Levelling.Level> advance(Minimax current, int degree) {
        List<Ball> old = current.reference();
        int bits = current.level().bits();
        List<Ball> all = ErrorCurve.reference(current.peaks(), old.size());
        Optional<Levelling.Level> next =
                all.size() == old.size() ? Levelling.solve(problem, all, degree, bits, LEVEL_BITS) : Optional.empty();
        List<Ball> goal = withHighestPeak(current);
        for (int retreat = 0; retreat < MOST_RETREATS && next.isEmpty(); retreat++) {
            double part = Math.scalb(1.0, -retreat);
            List<Ball> points = IntStream.range(0, old.size())
                    .mapToObj(k -> new Interval(old.get(k), goal.get(k)).at(part))
                    .toList();
            next = Levelling.solve(problem, points, degree, bits, LEVEL_BITS)
                    .filter(level -> degree == 0
                            || !Points.negligible(
                                    Points.max(
                                            level.error()
                                                    .subtract(current.level().error()),
                                            Ball.of(0, 64)),
                                    level.error(),
                                    12));
        }
        return next;
    }

    /** The reference with one point exchanged for the highest peak. */
    private static List<Ball> withHighestPeak(Minimax current) {
        ErrorCurve.Peak highest = ErrorCurve.highest(current.peaks());
        List<Problem.Sample> reference = current.level().reference();
        List<ErrorCurve.Peak> peaks = new ArrayList<>(List.of(highest));
        // Where the levelled error is zero its signs are noise, so they are taken to alternate from the first.
        int sign = Points.sign(current.level().errorAt(reference.get(0))) < 0 ? -1 : 1;
        for (Problem.Sample sample : reference) {
            peaks.add(new ErrorCurve.Peak(sample.x(), sign, current.level().error(), true));
            sign = -sign;
        }
        peaks.sort(Comparator.comparing(ErrorCurve.Peak::x, Ball::compareMidpoints));
        return ErrorCurve.reference(peaks, reference.size());
    }

    private boolean isAtFixedTerms(Ball x) {
        Ball offset = Points.difference(x, problem.form().origin().apply(Curve.SEARCH_BITS));
        return problem.form().fixedCount() > 0
                && Points.negligible(offset, problem.interval().width(), 64);
    }

    /**
     * No free term has any weight at the origin, so the error there is the fixed terms' own. Once it rivals the rest there
     * is no single best approximation, and the reference would collapse onto that point.
     */
    private void refuseWrongFixedTerms(Minimax current) {
        int bits = current.level().bits();
        Ball origin = problem.form().origin().apply(bits);
        if (problem.form().fixedCount() == 0 || !problem.interval().holds(origin)) {
            return;
        }
        Problem.Sample there = problem.sample(origin, bits);
        Ball miss = Points.size(current.level().errorAt(there));
        if (Points.negligible(
                        there.weight(),
                        problem.sample(problem.pointAt(0.4), bits).weight(),
                        48)
                && !Points.less(miss.multiply(RIVAL), current.error())) {
            throw new Task.Refusal(
                    "fixed",
                    "at x = " + Points.show(origin) + " the fixed terms alone have an error of " + Points.show(miss, 3)
                            + ", which the other terms cannot mend; correct them or leave them out");
        }
    }

    /** A peak that never levels off may be a pole or a jump that the survey's grid did not show. */
    private void refuseUnsettled(List<ErrorCurve.Peak> peaks) {
        for (ErrorCurve.Peak peak : peaks) {
            if (!peak.settled() && !isAtFixedTerms(peak.x())) {
                problem.refuseBreak(peak.x());
            }
        }
    }
}
