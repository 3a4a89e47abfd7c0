package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class WaveletsTest {
    @Test
    void daubechiesTwoHasItsPublishedValues() {
        assertThat(Wavelets.daubechies(2)).isEqualTo(new double[] {
            0.48296291314453416, 0.8365163037378079, 0.2241438680420134, -0.12940952255126037
        });
        assertThat(Wavelets.waveletFilter(Wavelets.daubechies(2))).isEqualTo(new double[] {
            -0.12940952255126037, -0.2241438680420134, 0.8365163037378079, -0.48296291314453416
        });
    }

    @Test
    void everyFilterIsOrthonormalAndAlikeInEachType() {
        for (int p = 1; p <= 38; p++) {
            check(2 * p, Wavelets.Big.daubechies(p), Wavelets.daubechies(p), Wavelets.Floats.daubechies(p));
        }
        for (int p = 2; p <= 20; p++) {
            check(2 * p, Wavelets.Big.symlet(p), Wavelets.symlet(p), Wavelets.Floats.symlet(p));
        }
        for (int p = 1; p <= 17; p++) {
            check(6 * p, Wavelets.Big.coiflet(p), Wavelets.coiflet(p), Wavelets.Floats.coiflet(p));
        }
    }

    private static void check(int length, BigDecimal[] scaling, double[] doubles, float[] floats) {
        assertThat(scaling).hasLength(length);
        for (int lag = 0; lag < length; lag += 2) {
            BigDecimal sum = BigDecimal.valueOf(lag == 0 ? -1 : 0);
            for (int k = lag; k < length; k++) {
                sum = sum.add(scaling[k].multiply(scaling[k - lag]));
            }
            assertThat(sum.abs()).isLessThan(new BigDecimal("1e-107"));
        }
        BigDecimal[] wavelet = Wavelets.Big.waveletFilter(scaling);
        for (int k = 0; k < length; k++) {
            assertThat(Wavelets.waveletFilter(doubles)[k]).isEqualTo(Double.parseDouble(wavelet[k].toString()));
            assertThat(Wavelets.Floats.waveletFilter(floats)[k]).isEqualTo(Float.parseFloat(wavelet[k].toString()));
        }
    }

    @Test
    void callersCannotChangeAFilter() {
        Wavelets.symlet(4)[4] = 0;
        assertThat(Wavelets.symlet(4)[4]).isWithin(1e-11).of(0.8037387518059161);
    }

    @Test
    void aMissingOrderNamesTheRange() {
        assertThat(assertThrows(IllegalArgumentException.class, () -> Wavelets.daubechies(39)))
                .hasMessageThat()
                .contains("daubechies(39) is not prebuilt: p must be from 1 to 38");
        assertThat(assertThrows(IllegalArgumentException.class, () -> Wavelets.Big.symlet(1)))
                .hasMessageThat()
                .contains("from 2 to 20");
    }
}
