/**
 * The building blocks of whole functions: arithmetic on working values, and the primitives, which are the functions with
 * a hand-designed reduction. Each block comes with a proven bound on its error. It may touch {@code math} and the earlier
 * packages of {@code synthesis}.
 */
@NullMarked
package dev.mathconst.generator.synthesis.primitive;

import org.jspecify.annotations.NullMarked;
