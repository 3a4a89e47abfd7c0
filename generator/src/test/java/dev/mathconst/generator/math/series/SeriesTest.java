package dev.mathconst.generator.math.series;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SeriesTest {
    private static final int PRECISION = 200;
    private static final int ORDER = 6;

    static Stream<Analytic> functions() {
        return Stream.of(
                Analytic.EXP,
                Analytic.EXPM1,
                Analytic.EXP2,
                Analytic.EXP10,
                Analytic.LOG,
                Analytic.LOG1P,
                Analytic.LOG2,
                Analytic.LOG10,
                Analytic.SQRT,
                Analytic.SIN,
                Analytic.COS,
                Analytic.TAN,
                Analytic.ASIN,
                Analytic.ACOS,
                Analytic.ATAN,
                Analytic.SINH,
                Analytic.COSH,
                Analytic.TANH,
                Analytic.ASINH,
                Analytic.ACOSH,
                Analytic.ATANH,
                Analytic.ABS,
                Analytic.root(3),
                Analytic.power(Real.pi(PRECISION)),
                Analytic.power(Real.of(-3, PRECISION)));
    }

    /** Taylor's theorem, with the last coefficient taken over the whole step, must enclose the function's own value. */
    @ParameterizedTest
    @MethodSource("functions")
    void lagrangesRemainderEnclosesTheValue(Analytic function) {
        Formula inner = Formula.VARIABLE
                .multiply(Formula.VARIABLE)
                .add(Formula.of(fraction(function.name().equals("acosh") ? 150 : 10)));
        Formula formula = inner.apply(function);
        Real from = fraction(50);
        Real step = fraction(1).divide(10);
        Real to = from.add(step);
        Series atPoint = formula.expand(from, ORDER);
        Real sum = formula.expand(Real.of(Ball.hull(from.ball(), to.ball())), ORDER + 1)
                .get(ORDER);
        for (int k = ORDER - 1; k >= 0; k--) {
            sum = sum.multiply(step).add(atPoint.get(k));
        }
        assertThat(sum.ball().overlaps(formula.expand(to, 1).get(0).ball())).isTrue();
        assertThat(sum.ball().accurateBits()).isAtLeast(40);
    }

    @Test
    void aPoleIsNotRemovable() {
        Formula pole = Formula.VARIABLE.apply(Analytic.SIN).divide(Formula.VARIABLE.multiply(Formula.VARIABLE));
        assertThrows(MathException.class, () -> pole.expand(fraction(0), 3));
    }

    private static Real fraction(int hundredths) {
        return Real.of(Rational.of(hundredths, 100), PRECISION);
    }
}
