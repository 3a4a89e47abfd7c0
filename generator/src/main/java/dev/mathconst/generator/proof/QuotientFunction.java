package dev.mathconst.generator.proof;

import dev.mathconst.generator.number.Rational;
import dev.mathconst.generator.number.Real;
import dev.mathconst.generator.series.Formula;
import dev.mathconst.generator.series.RealFunction;
import java.util.List;
import java.util.Optional;

/** A quotient of two polynomials in {@code x - center}, as a function to be approximated. */
record QuotientFunction(Rational center, List<Real> numerator, List<Real> denominator) implements RealFunction {
    @Override
    public Real at(Real x) {
        return quotient(x.precision()).expand(x, 1).get(0);
    }

    @Override
    public Optional<Formula> formula(int precision) {
        return Optional.of(quotient(precision));
    }

    @Override
    public boolean proven() {
        return true;
    }

    private Formula quotient(int precision) {
        Formula top = polynomial(numerator, precision);
        return denominator.isEmpty() ? top : top.divide(polynomial(denominator, precision));
    }

    private Formula polynomial(List<Real> coefficients, int precision) {
        Formula offset = Formula.VARIABLE.subtract(Formula.of(Real.of(center, precision)));
        Formula sum = Formula.of(Real.of(0, precision));
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.multiply(offset).add(Formula.of(coefficients.get(k).withPrecision(precision)));
        }
        return sum;
    }
}
