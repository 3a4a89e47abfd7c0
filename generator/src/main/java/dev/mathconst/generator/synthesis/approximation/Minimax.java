package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.search.Points;
import java.util.ArrayList;
import java.util.List;

/**
 * A best approximation with real coefficients.
 *
 * @param peaks those of its error; none if it is the function itself
 */
record Minimax(Problem problem, Levelling.Level level, List<ErrorCurve.Peak> peaks) {
    /** A numerator and a denominator in powers of the problem's u, or of a shifted u. */
    record Quotient(RealPolynomial numerator, RealPolynomial denominator) {}

    boolean isExact() {
        return peaks.isEmpty();
    }

    Ball error() {
        return isExact() ? Ball.of(0, 64) : ErrorCurve.highest(peaks).size();
    }

    double errorAt(Ball x) {
        return Points.size(level.errorAt(problem.sample(x, level.bits()))).toDouble();
    }

    List<Ball> reference() {
        return level.reference().stream().map(Problem.Sample::x).toList();
    }

    int denominatorDegree() {
        return level.denominator().length() - 1;
    }

    int freeTerms() {
        return level.reference().size() - denominatorDegree() - 1;
    }

    /** How far a center lies from the problem's origin. */
    Ball shiftTo(Ball center) {
        int bits = level.bits();
        return Points.cut(Points.difference(center, problem.form().origin().apply(2 * bits + 64)), bits);
    }

    /**
     * The coefficients about a center, with the denominator's first term that is not zero scaled to 1. A term is made
     * zero if it nowhere reaches {@code 2^-noiseBits} of the error. Under parity the center must be the origin.
     */
    Quotient about(Ball center, int noiseBits) {
        int bits = level.bits();
        RealPolynomial fixed = problem.fixed(bits);
        Ball shift = problem.form().parity() == Parity.NONE ? shiftTo(center) : Ball.of(0, bits);
        RealPolynomial numerator = fixed.multiply(level.denominator())
                .add(level.free().timesPower(fixed.length()))
                .truncate(fixed.length() + freeTerms())
                .around(shift);
        RealPolynomial denominator = level.denominator().around(shift);
        long floor = isExact() ? level.scale().midpointTop() - Remez.EXACT_BITS / 2 : error().midpointTop() - noiseBits;
        RealPolynomial top = withoutNoise(numerator, fixed.length(), shift, floor, false);
        RealPolynomial bottom =
                denominator.length() == 1 ? denominator : withoutNoise(denominator, 0, shift, floor, true);
        int first = 0;
        while (first < bottom.length() && bottom.get(first).isZero()) {
            first++;
        }
        return first == bottom.length()
                ? new Quotient(top, RealPolynomial.ONE)
                : new Quotient(top.divide(bottom.get(first)), bottom.divide(bottom.get(first)));
    }

    private RealPolynomial withoutNoise(RealPolynomial terms, int kept, Ball shift, long floor, boolean ofDenominator) {
        int fixedCount = problem.form().fixedCount();
        List<double[]> sizes = new ArrayList<>();
        for (Problem.Sample sample : level.reference()) {
            double effect = sample.weight().midpointLog2()
                    - level.denominator().at(sample.u()).midpointLog2()
                    - (fixedCount == 0 ? 0 : fixedCount * sample.u().midpointLog2());
            if (ofDenominator) {
                Ball value = sample.target().multiply(sample.u().pow(fixedCount));
                effect += value.add(problem.fixed(level.bits()).at(sample.u())).midpointLog2();
            }
            sizes.add(new double[] {effect, sample.u().subtract(shift).midpointLog2()});
        }
        return RealPolynomial.of(terms.length(), k -> {
            double size = terms.get(k).midpointLog2();
            boolean matters = k < kept || sizes.stream().anyMatch(s -> size + s[0] + (k == 0 ? 0 : k * s[1]) > floor);
            return matters ? terms.get(k) : Ball.of(0, level.bits());
        });
    }
}
