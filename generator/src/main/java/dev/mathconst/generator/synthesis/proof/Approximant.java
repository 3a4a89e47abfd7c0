package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.linear.Ring;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Piece;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A quotient of two polynomials with exact coefficients, in rising powers of {@code x - center}. An empty denominator
 * stands for 1.
 */
public record Approximant(Rational center, List<Rational> numerator, List<Rational> denominator) {
    public Approximant {
        numerator = numerator.isEmpty() ? List.of(Rational.ZERO) : trimmed(numerator);
        denominator = denominator.isEmpty() ? List.of(Rational.ONE) : trimmed(denominator);
    }

    /** What the machine coefficients of a piece stand for. */
    public static Approximant of(Piece piece) {
        Coefficients denominator = piece.denominator();
        return new Approximant(
                Rational.ofDouble(piece.center()),
                exactly(piece.numerator()),
                denominator == null ? List.of() : exactly(denominator));
    }

    private static List<Rational> exactly(Coefficients side) {
        return IntStream.rangeClosed(0, side.degree())
                .mapToObj(power -> Rational.ofDouble(side.high(power)).add(Rational.ofDouble(side.low(power))))
                .toList();
    }

    private static List<Rational> trimmed(List<Rational> coefficients) {
        int length = coefficients.size();
        while (length > 1 && coefficients.get(length - 1).signum() == 0) {
            length--;
        }
        return List.copyOf(coefficients.subList(0, length));
    }

    /** The value, at the precision of {@code x}. */
    public Ball at(Ball x) {
        Ball offset = x.subtract(Ball.of(center, x.precision()));
        Ball top = horner(numerator, offset);
        return denominator.equals(List.of(Rational.ONE)) ? top : top.divide(horner(denominator, offset));
    }

    private static Ball horner(List<Rational> coefficients, Ball offset) {
        int bits = offset.precision();
        return PolynomialArithmetic.at(
                Ring.balls(bits),
                coefficients.stream().map(c -> Ball.of(c, bits)).toList(),
                offset);
    }

    /** How many coefficients there are, which limits how often the error of a good fit changes sign. */
    int size() {
        return numerator.size() + denominator.size() - 1;
    }
}
