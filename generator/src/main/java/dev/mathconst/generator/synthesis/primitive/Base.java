package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;

/** The base of an exponential or a logarithm. */
enum Base {
    E(Analytic.EXP, Analytic.LOG),
    TWO(Analytic.EXP2, Analytic.LOG2),
    TEN(Analytic.EXP10, Analytic.LOG10);

    static final int BITS = 320;

    @SuppressWarnings("ImmutableEnumChecker") // An Analytic never changes.
    final Analytic power;

    @SuppressWarnings("ImmutableEnumChecker")
    final Analytic logarithm;

    Base(Analytic power, Analytic logarithm) {
        this.power = power;
        this.logarithm = logarithm;
    }

    /** The logarithm of 2 to this base. */
    Ball ofTwo() {
        return logarithm.value().apply(Real.of(2, BITS)).ball();
    }
}
