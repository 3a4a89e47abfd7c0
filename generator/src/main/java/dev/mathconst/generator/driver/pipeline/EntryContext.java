package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.Text;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the computation of one entry works with. Every value of an expression passes through here, so the entry learns
 * of each warning, and of each estimate that it rests on.
 */
final class EntryContext {
    private final Spec spec;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    /** What the functions have noted so far, and where each stands. */
    private final Map<Notes, Text> functions = new LinkedHashMap<>();

    private @Nullable Text estimate;

    /** A fault that lies in a key of the spec, not in a part of an expression. */
    static final class Refusal extends MathException {
        private static final long serialVersionUID = 1;

        private final transient Text text;

        private Refusal(String message, Text text) {
            super(message);
            this.text = text;
        }

        Text text() {
            return text;
        }
    }

    EntryContext(Spec spec) {
        this.spec = spec;
    }

    Spec spec() {
        return spec;
    }

    void warn(String message, Text place) {
        warnings.add(Diagnostic.warning(message, place));
    }

    /** An error at this place, for the caller to throw. */
    MathException error(String message, Text place) {
        return new Refusal(message, place);
    }

    Outcome decide(Expression expression, Request request) {
        return decide(expression.tree(), expression.place(), request);
    }

    Outcome decide(Expr tree, Text place, Request request) {
        Outcome outcome = spec.scope().decide(tree, request);
        note(outcome.proven(), outcome.warnings(), place);
        return outcome;
    }

    /** Reads an expression's enclosure at this precision in bits or above. */
    <T> T read(Expression expression, int precision, Function<Value, T> reader) {
        return read(expression.tree(), expression.place(), precision, reader);
    }

    <T> T read(Expr tree, Text place, int precision, Function<Value, T> reader) {
        Notes notes = new Notes();
        T result = spec.scope().read(tree, precision, notes, reader);
        note(notes.proven(), notes.warnings(), place);
        return result;
    }

    /** A number with nearly all of these bits correct. */
    Real number(Expression expression, int bits) {
        return read(expression, bits + 64, value -> {
            if (value.real().ball().accurateBits() < bits) {
                throw new UndecidedException("too few digits of the value could be found");
            }
            return value.real();
        });
    }

    /** The amount of a {@code max_error}. */
    double errorGoal(Expression expression, Text place) {
        Real amount = number(expression, 64);
        double value = amount.toDouble();
        if (!(value > 0 && Double.isFinite(value))) {
            throw error("max_error must be a positive number that a double holds, but is " + amount, place);
        }
        return value;
    }

    /** An expression as a function of one variable. */
    RealFunction function(Expression expression, String variable) {
        Notes notes = new Notes();
        functions.put(notes, expression.place());
        return spec.scope().function(expression.tree(), variable, notes);
    }

    private void note(boolean proven, List<String> messages, Text place) {
        messages.forEach(message -> warn(message, place));
        estimate = proven || estimate != null ? estimate : place;
    }

    /** The first expression whose value was an estimate; null if all were proven. */
    @Nullable
    Text estimate() {
        functions.forEach((notes, place) -> note(notes.proven(), notes.warnings(), place));
        return estimate;
    }

    boolean proven() {
        return estimate() == null;
    }

    List<Diagnostic> warnings() {
        estimate();
        return List.copyOf(warnings);
    }
}
