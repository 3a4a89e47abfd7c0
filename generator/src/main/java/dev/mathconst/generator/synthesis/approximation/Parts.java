package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.synthesis.program.Fma;
import java.util.List;

/**
 * Which coefficients are the sum of two machine numbers.
 *
 * @param power the highest such power; -1 for none
 * @param shortHead whether the first part of the numerator's term of that power is a power of two. Its product needs no
 *     compensation and stays exact near underflow, though the sum has only a few more bits than one number.
 */
record Parts(int power, boolean shortHead) {
    static final Parts ONE = upTo(-1);
    static final Parts ALL = upTo(Limits.DEGREE);

    static Parts upTo(int power) {
        return new Parts(power, false);
    }

    /** About how many operations these parts add to an evaluator of this degree. */
    int operations(int degree, Fma fma) {
        int compensated = fma == Fma.ON ? 8 : 18;
        return power < 0 ? 0 : shortHead ? 6 : 1 + Math.min(power, degree) * compensated;
    }

    /** What the task asks for by {@code two_part}. */
    static Parts given(Task task, List<Segment> segments) {
        int count = task.emission().twoPart().orElse(0);
        return count == 0
                ? ONE
                : upTo(segments.stream()
                        .mapToInt(segment -> segment.powerOfTerm(count))
                        .max()
                        .orElseThrow());
    }
}
