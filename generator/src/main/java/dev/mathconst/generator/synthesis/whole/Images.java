package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The values of a function on an interval of arguments, which may span thousands of binades. */
final class Images {
    /** Below this power of two, a smooth function is its first term to all the bits of a {@link Wide}. */
    private static final int SMALL = -70;

    /** From this power of two on, an exponential is only known to be beyond {@code 2^(2^30)} or its reciprocal. */
    private static final int LARGE = 36;

    /** An opaque function is not evaluated beyond this power of two, where that may take very long. */
    private static final int OPAQUE_REACH = 24;

    /** From this power of two on, single waves are not told apart, as no method could follow them all. */
    static final int WAVES = 20;

    private static final Wide VAST = Wide.powerOfTwo(1L << 30);
    private static final Reach UNIT = Reach.of(-1, 1);
    private static final Reach QUARTER_TURN = Reach.of(Real.pi(80).divide(2).ball());

    private Images() {}

    /** Empty if the function may be undefined or infinite at some argument, or cannot be enclosed. */
    static Optional<Reach> of(Unary f, Reach u) {
        if (!f.accepts(u)) {
            return Optional.empty();
        }
        if (f.isAbs()) {
            return Optional.of(u.abs());
        }
        if (f.isOpaque()) {
            return ofOpaque(f, u);
        }
        Optional<Reach> image = f.isPeriodic() ? ofPeriodic(f, u) : overEnds(f, u, end -> at(f, end));
        return image.map(values -> withGap(f, u, values.meet(range(f))));
    }

    /** Of a function that is monotone on each side of zero. */
    private static Optional<Reach> overEnds(Unary f, Reach u, Function<Wide, Optional<Reach>> at) {
        Optional<Reach> ends =
                at.apply(u.low()).flatMap(low -> at.apply(u.high()).map(high -> span(low, high)));
        return u.low().signum() < 0 && u.high().signum() > 0 && f.parity() != Symmetry.ODD
                ? ends.flatMap(both -> at.apply(Wide.ZERO).map(middle -> span(both, middle)))
                : ends;
    }

    private static Reach span(Reach a, Reach b) {
        return Reach.of(a.low().min(b.low()), a.high().max(b.high()));
    }

    /** A rising function whose only zero is at zero keeps a gap there. */
    private static Reach withGap(Unary f, Reach u, Reach image) {
        boolean keeps = !f.isPeriodic() && (f.exponent() != null || f.slopeAtZero(64) != null);
        if (!keeps || !image.mayVanish() || u.isZero() || u.gap().isZero()) {
            return image;
        }
        Wide small = u.gap().min(Wide.powerOfTwo(-2));
        Wide least = at(f, small).map(Reach::least).orElse(Wide.ZERO);
        return image.with(least.multiply(Wide.powerOfTwo(-1), false), u.mayVanish());
    }

    private static Reach range(Unary f) {
        double all = Double.POSITIVE_INFINITY;
        Primitive primitive = f.primitive();
        return primitive == null
                ? Reach.of(-all, all)
                : switch (primitive) {
                    case SIN, COS, SIN_PI, COS_PI, TANH, ERF -> UNIT;
                    case ERFC, NORMAL_TAILS -> Reach.of(Wide.TINY, Wide.of(2));
                    case COSH -> Reach.of(1, all);
                    case EXPM1 -> Reach.of(-1, all);
                    case ACOS, ACOSH -> Reach.of(0, all);
                    default -> Reach.of(-all, all);
                };
    }

    private static Optional<Reach> at(Unary f, Wide u) {
        Real exponent = f.exponent();
        if (exponent != null) {
            return Optional.of(u.signum() < 0 ? power(f, exponent, u.negate()).negate() : power(f, exponent, u));
        }
        if (u.isZero()) {
            return f.at(u);
        }
        if (f.isLogarithm()) {
            return u.isTiny() || u.isInfinite() ? Optional.of(unbounded(u.isTiny() ? -1 : 1)) : f.at(u);
        }
        if (f.primitive() == Primitive.ERFC_INV) {
            return u.isBelow(-5000)
                    ? Optional.of(u.isTiny() ? unbounded(1) : Reach.of(Wide.of(50), Wide.INFINITY))
                    : f.at(u);
        }
        if (u.isBelow(SMALL)) {
            Real slope = f.slopeAtZero(64);
            Optional<Reach> first = slope == null
                    ? f.at(Wide.ZERO)
                    : Optional.of(Reach.of(slope.ball()).multiply(Reach.of(u)));
            return first.map(value -> value.widened(0x1p-60));
        }
        return u.isBelow(f.squaresItsArgument() ? LARGE / 2 : LARGE) ? f.at(u) : atLarge(f, u);
    }

    private static Reach unbounded(int sign) {
        return Reach.of(Wide.INFINITY.withSign(sign));
    }

    private static Reach power(Unary f, Real exponent, Wide u) {
        if (f.isSqrt()) {
            return Reach.of(u.sqrt(false), u.sqrt(true));
        }
        if (u.isZero() || u.isTiny() || u.isInfinite()) {
            return Reach.of(exponent.ball().isPositive() ? u : Wide.ONE.divide(u, true));
        }
        return Try.onWideBalls(() -> Reach.of(Exponential.exp(
                        Exponential.log(u.toBall(128)).multiply(exponent.ball().withPrecision(128)))))
                .filter(value -> !value.mayVanish())
                .orElse(Reach.of(Wide.TINY, Wide.INFINITY));
    }

    private static Optional<Reach> atLarge(Unary f, Wide u) {
        boolean up = u.signum() > 0;
        if (!up && f.parity() != Symmetry.NONE) {
            return atLarge(f, u.negate()).map(value -> f.parity() == Symmetry.ODD ? value.negate() : value);
        }
        Reach vast = u.isInfinite() ? unbounded(1) : Reach.of(VAST, Wide.INFINITY);
        Reach minute = Reach.ONE.divide(vast);
        return switch (Objects.requireNonNull(f.primitive())) {
            case EXP, EXP2, EXP10, SINH, COSH -> Optional.of(up ? vast : minute);
            case EXPM1 -> Optional.of(up ? vast : minute.add(Reach.of(-1, -1)));
            case TANH, ERF -> Optional.of(Reach.ONE.add(minute.negate()));
            case ERFC, NORMAL_TAILS -> Optional.of(up ? minute : Reach.of(2, 2).add(minute.negate()));
            case ERFCX ->
                !up || u.isBelow(LARGE)
                        ? (up ? f.at(u) : Optional.of(vast))
                        : Optional.of(Reach.of(ErrorFunction.rootPi(80).reciprocal())
                                .divide(Reach.of(u))
                                .widened(0x1p-60));
            case ATAN -> u.isBelow(-SMALL) ? f.at(u) : Optional.of(QUARTER_TURN.widened(0x1p-60));
            case LOG1P, ASINH, ACOSH -> u.isInfinite() ? Optional.of(vast) : f.at(u);
            default -> u.isBelow(1100) ? f.at(u) : Optional.empty();
        };
    }

    /** From the ends, and the multiples of a quarter turn that may lie between them. */
    private static Optional<Reach> ofPeriodic(Unary f, Reach u) {
        boolean tangent = f.analytic().equals(Analytic.TAN);
        Optional<Reach> anything = tangent ? Optional.empty() : Optional.of(UNIT);
        if (u.least().exceeds(1 << WAVES)) {
            return anything;
        }
        if (u.isPoint()) {
            return at(f, u.low()).or(() -> anything);
        }
        Reach quarters = f.isInHalfTurns() ? u.add(u) : u.divide(QUARTER_TURN);
        double first = Math.ceil(quarters.low().toDouble(false));
        double last = Math.floor(quarters.high().toDouble(true));
        if (!quarters.greatest().isBelow(50) || last - first >= 3) {
            return anything;
        }
        Optional<Reach> image = at(f, u.low()).flatMap(low -> at(f, u.high()).map(high -> span(low, high)));
        for (long k = (long) first; k <= (long) last; k++) {
            long phase = Math.floorMod(k + (f.parity() == Symmetry.EVEN ? 1 : 0), 4);
            if (phase % 2 == 1) {
                Reach peak = Reach.of(Wide.ONE.withSign(phase == 1 ? 1 : -1));
                image = tangent ? Optional.empty() : image.map(values -> span(values, peak));
            }
        }
        return image;
    }

    /**
     * The same for arguments that are doubles times a power of two. None but zero comes within 2^-61 of a multiple of pi/2
     * (Kahan and McDonald; see Muller, Elementary Functions), and none within half an ulp of a half-integer but itself.
     */
    static Optional<Reach> ofMachineNumbers(Unary f, Reach u) {
        Optional<Reach> image = of(f, u);
        if (!f.isPeriodic() || !u.greatest().isBelow(1024)) {
            return image;
        }
        if (f.isInHalfTurns() && u.least().exceeds(0x1p53)) {
            return Optional.of(f.parity() == Symmetry.ODD ? Reach.ZERO : Reach.ONE);
        }
        if (f.primitive() == Primitive.TAN) {
            image = image.or(() -> Optional.of(Reach.of(-0x1p62, 0x1p62)));
        }
        Wide gap = Wide.powerOfTwo(-62).min(u.gap().multiply(Wide.powerOfTwo(-1), false));
        return image.map(values -> values.with(gap, f.isInHalfTurns() || u.mayVanish()));
    }

    private static Optional<Reach> ofOpaque(Unary f, Reach u) {
        Analytic rule = f.analytic();
        Optional<Reach> bounded = rule.trait(Analytic.Bounded.class)
                .map(trait -> Reach.of(trait.size().apply(64).ball()).multiply(UNIT));
        Optional<Reach> image = Optional.empty();
        if (u.isPoint() || rule.trait(Analytic.Monotone.class).isPresent()) {
            image = overEnds(f, u, end -> atOpaque(f, end));
        } else if (u.greatest().isBelow(OPAQUE_REACH)
                && !u.greatest().isTiny()
                && (bounded.isEmpty() || u.isNarrow(8))) {
            image = f.at(Real.of(ball(u))).map(value -> Reach.of(value.ball()));
        }
        return image.or(() -> bounded);
    }

    private static Optional<Reach> atOpaque(Unary f, Wide u) {
        if (f.isStepwise() && !u.isZero() && (u.isBelow(-2) || f.at(Wide.of(2)).equals(f.at(Wide.of(4))))) {
            return f.at(Wide.powerOfTwo(-2).withSign(u.signum()));
        }
        if (u.isBelow(f.isStepwise() ? 1100 : OPAQUE_REACH)) {
            return u.isZero() || !u.isBelow(-1100) ? f.at(u) : Optional.empty();
        }
        // A monotone function lies between its limit and any earlier value.
        return f.analytic()
                .trait(Analytic.Saturating.class)
                .map(limits -> u.signum() < 0 ? limits.low() : limits.high())
                .map(limit -> Reach.of(limit.apply(80).ball()))
                .flatMap(limit -> u.isInfinite()
                        ? Optional.of(limit)
                        : f.at(Wide.powerOfTwo(OPAQUE_REACH).withSign(u.signum()))
                                .map(last -> span(last, limit)));
    }

    /** Of values that are not infinite. */
    static Ball ball(Reach u) {
        Wide low = u.low().isTiny() ? Wide.ZERO : u.low();
        Wide high = u.high().isTiny() ? Wide.ZERO : u.high();
        return Ball.hull(low.toBall(80), high.toBall(80));
    }

    /**
     * Whether the function is undefined at, and next to, all these arguments. The domain of an opaque function is taken
     * to be made of intervals that each hold 0, 1/2, 1, or their negatives, or have no end.
     */
    static boolean isUndefined(Unary f, Reach u) {
        if (!f.isOpaque()) {
            return u.low().exceeds(f.domain().high())
                    || u.high().negate().exceeds(-f.domain().low());
        }
        if (u.sign() == 0
                || f.isStepwise()
                || f.analytic().trait(Analytic.Bounded.class).isPresent()) {
            return false;
        }
        Wide far = Wide.powerOfTwo(OPAQUE_REACH);
        Wide least = u.least().max(Wide.powerOfTwo(-1100)).min(far);
        Wide most = u.greatest().max(least).min(far);
        Ball nudge = Ball.of(1, 256).scaleByTwo(-100);
        return Stream.of(
                        least,
                        most,
                        Wide.ONE.max(least).min(most),
                        Wide.powerOfTwo(-1).max(least).min(most))
                .distinct()
                .map(size -> size.withSign(u.sign()).toBall(256))
                .flatMap(end -> Stream.of(end.subtract(end.multiply(nudge)), end.add(end.multiply(nudge))))
                .allMatch(probe -> isRejected(f, Real.of(probe)));
    }

    private static boolean isRejected(Unary f, Real u) {
        try {
            Real unused = f.analytic().value().apply(u);
            return false;
        } catch (DomainException outside) {
            return true;
        } catch (MathException | UndecidedException | LimitException unknown) {
            return false;
        }
    }
}
