package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Moves gain between second-order sections, and leaves their product as it is. The aim is peak scaling: the
 * signal after each section peaks at about the size of the input. The peaks are sampled in doubles, since they only steer.
 */
public final class GainSpread {
    private static final int EVEN_POINTS = 256;
    private static final int POINTS_AT_POLE = 4;

    /** A peak of exactly 1 must not count as more for the noise in it. */
    private static final double SLACK = 0x1p-10;

    /** Well beyond what the doubles that steer can show. */
    private static final int STEERING_BITS = 80;

    private GainSpread() {}

    /** The powers are steps in the coefficients, so they are chosen only from enclosures too narrow to move a peak. */
    public static List<List<Real>> byPowersOfTwo(List<List<Real>> rows) {
        for (List<Real> row : rows) {
            requireNarrow(row.subList(0, FilterDesign.DENOMINATOR_START));
            requireNarrow(row.subList(FilterDesign.DENOMINATOR_START, FilterDesign.SECTION_LENGTH));
        }
        return byPowersOfTwo(rows, row -> Long.MAX_VALUE);
    }

    private static void requireNarrow(List<Real> side) {
        Magnitude allowed = size(side).ball().scaleByTwo(-STEERING_BITS).lowerBound();
        if (side.stream().anyMatch(c -> c.ball().radius().compareTo(allowed) > 0)) {
            throw new UndecidedException("the sections are not known well enough to spread their gain");
        }
    }

    /** The same, as far as each numerator can be doubled at most {@code room} times. */
    static List<List<Real>> byPowersOfTwo(List<List<Real>> rows, Function<List<Real>, Long> room) {
        double[] peaks = peakLogs(rows);
        int n = rows.size();
        if (!Arrays.stream(peaks).allMatch(Double::isFinite)) {
            return rows;
        }
        long[] shifts = new long[n];
        long moved = 0;
        for (int k = 0; k < n - 1; k++) {
            long wanted = (long) Math.floor(peaks[n - 1] * (k + 1) / n - peaks[k] + SLACK);
            shifts[k] = Math.min(wanted - moved, room.apply(rows.get(k)));
            moved += shifts[k];
        }
        for (int k = n - 1; k >= 0; k--) {
            long shift = shifts[k] - moved;
            shifts[k] = k == 0 ? shift : Math.min(shift, room.apply(rows.get(k)));
            moved = shifts[k] - shift;
        }
        return IntStream.range(0, n)
                .mapToObj(k -> FilterDesign.scaleNumerator(
                        rows.get(k), Real.of(2, rows.get(k).get(0).precision()).pow(shifts[k])))
                .toList();
    }

    /** Gives every numerator the same greatest coefficient, which asks the least of a type's range. */
    static List<List<Real>> evenly(List<List<Real>> rows) {
        Real size = Powers.root(
                rows.stream().map(GainSpread::size).reduce(Real::multiply).orElseThrow(), rows.size());
        return size.isZero()
                ? rows
                : rows.stream()
                        .map(row -> FilterDesign.scaleNumerator(row, size.divide(size(row))))
                        .toList();
    }

    /** The greatest size of a coefficient of the numerator. */
    static Real size(List<Real> row) {
        return Steps.max(
                Steps.max(row.get(0).abs(), row.get(1).abs()), row.get(2).abs());
    }

    /** The binary logarithm of the peak gain from the input to the end of each section. */
    static double[] peakLogs(List<List<Real>> rows) {
        double[] angles = angles(rows);
        double[] cos = Arrays.stream(angles).map(StrictMath::cos).toArray();
        double[] sin = Arrays.stream(angles).map(StrictMath::sin).toArray();
        double[] logs = new double[angles.length];
        double[] peaks = new double[rows.size()];
        for (int k = 0; k < rows.size(); k++) {
            Budget.check();
            Ball size = size(rows.get(k)).ball();
            long scale = size.containsZero() ? 0 : size.midpointTop();
            double[] c = new double[FilterDesign.SECTION_LENGTH];
            for (int j = 0; j < c.length; j++) {
                c[j] = rows.get(k)
                        .get(j)
                        .ball()
                        .scaleByTwo(j < FilterDesign.DENOMINATOR_START ? -scale : 0)
                        .toDouble();
            }
            for (int i = 0; i < logs.length; i++) {
                double above = StrictMath.hypot((c[0] + c[2]) * cos[i] + c[1], (c[0] - c[2]) * sin[i]);
                double below = StrictMath.hypot((c[3] + c[5]) * cos[i] + c[4], (c[3] - c[5]) * sin[i]);
                logs[i] += scale + StrictMath.log(above / below) / StrictMath.log(2);
            }
            peaks[k] = Arrays.stream(logs).filter(Double::isFinite).max().orElse(Double.NaN);
        }
        return peaks;
    }

    /** An even grid, and points around each pair of poles, where a narrow peak would fall between two. */
    private static double[] angles(List<List<Real>> rows) {
        DoubleStream near = rows.stream().flatMapToDouble(row -> {
            double radius = Math.sqrt(row.get(5).divide(row.get(3)).toDouble());
            double cos = -row.get(4).divide(row.get(3)).toDouble() / (2 * radius);
            double angle = StrictMath.acos(Math.max(-1, Math.min(1, cos)));
            return IntStream.rangeClosed(-POINTS_AT_POLE, POINTS_AT_POLE)
                    .mapToDouble(k -> angle + (1 - radius) * k / POINTS_AT_POLE);
        });
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, EVEN_POINTS).mapToDouble(k -> Math.PI * k / EVEN_POINTS),
                        near.filter(Double::isFinite))
                .toArray();
    }
}
