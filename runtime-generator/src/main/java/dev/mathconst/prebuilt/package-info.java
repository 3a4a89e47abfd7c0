/**
 * Generates the runtime's classes: those of the specs, and those that no spec can describe. It runs in the build
 * alone, and may touch any package of the generator.
 */
@NullMarked
package dev.mathconst.prebuilt;

import org.jspecify.annotations.NullMarked;
