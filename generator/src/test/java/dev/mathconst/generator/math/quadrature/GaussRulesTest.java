package dev.mathconst.generator.math.quadrature;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussRulesTest {
    private static final MathContext WIDE = new MathContext(130);

    @ParameterizedTest(name = "{0} on ({1} + x)^{2}")
    @CsvSource(delimiter = '|', textBlock = """
            gauss_legendre(1)              | 1 | 1    | 2
            gauss_legendre(20)             | 1 | 39   | 2^40/40
            gauss_legendre(301)            | 1 | 601  | 2^602/602
            gauss_hermite(51)              | 0 | 100  | gamma(50.5)
            gauss_laguerre(150)            | 0 | 299  | 299!
            gauss_laguerre(150)            | 0 | 0    | 1
            gauss_laguerre(9, 1/3)         | 0 | 17   | gamma(18 + 1/3)
            gauss_jacobi(40, -0.99, 2.3)   | 1 | 79   | 2^81.31 * beta(0.01, 82.3)
            gauss_jacobi(12, -0.5, -0.5)   | 1 | 23   | 2^23 * beta(0.5, 23.5)
            gauss_jacobi(12, pi, -0.5)     | 1 | 23   | 2^(23.5 + pi) * beta(pi + 1, 23.5)
            gauss_jacobi(5, 1e-30 - 1, 0)  | 1 | 9    | 2^(9 + 1e-30) * beta(1e-30, 10)
            gauss_lobatto(2)               | 1 | 1    | 2
            gauss_lobatto(21)              | 1 | 39   | 2^40/40
            gauss_kronrod(7)               | 1 | 23   | 2^24/24
            gauss_kronrod(30)              | 1 | 91   | 2^92/92
            """)
    void integratesItsHighestDegree(String rule, int shift, int degree, String integral) {
        List<BigDecimal> numbers = Evaluations.decimals(rule, 110);
        int n = numbers.size() / 2;
        assertThat(numbers.subList(0, n)).isInStrictOrder();
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k < n; k++) {
            BigDecimal power = numbers.get(k).add(BigDecimal.valueOf(shift)).pow(degree, WIDE);
            sum = sum.add(numbers.get(n + k).multiply(power), WIDE);
        }
        BigDecimal expected = Evaluations.decimals(integral, 110).get(0);
        assertThat(sum.subtract(expected).abs()).isLessThan(expected.movePointLeft(100));
    }

    @Test
    @Tag("slow")
    void aThousandNodesIntegrateTheirHighestDegree() {
        integratesItsHighestDegree("gauss_legendre(1000)", 1, 1999, "2^2000/2000");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 10, 15, 40, 61})
    void kronrodNodesIncludeGausss(int n) {
        List<BigDecimal> extended = Evaluations.decimals("gauss_kronrod(" + n + ")[0]", 110);
        assertThat(IntStream.range(0, n).mapToObj(k -> extended.get(2 * k + 1)).toList())
                .isEqualTo(Evaluations.decimals("gauss_legendre(" + n + ")[0]", 110));
    }

    @Test
    void finiteDifferencesAreExact() {
        assertThat(Evaluations.decimals("finite_difference(1, [-2, -1, 0, 1, 2]) * 12", 30))
                .isEqualTo(Evaluations.decimals("[1, -8, 0, 8, -1]", 30));
        assertThat(Evaluations.decimals("finite_difference(2, [3, 0, 1, 2])", 30))
                .isEqualTo(Evaluations.decimals("[-1, 2, -5, 4]", 30));
        assertThat(Evaluations.scalar("finite_difference(1, [-1.5, -0.5, 0.5, 1.5])[0]", 30)
                        .exact())
                .isEqualTo(Rational.of(1, 24));
    }
}
