package dev.mathconst.generator.math.calculus;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RootFinderTest {
    /** Otherwise a recurrence of roots would lose bits exponentially. */
    @Test
    void aRootLosesFewMoreBitsThanItsFunctionHasLost() {
        for (int lost = 50; lost < 450; lost += 37) {
            Real two = Real.of(Ball.of(2, 512).widen(Magnitude.powerOfTwo(lost - 512)));
            RealFunction f = RealFunction.sampled(x -> x.square().subtract(two));
            Ball root = RootFinder.onlyRoot(f, Real.of(1, 512), Real.of(2, 512), 512)
                    .ball();
            assertThat(root.overlaps(Ball.of(2, 512).sqrt())).isTrue();
            assertThat(root.accurateBits()).isAtLeast(512 - lost - 4);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            solve((x - 1)*(x - 2)*(x - 3), x, 0, 3) ; 1
            solve((x - 1)*(x - 2)*(x - 3), x, 3, 1) ; 1
            solve((x - 1)*(x - 3), x, 1, 3)         ; 1
            solve((x - 1)*(x - 1.001), x, 1, 3)     ; 1
            solve((x - 2.99999)*(x - 3), x, 0, 3)   ; 2.99999
            solve((x^2 - 2)*(x - 3), x, 0, 3)       ; sqrt(2)
            solve((x - 1)*(x^2 - 2), x, 0, sqrt(2)) ; 1
            solve(sin(x), x, 1, 2*pi)               ; pi
            """)
    void takesTheLowestOfSeveralRootsWhenAnEndIsOne(String expression, String root) {
        assertThat(String.join("", Verdicts.agreeing(expression, root, 30).warnings()))
                .contains("several roots");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            solve(x - 3, x, 0, 3)   ; 3
            solve(x - 3, x, 3, 3)   ; 3
            solve(tan(x), x, 1, pi) ; pi
            solve(tan(x), x, 0, 3)  ; 0
            """)
    void takesAnEndThatIsTheOnlyRoot(String expression, String root) {
        Verdicts.assertProven(expression, root, 30);
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "round(x) - 1/2",
                "round(-x) + 1/2",
                "ceil(x - 1/2) - 1/2",
                "trunc(2*x) - 1/2",
                "-1 if x < 1/2 else 1"
            })
    void aStepIsNoRoot(String function) {
        Verdicts.assertRefused("solve(" + function + ", x, 0, 1)", "by a pole or a step");
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {"1 if x >= 0 else -1", "floor(x) + 1/2", "ceil(x) - 1/2", "x + sign(x) + 1/2", "atan2(x, -1)"})
    void aStepAtZeroIsNoRoot(String function) {
        Verdicts.assertRefused("solve(" + function + ", x, -1, 0.7)", "at 0 by a pole or a step");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            solve(x^2 - 2, x, 0, sqrt(2))   ; sqrt(2)
            solve(exp(x) - 2, x, log(2), 1) ; log(2)
            """)
    void anEndThatCannotBeToldFromARootIsTakenAtTheCap(String expression, String root) {
        Verdicts.assertEstimated(expression, root, 30, "cannot be told from zero at the precision cap");
    }
}
