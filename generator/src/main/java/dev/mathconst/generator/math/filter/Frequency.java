package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * A frequency of a digital filter.
 *
 * @param angle in radians a sample
 * @param delay 1/z there
 */
public record Frequency(Real angle, Complex delay) {
    /** Up to this many parts of a turn, a sine or cosine may be a fraction. */
    private static final int EXACT_PARTS = 12;

    /** At this share of the sample rate. */
    public static Frequency of(Real turns) {
        Real angle = turns.multiply(Real.pi(turns.precision())).multiply(2);
        return new Frequency(angle, ComplexFunctions.polar(Real.of(1, turns.precision()), angle.negate()));
    }

    /** The first multiples of one part of a turn. Each is the sum of two earlier ones, which saves a sine and a cosine. */
    public static List<Frequency> grid(int count, long parts, int precision) {
        List<Frequency> grid = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Budget.check();
            if (k < 2 || (long) EXACT_PARTS * k % parts == 0) {
                grid.add(of(Real.of(Rational.of(k, parts), precision)));
            } else {
                Frequency first = grid.get(k / 2);
                Frequency second = grid.get(k - k / 2);
                grid.add(new Frequency(first.angle.add(second.angle), first.delay.multiply(second.delay)));
            }
        }
        return grid;
    }

    /** The first powers of 1/z. Each is a product of two halves, since a chain of products would lose half a bit a step. */
    List<Complex> delays(int count) {
        List<Complex> powers = new ArrayList<>(List.of(Complex.of(Real.of(1, angle.precision())), delay));
        for (int k = 2; k < count; k++) {
            powers.add(powers.get(k / 2).multiply(powers.get(k - k / 2)));
        }
        return powers;
    }
}
