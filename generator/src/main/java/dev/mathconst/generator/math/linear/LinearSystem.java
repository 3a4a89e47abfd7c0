package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.List;

/** Solves square systems by Gaussian elimination with partial pivoting: exactly for fractions, else as enclosures. */
public final class LinearSystem {
    private LinearSystem() {}

    /** The system has no unique solution. */
    public static final class SingularException extends MathException {
        private static final long serialVersionUID = 1;

        SingularException() {
            super("the linear system is singular");
        }
    }

    /**
     * The x with {@code matrix x = right}.
     *
     * @throws UndecidedException if no pivot can be told from zero
     */
    public static List<Real> solve(List<List<Real>> matrix, List<Real> right) {
        int n = right.size();
        Real[][] rows = new Real[n][];
        for (int r = 0; r < n; r++) {
            rows[r] = matrix.get(r).toArray(new Real[n + 1]);
            rows[r][n] = right.get(r);
        }
        for (int column = 0; column < n; column++) {
            int best = pivot(rows, column);
            Real[] pivot = rows[best];
            rows[best] = rows[column];
            rows[column] = pivot;
            for (int r = column + 1; r < n; r++) {
                Budget.check();
                Real factor = rows[r][column].divide(pivot[column]);
                for (int c = column + 1; c <= n && !factor.isZero(); c++) {
                    rows[r][c] = rows[r][c].subtract(factor.multiply(pivot[c]));
                }
            }
        }
        Real[] x = new Real[n];
        for (int r = n - 1; r >= 0; r--) {
            Real rest = rows[r][n];
            for (int c = r + 1; c < n; c++) {
                rest = rest.subtract(rows[r][c].multiply(x[c]));
            }
            x[r] = rest.divide(rows[r][r]);
        }
        return List.of(x);
    }

    private static int pivot(Real[][] rows, int column) {
        int best = column;
        boolean allZero = true;
        for (int r = column; r < rows.length; r++) {
            allZero &= rows[r][column].isZero();
            if (rows[r][column]
                            .ball()
                            .lowerBound()
                            .compareTo(rows[best][column].ball().lowerBound())
                    > 0) {
                best = r;
            }
        }
        if (rows[best][column].ball().containsZero()) {
            throw allZero
                    ? new SingularException()
                    : new UndecidedException("a linear system cannot be told from a singular one");
        }
        return best;
    }
}
