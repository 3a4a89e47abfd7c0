package dev.mathconst.generator.math.wavelet;

import dev.mathconst.generator.math.linear.PolynomialRoots;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.stream.IntStream;

/** A symmetric pair of scaling filters, each of sum 1 (Cohen, Daubechies and Feauveau 1992). */
public record Biorthogonal(List<Real> analysis, List<Real> synthesis) {
    /** The B-spline of order {@code synthesis} and its shortest dual, exactly; the orders have one parity. */
    public static Biorthogonal spline(int synthesis, int analysis, int precision) {
        return new Biorthogonal(
                Daubechies.unfactored((synthesis + analysis) / 2, analysis, precision),
                Daubechies.withZerosAtNyquist(List.of(Real.of(1, precision)), synthesis));
    }

    /** The pair of JPEG 2000: of the cubic for four moments, 9 taps take the complex roots and 7 the real one. */
    public static Biorthogonal cdf97(int precision) {
        Real one = Real.of(1, precision + 32);
        List<Complex> roots = PolynomialRoots.upperHalf(Daubechies.polynomial(4), one.precision());
        Complex pair = roots.get(1);
        return new Biorthogonal(
                Daubechies.withZerosAtNyquist(
                        Daubechies.symmetricFilter(
                                List.of(pair.norm(), pair.re().multiply(-2), one)),
                        4),
                Daubechies.withZerosAtNyquist(
                        Daubechies.symmetricFilter(List.of(roots.get(0).re().negate(), one)), 4));
    }

    /** Both filters padded with zeros to one even length, as PyWavelets' {@code dec_lo} and {@code rec_lo} are. */
    public Biorthogonal padded() {
        int length = (Math.max(analysis.size(), synthesis.size()) + 1) / 2 * 2;
        return new Biorthogonal(
                pad(analysis, (length - analysis.size() + 1) / 2, length),
                pad(synthesis, (length - synthesis.size()) / 2, length));
    }

    private static List<Real> pad(List<Real> filter, int before, int length) {
        Real zero = Real.of(0, filter.get(0).precision());
        return IntStream.range(-before, length - before)
                .mapToObj(k -> k >= 0 && k < filter.size() ? filter.get(k) : zero)
                .toList();
    }
}
