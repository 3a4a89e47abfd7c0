package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.proof.LeadingTerms;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Tells on which side of a tie a function's value lies, in a few exact operations on doubles. It serves the runs that have
 * ties by the million, because the function is {@code x/2 + x^2/4} or {@code 12.92 x} there.
 */
final class TieJudge {
    /** The answer where only ball arithmetic can tell. */
    static final int UNKNOWN = 2;

    /** Neither the powers of a float up to this one nor their last bits leave the normal doubles. */
    private static final int HIGHEST_DEGREE = 6;

    private static final int BITS = 53;

    /** The function times {@link #denominator} is this polynomial, with integer coefficients, and the rest. */
    private final double[] coefficients;

    private final double denominator;

    /** Of the rest on the run: its sign, and a bound on its size over {@code |x|^coefficients.length}. */
    private final int restSign;

    private final double restSize;

    private TieJudge(double[] coefficients, double denominator, int restSign, double restSize) {
        this.coefficients = coefficients;
        this.denominator = denominator;
        this.restSign = restSign;
        this.restSize = restSize;
    }

    static Optional<TieJudge> of(RealFunction function, FloatRun run) {
        double least = Float.MIN_VALUE;
        return (run.isNegative()
                        ? LeadingTerms.of(function, Math.min(run.low(), -least), Math.min(run.high(), -least))
                        : LeadingTerms.of(function, Math.max(run.low(), least), Math.max(run.high(), least)))
                .flatMap(terms -> of(terms, run.isNegative()));
    }

    private static Optional<TieJudge> of(LeadingTerms terms, boolean negative) {
        BigInteger common = terms.coefficients().stream()
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        List<BigInteger> whole = terms.coefficients().stream()
                .map(coefficient -> coefficient.multiply(Rational.of(common)).numerator())
                .toList();
        if (whole.size() > HIGHEST_DEGREE
                || common.bitLength() > BITS
                || whole.stream().anyMatch(coefficient -> coefficient.abs().bitLength() > BITS)) {
            return Optional.empty();
        }
        Ball rest = terms.rest();
        int sign = rest.isZero()
                ? 0
                : rest.containsZero() ? UNKNOWN : negative && whole.size() % 2 == 1 ? -rest.signum() : rest.signum();
        // Twice the size, and never an underflow, allows for the rounding of the bound itself.
        double size = rest.isZero() ? 0 : Math.max(2 * rest.upperBound().toDouble(), 0x1p-100);
        return Optional.of(new TieJudge(
                whole.stream().mapToDouble(BigInteger::doubleValue).toArray(),
                common.doubleValue(),
                sign,
                size * common.doubleValue()));
    }

    /** The sign of {@code f(x) - tie}, or {@link #UNKNOWN}. */
    int side(double x, double tie) {
        double value = 0;
        double rest = restSize;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            value = sum(product(value, x), coefficients[k]);
            rest *= Math.abs(x);
        }
        double gap = sum(value, -product(denominator, tie));
        if (gap == 0) {
            return x == 0 ? 0 : restSign;
        }
        return Math.abs(gap) > rest ? (int) Math.signum(gap) : UNKNOWN;
    }

    /** NaN unless it is sure to be exact. */
    private static double product(double a, double b) {
        return bits(a) + bits(b) <= BITS ? a * b : Double.NaN;
    }

    private static int bits(double value) {
        return BITS - Long.numberOfTrailingZeros(Double.doubleToRawLongBits(value) | 1L << (BITS - 1));
    }

    /** NaN unless it is exact: taking the larger term away again always is. */
    private static double sum(double a, double b) {
        double sum = a + b;
        return sum - a == b && sum - b == a && Double.isFinite(sum) ? sum : Double.NaN;
    }
}
