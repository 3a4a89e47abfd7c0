/**
 * Evaluation plans: the straight-line floating-point programs that the emitter prints verbatim and
 * that the proofs bound, with an interpreter that gives the same bits. May touch {@code number}.
 */
@NullMarked
package dev.mathconst.generator.synthesis.program;

import org.jspecify.annotations.NullMarked;
