package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.linear.Field;
import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The complex gain and the group delay of a quotient of products of polynomials. */
public record FrequencyResponse(List<Term> above, List<Term> below, Map<Rational, Complex> knownGains) {
    public FrequencyResponse(List<Term> above, List<Term> below) {
        this(above, below, Map.of());
    }

    /**
     * One polynomial, in SciPy's order.
     *
     * @param symmetry 1 or -1 if it is known to be its own mirror image with that sign, and else 0
     */
    public record Term(List<Real> coefficients, int symmetry) {
        public static Term of(List<Real> coefficients) {
            return new Term(coefficients, Taps.symmetry(coefficients));
        }

        /** A symmetric polynomial has a linear phase, by which a part of its value may be exactly zero. */
        private Complex at(Real angle, List<Complex> delays) {
            Complex sum = moment(0, delays);
            if (symmetry == 0 || coefficients.size() <= 3) {
                return sum;
            }
            Complex phase = ComplexFunctions.polar(
                    Real.of(1, angle.precision()),
                    angle.multiply(1L - coefficients.size()).divide(2));
            Complex unit = symmetry > 0 ? phase : phase.timesI();
            return unit.multiply(sum.multiply(unit.conjugate()).re());
        }

        /** The sum of {@code k^power c[k] / z^k}. */
        private Complex moment(int power, List<Complex> delays) {
            Budget.check();
            int precision = delays.get(0).precision();
            Complex sum = Complex.of(Real.of(0, precision));
            for (int k = 0; k < coefficients.size(); k++) {
                Real c = coefficients.get(k);
                if (!c.isZero()) {
                    sum = sum.add(delays.get(k)
                            .multiply(
                                    power == 0
                                            ? c
                                            : c.multiply(Real.of(k, precision).pow(power))));
                }
            }
            return sum;
        }

        /** At a root on the unit circle the phase jumps, and this is the delay's limit from both sides. */
        private Real delay(List<Complex> delays) {
            if (symmetry != 0 && !coefficients.stream().allMatch(Real::isZero)) {
                return Real.of(
                        Rational.of(coefficients.size() - 1L, 2), delays.get(0).precision());
            }
            for (int roots = 0; roots < coefficients.size(); roots++) {
                Complex value = moment(roots, delays);
                if (!value.isZero()) {
                    return moment(roots + 1, delays).divide(value).re().divide(roots + 1L);
                }
            }
            throw new MathException("a filter that is zero has no phase");
        }

        private Complex atPoint(Complex s) {
            return PolynomialArithmetic.at(
                    Field.complexes(s.precision()),
                    Convolution.reverse(coefficients).stream().map(Complex::of).toList(),
                    s);
        }
    }

    public static FrequencyResponse of(FilterDesign design) {
        return new FrequencyResponse(terms(design.numerator()), terms(design.denominator()), design.knownGains());
    }

    public static List<Term> terms(Factored polynomial) {
        List<Real> head = new Factored(polynomial.gain(), List.of(), polynomial.delay()).coefficients();
        return Stream.concat(Stream.of(head), polynomial.factors().stream())
                .map(Term::of)
                .toList();
    }

    public Complex at(Frequency frequency) {
        Rational fraction = frequency.angle().piMultiple();
        Complex known = fraction == null ? null : knownGains.get(fraction);
        if (known != null) {
            return known;
        }
        List<Complex> delays = frequency.delays(longestTerm());
        return quotient(term -> term.at(frequency.angle(), delays));
    }

    /** Of an analog filter, at so many radians a second. */
    public Complex analogAt(Real radians) {
        return quotient(term -> term.atPoint(Complex.of(radians).timesI()));
    }

    private Complex quotient(Function<Term, Complex> value) {
        Complex divisor = below.stream().map(value).reduce(Complex::multiply).orElseThrow();
        if (divisor.isZero()) {
            throw new MathException("the filter has a pole at one of the frequencies, so its gain there is infinite");
        }
        return above.stream().map(value).reduce(Complex::multiply).orElseThrow().divide(divisor);
    }

    /** In samples. */
    public Real groupDelay(Frequency frequency) {
        List<Complex> delays = frequency.delays(longestTerm());
        return Stream.concat(
                        above.stream().map(term -> term.delay(delays)),
                        below.stream().map(term -> term.delay(delays).negate()))
                .reduce(Real::add)
                .orElseThrow();
    }

    private int longestTerm() {
        return Stream.concat(above.stream(), below.stream())
                .mapToInt(term -> term.coefficients.size())
                .max()
                .orElseThrow();
    }
}
