package dev.mathconst.generator.codegen.vector;

import dev.mathconst.generator.codegen.bulk.RawBits;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.synthesis.program.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The columns from which vector code loads, each an array of its own. They hold bits, since a shuffle made from integer
 * lanes moves only integers, and are padded to whole vectors.
 */
final class LaneTables {
    private static final int MOST_LANES = 16;

    private final ClassLayout layout;
    private final Holder holder;
    private final Map<List<Object>, String> fields = new HashMap<>();

    LaneTables(ClassLayout layout, Holder holder) {
        this.layout = layout;
        this.holder = holder;
    }

    /** The field for the column of a load. */
    String field(Step load) {
        return fields.computeIfAbsent(List.of(load.type(), load.values()), column -> {
            String name = load.name() + "_BITS" + fields.size();
            List<Number> bits = new ArrayList<>();
            load.values()
                    .forEach(item ->
                            bits.add(new Element.BitPattern(BigInteger.valueOf(RawBits.of(load.type(), item)))));
            while (bits.size() % MOST_LANES != 0) {
                bits.add(0);
            }
            layout.storage().addArray(holder, name, Element.of(Species.integers(load.type())), 1, bits);
            return holder.name() + "." + name;
        });
    }
}
