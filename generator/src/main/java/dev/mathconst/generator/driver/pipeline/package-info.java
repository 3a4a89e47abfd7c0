/**
 * Takes specs to source: computes each entry into the model, within its time budget, and hands the model to the emitter.
 * Every failure ends here as a diagnostic. It may touch every package but the API above it.
 */
@NullMarked
package dev.mathconst.generator.driver.pipeline;

import org.jspecify.annotations.NullMarked;
