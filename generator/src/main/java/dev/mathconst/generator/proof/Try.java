package dev.mathconst.generator.proof;

import dev.mathconst.generator.number.LimitException;
import dev.mathconst.generator.number.MathException;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs a computation that may have no answer on a wide ball or at a singular point. */
public final class Try {
    private Try() {}

    /** The result; empty after any mathematical error but a passed limit. */
    public static <T> Optional<T> of(Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (LimitException e) {
            throw e;
        } catch (MathException e) {
            return Optional.empty();
        }
    }
}
