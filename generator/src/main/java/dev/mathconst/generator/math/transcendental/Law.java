package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.calculus.SimpleNumbers;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.Newton;
import dev.mathconst.generator.math.special.Sizes;
import dev.mathconst.generator.math.special.TaylorRules;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A distribution on the positive numbers r whose logarithm has a log-concave density, here called the kernel: it is r
 * times the density of r. The logarithm of either tail is then concave in {@code log r}, so Newton's method finds every
 * quantile.
 *
 * <p>Tails and quantiles are monotone in the argument and in each parameter. So they are computed only for exact numbers,
 * at the corners of what is given.
 */
abstract sealed class Law permits GammaLaw, BetaLaw {
    /** A parameter lies between 10 to this power and its reciprocal. */
    static final int PARAMETER_DIGITS = 1_000;

    private final List<Real> parameters;

    /** The one of the two tails that a method gives. */
    record TailMass(Tail tail, Ball probability) {}

    Law(Real... parameters) {
        this.parameters = List.of(parameters);
        for (Real parameter : parameters) {
            if (parameter.signum() <= 0) {
                throw new IllegalArgumentException("not positive: " + parameter);
            }
            if (Math.abs(parameter.ball().midpointLog2()) > Integers.LOG2_TEN * PARAMETER_DIGITS + 1.5) {
                throw new LimitException("a shape or a number of degrees of freedom is outside 1e-" + PARAMETER_DIGITS
                        + " to 1e" + PARAMETER_DIGITS + ", which is the limit");
            }
        }
    }

    /** The law with exact parameters, among these, that lies furthest to one side. */
    abstract Law corner(Tail side);

    /** The logarithm of the kernel, to this many bits of its largest part. */
    abstract Ball logKernel(Abscissa r, int bits);

    /** A tail that is small, or else one that is quick. */
    abstract TailMass part(Abscissa r, int bits);

    /** The r at which the kernel is greatest. */
    abstract Real mode();

    /** One over the curvature of the logarithm of the kernel there. */
    abstract Real variance();

    /** The density of r. */
    abstract Series density(Series r);

    /** The tail at a fraction, where it is known to be one too. */
    @Nullable
    Real exactTail(Tail tail, Real r) {
        return null;
    }

    /** The bits that large parameters cancel in the logarithm of the kernel. */
    final int kernelBits(int bits) {
        return bits
                + 56
                + parameters.stream()
                        .mapToInt(p -> Sizes.integerBits(p, 1 << 20))
                        .max()
                        .orElseThrow();
    }

    /** The bits to which a small parameter leaves a tail flat. */
    private int flatBits() {
        return parameters.stream()
                .mapToInt(p -> Sizes.leadingZeros(p, 1 << 20))
                .max()
                .orElseThrow();
    }

    final Ball kernel(Abscissa r, int bits) {
        return Exponential.exp(logKernel(r, kernelBits(bits)).withPrecision(bits + 52))
                .withPrecision(bits);
    }

    /** Whether the factors of the density change so much faster than it does that they would inflate a wide ball. */
    final boolean isPeaked() {
        return parameters.stream().anyMatch(p -> p.toDouble() > 10);
    }

    /** A density from its logarithm, whose range on a wide ball is found from its slope. */
    final Series exponential(Series s, UnaryOperator<Series> logarithm) {
        int precision = s.get(0).precision();
        Real x = s.get(0).withPrecision(kernelBits(precision));
        Series log = logarithm.apply(Series.variable(x, s.length() + 1));
        Real range =
                TaylorRules.range(t -> logarithm.apply(Series.variable(t, 1)).get(0), x, log.get(1));
        return s.substituteInto(Series.of(s.length(), k -> (k == 0 ? range : log.get(k)).withPrecision(precision))
                .exp());
    }

    /** {@code (shape - 1) log(s)}. */
    static Series logPower(Series s, Real shape) {
        return Analytic.LOG.series().apply(s).multiply(shape.subtract(1));
    }

    private boolean isSharp() {
        return ExactEnds.areSharp(parameters.toArray(Real[]::new));
    }

    /** The probability of a tail. No part of the law lies at 0 or below. */
    final Real probability(Tail tail, Real r) {
        return ExactEnds.image(r, end -> {
            if (end.signum() <= 0) {
                return Real.of(tail == Tail.LOWER ? 0 : 1, r.precision());
            }
            return isSharp()
                    ? atPoint(tail, end)
                    : ExactEnds.hull(
                            corner(Tail.LOWER).atPoint(tail, end),
                            corner(Tail.UPPER).atPoint(tail, end));
        });
    }

    private Real atPoint(Tail tail, Real r) {
        Real exact = exactTail(tail, r);
        return exact != null ? exact : enclose(tail, Abscissa.of(r), r.precision());
    }

    private Real enclose(Tail tail, Abscissa r, int precision) {
        return Cancellation.overcome(precision, Double.POSITIVE_INFINITY, bits -> {
            TailMass part = part(r, bits);
            return Real.of(
                    part.tail == tail
                            ? part.probability
                            : part.probability.negate().add(1));
        });
    }

    /** The r at which a tail has an exact probability between 0 and 1. */
    final Abscissa quantile(Tail tail, Real p) {
        if (!isSharp()) {
            return Abscissa.ofLog(ExactEnds.hull(
                    corner(Tail.LOWER).logQuantile(tail, p), corner(Tail.UPPER).logQuantile(tail, p)));
        }
        Abscissa found = Abscissa.ofLog(logQuantile(tail, p));
        if (Math.abs(found.given().toDouble()) < 40) {
            Optional<Real> fraction = SimpleNumbers.fraction(
                            found.value(p.precision()).ball(), 64)
                    .filter(r -> r.signum() > 0)
                    .map(r -> Real.of(r, p.precision()));
            Real exact = fraction.map(r -> exactTail(tail, r)).orElse(null);
            if (exact != null && exact.subtract(p).isZero()) {
                return Abscissa.of(fraction.orElseThrow());
            }
        }
        return found;
    }

    /** Solves for the tail that lies away from the mode, whose logarithm is nearly straight or a parabola. */
    private Real logQuantile(Tail tail, Real p) {
        Tail smaller = p.toDouble() <= 0.5 ? tail : tail.opposite();
        Real least = smaller == tail ? p : p.negate().add(1);
        boolean outside = least.ball()
                        .compareMidpoints(
                                enclose(smaller, Abscissa.of(mode()), 64).ball())
                <= 0;
        return outside
                ? solve(smaller, least)
                : solve(smaller.opposite(), least.negate().add(1));
    }

    /** The unknown is the distance from the mode in units of the spread, so that its relative error is what matters. */
    private Real solve(Tail tail, Real p) {
        Ball variance = variance().withPrecision(64).ball();
        long unit = Math.min(0, variance.midpointTop() / 2);
        Rational centre = Abscissa.of(mode()).log(kernelBits(64)).toRational();
        // For the gamma law, Laurent and Massart's bound puts this start beyond the upper quantile.
        Ball depth = Logarithms.log(p.withPrecision(64)).ball().abs().multiply(variance);
        Ball start = Exponential.log1p(depth.add(depth.scaleByTwo(1).sqrt()))
                .scaleByTwo(-unit)
                .multiply(tail.side());
        Ball root = Newton.zero(
                w -> {
                    int bits = w.precision() + flatBits();
                    Abscissa r =
                            Abscissa.ofLog(Real.of(centre.add(w.scaleByTwo(unit).toRational()), bits));
                    Ball probability = enclose(tail, r, bits).ball();
                    Ball slope = kernel(r, w.precision()).divide(probability);
                    Ball value = Exponential.log(
                            probability.divide(p.withPrecision(bits).ball()));
                    return new Newton.Tangent(value.multiply(-tail.side()), slope.scaleByTwo(unit));
                },
                start,
                p.precision() + Sizes.GUARD);
        return Real.of(centre, root.precision()).add(Real.of(root.scaleByTwo(unit)));
    }

    /**
     * A tail over its first term, by repeated integration by parts: the sum of the products of {@code ratio(0)} to {@code
     * ratio(k - 1)}. The ratios fall. What is left is at most the next term over {@code 1 - ratio}, or that term itself
     * once the ratio is negative. Null if the terms do not soon become negligible.
     */
    static @Nullable Ball byParts(IntFunction<Ball> ratio, int bits) {
        Ball sum = Ball.of(0, bits);
        Ball term = Ball.of(1, bits);
        for (int k = 0; k < 2 * bits; k++) {
            Budget.check();
            Ball next = ratio.apply(k);
            Magnitude gap = Magnitude.ONE.subtractDown(next.upperBound());
            if (gap.isZero()) {
                return null;
            }
            if (Sizes.isNegligible(term.upperBound(), Magnitude.ONE, bits)) {
                return sum.widen(term.upperBound().divide(gap));
            }
            sum = sum.add(term);
            term = term.multiply(next);
        }
        return null;
    }
}
