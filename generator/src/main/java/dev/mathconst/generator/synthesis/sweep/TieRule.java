package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Step;

/** What to return for a double that lies within a relative margin of a tie between two floats. */
enum TieRule {
    /** The float nearest to the double, as anywhere else. */
    NEAREST(""),
    EVEN("is the tie itself, which rounds to even"),
    OUTWARD("lies just beyond the tie"),
    INWARD("lies just short of the tie");

    private final String truth;

    TieRule(String truth) {
        this.truth = truth;
    }

    /** What the rule takes the true value for, as the end of a sentence about it. */
    String truth() {
        return truth;
    }

    float apply(double y, double margin) {
        float inner = (float) (y * (1 - margin));
        float outer = (float) (y * (1 + margin));
        return switch (this) {
            case NEAREST -> (float) y;
            case EVEN -> (float) (((double) inner + outer) * 0.5);
            case OUTWARD -> outer;
            case INWARD -> inner;
        };
    }

    /** The same as steps. Far from a tie, each rule gives the nearest float. */
    Step apply(Step y, double margin) {
        Step inner = y.multiply(y.constant(1 - margin)).convert(MachineType.FLOAT);
        Step outer = y.multiply(y.constant(1 + margin)).convert(MachineType.FLOAT);
        return switch (this) {
            case NEAREST -> y.convert(MachineType.FLOAT);
            case EVEN ->
                inner.convert(MachineType.DOUBLE)
                        .add(outer.convert(MachineType.DOUBLE))
                        .multiply(y.constant(0.5))
                        .convert(MachineType.FLOAT);
            case OUTWARD -> outer;
            case INWARD -> inner;
        };
    }
}
