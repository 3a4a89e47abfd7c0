package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.print.StoredTables;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.codegen.source.Names;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import java.util.List;

/**
 * A function whose methods are being written into a class.
 *
 * @param variants one, or the plain and the fused one where the machine decides
 * @param ends those of the pieces, rising: one more than there are pieces. Empty for a function without any.
 * @param helper the private class for this function's parts
 */
public record Emission(
        String name, List<MachineFunction> variants, List<Double> ends, Holder helper, StoredTables tables) {
    /** Gives the function a helper in the class of {@code layout}. */
    public static Emission in(ClassLayout layout, String name, List<MachineFunction> variants, List<Double> ends) {
        FloatType type = variants.get(0).type();
        Holder helper = layout.helper(
                Names.upperCamel(name) + (type == FloatType.FLOAT ? "FloatParts" : "Parts"),
                "The parts of " + Docs.code(name + "(" + type.keyword() + ")") + " and its bulk methods.");
        return new Emission(name, variants, ends, helper, new StoredTables(layout, helper));
    }

    public FloatType type() {
        return variants.get(0).type();
    }

    /** The start of the names of a variant's private methods. */
    public String stem(int variant) {
        return variants.size() == 1 ? "evaluate" : variant == 0 ? "plain" : "fused";
    }
}
