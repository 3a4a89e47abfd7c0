package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.Power;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.spec.PowerEntry;

/** Computes the exponent of a fixed power. */
final class PowerStep {
    private static final int PRECISION = 192;

    private PowerStep() {}

    static Power compute(PowerEntry entry, EntryContext context) {
        Real value = context.read(entry.exponent(), PRECISION, Value::real);
        Rational exponent = value.exact();
        if (exponent == null) {
            throw context.error(
                    "the exponent must be an exact whole number of ones, halves or thirds, but is about " + value
                            + "; for another power, approximate it on an interval",
                    entry.exponent().place());
        }
        String refusal = Power.refusal(exponent);
        if (refusal != null) {
            throw context.error(refusal, entry.exponent().place());
        }
        return new Power(entry.name(), entry.doc(), exponent, context.proven());
    }
}
