/**
 * Gives an expression its value: resolves names, evaluates at rising precision, and rounds once. It may touch {@code
 * function}, {@code expression} and what lies below them.
 */
@NullMarked
package dev.mathconst.generator.language.evaluation;

import org.jspecify.annotations.NullMarked;
