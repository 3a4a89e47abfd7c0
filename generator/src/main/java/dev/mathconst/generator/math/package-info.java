/** Mathematics on exact numbers and balls. It knows nothing of specs or of Java. */
package dev.mathconst.generator.math;
