package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What the conditions around a branch say of the variable. It ends the recording of a reflection such as {@code f(x) =
 * -f(-x) if x < 0 else ...}, whose inner test has one outcome. Only tests that are linear in the variable count.
 */
final class KnownSigns {
    /** A test that has the sign of {@code direction * (x - point)}. */
    record Border(Real point, int direction) {
        static @Nullable Border of(Formula test, int precision) {
            try {
                return Try.of(() -> {
                            Line line = test.evaluate(new LineAlgebra(precision));
                            return new Border(line.offset.divide(line.slope).negate(), line.slope.signum());
                        })
                        .orElse(null);
            } catch (NoFormulaException curved) {
                return null;
            }
        }
    }

    private record Fact(Border border, IntPredicate signs, KnownSigns earlier) {}

    private final @Nullable Fact last;

    /** Nothing is known. */
    KnownSigns() {
        last = null;
    }

    private KnownSigns(Fact last) {
        this.last = last;
    }

    /** This, and that the test at {@code border} has one of these signs. */
    KnownSigns and(Border border, IntPredicate signs) {
        return new KnownSigns(new Fact(border, signs, this));
    }

    /** False only if the test at {@code border} cannot have this sign. */
    boolean allows(Border border, int sign) {
        int side = sign * border.direction;
        for (Fact fact = last; fact != null; fact = fact.earlier.last) {
            Real known = fact.border.point;
            int order = Try.of(() -> border.point.compare(known)).orElse(Integer.MIN_VALUE);
            // On the point, or beyond it as seen from the known one, x has a known side of the known one too.
            boolean placed = order != Integer.MIN_VALUE && order * side >= 0;
            if (placed && !fact.signs.test(Integer.signum(order + side) * fact.border.direction)) {
                return false;
            }
        }
        return true;
    }

    private record Line(Real slope, Real offset) {}

    /** Reads a formula as a straight line, or throws. */
    private record LineAlgebra(int precision) implements Formula.Algebra<Line> {
        @Override
        public Line variable() {
            return new Line(Real.of(1, precision), Real.of(0, precision));
        }

        @Override
        public Line constant(Real value) {
            return new Line(Real.of(0, precision), value);
        }

        @Override
        public Line add(Line a, Line b) {
            return new Line(a.slope.add(b.slope), a.offset.add(b.offset));
        }

        @Override
        public Line subtract(Line a, Line b) {
            return new Line(a.slope.subtract(b.slope), a.offset.subtract(b.offset));
        }

        @Override
        public Line multiply(Line a, Line b) {
            return a.slope.isZero() ? scaled(b, a.offset) : scaled(a, level(b));
        }

        @Override
        public Line divide(Line a, Line b) {
            return scaled(a, level(b).reciprocal());
        }

        @Override
        public Line apply(Analytic function, Line argument) {
            return constant(function.value().apply(level(argument)));
        }

        @Override
        public int signum(Line test) {
            return level(test).signum();
        }

        private static Line scaled(Line line, Real factor) {
            return new Line(line.slope.multiply(factor), line.offset.multiply(factor));
        }

        private static Real level(Line line) {
            if (!line.slope.isZero()) {
                throw new NoFormulaException("the test is not linear");
            }
            return line.offset;
        }
    }
}
