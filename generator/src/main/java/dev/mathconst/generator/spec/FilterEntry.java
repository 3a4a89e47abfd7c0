package dev.mathconst.generator.spec;

import dev.mathconst.generator.synthesis.program.Fma;

/** A streaming filter, whose coefficients are second-order sections or the taps of a finite impulse response. */
public record FilterEntry(Heading heading, Form form, Expression coefficients, Fma fma) implements SpecEntry {
    /** The key under which the coefficients were given. */
    public enum Form {
        SECTIONS,
        TAPS
    }
}
