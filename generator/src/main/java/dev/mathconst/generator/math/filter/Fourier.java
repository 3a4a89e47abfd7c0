package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The discrete Fourier transform of one length on balls, by Cooley and Tukey's recursion over its prime factors. */
final class Fourier {
    /** A complex ball, without the cost of keeping fractions exact. */
    record Phasor(Ball re, Ball im) {
        static Phasor of(Ball re) {
            return new Phasor(re, Ball.of(0, re.precision()));
        }

        Phasor add(Phasor other) {
            return new Phasor(re.add(other.re), im.add(other.im));
        }

        Phasor subtract(Phasor other) {
            return new Phasor(re.subtract(other.re), im.subtract(other.im));
        }

        Phasor multiply(Phasor other) {
            return new Phasor(
                    re.multiply(other.re).subtract(im.multiply(other.im)),
                    re.multiply(other.im).add(im.multiply(other.re)));
        }

        Phasor conjugate() {
            return new Phasor(re, im.negate());
        }

        /** Times a power of i. */
        Phasor quarterTurns(int count) {
            return count % 4 == 0 ? this : new Phasor(im.negate(), re).quarterTurns(count % 4 - 1);
        }
    }

    private final int length;
    private final Phasor zero;

    /** The powers of {@code exp(-2 pi i / length)}. */
    private final List<Phasor> turns;

    Fourier(int length, int precision) {
        this.length = length;
        zero = Phasor.of(Ball.of(0, precision));
        UnitRoots roots = new UnitRoots(length, precision);
        turns = IntStream.range(0, length)
                .mapToObj(k -> new Phasor(roots.cos(k).ball(), roots.sin(-k).ball()))
                .toList();
    }

    /** The first {@code length / 2 + 1} points of the spectrum of real samples, which zeros fill up to the length. */
    List<Phasor> ofReals(List<Ball> samples) {
        return List.of(half(samples, 0, 1));
    }

    /**
     * The real samples of such a half spectrum. The transform of the real part minus the imaginary part gives them in
     * the same way, as in Hartley's transform.
     */
    List<Ball> inverse(List<Phasor> spectrum) {
        Phasor[] given = spectrum.toArray(Phasor[]::new);
        Phasor[] result = half(
                IntStream.range(0, length)
                        .mapToObj(k -> at(given, k, length))
                        .map(z -> z.re.subtract(z.im))
                        .toList(),
                0,
                1);
        return IntStream.range(0, length)
                .mapToObj(k -> at(result, k, length))
                .map(z -> z.re.subtract(z.im).divide(length))
                .toList();
    }

    private static Phasor at(Phasor[] half, int index, int size) {
        return index < half.length ? half[index] : half[size - index].conjugate();
    }

    /** The half spectrum of every {@code stride}-th sample from {@code first} on. */
    private Phasor[] half(List<Ball> samples, int first, int stride) {
        int size = length / stride;
        Phasor[] spectrum = new Phasor[size / 2 + 1];
        if (first + stride >= samples.size()) {
            Arrays.fill(spectrum, first < samples.size() ? Phasor.of(samples.get(first)) : zero);
            return spectrum;
        }
        Budget.check();
        int radix = 2;
        while (size % radix != 0) {
            radix++;
        }
        Phasor[] even = half(samples, first, stride * radix);
        int part = size / radix;
        if (radix == 2) {
            Phasor[] odd = half(samples, first + stride, 2 * stride);
            for (int k = 0; k < even.length; k++) {
                Phasor turned = k == 0 ? odd[0] : odd[k].multiply(turns.get(k * stride));
                spectrum[k] = even[k].add(turned);
                spectrum[part - k] = even[k].subtract(turned).conjugate();
            }
            return spectrum;
        }
        Arrays.setAll(spectrum, k -> at(even, k % part, part));
        for (int offset = 1; offset < radix; offset++) {
            Budget.check();
            Phasor[] next = half(samples, first + offset * stride, stride * radix);
            for (int k = 0; k < spectrum.length; k++) {
                Phasor turn = turns.get((int) ((long) k * offset % size) * stride);
                spectrum[k] = spectrum[k].add(at(next, k % part, part).multiply(turn));
            }
        }
        return spectrum;
    }
}
