/** The function table: one entry for each function of the language, with its documentation. It may touch {@code value}, {@code expression} and the packages of mathematics. */
@NullMarked
package dev.mathconst.generator.language.function;

import org.jspecify.annotations.NullMarked;
