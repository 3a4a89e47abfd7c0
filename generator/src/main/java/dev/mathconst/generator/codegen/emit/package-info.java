/** Turns each kind of member into Java, with its Javadoc. It does no mathematics, and may touch all of {@code codegen}. */
@NullMarked
package dev.mathconst.generator.codegen.emit;

import org.jspecify.annotations.NullMarked;
