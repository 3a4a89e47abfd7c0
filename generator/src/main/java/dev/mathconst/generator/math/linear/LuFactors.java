package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The LU factors of a square matrix, by Doolittle's method with partial pivoting. They are as exact, or as well
 * enclosed, as the numbers of the field. Elimination stops at a column in which no pivot can be told from zero.
 */
public final class LuFactors<T> {
    private final Field<T> field;
    private final T[][] factors;
    private final int[] order;
    private final int n;
    private int pivots;
    private boolean oddOrder;

    /** Overwrites {@code matrix}, which has a row or more. */
    public LuFactors(Field<T> field, T[][] matrix) {
        this.field = field;
        this.factors = matrix;
        this.n = matrix.length;
        this.order = IntStream.range(0, n).toArray();
        T[] column = matrix[0].clone();
        for (int c = 0; c < n; c++) {
            for (int r = 0; r < n; r++) {
                Budget.check();
                column[r] = field.subtractProducts(matrix[r][c], matrix[r], column, 0, Math.min(r, pivots));
                matrix[r][c] = column[r];
            }
            if (pivots == c) {
                pivot(c);
            }
        }
    }

    private void pivot(int c) {
        int best = c;
        Magnitude largest = Magnitude.ZERO;
        for (int r = c; r < n; r++) {
            Magnitude size = field.size(factors[r][c]);
            if (size.compareTo(largest) > 0) {
                best = r;
                largest = size;
            }
        }
        if (largest.isZero()) {
            return;
        }
        Collections.swap(Arrays.asList(factors), c, best);
        int source = order[best];
        order[best] = order[c];
        order[c] = source;
        oddOrder ^= best != c;
        for (int r = c + 1; r < n; r++) {
            factors[r][c] = field.divide(factors[r][c], factors[c][c]);
        }
        pivots++;
    }

    /**
     * The x with {@code matrix x = right}.
     *
     * @throws LinearSystem.SingularException if the matrix is singular
     * @throws UndecidedException if it cannot be told from a singular one
     */
    public T[] solve(T[] right) {
        if (pivots < n) {
            throw remainingColumns().stream().anyMatch(column -> column.stream().allMatch(field::isZero))
                    ? new LinearSystem.SingularException()
                    : new UndecidedException("a linear system cannot be told from a singular one");
        }
        T[] x = right.clone();
        for (int r = 0; r < n; r++) {
            Budget.check();
            x[r] = field.subtractProducts(right[order[r]], factors[r], x, 0, r);
        }
        for (int r = n - 1; r >= 0; r--) {
            Budget.check();
            x[r] = field.divide(field.subtractProducts(x[r], factors[r], x, r + 1, n), factors[r][r]);
        }
        return x;
    }

    /** The determinant of the matrix is this times that of {@link #remainingColumns}. */
    T pivotProduct() {
        T product = field.of(oddOrder ? -1 : 1);
        for (int k = 0; k < pivots; k++) {
            product = field.multiply(product, factors[k][k]);
        }
        return product;
    }

    /** The square block that elimination left; empty if it went through. */
    List<List<T>> remainingColumns() {
        return IntStream.range(pivots, n)
                .mapToObj(c ->
                        IntStream.range(pivots, n).mapToObj(r -> factors[r][c]).toList())
                .toList();
    }
}
