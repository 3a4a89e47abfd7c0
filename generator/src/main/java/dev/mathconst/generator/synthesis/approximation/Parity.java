package dev.mathconst.generator.synthesis.approximation;

/** Which powers of {@code x - center} a numerator has. Under odd or even parity a denominator has even powers. */
public enum Parity {
    NONE,
    ODD,
    EVEN;

    /** The power of term k. */
    int power(int k) {
        return this == NONE ? k : this == ODD ? 2 * k + 1 : 2 * k;
    }

    /** How many terms there are up to this degree. */
    int terms(int degree) {
        return this == NONE ? degree + 1 : this == ODD ? (degree + 1) / 2 : Math.floorDiv(degree, 2) + 1;
    }

    Parity ofDenominator() {
        return this == NONE ? NONE : EVEN;
    }
}
