package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives of Legendre's integrals. In the amplitude they are those of the integrand. The modulus and the
 * characteristic each enter Carlson's forms (DLMF 19.25) through one argument alone, so {@link CarlsonRules} gives theirs.
 */
public final class EllipticRules {
    /** One of the functions of a modulus and an amplitude. */
    public enum Kind {
        FIRST,
        SECOND,
        THIRD,
        D,
        JACOBI_ZETA,
        HEUMAN_LAMBDA
    }

    private final String name;
    private final Kind kind;
    private final UnaryOperator<Real> value;

    /** @param value the function of the argument that varies, on narrow balls */
    public EllipticRules(String name, Kind kind, UnaryOperator<Real> value) {
        this.name = name;
        this.kind = kind;
        this.value = value;
    }

    /** The characteristic n matters to the third kind alone. */
    public Analytic inAmplitude(Real k, Real n) {
        Real square = k.square();
        Real m = kind == Kind.HEUMAN_LAMBDA ? square.negate().add(1) : square;
        BinaryOperator<Series> numerator = numerator(k, n);
        return TaylorRules.ofDerivative(name, value, phi -> {
            Series sinSquared = phi.sin().square();
            Series delta = sinSquared.multiply(m).negate().add(1);
            return kind == Kind.SECOND
                    ? delta.sqrt()
                    : numerator.apply(sinSquared, delta).multiply(delta.sqrt().reciprocal());
        });
    }

    /** The integrand times the root of delta, from {@code sin^2} and {@code delta = 1 - m sin^2}. */
    private BinaryOperator<Series> numerator(Real k, Real n) {
        Elliptic complete = complete(k);
        return switch (kind) {
            case FIRST -> (sinSquared, delta) -> Series.constant(Real.of(1, k.precision()), delta.length());
            case SECOND -> (sinSquared, delta) -> delta;
            case D -> (sinSquared, delta) -> sinSquared;
            case THIRD ->
                (sinSquared, delta) -> sinSquared.multiply(n).negate().add(1).reciprocal();
            case JACOBI_ZETA -> {
                Real ratio = complete.second().divide(complete.first());
                yield (sinSquared, delta) -> delta.withConstant(delta.get(0).subtract(ratio));
            }
            case HEUMAN_LAMBDA -> {
                Real quarter = Real.pi(k.precision()).divide(2);
                Real first = complete.first().divide(quarter);
                Real second = complete.second().divide(quarter);
                yield (sinSquared, delta) -> plus(delta.add(-1).multiply(first), second);
            }
        };
    }

    /** A null amplitude stands for the complete integral. */
    public Analytic inModulus(Real n, @Nullable Real phi) {
        Amplitude whole = quarterTurn(n.precision());
        Amplitude amplitude = phi == null ? whole : reduce(phi);
        Analytic rule = TaylorRules.ofSeries(name, value, k -> {
            Series m = k.square();
            return switch (kind) {
                case FIRST -> over(amplitude, a -> first(a, m));
                case SECOND -> over(amplitude, a -> second(a, m));
                case D -> over(amplitude, a -> d(a, m));
                case THIRD -> over(amplitude, a -> third(a, m, n));
                case JACOBI_ZETA ->
                    d(whole, m)
                            .divide(first(whole, m))
                            .multiply(first(amplitude, m))
                            .subtract(d(amplitude, m))
                            .multiply(m);
                case HEUMAN_LAMBDA -> {
                    Series other = m.negate().add(1);
                    Series part = second(whole, m)
                            .multiply(first(amplitude, other))
                            .subtract(first(whole, m).multiply(other).multiply(d(amplitude, other)));
                    yield plus(part.multiply(Real.pi(n.precision()).reciprocal().multiply(2)), amplitude.halfTurns);
                }
            };
        });
        if (kind == Kind.SECOND && phi == null) {
            IntFunction<Real> one = bits -> Real.of(1, bits);
            return rule.with(
                    new Analytic.Symmetric(1),
                    new Analytic.Monotone(
                            new Analytic.End(bits -> Real.of(-1, bits), one), new Analytic.End(one, one)));
        }
        return rule.with(new Analytic.Symmetric(1));
    }

    /** The third kind, in n. A null amplitude stands for the complete integral. */
    public Analytic inCharacteristic(Real k, @Nullable Real phi) {
        Amplitude amplitude = phi == null ? quarterTurn(k.precision()) : reduce(phi);
        Real one = Real.of(1, k.precision());
        return TaylorRules.ofSeries(
                name,
                value,
                n -> over(amplitude, a -> {
                    Real cosSquared = a.cos.square();
                    Real delta = a.delta(Series.constant(k.square(), 1)).get(0);
                    Series p = TaylorRules.positive(name, "1 - n*sin(phi)^2")
                            .series()
                            .apply(a.delta(n));
                    Series rest = CarlsonRules.rjInLast(name, cosSquared, delta, one)
                            .series()
                            .apply(p);
                    return plus(
                            rest.multiply(n).multiply(a.cube()), a.sin.multiply(Carlson.rf(cosSquared, delta, one)));
                }));
    }

    /** An amplitude within pi/2 of 0, and the multiples of pi/2 that were taken out of it. */
    private record Amplitude(Real halfTurns, Real sin, Real cos) {
        Series delta(Series m) {
            return plus(m.negate().add(1).multiply(sin.square()), cos.square());
        }

        Real cube() {
            return sin.pow(3).divide(3);
        }
    }

    private static Amplitude quarterTurn(int bits) {
        return new Amplitude(Real.of(0, bits), Real.of(1, bits), Real.of(0, bits));
    }

    private Amplitude reduce(Real phi) {
        Elliptic.Reduced r = complete(Real.of(0, phi.precision())).reduce(phi, false);
        if (r.cos().signum() < 0) {
            throw new UndecidedException(name + ": phi cannot be told from an odd multiple of pi/2");
        }
        return new Amplitude(Real.of(r.turns().shiftLeft(1), phi.precision()), r.sin(), r.cos());
    }

    private Elliptic complete(Real k) {
        return new Elliptic(name, k, UnaryOperator.identity());
    }

    /** The integral over the reduced amplitude, and over the turns. */
    private static Series over(Amplitude a, Function<Amplitude, Series> part) {
        Series reduced = part.apply(a);
        return a.halfTurns.isZero()
                ? reduced
                : reduced.add(part.apply(quarterTurn(a.sin.precision())).multiply(a.halfTurns));
    }

    private Series first(Amplitude a, Series m) {
        return CarlsonRules.rf(name, a.cos.square(), one(a))
                .series()
                .apply(a.delta(m))
                .multiply(a.sin);
    }

    private Series d(Amplitude a, Series m) {
        return CarlsonRules.rd(name, a.cos.square(), one(a))
                .series()
                .apply(a.delta(m))
                .multiply(a.cube());
    }

    private Series second(Amplitude a, Series m) {
        return a.cos.isZero()
                ? CarlsonRules.rg(name, a.cos, one(a))
                        .series()
                        .apply(a.delta(m))
                        .multiply(a.sin.multiply(2))
                : first(a, m).subtract(m.multiply(d(a, m)));
    }

    private Series third(Amplitude a, Series m, Real n) {
        Real p = TaylorRules.positive(name, "1 - n*sin(phi)^2")
                .value()
                .apply(a.delta(Series.constant(n, 1)).get(0));
        Series rest = CarlsonRules.rj(name, a.cos.square(), one(a), p).series().apply(a.delta(m));
        return first(a, m).add(rest.multiply(n.multiply(a.cube())));
    }

    private static Real one(Amplitude a) {
        return Real.of(1, a.sin.precision());
    }

    private static Series plus(Series series, Real constant) {
        return series.withConstant(series.get(0).add(constant));
    }
}
