package dev.mathconst.generator.math.filter;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Sets each limit just inside and just outside the extreme that a dense sweep in doubles finds. */
class MaskProofTest {
    private static final int BITS = 400;

    private static Real real(double value) {
        return Real.of(Rational.ofDouble(value), BITS);
    }

    private static Mask mask(double low, double high, @Nullable Double least, double most) {
        return new Mask(
                List.of(new Mask.Zone(real(low), real(high), least == null ? null : real(least), real(most))), real(1));
    }

    private static double size(List<Double> polynomial, double frequency) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < polynomial.size(); k++) {
            re += polynomial.get(k) * Math.cos(Math.PI * frequency * k);
            im += polynomial.get(k) * Math.sin(Math.PI * frequency * k);
        }
        return 20 * Math.log10(Math.hypot(re, im));
    }

    private static double decibels(List<Double> coefficients, boolean sections, double frequency) {
        return !sections
                ? size(coefficients, frequency)
                : IntStream.range(0, coefficients.size() / 3)
                        .mapToDouble(k ->
                                size(coefficients.subList(3 * k, 3 * k + 3), frequency) * (k % 2 == 0 ? 1 : -1))
                        .sum();
    }

    @Test
    void findsTheExtremesOfRandomFilters() {
        Random random = new Random(17);
        for (int round = 0; round < 24; round++) {
            boolean sections = round % 2 == 0;
            List<Double> c = new ArrayList<>();
            for (int k = 1 + random.nextInt(sections ? 5 : 30); k > 0; k--) {
                c.add(random.nextGaussian());
                if (sections) {
                    double radius = 0.95 * random.nextDouble();
                    c.addAll(List.of(random.nextGaussian(), random.nextGaussian(), 1.0));
                    c.addAll(List.of(-2 * radius * Math.cos(Math.PI * random.nextDouble()), radius * radius));
                }
            }
            double low = round % 3 == 0 ? 0 : random.nextDouble() / 2;
            double high = round % 5 == 0 ? 1 : low + random.nextDouble() / 2;
            double[] sweep = IntStream.rangeClosed(0, 5000)
                    .mapToDouble(k -> decibels(c, sections, low + (high - low) * k / 5000))
                    .sorted()
                    .toArray();
            double least = sweep[0];
            double most = sweep[5000];
            Function<Mask, Optional<MaskProof.Breach>> proof =
                    mask -> sections ? MaskProof.ofSections(c, mask) : MaskProof.ofTaps(c, mask);
            assertThat(proof.apply(mask(low, high, least - 1, most + 1e-3))).isEmpty();
            assertThat(proof.apply(mask(low, high, least + 1e-9, most + 1))).isPresent();
            assertThat(proof.apply(mask(low, high, null, most - 1e-9))).isPresent();
            MaskProof.Breach worst =
                    proof.apply(mask(low, high, null, most - 3)).orElseThrow();
            assertThat(worst.excess()).isWithin(1e-3).of(3);
            assertThat(decibels(c, sections, worst.frequency())).isWithin(1e-6).of(most - 3 + worst.excess());
        }
    }

    @Test
    void seesAPeakThatNoSweepWould() {
        // A pole 2^-41 from the circle and a zero ten times as far make a peak of 20 dB, about 1e-12 wide.
        List<Double> section = List.of(1.0, -1 + 5 * 0x1p-40, 1 - 10 * 0x1p-40, 1.0, -1 + 0x1p-41, 1 - 0x1p-40);
        MaskProof.Breach breach =
                MaskProof.ofSections(section, mask(0, 1, -1.0, 1)).orElseThrow();
        assertThat(breach.frequency()).isWithin(1e-11).of(1 / 3.0);
        assertThat(breach.excess()).isWithin(1e-3).of(19);
        assertThat(MaskProof.ofSections(section, mask(0, 1, -1.0, 20.001))).isEmpty();
    }

    @Test
    void decidesMarginsThatDoublesCannot() {
        // The gain is 1 + 2^-70 cos(2w): at most 7.36e-21 dB.
        List<Double> taps = List.of(0x1p-71, 0.0, 1.0, 0.0, 0x1p-71);
        assertThat(MaskProof.ofTaps(taps, mask(0.1, 0.9, -7.4e-21, 7.4e-21))).isEmpty();
        assertThat(MaskProof.ofTaps(taps, mask(0.1, 0.9, -7.3e-21, 7.4e-21))
                        .orElseThrow()
                        .frequency())
                .isWithin(0.01)
                .of(0.5);
    }

    @Test
    void neitherProvesNorRefutesAGainThatEqualsItsLimit() {
        assertThat(MaskProof.ofTaps(List.of(0.5, 0.5), mask(0, 1, null, 0))
                        .orElseThrow()
                        .excess())
                .isZero();
        List<Double> allPass = List.of(0.5, -0.25, 1.0, 1.0, -0.25, 0.5);
        assertThat(MaskProof.ofSections(allPass, mask(0, 1, -1e-9, 1e-9))).isEmpty();
    }
}
