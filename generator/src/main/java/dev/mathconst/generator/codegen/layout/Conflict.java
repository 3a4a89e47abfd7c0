package dev.mathconst.generator.codegen.layout;

import org.jspecify.annotations.Nullable;

/**
 * A reason why a model cannot be printed as a class that compiles.
 *
 * @param entry the name of the entry at fault; empty for the class itself
 * @param other the earlier entry that it collides with, if that is the cause
 */
public record Conflict(String entry, @Nullable String other, String message) {}
