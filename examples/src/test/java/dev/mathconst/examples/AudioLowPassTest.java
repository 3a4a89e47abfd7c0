package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class AudioLowPassTest {
    private static final int RATE = 48_000;
    private static final int BUFFER = 480;

    @Test
    void tonesComeOutWithButterworthsGain() {
        for (int hertz : new int[] {100, 1000, 2000, 8000}) {
            AudioLowPass filter = new AudioLowPass();
            float[] cosine = new float[BUFFER];
            float[] sine = new float[BUFFER];
            for (int start = 0; start < RATE / 10; start += BUFFER) {
                for (int i = 0; i < BUFFER; i++) {
                    double phase = 2 * Math.PI * hertz * (start + i) / RATE;
                    cosine[i] = (float) Math.cos(phase);
                    sine[i] = (float) Math.sin(phase);
                }
                filter.process(cosine, sine);
            }
            double ratio = Math.tan(Math.PI * hertz / RATE) / Math.tan(Math.PI * 1000 / RATE);
            double gain = 1 / Math.sqrt(1 + Math.pow(ratio, 8));
            assertThat(Math.hypot(cosine[0], sine[0])).isWithin(1e-4 * gain).of(gain);
        }
    }
}
