package dev.mathconst.generator.codegen.vector;

import dev.mathconst.generator.codegen.bulk.FastPath;
import dev.mathconst.generator.codegen.bulk.RawBits;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells a function's fast path, with the same bits, in steps that are vector instructions on AVX2 as well. */
final class LaneSpelling {
    /** Up to this many pieces, comparing x with each border is faster than the scalar method's lookup. */
    private static final int FEW_PIECES = 32;

    private LaneSpelling() {}

    /**
     * A path without a guard: its hard cases take in the arguments that fail it.
     *
     * @param ends those of the function's pieces
     */
    static FastPath of(MachineFunction function, List<Double> ends) {
        FastPath path =
                FastPath.of(ends.size() > 2 && ends.size() <= FEW_PIECES + 1 ? counting(function, ends) : function);
        Step x = path.x();
        Step rare = path.hard();
        if (function.guard() != null) {
            // Masks join cheaply only if their lanes are equally wide.
            Step tested = rare != null && Species.isWide(LanePrinter.lanes(rare)) ? x.convert(MachineType.DOUBLE) : x;
            Step excluded =
                    MachineFunction.of(tested, tested, tested, function.guard()).excluded();
            rare = rare == null ? excluded : excluded.apply(Operation.OR, rare);
        }
        Step result = rare == null ? path.value() : rare.select(x, path.value());
        return new FastPath(new Program(List.of(x), result), rare != null, null).rewrite(LaneSpelling::spell);
    }

    /** The same function, whose piece is the last that starts at or below its argument. */
    private static MachineFunction counting(MachineFunction function, List<Double> ends) {
        Step argument = function.argument();
        Step piece = Step.constant(Species.integers(argument.type()), 0L);
        for (int k = 1; k < ends.size() - 1; k++) {
            piece = argument.constant(ends.get(k))
                    .apply(Operation.AT_MOST, argument)
                    .select(piece.constant(k), piece)
                    .named("piece");
        }
        List<Step> index = List.of(piece);
        Step usual = function.common()
                .rewrite((step, operands) -> step.with(step.operation() == Operation.LOAD ? index : operands))
                .result();
        return new MachineFunction(function.x(), argument, piece, usual, usual, function.guard());
    }

    private static Step spell(Step step, List<Step> operands) {
        Step a = operands.get(0);
        Step b = operands.get(operands.size() - 1);
        boolean mask = step.type() == MachineType.MASK;
        Step same = switch (step.operation()) {
            case RINT -> nearestWhole(a);
            case ABS -> a.type() == MachineType.LONG ? a.apply(Operation.MAX, a.apply(Operation.NEGATE)) : null;
            case MIN, MAX -> bounded(step.operation(), a, b);
            case XOR -> mask ? choice(a, b.apply(Operation.NOT), b) : null;
            case SELECT -> mask ? choice(a, operands.get(1), b) : null;
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
                b.isConstant() ? null : step.with(List.of(a, b.convert(a.type())));
            case BIT_CAST -> a.operation() == Operation.BIT_CAST ? a.operand(0) : null;
            default -> null;
        };
        return same == null ? step.with(operands) : same.named(step.name());
    }

    /** Java's rules for NaN and zeros take six instructions. Against a constant that is neither, two do. */
    private static @Nullable Step bounded(Operation operation, Step value, Step bound) {
        if (!bound.isConstant()
                || !bound.type().isFloating()
                || !(Math.abs(bound.values().get(0).doubleValue()) > 0)) {
            return null;
        }
        Step beyond =
                operation == Operation.MIN ? bound.apply(Operation.LESS, value) : value.apply(Operation.LESS, bound);
        return beyond.select(bound, value);
    }

    private static Step choice(Step mask, Step ifSet, Step otherwise) {
        return mask.apply(Operation.AND, ifSet)
                .apply(Operation.OR, mask.apply(Operation.NOT).apply(Operation.AND, otherwise));
    }

    /** The API has no {@code rint}. A sum with 2^52, or 2^23, rounds a smaller size to a whole number. */
    private static Step nearestWhole(Step value) {
        Step shifter = value.constant(Math.scalb(1.0, value.type().format().bits() - 1));
        Step size = value.apply(Operation.ABS);
        Step sign = value.bitCast().apply(Operation.AND, RawBits.of(value.constant(-0.0)));
        Step rounded = size.add(shifter).subtract(shifter).bitCast().apply(Operation.OR, sign);
        return size.apply(Operation.LESS, shifter).select(rounded.bitCast(), value);
    }

    /** Whether the API can run a step at all. */
    static boolean isPossible(Step step) {
        return switch (step.operation()) {
            case EXPONENT, SCALE, CBRT, POW, REJECT -> false;
            case DIVIDE -> step.type().isFloating();
            default -> step.operands().stream().noneMatch(each -> each.isConstant() && each.type() == MachineType.MASK);
        };
    }
}
