package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Rebuilder;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntFunction;

/**
 * How many nodes make Gauss-Chebyshev sums certainly accurate. Coefficient j is the Fourier coefficient of {@code f(center
 * + halfWidth cos(angle))}, so it is at most {@code 2 D / j^m}, where D bounds derivative m in the angle. The sum for k on
 * n nodes errs by the coefficients {@code 2n - k, 2n + k, 4n - k, ...}: by less than {@code 8 D / (2n - k)^m}.
 *
 * <p>D is taken over cells. The worst is halved until the nodes are few, or the cells many.
 */
record AliasBound(int nodes, Magnitude error) {
    private static final int BITS = 128;
    private static final int MOST_ORDER = 600;
    private static final int MOST_CELLS = 48;

    /** A cell that is not seen to be smooth at this depth has a kink, a singularity or a steep part. */
    private static final int MOST_DEPTH = 9;

    /** A stretch of angles, a bound on Taylor coefficient m there, and a lower bound on the greatest value. */
    private record AngleCell(Subrange angles, int depth, Magnitude coefficient, Magnitude size) {}

    /** Empty if the formula is not seen to be analytic up to both ends, or needs too many nodes. */
    static Optional<AliasBound> of(Formula formula, Real center, Real halfWidth, int degree, int precision) {
        Formula x = Formula.of(center).add(Formula.of(halfWidth).multiply(Formula.VARIABLE.apply(Analytic.COS)));
        Formula periodic = formula.evaluate(new Substitution(x));
        int order = Math.min(MOST_ORDER, Math.max(2 * Smoothing.SHORT, precision / 6));
        PriorityQueue<AngleCell> cells =
                new PriorityQueue<>(Comparator.comparing(AngleCell::coefficient).reversed());
        Subrange halfTurn = new Subrange(Real.of(0, BITS), Real.of(Rational.of(13, 4), BITS));
        if (!cover(periodic, halfTurn, 0, order, cells)) {
            return Optional.empty();
        }
        while (true) {
            Magnitude size = cells.stream().map(AngleCell::size).reduce(Magnitude.ZERO, Magnitude::max);
            Magnitude tolerance = size.scaleByTwo(-precision);
            AngleCell worst = cells.remove();
            boolean last = cells.size() >= MOST_CELLS || worst.depth >= MOST_DEPTH;
            Optional<AliasBound> bound =
                    fewestNodes(worst.coefficient, order, degree, tolerance, (last ? 16 : 2) * precision);
            if (bound.isPresent() || last) {
                return bound;
            }
            if (!coverHalves(periodic, worst.angles, worst.depth, order, cells)) {
                return Optional.empty();
            }
        }
    }

    private static Optional<AliasBound> fewestNodes(
            Magnitude coefficient, int order, int degree, Magnitude tolerance, int mostExtra) {
        Ball derivative = Ball.of(coefficient, BITS);
        for (int k = 2; k <= order; k++) {
            derivative = derivative.multiply(k);
        }
        for (int extra = 8; extra <= mostExtra; extra += extra / 8) {
            int nodes = degree + extra;
            Magnitude error = derivative
                    .divide(Ball.of(2L * nodes - degree, BITS).pow(order))
                    .upperBound()
                    .scaleByTwo(3);
            if (error.compareTo(tolerance) <= 0) {
                return Optional.of(new AliasBound(nodes, error));
            }
        }
        return Optional.empty();
    }

    private static boolean cover(Formula f, Subrange angles, int depth, int order, PriorityQueue<AngleCell> cells) {
        Budget.check();
        // Cells overlap, so that no kink hides on the border between two.
        Subrange wider = new Subrange(angles.at(-1 / 64.0), angles.at(65 / 64.0));
        if (Smoothing.examine(f, wider, Smoothing.SHORT + 1, BITS) instanceof Smoothing.Smooth
                && Smoothing.examine(f, wider, order + 1, BITS) instanceof Smoothing.Smooth smooth) {
            return cells.add(new AngleCell(
                    angles,
                    depth,
                    smooth.wide().get(order).ball().upperBound(),
                    smooth.middle().get(0).ball().lowerBound()));
        }
        return depth < MOST_DEPTH && coverHalves(f, angles, depth, order, cells);
    }

    private static boolean coverHalves(
            Formula f, Subrange angles, int depth, int order, PriorityQueue<AngleCell> cells) {
        return angles.halves().stream().allMatch(half -> cover(f, half, depth + 1, order, cells));
    }

    /** Rebuilds a formula with another in place of its variable. */
    private record Substitution(Formula variable) implements Rebuilder {
        @Override
        public Formula apply(Analytic function, Formula argument) {
            return argument.apply(function);
        }

        @Override
        public Formula extreme(Formula a, Formula b, int direction) {
            return a.extreme(b, direction);
        }

        @Override
        public Formula select(Formula test, IntFunction<Formula> branchForSign) {
            return test.select(branchForSign.apply(-1), branchForSign.apply(0), branchForSign.apply(1));
        }

        @Override
        public int signum(Formula test) {
            throw new IllegalStateException("every branch is kept");
        }
    }
}
