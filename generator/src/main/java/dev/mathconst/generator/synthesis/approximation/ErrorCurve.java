package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Climb;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.proof.Continuity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** The error of a levelled approximation, and its peaks. */
final class ErrorCurve {
    /** Points that a scan has at least between neighbours of the reference. */
    private static final int POINTS_IN_GAP = 5;

    private static final int CUSP_BITS = 256;

    /** A local maximum of the error's size. */
    record Peak(Ball x, int sign, Ball size, boolean settled) {
        /** Whether the size is as exact as was asked: the top is level, or it is a cusp at a short number. */
        boolean isLocated() {
            return settled || x.compareMidpoints(Points.cut(x, 64)) == 0;
        }
    }

    private final Problem problem;
    private final Levelling.Level level;

    ErrorCurve(Problem problem, Levelling.Level level) {
        this.problem = problem;
        this.level = level;
    }

    /** The problem's grid and the reference, filled up where the reference is denser than the grid; rising. */
    List<Problem.Sample> scanPoints() {
        TreeMap<Ball, Problem.Sample> points = new TreeMap<>(Ball::compareMidpoints);
        List<Problem.Sample> reference = level.reference();
        problem.grid(reference.size(), level.bits()).forEach(sample -> points.put(sample.x(), sample));
        reference.forEach(sample -> points.put(sample.x(), sample));
        for (int k = 0; k <= reference.size(); k++) {
            Ball from = k == 0 ? points.firstKey() : reference.get(k - 1).x();
            Ball to =
                    k == reference.size() ? points.lastKey() : reference.get(k).x();
            if (Points.less(from, to) && points.subMap(from, false, to, false).size() < POINTS_IN_GAP) {
                for (int j = 1; j <= POINTS_IN_GAP; j++) {
                    Ball x = Points.between(from, to, ChebyshevNodes.share(j, POINTS_IN_GAP + 1));
                    points.put(x, problem.sample(x, level.bits()));
                }
            }
        }
        return List.copyOf(points.values());
    }

    /** The peaks that reach at least half the levelled error, rising, each climbed until it is level to some bits. */
    List<Peak> peaks(int bits) {
        List<Problem.Sample> points = scanPoints();
        List<Ball> errors = new ArrayList<>();
        for (Problem.Sample sample : points) {
            Budget.check();
            errors.add(level.errorAt(sample));
        }
        Ball least = Points.max(level.error().scaleByTwo(-1), level.scale().scaleByTwo(-Remez.EXACT_BITS + 32));
        List<Peak> peaks = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            int sign = Points.sign(errors.get(k));
            Climb.Spot[] spots = new Climb.Spot[3];
            for (int j = 0; j < spots.length; j++) {
                int index = Math.max(0, Math.min(points.size() - 1, k + j - 1));
                spots[j] = new Climb.Spot(points.get(index).x(), signed(errors.get(index), sign));
            }
            if (Points.less(least, spots[1].height())
                    && (k == 0 || Points.less(spots[0].height(), spots[1].height()))
                    && !Points.less(spots[1].height(), spots[2].height())) {
                peaks.add(climb(spots[0], spots[1], spots[2], sign, bits));
            }
        }
        peaks.sort(Comparator.comparing(Peak::x, Ball::compareMidpoints));
        return peaks;
    }

    /** The peak next to one of an earlier curve, from which it lies about {@code reach} away. */
    Peak follow(Peak earlier, Ball reach, int bits) {
        int sign = earlier.sign();
        Interval interval = problem.interval();
        Climb.Spot middle = spot(earlier.x(), sign);
        for (Ball step = reach; ; step = step.scaleByTwo(2)) {
            Budget.check();
            Climb.Spot left = spot(interval.clamp(Points.difference(middle.x(), step)), sign);
            Climb.Spot right = spot(interval.clamp(Points.sum(middle.x(), step)), sign);
            Climb.Spot higher = Points.less(left.height(), right.height()) ? right : left;
            if (!Points.less(middle.height(), higher.height())) {
                return climb(left, middle, right, sign, bits);
            }
            middle = higher;
        }
    }

    private Peak climb(Climb.Spot left, Climb.Spot middle, Climb.Spot right, int sign, int bits) {
        Climb.Top top = Climb.from(x -> spot(x, sign).height(), left, middle, right, bits);
        Peak peak = new Peak(top.x(), sign, top.height(), top.settled());
        return top.settled() ? peak : cusp(peak);
    }

    /** No bracket is level around a cusp as sharp as that of {@code |x|^0.1}, but its tip is usually a simple number. */
    private Peak cusp(Peak near) {
        for (Real landmark : Continuity.landmarks(problem.interval().around(near.x(), 92), CUSP_BITS)) {
            Climb.Spot tip = spot(problem.interval().clamp(landmark.ball().midpoint()), near.sign);
            if (!Points.less(tip.height(), near.size)) {
                return new Peak(tip.x(), near.sign, tip.height(), false);
            }
        }
        return near;
    }

    private Climb.Spot spot(Ball x, int sign) {
        return new Climb.Spot(x, signed(level.errorAt(problem.sample(x, level.bits())), sign));
    }

    private static Ball signed(Ball value, int sign) {
        return sign < 0 ? value.negate() : value;
    }

    /** The highest peak of each run of one sign. */
    static List<Peak> alternating(List<Peak> peaks) {
        List<Peak> result = new ArrayList<>();
        for (Peak peak : peaks) {
            int last = result.size() - 1;
            if (last < 0 || result.get(last).sign != peak.sign) {
                result.add(peak);
            } else if (Points.less(result.get(last).size, peak.size)) {
                result.set(last, peak);
            }
        }
        return result;
    }

    /** At most {@code count} alternating peaks with the highest among them: the lowest go, in pairs or from an end. */
    static List<Ball> reference(List<Peak> peaks, int count) {
        List<Peak> kept = alternating(peaks);
        while (kept.size() > count) {
            int last = kept.size() - 1;
            int lowest = Points.less(kept.get(0).size, kept.get(last).size) ? 0 : last;
            for (int k = 1; k < last && last > count; k++) {
                lowest = Points.less(kept.get(k).size, kept.get(lowest).size) ? k : lowest;
            }
            kept.remove(lowest);
            kept = alternating(kept);
        }
        return kept.stream().map(Peak::x).toList();
    }

    static Peak highest(List<Peak> peaks) {
        return Collections.max(peaks, Comparator.comparing(Peak::size, Ball::compareMidpoints));
    }
}
