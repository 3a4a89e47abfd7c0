package dev.mathconst.examples;

import dev.mathconst.Filter;
import dev.mathconst.MathConstants;

/** Takes all above 1 kHz out of a 48 kHz stereo stream, buffer by buffer. */
@MathConstants(filters = @Filter(name = "lowPass", sections = "butter(4, 1000, fs=48000)"))
public final class AudioLowPass {
    private final AudioLowPassMath.Floats.LowPass left = new AudioLowPassMath.Floats.LowPass();
    private final AudioLowPassMath.Floats.LowPass right = new AudioLowPassMath.Floats.LowPass();

    /** Filters the next buffer of each channel in place. It does not allocate, so an audio thread may call it. */
    public void process(float[] leftBuffer, float[] rightBuffer) {
        left.process(leftBuffer, leftBuffer);
        right.process(rightBuffer, rightBuffer);
    }
}
