package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/** Finds where to cut arithmetic into loops. C2 vectorizes only a loop that it unrolls, and unrolls none of more than 60 nodes. */
final class LoopCuts {
    /** The largest {@link Slice#size} that C2 vectorizes on JDK 17 and 25, with a margin. */
    static final int LOOP_LIMIT = 40;

    private final List<Step> arguments;
    private final BiFunction<Integer, Integer, Slice> between;

    /**
     * Takes what every loop loads beside its slice's inputs, which is x or nothing, and the maker of the slice from one
     * position up to another.
     */
    LoopCuts(List<Step> arguments, BiFunction<Integer, Integer, Slice> between) {
        this.arguments = arguments;
        this.between = between;
    }

    /** The first {@code count} steps in slices within the limit, with the least size in all. */
    List<Slice> cheapest(int count, IntPredicate mayEndSlice) {
        int[] cost = new int[count + 1];
        int[] start = new int[count + 1];
        int previous = 0;
        for (int end = 1; end <= count; end++) {
            Budget.check();
            cost[end] = Integer.MAX_VALUE;
            if (end < count && !mayEndSlice.test(end - 1)) {
                continue;
            }
            for (int first = Math.min(previous, Math.max(0, end - LOOP_LIMIT)); first <= previous; first++) {
                if (cost[first] == Integer.MAX_VALUE) {
                    continue;
                }
                Slice slice = between.apply(first, end);
                int size = slice.size() + Slice.ACCESS * (arguments.size() - 1);
                // The square evens out the sizes: the processor overlaps the rounds of a short loop better.
                int total = cost[first] + (size + 2 * Slice.ACCESS) * 8 * LOOP_LIMIT + size * size;
                if (total < cost[end] && (first == previous || (size <= LOOP_LIMIT && vectorizes(slice)))) {
                    cost[end] = total;
                    start[end] = first;
                }
            }
            previous = end;
        }
        List<Slice> slices = new ArrayList<>();
        for (int end = count; end > 0; end = start[end]) {
            slices.add(0, between.apply(start[end], end));
        }
        return slices;
    }

    /** The schemes of polynomials, whose loops load x, are known not to be crowded. */
    private boolean vectorizes(Slice slice) {
        return Pairing.isCertain(arguments, slice) && (!arguments.isEmpty() || !Pairing.isCrowded(slice));
    }
}
