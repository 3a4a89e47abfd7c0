package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoudnessMeterTest {
    private static final int RATE = 48_000;

    /** A tone of 997 Hz, for one second at each level in decibels below full scale. */
    private static double[] tone(double... levels) {
        return IntStream.range(0, levels.length * RATE)
                .mapToDouble(k -> Math.pow(10, levels[k / RATE] / 20) * Math.sin(2 * Math.PI * 997 * k / RATE))
                .toArray();
    }

    @Test
    void theReferenceToneReadsAsItsPower() {
        assertThat(LoudnessMeter.loudness(tone(0, 0))).isWithin(0.001).of(10 * Math.log10(0.5));
        assertThat(LoudnessMeter.loudness(tone(-23, -23), tone(-23, -23)))
                .isWithin(0.001)
                .of(-23);
    }

    @Test
    void quietPassagesAreGatedOut() {
        // Of the blocks that pass, 17 are loud throughout, and three fade to nothing by quarters.
        double[] channel = tone(-20, -20, -60, -60, -60);
        assertThat(LoudnessMeter.loudness(channel, channel)).isWithin(0.01).of(-20 + 10 * Math.log10(18.5 / 20));
        assertThat(LoudnessMeter.loudness(tone(-80))).isNegativeInfinity();
    }
}
