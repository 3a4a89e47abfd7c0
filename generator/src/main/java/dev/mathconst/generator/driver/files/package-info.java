/**
 * Puts generated text on disk: all of it or none, inside the output folder, and never over a file that someone else
 * wrote. It also remembers what was made, and removes what is left over. It may touch {@code spec}, for diagnostics, and what lies below it.
 */
@NullMarked
package dev.mathconst.generator.driver.files;

import org.jspecify.annotations.NullMarked;
