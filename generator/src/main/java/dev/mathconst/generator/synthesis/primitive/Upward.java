package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;

/** Arithmetic on bounds: numbers that are not negative, rounded up. A zero stays exact. */
final class Upward {
    private Upward() {}

    static double sum(double a, double b) {
        return a == 0 || b == 0 ? a + b : Math.nextUp(a + b);
    }

    static double sum(double a, double b, double c) {
        return sum(sum(a, b), c);
    }

    static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : Math.nextUp(a * b);
    }

    static double quotient(double a, double b) {
        return a == 0 && b != 0 ? 0 : Math.nextUp(a / b);
    }

    /** The relative error after one of size a and one of size b. */
    static double compound(double a, double b) {
        return sum(a, b, product(a, b));
    }

    static double size(Ball value) {
        return value.isZero() ? 0 : Math.nextUp(value.upperBound().toDouble());
    }
}
