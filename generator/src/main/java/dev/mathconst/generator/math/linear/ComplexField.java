package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;

/** The arithmetic of {@link Complex}, at little more than the cost of real numbers where the operands are real. */
record ComplexField(int precision) implements Field<Complex> {
    @Override
    public Complex of(long value) {
        return Complex.of(Real.of(value, precision));
    }

    @Override
    public boolean isZero(Complex a) {
        return a.isZero();
    }

    @Override
    public Complex add(Complex a, Complex b) {
        return a.add(b);
    }

    @Override
    public Complex subtract(Complex a, Complex b) {
        return a.subtract(b);
    }

    @Override
    public Complex multiply(Complex a, Complex b) {
        return a.im().isZero() && b.im().isZero() ? new Complex(a.re().multiply(b.re()), a.im()) : a.multiply(b);
    }

    @Override
    public Complex divide(Complex a, Complex b) {
        return a.divide(b);
    }

    @Override
    public Magnitude size(Complex a) {
        return a.re().ball().lowerBound().max(a.im().ball().lowerBound());
    }
}
