package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Legendre's elliptic integrals of modulus k, through {@link Carlson}'s (DLMF 19.25). An amplitude is reduced to within
 * pi/2 of 0, and each half turn taken out adds twice the complete integral.
 */
public final class Elliptic {
    private final String function;
    private final Real k;
    private final Real square;

    /** {@code 1 - k^2}. */
    private final Real complement;

    private final UnaryOperator<Real> edge;
    private final int precision;

    /**
     * @param function the name under which errors are reported
     * @param edge settles a distance from the edge of the domain that cannot be told from zero
     */
    public Elliptic(String function, Real k, UnaryOperator<Real> edge) {
        this(function, k, k.square(), k.negate().add(1).multiply(k.add(1)), edge);
    }

    private Elliptic(String function, Real k, Real square, Real complement, UnaryOperator<Real> edge) {
        this.function = function;
        this.k = k;
        this.square = square;
        this.complement = complement;
        this.edge = edge;
        this.precision = k.precision();
    }

    /** An amplitude less {@code turns} times pi, with {@code delta = 1 - k^2 sin^2}. */
    record Reduced(BigInteger turns, Real sin, Real cos, Real delta) {
        /** Whether the amplitude is known to lie strictly between -pi/2 and pi/2. */
        boolean isInside() {
            return turns.signum() == 0 && cos.ball().isPositive();
        }
    }

    public Real first() {
        requireComplete(false);
        return Carlson.rf(number(0), complement, number(1));
    }

    public Real second() {
        requireComplete(true);
        return Carlson.rg(number(0), complement, number(1)).multiply(2);
    }

    public Real d() {
        requireComplete(false);
        return square.isZero()
                ? Real.pi(precision).divide(4)
                : Carlson.rd(number(0), complement, number(1)).divide(3);
    }

    public Real third(Real n) {
        if (n.compare(1) >= 0) {
            throw new DomainException(function, "n", n, "n < 1 of the complete integral");
        }
        Elliptic fine = sparing(n);
        Real first = fine.first();
        Real p = n.negate().add(1);
        Real rest = Carlson.rj(fine.number(0), fine.complement, number(1), p)
                .multiply(n)
                .divide(3);
        return (square.isZero() ? first.divide(Powers.sqrt(p)) : first.add(rest)).withPrecision(precision);
    }

    public Real first(Real phi) {
        return square.isZero() ? phi : incomplete(phi, false, this::firstPart, this::first);
    }

    public Real second(Real phi) {
        if (square.isZero()) {
            return phi;
        }
        return incomplete(
                phi,
                true,
                r -> complement.isZero() ? r.sin : firstPart(r).subtract(square.multiply(dPart(r))),
                this::second);
    }

    public Real d(Real phi) {
        return incomplete(phi, false, this::dPart, this::d);
    }

    public Real third(Real n, Real phi) {
        if (n.isZero()) {
            return first(phi);
        }
        Elliptic fine = sparing(n);
        Real amplitude = phi.withPrecision(fine.precision);
        Reduced reduced = fine.reduce(amplitude, false);
        Real p = reduced.cos.square().add(n.negate().add(1).multiply(reduced.sin.square()));
        if (p.signum() <= 0 || (reduced.turns.signum() != 0 && n.compare(1) >= 0)) {
            throw new DomainException(function, "n", n, "n*sin(t)^2 < 1 for all t from 0 to phi");
        }
        Function<Reduced, Real> part = r -> fine.firstPart(r)
                .add(Carlson.rj(r.cos.square(), r.delta, number(1), p)
                        .multiply(r.sin.pow(3))
                        .multiply(n)
                        .divide(3));
        return fine.incomplete(amplitude, false, part, () -> third(n)).withPrecision(precision);
    }

    /** This with the bits that the third kind cancels at a large negative n. */
    private Elliptic sparing(Real n) {
        int bits = Sizes.allowing(precision, Sizes.integerBits(n, Integer.MAX_VALUE) / 2.0);
        return new Elliptic(
                function, k.withPrecision(bits), square.withPrecision(bits), complement.withPrecision(bits), edge);
    }

    /** {@code E(phi) - E F(phi) / K}, as an integral of the third kind, so that nothing cancels. */
    public Real jacobiZeta(Real phi) {
        requireComplete(true);
        Reduced r = reduce(phi, true);
        if (r.sin.isZero() || r.cos.isZero() || square.isZero()) {
            return number(0);
        }
        if (complement.isZero()) {
            return r.sin.multiply(r.cos.signum());
        }
        return square.multiply(r.sin)
                .multiply(r.cos)
                .multiply(Powers.sqrt(r.delta))
                .multiply(Carlson.rj(number(0), complement, number(1), r.delta))
                .divide(first().multiply(3));
    }

    /** {@code F(phi, k') / K(k') + 2 K(k) Z(phi, k') / pi}. */
    public Real heumanLambda(Real phi) {
        requireComplete(true);
        Real quarters = phi.multiply(2).divide(Real.pi(precision));
        if (complement.isZero() || quarters.exactInteger() != null) {
            return quarters;
        }
        if (square.ball().containsZero() && !square.isZero()) {
            throw new UndecidedException(function + ": k cannot be told from zero");
        }
        Elliptic other = new Elliptic(
                function, Powers.sqrt(complement), /* square= */ complement, /* complement= */ square, edge);
        if (square.isZero()) {
            return other.second(phi);
        }
        return other.first(phi)
                .divide(other.first())
                .add(first().multiply(other.jacobiZeta(phi)).multiply(2).divide(Real.pi(precision)));
    }

    private Real firstPart(Reduced r) {
        return r.sin.multiply(Carlson.rf(r.cos.square(), r.delta, number(1)));
    }

    private Real dPart(Reduced r) {
        return r.sin.pow(3)
                .multiply(Carlson.rd(r.cos.square(), r.delta, number(1)))
                .divide(3);
    }

    private Real incomplete(Real phi, boolean finiteAtOne, Function<Reduced, Real> part, Supplier<Real> complete) {
        Reduced r = reduce(phi, finiteAtOne);
        Real halfTurns = Real.of(r.turns.shiftLeft(1), precision);
        if (r.cos.isZero()) {
            return complete.get().multiply(halfTurns.add(r.sin));
        }
        Real value = r.sin.isZero() ? r.sin : part.apply(r);
        if (!r.cos.ball().isPositive()) {
            // The amplitude may lie just past pi/2, where Carlson's form gives the mirror image.
            Real mirror = complete.get().multiply(2L * r.sin.signum()).subtract(value);
            value = Real.of(Ball.hull(value.ball(), mirror.ball()));
        }
        return r.turns.signum() == 0 ? value : value.add(complete.get().multiply(halfTurns));
    }

    Reduced reduce(Real phi, boolean finiteAtOne) {
        Real sin = Trigonometry.sin(phi);
        Real cos = Trigonometry.cos(phi);
        Real fine = phi.withPrecision(precision + Sizes.integerBits(phi, Circular.ARGUMENT_BITS));
        Ball ratio = fine.divide(Real.pi(fine.precision())).ball();
        if (ratio.radius().top() > -8) {
            throw new UndecidedException(function + ": too few digits of phi could be found");
        }
        // A tie goes towards zero, so that pi/2 itself takes no turn.
        BigInteger turns = (ratio.isNegative() ? ratio : ratio.negate()).roundMidpoint();
        turns = ratio.isNegative() ? turns : turns.negate();
        // The first form may be exact, as for k = 2 at pi/6. The second does not cancel for |k| <= 1.
        Real plain = square.multiply(sin.square()).negate().add(1);
        Real delta = plain.exact() != null ? plain : cos.square().add(complement.multiply(sin.square()));
        int sign = turns.testBit(0) ? -1 : 1;
        Reduced r = new Reduced(turns, sin.multiply(sign), cos.multiply(sign), delta);
        if (complement.ball().isPositive() || (complement.isZero() && finiteAtOne)) {
            return r;
        }
        if (r.isInside() && !delta.ball().isNegative()) {
            Real settled = delta.ball().containsZero() ? edge.apply(delta) : delta;
            return new Reduced(turns, r.sin, r.cos, settled);
        }
        if (complement.signum() < 0) {
            throw new DomainException(
                    function, "phi", phi, "|phi| <= asin(1/|k|) of k = " + k + ", beyond which the value is not real");
        }
        if (turns.signum() == 0 && !cos.isZero() && cos.ball().containsZero()) {
            throw new UndecidedException(function + ": phi cannot be told from pi/2, where the value is infinite");
        }
        throw new DomainException(
                function, "phi", phi, "|phi| < pi/2 of k = " + k + ", beyond which the value is infinite");
    }

    private void requireComplete(boolean finiteAtOne) {
        if (complement.signum() < (finiteAtOne ? 0 : 1)) {
            throw new DomainException(function, "k", k, finiteAtOne ? "|k| <= 1" : "|k| < 1");
        }
    }

    private Real number(long value) {
        return Real.of(value, precision);
    }
}
