package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What the computation of one entry works with: its spec's names, and a place for its warnings. */
final class EntryContext {
    private final Spec spec;
    private final List<Diagnostic> warnings = new ArrayList<>();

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

    Scope scope() {
        return spec.scope();
    }

    void warn(String message, Text place) {
        warnings.add(Diagnostic.warning(message, place));
    }

    /** An error at this place, for the caller to throw. */
    MathException error(String message, Text place) {
        return new Refusal(message, place);
    }

    /** Decides an expression, and passes its warnings on. */
    Outcome decide(Expression expression, Request request) {
        Outcome outcome = scope().decide(expression.tree(), request);
        outcome.warnings().forEach(warning -> warn(warning, expression.place()));
        return outcome;
    }

    /** Reads an expression's enclosure at this precision in bits or above, and passes its warnings on. */
    <T> T read(Expression expression, int precision, Function<Value, T> reader) {
        Notes notes = new Notes();
        T result = scope().read(expression.tree(), precision, notes, reader);
        notes.warnings().forEach(warning -> warn(warning, expression.place()));
        return result;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }
}
