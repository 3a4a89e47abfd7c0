package dev.mathconst.generator.proof;

import dev.mathconst.generator.number.Magnitude;
import dev.mathconst.generator.number.Rational;

/** An upper bound on an error, and a point at which the error comes near to it. */
record Maximum(Magnitude value, Rational place) {}
