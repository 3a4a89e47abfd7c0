package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.util.List;

/**
 * Square systems and determinants: exact for fractions, else enclosures. A matrix is a list of rows. Solving throws
 * {@link UndecidedException} for a matrix that cannot be told from a singular one.
 */
public final class LinearSystem {
    private LinearSystem() {}

    /** The system has no unique solution. */
    public static final class SingularException extends MathException {
        private static final long serialVersionUID = 1;

        SingularException() {
            super("the linear system is singular");
        }
    }

    /** The x with {@code matrix x = right}. */
    public static List<Real> solve(List<List<Real>> matrix, List<Real> right) {
        if (right.isEmpty()) {
            return List.of();
        }
        Real[][] rows = matrix.stream().map(row -> row.toArray(Real[]::new)).toArray(Real[][]::new);
        return List.of(new LuFactors<>(Field.reals(right.get(0).precision()), rows).solve(right.toArray(Real[]::new)));
    }

    /** The solution for each of several right sides. */
    public static List<List<Complex>> solveEach(List<List<Complex>> matrix, List<List<Complex>> rights) {
        LuFactors<Complex> factors = factor(matrix);
        return rights.stream()
                .map(right -> List.of(factors.solve(right.toArray(Complex[]::new))))
                .toList();
    }

    /** A block that has no pivot is bounded by the product of its columns' sums, by Hadamard's inequality. */
    public static Complex determinant(List<List<Complex>> matrix) {
        LuFactors<Complex> factors = factor(matrix);
        Complex product = factors.pivotProduct();
        List<List<Complex>> block = factors.remainingColumns();
        if (block.isEmpty()) {
            return product;
        }
        Magnitude bound = Magnitude.ONE;
        for (List<Complex> column : block) {
            bound = bound.multiply(column.stream()
                    .map(z -> z.re().ball().upperBound().add(z.im().ball().upperBound()))
                    .reduce(Magnitude.ZERO, Magnitude::add));
        }
        Real small = Real.of(Ball.of(0, product.precision()).widen(bound));
        boolean real = block.stream().flatMap(List::stream).allMatch(z -> z.im().isZero());
        return product.multiply(real ? Complex.of(small) : new Complex(small, small));
    }

    private static LuFactors<Complex> factor(List<List<Complex>> matrix) {
        Complex[][] rows =
                matrix.stream().map(row -> row.toArray(Complex[]::new)).toArray(Complex[][]::new);
        return new LuFactors<>(Field.complexes(rows[0][0].precision()), rows);
    }
}
