/**
 * The HTML report: one page, with its script and styles inside it. It may touch {@code verification}, {@code emit},
 * {@code model}, {@code spec} and all below them.
 */
@NullMarked
package dev.mathconst.generator.driver.report;

import org.jspecify.annotations.NullMarked;
