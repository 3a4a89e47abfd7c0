/** Filters: their design, forms, responses and stability, and the proof of a mask. It touches numbers, functions and linear algebra, and knows no Java syntax. */
@NullMarked
package dev.mathconst.generator.math.filter;

import org.jspecify.annotations.NullMarked;
