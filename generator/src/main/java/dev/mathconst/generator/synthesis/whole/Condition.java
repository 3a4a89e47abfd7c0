package dev.mathconst.generator.synthesis.whole;

/** The signs that a term must keep to, for a branch to be the one taken or for an identity to hold. */
record Condition(Term test, boolean negative, boolean zero, boolean positive) {
    static Condition positive(Term test) {
        return new Condition(test, false, false, true);
    }

    boolean holds(Enclosures values) {
        return values.of(test)
                .filter(value -> (negative || value.low().signum() >= 0)
                        && (zero || !value.mayVanish())
                        && (positive || value.high().signum() <= 0))
                .isPresent();
    }
}
