package dev.mathconst.generator.synthesis.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lowers the arithmetic of streaming filters, in one type and with or without FMA. */
public record FilterSteps(MachineType type, boolean fused) {
    /**
     * One second-order section in transposed direct form II: its output, and what it adds to its next two outputs. Each
     * has the inputs x, y, next and later; the output does not read y.
     */
    public record Section(Program output, Program next, Program later) {}

    /** Of the row b0, b1, b2, 1, a1, a2. The feedback is added last, which keeps the recurrence short. */
    public Section section(List<Double> row) {
        List<Step> inputs = Stream.of("x", "y", "next", "later")
                .map(name -> Step.input(type, name))
                .toList();
        Step none = Step.constant(type, 0.0);
        boolean firstOrder = row.get(2) == 0 && row.get(5) == 0;
        List<Program> sums = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            Step start = k == 0 ? inputs.get(2) : k == 1 && !firstOrder ? inputs.get(3) : none;
            Step sum = add(start, none.constant(row.get(k)), inputs.get(0));
            sums.add(new Program(inputs, k == 0 ? sum : add(sum, none.constant(-row.get(3 + k)), inputs.get(1))));
        }
        return new Section(sums.get(0), sums.get(1), sums.get(2));
    }

    /** {@code sum + coefficient * sample}. A constant zero stands for no term. */
    public Step add(Step sum, Step coefficient, Step sample) {
        TermBuilder terms = new TermBuilder(sample, sample, fused);
        if (fused || sum.is(0) || coefficient.is(0)) {
            return terms.multiplyAddPresent(coefficient, sample, sum);
        }
        double opposite =
                coefficient.isConstant() ? -coefficient.values().get(0).doubleValue() : 0;
        return opposite > 0
                ? sum.subtract(terms.multiply(sum.constant(opposite), sample))
                : sum.add(terms.multiply(coefficient, sample));
    }
}
