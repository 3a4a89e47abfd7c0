package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Value;
import java.util.List;

/** Hears each function, operator and primitive constant that an evaluation computes. */
public interface Witness {
    /** An operator comes under the name of its constant, such as {@code ADD}. */
    void saw(String name, List<Value> arguments, Value result);
}
