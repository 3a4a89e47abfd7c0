/** The one way to run jobs on several cores. It touches no other package. */
@NullMarked
package dev.mathconst.generator.threads;

import org.jspecify.annotations.NullMarked;
