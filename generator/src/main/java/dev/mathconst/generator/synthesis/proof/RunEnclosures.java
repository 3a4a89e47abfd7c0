package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import java.util.Optional;

/** Bounds on the true values of a formula for a run of arguments. Those that cannot be found are infinite. */
public record RunEnclosures(Formula formula, double from, double to) {
    public static final int PRECISION = 64;

    public Span values() {
        return lastOf(1).map(Span::of).orElse(Span.ALL);
    }

    /** At least a sixth of the size of the third derivative. */
    public double cubic() {
        return lastOf(4).map(term -> Span.of(term).greatest()).orElse(Double.POSITIVE_INFINITY);
    }

    /** The last term of a Taylor model holds that coefficient at every argument. */
    private Optional<Ball> lastOf(int terms) {
        Cell run = Cell.whole(Rational.ofDouble(from), Rational.ofDouble(to));
        return Try.onWideBalls(() -> Jets.enclose(formula, run, Real.of(run.middle(), PRECISION), terms))
                .filter(found -> found.poles() == 0 && !found.doubtful())
                .filter(found -> terms == 1 || found.texture() == Jets.Texture.SMOOTH)
                .map(found -> found.model().terms())
                .filter(found -> found.size() == terms)
                .map(found -> found.get(terms - 1).ball());
    }
}
