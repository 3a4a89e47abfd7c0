package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables in force, innermost first.
 *
 * @param rounds how many times the comprehensions around this point run it, all multiplied
 */
record Variables(
        String name, @Nullable Value value, @Nullable Variables outer, long rounds) {
    static final Variables NONE = new Variables("", null, null, 1);

    Variables with(String variable, Value bound, long count) {
        return new Variables(variable, bound, this, rounds * count);
    }

    @Nullable
    Value find(String variable) {
        for (Variables link = this; link != null; link = link.outer) {
            if (link.name.equals(variable)) {
                return link.value;
            }
        }
        return null;
    }

    boolean isEmpty() {
        return outer == null;
    }

    /** Whether a formula is being recorded already; a second symbol could not be told from the first. */
    boolean holdsSymbol() {
        return value instanceof Value.Symbolic || (outer != null && outer.holdsSymbol());
    }

    boolean bindsAny(Set<String> names) {
        for (Variables link = this; link != null; link = link.outer) {
            if (names.contains(link.name)) {
                return true;
            }
        }
        return false;
    }
}
