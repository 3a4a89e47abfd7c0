package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.print.StoredTables;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import java.util.List;

/** A way to write the bulk methods of a function. Whatever it writes gives the bits of the scalar method. */
public interface BackEnd {
    /**
     * A function whose scalar method is in the class.
     *
     * @param variants one, or the plain and the fused one where the machine decides
     * @param ends those of the pieces, rising: one more than there are pieces. Empty for a function without any.
     * @param helper the private class for this function's parts
     */
    record Subject(String name, List<MachineFunction> variants, List<Double> ends, Holder helper, StoredTables tables) {
        public FloatType type() {
            return variants.get(0).type();
        }

        /** The start of the names of a variant's private methods. */
        public String stem(int variant) {
            return variants.size() == 1 ? "evaluate" : variant == 0 ? "plain" : "fused";
        }
    }

    void emit(Subject subject, ClassLayout layout);
}
