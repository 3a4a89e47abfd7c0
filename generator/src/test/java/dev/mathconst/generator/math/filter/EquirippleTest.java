package dev.mathconst.generator.math.filter;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Rational;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chebyshev's theorem: a filter is optimal if its error reaches its maximum, with alternating signs, often enough. */
class EquirippleTest {
    private static final int BITS = 512;

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            24  | [0, 0.08, 0.16, 0.5]                | [1, 0]    | [1, 10]   | bandpass | 13
            3   | [0, 0.1, 0.2, 0.21, 0.3, 0.45]      | [0, 1, 0] | [1, 1, 2] | bandpass | 3
            41  | [0, 0.1, 0.1, 0.2, 0.3, 0.5]        | [1, 1, 0] | [1, 5, 1] | bandpass | 22
            31  | [0.03, 0.45]                        | [1]       | [1]       | hilbert  | 16
            20  | [0.05, 0.5]                         | [1]       | [1]       | hilbert  | 11
            200 | [0, 0.29, 0.301, 0.36, 0.402, 0.5]  | [0, 1, 0] | [1, 1, 1] | bandpass | 101
            401 | [0, 0.1, 0.15, 0.5]                 | [1, 0.01] | [1, 1]    | bandpass | 202
            542 | [0, 0.155, 0.2, 0.5]                | [1, 0]    | [1, 1]    | bandpass | 272
            """)
    void errorAlternates(int length, String bands, String desired, String weight, String type, int alternations) {
        List<Ball> taps =
                balls("remez(" + length + ", " + bands + ", " + desired + ", " + weight + ", type='" + type + "')");
        List<Ball> edges = balls("2*pi*" + bands);
        List<Ball> errors = new ArrayList<>();
        for (int band = 0; band < edges.size() / 2; band++) {
            Ball gain = balls(desired).get(band);
            Ball factor = balls(weight).get(band);
            for (Ball w : extrema(taps, type.equals("hilbert"), edges.get(2 * band), edges.get(2 * band + 1))) {
                errors.add(amplitude(taps, type.equals("hilbert"), w, 0)
                        .subtract(gain)
                        .multiply(factor)
                        .midpoint());
            }
        }
        Ball level = errors.stream().map(Ball::abs).max(Ball::compareMidpoints).orElseThrow();
        int count = 0;
        int sign = 0;
        for (Ball error : errors) {
            if (level.subtract(error.abs()).toDouble() < 1e-105 && error.signum() != sign) {
                sign = error.signum();
                count++;
            }
        }
        assertThat(count).isAtLeast(alternations);
    }

    @Test
    void aPeakBetweenTheBandsIsAWarning() {
        assertThat(Evaluations.decide("remez(200, [0, 0.29, 0.301, 0.36, 0.402, 0.5], [0, 1, 0])", 17, Precision.DOUBLE)
                        .warnings()
                        .get(0))
                .contains("peaks at 1,400 between the bands, near frequency 0.38");
    }

    /** The ends, and the zeros of the slope between them: bracketed on a grid that crowds at the ends, then by Newton. */
    private static List<Ball> extrema(List<Ball> taps, boolean odd, Ball from, Ball to) {
        List<Ball> points = new ArrayList<>(List.of(from));
        int steps = 40 + (int) (taps.size() * to.subtract(from).toDouble());
        Ball before = from;
        double slopeBefore = 0;
        for (int k = 0; k <= steps; k++) {
            double share = 0.5 - 0.4999999 * Math.cos(Math.PI * k / steps);
            Ball w = from.add(to.subtract(from).multiply(Ball.ofDouble(share, BITS)))
                    .midpoint();
            double slope = amplitude(taps, odd, w, 1).toDouble();
            if (slope * slopeBefore < 0) {
                Ball x = before.add(
                        w.subtract(before).multiply(Ball.ofDouble(slopeBefore / (slopeBefore - slope), BITS)));
                for (int step = 0; step < 6; step++) {
                    x = x.subtract(amplitude(taps, odd, x, 1).divide(amplitude(taps, odd, x, 2)))
                            .midpoint();
                }
                points.add(x);
            }
            before = w;
            slopeBefore = slope;
        }
        points.add(to);
        return points;
    }

    /** A derivative of the sum of {@code tap cos(offset w)}, or of sines. */
    private static Ball amplitude(List<Ball> taps, boolean odd, Ball w, int derivative) {
        Ball phase = Circular.pi(BITS).scaleByTwo(-1).multiply(derivative - (odd ? 1L : 0L));
        Ball angle = w.multiply(taps.size() - 1L).scaleByTwo(-1).add(phase);
        Ball wave = Circular.cos(angle).midpoint();
        Ball previous = Circular.cos(angle.add(w)).midpoint();
        Ball twice = Circular.cos(w).scaleByTwo(1).midpoint();
        Ball sum = Ball.of(0, BITS);
        for (int k = 0; 2 * k < taps.size(); k++) {
            long offset = taps.size() - 1L - 2L * k;
            sum = sum.add(taps.get(k)
                    .multiply(wave)
                    .multiply(((long) Math.pow((double) offset, derivative)) * (offset == 0 ? 1 : 2)));
            Ball next = twice.multiply(wave).subtract(previous).midpoint();
            previous = wave;
            wave = next;
        }
        return sum.scaleByTwo(-derivative).midpoint();
    }

    private static List<Ball> balls(String table) {
        return Evaluations.decimals(table, 110).stream()
                .map(x -> Ball.of(Rational.of(x), BITS).midpoint())
                .toList();
    }
}
