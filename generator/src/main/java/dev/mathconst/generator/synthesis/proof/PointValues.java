package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import java.util.Optional;

/** Evaluates a formula at one point, with no limits taken: 0/0 is an error. */
record PointValues(Real variable) implements Formula.Algebra<Real> {
    /** The value, or nothing at a singular point, removable or not. */
    static Optional<Real> of(Formula formula, Real point) {
        return Try.of(() -> formula.evaluate(new PointValues(point)));
    }

    @Override
    public Real constant(Real value) {
        return value;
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
    public int signum(Real test) {
        return test.signum();
    }

    @Override
    public Real apply(Analytic function, Real argument) {
        return function.value().apply(argument);
    }
}
