package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.SimpleNumbers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for the point that keeps a formula from being smooth on a stretch. */
final class SingularPoints {
    private static final int SIMPLE_BITS = 32;

    private SingularPoints() {}

    /** An end, or a simple number inside, at which the formula is not known to be analytic. */
    static Optional<Real> simple(Formula formula, Subrange stretch) {
        return Stream.concat(
                        Stream.of(stretch.from(), stretch.to()),
                        SimpleNumbers.in(stretch.ball(), SIMPLE_BITS).filter(stretch::holds))
                .filter(point -> !Smoothing.isRegular(formula, point))
                .findFirst();
    }

    /**
     * A point around which the formula has no bound, as narrow as the precision allows. It is found by halving, depth
     * first, in a few steps for each bit.
     */
    static Optional<Real> unbounded(Formula formula, Subrange stretch) {
        int precision = stretch.from().precision();
        Deque<Subrange> open = new ArrayDeque<>(List.of(stretch));
        for (int step = 0; step < 8 * precision && !open.isEmpty(); step++) {
            Subrange part = open.removeFirst();
            if (ValueSpan.range(formula, part, precision).isEmpty()
                    && !(Smoothing.examine(formula, part, Smoothing.SHORT + 1, part.roughBits())
                            instanceof Smoothing.Smooth)) {
                if (part.location() > precision - 24) {
                    Ball place =
                            part.ball().widen(part.width().ball().upperBound().scaleByTwo(4));
                    return SimpleNumbers.in(place, precision / 3).findFirst().or(() -> Optional.of(Real.of(place)));
                }
                part.halves().forEach(open::addFirst);
            }
        }
        return Optional.empty();
    }
}
