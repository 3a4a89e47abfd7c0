package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.Sizes;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sum over k of {@code z^k} times the rising factorials of the upper parameters, over those of the lower ones. The
 * {@code k!} of a hypergeometric series is a lower parameter of 1.
 */
final class RatioSeries {
    static final int TERM_LIMIT = 2_000_000;

    /** Up to this degree times the bits of its numbers, a polynomial of fractions is summed exactly. */
    private static final int EXACT_BITS = 30_000;

    private final List<Real> upper;
    private final List<Real> lower;

    /** There are no more upper parameters than lower ones. */
    RatioSeries(List<Real> upper, List<Real> lower) {
        this.upper = upper;
        this.lower = lower;
    }

    /** Call with the count of terms so far. */
    static void checkTerms(double count) {
        Budget.check();
        if (count > TERM_LIMIT) {
            throw new LimitException("a hypergeometric series would need more than " + Limits.grouped(TERM_LIMIT)
                    + " terms, which is the limit");
        }
    }

    /** The exact sum of a series that ends soon and has only fractions in it; otherwise null. */
    @Nullable
    Real exactSum(Real z) {
        double degree = upper.stream()
                .filter(Gamma::isPole)
                .mapToDouble(a -> -a.toDouble())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        List<Real> all =
                Stream.of(upper, lower, List.of(z)).flatMap(List::stream).toList();
        if (all.stream().anyMatch(x -> x.exact() == null)
                || degree
                                * all.stream()
                                        .mapToLong(x -> ExactEnds.asFraction(x).storedBits())
                                        .sum()
                        > EXACT_BITS) {
            return null;
        }
        Rational sum = Rational.ONE;
        for (int k = (int) degree - 1; k >= 0; k--) {
            Budget.check();
            Rational ratio = Objects.requireNonNull(z.exact()).multiply(product(upper, k));
            sum = sum.multiply(ratio.divide(product(lower, k))).add(Rational.ONE);
        }
        return Real.of(sum, z.precision());
    }

    private static Rational product(List<Real> parameters, int k) {
        return parameters.stream()
                .map(a -> Objects.requireNonNull(a.exact()).add(Rational.of(k)))
                .reduce(Rational.ONE, Rational::multiply);
    }

    /** It stops where the series ends, or where a bound on all that is left is negligible beside the largest term. */
    Ball sum(Real z, int bits) {
        List<Shifted> above = upper.stream().map(a -> Shifted.of(a, bits)).toList();
        List<Shifted> below = lower.stream().map(b -> Shifted.of(b, bits)).toList();
        Shifted argument = Shifted.of(z, bits);
        Ball numerator = below.stream().map(Shifted::scale).reduce(argument.scaled(0), Ball::multiply);
        Ball denominator = above.stream().map(Shifted::scale).reduce(argument.scale(), Ball::multiply);
        Magnitude size = z.ball().upperBound();
        Ball sum = Ball.of(0, bits);
        Ball term = Ball.of(1, bits);
        Magnitude peak = Magnitude.ONE;
        for (int k = 0; ; k++) {
            checkTerms(k);
            if (Sizes.isNegligible(term.upperBound(), peak, bits)) {
                Magnitude rest = restInTerms(above, below, size, k);
                rest = rest == null && isGauss() ? restOfGauss(z, k) : rest;
                if (rest != null) {
                    return sum.widen(rest.multiply(term.upperBound()));
                }
            }
            sum = sum.add(term);
            term = term.multiply(times(numerator, above, k));
            if (term.isZero()) {
                return sum;
            }
            term = term.divide(times(denominator, below, k));
            peak = peak.max(term.upperBound());
        }
    }

    private static Ball times(Ball first, List<Shifted> factors, int k) {
        Ball product = first;
        for (Shifted factor : factors) {
            product = product.multiply(factor.scaled(k));
        }
        return product;
    }

    /**
     * How many times the k-th term the rest is at most; null if that is not known yet. Once {@code b + k} is positive,
     * {@code (a + k) / (b + k)} moves steadily towards 1, so any pairing of the parameters bounds all later ratios.
     */
    private @Nullable Magnitude restInTerms(List<Shifted> above, List<Shifted> below, Magnitude size, int k) {
        if (!below.stream().allMatch(b -> b.scaled(k).isPositive())) {
            return null;
        }
        for (int turn = 0; turn < below.size(); turn++) {
            Magnitude ratio = size;
            for (int j = 0; j < below.size(); j++) {
                Magnitude divisor = below.get((j + turn) % below.size()).at(k).lowerBound();
                ratio = j < above.size()
                        ? ratio.multiply(
                                above.get(j).at(k).upperBound().divide(divisor).max(Magnitude.ONE))
                        : ratio.divide(divisor);
            }
            Magnitude gap = Magnitude.ONE.subtractDown(ratio);
            if (gap.top() > -24) {
                return Magnitude.ONE.divide(gap);
            }
        }
        return null;
    }

    private boolean isGauss() {
        return upper.size() == 2 && lower.size() == 2 && lower.get(1).is(1);
    }

    /**
     * Whether, at a negative z, the rest of 2F1 is below its first term, even where the series diverges. That follows from
     * Taylor's theorem for the power under Euler's integral (DLMF 15.6.1).
     */
    boolean isEnveloping(int k) {
        return IntStream.range(0, 2)
                .anyMatch(j -> upper.get(j).ball().isPositive()
                        && lower.get(0).subtract(upper.get(j)).ball().isPositive()
                        && upper.get(1 - j).add(k).ball().isPositive());
    }

    static boolean isInUnitDisc(Real z) {
        return !z.abs().subtract(1).ball().upper().isPositive();
    }

    /**
     * For |z| up to 1, the ratios of 2F1 from the k-th on are at most {@code 1 - (d + 1) / (c + k)}, where d is {@code c
     * - |a| - |b| - |(|a| - 1)(|b| - 1)| / (k + 1)}. For a positive d such terms telescope, as in Raabe's test.
     */
    private @Nullable Magnitude restOfGauss(Real z, int k) {
        if (z.ball().isNegative() && isEnveloping(k)) {
            return Magnitude.ONE;
        }
        Ball a = upper.get(0).ball().abs();
        Ball b = upper.get(1).ball().abs();
        Ball c = lower.get(0).ball();
        Ball d = c.subtract(a.add(b))
                .subtract(a.subtract(1).multiply(b.subtract(1)).abs().divide(k + 1L));
        return d.isPositive() && isInUnitDisc(z) ? c.add(k).divide(d).upperBound() : null;
    }

    /** A parameter plus k. A fraction is cleared of its denominator, which keeps it short, and exact near a pole. */
    private record Shifted(@Nullable Rational exact, Ball value, Ball scale) {
        static Shifted of(Real x, int bits) {
            Rational exact = x.exact();
            return new Shifted(
                    exact,
                    x.withPrecision(bits).ball(),
                    Ball.of(exact == null ? BigInteger.ONE : exact.denominator(), bits));
        }

        Ball scaled(int k) {
            return exact == null
                    ? value.add(k)
                    : Ball.of(
                            exact.numerator().add(exact.denominator().multiply(BigInteger.valueOf(k))),
                            scale.precision());
        }

        Ball at(int k) {
            return scaled(k).withPrecision(64).divide(scale.withPrecision(64));
        }
    }
}
