package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Operations on series that the rules for derivatives share. */
final class Derivatives {
    private Derivatives() {}

    /** The inverse of the function whose derivative is {@code slope}: each derivative is the last one's, over that. */
    static Analytic ofInverse(String name, UnaryOperator<Real> value, UnaryOperator<Series> slope) {
        return new Analytic(name, value, s -> {
            List<Real> terms = new ArrayList<>(List.of(value.apply(s.get(0))));
            if (s.length() > 1) {
                Series step = slope.apply(Series.variable(terms.get(0), s.length() - 1))
                        .reciprocal();
                Series current = step;
                terms.add(current.get(0));
                while (current.length() > 1) {
                    current = derivative(current)
                            .multiply(step)
                            .multiply(Real.of(
                                    Rational.of(1, terms.size()), s.get(0).precision()));
                    terms.add(current.get(0));
                }
            }
            return s.substituteInto(Series.of(terms.size(), terms::get));
        });
    }

    /** The derivative, which is a term shorter. */
    static Series derivative(Series s) {
        return Series.of(s.length() - 1, k -> s.get(k + 1).multiply(k + 1L));
    }

    /** A real power of a series. A whole power also serves at zero and below. */
    static Series power(Series s, Real exponent) {
        // As a ball, since the power of a fraction could be a huge fraction.
        Series base = s.withConstant(Real.of(s.get(0).ball()));
        return Analytic.power(exponent).series().apply(base);
    }
}
