/** The one printer of programs, and scalar methods made with it. May touch {@code layout} and what lies below it. */
@NullMarked
package dev.mathconst.generator.codegen.print;

import org.jspecify.annotations.NullMarked;
