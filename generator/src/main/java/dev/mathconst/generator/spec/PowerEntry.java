package dev.mathconst.generator.spec;

/** A fixed power of x. */
public record PowerEntry(Heading heading, Expression exponent) implements SpecEntry {}
