package dev.mathconst.generator.math.elementary;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.List;

/** The points {@code cos(k pi / gaps)}, which crowd towards the ends of an interval as interpolation needs. */
public final class ChebyshevNodes {
    private ChebyshevNodes() {}

    /**
     * Where node k lies, as a share of the interval: 0 for {@code k = 0}, and 1 for {@code k = gaps}. Whole values of k
     * give the extrema of the Chebyshev polynomial of degree {@code gaps}, and halves its roots.
     */
    public static double share(double k, double gaps) {
        return (1 - StrictMath.cos(Math.PI * k / gaps)) / 2;
    }

    /** {@code cos(k pi / gaps)} for k from 0 to {@code gaps}: symmetric, and exact where it is a fraction. */
    public static List<Real> cosines(int gaps, int precision) {
        Real[] cosines = new Real[gaps + 1];
        for (int k = 0; 2 * k <= gaps; k++) {
            Budget.check();
            cosines[k] = Trigonometry.cos(Real.pi(precision).multiply(Rational.of(k, gaps)));
            cosines[gaps - k] = cosines[k].negate();
        }
        return List.of(cosines);
    }
}
