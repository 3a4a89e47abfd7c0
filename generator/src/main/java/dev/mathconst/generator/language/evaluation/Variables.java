package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Table;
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

    /** Whether one of these names holds the variable of a formula; a second symbol could not be told from that one. */
    boolean holdsSymbol(Set<String> names) {
        for (Variables link = this; link != null; link = link.outer) {
            if (link.value != null && names.contains(link.name) && isSymbolic(link.value)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a value depends on the variable of a formula, in any of its items. */
    static boolean isSymbolic(Value value) {
        if (value instanceof Table table) {
            for (Value item : table.items()) {
                if (isSymbolic(item)) {
                    return true;
                }
            }
        }
        return value instanceof Value.Symbolic;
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
