package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.RealPiece;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real coefficients, on the inputs where an exchange tends to fail. */
class MinimaxTest {
    /** By the alternation theorem, an error that reaches its maximum this often with alternating signs is the least. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            log(x)     | 1      | 2     | degree=16                                        | 17
            sin(x)     | -pi/4  | pi/4  | degree=7                                         | 9
            sin(x)     | -pi/4  | pi/4  | degree=8                                         | 9
            sin(x)     | -1/2   | pi/4  | degree=7                                         | 8
            sin(x)     | 3      | 4     | degree=6                                         | 7
            cos(x)     | 0      | pi/2  | degree=6                                         | 7
            cos(x)     | -1     | 1     | degree=6                                         | 9
            cos(x)     | -1     | 1     | degree=7 parity=none                             | 9
            sin(x)     | 0      | pi    | degree=6 error=absolute                          | 9
            expm1(x)/x | -1/512 | 1/512 | degree=2                                         | 4
            sin(x)/x   | 0      | 1     | degree=8                                         | 10
            abs(x)     | -1     | 1     | degree=20 error=absolute                         | 23
            abs(x-0.3) | -1     | 1     | degree=10 error=absolute                         | 12
            sqrt(x)    | 0      | 1     | degree=1 denominator_degree=1 error=absolute     | 4
            sqrt(x)    | 0      | 1     | degree=3 denominator_degree=3 error=absolute     | 8
            abs(x)     | -1     | 1     | degree=5 denominator_degree=5 error=absolute     | 11
            exp(x)     | -1     | 1     | degree=4 denominator_degree=3                    | 9
            exp(x)     | 0      | 1     | degree=3 denominator_degree=3 fixed=[1,1]        | 6
            log(x)     | 1/2    | 2     | degree=3 denominator_degree=3                    | 7
            tan(x)     | -1     | 1     | degree=5 denominator_degree=4                    | 11
            exp(x)     | 0      | 1     | degree=5 weight=x                                | 7
            """)
    void errorAlternatesAtTheIdealSize(String function, String from, String to, String keys, int alternations) {
        SpecResult product = Specs.run(function, from, to, keys);
        assertThat(product.diagnostics()).isEmpty();
        Approximation found = Specs.of(product);
        double ideal = found.accuracy().ideal();
        int count = 0;
        double lastSign = 0;
        for (double x : points(found.routine().from(), found.routine().to())) {
            double error = realError(found, function, new BigDecimal(x));
            assertWithMessage("at %s", x).that(Math.abs(error)).isAtMost(ideal * (1 + 1e-6));
            if (Math.abs(error) > 0.98 * ideal && Math.signum(error) != lastSign) {
                lastSign = Math.signum(error);
                count++;
            }
        }
        assertThat(count).isAtLeast(alternations);
    }

    /** Crowded at the ends and in the middle, and with the places of the corners. */
    private static double[] points(double from, double to) {
        int gaps = 200;
        TreeSet<Double> points = new TreeSet<>(List.of(0.3));
        for (int k = 0; k <= gaps; k++) {
            double offset = (to - from) / 4 * (1 - Math.cos(Math.PI * k / gaps));
            points.addAll(List.of(from + offset, to - offset));
        }
        return points.subSet(from, true, to, true).stream()
                .mapToDouble(x -> x == 0 ? 1e-100 : x)
                .toArray();
    }

    private static double realError(Approximation found, String function, BigDecimal x) {
        RealPiece piece = found.real().get(0);
        BigDecimal t = x.subtract(piece.center());
        BigDecimal truth = Truths.at(function, x);
        BigDecimal value = horner(piece.numerator(), t)
                .divide(piece.denominator().isEmpty() ? BigDecimal.ONE : horner(piece.denominator(), t), Truths.DIGITS);
        double error = value.subtract(truth).doubleValue();
        return switch (found.accuracy().kind()) {
            case ABSOLUTE -> error;
            case WEIGHTED -> error * x.doubleValue();
            case RELATIVE -> truth.signum() == 0 ? 0 : error / truth.doubleValue();
        };
    }

    private static BigDecimal horner(List<BigDecimal> coefficients, BigDecimal t) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.multiply(t).add(coefficients.get(k), Truths.DIGITS);
        }
        return sum;
    }

    /** The first rows follow from Chebyshev's polynomials and from the alternation theorem by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^6         | -1 | degree=5 error=absolute                                   | 0.03125 | 0.03125 0 -0.5625 0 1.5 |
            x^5         | -1 | degree=4 error=absolute parity=none                       | 0.0625  | 0 -0.3125 0 1.25        |
            abs(x)      | -1 | degree=2 error=absolute                                   | 0.125   | 0.125 0 1               |
            sqrt(x)     | 0  | degree=1 error=absolute center=0                          | 0.125   | 0.125 1                 |
            x^3         | -1 | degree=0 denominator_degree=2 error=absolute              | 1       | 0                       |
            x^3         | -1 | degree=0 denominator_degree=2 error=absolute parity=none  | 1       | 0                       |
            abs(x)      | -1 | degree=1 denominator_degree=1 error=absolute parity=none  | 0.5     | 0.5                     |
            0           | 0  | degree=3                                                  | 0       | 0                       |
            x - x       | -1 | max_error=1ulp                                            | 0       | 0                       |
            5           | 0  | degree=2                                                  | 0       | 5                       |
            1+2*x+3*x^2 | 0  | degree=2                                                  | 0       | 1 2 3                   |
            1+2*x+3*x^2 | 0  | degree=9                                                  | 0       | 1 2 3                   |
            x^2         | -1 | degree=3                                                  | 0       | 0 0 1                   |
            x^3-2*x+1   | -1 | degree=4                                                  | 0       | 1 -2 0 1                |
            1/(2+x)     | 0  | degree=2 denominator_degree=3                             | 0       | 0.5                     | 1 0.5
            """)
    void findsKnownAnswersExactly(
            String function, String from, String keys, double ideal, String numerator, @Nullable String denominator) {
        Approximation found = Specs.of(function, from, "1", keys);
        RealPiece piece = found.real().get(0);
        assertThat(found.accuracy().ideal()).isWithin(ideal * 1e-5).of(ideal);
        assertThat(piece.center().signum()).isEqualTo(0);
        assertThat(text(piece.numerator())).isEqualTo(numerator);
        assertThat(text(piece.denominator())).isEqualTo(Objects.requireNonNullElse(denominator, ""));
    }

    private static String text(List<BigDecimal> values) {
        return values.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" "));
    }

    @Test
    void cancellationInTheFunctionCostsNoDigits() {
        Approximation direct = Specs.of("erfcx(x)", "7", "19", "degree=12");
        assertThat(Specs.of("erfc(x)*exp(x^2)", "7", "19", "degree=12").real()).isEqualTo(direct.real());
        assertThat(Specs.of("(1-erf(x))*exp(x^2)", "7", "19", "degree=12").real())
                .isEqualTo(direct.real());
    }

    @Test
    void slowFunctionGivesTheDigitsOfItsFormula() {
        Approximation sampled = Specs.of("re(exp(i*x))", "1/4", "2/3", "degree=6");
        Approximation proven = Specs.of("cos(x)", "1/4", "2/3", "degree=6");
        assertThat(sampled.real()).isEqualTo(proven.real());
        assertThat(sampled.accuracy().proven()).isFalse();
    }

    /** The function swings by 2 more often than the degree can follow, and sin(x)^2 is easy, so the least error is 1. */
    @Test
    void highDegreeFindsTheIdealErrorAndOffersPieces() {
        SpecResult product = Specs.run("sin(x)^2 + sin(x^2)", "0", "15", "degree=110 error=absolute");
        assertThat(Specs.of(product).accuracy().ideal()).isWithin(1e-4).of(1);
        assertThat(Specs.messages(product)).containsMatch("doubles cannot carry this polynomial.*pieces");
    }

    @Test
    void spikeThatOnlyTheProofFindsShowsInEveryFigure() {
        SpecResult product = Specs.run("exp(x) + exp(-10^12*(x - 0.3217)^2)/1000", "0", "1", "degree=8 error=absolute");
        Accuracy error = Specs.of(product).accuracy();
        assertThat(error.ideal()).isWithin(1e-5).of(1e-3);
        assertThat(error.total()).isAtLeast(0.99999e-3);
        assertThat(Specs.messages(product)).contains("near x = 0.3217");
    }
}
