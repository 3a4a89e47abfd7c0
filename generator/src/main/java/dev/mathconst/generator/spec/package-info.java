/**
 * What the user asked for. A front end builds a tree of {@link dev.mathconst.generator.spec.Node}s, and one builder
 * validates it into a {@link dev.mathconst.generator.spec.Spec}. It parses and checks expressions but computes none, and
 * may touch {@code program}, {@code evaluation} and what lies below them. Only this package imports the TOML parser.
 */
@NullMarked
package dev.mathconst.generator.spec;

import org.jspecify.annotations.NullMarked;
