package dev.mathconst.generator.math.wavelet;

import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.linear.LinearSystem;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coiflets (Daubechies, Ten Lectures on Wavelets, 8.2). The filter of order K is the interpolating filter with 2K zeros
 * plus {@code sin^2K(w) f(w)}, which has the moments for every f. Of the 3K conditions of orthogonality the K at the
 * shortest lags then follow from the rest, which fix the 2K taps of f.
 *
 * <p>Newton's method from f = 0 finds the published solution. It stops when a step is below the precision, and a last
 * step in interval arithmetic that maps a box into itself proves the result.
 */
public final class Coiflets {
    public static final int HIGHEST_ORDER = 17;

    private static final int STEPS = 60;

    private final int order;
    private final List<Real> interpolating = new ArrayList<>();
    /** {@code sin^2K(w)}, up to a factor. */
    private final List<Real> sine;

    private Coiflets(int order) {
        this.order = order;
        Real zero = Real.of(0, 64);
        interpolating.add(zero);
        interpolating.addAll(Daubechies.unfactored(order, 2 * order, 64));
        interpolating.addAll(Collections.nCopies(2 * order, zero));
        sine = Convolution.power(2 * order, 64, 1, 0, -1);
    }

    /** The scaling filter of {@code 6 * order} taps, with sum 1. */
    public static List<Real> of(int order, int precision) {
        Coiflets system = new Coiflets(order);
        int guard = 64 + 16 * order;
        int wanted = precision + guard;
        List<Real> f = Collections.nCopies(2 * order, Real.of(0, 64));
        long known = 0;
        for (int k = 0; k < STEPS && known < wanted; k++) {
            int bits = (int) Math.min(2 * known + 64, wanted + 16) + guard;
            List<Real> from = f.stream().map(x -> x.withPrecision(bits)).toList();
            List<Real> step = system.step(from, from, bits);
            List<Real> next = new ArrayList<>();
            long moved = wanted;
            for (int n = 0; n < from.size(); n++) {
                Ball x = from.get(n).subtract(step.get(n)).ball().midpoint();
                next.add(Real.of(x));
                moved = Math.min(
                        moved, x.midpointTop() - step.get(n).ball().upperBound().top());
            }
            f = next;
            known = Math.max(0, Math.min(2 * moved - 16, bits - guard));
        }
        return system.filter(system.enclose(f, precision / 2 + guard, wanted + guard), wanted);
    }

    private List<Real> enclose(List<Real> center, int boxBits, int bits) {
        List<Real> box = center.stream()
                .map(x -> Real.of(x.ball().widen(x.ball().upperBound().scaleByTwo(-boxBits))))
                .toList();
        List<Real> step = step(center, box, bits);
        List<Real> root = new ArrayList<>();
        for (int n = 0; n < center.size(); n++) {
            if (step.get(n).ball().upperBound().compareTo(box.get(n).ball().radius()) >= 0) {
                throw new UndecidedException("the coiflet could not be enclosed");
            }
            root.add(center.get(n).subtract(step.get(n)));
        }
        return root;
    }

    private List<Real> filter(List<Real> f, int bits) {
        List<Real> correction = Convolution.of(f, sine);
        return IntStream.range(0, 6 * order)
                .mapToObj(k -> interpolating.get(k).withPrecision(bits).add(correction.get(k)))
                .toList();
    }

    /** Newton's step: the conditions at {@code center}, over their Jacobian on {@code box}. */
    private List<Real> step(List<Real> center, List<Real> box, int bits) {
        List<Real> h = rounded(filter(center, bits));
        List<Real> lags = Convolution.of(h, Convolution.reverse(h));
        List<Real> slopes = Convolution.of(rounded(filter(box, bits)), sine);
        List<List<Real>> jacobian = new ArrayList<>();
        List<Real> residual = new ArrayList<>();
        for (int lag = 2 * order; lag < 6 * order; lag += 2) {
            List<Real> row = new ArrayList<>();
            for (int n = 4 * order; n < 6 * order; n++) {
                row.add(item(slopes, n + lag).add(item(slopes, n - lag)));
            }
            jacobian.add(row);
            residual.add(lags.get(h.size() - 1 + lag));
        }
        return LinearSystem.solve(jacobian, residual);
    }

    /** As balls: exact fractions would grow without use. */
    private static List<Real> rounded(List<Real> values) {
        return values.stream().map(x -> Real.of(x.ball())).toList();
    }

    private static Real item(List<Real> values, int index) {
        return index >= 0 && index < values.size() ? values.get(index) : Real.of(0, 64);
    }
}
