package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;

/**
 * A part of a program that is printed as one loop.
 *
 * @param inputs the results that it takes from earlier slices
 * @param steps the steps that it computes, in order
 * @param outputs the results that later slices take from it; none for a last one that yields the program's result
 */
public record Slice(List<Step> inputs, List<Step> steps, List<Step> outputs) {
    /** What a load or a store adds to a loop's size, in the nodes by which C2 judges it. */
    static final int ACCESS = 6;

    /** Operations, and array accesses beyond the load of x and one store. */
    int size() {
        return steps.size() + ACCESS * (inputs.size() + Math.max(0, outputs.size() - 1));
    }
}
