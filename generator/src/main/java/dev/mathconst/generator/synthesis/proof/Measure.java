package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.series.RealFunction;
import org.jspecify.annotations.Nullable;

/** How the distance of an approximant p from a function f is measured. */
public final class Measure {
    /** {@code |p - f|}. */
    public static final Measure ABSOLUTE = new Measure(false, null);

    /** {@code |p - f| / |f|}, and its limit at a zero of f. */
    public static final Measure RELATIVE = new Measure(true, null);

    private final boolean relative;
    private final @Nullable RealFunction weight;

    private Measure(boolean relative, @Nullable RealFunction weight) {
        this.relative = relative;
        this.weight = weight;
    }

    /** {@code |weight * (p - f)|}. */
    public static Measure weighted(RealFunction weight) {
        return new Measure(false, weight);
    }

    public boolean isRelative() {
        return relative;
    }

    public @Nullable RealFunction weight() {
        return weight;
    }
}
