/** The Maven goal. It decides which specs need work and reports to Maven; the generator reads, computes and writes. */
@NullMarked
package dev.mathconst.maven;

import org.jspecify.annotations.NullMarked;
