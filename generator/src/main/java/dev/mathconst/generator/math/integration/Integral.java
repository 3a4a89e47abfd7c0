package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.TanhSinh;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Integrates a function: by {@link ProvenQuadrature}, which proves, if it has a formula, and otherwise from samples. */
public final class Integral {
    private Integral() {}

    /**
     * The integral from {@code from} up to {@code to}; a null end is infinite.
     *
     * @throws MathException if it diverges, or its value cannot be found
     */
    public static Answer of(RealFunction f, @Nullable Real from, @Nullable Real to, int precision) {
        Optional<Formula> formula = f.formula(precision + ProvenQuadrature.GUARD);
        Answer answer = formula.flatMap(found -> new ProvenQuadrature(f, found, precision).integrate(from, to))
                .orElseGet(() -> new Answer(
                        Real.of(sampled(f, from, to, precision)),
                        (formula.isEmpty()
                                        ? "the function can only be sampled (" + f.obstacle() + ")"
                                        : "the proof would take too many pieces")
                                + ", so a narrow peak may have been missed"));
        return new Answer(
                answer.value().withPrecision(precision),
                answer.doubt() == null
                        ? null
                        : "integrate: the integral is an estimate, not proven: " + answer.doubt());
    }

    /** In one piece if that settles; otherwise with the ends apart, since they may need acceleration. */
    private static Ball sampled(RealFunction f, @Nullable Real from, @Nullable Real to, int precision) {
        Real finite = from != null ? from : to != null ? to : Real.of(0, precision);
        int far = Approach.depthBeyond(finite);
        int near = from == null || to == null
                ? 2
                : Approach.depthWithin(to.subtract(from).ball()) + 1;
        RealFunction samples = RealFunction.sampled(f::at);
        EndEstimate low = new EndEstimate(
                samples, new Approach(from, from == null ? -1 : 1), from == null ? far : near, precision);
        EndEstimate high =
                new EndEstimate(samples, new Approach(to, to == null ? 1 : -1), to == null ? far : near, precision);
        if (!(from == null && low.oscillates()) && !(to == null && high.oscillates())) {
            try {
                return TanhSinh.integrate(f, from, to, precision);
            } catch (TanhSinh.UnsettledException unsettled) {
                if (!unsettled.isAtEnd()) {
                    throw unsettled;
                }
            }
        }
        return low.of(Optional.empty())
                .add(high.of(Optional.empty()))
                .add(TanhSinh.integrate(f, low.start(), high.start(), precision));
    }
}
