package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Hyperbolic;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.stream.IntStream;

/** The window whose side lobes are all so many decibels down: its spectrum is a Chebyshev polynomial (Dolph 1946). */
public record DolphChebyshev(Real attenuation) implements Window {
    @Override
    public List<Real> symmetric(int length, int precision) {
        // The samples at the ends are far smaller than the terms that they are summed from.
        int bits = precision + Long.SIZE + (int) (attenuation.toDouble() / 6);
        Real peak = Logarithms.exp10(attenuation.withPrecision(bits).divide(20));
        Real reach = Hyperbolic.cosh(Hyperbolic.acosh(peak).divide(length - 1L));
        UnitRoots roots = new UnitRoots(2 * length, bits);
        List<Real> spectrum = IntStream.range(0, (length + 1) / 2)
                .mapToObj(k -> k == 0 ? peak.divide(2) : chebyshev(length - 1, reach.multiply(roots.cos(k))))
                .toList();
        List<Real> half = IntStream.range(0, (length + 1) / 2)
                .mapToObj(k -> roots.cosineSum(spectrum, length - 1 - 2L * k, 0))
                .toList();
        return Taps.mirror(Taps.overPeak(half, half), length, 1);
    }

    /** By doubling the degree, which needs no case for the side of 1 that x lies on. */
    private static Real chebyshev(int degree, Real x) {
        Budget.check();
        Real lower = Real.of(1, x.precision());
        Real upper = x;
        for (int bit = Integer.highestOneBit(degree); bit > 0; bit >>= 1) {
            Real between = lower.multiply(upper).multiply(2).subtract(x);
            boolean odd = (degree & bit) != 0;
            Real doubled = (odd ? upper : lower).square().multiply(2).subtract(1);
            lower = odd ? between : doubled;
            upper = odd ? doubled : between;
        }
        return lower;
    }
}
