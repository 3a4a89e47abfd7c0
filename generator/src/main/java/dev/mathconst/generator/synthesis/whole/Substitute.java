package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.synthesis.primitive.Arithmetic;
import dev.mathconst.generator.synthesis.primitive.Block;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.Optional;

/** Steps of their own, straight from x, that stand for a term on some of the arguments. */
sealed interface Substitute permits PieceTable, FarWaves.Reduced {
    /** The term that it stands for. */
    Term source();

    /** The relative error that is to be expected of it, before any rounding. */
    double error();

    /** The term's values; empty where it does not serve. */
    Optional<Reach> on(Reach x);

    /** Whether it has steps of this type. */
    boolean suits(MachineType type);

    /**
     * The steps, which meet a relative error if they can.
     *
     * @param name for their table, if they have one
     */
    Block steps(Step x, Arithmetic arithmetic, double need, String name);
}
