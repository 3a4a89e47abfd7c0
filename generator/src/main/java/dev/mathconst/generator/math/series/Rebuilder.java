package dev.mathconst.generator.math.series;

import dev.mathconst.generator.math.number.Real;

/** Makes a formula anew with its constants and arithmetic as they are. The rest is left to each use. */
public interface Rebuilder extends Formula.Algebra<Formula> {
    @Override
    default Formula constant(Real value) {
        return Formula.of(value);
    }

    @Override
    default Formula add(Formula a, Formula b) {
        return a.add(b);
    }

    @Override
    default Formula subtract(Formula a, Formula b) {
        return a.subtract(b);
    }

    @Override
    default Formula multiply(Formula a, Formula b) {
        return a.multiply(b);
    }

    @Override
    default Formula divide(Formula a, Formula b) {
        return a.divide(b);
    }
}
