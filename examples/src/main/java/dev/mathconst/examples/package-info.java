/** Real uses of mathconst: through the annotation, through specs in {@code src/main/mathconst}, and of the runtime alone. */
@NullMarked
package dev.mathconst.examples;

import org.jspecify.annotations.NullMarked;
