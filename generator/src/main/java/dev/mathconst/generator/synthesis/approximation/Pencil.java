package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.search.Points;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves {@code A v = value B v} for symmetric A and positive definite B: Cholesky's factor of B, then Jacobi's
 * rotations until every entry off the diagonal is negligible.
 */
final class Pencil {
    private static final int MOST_SWEEPS = 60;

    /** An eigenvalue with its vector. */
    record Mode(Ball value, RealPolynomial vector) {}

    private final Ball[][] matrix;

    /** Row k is the vector that belongs to entry k of the diagonal. */
    private final Ball[][] vectors;

    private final int size;
    private final int bits;

    private Pencil(Ball[] entries, int bits) {
        this.size = (entries.length + 1) / 2;
        this.bits = bits;
        this.matrix = hankel(entries);
        this.vectors = new Ball[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(vectors[i], Ball.of(0, bits));
            vectors[i][i] = Ball.of(1, bits);
        }
    }

    /**
     * For the matrices whose entry (i, j) is {@code a[i + j]} and {@code b[i + j]}. The smallest value comes first;
     * there are none if the precision does not show B to be definite.
     */
    static List<Mode> ofHankel(Ball[] a, Ball[] b, int bits) {
        if (a.length == 1) {
            return List.of(new Mode(Points.quotient(a[0], b[0]), RealPolynomial.ONE));
        }
        Pencil pencil = new Pencil(a, bits);
        if (!pencil.makeIdentity(pencil.hankel(b))) {
            return List.of();
        }
        boolean rotated = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && rotated; sweep++) {
            rotated = pencil.sweep();
        }
        return IntStream.range(0, pencil.size)
                .mapToObj(k -> new Mode(pencil.matrix[k][k], RealPolynomial.of(pencil.size, j -> pencil.vectors[k][j])))
                .sorted(Comparator.comparing(mode -> Points.size(mode.value), Ball::compareMidpoints))
                .toList();
    }

    private Ball[][] hankel(Ball[] entries) {
        Ball[][] result = new Ball[size][size];
        for (int i = 0; i < size; i++) {
            int row = i;
            Arrays.setAll(result[i], j -> entries[row + j].midpoint());
        }
        return result;
    }

    /** Turns B into the identity by congruence, and A along with it. */
    private boolean makeIdentity(Ball[][] b) {
        Ball zero = Ball.of(0, bits);
        Ball one = Ball.of(1, bits);
        Ball[] diagonal = new Ball[size];
        Arrays.setAll(diagonal, k -> b[k][k]);
        for (int k = 0; k < size; k++) {
            if (Points.sign(b[k][k]) <= 0 || Points.negligible(b[k][k], diagonal[k], bits / 2)) {
                return false;
            }
            Ball scale = b[k][k].sqrt().reciprocal().midpoint();
            for (int j = k + 1; j < size; j++) {
                Ball factor = Points.quotient(b[j][k], b[k][k]).negate();
                Ball[] step = {j == size - 1 ? scale : one, zero, factor, one};
                mix(b, k, j, step, true);
                mix(matrix, k, j, step, true);
                mix(vectors, k, j, step, false);
            }
            if (k == size - 1) {
                Ball[] step = {one, zero, zero, scale};
                mix(matrix, 0, k, step, true);
                mix(vectors, 0, k, step, false);
            }
        }
        return true;
    }

    /** One rotation for each entry that is not yet negligible; false if there was none. */
    private boolean sweep() {
        Ball largest = Ball.of(0, bits);
        for (int k = 0; k < size; k++) {
            largest = Points.max(largest, Points.size(matrix[k][k]));
        }
        boolean rotated = false;
        for (int p = 0; p < size; p++) {
            for (int q = p + 1; q < size; q++) {
                if (!Points.negligible(matrix[p][q], largest, bits - 8)) {
                    rotate(p, q);
                    rotated = true;
                }
            }
        }
        return rotated;
    }

    private void rotate(int p, int q) {
        Ball cotangent = Points.quotient(matrix[q][q].subtract(matrix[p][p]), matrix[p][q].scaleByTwo(1));
        Ball tangent = Points.quotient(
                Ball.of(Points.sign(cotangent) < 0 ? -1 : 1, bits),
                Points.size(cotangent).add(cotangent.square().add(1).sqrt()));
        Ball cosine = tangent.square().add(1).sqrt().reciprocal().midpoint();
        Ball sine = tangent.multiply(cosine).midpoint();
        Ball[] step = {cosine, sine.negate(), sine, cosine};
        mix(matrix, p, q, step, true);
        mix(vectors, p, q, step, false);
        matrix[p][q] = Ball.of(0, bits);
        matrix[q][p] = matrix[p][q];
    }

    /** Multiplies rows p and q by a 2 by 2 matrix, given by rows, and then the same columns if asked. */
    private void mix(Ball[][] m, int p, int q, Ball[] by, boolean columns) {
        Budget.check();
        for (int k = 0; k < size; k++) {
            Ball first = m[p][k];
            m[p][k] = by[0].multiply(first).add(by[1].multiply(m[q][k])).midpoint();
            m[q][k] = by[2].multiply(first).add(by[3].multiply(m[q][k])).midpoint();
        }
        for (int k = 0; k < size && columns; k++) {
            Ball first = m[k][p];
            m[k][p] = by[0].multiply(first).add(by[1].multiply(m[k][q])).midpoint();
            m[k][q] = by[2].multiply(first).add(by[3].multiply(m[k][q])).midpoint();
        }
    }
}
