package dev.mathconst.generator.spec;

/** One named thing to generate. */
public sealed interface SpecEntry
        permits ConstantEntry, PolynomialEntry, ApproximationEntry, FunctionEntry, PowerEntry, FilterEntry {
    Heading heading();

    default String name() {
        return heading().name().value();
    }

    /** The user's description, or empty. */
    default String doc() {
        return heading().doc();
    }

    /** Where to point at the entry as a whole: its name. */
    default Text place() {
        return heading().name();
    }

    /** Where to point at the value of a key such as {@code "max_error"}; the entry's name if it was not given. */
    default Text place(String key) {
        return heading().keys().getOrDefault(key, place());
    }

    /** Whether this entry itself asks that its bound be proven. */
    default boolean requireProof() {
        return false;
    }

    /** Whether the user gave this key. */
    default boolean has(String key) {
        return heading().keys().containsKey(key);
    }
}
