package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;

/**
 * A positive number r, given as itself or as its logarithm, and perhaps inverted. The logarithm serves where r would
 * underflow.
 */
record Abscissa(Real given, boolean logarithmic, boolean inverted) {
    static Abscissa of(Real r) {
        return new Abscissa(r, false, false);
    }

    static Abscissa ofLog(Real u) {
        return new Abscissa(u, true, false);
    }

    Abscissa reciprocal() {
        return logarithmic ? ofLog(given.negate()) : new Abscissa(given, false, !inverted);
    }

    Real value(int bits) {
        if (logarithmic) {
            return Logarithms.exp(given.withPrecision(bits + 52)).withPrecision(bits);
        }
        return inverted ? given.withPrecision(bits).reciprocal() : given.withPrecision(bits);
    }

    Ball log(int bits) {
        return (logarithmic ? given.withPrecision(bits) : Logarithms.log(value(bits))).ball();
    }

    /** {@code r / (1 + r)}. */
    Real share(int bits) {
        if (logarithmic) {
            return Logistic.sigmoid(given).withPrecision(bits);
        }
        Real r = value(bits);
        return r.divide(r.add(1));
    }
}
