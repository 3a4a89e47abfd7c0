package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.Place;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** All expressions of a spec: their scope, and the way back from a fault in any of them to the user's text. */
public final class Expressions {
    private final Scope scope;
    private final Map<String, Expression> byLabel;
    private final Set<String> reported;
    private final Wording wording;

    Expressions(Scope scope, Map<String, Expression> byLabel, Set<String> reported, Wording wording) {
        this.wording = wording;
        this.scope = scope;
        this.byLabel = Map.copyOf(byLabel);
        this.reported = Set.copyOf(reported);
    }

    Wording wording() {
        return wording;
    }

    Scope scope() {
        return scope;
    }

    /**
     * The error for a fault, at {@code fallback} if it lies in none of these expressions. Empty if it lies in a constant
     * whose own fault was reported when the spec was read.
     */
    public Optional<Diagnostic> diagnose(ComputationException fault, Text fallback) {
        Place place = fault.place();
        if (place != null && reported.contains(place.source())) {
            return Optional.empty();
        }
        Expression expression = place == null ? null : byLabel.get(place.source());
        Text text = place == null || expression == null ? fallback : expression.at(place);
        return Optional.of(Diagnostic.error(fault.getMessage(), text));
    }
}
