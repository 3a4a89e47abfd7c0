package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.Collection;
import java.util.Map;

/**
 * The steps of one operation, with a proven bound on its own error. Where {@code exact} is the true result for the
 * operands a and b as they were computed,
 *
 * <pre>{@code |value - exact| <= relative * max(|exact|, floor) + ofOperands * (|a| + |b|)}</pre>
 *
 * <p>Below the floor, {@code underflow} comes on top. Only operations that are otherwise exact have it.
 *
 * @param name the method, for comments
 * @param floor the size of result below which the bound stops shrinking, as it must where steps underflow
 * @param ofOperands zero except for sums
 */
public record Block(Working value, String name, double relative, double floor, double ofOperands, double underflow) {
    public Block(Working value, String name, double relative, double floor, double ofOperands) {
        this(value, name, relative, floor, ofOperands, 0);
    }

    /** Exact from {@code floor} up, and within {@code underflow} below. */
    static Block exactAbove(Working value, String name, double floor, double underflow) {
        return new Block(value, name, 0, floor, 0, underflow);
    }

    static Block exact(Working value, String name) {
        return new Block(value, name, 0, 0, 0);
    }

    /** The same bound for a value that was made from this one without error, and is of the same size. */
    Block with(Working other) {
        return new Block(other, name, relative, floor, ofOperands, underflow);
    }

    Block named(String other) {
        return new Block(value, other, relative, floor, ofOperands, underflow);
    }

    /** The bound after one more relative error. */
    Block worsened(double more) {
        return more == 0 ? this : new Block(value, name, Upward.compound(relative, more), floor, ofOperands, underflow);
    }

    /** The bytes in the tables from which these steps load. */
    public static int tableBytes(Collection<Step> steps) {
        return steps.stream()
                .filter(step -> step.operation() == Operation.LOAD)
                .map(step -> Map.entry(Map.entry(step.name(), step.type()), step.values()))
                .distinct()
                .mapToInt(column -> column.getValue().size()
                        * switch (column.getKey().getValue()) {
                            case DOUBLE, LONG -> Long.BYTES;
                            case FLOAT, INT, MASK -> Integer.BYTES;
                        })
                .sum();
    }
}
