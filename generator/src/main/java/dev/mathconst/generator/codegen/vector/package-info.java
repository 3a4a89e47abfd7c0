/** The companion class on the Vector API, printed from the same programs. May touch {@code bulk} and what lies below it. */
@NullMarked
package dev.mathconst.generator.codegen.vector;

import org.jspecify.annotations.NullMarked;
