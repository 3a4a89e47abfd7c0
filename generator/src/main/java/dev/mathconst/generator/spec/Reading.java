package dev.mathconst.generator.spec;

import java.util.List;

/** A spec with what was found wrong while reading it. Nothing may be emitted from it if any of that is an error. */
public record Reading(Spec spec, List<Diagnostic> diagnostics) {
    /** Nobody reads more, and a file that is no spec at all could give a million. */
    public static final int MOST_DIAGNOSTICS = 200;

    public Reading {
        diagnostics = List.copyOf(diagnostics);
    }

    /** The reading of something that could not be read at all; its spec is empty. */
    public static Reading failed(List<Diagnostic> diagnostics) {
        return new Reading(
                SpecBuilder.build(new Node.Group(Text.of("", ""), List.of())).spec(), diagnostics);
    }
}
