package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A quotient of two polynomials with real coefficients, in rising powers of x. */
record QuotientFunction(List<Real> numerator, List<Real> denominator) implements RealFunction {
    @Override
    public Real at(Real x) {
        return quotient(x.precision()).expand(x, 1).get(0);
    }

    @Override
    public Optional<Formula> formula(int precision) {
        return Optional.of(quotient(precision));
    }

    /** Whether the approximant has these very coefficients. */
    boolean is(Approximant approximant) {
        return Stream.concat(numerator.stream(), denominator.stream()).allMatch(c -> c.exact() != null)
                && approximant.equals(new Approximant(Rational.ZERO, fractions(numerator), fractions(denominator)));
    }

    private static List<Rational> fractions(List<Real> coefficients) {
        return coefficients.stream().map(c -> Objects.requireNonNull(c.exact())).toList();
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

        Formula sum = Formula.of(Real.of(0, precision));
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.multiply(Formula.VARIABLE)
                    .add(Formula.of(coefficients.get(k).withPrecision(precision)));
        }
        return sum;
    }
}
