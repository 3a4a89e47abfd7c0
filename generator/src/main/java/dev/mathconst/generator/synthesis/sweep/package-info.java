/** What is established by running a float function on every float: correct rounding, and order. It knows nothing of specs. */
@NullMarked
package dev.mathconst.generator.synthesis.sweep;

import org.jspecify.annotations.NullMarked;
