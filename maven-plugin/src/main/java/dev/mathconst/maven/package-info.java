/** The Maven goals. They hand their parameters to the generator's exported API, and report to Maven. */
@NullMarked
package dev.mathconst.maven;

import org.jspecify.annotations.NullMarked;
