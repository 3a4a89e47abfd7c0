package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Real;
import java.util.List;

/** The hypergeometric function 0F1 of a positive c, by its series. */
final class ConfluentLimit extends HypergeometricFunction {
    ConfluentLimit(Real c) {
        super(List.of(), c);
    }

    @Override
    Real evaluate(Real x) {
        return bySeries(x);
    }

    @Override
    HypergeometricFunction withParametersRaised(int k) {
        return new ConfluentLimit(c.add(k));
    }

    @Override
    boolean hasMonotoneDerivatives() {
        return false;
    }

    @Override
    Real leading(Real x) {
        return x;
    }

    @Override
    Real middle(Real x, int k) {
        return c.add(k);
    }

    @Override
    int lossPerTerm(Real x) {
        return 1;
    }
}
