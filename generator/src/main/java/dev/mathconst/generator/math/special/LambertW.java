package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Lambert's W, on the branches of Corless, Gonnet, Hare, Jeffrey and Knuth, "On the Lambert W function". Halley's method
 * finds a root of {@code w exp(w) = z}, a contraction encloses it, and it is accepted only if it lies on the branch that
 * was asked for.
 */
public final class LambertW {
    public static final Analytic W0 = rule("lambert_w0", 0);
    public static final Analytic WM1 = rule("lambert_wm1", -1);

    private static final int LEAST_BITS = 128;
    private static final int STEP_LIMIT = 40;

    private final long branch;
    private final Complex z;

    /** {@code e z + 1}, which is zero at the branch point. */
    private final Complex distance;

    /** The bits that cancel near the branch point, and those before the point of a large w. */
    private final int spare;

    private LambertW(long branch, Complex z) {
        int precision = z.precision();
        this.branch = branch;
        this.z = z;
        this.distance = Sizes.withPrecision(z, precision + 2 * Sizes.GUARD)
                .multiply(Logarithms.exp(Real.of(1, precision + 2 * Sizes.GUARD)))
                .add(1);
        long size = Math.max(Math.abs(branch), Math.abs(Sizes.bound(z).top()));
        this.spare = (int) Math.max(0, -Sizes.bound(distance).top()) + Long.SIZE - Long.numberOfLeadingZeros(size);
    }

    private static Analytic rule(String name, int branch) {
        Analytic.End branchPoint =
                new Analytic.End(bits -> Logarithms.exp(Real.of(-1, bits)).negate(), bits -> Real.of(-1, bits));
        return TaylorRules.of(name, x -> real(branch, x), (x, length) -> series(real(branch, x), length))
                .with(new Analytic.Monotone(branchPoint, null));
    }

    /** {@code x + 1/e}. */
    public static Real pastBranchPoint(Real x) {
        return x.add(Logarithms.exp(Real.of(-1, x.precision())));
    }

    /** The real value on branch 0 or -1, for a ball of any width. */
    public static Real real(int branch, Real x) {
        Ball distance = pastBranchPoint(x).ball();
        if (distance.isNegative() || (branch < 0 && x.signum() >= 0)) {
            throw new DomainException(name(branch), "x", x, branch < 0 ? "-1/e <= x < 0" : "x >= -1/e");
        }
        if (!distance.isPositive()) {
            throw new UndecidedException(name(branch) + ": x cannot be told from -1/e");
        }
        UnaryOperator<Real> atPoint = point -> point.isZero()
                ? point
                : new LambertW(branch, Complex.of(point)).solve().re();
        return TaylorRules.isNarrow(x) && distance.accurateBits() > 32
                ? atPoint.apply(x)
                : Real.of(Exponential.overEnds(
                        x.ball(), end -> atPoint.apply(Real.of(end)).ball()));
    }

    /** The value on any branch; on a cut, the limit from above. Only branch 0 has one at 0. */
    public static Complex at(long branch, Complex z) {
        if (z.isZero()) {
            if (branch != 0) {
                throw new DomainException(name(branch), "x", 0, "x != 0");
            }
            return z;
        }
        // Branch -1 meets the real axis from above, and branch 1 from below.
        Ball y = z.im().ball();
        if (branch == 0 || (branch == -1 && !y.lower().isNegative()) || (branch == 1 && y.isNegative())) {
            Analytic real = branch == 0 ? W0 : WM1;
            UnaryOperator<Complex> continued = box -> new LambertW(branch, box)
                    .enclose(Sizes.midpoint(Complex.of(real.value().apply(z.re()))));
            Optional<Complex> near = NearAxis.expand(z, real, continued);
            if (near.isPresent()) {
                return near.get();
            }
        }
        return new LambertW(branch, z).solve();
    }

    private static String name(long branch) {
        return branch == 0 ? "lambert_w0" : branch == -1 ? "lambert_wm1" : "lambert_w";
    }

    /**
     * From {@code w' = exp(-w) q}, where {@code q = 1/(1 + w)}. On branch 0 the terms of each product share a sign, so a
     * wide ball loses nothing.
     */
    private static Series series(Real w, int length) {
        List<Real> decay = new ArrayList<>(List.of(Logarithms.exp(w.negate())));
        List<Real> q = new ArrayList<>(List.of(w.add(1).reciprocal()));
        List<Real> qSquared = new ArrayList<>();
        List<Real> slope = new ArrayList<>();
        for (int k = 0; k < length - 1; k++) {
            slope.add(TaylorRules.productTerm(decay, q, k));
            qSquared.add(TaylorRules.productTerm(q, q, k));
            decay.add(TaylorRules.productTerm(decay, slope, k).divide(-1L - k));
            q.add(TaylorRules.productTerm(qSquared, slope, k).divide(-1L - k));
        }
        return Series.of(length, k -> k == 0 ? w : slope.get(k - 1).divide(k));
    }

    private Complex solve() {
        int precision = z.precision();
        for (Supplier<Complex> start : starts()) {
            Optional<Complex> root = Try.of(() -> enclose(approach(start.get(), precision + Sizes.GUARD)))
                    .filter(this::isOnBranch);
            if (root.isPresent()) {
                return Sizes.withPrecision(root.get(), precision);
            }
        }
        throw undecided();
    }

    private UndecidedException undecided() {
        return new UndecidedException(name(branch) + ": x cannot be told from a point of the cut");
    }

    /** The expansions at the branch point, at 0 and at infinity, as far as they serve this branch and this z. */
    private List<Supplier<Complex>> starts() {
        List<Supplier<Complex>> starts = new ArrayList<>();
        boolean below = z.im().ball().isNegative();
        boolean meetsBranchPoint = branch == 0 || branch == (below ? 1 : -1);
        if (meetsBranchPoint
                && Sizes.radius(distance).top() > Sizes.bound(distance).top() - 3) {
            throw undecided();
        }
        if (meetsBranchPoint && Sizes.bound(distance).toDouble() < (branch == 0 ? 0.7 : 0.6)) {
            starts.add(this::nearBranchPoint);
        }
        Complex rough = Sizes.withPrecision(z, 64);
        if (branch == 0 && Sizes.bound(z).toDouble() < 4) {
            starts.add(() -> Sizes.bound(z).top() < -2 ? rough : ComplexFunctions.log(rough.add(1)));
        }
        if (branch == -1
                && z.im().isZero()
                && z.re().ball().isNegative()
                && distance.re().ball().isPositive()) {
            Complex logarithm = ComplexFunctions.log(rough.negate());
            starts.add(() -> logarithm.subtract(ComplexFunctions.log(logarithm.negate())));
        }
        starts.add(() -> {
            Complex logarithm = unwound(Sizes.withPrecision(z, 64 + spare));
            return logarithm.subtract(ComplexFunctions.log(logarithm));
        });
        if (meetsBranchPoint) {
            starts.add(this::nearBranchPoint);
        }
        return starts;
    }

    private Complex nearBranchPoint() {
        Complex root = ComplexFunctions.sqrt(Sizes.midpoint(distance.add(distance)));
        Complex p = branch == 0 ? root : root.negate();
        return p.subtract(p.multiply(p).divide(3)).add(-1);
    }

    /** {@code log(z) + 2 pi i branch}. */
    private Complex unwound(Complex point) {
        Complex logarithm = ComplexFunctions.log(point);
        return new Complex(
                logarithm.re(),
                logarithm.im().add(Real.pi(point.precision()).multiply(branch).multiply(2)));
    }

    /** Halley's method, at a precision that grows as it goes. It stops at a step so small that the next would not show. */
    private Complex approach(Complex start, int bits) {
        Complex w = bits > LEAST_BITS ? approach(start, bits / 3 + 32) : start;
        w = Sizes.midpoint(Sizes.withPrecision(w, bits + spare));
        Complex target = Sizes.midpoint(Sizes.withPrecision(z, bits + spare));
        for (int k = 0; k < STEP_LIMIT; k++) {
            Budget.check();
            Complex residual = residual(w, target);
            Complex slope = w.add(1);
            Complex step = residual.divide(
                    slope.subtract(residual.multiply(w.add(2)).divide(slope).divide(2)));
            w = Sizes.midpoint(w.subtract(step));
            long scale = Math.min(
                    0, Math.min(Sizes.bound(w).top(), Sizes.bound(slope).top()));
            if (Sizes.bound(step).top() < scale - bits / 3 - 4) {
                return w;
            }
            if (Sizes.bound(step).top() > 6) {
                break;
            }
        }
        throw undecided();
    }

    private static Complex residual(Complex w, Complex target) {
        return w.subtract(target.multiply(ComplexFunctions.exp(w.negate())));
    }

    /**
     * Within r below 1/2 of w, the slope of {@code w exp(w)} changes by less than {@code 2 r (|w| + 3) / |1 + w|} of itself.
     * If that is under a half, for r twice Newton's step, then the step with a fixed slope is a contraction of that disc.
     */
    private Complex enclose(Complex w) {
        Complex inverse = w.add(1).reciprocal();
        Magnitude reach = Sizes.bound(
                        residual(w, Sizes.withPrecision(z, w.precision())).multiply(inverse))
                .scaleByTwo(1);
        Magnitude change =
                reach.multiply(Sizes.bound(w).add(Magnitude.of(3, 0))).multiply(Sizes.bound(inverse));
        if (change.top() > -2) {
            throw undecided();
        }
        // For a real z and a real w, the only root in the disc is its own conjugate.
        return z.im().isZero() && w.im().isZero()
                ? Complex.of(Real.of(w.re().ball().widen(reach)))
                : Sizes.widen(w, reach);
    }

    /**
     * Off the negative axis of w, {@code w + log(w) = log(z) + 2 pi i k} holds on branch k alone (Jeffrey, Hare and Corless,
     * "Unwinding the branches of the Lambert W function"). Along that axis, the border of branch 0, {@code -y cot(y)}, lies
     * between -1 and {@code y^2 - 1}; to its left, the side of z decides between -1 and 1.
     */
    private boolean isOnBranch(Complex w) {
        if (w.im().ball().upperBound().top() <= 0) {
            if (w.re().add(1).subtract(w.im().square()).ball().isPositive()) {
                return branch == 0;
            }
            if (w.re().add(1).ball().isNegative()) {
                Ball y = z.im().ball();
                return branch == 1 ? y.isNegative() : branch == -1 && !y.lower().isNegative();
            }
        }
        Complex rough = Sizes.withPrecision(w, 64 + spare);
        return Try.of(() ->
                        rough.add(ComplexFunctions.log(rough)).subtract(unwound(Sizes.withPrecision(z, 64 + spare))))
                .filter(gap -> gap.im().ball().upperBound().top() <= 0)
                .isPresent();
    }
}
