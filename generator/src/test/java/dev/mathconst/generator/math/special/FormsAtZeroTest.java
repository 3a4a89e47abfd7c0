package dev.mathconst.generator.math.special;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.calculus.Verdicts;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.transcendental.OscillatingIntegral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each form meets its function, whose values and derivatives come from other methods. */
class FormsAtZeroTest {
    private static final int BITS = 192;
    private static final int LENGTH = 6;

    @ParameterizedTest(name = "{0} of order {1}/4")
    @CsvSource({
        "K, 0", "K, 4", "K, -8", "K, 28", "Y, 0", "Y, 4", "Y, -4", "Y, 8", "Y, -8", "Y, 28", "J, 1", "J, -11", "I, 10",
        "I, -3", "K, 1", "K, -10", "Y, 5", "Y, -2"
    })
    void aBesselFunctionIsItsForm(Bessel kind, int quarters) {
        check(BesselRules.of("f", kind, Real.of(Rational.of(quarters, 4), BITS)), Rational.of(5, 8));
    }

    @Test
    void theExponentialAndCosineIntegralsAreTheirForms() {
        check(ExponentialIntegralRules.EI, Rational.of(5, 8));
        check(ExponentialIntegralRules.EI, Rational.of(-5, 8));
        check(ExponentialIntegralRules.e(1), Rational.of(5, 8));
        check(OscillatingIntegral.COSINE.analytic("ci"), Rational.of(5, 8));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            x^2*k1(x) ; 2 - kv(2, 1)
            y1(x) + 2/(pi*x) ; 2/pi*(euler - log(2)) - y0(1)
            exp1(x)   ; exp1(1) + 1 - 1/e
            ci(x)     ; ci(1) - sin(1)
            """)
    void anIntegralFromZeroIsProven(String function, String value) {
        Verdicts.assertProven("integrate(" + function + ", x, 0, 1)", value, 20);
    }

    private static void check(Analytic function, Rational place) {
        Formula form =
                function.trait(Analytic.AtZero.class).orElseThrow().formula().apply(BITS);
        Real x = Real.of(place, BITS);
        Magnitude radius = Magnitude.powerOfTwo(-10);
        Real edge = x.add(Real.of(Ball.of(radius, BITS)));
        Series narrow = form.expand(x, LENGTH);
        assertOverlap(narrow, function.series().apply(Series.variable(x, LENGTH)));
        assertThat(narrow.get(LENGTH - 1).ball().accurateBits()).isAtLeast(BITS - 48);
        assertOverlap(
                form.expand(Real.of(x.ball().widen(radius)), LENGTH),
                function.series().apply(Series.variable(edge, LENGTH)));
    }

    private static void assertOverlap(Series form, Series function) {
        for (int k = 0; k < LENGTH; k++) {
            assertWithMessage("coefficient %s: %s and %s", k, form.get(k), function.get(k))
                    .that(form.get(k).ball().overlaps(function.get(k).ball()))
                    .isTrue();
        }
    }
}
