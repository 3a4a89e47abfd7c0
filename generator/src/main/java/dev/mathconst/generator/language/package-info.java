/** The expression language: from text to a value that is rounded once. */
package dev.mathconst.generator.language;
