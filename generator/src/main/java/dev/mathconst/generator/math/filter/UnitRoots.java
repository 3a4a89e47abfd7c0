package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sines and cosines of the multiples of one n-th of a turn. Each is computed once, in the first quadrant. */
final class UnitRoots {
    private final int n;
    private final int precision;

    /** The sines of k/n of a right angle. */
    private final @Nullable Real[] quadrant;

    UnitRoots(int n, int precision) {
        this.n = n;
        this.precision = precision;
        quadrant = new Real[n + 1];
    }

    Real sin(long multiple) {
        return signed(fold(4 * multiple));
    }

    Real cos(long multiple) {
        return signed(fold(4 * multiple + n));
    }

    /**
     * The sum of {@code weights[k] cos(2 pi k multiple / n + quarters pi / 2)}. Terms of one size are gathered first, so
     * that exact weights which cancel give an exact zero.
     */
    Real cosineSum(List<Real> weights, long multiple, int quarters) {
        Budget.check();
        Map<Integer, Real> gathered = new TreeMap<>();
        for (int k = 0; k < weights.size(); k++) {
            Real weight = weights.get(k);
            if (!weight.isZero()) {
                int index = fold(4 * multiple * k + (quarters + 1L) * n);
                gathered.merge(Math.abs(index), index < 0 ? weight.negate() : weight, Real::add);
            }
        }
        Real sum = Real.of(0, precision);
        for (Map.Entry<Integer, Real> term : gathered.entrySet()) {
            sum = sum.add(term.getValue().multiply(signed(term.getKey())));
        }
        return sum;
    }

    /** The angle from -n to n that has the same sine, in n-ths of a right angle. */
    private int fold(long angle) {
        long turned = Math.floorMod(angle + n, 4L * n) - n;
        return (int) (turned > n ? 2L * n - turned : turned);
    }

    private Real signed(int index) {
        Real sine = quadrant[Math.abs(index)];
        if (sine == null) {
            Budget.check();
            sine = Trigonometry.sin(Real.pi(precision).multiply(Rational.of(Math.abs(index), 2L * n)));
            quadrant[Math.abs(index)] = sine;
        }
        return index < 0 ? sine.negate() : sine;
    }
}
