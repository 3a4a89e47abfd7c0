/**
 * Prints a class model as Java source. It does no mathematics, and is the only package that imports JavaPoet. May touch
 * {@code number}, {@code evaluation}, {@code plan} and {@code model}.
 */
@NullMarked
package dev.mathconst.generator.codegen.emit;

import org.jspecify.annotations.NullMarked;
