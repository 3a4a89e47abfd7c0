package dev.mathconst;

import java.math.BigDecimal;

/**
 * Orthogonal wavelet filters with L2 norm 1, in the order of Boost and of PyWavelets' {@code rec_lo} and {@code rec_hi}.
 * Each number is the nearest to its true value, and a family is loaded on first use.
 */
public final class Wavelets {
    private Wavelets() {}

    /**
     * Daubechies' scaling filter of least phase, PyWavelets' db<i>p</i>.
     *
     * @param p the number of vanishing moments, from 1 to 38
     * @return a new array of 2p taps
     * @throws IllegalArgumentException for another p
     */
    public static double[] daubechies(int p) {
        return WaveletTables.daubechies(row("daubechies", p, 1, WaveletTables.DAUBECHIES_LENGTH));
    }

    /**
     * The least asymmetric scaling filter, PyWavelets' sym<i>p</i>.
     *
     * @param p the number of vanishing moments, from 2 to 20
     * @return a new array of 2p taps
     * @throws IllegalArgumentException for another p
     */
    public static double[] symlet(int p) {
        return WaveletTables.symlet(row("symlet", p, 2, WaveletTables.SYMLET_LENGTH));
    }

    /**
     * The coiflet scaling filter, PyWavelets' coif<i>p</i>.
     *
     * @param p the order, with 2p vanishing moments, from 1 to 17
     * @return a new array of 6p taps
     * @throws IllegalArgumentException for another p
     */
    public static double[] coiflet(int p) {
        return WaveletTables.coiflet(row("coiflet", p, 1, WaveletTables.COIFLET_LENGTH));
    }

    /**
     * The wavelet filter of a scaling filter: its reverse, with every second sign changed.
     *
     * @param scaling the scaling filter
     * @return a new array of the same length
     */
    public static double[] waveletFilter(double[] scaling) {
        double[] wavelet = new double[scaling.length];
        for (int k = 0; k < wavelet.length; k++) {
            double tap = scaling[scaling.length - 1 - k];
            wavelet[k] = k % 2 == 0 ? tap : -tap;
        }
        return wavelet;
    }

    /** The same in {@code float}, each number rounded once from its true value. */
    public static final class Floats {
        private Floats() {}

        /**
         * Daubechies' scaling filter of least phase, PyWavelets' db<i>p</i>.
         *
         * @param p the number of vanishing moments, from 1 to 38
         * @return a new array of 2p taps
         * @throws IllegalArgumentException for another p
         */
        public static float[] daubechies(int p) {
            return WaveletTables.Floats.daubechies(row("daubechies", p, 1, WaveletTables.DAUBECHIES_LENGTH));
        }

        /**
         * The least asymmetric scaling filter, PyWavelets' sym<i>p</i>.
         *
         * @param p the number of vanishing moments, from 2 to 20
         * @return a new array of 2p taps
         * @throws IllegalArgumentException for another p
         */
        public static float[] symlet(int p) {
            return WaveletTables.Floats.symlet(row("symlet", p, 2, WaveletTables.SYMLET_LENGTH));
        }

        /**
         * The coiflet scaling filter, PyWavelets' coif<i>p</i>.
         *
         * @param p the order, with 2p vanishing moments, from 1 to 17
         * @return a new array of 6p taps
         * @throws IllegalArgumentException for another p
         */
        public static float[] coiflet(int p) {
            return WaveletTables.Floats.coiflet(row("coiflet", p, 1, WaveletTables.COIFLET_LENGTH));
        }

        /**
         * The wavelet filter of a scaling filter: its reverse, with every second sign changed.
         *
         * @param scaling the scaling filter
         * @return a new array of the same length
         */
        public static float[] waveletFilter(float[] scaling) {
            float[] wavelet = new float[scaling.length];
            for (int k = 0; k < wavelet.length; k++) {
                float tap = scaling[scaling.length - 1 - k];
                wavelet[k] = k % 2 == 0 ? tap : -tap;
            }
            return wavelet;
        }
    }

    /** The same as {@code BigDecimal}, to 110 significant digits. */
    public static final class Big {
        private Big() {}

        /**
         * Daubechies' scaling filter of least phase, PyWavelets' db<i>p</i>.
         *
         * @param p the number of vanishing moments, from 1 to 38
         * @return a new array of 2p taps
         * @throws IllegalArgumentException for another p
         */
        public static BigDecimal[] daubechies(int p) {
            return WaveletTables.Big.daubechies(row("daubechies", p, 1, WaveletTables.DAUBECHIES_LENGTH));
        }

        /**
         * The least asymmetric scaling filter, PyWavelets' sym<i>p</i>.
         *
         * @param p the number of vanishing moments, from 2 to 20
         * @return a new array of 2p taps
         * @throws IllegalArgumentException for another p
         */
        public static BigDecimal[] symlet(int p) {
            return WaveletTables.Big.symlet(row("symlet", p, 2, WaveletTables.SYMLET_LENGTH));
        }

        /**
         * The coiflet scaling filter, PyWavelets' coif<i>p</i>.
         *
         * @param p the order, with 2p vanishing moments, from 1 to 17
         * @return a new array of 6p taps
         * @throws IllegalArgumentException for another p
         */
        public static BigDecimal[] coiflet(int p) {
            return WaveletTables.Big.coiflet(row("coiflet", p, 1, WaveletTables.COIFLET_LENGTH));
        }

        /**
         * The wavelet filter of a scaling filter: its reverse, with every second sign changed.
         *
         * @param scaling the scaling filter
         * @return a new array of the same length
         */
        public static BigDecimal[] waveletFilter(BigDecimal[] scaling) {
            BigDecimal[] wavelet = new BigDecimal[scaling.length];
            for (int k = 0; k < wavelet.length; k++) {
                BigDecimal tap = scaling[scaling.length - 1 - k];
                wavelet[k] = k % 2 == 0 ? tap : tap.negate();
            }
            return wavelet;
        }
    }

    private static int row(String family, int p, int first, int count) {
        if (p < first || p >= first + count) {
            throw new IllegalArgumentException(family + "(" + p + ") is not prebuilt: p must be from " + first + " to "
                    + (first + count - 1) + "; @MathConstants generates daubechies(p) up to 100");
        }
        return p - first;
    }
}
