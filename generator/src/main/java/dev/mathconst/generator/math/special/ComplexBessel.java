package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Bessel's functions of a real order and a complex argument, on the principal branch; on the negative axis, the limit from
 * above. The left half plane is reflected (DLMF 10.11, 10.34), and J and Y are turned into I and K (DLMF 10.27). Those take
 * {@link HankelExpansion} far from 0, and else the power series, with as many more bits as it will cancel.
 */
public final class ComplexBessel {
    private ComplexBessel() {}

    /** At 0, only where the real function has a value. */
    public static Complex at(Bessel kind, Real order, Complex z) {
        BigInteger whole = order.exactInteger();
        boolean entire = whole != null && !kind.isSecondKind();
        if (z.im().isZero() && (entire || z.re().signum() >= 0)) {
            return Complex.of(kind.at(order, z.re()));
        }
        Bessel.requireWithinReach(order, z.re());
        Bessel.requireWithinReach(order, z.im());
        if (whole != null && whole.signum() < 0) {
            Complex mirror = at(kind, order.negate(), z);
            return whole.testBit(0) && !kind.isModified() ? mirror.negate() : mirror;
        }
        Optional<Complex> turned = kind == Bessel.I ? nearImaginaryAxis(order, z) : Optional.empty();
        if (turned.isPresent()) {
            return turned.get();
        }
        if (z.re().ball().isNegative()) {
            return reflected(kind, order, z.negate(), entire || z.im().signum() >= 0 ? 1 : -1);
        }
        return NearAxis.at(z, BesselRules.of(kind.name(), kind, order), box -> onTheRight(kind, order, box));
    }

    /** I on or next to the imaginary axis, where it is J by the real one, and so keeps a zero or tiny part. */
    private static Optional<Complex> nearImaginaryAxis(Real order, Complex z) {
        if (!NearAxis.isTiny(z.re(), z.precision()) || z.im().ball().containsZero()) {
            return Optional.empty();
        }
        int side = z.im().signum();
        Complex w = (side > 0 ? z.negate() : z).timesI();
        Optional<Complex> value = w.im().isZero()
                ? Optional.of(Complex.of(Bessel.J.at(order, w.re())))
                : NearAxis.expand(w, BesselRules.of("J", Bessel.J, order), box -> onTheRight(Bessel.J, order, box));
        return value.map(turn(order.divide(2L * side))::multiply);
    }

    /** The value at -w, reached by a half turn in this direction. */
    private static Complex reflected(Bessel kind, Real order, Complex w, int side) {
        Complex turned =
                turn(order.multiply(kind.isSecondKind() ? -side : side)).multiply(at(kind, order, w));
        return switch (kind) {
            case J, I -> turned;
            case Y ->
                turned.add(at(Bessel.J, order, w)
                        .multiply(Gamma.cosPi(order).multiply(2L * side))
                        .timesI());
            case K ->
                turned.subtract(at(Bessel.I, order, w)
                        .multiply(Real.pi(w.precision()).multiply(side))
                        .timesI());
        };
    }

    private static Complex onTheRight(Bessel kind, Real order, Complex z) {
        if (!z.re().ball().isPositive()
                && z.im().ball().containsZero()
                && (kind.isSecondKind() || order.exactInteger() == null)) {
            throw new UndecidedException("the argument of a Bessel function cannot be told from a point of the cut");
        }
        if (kind.isModified()) {
            Complex far = HankelExpansion.modified(kind, order, z);
            return Sizes.withPrecision(far != null ? far : bySeries(kind, order, z), z.precision());
        }
        int side = z.im().ball().isNegative() ? -1 : 1;
        Complex w = (side > 0 ? z.negate() : z).timesI();
        Complex turn = turn(order.divide(2L * side));
        Complex first = turn.multiply(at(Bessel.I, order, w));
        if (kind == Bessel.J) {
            return first;
        }
        return (side > 0 ? first : first.negate())
                .timesI()
                .subtract(turn.conjugate()
                        .multiply(at(Bessel.K, order, w))
                        .divide(Real.pi(z.precision()).divide(2)));
    }

    /** {@code exp(i pi halfTurns)}. */
    static Complex turn(Real halfTurns) {
        return new Complex(Gamma.cosPi(halfTurns), Gamma.sinPi(halfTurns));
    }

    /** I or K, by DLMF 10.25.2, 10.27.4 and 10.31.1. */
    private static Complex bySeries(Bessel kind, Real order, Complex z) {
        double size = Sizes.modulus(z);
        double growth = Math.min(size, size * size / Math.max(1, Math.abs(order.toDouble())));
        double loss = Sizes.LOG2_E * growth * (kind == Bessel.K ? 2.25 : 1.25) + Sizes.integerBits(order, 32);
        BigInteger whole = order.exactInteger();
        if (whole == null && (kind == Bessel.K || order.toDouble() < -0.5)) {
            Real sine = Gamma.sinPi(order);
            if (sine.ball().containsZero()) {
                throw new UndecidedException("the order of a Bessel function cannot be told from an integer");
            }
            loss += Sizes.leadingZeros(sine, Integer.MAX_VALUE);
        }
        int bits = Sizes.allowing(z.precision(), loss);
        Real v = order.withPrecision(bits);
        Complex half = Sizes.rounded(z, bits).divide(2);
        if (kind == Bessel.I) {
            return firstKind(v, half, z.precision() + 2 * Sizes.GUARD);
        }
        return whole != null
                ? secondKind(whole.intValue(), half)
                : firstKind(v.negate(), half, bits)
                        .subtract(firstKind(v, half, bits))
                        .multiply(Real.pi(bits).divide(Gamma.sinPi(v).multiply(2)));
    }

    private static Complex firstKind(Real order, Complex half, int factorBits) {
        Real rough = order.withPrecision(factorBits);
        return ComplexFunctions.pow(Sizes.withPrecision(half, factorBits), Complex.of(rough))
                .divide(Gamma.gamma(rough.add(1)))
                .multiply(confluentLimit(order.add(1), half.multiply(half)));
    }

    /** As {@link Bessel#confluentLimit}. */
    static Complex confluentLimit(Real b, Complex z) {
        return sums(b, z, false).plain;
    }

    /** The sum of {@code t(k) = z^k / (k! b ... (b+k-1))}, and that of {@code t(k)} times the sum of 1/j + 1/(b+j-1) up to k. */
    private record Sums(Complex plain, Complex weighted) {}

    /** It stops at a negligible term, once each is under half the one before. With weights, b must be at least 1. */
    private static Sums sums(Real b, Complex z, boolean withWeights) {
        int bits = z.precision();
        Magnitude twice = Sizes.bound(z).scaleByTwo(1);
        Complex plain = Complex.of(Real.of(0, bits));
        Complex weighted = plain;
        Complex term = Sizes.rounded(plain.add(1), bits);
        Real weight = Real.of(Ball.of(0, bits));
        Magnitude peak = Magnitude.ONE;
        for (int k = 1; ; k++) {
            Budget.check();
            Real divisor = b.add(k - 1L).multiply(k);
            if (Sizes.isNegligible(Sizes.bound(term), peak, bits)
                    && divisor.ball().isPositive()
                    && twice.compareTo(divisor.ball().lowerBound()) < 0) {
                Magnitude rest = Sizes.bound(term).scaleByTwo(1);
                return new Sums(
                        Sizes.widen(plain, rest),
                        Sizes.widen(weighted, rest.multiply(weight.add(2).ball().upperBound())));
            }
            plain = plain.add(term);
            if (withWeights) {
                weighted = weighted.add(term.multiply(weight));
                weight = weight.add(Real.of(b.add(2L * k - 1).divide(divisor).ball()));
            }
            term = term.multiply(z).divide(divisor);
            peak = peak.max(Sizes.bound(term));
        }
    }

    /** K of a whole order, at twice {@code half}. */
    private static Complex secondKind(int n, Complex half) {
        int bits = half.precision();
        Complex z = half.multiply(half);
        Real order = Real.of(n, bits);
        // Horner's rule for the sum of (n-k-1)! (-z)^k / k! over k below n, but for its factor (n-1)!.
        Complex finite = Sizes.rounded(Complex.of(Real.of(Math.min(n, 1), bits)), bits);
        for (int k = n - 1; k > 0; k--) {
            Budget.check();
            finite = finite.multiply(z).divide((long) k * (k - n)).add(1);
        }
        Complex lead = half.pow(n).divide(Gamma.gamma(order.add(1)));
        Sums sums = sums(order.add(1), z, true);
        Complex logarithm = ComplexFunctions.log(half);
        Complex firstWeight = Complex.of(Gamma.digamma(Real.of(1, bits)).add(Gamma.digamma(order.add(1))))
                .subtract(logarithm.add(logarithm));
        Complex regular = lead.multiply(sums.weighted.add(sums.plain.multiply(firstWeight)));
        Complex singular = n == 0 ? finite : finite.divide(lead).divide(n);
        return singular.add(n % 2 == 0 ? regular : regular.negate()).divide(2);
    }
}
