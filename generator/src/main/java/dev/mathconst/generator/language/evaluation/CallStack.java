package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The calls of defined functions that have begun and not ended. Its limits end an endless recursion soon, and do not
 * depend on the JVM's memory, so a spec builds on every machine or on none.
 */
final class CallStack {
    /** Open calls of one function. */
    private static final int MOST_CALLS = 1 << 17;

    /** Operators and functions that wait for the value of a call. */
    private static final int MOST_WAITING = 1_500_000;

    /** The arguments of the open calls, and the tables that they are building. */
    private static final long MOST_HELD_BYTES = 112L << 20;

    /** Past this, a call that is the last act of its caller is not remembered, and its arguments are let go. */
    private static final long TAIL_BYTES = 32L << 20;

    /** The arguments of the open calls with those that were let go, which measure the time that they took. */
    private static final long MOST_PASSED_BYTES = 1L << 30;

    /** Tables count only below this many calls; those of the first few are within the limit on a table's size. */
    private static final int SHALLOW = 16;

    /** A call; it has no key if its arguments were let go, and then it ends with its caller. */
    private record Open(Definition function, @Nullable CallKey key, long bytes, long tableBytesBefore) {}

    private final CallResults memo = new CallResults();
    private final List<Open> open = new ArrayList<>();
    private final Set<CallKey> keys = new HashSet<>();
    private final Map<Definition, int[]> counts = new HashMap<>();
    private final Set<Definition> returned = new HashSet<>();
    private final Map<Definition, Runnable> awaited = new HashMap<>();
    private @Nullable Definition overflowed;
    private @Nullable CallKey latest;
    private long heldBytes;
    private long passedBytes;
    private long tableBytes;

    /** Whether this many calls of the function are open, and none has ever given a value. */
    boolean onlyDescended(Definition function, int calls) {
        int[] count = counts.get(function);
        return count != null && count[0] == calls && !returned.contains(function);
    }

    /** Whether {@code trial} ended with too many calls of a function of which no result is remembered here. */
    boolean wouldOverflowLike(CallStack trial) {
        return trial.overflowed != null && !returned.contains(trial.overflowed);
    }

    /** Has {@code action} run when a call of the function first gives a value. */
    void onFirstReturn(Definition function, Runnable action) {
        awaited.put(function, action);
    }

    int depth() {
        return open.size();
    }

    /** Counts memory that a table takes while it is built. */
    void holdForTable(long bytes) {
        tableBytes += open.size() > SHALLOW ? bytes : 0;
    }

    /** What to run when the table that is begun now is built. */
    Runnable beginTable() {
        long before = tableBytes;
        return () -> tableBytes = before;
    }

    @Nullable
    Value remembered(CallKey call) {
        return memo.find(call);
    }

    /**
     * Begins a call, and returns whether it needs a {@link #leave} of its own.
     *
     * @param tail whether its value is that of the call that began last
     * @param waiting how many operations wait for a value
     */
    boolean enter(CallKey call, boolean tail, int waiting) {
        Definition function = call.function();
        if (keys.contains(call)) {
            throw new LimitException("the recursion has no end: " + call + " needs its own value");
        }
        long bytes = call.bytes(open.isEmpty() ? null : latest);
        int[] count = counts.computeIfAbsent(function, unused -> new int[1]);
        if (count[0] == MOST_CALLS) {
            overflowed = function;
            throw endless(call, "of " + Limits.grouped(MOST_CALLS) + " calls inside one another");
        }
        if (waiting > MOST_WAITING || heldBytes + tableBytes > MOST_HELD_BYTES || passedBytes > MOST_PASSED_BYTES) {
            throw endless(call, "on the total size of the calls that are under way");
        }
        boolean kept = !tail || heldBytes + bytes <= TAIL_BYTES;
        open.add(new Open(function, kept ? call : null, bytes, tableBytes));
        latest = call;
        count[0]++;
        passedBytes += bytes;
        if (kept) {
            keys.add(call);
            heldBytes += bytes;
        }
        return kept;
    }

    private static LimitException endless(CallKey call, String limit) {
        return new LimitException("the recursion of " + call.function().name() + " has no end, or is too deep: at "
                + call + " it passes the limit " + limit + "; check that it reaches a case that stops");
    }

    /** Ends the last call that was kept, and those that end with it. */
    void leave(Value value) {
        Open call;
        do {
            call = pop();
            if (returned.add(call.function)) {
                awaited.getOrDefault(call.function, () -> {}).run();
            }
        } while (call.key == null);
        memo.put(call.key, call.bytes, value);
    }

    /** Ends the calls beyond this depth, which have failed; {@code undecided} is why, if a higher precision may help. */
    void abandon(int depth, @Nullable UndecidedException undecided) {
        while (open.size() > depth) {
            Open call = pop();
            if (undecided != null && call.key != null) {
                memo.putUndecided(call.key, call.bytes, undecided);
            }
        }
    }

    /** The innermost call, if it is known. */
    @Nullable
    CallKey innermost() {
        return open.isEmpty() ? null : open.get(open.size() - 1).key;
    }

    private Open pop() {
        Open call = open.remove(open.size() - 1);
        counts.computeIfAbsent(call.function, unused -> new int[1])[0]--;
        passedBytes -= call.bytes;
        tableBytes = call.tableBytesBefore;
        if (call.key != null) {
            keys.remove(call.key);
            heldBytes -= call.bytes;
        }
        latest = innermost();
        return call;
    }
}
