package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;

/** The arithmetic of {@link Real}. */
record RealField(int precision) implements Field<Real> {
    @Override
    public Real of(long value) {
        return Real.of(value, precision);
    }

    @Override
    public boolean isZero(Real a) {
        return a.isZero();
    }

    @Override
    public Real add(Real a, Real b) {
        return a.add(b);
    }

    @Override
    public Real subtract(Real a, Real b) {
        return a.subtract(b);
    }

    @Override
    public Real multiply(Real a, Real b) {
        return a.multiply(b);
    }

    @Override
    public Real divide(Real a, Real b) {
        return a.divide(b);
    }

    @Override
    public Magnitude size(Real a) {
        return a.ball().lowerBound();
    }
}
