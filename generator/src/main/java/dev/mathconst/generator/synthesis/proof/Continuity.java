package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a function's formula proves about its limits. */
public final class Continuity {
    private static final int PRECISION = 256;

    /** The terms of a germ where only its limit or its boundedness counts. */
    static final int TERMS = 12;

    private Continuity() {}

    /** The limit at x from below (-1) or above (1), if the function has a formula that shows one. */
    public static Optional<Real> limit(RealFunction function, Real x, int side) {
        return function.formula(x.precision()).flatMap(formula -> Try.of(() -> Germs.limit(formula, x, side, TERMS)));
    }

    /** True only if the function has neither a pole nor a jump in this short interval. */
    public static boolean holdsOn(RealFunction function, Interval interval) {
        Cell cell = Cell.of(interval);
        int precision = cell.precision(PRECISION);
        Real middle = Real.of(Ball.of(cell.middle(), precision));
        return function.formula(precision)
                .filter(formula -> Try.of(() -> Jets.encloseRegular(formula, cell, middle, 2))
                                .filter(found -> found.poles() == 0 && found.texture() != Jets.Texture.BROKEN)
                                .isPresent()
                        || cell.landmarks(precision).stream().anyMatch(point -> holdsAt(formula, cell, point)))
                .isPresent();
    }

    /** Whether the value at the point and the germs beside it agree, to half of the precision. */
    private static boolean holdsAt(Formula formula, Cell cell, Real point) {
        return Try.of(() -> {
                    List<Ball> values = new ArrayList<>();
                    PointValues.of(formula, point).ifPresent(value -> values.add(value.ball()));
                    Germs.beside(formula, cell, point, TERMS)
                            .forEach(germ -> values.add(germ.constant().ball()));
                    return values.stream()
                            .allMatch(value -> value.overlaps(values.get(0))
                                    && value.radius().top() < Math.max(0, value.midpointTop()) - PRECISION / 2);
                })
                .orElse(false);
    }

    /** Where in a short interval a corner most likely lies: at the simplest fraction, or the simplest one times pi. */
    public static List<Real> landmarks(Interval interval, int precision) {
        Cell cell = Cell.of(interval);
        return cell.landmarks(cell.precision(precision));
    }
}
