package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.RunSpans;
import dev.mathconst.generator.synthesis.proof.Span;
import dev.mathconst.generator.synthesis.whole.Symmetry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes corrections into a function. Each cast to float that needs some gets a cheap test for being near a tie, which
 * about one argument in a million passes; only those go on to the rules and the table.
 */
final class Patcher {
    /** Up to this many exceptions are compared one by one. */
    private static final int WITHOUT_TABLE = 3;

    private static final int SPARE_BITS = 29;

    private final MachineFunction function;
    private final Symmetry symmetry;
    private final String tables;
    private final Map<Step, List<Corrections.Stretch>> stretches = new HashMap<>();
    private final Map<Step, List<HardCase>> exceptions = new HashMap<>();
    private final Map<Step, Step> images = new HashMap<>();
    private int tableCount;

    private Patcher(MachineFunction function, Symmetry symmetry, String tables) {
        this.function = function;
        this.symmetry = symmetry;
        this.tables = tables;
    }

    /** The names of new tables start with {@code tables}. With a symmetry, the corrections hold for both signs. */
    static MachineFunction patch(MachineFunction function, Corrections corrections, Symmetry symmetry, String tables) {
        Patcher patcher = new Patcher(function, symmetry, tables);
        for (int sign : symmetry == Symmetry.NONE ? List.of(1) : List.of(1, -1)) {
            for (Corrections.Stretch stretch : corrections.stretches()) {
                patcher.assign(patcher.stretches, stretch, sign * stretch.from(), sign * stretch.to());
            }
            for (HardCase hard : corrections.exceptions()) {
                patcher.assign(patcher.exceptions, hard, sign * hard.x(), sign * hard.x());
            }
        }
        Step result = patcher.image(function.result());
        return new MachineFunction(
                function.x(),
                function.argument(),
                function.piece(),
                patcher.image(function.usual()),
                result,
                function.guard());
    }

    private <T> void assign(Map<Step, List<T>> byArm, T correction, double oneEnd, double otherEnd) {
        Deque<Step> open = new ArrayDeque<>(List.of(function.result()));
        while (!open.isEmpty()) {
            Step step = open.pop();
            if (step.operation() != Operation.SELECT) {
                List<T> assigned = byArm.computeIfAbsent(step, arm -> new ArrayList<>());
                if (!assigned.contains(correction)) {
                    assigned.add(correction);
                }
                continue;
            }
            Program mask = new ExactOperations(new Program(List.of(function.x()), step.operand(0))).program();
            Span values = new RunSpans(mask, Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd)).result();
            for (boolean set : List.of(true, false)) {
                if (set ? !values.isZero() : values.holdsZero()) {
                    open.push(step.operand(set ? 1 : 2));
                }
            }
        }
    }

    private Step image(Step step) {
        Step image = images.get(step);
        if (image == null) {
            image = step.operation() == Operation.SELECT
                    ? step.with(List.of(step.operand(0), image(step.operand(1)), image(step.operand(2))))
                    : patched(step);
            images.put(step, image);
        }
        return image;
    }

    private Step patched(Step arm) {
        List<Corrections.Stretch> rules = stretches.getOrDefault(arm, List.of());
        List<HardCase> cases = exceptions.getOrDefault(arm, List.of());
        boolean cast = arm.operation() == Operation.CONVERT && arm.operand(0).type() == MachineType.DOUBLE;
        if (!cast || (rules.isEmpty() && cases.isEmpty())) {
            return arm;
        }
        Step y = arm.operand(0).named("y");
        Step doubtful = nearTie(y, rules, cases);
        Step key = symmetry == Symmetry.NONE
                ? function.argument()
                : function.argument().apply(Operation.ABS).named("size");
        Step corrected = y.convert(MachineType.FLOAT);
        for (Corrections.Stretch stretch : rules) {
            corrected = covers(stretch, key)
                    .select(stretch.rule().apply(y, stretch.margin()), corrected)
                    .named("Tie")
                    .noted("Here a true value that is so near a tie "
                            + stretch.rule().truth() + ".");
        }
        return doubtful.select(lookUp(key, cases, corrected), arm)
                .named(MachineFunction.HARD_CASE)
                .noted("Rare: so near a tie between two floats that the error of y may decide the rounding.");
    }

    private Step covers(Corrections.Stretch stretch, Step key) {
        boolean mirrored = symmetry != Symmetry.NONE && stretch.from() < 0;
        return key.constant(mirrored ? -stretch.to() : stretch.from())
                .apply(Operation.AT_MOST, key)
                .apply(
                        Operation.AND,
                        key.apply(Operation.AT_MOST, key.constant(mirrored ? -stretch.from() : stretch.to())));
    }

    /** A mask that is set for each of these corrections. */
    private static Step nearTie(Step y, List<Corrections.Stretch> rules, List<HardCase> cases) {
        double margin = 0x1p-50;
        while (margin < 0.5 && !allDoubtful(margin, rules, cases)) {
            margin *= 2;
        }
        if (rules.stream().anyMatch(Corrections.Stretch::tiny)
                || cases.stream().anyMatch(hard -> Math.abs(hard.unrounded()) < 2 * Float.MIN_NORMAL)) {
            // The ties of subnormal floats lie at other bits of the double.
            return y.multiply(y.constant(1 - margin))
                    .convert(MachineType.FLOAT)
                    .apply(Operation.EQUAL, y.multiply(y.constant(1 + margin)).convert(MachineType.FLOAT))
                    .apply(Operation.NOT);
        }
        long reach = (long) Math.min(margin * 0x1p53 + 2, 1 << (SPARE_BITS - 1));
        Step bits = y.bitCast();
        return bits.add(bits.constant((double) (reach + (1L << (SPARE_BITS - 1)))))
                .apply(Operation.AND, bits.constant((1 << SPARE_BITS) - 1))
                .apply(Operation.AT_MOST, bits.constant(2.0 * reach));
    }

    private static boolean allDoubtful(double margin, List<Corrections.Stretch> rules, List<HardCase> cases) {
        return rules.stream().allMatch(stretch -> stretch.margin() <= margin)
                && cases.stream()
                        .allMatch(hard -> TieRule.INWARD.apply(hard.unrounded(), margin)
                                != TieRule.OUTWARD.apply(hard.unrounded(), margin));
    }

    private Step lookUp(Step key, List<HardCase> cases, Step otherwise) {
        SortedMap<Double, Double> table = new TreeMap<>();
        for (HardCase hard : cases) {
            boolean mirrored = symmetry != Symmetry.NONE && hard.x() < 0;
            table.put((double) (mirrored ? -hard.x() : hard.x()), (double)
                    (mirrored && symmetry == Symmetry.ODD ? -hard.nearest() : hard.nearest()));
        }
        if (table.size() <= WITHOUT_TABLE) {
            Step result = otherwise;
            for (Map.Entry<Double, Double> row : table.entrySet()) {
                result = key.apply(Operation.EQUAL, key.constant(row.getKey()))
                        .select(signed(key.constant(row.getValue())), result)
                        .noted("An argument that y would round wrongly.");
            }
            return result;
        }
        String suffix = ++tableCount == 1 ? "" : "_" + tableCount;
        String arguments = tables + "ARGUMENTS" + suffix;
        List<Double> keys = List.copyOf(table.keySet());
        Step row = Step.constant(MachineType.INT, 0);
        for (int left = keys.size(); left > 1; left -= left / 2) {
            Step middle = row.isConstant() ? row.constant(left >> 1) : row.add(row.constant(left >> 1));
            row = middle.load(arguments, MachineType.FLOAT, keys)
                    .apply(Operation.AT_MOST, key)
                    .select(middle, row)
                    .named("row");
        }
        Step listed = row.load(arguments, MachineType.FLOAT, keys).apply(Operation.EQUAL, key);
        Step nearest = row.load(tables + "RESULTS" + suffix, MachineType.FLOAT, List.copyOf(table.values()));
        return listed.select(signed(nearest), otherwise)
                .noted("One of the " + keys.size() + " arguments that y would round wrongly.");
    }

    private Step signed(Step forSize) {
        Step x = function.argument();
        if (symmetry != Symmetry.ODD) {
            return forSize;
        }
        Step opposite = forSize.isConstant()
                ? forSize.constant(-forSize.values().get(0).doubleValue())
                : forSize.apply(Operation.NEGATE);
        return x.apply(Operation.LESS, x.constant(0)).select(opposite, forSize);
    }
}
