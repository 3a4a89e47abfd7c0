/**
 * {@link dev.mathconst.MathConstants}, which turns mathematics into a generated class, and classes that were generated
 * beforehand, such as {@link dev.mathconst.Constants}.
 *
 * <p>No method here takes or returns null. The package uses nothing but {@code java.base}, not even nullness
 * annotations.
 */
package dev.mathconst;
