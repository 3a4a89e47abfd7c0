/**
 * All that is computed for one generated class, as immutable records: the pipeline fills them in, and the emitter and
 * the report read them. May touch {@code number}, {@code value}, {@code evaluation} and {@code program}.
 */
@NullMarked
package dev.mathconst.generator.codegen.model;

import org.jspecify.annotations.NullMarked;
