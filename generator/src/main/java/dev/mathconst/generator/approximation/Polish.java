package dev.mathconst.generator.approximation;

import dev.mathconst.generator.number.Ball;
import dev.mathconst.generator.number.Integers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Carries a converged exchange on to the digits of the real coefficients. Each step doubles them, and runs at a higher
 * precision than the last; the digits that count are those on which the last two steps agree.
 */
final class Polish {
    private static final int MOST_STEPS = 24;

    /** Coefficients with the number of their digits that have converged. */
    record Converged(Minimax.Quotient quotient, int digits) {}

    private Polish() {}

    static Converged toDigits(Minimax start, Ball center, int digits) {
        int wanted = Integers.bitsForDigits(Math.min(digits, Task.DIGITS_LIMIT)) + 24;
        int spent = (int) Math.min(
                start.level().bits(),
                start.level().scale().midpointTop() - start.error().midpointTop());
        int guard = (start.isExact() ? start.level().bits() : Math.max(0, spent))
                + 2 * start.reference().size()
                + 96;
        Minimax current = start;
        Minimax.Quotient earlier = start.about(center, wanted);
        long agreed = 0;
        int reached = start.isExact() ? wanted : Remez.LEVEL_BITS;
        for (int step = 0; step < MOST_STEPS && agreed < wanted; step++) {
            // A coefficient that matters little has fewer correct bits than the error, so the aim may pass the wish.
            int aim = reached >= wanted ? reached + 32 : Math.min(2 * reached + 16, wanted + 16);
            Optional<Minimax> next = step(current, reached, aim, guard);
            if (next.isEmpty()) {
                break;
            }
            current = next.get();
            Minimax.Quotient quotient = current.about(center, wanted - 16);
            agreed = Math.min(
                    agreement(quotient.numerator(), earlier.numerator()),
                    agreement(quotient.denominator(), earlier.denominator()));
            earlier = quotient;
            reached = aim;
        }
        int converged = (int) (Math.min(agreed, wanted) / Integers.LOG2_TEN) - 5;
        return new Converged(earlier, Math.max(1, Math.min(Math.min(digits, Task.DIGITS_LIMIT), converged)));
    }

    /** Follows the peaks from where they were level to {@code reached} bits, and levels the error on them. */
    private static Optional<Minimax> step(Minimax current, int reached, int aim, int guard) {
        Problem problem = current.problem();
        int degree = current.denominatorDegree();
        int bits = Math.max(current.level().bits(), (aim + guard + 63) / 64 * 64);
        List<Ball> reference = current.isExact()
                ? current.reference()
                : ErrorCurve.reference(current.peaks(), current.reference().size());
        if (reference.size() < current.reference().size()) {
            return Optional.empty();
        }
        return Levelling.solve(problem, reference, degree, bits, aim).map(level -> {
            ErrorCurve curve = new ErrorCurve(problem, level);
            List<ErrorCurve.Peak> old = current.peaks();
            List<ErrorCurve.Peak> peaks = new ArrayList<>();
            for (int k = 0; k < old.size(); k++) {
                Ball gap = problem.interval().width();
                for (int j = Math.max(0, k - 1); j <= Math.min(old.size() - 1, k + 1); j++) {
                    Ball distance = Points.size(
                            Points.difference(old.get(j).x(), old.get(k).x()));
                    gap = distance.isZero() ? gap : Points.min(gap, distance);
                }
                peaks.add(curve.follow(old.get(k), Points.cut(gap, 4).scaleByTwo(-reached / 2), aim));
            }
            return new Minimax(problem, level, peaks);
        });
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
