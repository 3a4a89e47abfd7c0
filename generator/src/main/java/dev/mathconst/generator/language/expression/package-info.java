/** The syntax of expressions: text to a tree. It may touch {@code number}. */
@NullMarked
package dev.mathconst.generator.language.expression;

import org.jspecify.annotations.NullMarked;
