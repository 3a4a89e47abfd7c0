package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Real;

/** The logistic function and its inverse, by formulas that neither overflow nor cancel. */
public final class Logistic {
    private Logistic() {}

    /** {@code 1 / (1 + exp(-x))}. */
    public static Real sigmoid(Real x) {
        Real small = Logarithms.exp(x.toDouble() < 0 ? x : x.negate());
        return x.toDouble() < 0 ? small.divide(small.add(1)) : small.add(1).reciprocal();
    }

    /** {@code log(p / (1 - p))}. */
    public static Real logit(Real p) {
        if (p.signum() <= 0 || p.compare(1) >= 0) {
            throw new DomainException("logit", "p", p, "0 < p < 1");
        }
        return Logarithms.log(p.divide(p.negate().add(1)));
    }
}
