/** Small pieces of Java on top of JavaPoet: statements, heads, literals, names and comments. May touch {@code synthesis.program}. */
@NullMarked
package dev.mathconst.generator.codegen.source;

import org.jspecify.annotations.NullMarked;
