package dev.mathconst.generator.math.wavelet;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Precision;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The defining identities of each family, to 100 digits. */
class WaveletIdentityTest {
    private static final BigDecimal TOLERANCE = new BigDecimal("1e-100");

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "daubechies(1), 1",
        "daubechies(7), 7",
        "daubechies(38), 38",
        "daubechies(100), 100",
        "symlet(4), 4",
        "symlet(20), 20",
        "coiflet(1), 2",
        "coiflet(6), 12",
        "coiflet(17), 34"
    })
    void isOrthogonalWithItsMoments(String filter, int moments) {
        List<BigDecimal> h = Evaluations.decimals(filter, 110);
        assertDual(h, h);
        assertMomentsVanish(h, -1, 0, 0, moments);
        if (filter.startsWith("coiflet")) {
            assertMomentsVanish(h, 1, moments, 1, moments);
        }
    }

    @Test
    @Tag("slow")
    void everyOrderIsOrthogonalWithItsMoments() {
        for (int p = 1; p <= Daubechies.MOST_MOMENTS; p++) {
            isOrthogonalWithItsMoments("daubechies(" + p + ")", p);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {"cdf97() | 4 | 4", "biorthogonal_spline(3, 7) | 7 | 3", "biorthogonal_spline(6, 2) | 2 | 6"})
    void pairIsBiorthogonalWithItsMoments(String pair, int analysisMoments, int synthesisMoments) {
        List<BigDecimal> analysis = Evaluations.decimals(pair + "[0]", 110);
        List<BigDecimal> synthesis = Evaluations.decimals(pair + "[1]", 110);
        assertDual(analysis, synthesis);
        assertMomentsVanish(analysis, -1, 0, 0, analysisMoments);
        assertMomentsVanish(synthesis, -1, 0, 0, synthesisMoments);
    }

    @Test
    void digitsAreProven() {
        assertThat(Evaluations.decide("[daubechies(9), symlet(9), coiflet(3), cdf97()]", 110, Precision.BIG)
                        .proven())
                .isTrue();
    }

    private static void assertDual(List<BigDecimal> longer, List<BigDecimal> shorter) {
        int margin = (longer.size() - shorter.size()) / 2;
        for (int lag = 0; lag < longer.size(); lag += 2) {
            BigDecimal sum = BigDecimal.valueOf(lag == 0 ? -1 : 0);
            for (int k = 0; k < shorter.size() && k + margin + lag < longer.size(); k++) {
                sum = sum.add(shorter.get(k).multiply(longer.get(k + margin + lag)));
            }
            assertWithMessage("lag %s", lag).that(sum.abs()).isLessThan(TOLERANCE);
        }
    }

    /** Each moment is measured against the sum of its terms' sizes. */
    private static void assertMomentsVanish(List<BigDecimal> h, int sign, int center, int from, int to) {
        for (int power = from; power < to; power++) {
            BigDecimal sum = BigDecimal.ZERO;
            BigDecimal size = BigDecimal.ZERO;
            for (int k = 0; k < h.size(); k++) {
                BigDecimal term =
                        h.get(k).multiply(BigDecimal.valueOf((long) k - center).pow(power));
                sum = sign < 0 && k % 2 == 1 ? sum.subtract(term) : sum.add(term);
                size = size.add(term.abs());
            }
            assertWithMessage("moment %s", power).that(sum.abs()).isLessThan(size.multiply(TOLERANCE));
        }
    }
}
