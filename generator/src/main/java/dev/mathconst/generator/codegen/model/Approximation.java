package dev.mathconst.generator.codegen.model;

import dev.mathconst.generator.synthesis.program.Routine;
import java.util.List;

/**
 * An approximation of a function on an interval.
 *
 * @param function the user's expression in x
 * @param from the user's expression for the lower end
 * @param weight the user's expression for the weight; empty if there is none
 * @param real the real coefficients of each of the routine's pieces, for {@code Big}; empty to leave it out of there
 */
public record Approximation(
        String name,
        String doc,
        String function,
        String from,
        String to,
        String weight,
        Routine routine,
        Accuracy accuracy,
        List<RealPiece> real)
        implements Member {
    public Approximation {
        real = List.copyOf(real);
    }

    @Override
    public boolean proven() {
        return accuracy.proven();
    }
}
