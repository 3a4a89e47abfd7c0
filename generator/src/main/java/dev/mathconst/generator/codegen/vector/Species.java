package dev.mathconst.generator.codegen.vector;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Holder;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Names;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The vector shapes of one program, as constants of the generated class. All have the same number of lanes, so beside
 * doubles or longs, floats and ints fill half a register.
 */
final class Species {
    static final ClassName OPERATORS = api("VectorOperators");

    /** A column of up to this many vectors is read by permutations, and a longer one by a gather. */
    static final int MOST_PARTS = 4;

    /** With more permutations than this on vectors of 256 bits, the plain loops are faster. */
    private static final int NARROW_PERMUTATIONS = 20;

    private final ClassLayout layout;
    private final boolean wide;
    private final int leastBits;

    Species(ClassLayout layout, Program program) {
        this.layout = layout;
        this.wide = program.values().stream().anyMatch(value -> !value.isConstant() && isWide(value.type()));
        int permutations = program.steps().stream()
                .filter(step -> step.operation() == Operation.LOAD)
                .mapToInt(load -> parts(load, 256))
                .filter(parts -> parts <= 2 * MOST_PARTS)
                .sum();
        boolean loads = program.steps().stream().anyMatch(step -> step.operation() == Operation.LOAD);
        this.leastBits = !loads ? 0 : permutations > NARROW_PERMUTATIONS ? 512 : 256;
    }

    static ClassName api(String name) {
        return ClassName.get("jdk.incubator.vector", name);
    }

    static boolean isWide(MachineType type) {
        return type == MachineType.DOUBLE || type == MachineType.LONG;
    }

    /** The integers of a type's width. */
    static MachineType integers(MachineType type) {
        return isWide(type) ? MachineType.LONG : MachineType.INT;
    }

    /** {@code Float} and so on, as the API's names have it. */
    static String word(MachineType type) {
        return Names.upperCamel(type.name().toLowerCase(Locale.ROOT));
    }

    static ClassName vector(MachineType type) {
        return api(word(type) + "Vector");
    }

    /** A generic type of the API, for lanes of a type. */
    static TypeName generic(String name, MachineType type) {
        return ParameterizedTypeName.get(api(name), Element.of(type).type().box());
    }

    CodeBlock of(MachineType type) {
        boolean half = wide && !isWide(type);
        return constant(
                generic("VectorSpecies", type),
                (half ? "HALF_" : "") + type + "S",
                CodeBlock.of(
                        "$T.of($T.class, $T.forBitSize($L))",
                        api("VectorSpecies"),
                        Element.of(type).type(),
                        api("VectorShape"),
                        half ? "BITS / 2" : "BITS"));
    }

    CodeBlock lanes() {
        return constant(TypeName.INT, wide ? "WIDE_LANES" : "LANES", CodeBlock.of("BITS / $L", wide ? 64 : 32));
    }

    /** The narrowest vectors on which the program's loads are worth their cost. */
    int leastBits() {
        return leastBits;
    }

    /** How many of those vectors the column of a load fills. */
    int parts(Step load) {
        return parts(load, leastBits);
    }

    private int parts(Step load, int bits) {
        return (load.values().size() - 1) / (bits / (wide ? 64 : 32)) + 1;
    }

    /** Whether a step is a load from a column too long for permutations. */
    boolean gathers(Step step) {
        return step.operation() == Operation.LOAD && parts(step) > MOST_PARTS;
    }

    CodeBlock bits() {
        return CodeBlock.of("$L.BITS", holder().name());
    }

    /** An array of an integer type that has for each lane the number with only that bit set. */
    CodeBlock laneBits(MachineType type) {
        return constant(
                Element.of(type).array(1),
                type + "_LANE_BITS",
                CodeBlock.of(
                        "{$L}",
                        IntStream.range(0, 512 / (isWide(type) ? 64 : 32))
                                .mapToObj(lane -> String.valueOf(1 << lane))
                                .collect(Collectors.joining(", "))));
    }

    /** The version of Java that runs the class. */
    CodeBlock release() {
        return constant(TypeName.INT, "RELEASE", CodeBlock.of("$T.version().feature()", Runtime.class));
    }

    private CodeBlock constant(TypeName type, String name, CodeBlock value) {
        Holder holder = holder();
        if (holder.firstSight(name)) {
            holder.add(Code.field(type, name, value).build());
        }
        return CodeBlock.of("$L.$L", holder.name(), name);
    }

    private Holder holder() {
        Holder holder = layout.shared(
                "Species", "The vector shapes of this machine. The JIT compiler needs them as constants.");
        if (holder.firstSight("BITS")) {
            holder.add(Code.field(
                            TypeName.INT,
                            "BITS",
                            CodeBlock.of(
                                    "$1T.max(128, $1T.min(512, $2T.highestOneBit($3T.preferredShape().vectorBitSize())))",
                                    Math.class,
                                    Integer.class,
                                    api("VectorShape")))
                    .build());
        }
        return holder;
    }
}
