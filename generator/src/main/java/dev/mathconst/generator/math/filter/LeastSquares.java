package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Real;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The symmetric FIR filter of odd length with the least weighted squared error. Its normal equations are a Toeplitz
 * system, which Levinson's recursion solves at rising precision until two solutions agree; the radii are estimates.
 */
public final class LeastSquares {
    private LeastSquares() {}

    public static List<Real> design(int length, List<Band> bands, int precision) {
        Optional<List<Real>> known = Taps.flat(bands, length, 1).or(() -> uncoupled(length, bands, precision));
        if (known.isPresent()) {
            return known.get();
        }
        // Gaps between the bands cost bits in proportion to the length.
        for (int guard = 64 + length / 2; ; guard *= 2) {
            int bits = precision + guard;
            List<Band> sharp = Band.sharpen(bands, false, bits + 64);
            List<Ball> rough = solve(length, sharp, bits);
            List<Ball> better = solve(length, sharp, bits + 64);
            if (!rough.isEmpty() && !better.isEmpty() && agree(Taps.estimate(rough, better, bits), precision)) {
                List<Band> moved = Band.sharpen(bands, true, bits + 64);
                boolean exact = bands.stream()
                        .flatMap(b -> Stream.of(b.low(), b.high(), b.start(), b.end(), b.weight()))
                        .allMatch(x -> x.exact() != null);
                List<Ball> other = exact ? rough : solve(length, moved, bits);
                if (!other.isEmpty()) {
                    return Taps.mirror(
                            Taps.withExactZeros(Taps.estimate(other, better, precision), bands, length, 1), length, 1);
                }
            }
        }
    }

    private static boolean agree(List<Real> taps, int precision) {
        return taps.stream().anyMatch(tap -> tap.ball().accurateBits() > precision)
                || taps.stream().allMatch(Real::isZero);
    }

    /** With one weight on the whole axis the system is diagonal, and the taps are those of the ideal response. */
    private static Optional<List<Real>> uncoupled(int length, List<Band> bands, int precision) {
        List<Band> unit = unit(bands);
        for (int lag = 1; lag < length; lag++) {
            if (!moment(unit, lag, precision).isZero()) {
                return Optional.empty();
            }
        }
        Real total = moment(unit, 0, precision);
        List<Real> half = IntStream.rangeClosed(0, length / 2)
                .mapToObj(k -> moment(bands, length / 2 - k, precision).divide(total))
                .toList();
        return Optional.of(Taps.mirror(half, length, 1));
    }

    private static List<Band> unit(List<Band> bands) {
        Real one = Real.of(1, bands.get(0).low().precision());
        return bands.stream()
                .map(band -> new Band(band.low(), band.high(), one, one, band.weight()))
                .toList();
    }

    /** The integral of {@code weight D(f) cos(pi k f)} over the bands. */
    private static Real moment(List<Band> bands, int k, int bits) {
        Real area = Real.of(0, bits);
        SineSum sines = new SineSum(bits);
        SineSum cosines = new SineSum(bits);
        for (Band band : bands) {
            Real weight = band.weight();
            area = area.add(weight.multiply(band.high().subtract(band.low()))
                    .multiply(band.start().add(band.end())));
            sines.addSine(weight.multiply(band.end()), band.high().multiply(k));
            sines.addSine(weight.multiply(band.start()).negate(), band.low().multiply(k));
            cosines.addCosine(weight.multiply(band.slope()), band.high().multiply(k));
            cosines.addCosine(weight.multiply(band.slope()).negate(), band.low().multiply(k));
        }
        Real angle = Real.pi(bits).multiply(k);
        return k == 0
                ? area.divide(2)
                : sines.value().add(cosines.value().divide(angle)).divide(angle);
    }

    /** The first half of the taps; none if the precision is too low to keep the system positive definite. */
    private static List<Ball> solve(int length, List<Band> bands, int bits) {
        List<Band> unit = unit(bands);
        Ball[] lags = new Ball[length];
        Arrays.setAll(
                lags, k -> moment(unit, k, bits).ball().withPrecision(bits).midpoint());
        Ball[] right = new Ball[length / 2 + 1];
        Arrays.setAll(
                right, k -> moment(bands, k, bits).ball().withPrecision(bits).midpoint());
        Ball zero = Ball.of(0, bits);
        Ball[] predictor = new Ball[length];
        Arrays.fill(predictor, zero);
        Ball[] taps = predictor.clone();
        predictor[0] = Ball.of(1, bits);
        Ball error = lags[0];
        for (int n = 0; n < length; n++) {
            Budget.check();
            if (n > 0) {
                Ball reflection = dot(predictor, lags, n).divide(error).negate().midpoint();
                Ball[] old = predictor.clone();
                for (int k = 1; k <= n; k++) {
                    predictor[k] = old[k].add(reflection.multiply(old[n - k])).midpoint();
                }
                error = error.multiply(reflection.square().negate().add(1)).midpoint();
            }
            if (!error.isPositive()) {
                return List.of();
            }
            Ball share = right[Math.abs(length / 2 - n)]
                    .subtract(dot(taps, lags, n))
                    .divide(error)
                    .midpoint();
            for (int k = 0; k <= n; k++) {
                taps[k] = taps[k].add(share.multiply(predictor[n - k])).midpoint();
            }
        }
        return List.of(taps).subList(0, length / 2 + 1);
    }

    /** Row n of the matrix times the first n items of a vector. */
    private static Ball dot(Ball[] vector, Ball[] lags, int n) {
        Ball sum = Ball.of(0, lags[0].precision());
        for (int k = 0; k < n; k++) {
            sum = sum.add(vector[k].multiply(lags[n - k]));
        }
        return sum.midpoint();
    }
}
