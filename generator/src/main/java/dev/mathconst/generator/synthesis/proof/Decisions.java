package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.List;

/** What a program's conditions may say for a run of arguments. */
public final class Decisions {
    private Decisions() {}

    /** False only if the mask has the other value for every x from {@code from} to {@code to}. */
    public static boolean mayBe(boolean value, Program mask, double from, double to) {
        List<Step> values = mask.values();
        Span[] spans = new Span[values.size()];
        spans[0] = new Span(from, to);
        for (int i = 1; i < spans.length; i++) {
            Step step = values.get(i);
            List<Span> operands = new ArrayList<>();
            for (int k = 0; k < 3; k++) {
                operands.add(step.isConstant() ? Span.ZERO : spans[mask.operand(i, k)]);
            }
            if (operands.stream().allMatch(Span::isFinite)) {
                spans[i] = ComputedSpans.of(step, operands.get(0), operands.get(1), operands.get(2));
            } else {
                spans[i] = step.type() == MachineType.MASK ? new Span(0, 1) : Span.ALL;
            }
        }
        Span result = spans[mask.place(mask.result())];
        return value ? !result.isZero() : result.holdsZero();
    }
}
