package dev.mathconst.generator.math.number;

import java.math.BigDecimal;
import java.time.Duration;

/** The time budget ran out, or the thread was interrupted. Nothing may retry after it. */
public final class OutOfTimeException extends ComputationException {
    private static final long serialVersionUID = 1;

    private final boolean interrupted;

    private OutOfTimeException(String message, boolean interrupted) {
        super(message);
        this.interrupted = interrupted;
    }

    static OutOfTimeException after(Duration budget) {
        String seconds =
                BigDecimal.valueOf(budget.toMillis(), 3).stripTrailingZeros().toPlainString();
        return new OutOfTimeException("the time budget of " + seconds + " s ran out", false);
    }

    public static OutOfTimeException interruption() {
        return new OutOfTimeException("the computation was interrupted", true);
    }

    /** Whether the caller stopped the work, so that a larger budget would not have helped. */
    public boolean isInterruption() {
        return interrupted;
    }
}
