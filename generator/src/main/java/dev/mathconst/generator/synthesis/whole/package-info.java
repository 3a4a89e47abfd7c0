/**
 * From a formula to a whole function: regions of the argument, each with steps and a proven bound. It builds on the
 * primitives and the proofs, and knows nothing of specs or of Java source.
 */
@NullMarked
package dev.mathconst.generator.synthesis.whole;

import org.jspecify.annotations.NullMarked;
