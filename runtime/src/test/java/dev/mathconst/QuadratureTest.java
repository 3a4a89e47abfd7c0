package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuadratureTest {
    @Test
    void everyGaussRuleIntegratesItsHighestEvenPower() {
        IntStream.concat(IntStream.rangeClosed(1, 32), IntStream.of(40, 48, 50, 60, 64, 80, 96, 100, 128))
                .forEach(n -> check(
                        n,
                        2 * n - 2,
                        Quadrature.Big.gaussLegendre(n),
                        Quadrature.gaussLegendre(n),
                        Quadrature.Floats.gaussLegendre(n)));
    }

    @Test
    void everyKronrodRuleExtendsItsGaussRule() {
        for (int n : new int[] {7, 10, 15, 20, 25, 30}) {
            BigDecimal[][] rule = Quadrature.Big.gaussKronrod(n);
            check(2 * n + 1, (3 * n + 1) / 2 * 2, rule, Quadrature.gaussKronrod(n), Quadrature.Floats.gaussKronrod(n));
            for (int k = 0; k < n; k++) {
                assertThat(rule[0][2 * k + 1]).isEqualTo(Quadrature.Big.gaussLegendre(n)[0][k]);
            }
        }
    }

    private static void check(int nodes, int power, BigDecimal[][] rule, double[][] doubles, float[][] floats) {
        assertThat(rule[0]).hasLength(nodes);
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k < nodes; k++) {
            sum = sum.add(rule[1][k].multiply(rule[0][k].pow(power, new MathContext(120))));
            for (int row = 0; row < 2; row++) {
                assertThat(doubles[row][k]).isEqualTo(Double.parseDouble(rule[row][k].toString()));
                assertThat(floats[row][k]).isEqualTo(Float.parseFloat(rule[row][k].toString()));
            }
        }
        assertThat(sum.multiply(BigDecimal.valueOf(power + 1L))
                        .subtract(BigDecimal.valueOf(2))
                        .abs())
                .isLessThan(new BigDecimal("1e-105"));
    }

    @Test
    void aMissingOrderListsThoseThereAre() {
        assertThat(assertThrows(IllegalArgumentException.class, () -> Quadrature.gaussKronrod(21)))
                .hasMessageThat()
                .contains("gauss_kronrod(21) is not prebuilt: n must be one of [7, 10, 15, 20, 25, 30]");
    }
}
