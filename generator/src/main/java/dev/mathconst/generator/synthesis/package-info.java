/** Finds machine programs for real functions, and proves their errors. */
package dev.mathconst.generator.synthesis;
