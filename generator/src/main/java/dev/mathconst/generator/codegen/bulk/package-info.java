/** Bulk methods: the interface of a back end, and the one that writes plain loops for C2. May touch {@code print} and what lies below it. */
@NullMarked
package dev.mathconst.generator.codegen.bulk;

import org.jspecify.annotations.NullMarked;
