package dev.mathconst.generator.synthesis.sweep;

import static dev.mathconst.generator.synthesis.sweep.Instructions.AALOAD;
import static dev.mathconst.generator.synthesis.sweep.Instructions.ALOAD;
import static dev.mathconst.generator.synthesis.sweep.Instructions.ASTORE;
import static dev.mathconst.generator.synthesis.sweep.Instructions.CHECKCAST;
import static dev.mathconst.generator.synthesis.sweep.Instructions.DASTORE;
import static dev.mathconst.generator.synthesis.sweep.Instructions.DCMPG;
import static dev.mathconst.generator.synthesis.sweep.Instructions.FCMPG;
import static dev.mathconst.generator.synthesis.sweep.Instructions.GOTO;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IADD;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IALOAD;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IAND;
import static dev.mathconst.generator.synthesis.sweep.Instructions.ICONST_0;
import static dev.mathconst.generator.synthesis.sweep.Instructions.ICONST_1;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IDIV;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IFEQ;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IFGE;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IFGT;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IFNE;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IF_ICMPGE;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IMUL;
import static dev.mathconst.generator.synthesis.sweep.Instructions.INEG;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IOR;
import static dev.mathconst.generator.synthesis.sweep.Instructions.ISHL;
import static dev.mathconst.generator.synthesis.sweep.Instructions.ISHR;
import static dev.mathconst.generator.synthesis.sweep.Instructions.ISUB;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IUSHR;
import static dev.mathconst.generator.synthesis.sweep.Instructions.IXOR;
import static dev.mathconst.generator.synthesis.sweep.Instructions.LCMP;
import static dev.mathconst.generator.synthesis.sweep.Instructions.ON_TWO_INTS;
import static dev.mathconst.generator.synthesis.sweep.Instructions.RETURN;

import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.lang.invoke.MethodType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bytecode of a loop that runs a program on consecutive floats: {@code run(double[] results, int firstBits, int count,
 * Object[] tables)}. On entry, {@code results} holds those floats. A step runs in the innermost arm of a choice that holds all of its uses, so a region costs what it
 * does in the printed code.
 */
final class ProgramLoop {
    static final MethodType TYPE =
            MethodType.methodType(void.class, double[].class, int.class, int.class, Object[].class);

    private static final int RESULTS = 0;
    private static final int FIRST_BITS = 1;
    private static final int COUNT = 2;
    private static final int TABLES = 3;
    private static final int INDEX = 4;

    /** One side of a choice, or the loop's body. It keeps in variables its steps that are used more than once. */
    private static final class Arm {
        final @Nullable Arm outer;
        final int depth;
        final Deque<Step> shared = new ArrayDeque<>();

        Arm(@Nullable Arm outer) {
            this.outer = outer;
            this.depth = outer == null ? 0 : outer.depth + 1;
        }

        Arm around(Arm other) {
            if (equals(other)) {
                return this;
            }
            return depth > other.depth
                    ? Objects.requireNonNull(outer).around(other)
                    : around(Objects.requireNonNull(other.outer));
        }
    }

    private final ClassFile file = new ClassFile();
    private final Instructions code = new Instructions(file);
    private final Program program;
    private final Map<Step, List<Arm>> sides = new HashMap<>();
    private final Map<Step, Integer> slots = new HashMap<>();
    private final Map<Step, Integer> tableSlots = new HashMap<>();
    private final List<Object> tables = new ArrayList<>();
    private int locals = INDEX + 1;

    /** The program has one input, a float or a double. */
    ProgramLoop(Program source) {
        program = new ExactOperations(source).program();
        program.steps().stream()
                .filter(step -> step.operation() == Operation.LOAD)
                .forEach(this::fetchTable);
        code.add(ICONST_0);
        code.store(MachineType.INT, INDEX);
        int start = code.length();
        code.load(MachineType.INT, INDEX);
        code.load(MachineType.INT, COUNT);
        int end = code.jump(IF_ICMPGE);
        body();
        code.load(MachineType.INT, INDEX);
        code.add(ICONST_1);
        code.add(IADD);
        code.store(MachineType.INT, INDEX);
        code.add(GOTO, start - code.length());
        code.land(end);
        code.add(RETURN);
    }

    int length() {
        return code.length();
    }

    Object[] tables() {
        return tables.toArray();
    }

    Class<?> load() {
        // Each step on the way down to a leaf leaves at most two operands of two slots waiting.
        return file.load(TYPE, code.bytes(), 4 * program.steps().size() + 8, locals);
    }

    private void fetchTable(Step load) {
        List<? extends Number> items = load.values();
        code.variable(ALOAD, TABLES);
        code.push(MachineType.INT, tables.size());
        code.add(AALOAD);
        // Floats are held as doubles.
        MachineType stored = stored(load);
        code.add(CHECKCAST, file.type("[" + Instructions.descriptor(stored)));
        code.variable(ASTORE, locals);
        tableSlots.put(load, locals++);
        tables.add(
                switch (stored) {
                    case FLOAT, DOUBLE ->
                        items.stream().mapToDouble(Number::doubleValue).toArray();
                    case LONG -> items.stream().mapToLong(Number::longValue).toArray();
                    case INT, MASK -> items.stream().mapToInt(Number::intValue).toArray();
                });
    }

    private static MachineType stored(Step load) {
        return load.type().isFloating() ? MachineType.DOUBLE : load.type();
    }

    private void body() {
        code.load(MachineType.INT, FIRST_BITS);
        code.load(MachineType.INT, INDEX);
        code.add(IADD);
        code.call("Float", "intBitsToFloat", "(I)F");
        Step x = program.inputs().get(0);
        code.convert(MachineType.FLOAT, x.type());
        keep(x);
        // JDK 17 chains a conversion to the last use of its register, and so each turn of the loop to the one before.
        for (Step step : program.steps()) {
            if (step.operation() == Operation.CONVERT
                    && step.type() == MachineType.DOUBLE
                    && step.operand(0).equals(x)) {
                fetchArgument(step);
            }
        }
        if (x.type() == MachineType.DOUBLE) {
            fetchArgument(x);
        }
        Arm body = arms();
        body.shared.forEach(this::computeAndKeep);
        code.variable(ALOAD, RESULTS);
        code.load(MachineType.INT, INDEX);
        push(program.result());
        code.convert(program.result().type(), MachineType.DOUBLE);
        code.add(DASTORE);
    }

    private void fetchArgument(Step wide) {
        code.variable(ALOAD, RESULTS);
        code.load(MachineType.INT, INDEX);
        code.add(IALOAD, MachineType.DOUBLE);
        keep(wide);
    }

    /** Finds the arm of each step, and returns the outermost. */
    private Arm arms() {
        Arm body = new Arm(null);
        Map<Step, Arm> homes = new HashMap<>(Map.of(program.result(), body));
        Map<Step, Integer> uses = new HashMap<>();
        for (int i = program.steps().size() - 1; i >= 0; i--) {
            Step step = program.steps().get(i);
            Arm home = Objects.requireNonNull(homes.get(step));
            if (uses.getOrDefault(step, 0) > 1) {
                home.shared.addFirst(step);
            }
            List<Arm> places = step.operation() == Operation.SELECT
                    ? List.of(home, new Arm(home), new Arm(home))
                    : List.of(home, home, home);
            sides.put(step, places);
            for (int k = 0; k < step.operands().size(); k++) {
                homes.merge(step.operand(k), places.get(k), Arm::around);
                uses.merge(step.operand(k), 1, Integer::sum);
            }
        }
        return body;
    }

    private void computeAndKeep(Step step) {
        push(step);
        keep(step);
    }

    private void keep(Step step) {
        code.store(step.type(), locals);
        slots.put(step, locals);
        locals += 2;
    }

    private void push(Step step) {
        Integer slot = slots.get(step);
        if (slot != null) {
            code.load(step.type(), slot);
            return;
        }
        Runnable instructions = switch (step.operation()) {
            case CONSTANT -> () -> code.push(step.type(), step.values().get(0));
            case REJECT -> () -> code.push(step.type(), Double.NaN);
            case LOAD -> () -> item(step);
            case ADD -> () -> operate(step, IADD);
            case SUBTRACT -> () -> operate(step, ISUB);
            case MULTIPLY -> () -> operate(step, IMUL);
            case DIVIDE -> () -> operate(step, IDIV);
            case NEGATE -> () -> operate(step, INEG);
            case SHIFT_LEFT -> () -> operate(step, ISHL);
            case SHIFT_RIGHT -> () -> operate(step, ISHR);
            case SHIFT_RIGHT_UNSIGNED -> () -> operate(step, IUSHR);
            case AND -> () -> operate(step, IAND);
            case OR -> () -> operate(step, IOR);
            case XOR -> () -> operate(step, IXOR);
            case NOT -> () -> complement(step);
            case FMA -> () -> call(step, "Math", "fma");
            case ABS -> () -> call(step, "Math", "abs");
            case MIN -> () -> call(step, "Math", "min");
            case MAX -> () -> call(step, "Math", "max");
            case EXPONENT -> () -> call(step, "Math", "getExponent");
            case SCALE -> () -> call(step, "Math", "scalb");
            case SQRT -> () -> callOnDoubles(step, "Math", "sqrt");
            case RINT -> () -> callOnDoubles(step, "Math", "rint");
            case CBRT -> () -> callOnDoubles(step, "StrictMath", "cbrt");
            case POW -> () -> callOnDoubles(step, "StrictMath", "pow");
            case CONVERT -> () -> pushAs(step.operand(0), step.type());
            case BIT_CAST -> () -> bitCast(step);
            case LESS, AT_MOST, EQUAL ->
                () -> choose(compare(step), () -> code.add(ICONST_1), () -> code.add(ICONST_0));
            case SELECT -> () -> choose(jumpUnless(step.operand(0)), () -> side(step, 1), () -> side(step, 2));
            case INPUT, TWO_SUM, FAST_TWO_SUM, TWO_PRODUCT, FUSED_TWO_PRODUCT ->
                throw new IllegalArgumentException(step.operation() + " has no instructions");
        };
        instructions.run();
    }

    private void pushAs(Step step, MachineType type) {
        push(step);
        code.convert(step.type(), type);
    }

    private void item(Step load) {
        code.variable(ALOAD, Objects.requireNonNull(tableSlots.get(load)));
        push(load.operand(0));
        code.add(IALOAD, stored(load));
        code.convert(stored(load), load.type());
    }

    private void operate(Step step, int intOpcode) {
        step.operands().forEach(this::push);
        code.add(intOpcode, step.type());
    }

    private void complement(Step step) {
        push(step.operand(0));
        code.push(step.type(), step.type() == MachineType.MASK ? 1 : -1);
        code.add(IXOR, step.type());
    }

    private void call(Step step, String owner, String name) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Step operand : step.operands()) {
            push(operand);
            descriptor.append(Instructions.descriptor(operand.type()));
        }
        code.call(owner, name, descriptor + ")" + Instructions.descriptor(step.type()));
    }

    private void callOnDoubles(Step step, String owner, String name) {
        step.operands().forEach(operand -> pushAs(operand, MachineType.DOUBLE));
        code.call(owner, name, "(" + "D".repeat(step.operands().size()) + ")D");
        code.convert(MachineType.DOUBLE, step.type());
    }

    private void bitCast(Step step) {
        switch (step.type()) {
            case FLOAT -> call(step, "Float", "intBitsToFloat");
            case INT -> call(step, "Float", "floatToRawIntBits");
            case DOUBLE -> call(step, "Double", "longBitsToDouble");
            case LONG, MASK -> call(step, "Double", "doubleToRawLongBits");
        }
    }

    /** The jump that is taken if the mask is not set. */
    private int jumpUnless(Step mask) {
        boolean comparison =
                Set.of(Operation.LESS, Operation.AT_MOST, Operation.EQUAL).contains(mask.operation());
        if (comparison && !slots.containsKey(mask)) {
            return compare(mask);
        }
        push(mask);
        return code.jump(IFEQ);
    }

    /** The jump that is taken if the comparison fails, as it does for NaN. */
    private int compare(Step step) {
        step.operands().forEach(this::push);
        int fails = step.operation() == Operation.LESS ? IFGE : step.operation() == Operation.AT_MOST ? IFGT : IFNE;
        MachineType type = step.operand(0).type();
        if (type == MachineType.INT || type == MachineType.MASK) {
            return code.jump(fails + ON_TWO_INTS);
        }
        code.add(type == MachineType.LONG ? LCMP : type == MachineType.FLOAT ? FCMPG : DCMPG);
        return code.jump(fails);
    }

    private void choose(int failure, Runnable ifSet, Runnable otherwise) {
        ifSet.run();
        int end = code.jump(GOTO);
        code.land(failure);
        otherwise.run();
        code.land(end);
    }

    private void side(Step choice, int operand) {
        Objects.requireNonNull(sides.get(choice)).get(operand).shared.forEach(this::computeAndKeep);
        push(choice.operand(operand));
    }
}
