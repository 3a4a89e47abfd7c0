/** Runs specs through the other parts, and writes, checks and reports on the results. */
package dev.mathconst.generator.driver;
