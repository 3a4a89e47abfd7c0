package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The results of calls. Past a fixed size it forgets those that were used longest ago: all factorials up to 100,000
 * would take 9 GB, and their recurrence needs only the last.
 */
final class CallResults {
    private static final long MOST_BYTES = 64L << 20;

    private record Remembered(
            @Nullable Value value, @Nullable UndecidedException failure, long bytes) {}

    private final Map<CallKey, Remembered> results = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;

    /** The value of a call, or null if it is not known. A call that was undecided is undecided again. */
    @Nullable
    Value find(CallKey call) {
        Remembered result = results.get(call);
        if (result != null && result.failure != null) {
            throw result.failure;
        }
        return result == null ? null : result.value;
    }

    void put(CallKey call, long callBytes, Value value) {
        put(call, new Remembered(value, null, callBytes + CallKey.bytes(value)));
    }

    /** Without this, each later item of a table would descend to the step that was undecided. */
    void putUndecided(CallKey call, long callBytes, UndecidedException failure) {
        put(call, new Remembered(null, failure, callBytes));
    }

    private void put(CallKey call, Remembered result) {
        Remembered replaced = results.put(call, result);
        bytes += result.bytes - (replaced == null ? 0 : replaced.bytes);
        // A few are always kept, or a recurrence on large tables would take exponential time.
        for (Iterator<Remembered> oldest = results.values().iterator(); bytes > MOST_BYTES && results.size() > 8; ) {
            bytes -= Objects.requireNonNull(oldest.next()).bytes;
            oldest.remove();
        }
    }
}
