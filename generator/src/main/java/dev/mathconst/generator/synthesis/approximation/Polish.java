package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.search.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Carries a converged exchange on to the digits of the real coefficients. Each step doubles them, and runs at a higher
 * precision than the last; the digits that count are those on which the last two steps agree.
 */
final class Polish {
    private static final int MOST_STEPS = 24;

    /** Bits beyond the last digit, so that its rounding is all but certain. */
    private static final int SPARE_BITS = 32;

    /** Coefficients with the number of their digits that have converged. */
    record Converged(Minimax.Quotient quotient, int digits) {}

    private Polish() {}

    static Converged toDigits(Minimax start, Ball center, int digits) {
        int most = Math.min(digits, Task.DIGITS_LIMIT);
        int wanted = Integers.bitsForDigits(most) + SPARE_BITS;
        int count = start.reference().size();
        long spent = start.level().scale().midpointTop() - start.error().midpointTop();
        int guard = (int) Math.max(0, Math.min(start.level().bits(), spent)) + 2 * count + 64;
        start.problem().focus(wanted + guard + 128);
        Minimax current = start;
        Minimax.Quotient earlier = start.about(center, wanted);
        long agreed = 0;
        int reached = start.isExact() ? wanted : Remez.LEVEL_BITS;
        for (int step = 0; step < MOST_STEPS; step++) {
            // A coefficient that matters little has fewer correct bits than the error, so the aim may pass the wish.
            int aim = reached >= wanted ? reached + 32 : Math.min(2 * reached + 16, wanted + 32);
            int bits = Math.max(current.level().bits(), (aim + guard + 63) / 64 * 64);
            List<Ball> points = start.isExact() ? start.reference() : ErrorCurve.reference(current.peaks(), count);
            Optional<Levelling.Level> level = points.size() < count
                    ? Optional.empty()
                    : Levelling.solve(start.problem(), points, start.denominatorDegree(), bits, aim);
            if (level.isEmpty()) {
                break;
            }
            current = new Minimax(start.problem(), level.get(), current.peaks());
            Minimax.Quotient quotient = current.about(center, wanted - SPARE_BITS / 2);
            // Agreement counts only as far as the peaks were followed: a short step may not have moved them at all.
            agreed = Math.min(
                    reached,
                    Math.min(
                            agreement(quotient.numerator(), earlier.numerator()),
                            agreement(quotient.denominator(), earlier.denominator())));
            earlier = quotient;
            if (agreed >= wanted) {
                break;
            }
            current = follow(current, reached, aim);
            if (!current.peaks().stream().allMatch(ErrorCurve.Peak::isLocated)) {
                break;
            }
            reached = aim;
        }
        int converged = (int) ((Math.min(agreed, wanted) - SPARE_BITS / 2) / Integers.LOG2_TEN);
        return new Converged(earlier, Math.max(1, Math.min(most, converged)));
    }

    /** Follows the peaks, from where they were level to {@code reached} bits, onto the new error curve. */
    private static Minimax follow(Minimax current, int reached, int aim) {
        ErrorCurve curve = new ErrorCurve(current.problem(), current.level());
        List<ErrorCurve.Peak> old = current.peaks();
        List<ErrorCurve.Peak> peaks = new ArrayList<>();
        for (int k = 0; k < old.size(); k++) {
            Ball gap = current.problem().interval().width();
            for (int j = Math.max(0, k - 1); j <= Math.min(old.size() - 1, k + 1); j++) {
                Ball distance =
                        Points.size(Points.difference(old.get(j).x(), old.get(k).x()));
                gap = distance.isZero() ? gap : Points.min(gap, distance);
            }
            peaks.add(curve.follow(old.get(k), Points.cut(gap, 4).scaleByTwo(-reached / 2), aim));
        }
        return new Minimax(current.problem(), current.level(), peaks);
    }

    private static long agreement(RealPolynomial a, RealPolynomial b) {
        long bits = Integer.MAX_VALUE;
        for (int k = 0; k < a.length(); k++) {
            Ball change = a.get(k).subtract(b.get(k));
            bits = Points.sign(change) == 0 ? bits : Math.min(bits, a.get(k).midpointTop() - change.midpointTop());
        }
        return Math.max(0, bits);
    }
}
