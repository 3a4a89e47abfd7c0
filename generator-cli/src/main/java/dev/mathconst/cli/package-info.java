/**
 * The {@code mathconst} command: one class for each subcommand, which reads its arguments, calls the generator and
 * prints. Results go to stdout, and all else to stderr. It may touch every package of the generator.
 */
@NullMarked
package dev.mathconst.cli;

import org.jspecify.annotations.NullMarked;
