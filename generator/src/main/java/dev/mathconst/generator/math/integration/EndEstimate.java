package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.Sampling;
import dev.mathconst.generator.math.calculus.TanhSinh;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Estimates the last part of an integral where it has no enclosure. The way to the end is cut into half periods, or into
 * octaves if the function keeps its sign, and the series of their integrals is summed by {@link Acceleration}.
 */
final class EndEstimate {
    /** The precision of the looks far ahead that tell whether the integral converges. */
    private static final int PROBE_BITS = 256;

    private static final int MOST_OCTAVES = 300;
    private static final int SIGN_SAMPLES = 32;

    /** The t of each cut. */
    private interface Cuts {
        Ball at(int number, int bits);
    }

    private final RealFunction f;
    private final Approach approach;
    private final int depth;
    private final int goal;

    EndEstimate(RealFunction f, Approach approach, int depth, int goal) {
        this.f = f;
        this.approach = approach;
        this.depth = depth;
        this.goal = goal;
    }

    /** The point at the depth. */
    Real start() {
        return approach.atDepth(depth, goal + ProvenQuadrature.GUARD);
    }

    /** The integral from the depth to the end. */
    Ball of(Optional<Wave> wave) {
        Optional<Ball> integral;
        if (wave.isPresent() ? !fallsFast() : oscillates()) {
            // Quadrature serves an oscillation only under a steep envelope, and has no digits elsewhere.
            integral = wave.map(this::byHalfPeriods)
                    .orElseGet(this::bySignChanges)
                    .or(() -> Try.of(this::byQuadrature)
                            .flatMap(found -> found)
                            .filter(value -> value.accurateBits() > goal / 2));
        } else {
            if (approach.point() != null) {
                requireNoPole();
            }
            integral = byQuadrature().or(this::byOctaves);
        }
        return integral.orElseThrow(() ->
                new MathException("integrate: the integral diverges, or converges too slowly, towards " + approach));
    }

    /** Whether the function goes on changing its sign without dying away fast, as far as samples show. */
    boolean oscillates() {
        int changes = 0;
        Ball before = Ball.of(0, PROBE_BITS);
        for (int k = 0; k < SIGN_SAMPLES; k++) {
            Ball t = reach(PROBE_BITS).multiply(Ball.ofDouble(StrictMath.pow(0.89, k + 16.0), PROBE_BITS));
            Ball value = Try.of(() -> f.at(approach.at(Real.of(t))).ball()).orElse(before);
            changes += value.multiply(before).isNegative() ? 1 : 0;
            before = value;
        }
        return changes > 3 && !fallsFast();
    }

    /** Whether the function dies away so fast that its oscillation does not matter. */
    private boolean fallsFast() {
        return Try.of(() -> size(depth + 10) < Math.max(size(depth), size(depth + 1)) - PROBE_BITS)
                .orElse(false);
    }

    private double size(int at) {
        return f.at(approach.atDepth(at, PROBE_BITS)).ball().midpointLog2();
    }

    /** Refuses a function that keeps its sign, and whose size times the length of an octave does not fall. */
    private void requireNoPole() {
        List<Ball> shares = new ArrayList<>();
        for (int extra = 32; extra <= 128; extra += 16) {
            int deep = depth + extra;
            Try.of(() -> f.at(approach.atDepth(deep, goal + 2 * deep)))
                    .ifPresent(value -> shares.add(value.ball().scaleByTwo(-deep)));
        }
        if (shares.size() > 2
                && IntStream.range(1, shares.size())
                        .allMatch(k -> shares.get(k).multiply(shares.get(0)).isPositive()
                                && shares.get(k).midpointLog2()
                                        > shares.get(k - 1).midpointLog2() - 1e-6)) {
            throw approach.divergence();
        }
    }

    private Optional<Ball> byQuadrature() {
        Real inner = start();
        boolean endIsLow = (approach.point() == null) == (approach.side() < 0);
        try {
            return Optional.of(
                    endIsLow
                            ? TanhSinh.integrate(f, approach.point(), inner, goal)
                            : TanhSinh.integrate(f, inner, approach.point(), goal));
        } catch (TanhSinh.UnsettledException e) {
            return Optional.empty();
        }
    }

    private Optional<Ball> byHalfPeriods(Wave wave) {
        BigInteger first = wave.firstCut(depth);
        requireDecay(wave, first);
        Ball[] last = {reach(goal)};
        return accelerate(
                (number, bits) -> {
                    last[0] = wave.cut(first.add(BigInteger.valueOf(number)), last[0], bits);
                    return last[0];
                },
                first.doubleValue(),
                true);
    }

    /** Far out, the half periods must shrink, and whole periods must shrink faster than their count grows. */
    private void requireDecay(Wave wave, BigInteger first) {
        double[] single = new double[2];
        double[] paired = new double[2];
        boolean certain = wave.periodic();
        for (int look = 0; look < 2; look++) {
            int shift = 24 * (look + 1);
            Ball t = wave.cut(first.shiftLeft(shift), reach(PROBE_BITS), PROBE_BITS + ProvenQuadrature.GUARD);
            Ball sum = Ball.of(0, PROBE_BITS);
            single[look] = Double.NEGATIVE_INFINITY;
            for (int k = 1; k <= (wave.periodic() ? 2 : 12); k++) {
                Ball next = wave.cut(first.shiftLeft(shift).add(BigInteger.valueOf(k)), t, t.precision());
                Ball piece = piece(t, next, PROBE_BITS);
                single[look] = Math.max(single[look], piece.midpointLog2());
                sum = sum.add(piece);
                t = next;
            }
            certain &= sum.accurateBits() > 16;
            paired[look] = sum.midpointLog2() + shift;
        }
        if ((Double.isFinite(single[1]) && single[1] > single[0] - 0.1) || (certain && paired[1] > paired[0] - 0.1)) {
            throw new MathException("integrate: the integral diverges towards " + approach);
        }
    }

    private Optional<Ball> bySignChanges() {
        SignChanges zeros = new SignChanges(f, approach, depth);
        return Try.of(() -> accelerate(
                        (number, bits) -> zeros.cut(number, bits)
                                .orElseThrow(() -> new UndecidedException("the function keeps its sign")),
                        1,
                        false))
                .flatMap(found -> found);
    }

    private Optional<Ball> byOctaves() {
        Acceleration.TermSource octaves = (index, bits) -> {
            int wide = bits + (approach.point() == null || approach.point().isZero() ? 0 : index);
            return piece(reach(wide).scaleByTwo(-index), reach(wide).scaleByTwo(-index - 1L), wide);
        };
        return Try.of(() -> Acceleration.sum(octaves, goal, MOST_OCTAVES)).flatMap(found -> found);
    }

    private Optional<Ball> accelerate(Cuts cuts, double offset, boolean vanish) {
        int precision = goal + ProvenQuadrature.GUARD;
        Ball lead = piece(reach(precision), cuts.at(0, precision), goal);
        Acceleration.TermSource terms = new Acceleration.TermSource() {
            private Ball last = lead;

            @Override
            public Ball at(int index, int bits) {
                Ball from = index == 0 ? cuts.at(0, bits + ProvenQuadrature.GUARD) : last;
                last = cuts.at(index + 1, bits + ProvenQuadrature.GUARD);
                return piece(from, last, bits);
            }

            @Override
            public double offset() {
                return Math.min(offset, 0x1p60);
            }

            @Override
            public boolean vanish() {
                return vanish;
            }
        };
        return Acceleration.sum(terms, goal, (vanish ? 4 : 1) * goal).map(lead::add);
    }

    private Ball reach(int bits) {
        return Approach.reach(depth, bits).ball();
    }

    /** The integral between two values of t. */
    private Ball piece(Ball outer, Ball inner, int bits) {
        int precision = bits + ProvenQuadrature.GUARD;
        Subrange stretch = Subrange.between(
                approach.at(Real.of(outer.withPrecision(precision))),
                approach.at(Real.of(inner.withPrecision(precision))));
        return f.formula(precision)
                .flatMap(formula -> TermwiseIntegral.enclose(formula, stretch, bits)
                        .or(() -> new ProvenQuadrature(f, formula, bits)
                                .integrate(stretch.from(), stretch.to())
                                .map(answer -> answer.value().ball())))
                .or(() -> GaussLegendre.estimate(x -> Sampling.at("integrate", f, x), stretch, bits))
                .orElseGet(() -> TanhSinh.integrate(f, stretch.from(), stretch.to(), bits));
    }
}
