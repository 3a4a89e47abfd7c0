package dev.mathconst.examples;

import dev.mathconst.Filter;
import dev.mathconst.MathConstants;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The integrated loudness of a 48 kHz programme, by ITU-R BS.1770.
 *
 * <p>The mask states what the meter relies on, and the build proves it of the rounded filter: the gain at 997 Hz that
 * the standard's offset cancels, a level low range, the shelf of 4 dB, and no rumble.
 */
@MathConstants(
        filters =
                @Filter(
                        name = "weighting",
                        sections = "k_weighting(48000)",
                        fs = "48000",
                        passband = "[[200, 500], [997, 997], [4000, 24000]]",
                        gain = "[0, 0.691, 4]",
                        ripple = "[0.3, 0.001, 0.05]",
                        stopband = "[0, 10]",
                        attenuation = "23"))
public final class LoudnessMeter {
    private static final double OFFSET = -0.691;
    private static final double ABSOLUTE_GATE = -70;
    private static final double RELATIVE_GATE = -10;

    /** Blocks last 400 ms, and one starts every 100 ms. */
    private static final int HOP = 4_800;

    private static final int HOPS_IN_BLOCK = 4;

    private LoudnessMeter() {}

    /**
     * The loudness in LUFS of the front channels, which have one length and a full scale of 1. It is negative infinity for
     * silence, and for less than one block.
     */
    public static double loudness(double[]... channels) {
        double[] energies = new double[channels.length == 0 ? 0 : channels[0].length / HOP];
        double[] weighted = new double[HOP];
        for (double[] channel : channels) {
            if (channel.length != channels[0].length) {
                throw new IllegalArgumentException("the channels differ in length");
            }
            LoudnessMeterMath.Weighting filter = new LoudnessMeterMath.Weighting();
            for (int hop = 0; hop < energies.length; hop++) {
                filter.process(channel, hop * HOP, weighted, 0, HOP);
                energies[hop] += Arrays.stream(weighted).map(x -> x * x).sum();
            }
        }
        double[] powers = IntStream.rangeClosed(HOPS_IN_BLOCK, energies.length)
                .mapToDouble(
                        end -> Arrays.stream(energies, end - HOPS_IN_BLOCK, end).sum() / (HOPS_IN_BLOCK * HOP))
                .toArray();
        return gated(powers, Math.max(ABSOLUTE_GATE, gated(powers, ABSOLUTE_GATE) + RELATIVE_GATE));
    }

    /** The loudness of the blocks that are louder than the gate. */
    private static double gated(double[] powers, double gate) {
        return lufs(Arrays.stream(powers)
                .filter(power -> lufs(power) > gate)
                .average()
                .orElse(0));
    }

    private static double lufs(double power) {
        return OFFSET + 10 * Math.log10(power);
    }
}
