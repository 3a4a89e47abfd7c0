package dev.mathconst.generator.codegen.emit;

import com.palantir.javapoet.MethodSpec;
import dev.mathconst.generator.synthesis.program.Operand;
import dev.mathconst.generator.synthesis.program.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * The loops of a plan over working rows. C2 vectorizes only a loop that it unrolls, and unrolls none of more than 60
 * nodes, so a long plan runs as several short loops that hand their values on through rows. Each reads x from {@code in}, and the
 * last writes to {@code out}.
 */
final class Passes {
    /** The largest {@link Slice#size} that C2 vectorizes on JDK 17 and 25, with a margin. */
    static final int LOOP_LIMIT = 40;

    /** A plan of more steps than this is not worth its loops' source. */
    static final int STEP_LIMIT = 4_000;

    private static final IntFunction<String> HOISTED = new IntFunction<>() {
        @Override
        public String apply(int column) {
            return "c" + column;
        }
    };

    private final Plan plan;
    private final boolean hasRow;
    /** The step whose result each working row holds, or -1. */
    private final List<Integer> held = new ArrayList<>();

    private final Code calls = new Code();

    /** Adds the loops to {@code helper}, under names that start with {@code name}. */
    Passes(Plan plan, boolean hasRow, Holder helper, String name) {
        this.plan = plan;
        this.hasRow = hasRow;
        List<Slice> slices = fitsOneLoop(plan) ? List.of(Slice.whole(plan)) : Slice.cut(plan, LOOP_LIMIT);
        Map<Integer, Integer> lastNeeded = new HashMap<>();
        for (int i = 0; i < slices.size(); i++) {
            for (int input : slices.get(i).inputs()) {
                lastNeeded.put(input, i);
            }
        }
        for (int i = 0; i < slices.size(); i++) {
            List<Integer> spent = new ArrayList<>();
            for (int input : slices.get(i).inputs()) {
                if (lastNeeded.getOrDefault(input, i) == i) {
                    spent.add(input);
                }
            }
            helper.add(pass(slices.get(i), spent, name + "Pass" + (i + 1)));
        }
        helper.charge(2 * ScalarBody.constants(plan, plan.steps().size()));
    }

    static boolean fitsOneLoop(Plan plan) {
        Slice whole = Slice.whole(plan);
        return whole.size() <= LOOP_LIMIT
                && Slice.dekkerProducts(plan).isEmpty()
                && (whole.steps().isEmpty() || Pairing.isCertain(plan, whole));
    }

    int rows() {
        return held.size();
    }

    /** Statements that run the passes. They use {@code in}, {@code out}, {@code rows}, {@code from}, {@code to}, {@code c}. */
    String calls() {
        return calls.toString();
    }

    private MethodSpec pass(Slice slice, List<Integer> spent, String name) {
        String type = plan.type().keyword();
        Set<Integer> rows = new TreeSet<>();
        Code body = new Code();
        Code head = new Code();
        Set<Integer> columns = new TreeSet<>();
        boolean readsX = plan.result() instanceof Operand.Input;
        List<Operand> operands = new ArrayList<>(List.of(plan.result()));
        for (int step : slice.steps()) {
            operands.addAll(plan.steps().get(step).operands());
        }
        for (Operand operand : operands) {
            readsX |= operand instanceof Operand.Input;
            if (operand instanceof Operand.Parameter parameter && columns.add(parameter.column())) {
                head.line(type + " c" + parameter.column() + " = c[" + parameter.column() + "];");
            }
        }
        if (readsX) {
            body.line(type + " x = in[i];");
        }
        Map<Integer, String> given = new TreeMap<>();
        for (int input : slice.inputs()) {
            int row = held.indexOf(input);
            String hint = plan.steps().get(input).name();
            String variable = hint.isEmpty() || given.containsValue(hint) ? "kept" + row : hint;
            given.put(input, variable);
            rows.add(row);
            body.line(type + " " + variable + " = row" + row + "[i];");
            held.set(row, spent.contains(input) ? -1 : input);
        }
        List<Operand> outputs = new ArrayList<>();
        for (int output : slice.outputs()) {
            outputs.add(new Operand.Result(output));
        }
        List<String> values = new PlanPrinter(plan, HOISTED)
                .print(body, given, slice.steps(), outputs.isEmpty() ? List.of(plan.result()) : outputs);
        StringBuilder parameters = new StringBuilder((hasRow ? type + "[] c, " : "") + type + "[] in, ");
        StringBuilder arguments = new StringBuilder(hasRow ? "c, in, " : "in, ");
        if (outputs.isEmpty()) {
            body.line("out[i] = " + values.get(0) + ";");
            parameters.append(type).append("[] out, ");
            arguments.append("out, ");
        }
        for (int i = 0; i < outputs.size(); i++) {
            int row = take(slice.outputs().get(i));
            rows.add(row);
            body.line("row" + row + "[i] = " + values.get(i) + ";");
        }
        for (int row : rows) {
            parameters.append(type).append("[] row").append(row).append(", ");
            arguments.append("rows[").append(row).append("], ");
        }
        calls.line(name + "(" + arguments + "from, to);");
        return head.open("for (int i = from; i < to; i++)")
                .line(body.toString())
                .close()
                .as("void " + name + "(" + parameters + "int from, int to)");
    }

    private int take(int step) {
        if (!held.contains(-1)) {
            held.add(-1);
        }
        int row = held.indexOf(-1);
        held.set(row, step);
        return row;
    }
}
