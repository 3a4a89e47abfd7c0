/** Digital filter design and stability. It touches numbers, functions and linear algebra, and knows no Java syntax. */
@NullMarked
package dev.mathconst.generator.math.filter;

import org.jspecify.annotations.NullMarked;
