package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.quadrature.JacobiMatrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The discrete prolate spheroidal sequences: the eigenvectors of a tridiagonal matrix (Slepian 1978).
 *
 * <p>A sequence is even or odd, so half of the matrix is enough. Bisection in doubles estimates the eigenvalue, Newton's
 * method refines it until its step is below the precision, and Sturm counts on either side prove the enclosure. The
 * ratios of neighbouring samples then follow from the edge inward, which is the stable direction.
 */
public final class Slepian {
    private static final int GUARD_BITS = 96;
    private static final int MOST_STEPS = 40;

    /** How the sequences are scaled. */
    public enum Scaling {
        /** The squares of each sum to 1. */
        ENERGY,
        /** The peak is 1; for an even length, a rule of thumb gives the peak between the middle samples. */
        APPROXIMATE,
        /** The same, with that peak interpolated. */
        SUBSAMPLE
    }

    private final int length;
    private final Real halfBandwidth;
    private final int precision;
    private final Ball cos;

    /** The sequences of a length above 1, for a standardized half bandwidth NW below half of it. */
    public Slepian(int length, Real halfBandwidth) {
        this.length = length;
        precision = halfBandwidth.precision() + GUARD_BITS;
        this.halfBandwidth = halfBandwidth.withPrecision(precision);
        cos = Trigonometry.cos(bandEdge()).ball();
    }

    private Real bandEdge() {
        return Real.pi(precision).multiply(halfBandwidth).multiply(Rational.of(2, length));
    }

    /** The first {@code count} sequences. */
    public List<List<Real>> sequences(int count, Scaling scaling) {
        List<List<Real>> all =
                IntStream.range(0, count).mapToObj(this::sequence).toList();
        if (scaling == Scaling.ENERGY) {
            return all;
        }
        // Each value of an even sequence counts once, so that the greatest can be told from the rest.
        List<Real> values = IntStream.range(0, count)
                .boxed()
                .flatMap(k -> all.get(k).stream().limit(k % 2 == 0 ? (length + 1) / 2 : length))
                .toList();
        List<List<Real>> scaled =
                all.stream().map(row -> Taps.overPeak(row, values)).toList();
        if (length % 2 == 1) {
            return scaled;
        }
        Real peak = scaling == Scaling.APPROXIMATE
                ? halfBandwidth.divide((long) length * length).add(1)
                : interpolatedPeak(scaled.get(0));
        return scaled.stream()
                .map(row -> Convolution.scale(row, peak.reciprocal()))
                .toList();
    }

    /** Dirichlet's kernel, half a sample from the two in the middle. */
    private Real interpolatedPeak(List<Real> window) {
        Real sum = Real.of(0, precision);
        for (int k = 0; k < length / 2; k++) {
            Budget.check();
            Real weight = Trigonometry.cot(Real.pi(precision).multiply(Rational.of(2L * k + 1, 2L * length)));
            sum = sum.add(window.get(length / 2 + k).multiply(weight).multiply(k % 2 == 0 ? 2 : -2));
        }
        return sum.divide(length);
    }

    /** The share of a sequence's energy that lies in the band: its eigenvalue under the sinc kernel. */
    public Real concentration(List<Real> sequence) {
        int row = IntStream.range(0, (length + 1) / 2)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(sequence.get(k).toDouble())))
                .orElseThrow();
        Real sum = Real.of(0, precision);
        for (int k = 0; k < length; k++) {
            Budget.check();
            Real kernel = k == row
                    ? bandEdge()
                    : Trigonometry.sin(bandEdge().multiply((long) k - row)).divide((long) k - row);
            sum = sum.add(kernel.multiply(sequence.get(k)));
        }
        return sum.divide(sequence.get(row)).divide(Real.pi(precision));
    }

    private List<Real> sequence(int order) {
        boolean even = order % 2 == 0;
        List<Real> half = cos.isZero() && 2 * order + 1 == length ? nullVector() : eigenvector(order);
        List<Real> whole = Taps.mirror(half, length, even ? 1 : -1);
        List<Real> unit = Convolution.scale(whole, Taps.length(whole).reciprocal());
        return sign(unit, even) < 0 ? unit.stream().map(Real::negate).toList() : unit;
    }

    /** With a diagonal of zeros the middle eigenvalue is 0, and every second sample too, so there are no ratios. */
    private List<Real> nullVector() {
        List<Real> half = new ArrayList<>(List.of(Real.of(1, precision), Real.of(0, precision)));
        for (int k = 2; 2 * k < length; k++) {
            half.add(half.get(k - 2)
                    .multiply(Real.of(coupling(k - 1).divide(coupling(k))))
                    .negate());
        }
        return half;
    }

    /** The first half of it, with the middle sample. */
    private List<Real> eigenvector(int order) {
        boolean even = order % 2 == 0;
        int size = even ? (length + 1) / 2 : length / 2;
        Ball[] diagonal = new Ball[size];
        Ball[] squares = new Ball[size];
        for (int k = 0; k < size; k++) {
            diagonal[k] = cos.multiply(length - 1 - 2L * k)
                    .multiply(length - 1 - 2L * k)
                    .scaleByTwo(-2);
            squares[k] = coupling(k).square();
        }
        if (length % 2 == 0) {
            diagonal[size - 1] = diagonal[size - 1].add(coupling(size).multiply(even ? 1 : -1));
        } else if (even) {
            squares[size - 1] = squares[size - 1].scaleByTwo(1);
        }
        HalfMatrix matrix = new HalfMatrix(List.of(diagonal), List.of(squares));
        List<Ball> pivots = matrix.pivots(matrix.eigenvalue(order / 2, precision), size - 1);
        List<Real> half = new ArrayList<>(List.of(Real.of(1, precision)));
        for (int k = 1; k < size; k++) {
            half.add(half.get(k - 1).multiply(Real.of(pivots.get(k - 1).divide(coupling(k)))));
        }
        if (2 * size < length) {
            half.add(Real.of(0, precision));
        }
        return half;
    }

    /** Percival and Walden's convention: an even sequence has a positive sum, and an odd one starts with a positive lobe. */
    private int sign(List<Real> sequence, boolean even) {
        if (even) {
            return Convolution.sum(sequence).signum();
        }
        double notable = Math.sqrt(Math.max(1e-7, 1.0 / length));
        return sequence.stream()
                .filter(x -> Math.abs(x.toDouble()) > notable)
                .findFirst()
                .orElse(sequence.get(0))
                .signum();
    }

    /** The entry between rows {@code k - 1} and k. */
    private Ball coupling(int k) {
        return Ball.of((long) k * (length - k), precision).scaleByTwo(-1);
    }

    /** A symmetric tridiagonal matrix, by its diagonal and the squares of the entries before it. */
    private record HalfMatrix(List<Ball> diagonal, List<Ball> squares) {
        /** The first pivots of {@code x - matrix}. As many of all are negative as eigenvalues lie above x. */
        List<Ball> pivots(Ball x, int count) {
            Budget.check();
            List<Ball> pivots = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                Ball pivot = x.subtract(diagonal.get(k));
                pivots.add(k == 0 ? pivot : pivot.subtract(squares.get(k).divide(pivots.get(k - 1))));
            }
            return pivots;
        }

        /** The eigenvalue that has {@code rank} greater ones. */
        Ball eigenvalue(int rank, int precision) {
            double bound = 4.0 * (diagonal.size() + 1) * (diagonal.size() + 1);
            Magnitude radius = Magnitude.powerOfTwo(Math.getExponent(bound) + GUARD_BITS / 2L - precision);
            Ball x = Ball.ofDouble(estimate(rank, bound), precision);
            for (int steps = 0; steps < MOST_STEPS; steps++) {
                Ball step = newtonStep(x).midpoint();
                x = x.subtract(step).midpoint();
                if (step.upperBound().compareTo(radius) < 0) {
                    break;
                }
            }
            Ball enclosure = x.widen(radius);
            if (above(enclosure.upper()) != rank || above(enclosure.lower()) != rank + 1) {
                throw new UndecidedException("dpss: an eigenvalue could not be enclosed");
            }
            return enclosure;
        }

        private long above(Ball x) {
            return pivots(x, diagonal.size()).stream()
                    .filter(pivot -> pivot.signum() < 0)
                    .count();
        }

        /** The determinant, which is the product of the pivots, over its derivative. */
        private Ball newtonStep(Ball x) {
            List<Ball> pivots = pivots(x, diagonal.size());
            Ball slope = Ball.of(1, x.precision());
            Ball sum = Ball.of(0, x.precision());
            for (int k = 1; k < pivots.size(); k++) {
                Ball share = slope.divide(pivots.get(k - 1));
                sum = sum.add(share);
                slope = share.multiply(squares.get(k)).divide(pivots.get(k - 1)).add(1);
            }
            Ball last = pivots.get(pivots.size() - 1);
            return last.divide(slope.add(sum.multiply(last)));
        }

        private double estimate(int rank, double bound) {
            double[] a = diagonal.stream().mapToDouble(Ball::toDouble).toArray();
            double[] b = squares.stream().mapToDouble(Ball::toDouble).toArray();
            return JacobiMatrix.bisect(a, b, a.length - 1 - rank, bound);
        }
    }
}
