package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.spec.ConstantEntry;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.Reading;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecBuilder;
import dev.mathconst.generator.spec.Text;
import dev.mathconst.generator.threads.Workers;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Evaluates one expression outside any spec. */
public final class Calculator {
    private static final String LABEL = "<expression>";

    private Calculator() {}

    /** Rounds to a decimal of this many digits, to double and to float. */
    public static Attempt<Outcome> evaluate(Text expression, List<Text> definitions, int digits, Duration timeBudget) {
        Reading reading = Pipeline.Input.read(() -> SpecBuilder.ofExpression(expression, LABEL, definitions), "", "")
                .reading();
        Spec spec = reading.spec();
        if (Diagnostic.anyError(reading.diagnostics())) {
            return new Attempt<>(null, reading.diagnostics(), false);
        }
        Expression value = ((ConstantEntry) spec.entries().get(0)).value();
        Function<EntryContext, Outcome> work = context -> decide(value, digits, context);
        return Workers.map(List.of(value), 1, job -> Attempt.of(spec, timeBudget, "the expression", job.place(), work))
                .get(0);
    }

    private static Outcome decide(Expression value, int digits, EntryContext context) {
        Outcome outcome = context.decide(value, Request.of(digits, Precision.BIG, Precision.DOUBLE, Precision.FLOAT));
        for (Precision precision : List.of(Precision.DOUBLE, Precision.FLOAT)) {
            if (RoundedFilters.isUnstable(outcome.value(), precision)) {
                context.warn(RoundedFilters.instability(precision, digits), value.place());
            }
        }
        return outcome;
    }
}
