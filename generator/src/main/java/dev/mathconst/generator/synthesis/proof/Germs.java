package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.asymptotics.EndGerm;
import dev.mathconst.generator.math.asymptotics.GermAlgebra;
import dev.mathconst.generator.math.asymptotics.GermArithmetic;
import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.asymptotics.MonomialSum;
import dev.mathconst.generator.math.asymptotics.Neighborhood;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Encloses a formula on one side of a point z where it has no Taylor series, as {@code x log x} or {@code sin(sqrt x) /
 * sqrt x} at 0. {@link GermAlgebra} expands it in powers of {@code t = |x - z|} and of {@code log t}.
 */
final class Germs {
    private static final int HIGHEST_POWER = 64;

    private final Neighborhood near;
    private final int side;
    private final MonomialSum sum;

    /** Undecided unless the formula is shown to be bounded within reach of the point, on that side. */
    private Germs(Formula formula, Real point, int side, Magnitude reach, int order) {
        if (reach.top() > -1) {
            throw new UndecidedException("a singular point");
        }
        this.near = new Neighborhood(Real.of(Ball.of(reach, point.precision())), order);
        this.side = side;
        GermArithmetic arithmetic = new GermArithmetic(near);
        MonomialSum x = MonomialSum.of(point).add(MonomialSum.of(Monomial.of(1, 0), Real.of(side, point.precision())));
        this.sum = Try.onWideBalls(
                        () -> arithmetic.flatten(formula.evaluate(new GermAlgebra(arithmetic, EndGerm.of(x)))))
                .filter(found -> !arithmetic.assumedZero()
                        && (found.isZero() || !found.lead().grows()))
                .orElseThrow(() -> new UndecidedException("a pole"));
    }

    /** The germs on those sides of the point to which the cell reaches. */
    static List<Germs> beside(Formula formula, Cell cell, Real point, int length) {
        List<Germs> germs = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            Real reach = Real.of(side < 0 ? cell.low() : cell.high(), point.precision())
                    .subtract(point);
            if (reach.signum() == side) {
                germs.add(new Germs(formula, point, side, reach.ball().upperBound(), length));
            }
        }
        return germs;
    }

    /** A model on the cell around {@code point}, from the germs on its two sides and the value there, if there is one. */
    static Jets.Enclosure enclose(Formula formula, Cell cell, Real point, int length) {
        TaylorModel sides = beside(formula, cell, point, length).stream()
                .map(Germs::model)
                .reduce(TaylorModel::hull)
                .orElseThrow(() -> new UndecidedException("a point"));
        TaylorModel all = Try.of(() -> formula.expand(point, 1).get(0))
                .map(sides::orAtCenter)
                .orElse(sides);
        return new Jets.Enclosure(all, 0, false, Jets.Texture.BROKEN);
    }

    /** The limit from below (-1) or above (1); undecided unless it is shown to be finite. */
    static Real limit(Formula formula, Real point, int side, int length) {
        return new Germs(formula, point, side, Magnitude.powerOfTwo(-2L * point.precision()), length).constant();
    }

    /** The part that does not vanish at the point. It holds the limit, and a step within reach widens it. */
    Real constant() {
        return sum.terms().getOrDefault(Monomial.ONE, Real.of(0, near.precision()));
    }

    /** Each term joins the highest whole power of {@code x - z} that bounds it. */
    private TaylorModel model() {
        Real zero = Real.of(0, near.precision());
        List<Real> terms = new ArrayList<>(List.of(zero));
        sum.terms().forEach((monomial, c) -> {
            int k = monomial.power()
                    .floor()
                    .min(BigInteger.valueOf(HIGHEST_POWER))
                    .intValueExact();
            k -= monomial.power().equals(Rational.of(k)) && monomial.logs().signum() > 0 ? 1 : 0;
            terms.addAll(Collections.nCopies(Math.max(0, k + 1 - terms.size()), zero));
            Monomial rest = monomial.multiply(Monomial.of(-k, 0));
            Real share = rest.equals(Monomial.ONE)
                    ? c
                    : c.multiply(Real.of(Ball.hull(zero.ball(), Ball.of(near.supremum(rest), near.precision()))));
            terms.set(k, terms.get(k).add(k % 2 == 0 ? share : share.multiply(side)));
        });
        return new TaylorModel(terms);
    }
}
