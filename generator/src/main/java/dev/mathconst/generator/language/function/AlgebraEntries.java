package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.linear.Field;
import dev.mathconst.generator.math.linear.LinearSystem;
import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.linear.PolynomialRoots;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import java.util.List;
import java.util.stream.IntStream;

/** Matrices, which are tables of rows, and the roots of polynomials. */
final class AlgebraEntries {
    private static final String SQUARE = "a square matrix";

    private AlgebraEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("matmul(a, b)", "The matrix product. A table of numbers is a row as a, and a column as b.")
                        .domain("rows of a as long as b")
                        .example("matmul([[1, 2], [3, 4]], [[0, 1], [1, 0]])", "[[2, 1], [4, 3]]")
                        .of(AlgebraEntries::matmul),
                Entry.define("linear_solve(a, b)", "The x with matmul(a, x) = b, for a table or a matrix b.")
                        .domain(SQUARE + " a that is not singular")
                        .example("linear_solve([[2, 1], [1, 3]], [1, 2])", "[1/5, 3/5]")
                        .of(AlgebraEntries::solve),
                Entry.define("inverse(a)", "The inverse matrix.")
                        .domain(SQUARE + " that is not singular")
                        .aliases("inv")
                        .example("inverse([[1, 2], [3, 4]])", "[[-2, 1], [3/2, -1/2]]")
                        .of(AlgebraEntries::inverse),
                Entry.define("det(a)", "The determinant.")
                        .domain(SQUARE)
                        .example("det([[1, 2], [3, 4]])", "-2")
                        .of(call -> value(LinearSystem.determinant(square(call)), isComplex(call.value("a")))),
                Entry.define(
                                "roots(coefficients)",
                                "All roots of the polynomial with these coefficients, lowest power first (np.roots has"
                                        + " the highest first). Each comes as often as it occurs, by rising real and"
                                        + " then imaginary part.")
                        .domain("not all zero; degree up to " + Limits.grouped(Limits.DEGREE))
                        .example("roots([6, -5, 1])", "[2, 3]")
                        .example("roots([5, -2, 1])", "[1 - 2*i, 1 + 2*i]")
                        .of(AlgebraEntries::roots));
    }

    private static boolean hasRows(Table table) {
        return table.items().stream().anyMatch(Table.class::isInstance);
    }

    /** The length of the rows, once the argument is known to be a matrix. */
    private static int columns(Call call, String name) {
        Table matrix = call.table(name);
        if (matrix.length() == 0 || !matrix.items().stream().allMatch(row -> row instanceof Table t && !hasRows(t))) {
            throw call.error(name + " must be a matrix: a table of rows of numbers, such as [[1, 2], [3, 4]]");
        }
        int columns = matrix.get(0).table().length();
        for (Value row : matrix.items()) {
            if (row.table().length() != columns) {
                throw call.error("the rows of " + name + " differ in length: " + columns + " and "
                        + row.table().length());
            }
        }
        return columns;
    }

    private static List<List<Complex>> square(Call call) {
        Table matrix = call.table("a");
        int columns = columns(call, "a");
        if (columns != matrix.length()) {
            throw call.error("a must be square, but is " + matrix.length() + " by " + columns);
        }
        return matrix.items().stream().map(row -> complexes(row.table())).toList();
    }

    private static List<Complex> complexes(Table table) {
        return table.items().stream().map(Value::complex).toList();
    }

    private static boolean isComplex(Value value) {
        return value instanceof Value.ComplexValue
                || (value instanceof Table table && table.items().stream().anyMatch(AlgebraEntries::isComplex));
    }

    private static Value value(Complex z, boolean complex) {
        return complex ? Value.of(z) : Value.of(z.re());
    }

    private static Value matmul(Call call) {
        Table a = call.table("a");
        Table b = call.table("b");
        int inner = hasRows(a) ? columns(call, "a") : a.length();
        int width = hasRows(b) ? columns(call, "b") : 1;
        if (inner != b.length()) {
            throw call.error("a row of a has the length " + inner + ", but b has the length " + b.length());
        }
        Limits.checkTableLength((long) (hasRows(a) ? a.length() : 1) * width);
        return TableEntries.dot(call, a, b);
    }

    private static Table solve(Call call) {
        List<List<Complex>> a = square(call);
        Table b = call.table("b");
        if (b.length() != a.size()) {
            throw call.error("a is " + a.size() + " by " + a.size() + ", but b has the length " + b.length());
        }
        boolean complex = isComplex(call.value("a")) || isComplex(b);
        if (!hasRows(b)) {
            return solutions(call, a, List.of(complexes(b)), complex)
                    .map(row -> row.table().get(0));
        }
        List<List<Complex>> rights = IntStream.range(0, columns(call, "b"))
                .mapToObj(c -> complexes(b.map(row -> row.table().get(c))))
                .toList();
        return solutions(call, a, rights, complex);
    }

    private static Table inverse(Call call) {
        List<List<Complex>> a = square(call);
        List<List<Complex>> identity = IntStream.range(0, a.size())
                .mapToObj(c -> IntStream.range(0, a.size())
                        .mapToObj(r -> Complex.of(call.number(r == c ? 1 : 0)))
                        .toList())
                .toList();
        return solutions(call, a, identity, isComplex(call.value("a")));
    }

    /** The matrix whose columns solve for these right sides. */
    private static Table solutions(Call call, List<List<Complex>> a, List<List<Complex>> rights, boolean complex) {
        try {
            List<List<Complex>> x = LinearSystem.solveEach(a, rights);
            return Table.of(
                    a.size(), r -> Table.of(x.size(), c -> value(x.get(c).get(r), complex)));
        } catch (LinearSystem.SingularException e) {
            throw call.error("the matrix is singular");
        }
    }

    private static Table roots(Call call) {
        List<Complex> coefficients = PolynomialArithmetic.trim(
                Field.complexes(call.precision()), complexes(Table.of(ArrayEntries.numbers(call, "coefficients"))));
        if (coefficients.isEmpty()) {
            throw call.error("the polynomial is zero, so every number is a root");
        }
        if (coefficients.size() > Limits.DEGREE + 1) {
            throw new LimitException("roots: the degree is " + Limits.grouped(coefficients.size() - 1L) + ", and "
                    + Limits.grouped(Limits.DEGREE) + " is the limit on degree");
        }
        boolean complex = isComplex(call.value("coefficients"));
        List<Complex> roots = PolynomialRoots.all(coefficients, call.precision());
        return Table.of(
                roots.size(),
                k -> value(roots.get(k), complex || !roots.get(k).im().isZero()));
    }
}
