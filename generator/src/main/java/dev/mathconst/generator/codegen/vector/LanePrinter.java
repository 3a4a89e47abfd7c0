package dev.mathconst.generator.codegen.vector;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints steps of {@link LaneSpelling} as calls of the Vector API. One printer serves one method or loop. */
final class LanePrinter {
    private final Code code;
    private final Species species;
    private final Function<MachineType, CodeBlock> shapes;
    private final LaneTables tables;
    private final Map<Step, String> variables = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    /** Variables made from an index for the loads that share it. */
    private final Map<List<Object>, String> derived = new HashMap<>();

    /** The index that {@code scratch.places} holds. */
    private @Nullable Step stored;

    /** Adds its statements to {@code code}. {@code shapes} gives the expression for the species of each type. */
    LanePrinter(Code code, Species species, Function<MachineType, CodeBlock> shapes, LaneTables tables) {
        this.code = code;
        this.species = species;
        this.shapes = shapes;
        this.tables = tables;
    }

    /** The type of the lanes of a value. Those of a mask are the compared ones. */
    static MachineType lanes(Step value) {
        return value.type() == MachineType.MASK ? lanes(value.operand(0)) : value.type();
    }

    LanePrinter reserving(Collection<String> taken) {
        names.addAll(taken);
        return this;
    }

    /** Says that a value is in a variable already. */
    void given(Step value, String variable) {
        names.add(variable);
        variables.put(value, variable);
    }

    /** Loads a value from an array, and returns its variable. */
    String load(Step value, String array, String index) {
        TypeName owner = value.type() == MachineType.MASK ? Species.api("VectorMask") : Species.vector(value.type());
        return define(value, CodeBlock.of("$T.fromArray($L, $L, $L)", owner, shapes.apply(lanes(value)), array, index));
    }

    /** Adds the statements for {@code steps}, and leaves those among {@code kept} in variables. */
    void print(List<Step> steps, Collection<Step> kept) {
        Map<Step, Integer> reads = new HashMap<>();
        steps.forEach(step -> step.operands().forEach(operand -> reads.merge(operand, 1, Integer::sum)));
        for (Step step : steps) {
            if (step.operation() == Operation.LOAD) {
                variables.put(step, item(step));
            } else if (kept.contains(step) || !step.name().isEmpty() || reads.getOrDefault(step, 0) > 1) {
                define(step, vector(step));
            }
        }
    }

    private String define(Step value, CodeBlock java) {
        boolean mask = value.type() == MachineType.MASK;
        String wanted = value.operation() == Operation.LOAD || value.name().isEmpty() ? mask ? "m" : "v" : value.name();
        String name = declare(
                mask ? Species.generic("VectorMask", lanes(value)) : Species.vector(value.type()), wanted, java);
        variables.put(value, name);
        return name;
    }

    private String declare(TypeName type, String wanted, CodeBlock java) {
        String name = wanted;
        for (int number = 2; !names.add(name); number++) {
            name = wanted + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "") + number;
        }
        code.line("$T $L = $L;", type, name, java);
        return name;
    }

    /** A value as one expression for a vector or a mask. */
    CodeBlock vector(Step step) {
        String variable = variables.get(step);
        if (variable != null) {
            return CodeBlock.of("$L", variable);
        }
        return switch (step.operation()) {
            case CONSTANT ->
                CodeBlock.of(
                        "$T.broadcast($L, $L)", Species.vector(step.type()), shapes.apply(step.type()), operand(step));
            case ADD -> commuting(step, "add");
            case MULTIPLY -> commuting(step, "mul");
            case MIN -> commuting(step, "min");
            case MAX -> commuting(step, "max");
            case AND -> commuting(step, "and");
            case OR -> commuting(step, "or");
            case SUBTRACT -> call(step.operand(0), "sub", operand(step.operand(1)));
            case DIVIDE -> call(step.operand(0), "div", operand(step.operand(1)));
            case FMA -> call(step.operand(0), "fma", vector(step.operand(1)), vector(step.operand(2)));
            case NEGATE -> call(step.operand(0), "neg");
            case ABS -> call(step.operand(0), "abs");
            case SQRT -> call(step.operand(0), "sqrt");
            case NOT -> call(step.operand(0), "not");
            case XOR -> lanewise(step, "XOR");
            case SHIFT_LEFT -> lanewise(step, "LSHL");
            case SHIFT_RIGHT -> lanewise(step, "ASHR");
            case SHIFT_RIGHT_UNSIGNED -> lanewise(step, "LSHR");
            case LESS -> comparison(step, "LT", "GT");
            case AT_MOST -> comparison(step, "LE", "GE");
            case EQUAL -> comparison(step, "EQ", "EQ");
            case SELECT -> call(step.operand(2), "blend", operand(step.operand(1)), mask(step.operand(0), step.type()));
            case BIT_CAST -> reinterpreted(vector(step.operand(0)), step.type());
            case CONVERT -> converted(vector(step.operand(0)), step.operand(0).type(), step.type());
            default -> throw new IllegalArgumentException(step.operation() + " is no vector expression");
        };
    }

    /** A mask for lanes of a type. */
    CodeBlock mask(Step mask, MachineType type) {
        return lanes(mask) == type ? vector(mask) : call(mask, "cast", shapes.apply(type));
    }

    /** The API takes a number for a second operand. */
    private CodeBlock operand(Step value) {
        return value.isConstant()
                ? Element.of(value.type()).literal(value.values().get(0))
                : vector(value);
    }

    private CodeBlock call(Step receiver, String method, CodeBlock... arguments) {
        return CodeBlock.of("$L.$L($L)", vector(receiver), method, CodeBlock.join(List.of(arguments), ", "));
    }

    private CodeBlock commuting(Step step, String method) {
        int first = step.operand(0).isConstant() ? 1 : 0;
        Step second = step.operand(1 - first);
        return call(
                step.operand(first),
                method,
                step.type() == MachineType.MASK ? mask(second, lanes(step)) : operand(second));
    }

    private CodeBlock lanewise(Step step, String operator) {
        return call(step.operand(0), "lanewise", operator(operator), operand(step.operand(1)));
    }

    private CodeBlock comparison(Step step, String operator, String mirrored) {
        int first = step.operand(0).isConstant() ? 1 : 0;
        return call(
                step.operand(first),
                "compare",
                operator(first == 0 ? operator : mirrored),
                operand(step.operand(1 - first)));
    }

    private static CodeBlock operator(String name) {
        return CodeBlock.of("$T.$L", Species.OPERATORS, name);
    }

    private static CodeBlock reinterpreted(CodeBlock bits, MachineType type) {
        return CodeBlock.of("$L.reinterpretAs$Ls()", bits, Species.word(type));
    }

    private CodeBlock converted(CodeBlock value, MachineType from, MachineType to) {
        return from == to
                ? value
                : CodeBlock.of(
                        "(($T) $L.convertShape($L, $L, 0))",
                        Species.vector(to),
                        value,
                        operator(from.name().charAt(0) + "2" + to.name().charAt(0)),
                        shapes.apply(to));
    }

    /** Adds the statements for a load, and returns the expression for it. */
    private String item(Step load) {
        MachineType bits = Species.integers(load.type());
        Step index = load.operand(0);
        String table = tables.field(load);
        CodeBlock read = CodeBlock.of("$T.fromArray($L, $L", Species.vector(bits), shapes.apply(bits), table);
        String item;
        if (species.gathers(load)) {
            if (!index.equals(stored)) {
                code.line("$L.intoArray(scratch.places, 0);", indexAs(index, MachineType.INT));
                stored = index;
            }
            item = declare(Species.vector(bits), "item", CodeBlock.of("$L, 0, scratch.places, 0)", read));
        } else {
            item = permuted(load, read);
        }
        return load.type() == bits
                ? item
                : reinterpreted(CodeBlock.of("$L", item), load.type()).toString();
    }

    /** Each vector of the column is permuted by the low bits of the index, whose high bits choose among them. */
    private String permuted(Step load, CodeBlock read) {
        MachineType bits = Species.integers(load.type());
        String index = indexAs(load.operand(0), bits);
        CodeBlock lanes = species.lanes();
        String shuffle = derived.computeIfAbsent(
                List.of(index, "shuffle"),
                key -> declare(
                        Species.generic("VectorShuffle", bits),
                        "shuffle",
                        CodeBlock.of("$L.and($L - 1).toShuffle()", index, lanes)));
        String item = declare(Species.vector(bits), "item", CodeBlock.of("$L, 0).rearrange($L)", read, shuffle));
        for (int part = 1; part < species.parts(load); part++) {
            CodeBlock start = part == 1 ? lanes : CodeBlock.of("$L * $L", part, lanes);
            String beyond = derived.computeIfAbsent(
                    List.of(index, part),
                    key -> declare(
                            Species.generic("VectorMask", bits),
                            "beyond",
                            CodeBlock.of("$L.compare($L, $L)", index, operator("GE"), start)));
            code.open("if ($L < $L)", start, load.values().size())
                    .line("$1L = $1L.blend($2L, $3L).rearrange($4L), $5L);", item, read, start, shuffle, beyond)
                    .close();
        }
        return item;
    }

    private String indexAs(Step index, MachineType type) {
        if (index.type() == type && variables.containsKey(index)) {
            return Objects.requireNonNull(variables.get(index));
        }
        return derived.computeIfAbsent(
                List.of(index, type),
                key -> declare(Species.vector(type), "index", converted(vector(index), index.type(), type)));
    }
}
