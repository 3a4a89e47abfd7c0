package dev.mathconst.generator.pipeline;

import dev.mathconst.generator.model.Power;
import dev.mathconst.generator.number.Rational;
import dev.mathconst.generator.number.Real;
import dev.mathconst.generator.spec.PowerEntry;
import dev.mathconst.generator.value.Value;

/** Computes the exponent of a fixed power. */
final class PowerStep {
    private static final int PRECISION = 192;

    private PowerStep() {}

    static Power compute(PowerEntry entry, Step step) {
        Real value = step.read(entry.exponent(), PRECISION, Value::real);
        Rational exponent = value.exact();
        if (exponent == null) {
            throw step.error(
                    "the exponent must be an exact whole number of ones, halves or thirds, but is about " + value
                            + "; for another power, approximate it on an interval",
                    entry.exponent().place());
        }
        String refusal = Power.refusal(exponent);
        if (refusal != null) {
            throw step.error(refusal, entry.exponent().place());
        }
        return new Power(entry.name(), entry.doc(), exponent);
    }
}
