package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FunctionsTest {
    @Test
    void doublesAreWithinOneUlpOfMpmathAloneAndInBulk() throws IOException, ReflectiveOperationException {
        List<TrueValue> rows = TrueValue.read("functions.tsv");
        assertThat(rows).hasSize(20 * 60);
        for (TrueValue row : rows) {
            double value = row.call(Functions.class);
            assertWithMessage("%s", row)
                    .that(TrueValue.ulps(value, row.value()))
                    .isAtMost(1);
            double[] in = new double[64];
            double[] out = new double[64];
            in[5] = row.arguments().get(0);
            Functions.class
                    .getMethod(row.method(), double[].class, double[].class)
                    .invoke(null, in, out);
            assertWithMessage("%s", row).that(out[5]).isEqualTo(value);
        }
    }

    @Test
    void edgesGiveLimits() {
        assertThat(Functions.exp(710)).isPositiveInfinity();
        assertThat(Functions.log(0)).isNegativeInfinity();
        assertThat(Functions.log(-1)).isNaN();
        assertThat(Functions.sin(-0.0)).isEqualTo(-0.0);
        assertThat(Functions.normalQuantile(1)).isPositiveInfinity();
        assertThat(Functions.softplus(1e300)).isEqualTo(1e300);
        assertThat(Functions.sigmoid(Double.POSITIVE_INFINITY)).isEqualTo(1.0);
    }
}
