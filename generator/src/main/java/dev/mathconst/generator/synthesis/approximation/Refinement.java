package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Budget;
import java.util.Arrays;

/**
 * Lowers the largest entry of an error vector by adding whole multiples of the vectors of a reduced basis.
 *
 * <p>The closest vector is closest in the mean square. Lawson's reweighting bends that norm toward the maximum, a bounded
 * enumeration (Schnorr and Euchner) visits the lattice points that the bent norm leaves possible, and single steps follow
 * until none helps.
 */
final class Refinement {
    private static final int REWEIGHTINGS = 24;
    private static final int MOST_VISITS = 4000;
    private static final int MOST_STEPS = 200;

    /** A vector below this part of the error is too fine to be worth a branch. */
    private static final double FINE = 0.01;

    private final double[][] basis;
    private final double[] start;
    private final int size;
    private final double[][] triangle;
    private final double[] heights;
    private double[] offset;
    private double unreachable;
    private double[] best;
    private double least;
    private int visits;

    private Refinement(double[][] basis, double[] start) {
        this.basis = basis;
        this.start = start;
        this.size = basis.length;
        this.triangle = new double[size][];
        this.heights = new double[size];
        this.offset = new double[size];
        this.best = new double[size];
        this.least = Vectors.largest(start);
    }

    /** The whole multiples, as doubles. */
    static double[] improve(double[][] basis, double[] error) {
        Refinement refinement = new Refinement(basis, error);
        double[] weights = new double[error.length];
        Arrays.fill(weights, 1.0 / error.length);
        for (int round = 0; round < REWEIGHTINGS; round++) {
            Budget.check();
            refinement.factor(weights);
            refinement.reweigh(weights);
        }
        refinement.enumerate(basis.length - 1, new double[basis.length], refinement.unreachable);
        refinement.descend();
        return refinement.best;
    }

    private void factor(double[] weights) {
        double[] roots = Arrays.stream(weights).map(Math::sqrt).toArray();
        double[][] axes = new double[size][];
        for (int k = 0; k < size; k++) {
            axes[k] = scaled(basis[k], roots);
            triangle[k] = Vectors.orthogonalize(axes[k], axes, k);
            heights[k] = Vectors.normalize(axes[k]);
        }
        double[] rest = scaled(start, roots);
        offset = Vectors.orthogonalize(rest, axes, size);
        unreachable = Vectors.dot(rest, rest);
    }

    private static double[] scaled(double[] vector, double[] factors) {
        double[] result = new double[vector.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = vector[i] * factors[i];
        }
        return result;
    }

    /** Takes the nearest planes under these weights, and moves weight to where the error then is large. */
    private void reweigh(double[] weights) {
        double[] multiples = new double[size];
        for (int k = size - 1; k >= 0; k--) {
            multiples[k] = Math.rint(ideal(k, multiples));
        }
        double[] error = consider(multiples);
        double largest = Vectors.largest(error);
        double sum = 0;
        for (int i = 0; i < weights.length && largest > 0; i++) {
            double part = error[i] / largest;
            weights[i] = weights[i] * Math.abs(part) * Math.sqrt(Math.abs(part)) + 1e-9;
            sum += weights[i];
        }
        for (int i = 0; i < weights.length && sum > 0; i++) {
            weights[i] /= sum;
        }
    }

    /** The real multiple of vector k that is best, given those of the later ones. */
    private double ideal(int k, double[] multiples) {
        double along = offset[k];
        for (int j = k + 1; j < size; j++) {
            along += multiples[j] * triangle[j][k];
        }
        return heights[k] > 0 ? -along / heights[k] : 0;
    }

    /** The weights sum to 1, so no point whose mean square is above the best maximum can beat it. */
    private void enumerate(int k, double[] multiples, double square) {
        if (k < 0) {
            consider(multiples);
            return;
        }
        double ideal = ideal(k, multiples);
        double nearest = Math.rint(ideal);
        int side = ideal < nearest ? -1 : 1;
        int choices = heights[k] < FINE * least ? 1 : 3;
        for (int choice = 0; choice < choices && visits++ < MOST_VISITS; choice++) {
            multiples[k] = nearest + (choice == 2 ? -side : choice * side);
            double miss = (multiples[k] - ideal) * heights[k];
            if (square + miss * miss < least * least) {
                enumerate(k - 1, multiples, square + miss * miss);
            }
        }
    }

    private void descend() {
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && least < before * (1 - 1e-5); step++) {
            before = least;
            double[] error = consider(best);
            for (int move = 0; move < 2 * size; move++) {
                int sign = move % 2 == 0 ? 1 : -1;
                double[] moved = error.clone();
                Vectors.addMultiple(moved, sign, basis[move / 2]);
                if (Vectors.largest(moved) < least) {
                    least = Vectors.largest(moved);
                    best[move / 2] += sign;
                    error = moved;
                }
            }
        }
    }

    /** The error with these multiples, which are kept if they are the best so far. */
    private double[] consider(double[] multiples) {
        double[] error = start.clone();
        for (int k = 0; k < size; k++) {
            if (multiples[k] != 0) {
                Vectors.addMultiple(error, multiples[k], basis[k]);
            }
        }
        if (Vectors.largest(error) < least) {
            least = Vectors.largest(error);
            best = multiples.clone();
        }
        return error;
    }
}
