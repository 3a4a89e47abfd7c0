package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A lattice reduced by the algorithm of Lenstra, Lenstra and Lovász, in Schnorr and Euchner's form: the vectors are
 * exact integers, and their orthogonalization is in doubles and is made afresh after each change.
 */
final class Lattice {
    private static final double LOVASZ = 0.99;

    /** A projection below this part of a vector's length is rounding noise. */
    private static final double NOISE = 0x1p-40;

    private static final int MOST_PASSES = 64;

    private final int size;
    private final int coordinates;

    /** Each row is a vector followed by its multiples of the given vectors. */
    private final BigInteger[][] rows;

    private final double[][] axes;
    private final double[] heights;

    /** Each row's projections on the axes before its own. */
    private final double[][] triangle;

    /** The vectors are independent, and their entries below 2^400. */
    Lattice(BigInteger[][] vectors) {
        this.size = vectors.length;
        this.coordinates = vectors[0].length;
        this.rows = new BigInteger[size][];
        this.axes = new double[size + 1][coordinates];
        this.heights = new double[size + 1];
        this.triangle = new double[size + 1][];
        for (int k = 0; k < size; k++) {
            rows[k] = extend(vectors[k]);
            rows[k][coordinates + k] = BigInteger.ONE;
        }
        Arrays.sort(rows, Comparator.comparingDouble(row -> length(approximate(row))));
        reduce();
    }

    private BigInteger[] extend(BigInteger[] vector) {
        BigInteger[] row = Arrays.copyOf(vector, coordinates + size);
        Arrays.fill(row, coordinates, row.length, BigInteger.ZERO);
        return row;
    }

    /** The multiples of the given vectors that make up reduced vector k. */
    BigInteger[] combination(int k) {
        return Arrays.copyOfRange(rows[k], coordinates, coordinates + size);
    }

    /** The multiples of the given vectors that bring {@code offset} close to zero, by Babai's nearest planes. */
    BigInteger[] cancel(BigInteger[] offset) {
        BigInteger[] row = extend(offset);
        shorten(row, size);
        return Arrays.copyOfRange(row, coordinates, row.length);
    }

    private void reduce() {
        int k = 0;
        // The cap is far above what the entries' sizes allow; rounding could otherwise swap two rows for ever.
        for (long steps = 400L * size * size; k < size && steps > 0; steps--) {
            Budget.check();
            double[] projections = shorten(rows[k], k);
            int place = k;
            double remaining = heights[k] * heights[k];
            // The row sinks past all that plain swaps would move it past.
            while (place > 0) {
                remaining += projections[place - 1] * projections[place - 1];
                if (remaining >= LOVASZ * heights[place - 1] * heights[place - 1]) {
                    break;
                }
                place--;
            }
            if (place == k) {
                k++;
            } else {
                BigInteger[] row = rows[k];
                System.arraycopy(rows, place, rows, place + 1, k - place);
                rows[place] = row;
                k = place;
            }
        }
    }

    /** Subtracts whole multiples of the first k rows, sets axis k, and returns the projections on the earlier axes. */
    private double[] shorten(BigInteger[] row, int k) {
        for (int pass = 0; ; pass++) {
            double[] rest = approximate(row);
            double noise = NOISE * length(rest);
            double[] projections = Vectors.orthogonalize(rest, axes, k);
            boolean changed = false;
            double[] left = projections.clone();
            for (int j = k - 1; j >= 0 && pass < MOST_PASSES; j--) {
                if (heights[j] > 0 && Math.abs(left[j]) > 0.51 * heights[j] + noise) {
                    double multiple = Math.rint(left[j] / heights[j]);
                    subtract(row, rows[j], multiple);
                    for (int i = 0; i < j; i++) {
                        left[i] -= multiple * triangle[j][i];
                    }
                    changed = true;
                }
            }
            if (!changed) {
                heights[k] = Vectors.normalize(rest);
                axes[k] = rest;
                triangle[k] = projections;
                return projections;
            }
        }
    }

    private static void subtract(BigInteger[] row, BigInteger[] other, double multiple) {
        BigInteger factor = Ball.ofDouble(multiple, 64).floorOfMidpoint();
        for (int i = 0; i < row.length; i++) {
            if (other[i].signum() != 0) {
                row[i] = multiple == 1
                        ? row[i].subtract(other[i])
                        : multiple == -1 ? row[i].add(other[i]) : row[i].subtract(other[i].multiply(factor));
            }
        }
    }

    private double[] approximate(BigInteger[] row) {
        double[] vector = new double[coordinates];
        for (int i = 0; i < coordinates; i++) {
            vector[i] = row[i].doubleValue();
        }
        return vector;
    }

    private static double length(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, vector));
    }
}
