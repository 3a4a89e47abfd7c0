package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Rebuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A formula on a run of arguments, as a polynomial with exact coefficients and a negligible rest: {@code f(x) = P(x) + r
 * x^n}, where n is the number of coefficients and r lies in the ball {@code rest}. It comes from the Taylor model at 0 of
 * the branch that the run takes.
 */
public record LeadingTerms(List<Rational> coefficients, Ball rest) {
    private static final int TERMS = 8;
    private static final int PRECISION = 192;

    /** The rest is this many bits smaller than the largest term. */
    private static final int NEGLIGIBLE_BITS = 30;

    /** Empty if there are no such terms. The run must not hold 0. */
    public static Optional<LeadingTerms> of(RealFunction function, double from, double to) {
        Cell run = Cell.whole(Rational.ofDouble(from), Rational.ofDouble(to));
        Cell reach = from > 0 ? Cell.whole(Rational.ZERO, run.high()) : Cell.whole(run.low(), Rational.ZERO);
        return function.formula(PRECISION)
                .flatMap(formula -> Try.of(() ->
                        Jets.enclose(formula.evaluate(new TakenBranch(run)), reach, Real.of(0, PRECISION), TERMS)))
                .filter(found -> found.poles() == 0 && !found.doubtful() && found.texture() == Jets.Texture.SMOOTH)
                .flatMap(found -> shortest(found.model().terms(), run.ball(PRECISION)));
    }

    private static Optional<LeadingTerms> shortest(List<Real> terms, Ball x) {
        List<Rational> exact = new ArrayList<>();
        Magnitude largest = Magnitude.ZERO;
        for (int n = 0; n < terms.size(); n++) {
            Ball rest = Ball.of(0, PRECISION);
            for (int k = terms.size() - 1; k >= n; k--) {
                rest = rest.multiply(x).add(terms.get(k).ball());
            }
            Magnitude size = rest.multiply(x.pow(n)).upperBound().scaleByTwo(NEGLIGIBLE_BITS);
            // The sign of the rest shows only once its zero terms have gone to the polynomial.
            if (rest.isZero() || (size.compareTo(largest) < 0 && !terms.get(n).isZero())) {
                return Optional.of(new LeadingTerms(exact, rest));
            }
            Rational coefficient = terms.get(n).exact();
            if (coefficient == null) {
                break;
            }
            exact.add(coefficient);
            largest = largest.max(terms.get(n).ball().multiply(x.pow(n)).upperBound());
        }
        return Optional.empty();
    }

    /** Rebuilds a formula with each condition, absolute value and extreme decided as it is on the whole cell. */
    private record TakenBranch(Cell cell) implements Rebuilder {
        @Override
        public Formula variable() {
            return Formula.VARIABLE;
        }

        @Override
        public Formula apply(Analytic function, Formula argument) {
            return function.equals(Analytic.ABS)
                    ? argument.multiply(constant(Real.of(signum(argument), PRECISION)))
                    : argument.apply(function);
        }

        @Override
        public Formula extreme(Formula a, Formula b, int direction) {
            return signum(a.subtract(b)) == direction ? a : b;
        }

        @Override
        public int signum(Formula test) {
            return Jets.signOn(test, cell, Real.of(cell.middle(), PRECISION), 2);
        }
    }
}
