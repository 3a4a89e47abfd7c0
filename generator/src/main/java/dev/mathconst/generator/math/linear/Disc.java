package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;

/** The complex numbers within {@code radius} of {@code re + i im}. Both parts of the center are exact balls. */
record Disc(Ball re, Ball im, Magnitude radius) {
    /** Bits to which distances are taken. */
    private static final int ROUGH_BITS = 32;

    /** A disc that holds the box of two balls. */
    static Disc around(Ball re, Ball im) {
        return new Disc(re.midpoint(), im.midpoint(), re.radius().add(im.radius()));
    }

    /** The point at the midpoints of two balls. */
    static Disc point(Ball re, Ball im) {
        return new Disc(re.midpoint(), im.midpoint(), Magnitude.ZERO);
    }

    Disc withRadius(Magnitude size) {
        return new Disc(re, im, size);
    }

    Disc conjugate() {
        return new Disc(re, im.negate(), radius);
    }

    /** The center, as a point at this precision. */
    Disc center(int bits) {
        return point(re.withPrecision(bits), im.withPrecision(bits));
    }

    /** About the difference of the centers. */
    Disc minus(Disc other) {
        return point(re.subtract(other.re), im.subtract(other.im));
    }

    /** About the product of the centers. */
    Disc times(Disc other) {
        return point(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)));
    }

    /** About the quotient of the centers; the other's is not zero. */
    Disc over(Disc other) {
        Ball norm = other.re.square().add(other.im.square()).midpoint();
        Disc product = times(other.conjugate());
        return point(product.re.divide(norm), product.im.divide(norm));
    }

    /** An n with both parts of the center at most 2^n, and one of them near it. */
    long top() {
        return Math.max(re.midpointTop(), im.midpointTop());
    }

    boolean isCenteredAtZero() {
        return re.isZero() && im.isZero();
    }

    /** At least the absolute value of every point. */
    Magnitude upperBound() {
        return length(re, im).upperBound().add(radius);
    }

    /** At most the absolute value of every point. */
    Magnitude lowerBound() {
        return length(re, im).lowerBound().subtractDown(radius);
    }

    /** Encloses the distance between the centers. */
    Ball distance(Disc other) {
        return length(re.subtract(other.re), im.subtract(other.im));
    }

    private static Ball length(Ball re, Ball im) {
        Ball x = re.withPrecision(ROUGH_BITS);
        Ball y = im.withPrecision(ROUGH_BITS);
        if (x.isZero() || y.isZero()) {
            return x.add(y).abs();
        }
        Ball norm = x.square().add(y.square());
        return norm.isPositive()
                ? norm.sqrt()
                : Ball.of(0, ROUGH_BITS).widen(x.upperBound().add(y.upperBound()));
    }

    /** False only if the two certainly share no point. */
    boolean mayMeet(Disc other) {
        Magnitude reach = radius.add(other.radius);
        return re.subtract(other.re).lowerBound().compareTo(reach) <= 0
                && im.subtract(other.im).lowerBound().compareTo(reach) <= 0
                && distance(other).lowerBound().compareTo(reach) <= 0;
    }

    /** A box that holds the disc. */
    Complex box(int precision) {
        return new Complex(
                Real.of(re.widen(radius).withPrecision(precision)),
                Real.of(im.widen(radius).withPrecision(precision)));
    }
}
