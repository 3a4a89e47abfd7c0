package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.synthesis.primitive.Block;
import java.util.List;

/**
 * The error that the steps of one term add. Where {@code exact} is the true result for the operands as they were computed,
 * it is at most {@code relative * max(|exact|, floor) + ofOperands * (|a| + |b|)}. Where the floor only covers
 * underflow, an exact result of zero has none.
 *
 * @param underflow a further error, where the exact result is below the floor
 * @param lost what underflow may take from each operand before that, when it leaves its scaled form
 */
record Contract(double relative, double floor, double ofOperands, double underflow, List<Wide> lost) {
    static final Contract EXACT = of(0, 0);

    /** A lower floor is there for underflow, and not because a primitive was allowed an absolute error. */
    static final double LEAST_CHOSEN_FLOOR = 0x1p-60;

    static Contract of(double relative, double floor) {
        return new Contract(relative, floor, 0, 0, List.of());
    }

    static Contract of(Block block, List<Wide> lost) {
        return new Contract(block.relative(), block.floor(), block.ofOperands(), block.underflow(), lost);
    }

    /** As if nothing underflowed. */
    Contract withoutUnderflow() {
        return new Contract(relative, 0, ofOperands, 0, List.of());
    }
}
