package dev.mathconst.generator.math.asymptotics;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An expansion, of any order and reach, holds the value of its formula at the far end of its neighborhood. */
class GermTest {
    private static final int BITS = 192;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            x^x*cos(x)                   ; 1
            (1 - cos(x))/x^2             ; 1
            exp(sqrt(x))/(1 + cbrt(x))   ; 1
            log(sin(x))^2*x^pi           ; 1
            1/(1 - log(x))               ; 1
            log(-log(x))                 ; 1
            acos(1 - x)                  ; 1
            tgamma(x - 1) + lgamma(x)    ; 1
            digamma(x - 2)               ; 1
            digamma(x/3)                 ; -1
            floor(1 - x) + ceil(x^2)     ; 1
            exp(-1/x) + x                ; 1
            1/(1 + x^sqrt(2))            ; -1
            atan(x) + asinh(-x)          ; -1
            tanh(-x) + 2^-x              ; -1
            x^3/expm1(x)                 ; -1
            sinh(x)/cosh(sqrt(2)*x)      ; -1
            exp(-pi*x) - 3*exp(-pi*x + 1); -1
            erfc(x)*exp(x^2)             ; -1
            erf(-x) + erfcx(x)           ; -1
            tgamma(x + 1/2)/tgamma(x)    ; -1
            lgamma(x) - x*log(x)         ; -1
            sin(x)/x + (x % 1)/x^2       ; -1
            exp(-x^2*log1p(x))           ; -1
            exp(-log(x)^2)               ; -1
            max(1/x, 100/x^2)            ; -1
            """)
    void holdsItsFormula(String expression, int power) {
        RealFunction f = Scope.empty().function(Parser.parse(expression, ""), "x");
        Formula formula = f.formula(BITS).orElseThrow();
        EndGerm x = EndGerm.of(MonomialSum.of(Monomial.of(power, 0), Real.of(1, BITS)));
        Random random = new Random(expression.hashCode());
        int found = 0;
        for (int depth = 2; depth <= 20; depth += 2) {
            Real reach = Real.of(Rational.of(4, 4 + random.nextInt(4)).scaleByTwo(-depth), BITS);
            Neighborhood near = new Neighborhood(reach, 1 + random.nextInt(8));
            Optional<EndGerm> germ = Try.of(() -> formula.evaluate(new GermAlgebra(new GermArithmetic(near), x)));
            if (germ.isPresent()) {
                Real value = Logarithms.exp(near.atReach(germ.get().exponent()))
                        .multiply(near.atReach(germ.get().factor()));
                Real truth = f.at(reach.withPrecision(2 * BITS).pow(power));
                assertThat(value.ball().overlaps(truth.ball())).isTrue();
                found++;
            }
        }
        assertThat(found).isAtLeast(3);
    }
}
