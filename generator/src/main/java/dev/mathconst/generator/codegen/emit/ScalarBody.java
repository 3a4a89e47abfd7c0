package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.synthesis.program.Operand;
import dev.mathconst.generator.synthesis.program.Plan;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Prints a plan as the body of a scalar method. One too long for the JIT compiler goes on in further methods. */
final class ScalarBody {
    /** HotSpot never compiles a method of more than 8,000 bytes, and a step takes at most about ten. */
    private static final int STEPS_IN_METHOD = 600;

    /** The parameters of a piecewise plan are the elements of the local array {@code c}. */
    static final IntFunction<String> ROW = new IntFunction<>() {
        @Override
        public String apply(int column) {
            return "c[" + column + "]";
        }
    };

    private ScalarBody() {}

    /**
     * The statements, ending in a return.
     *
     * @param owner the class that they will stand in
     * @param name the stem for the names of further methods, which go to {@code helper}
     */
    static String of(Plan plan, boolean hasRow, Holder owner, Holder helper, String name) {
        owner.charge(2 * constants(plan, STEPS_IN_METHOD + 50));
        if (plan.steps().size() <= STEPS_IN_METHOD) {
            return PlanPrinter.body(plan, ROW).toString();
        }
        helper.charge(2 * constants(plan, plan.steps().size()));
        String type = plan.type().keyword();
        List<Slice> slices = Slice.cutEvenly(plan, STEPS_IN_METHOD);
        Map<Integer, String> given = new TreeMap<>();
        String first = "";
        for (int i = 0; i < slices.size(); i++) {
            Set<Integer> handed = handedOn(slices, i);
            List<Operand> outputs = new ArrayList<>();
            for (int step : handed) {
                outputs.add(new Operand.Result(step));
            }
            boolean last = i == slices.size() - 1;
            Code code = new Code();
            List<String> values = new PlanPrinter(plan, ROW)
                    .print(code, given, slices.get(i).steps(), last ? List.of(plan.result()) : outputs);
            String next = helper.name() + "." + name + "Part" + (i + 2) + (hasRow ? "(x, c, " : "(x, ");
            code.line("return " + (last ? values.get(0) : next + String.join(", ", values) + ")") + ";");
            if (i == 0) {
                first = code.toString();
            } else {
                String carried = type + " " + String.join(", " + type + " ", given.values());
                helper.add(code.as(type + " " + name + "Part" + (i + 1) + "(" + type + " x, "
                        + (hasRow ? type + "[] c, " : "") + carried + ")"));
            }
            given = new TreeMap<>();
            for (int step : handed) {
                given.put(step, "carried" + (given.size() + 1));
            }
        }
        return first;
    }

    /** The results, from slice {@code index} or earlier ones, that later slices need. */
    private static Set<Integer> handedOn(List<Slice> slices, int index) {
        List<Integer> steps = slices.get(index).steps();
        Set<Integer> handed = new TreeSet<>();
        for (Slice later : slices.subList(index + 1, slices.size())) {
            for (int input : later.inputs()) {
                if (input <= steps.get(steps.size() - 1)) {
                    handed.add(input);
                }
            }
        }
        return handed;
    }

    /** The distinct constants among the first {@code steps} steps. */
    static int constants(Plan plan, int steps) {
        Set<Double> constants = new HashSet<>();
        for (Step step : plan.steps().subList(0, Math.min(steps, plan.steps().size()))) {
            for (Operand operand : step.operands()) {
                if (operand instanceof Operand.Constant constant) {
                    constants.add(constant.value());
                }
            }
        }
        return constants.size();
    }
}
