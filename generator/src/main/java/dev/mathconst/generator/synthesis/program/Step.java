package dev.mathconst.generator.synthesis.program;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One value of a program: an operation on earlier steps. Steps are compared by identity, and a {@link Program} runs them
 * in the order in which they were made.
 */
public final class Step {
    private static final AtomicLong CLOCK = new AtomicLong();

    final long birth = CLOCK.getAndIncrement();
    private final Operation operation;
    private final MachineType type;
    private final List<Step> operands;
    private final List<? extends Number> values;
    private String name = "";
    private String note = "";

    private Step(Operation operation, MachineType type, List<Step> operands, List<? extends Number> values) {
        this.operation = operation;
        this.type = type;
        this.operands = operands;
        this.values = values;
    }

    public static Step input(MachineType type, String name) {
        return new Step(Operation.INPUT, type, List.of(), List.of()).named(name);
    }

    /** A Double for a floating type, which must hold it; else an Integer or a Long. */
    public static Step constant(MachineType type, Number value) {
        return new Step(Operation.CONSTANT, type, List.of(), List.of(value));
    }

    /** A constant of this step's type, rounded to it. */
    public Step constant(double value) {
        return type.isFloating()
                ? constant(type, type == MachineType.FLOAT ? (double) (float) value : value)
                : constant(type, (long) value);
    }

    /** The item at this index. Loads that name one {@code table} are its columns, and must be equally long. */
    public Step load(String table, MachineType of, List<? extends Number> column) {
        return new Step(Operation.LOAD, of, List.of(this), List.copyOf(column)).named(table);
    }

    /** An operation on this step and {@code others}. */
    public Step apply(Operation applied, Step... others) {
        List<Step> all = new ArrayList<>(List.of(others));
        all.add(0, this);
        MachineType shared = all.get(applied == Operation.SELECT ? 1 : 0).type;
        MachineType second = switch (applied) {
            case SCALE, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> MachineType.INT;
            default -> shared;
        };
        for (Step other : others) {
            if (other.type != second || (applied == Operation.SELECT && type != MachineType.MASK)) {
                throw new IllegalArgumentException(applied + " of " + type + " and " + other.type);
            }
        }
        MachineType result = switch (applied) {
            case LESS, AT_MOST, EQUAL -> MachineType.MASK;
            case EXPONENT -> MachineType.INT;
            default -> shared;
        };
        return new Step(applied, result, List.copyOf(all), List.of());
    }

    public Step add(Step other) {
        return apply(Operation.ADD, other);
    }

    public Step subtract(Step other) {
        return apply(Operation.SUBTRACT, other);
    }

    public Step multiply(Step other) {
        return apply(Operation.MULTIPLY, other);
    }

    public Step divide(Step other) {
        return apply(Operation.DIVIDE, other);
    }

    public Step select(Step ifSet, Step otherwise) {
        return apply(Operation.SELECT, ifSet, otherwise);
    }

    public Step convert(MachineType to) {
        return to == type ? this : new Step(Operation.CONVERT, to, List.of(this), List.of());
    }

    public Step bitCast() {
        MachineType to = switch (type) {
            case FLOAT -> MachineType.INT;
            case INT -> MachineType.FLOAT;
            case DOUBLE -> MachineType.LONG;
            case LONG -> MachineType.DOUBLE;
            case MASK -> throw new IllegalArgumentException("a mask has no bits");
        };
        return new Step(Operation.BIT_CAST, to, List.of(this), List.of());
    }

    /** The same operation on other operands. */
    public Step with(List<Step> others) {
        return new Step(operation, type, List.copyOf(others), values)
                .named(name)
                .noted(note);
    }

    /** Asks for a variable of this name in source, unless the step has one or is a constant. */
    public Step named(String wanted) {
        name = name.isEmpty() && operation != Operation.CONSTANT ? wanted : name;
        return this;
    }

    /** Asks for a comment on this step in source, unless it has one or is a constant. */
    public Step noted(String text) {
        note = note.isEmpty() && operation != Operation.CONSTANT ? text : note;
        return this;
    }

    /** Empty for a step without a comment. */
    public String note() {
        return note;
    }

    /** Empty for a step that is written where it is used. A load has its table's name. */
    public String name() {
        return name;
    }

    public Operation operation() {
        return operation;
    }

    public MachineType type() {
        return type;
    }

    public List<Step> operands() {
        return operands;
    }

    public Step operand(int index) {
        return operands.get(index);
    }

    /** The one value of a constant, the column of a load, and none for any other step. */
    public List<? extends Number> values() {
        return values;
    }

    public boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    /** Whether this is the constant {@code value}. */
    public boolean is(double value) {
        return isConstant() && values.get(0).doubleValue() == value;
    }
}
