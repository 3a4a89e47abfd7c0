/** What an expression evaluates to, and the operators on it. It may touch {@code series} and what lies below it. */
@NullMarked
package dev.mathconst.generator.language.value;

import org.jspecify.annotations.NullMarked;
