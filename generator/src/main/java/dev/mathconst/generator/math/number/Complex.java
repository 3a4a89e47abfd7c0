package dev.mathconst.generator.math.number;

/** A complex number whose parts stay exact as long as they can. */
public record Complex(Real re, Real im) {
    public static Complex of(Real re) {
        return new Complex(re, Real.of(0, re.precision()));
    }

    public static Complex i(int precision) {
        return new Complex(Real.of(0, precision), Real.of(1, precision));
    }

    public int precision() {
        return Math.max(re.precision(), im.precision());
    }

    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    public Complex negate() {
        return new Complex(re.negate(), im.negate());
    }

    public Complex conjugate() {
        return new Complex(re, im.negate());
    }

    public Complex timesI() {
        return new Complex(im.negate(), re);
    }

    public Complex add(Complex other) {
        return new Complex(re.add(other.re), im.add(other.im));
    }

    public Complex add(long other) {
        return new Complex(re.add(other), im);
    }

    public Complex subtract(Complex other) {
        return add(other.negate());
    }

    public Complex multiply(Complex other) {
        return new Complex(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)));
    }

    public Complex multiply(Real other) {
        return new Complex(re.multiply(other), im.multiply(other));
    }

    public Complex divide(Complex other) {
        return other.im.isZero()
                ? divide(other.re)
                : multiply(other.conjugate()).divide(other.norm());
    }

    public Complex divide(Real other) {
        return new Complex(re.divide(other), im.divide(other));
    }

    public Complex divide(long other) {
        return new Complex(re.divide(other), im.divide(other));
    }

    public Complex reciprocal() {
        return conjugate().divide(norm());
    }

    /** The square of the absolute value. */
    public Real norm() {
        return re.square().add(im.square());
    }

    /** A whole power. */
    public Complex pow(long power) {
        Complex result = of(Real.of(1, precision()));
        long count = Math.abs(power);
        for (long bit = Long.highestOneBit(count); bit != 0; bit >>>= 1) {
            Budget.check();
            result = result.multiply(result);
            if ((count & bit) != 0) {
                result = result.multiply(this);
            }
        }
        return power < 0 ? result.reciprocal() : result;
    }

    @Override
    public String toString() {
        return re + (im.ball().isNegative() ? " - " : " + ") + im.abs() + "*i";
    }
}
