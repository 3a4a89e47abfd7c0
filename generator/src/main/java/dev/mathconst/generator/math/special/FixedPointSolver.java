package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/**
 * The LU factors of a fixed-point matrix, by Doolittle's method with partial pivoting. It gives no enclosures, and serves
 * iterations that solve with one matrix many times and correct themselves.
 */
final class FixedPointSolver {
    private final BigInteger[][] factors;
    private final int[] order;
    private final int point;

    /** Overwrites {@code matrix}, whose entries have {@code point} bits after the point. */
    FixedPointSolver(BigInteger[][] matrix, int point) {
        int n = matrix.length;
        this.factors = matrix;
        this.order = IntStream.range(0, n).toArray();
        this.point = point;
        BigInteger[] column = new BigInteger[n];
        for (int c = 0; c < n; c++) {
            Budget.check();
            int best = c;
            for (int r = 0; r < n; r++) {
                column[r] = matrix[r][c].subtract(
                        dot(matrix[r], column, 0, Math.min(r, c)).shiftRight(point));
                matrix[r][c] = column[r];
                if (r > c && column[r].abs().compareTo(column[best].abs()) > 0) {
                    best = r;
                }
            }
            Collections.swap(Arrays.asList(matrix), c, best);
            int source = order[best];
            order[best] = order[c];
            order[c] = source;
            for (int r = c + 1; r < n; r++) {
                matrix[r][c] = matrix[r][c].shiftLeft(point).divide(matrix[c][c]);
            }
        }
    }

    BigInteger[] solve(BigInteger[] right) {
        int n = right.length;
        BigInteger[] x = new BigInteger[n];
        for (int r = 0; r < n; r++) {
            x[r] = right[order[r]].subtract(dot(factors[r], x, 0, r).shiftRight(point));
        }
        for (int r = n - 1; r >= 0; r--) {
            x[r] = x[r].shiftLeft(point).subtract(dot(factors[r], x, r + 1, n)).divide(factors[r][r]);
        }
        return x;
    }

    static BigInteger dot(BigInteger[] a, BigInteger[] b, int from, int to) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = from; k < to; k++) {
            sum = sum.add(a[k].multiply(b[k]));
        }
        return sum;
    }
}
