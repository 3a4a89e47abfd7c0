/** What was computed, and the Java that says it. */
package dev.mathconst.generator.codegen;
