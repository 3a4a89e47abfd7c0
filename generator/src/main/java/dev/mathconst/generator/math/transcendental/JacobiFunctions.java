package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Hyperbolic;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Jacobi's elliptic functions of any real parameter {@code m = k^2}, by the descending Landen transformation (DLMF 22.7),
 * which stops once m is too small to show. A parameter above 1 is inverted first (DLMF 22.17).
 */
public final class JacobiFunctions {
    /** The four functions, in the order of SciPy's {@code ellipj}. */
    public enum Part {
        SN,
        CN,
        DN,
        AMPLITUDE
    }

    /** The functions at a point, and an angle within a right angle of their amplitude. */
    private record Triple(Real sn, Real cn, Real dn, Real angle) {}

    private final Real m;

    public JacobiFunctions(Real m) {
        this.m = ExactEnds.asFraction(m);
    }

    public Analytic analytic(String name, Part part) {
        Analytic function =
                new Analytic(name, u -> pick(part, at(u)), s -> s.substituteInto(expand(part, s.get(0), s.length())));
        return part == Part.SN || part == Part.CN
                ? function.with(new Analytic.Bounded(bits -> Real.of(1, bits)))
                : function;
    }

    private static Real pick(Part part, Triple at) {
        return switch (part) {
            case SN -> at.sn;
            case CN -> at.cn;
            case DN -> at.dn;
            case AMPLITUDE -> Phase.near(at.angle, new Complex(at.cn, at.sn));
        };
    }

    /** From {@code sn' = cn dn}, {@code cn' = -sn dn}, {@code dn' = -m sn cn} and {@code am' = dn}. */
    private Series expand(Part part, Real u, int length) {
        List<Triple> terms = new ArrayList<>(List.of(at(u)));
        for (int k = 1; k < length; k++) {
            Budget.check();
            terms.add(new Triple(
                    productTerm(terms, Triple::cn, Triple::dn).divide(k),
                    productTerm(terms, Triple::sn, Triple::dn).divide(-k),
                    productTerm(terms, Triple::sn, Triple::cn).multiply(m).divide(-k),
                    terms.get(k - 1).dn.divide(k)));
        }
        return Series.of(length, k -> part == Part.AMPLITUDE && k > 0 ? terms.get(k).angle : pick(part, terms.get(k)));
    }

    private static Real productTerm(List<Triple> terms, Function<Triple, Real> f, Function<Triple, Real> g) {
        int last = terms.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(j -> f.apply(terms.get(j)).multiply(g.apply(terms.get(last - j))))
                .reduce(Real::add)
                .orElseThrow();
    }

    private Triple at(Real u) {
        int precision = u.precision();
        Real one = Real.of(1, precision);
        if (u.isZero() || m.isZero()) {
            return new Triple(Trigonometry.sin(u), Trigonometry.cos(u), one, u);
        }
        if (m.is(1)) {
            Real decay = Logarithms.exp(u.abs().negate());
            Real sech = decay.multiply(2).divide(decay.square().add(1));
            return new Triple(Hyperbolic.tanh(u), sech, sech, Real.of(0, precision));
        }
        if (u.ball().midpointTop() > Circular.ARGUMENT_BITS) {
            throw new LimitException(
                    "the argument is beyond 2^" + Circular.ARGUMENT_BITS + ", which is the limit on angles");
        }
        // The steps would inflate a wide ball; no slope exceeds 1 + |m|.
        boolean wide = Sizes.isVague(u, -20);
        Magnitude drift =
                wide ? u.ball().radius().multiply(m.abs().add(1).ball().upperBound()) : Magnitude.ZERO;
        int bits = Sizes.allowing(precision, Sizes.integerBits(u, 1 << 20) + Sizes.integerBits(m, 1 << 20));
        Triple fine = ofAnyParameter((wide ? Real.of(u.ball().midpoint()) : u).withPrecision(bits));
        UnaryOperator<Real> cut = x -> Real.of(x.ball().widen(drift).withPrecision(precision));
        return new Triple(cut.apply(fine.sn), cut.apply(fine.cn), cut.apply(fine.dn), cut.apply(fine.angle));
    }

    private Triple ofAnyParameter(Real u) {
        Real parameter = m.withPrecision(u.precision());
        Real complement = parameter.negate().add(1);
        if (complement.ball().containsZero()) {
            throw new UndecidedException("the modulus of a Jacobi function cannot be told from 1");
        }
        if (complement.signum() > 0) {
            return descend(u.ball(), parameter.ball(), complement.ball().sqrt());
        }
        Ball k = parameter.ball().sqrt();
        Triple inverted = descend(
                u.ball().multiply(k),
                parameter.ball().reciprocal(),
                complement.negate().divide(parameter).ball().sqrt());
        return new Triple(inverted.sn.divide(Real.of(k)), inverted.dn, inverted.cn, Real.of(0, u.precision()));
    }

    /** For a parameter below 1, and the root of its complement. */
    private static Triple descend(Ball u, Ball parameter, Ball root) {
        Budget.check();
        if (root.accurateBits() < 8) {
            throw new UndecidedException("too few digits of the modulus of a Jacobi function could be found");
        }
        Magnitude size = parameter.upperBound();
        if (size.top() < -u.precision()) {
            // The amplitude is within |m u| of u, and dn within |m| of 1.
            Circular.SinCos turn = Circular.sinCos(u.widen(size.multiply(u.upperBound())));
            return new Triple(
                    Real.of(turn.sin()),
                    Real.of(turn.cos()),
                    Real.of(Ball.of(1, u.precision()).widen(size)),
                    Real.of(u));
        }
        Ball mean = root.add(1).scaleByTwo(-1);
        Ball k = parameter.divide(mean.square()).scaleByTwo(-2);
        Triple inner = descend(u.multiply(mean), k.square(), root.sqrt().divide(mean));
        Ball sn = inner.sn.ball();
        Ball cn = inner.cn.ball();
        // 1 + k = 1 / mean and 1 - k = root / mean, which lets each sum be one of positive terms.
        Ball up = k.isNegative()
                ? mean.reciprocal().subtract(k.multiply(cn.square()))
                : k.multiply(sn.square()).add(1);
        Ball down = k.isNegative()
                ? k.multiply(sn.square()).negate().add(1)
                : root.divide(mean).add(k.multiply(cn.square()));
        return new Triple(
                Real.of(sn.divide(mean.multiply(up))),
                Real.of(cn.multiply(inner.dn.ball()).divide(up)),
                Real.of(down.divide(up)),
                inner.angle);
    }
}
