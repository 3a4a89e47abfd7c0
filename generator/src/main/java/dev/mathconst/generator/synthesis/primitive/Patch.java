package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.proof.Span;
import org.jspecify.annotations.Nullable;

/** One case of a {@link Sheet}, with its variable in a span. It remembers what is known of each quantity there. */
final class Patch {
    final int choice;
    final Span variable;
    final Tracked.@Nullable Known[] known;

    Patch(int choice, Span variable, int quantities) {
        this.choice = choice;
        this.variable = variable;
        this.known = new Tracked.Known[quantities];
    }
}
