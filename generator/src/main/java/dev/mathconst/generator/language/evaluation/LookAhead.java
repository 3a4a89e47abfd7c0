package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds an endless recursion with costly steps early. A deep one is first followed in a trial that skips its inexact
 * arithmetic. If no condition needs a skipped value, the real calls would go the same way, and pass the same limit.
 */
final class LookAhead {
    /** Stands for a number that a trial did not compute. No formula can write it, and no condition takes it. */
    static final Value SKIPPED = new Value.Text("\"'");

    private static final int DEPTH = 1000;

    private final Evaluator evaluator;
    private final Set<Definition> followed = new HashSet<>();

    /** Stops a trial that has reached a case that stops. */
    private static final class Ended extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    LookAhead(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    static boolean isSkipped(Value value) {
        return SKIPPED.equals(value);
    }

    static boolean anySkipped(List<Value> values) {
        return values.contains(SKIPPED);
    }

    /** Whether a trial skips the later steps at a place that gave this result. */
    static boolean isCostly(Value result) {
        return result instanceof Value.ComplexValue
                || (result instanceof Value.RealValue && result.real().exact() == null);
    }

    /** Throws the error that this call would end in, if it is that of too many calls. */
    void before(Move.Enter call) {
        Computation real = evaluator.computation();
        if (real.isTrial() || !real.calls().onlyDescended(call.function(), DEPTH) || !followed.add(call.function())) {
            return;
        }
        Computation trial = real.trial();
        trial.calls().onFirstReturn(call.function(), () -> {
            throw new Ended();
        });
        try {
            trial.at(evaluator.effort()).run(call, call.function().body().place());
        } catch (Ended reachedItsEnd) {
            // The way back may be the costly half, and the real calls make it.
        } catch (LimitException | MathException | UndecidedException | NoFormulaException e) {
            // Any other failure may be due to a skipped value, and is left for the real calls to meet.
            if (real.calls().wouldOverflowLike(trial.calls())) {
                throw e;
            }
        }
    }
}
