package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;

/** An upper bound on an error, and a point at which the error comes near to it. */
record Maximum(Magnitude value, Rational place) {}
