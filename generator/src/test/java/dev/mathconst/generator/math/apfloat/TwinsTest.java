package dev.mathconst.generator.math.apfloat;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwinsTest {
    /** Each expression is one call, on numbers. A value that is off in its thirtieth digit must be noticed. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(2)",
                "exp(-300)",
                "log1p(1e-9)",
                "cot(3)",
                "atan2(-1, -2)",
                "acosh(2 + i)",
                "pow(3, 1/7)",
                "lgamma(-2.5)",
                "zeta(3)",
                "erfc(6)",
                "ellint_1(1/2)",
                "j1(2)",
                "expi(3)",
                "lambert_w0(5)",
                "normal_cdf(-3, 1, 2)"
            })
    void apfloatConfirmsTheRightValueAndNoOther(String expression) {
        List<Twins.Opinion> opinions = new ArrayList<>();
        Scope.empty()
                .witnessedBy((name, arguments, result) -> {
                    if (expression.startsWith(name + "(")) {
                        List<Complex> points =
                                arguments.stream().map(Value::complex).toList();
                        Complex nudge = Complex.of(Real.of(1, 256).add(Real.of(Rational.ONE.scaleByTwo(-100), 256)));
                        opinions.add(Twins.on(name, points, result.complex()));
                        opinions.add(Twins.on(name, points, result.complex().multiply(nudge)));
                    }
                })
                .decide(Parser.parse(expression, "test"), Request.of(20, Precision.DOUBLE));

        assertThat(opinions)
                .containsExactly(Twins.Opinion.AGREES, Twins.Opinion.DIFFERS)
                .inOrder();
    }

    /** apfloat is given fewer digits of the argument than decide these values. */
    @ParameterizedTest
    @ValueSource(strings = {"tgamma(-3 + 1e-200)", "cos_pi(1/2 + 1e-300)", "sin_pi(7 - 1e-150)", "tan(pi*(1 + 1e-90))"})
    void aRightValueBesideAPoleOrAZeroIsNotDisputed(String expression) {
        List<Twins.Opinion> opinions = new ArrayList<>();
        Scope.empty()
                .witnessedBy((name, arguments, result) -> {
                    if (expression.startsWith(name + "(")) {
                        opinions.add(Twins.on(
                                name, arguments.stream().map(Value::complex).toList(), result.complex()));
                    }
                })
                .decide(Parser.parse(expression, "test"), Request.of(20, Precision.DOUBLE));

        assertThat(opinions).isNotEmpty();
        assertThat(opinions).doesNotContain(Twins.Opinion.DIFFERS);
    }
}
