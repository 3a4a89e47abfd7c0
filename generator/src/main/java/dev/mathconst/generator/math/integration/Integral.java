package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.TanhSinh;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Integrates a function: by {@link Subdivision}, which proves, if it has a formula, and otherwise from samples. */
public final class Integral {
    private Integral() {}

    /**
     * The integral from {@code from} up to {@code to}; a null end is infinite.
     *
     * @throws MathException if it diverges, or its value cannot be found
     */
    public static Answer of(RealFunction f, @Nullable Real from, @Nullable Real to, int precision) {
        Optional<Formula> formula = f.formula(precision + Subdivision.GUARD);
        Answer answer = formula.flatMap(found -> new Subdivision(f, found, precision).integrate(from, to))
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
        try {
            return TanhSinh.integrate(f, from, to, precision);
        } catch (TanhSinh.UnsettledException unsettled) {
            if (from != null && to != null && !unsettled.isAtEnd()) {
                throw unsettled;
            }
            RealFunction samples = RealFunction.sampled(f::at);
            Real finite = from != null ? from : to != null ? to : Real.of(0, precision);
            int far = Math.toIntExact(Math.max(2, finite.ball().upperBound().top() + 1));
            int near = from == null || to == null
                    ? 2
                    : Math.toIntExact(Math.max(
                            2, 3 - to.subtract(from).ball().lowerBound().top()));
            Approach low = new Approach(from, from == null ? -1 : 1);
            Approach high = new Approach(to, to == null ? 1 : -1);
            int lowDepth = from == null ? far : near;
            int highDepth = to == null ? far : near;
            int bits = precision + Subdivision.GUARD;
            return new EndEstimate(samples, low, lowDepth, precision)
                    .of(Optional.empty())
                    .add(new EndEstimate(samples, high, highDepth, precision).of(Optional.empty()))
                    .add(TanhSinh.integrate(f, low.atDepth(lowDepth, bits), high.atDepth(highDepth, bits), precision));
        }
    }
}
