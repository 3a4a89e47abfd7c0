package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.proof.Span;

/**
 * What is asked of a primitive. Its argument, as computed, lies from {@code from} to {@code to}; an end at a pole or at
 * infinity stands for the numbers next to it.
 *
 * @param relative the error that will do
 * @param floor the size of result below which an error of {@code relative * floor} will do
 * @param pair whether the result may be a pair
 */
public record Need(double from, double to, double relative, double floor, boolean pair) {
    Need on(double otherFrom, double otherTo) {
        return new Need(otherFrom, otherTo, relative, floor, pair);
    }

    /** Another error on the same range, with no floor. */
    Need asking(double otherRelative, boolean otherPair) {
        return new Need(from, to, otherRelative, 0, otherPair);
    }

    /** The greatest size of an argument. */
    double reach() {
        return Math.max(Math.abs(from), Math.abs(to));
    }

    /** The same need of the arguments' sizes. */
    Need ofSizes() {
        return on(new Span(from, to).least(), reach());
    }
}
