package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.asymptotics.GermArithmetic;
import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.asymptotics.MonomialSum;
import dev.mathconst.generator.math.asymptotics.Neighborhood;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The oscillation of a formula on the way to an end, read off the arguments that grow without bound there. It places the
 * points that cut the way into half periods.
 */
final class Wave {
    private static final int ORDER = 8;
    private static final long FAR_ARGUMENT = 1000;

    /** A common period of several frequencies is used if it is at most this many of the shortest. */
    private static final int LONGEST_PERIOD = 24;

    /** An estimate starts later to pass a peak, but not by more than 2 to this many radians. */
    private static final int MOST_RADIAN_BITS = 14;

    /** Cuts are this share of a step past the whole steps, to miss the zeros and corners that lie on those. */
    private static final Rational OFFSET = Rational.of(3, 10);

    /** An argument, which grows as {@code rate} times a monomial and goes through half a period in {@code half}. */
    private record GrowingArgument(Formula argument, Monomial growth, Ball rate, Ball half, int depth) {
        Ball frequency() {
            return rate.abs().divide(half);
        }
    }

    private final Approach approach;
    private final GrowingArgument main;
    private final double halves;
    private final boolean periodic;

    private Wave(Approach approach, List<GrowingArgument> phases) {
        this.approach = approach;
        this.main = Collections.max(phases, (a, b) -> a.frequency().compareMidpoints(b.frequency()));
        double[] ratios = phases.stream()
                .mapToDouble(phase -> phase.frequency().divide(main.frequency()).toDouble())
                .toArray();
        int common = IntStream.rangeClosed(1, LONGEST_PERIOD)
                .filter(n -> Arrays.stream(ratios).allMatch(r -> Math.abs(n * r - Math.rint(n * r)) < 1e-12))
                .findFirst()
                .orElse(0);
        this.periodic = common > 0;
        // Without a common period, the step is so short that no sum of the frequencies turns by more than a half.
        this.halves = periodic ? common : 1 / Arrays.stream(ratios).sum();
    }

    /** Empty if no function that may oscillate has an argument that grows as a power. */
    static Optional<Wave> of(Formula formula, Approach approach, int depth, int precision) {
        List<GrowingArgument> phases = new ArrayList<>();
        formula.forEachApplication((function, argument) -> {
            boolean steps = function.trait(Analytic.Stepwise.class).isPresent();
            if (steps || function.trait(Analytic.Monotone.class).isEmpty()) {
                Ball half = steps ? Ball.of(1, precision) : Circular.pi(precision);
                growing(argument, half, approach, depth)
                        .flatMap(phase -> steps ? Optional.of(phase) : angle(function, phase, approach))
                        .ifPresent(phases::add);
            }
        });
        return phases.stream()
                .map(GrowingArgument::growth)
                .min(Comparator.naturalOrder())
                .map(fastest -> new Wave(
                        approach,
                        phases.stream().filter(p -> p.growth.equals(fastest)).toList()));
    }

    private static Optional<GrowingArgument> growing(Formula argument, Ball half, Approach approach, int depth) {
        return IntStream.iterate(0, extra -> extra < 64, extra -> extra + 1 + extra / 4)
                .mapToObj(extra -> Try.of(() -> phase(argument, half, approach, depth + extra)))
                .flatMap(Optional::stream)
                .findFirst()
                .filter(phase -> phase.growth.power().signum() < 0);
    }

    /**
     * The angle through which a function turns, told from its third derivative over its first, far out. That is -1 for
     * sin, sinc and Bessel's functions, whose angle is the argument x. It is x for Airy's, whose angle is 2/3 (-x)^(3/2).
     */
    private static Optional<GrowingArgument> angle(Analytic function, GrowingArgument phase, Approach approach) {
        Series far = Series.variable(Real.of(FAR_ARGUMENT * phase.rate.signum(), 128), 4);
        double ratio = Try.of(() -> function.series().apply(far))
                .flatMap(series -> Try.of(() -> series.get(3).multiply(6).divide(series.get(1))))
                .map(Real::toDouble)
                .orElse(0.0);
        if (phase.rate.signum() < 0 && Math.abs(ratio / FAR_ARGUMENT + 1) < 0.1) {
            int bits = phase.half.precision();
            Formula angle = phase.argument
                    .multiply(Formula.of(Real.of(-1, bits)))
                    .apply(Analytic.power(Real.of(Rational.of(3, 2), bits)))
                    .multiply(Formula.of(Real.of(Rational.of(2, 3), bits)));
            return growing(angle, phase.half, approach, phase.depth);
        }
        return Optional.of(phase).filter(same -> Math.abs(ratio + 1) < 0.1);
    }

    private static GrowingArgument phase(Formula argument, Ball half, Approach approach, int depth) {
        Neighborhood near = new Neighborhood(Approach.reach(depth, half.precision()), ORDER);
        GermArithmetic germs = new GermArithmetic(near);
        MonomialSum sum = germs.flatten(approach.expand(argument, germs, half.precision()), Rational.ZERO);
        if (sum.isZero() || near.ratio(sum, sum.lead()).ball().accurateBits() < 2) {
            throw new UndecidedException("no term of the argument leads yet");
        }
        return new GrowingArgument(
                argument, sum.lead(), sum.terms().firstEntry().getValue().ball(), half, depth);
    }

    /** Whether two steps make a period of every part. */
    boolean periodic() {
        return periodic;
    }

    /** The depth at which to start: that where the integrand has settled, unless it lies too many periods out. */
    int start(int settled) {
        int depth = main.depth;
        while (depth < settled
                && size(Approach.reach(depth, main.half.precision()).ball()).midpointTop() < MOST_RADIAN_BITS) {
            depth++;
        }
        return depth;
    }

    private Ball size(Ball t) {
        return RealFunction.of(main.argument).at(approach.at(Real.of(t))).ball().abs();
    }

    /** The number of the first cut beyond this depth. */
    BigInteger firstCut(int depth) {
        Ball size = size(Approach.reach(depth, main.half.precision()).ball());
        return size.divide(step(size.precision())).floorOfMidpoint().add(BigInteger.ONE);
    }

    private Ball step(int bits) {
        Ball half = main.half.isExact() ? main.half.withPrecision(bits) : Circular.pi(bits);
        return half.multiply(Ball.ofDouble(halves, bits));
    }

    /** The t of a cut, by Newton's method on the logarithms of t and of the argument, from the t of an earlier one. */
    Ball cut(BigInteger number, Ball guess, int bits) {
        Ball target = step(bits).multiply(Ball.of(Rational.of(number).add(OFFSET), bits));
        Ball t = guess.withPrecision(bits).midpoint();
        for (int round = 0; round < 64; round++) {
            Series series = main.argument.expand(approach.at(Real.of(t)), 2);
            Ball value = series.get(0).ball();
            Ball dx = approach.point() == null ? t.reciprocal().negate() : t;
            Ball slope =
                    series.get(1).ball().multiply(dx).multiply(approach.side()).divide(value);
            Ball change = Exponential.log(target.divide(value.abs())).divide(slope);
            t = t.multiply(Exponential.exp(change.midpoint()))
                    .withPrecision(bits)
                    .midpoint();
            if (change.containsZero() || change.midpointTop() < -bits / 2 - 8) {
                break;
            }
        }
        return t;
    }
}
