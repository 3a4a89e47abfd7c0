/**
 * The generator's API: {@link dev.mathconst.generator.Generator} evaluates expressions and turns specs into source in
 * memory, {@link dev.mathconst.generator.Build} keeps a folder of sources up to date, and {@link
 * dev.mathconst.generator.Verification} measures generated code. Of the packages below, only {@code spec}'s diagnostics,
 * progress and key tree are meant for callers. All methods may be called from several threads at once, and leave
 * no thread behind.
 */
@NullMarked
package dev.mathconst.generator;

import org.jspecify.annotations.NullMarked;
