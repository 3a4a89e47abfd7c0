package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial or rational function in powers of {@code x - center}, for {@code from <= x <= to}. All numbers belong to
 * the routine's type; the ends are infinite where no interval is given. An x on the border of two pieces goes to the
 * upper one.
 */
public record Piece(
        double from,
        double to,
        double center,
        Coefficients numerator,
        @Nullable Coefficients denominator) {
    /** A function of x itself, on the whole line. */
    public static Piece everywhere(Coefficients numerator, @Nullable Coefficients denominator) {
        return new Piece(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, numerator, denominator);
    }

    /** This piece with its numerator times a power of two. */
    Piece scaled(int exponent, FloatType type) {
        return exponent == 0 ? this : new Piece(from, to, center, numerator.scaled(exponent, type), denominator);
    }

    /** No less than the largest {@code |x - center|}. */
    double radius() {
        return Math.nextUp(Math.max(Math.abs(from - center), Math.abs(to - center)));
    }

    /** Whether {@code x - center} is exact for every x of the piece. */
    boolean shiftsExactly(FloatType type) {
        if (center == 0) {
            return true;
        }
        double least = from <= 0 && to >= 0 ? 0 : Math.min(Math.abs(from), Math.abs(to));
        boolean sterbenz = least >= Math.abs(center) / 2
                && Math.max(Math.abs(from), Math.abs(to)) <= 2 * Math.abs(center)
                && from * Math.signum(center) > 0;
        long grain = type.ulpExponent(Math.getExponent(Math.min(least, Math.abs(center))));
        return sterbenz || radius() <= Math.scalb(1.0, (int) grain + type.bits());
    }
}
