package dev.mathconst.generator.synthesis.sweep;

/** An argument whose double result lies too near a tie, and the float that is nearest to the true value. */
record HardCase(float x, double unrounded, float nearest) {}
