package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.RandomPrograms;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded functions with every operation, with guards, hard cases and tables, for the tests of bulk code. */
final class TypedFunctions {
    private static final List<Guard> GUARDS = List.of(
            new Guard(-3, 2.5, false),
            new Guard(0x1p-4, 3, true),
            new Guard(0, 3.5, true),
            new Guard(-2, Double.POSITIVE_INFINITY, false));

    private TypedFunctions() {}

    /** {@code rounds} functions that end in each operation, and some that load from tables of several sizes. */
    static List<MachineFunction> of(Random random, int rounds) {
        List<MachineFunction> functions = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            for (Operation last : Operation.values()) {
                Program program = RandomPrograms.ending(last, random);
                Step x = Step.input(random.nextBoolean() ? MachineType.FLOAT : MachineType.DOUBLE, "x");
                Map<Step, Step> images = new HashMap<>(Map.of(program.inputs().get(0), x.convert(MachineType.DOUBLE)));
                for (Step step : program.steps()) {
                    images.put(
                            step,
                            step.with(step.operands().stream()
                                    .map(operand -> images.getOrDefault(operand, operand))
                                    .toList()));
                }
                functions.add(dressed(x, images.get(program.result()).convert(x.type()), random));
            }
            for (int length : new int[] {3, 8, 13, 30, 100}) {
                for (MachineType type : List.of(MachineType.FLOAT, MachineType.DOUBLE)) {
                    functions.add(loading(type, length, random));
                }
            }
        }
        return functions;
    }

    private static MachineFunction dressed(Step x, Step value, Random random) {
        Step usual = value;
        if (random.nextInt(3) == 0) {
            Step bits = x.bitCast();
            Step hard = bits.apply(Operation.AND, bits.constant(63)).apply(Operation.EQUAL, bits.constant(5));
            usual = hard.select(x.constant(42), value).named(MachineFunction.HARD_CASE);
        }
        return guarded(x, usual, GUARDS.get(random.nextInt(GUARDS.size())));
    }

    private static MachineFunction guarded(Step x, Step usual, Guard guard) {
        return guarded(x, usual, guard, x.multiply(x.constant(7)));
    }

    static MachineFunction guarded(Step x, Step usual, Guard guard, Step rare) {
        Step excluded = MachineFunction.of(x, usual, usual, guard).excluded();
        return MachineFunction.of(x, usual, excluded.select(rare, usual), guard);
    }

    /** Its index is beyond the table for arguments that fail the guard. */
    private static MachineFunction loading(MachineType type, int length, Random random) {
        Step x = Step.input(type, "x");
        Step index = x.apply(Operation.ABS)
                .multiply(x.constant((length - 0.5) / 3.5))
                .convert(MachineType.INT);
        Step sum = x;
        for (int column = random.nextInt(5); column >= 0; column--) {
            List<Double> items =
                    random.doubles(length).mapToObj(type.format()::round).toList();
            sum = sum.multiply(x).add(index.load("TABLE", type, items));
        }
        return guarded(x, sum, GUARDS.get(2));
    }

    /** Adds the functions {@code f0}, {@code f1} and so on. */
    static void emit(List<MachineFunction> functions, ClassLayout layout) {
        for (int k = 0; k < functions.size(); k++) {
            layout.begin("f" + k);
            EvaluatorEmitter.emit(
                    layout,
                    EvaluatorEmitter.subject(layout, "f" + k, List.of(functions.get(k)), List.of()),
                    CodeBlock.of("new $T()", IllegalArgumentException.class),
                    Docs.of("One.").tag("param x", "any").tag("return", "some"));
        }
    }

    /** A block that passes every guard, a block of which nothing does, and then a mixture with the special values. */
    static double[] arguments(FloatType type, Random random) {
        double[] xs = new double[2400];
        Arrays.setAll(
                xs, i -> type.round(i < 1030 ? 0.5 + random.nextDouble() : i < 2060 ? -9 : 2 * random.nextGaussian()));
        double[] special = {0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, -3, 2.5, 3, 3.5, 0x1p-4, 0x1p-140, -0x1p100};
        System.arraycopy(special, 0, xs, 2100, special.length);
        return xs;
    }
}
