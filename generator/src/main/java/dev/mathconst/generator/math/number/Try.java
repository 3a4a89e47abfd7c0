package dev.mathconst.generator.math.number;

import java.util.Optional;
import java.util.function.Supplier;

/** Runs a computation that may have no answer on a wide ball or at a singular point. */
public final class Try {
    private Try() {}

    /** The result; empty after an error or an undecided step. A passed limit or time budget goes on up. */
    public static <T> Optional<T> of(Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (MathException | UndecidedException e) {
            return Optional.empty();
        }
    }

    /** The same where enclosures overestimate, so that a passed limit says nothing of the true values. */
    public static <T> Optional<T> onWideBalls(Supplier<T> computation) {
        try {
            return of(computation);
        } catch (LimitException overestimate) {
            return Optional.empty();
        }
    }
}
