/** Where the members of a generated class go, within the limits of class files. May touch {@code source} and {@code model}. */
@NullMarked
package dev.mathconst.generator.codegen.layout;

import org.jspecify.annotations.NullMarked;
