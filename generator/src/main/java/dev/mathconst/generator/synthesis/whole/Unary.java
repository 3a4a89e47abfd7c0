package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.math.special.InverseErrorFunction;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function that a term may call: a primitive, a fixed power or root, the absolute value, or an opaque one, for which
 * there is no reduction. One instance serves one thread.
 */
final class Unary {
    private static final Map<Primitive, Analytic> RULES = rules();

    /** The precision of the values from which intervals are made. */
    private static final int BITS = 80;

    private final Analytic analytic;
    private final @Nullable Primitive primitive;
    private final @Nullable Real exponent;
    private final Symmetry parity;
    private final @Nullable Real logOfBase;
    private final Map<Wide, Optional<Reach>> values = new HashMap<>();

    private Unary(Analytic analytic, @Nullable Primitive primitive, @Nullable Real exponent, Symmetry parity) {
        this.analytic = analytic;
        this.primitive = primitive;
        this.exponent = exponent;
        this.parity = parity;
        this.logOfBase = logOfBase(primitive);
    }

    private static Map<Primitive, Analytic> rules() {
        Map<Primitive, Analytic> rules = new EnumMap<>(Primitive.class);
        Stream.of(
                        Analytic.EXP,
                        Analytic.EXP2,
                        Analytic.EXP10,
                        Analytic.EXPM1,
                        Analytic.LOG,
                        Analytic.LOG2,
                        Analytic.LOG10,
                        Analytic.LOG1P,
                        Analytic.SIN,
                        Analytic.COS,
                        Analytic.TAN,
                        Analytic.ASIN,
                        Analytic.ACOS,
                        Analytic.ATAN,
                        Analytic.SINH,
                        Analytic.COSH,
                        Analytic.TANH,
                        Analytic.ASINH,
                        Analytic.ACOSH,
                        Analytic.ATANH,
                        ErrorFunction.ERF,
                        ErrorFunction.ERFC,
                        ErrorFunction.ERFCX,
                        InverseErrorFunction.ERF_INV,
                        InverseErrorFunction.ERFC_INV)
                .forEach(rule -> rules.put(Primitive.of(rule).orElseThrow(), rule));
        rules.put(Primitive.SIN_PI, Analytic.SIN);
        rules.put(Primitive.COS_PI, Analytic.COS);
        rules.put(Primitive.TAN_PI, Analytic.TAN);
        IntFunction<Real> scale = bits -> Powers.sqrt(Real.of(Rational.HALF, bits));
        rules.put(
                Primitive.NORMAL_TAILS,
                new Analytic(
                        ErrorFunction.ERFC.name(),
                        u -> ErrorFunction.erfc(u.multiply(scale.apply(u.precision()))),
                        s -> ErrorFunction.ERFC
                                .series()
                                .apply(s.multiply(scale.apply(s.get(0).precision())))));
        return rules;
    }

    /** The primitive that is this very function. */
    static Optional<Primitive> primitiveOf(Analytic analytic) {
        return Primitive.of(analytic).filter(primitive -> analytic.equals(RULES.get(primitive)));
    }

    static Unary of(Primitive primitive) {
        Symmetry parity = switch (primitive) {
            case SIN, TAN, SIN_PI, TAN_PI, ASIN, ATAN, SINH, TANH, ASINH, ATANH, ERF, ERF_INV -> Symmetry.ODD;
            case COS, COS_PI, COSH -> Symmetry.EVEN;
            default -> Symmetry.NONE;
        };
        return new Unary(Objects.requireNonNull(RULES.get(primitive)), primitive, null, parity);
    }

    static Unary of(Analytic analytic) {
        Optional<Real> exponent = analytic.trait(Analytic.Homogeneous.class)
                .map(trait -> trait.exponent().apply(TermPool.PRECISION));
        // A step function shows its symmetry at its first steps.
        boolean oddSteps = analytic.trait(Analytic.Stepwise.class).isPresent()
                && IntStream.rangeClosed(1, 8)
                        .mapToObj(k -> Real.of(Rational.of(k, 4), BITS))
                        .allMatch(u -> analytic.value()
                                .apply(u)
                                .add(analytic.value().apply(u.negate()))
                                .isZero());
        Optional<Integer> sign = oddSteps
                ? Optional.of(-1)
                : exponent.isPresent()
                        ? Try.of(() -> analytic.value().apply(Real.of(-1, BITS)).signum())
                        : analytic.trait(Analytic.Symmetric.class).map(Analytic.Symmetric::sign);
        return new Unary(
                analytic,
                null,
                exponent.orElse(null),
                sign.map(s -> s < 0 ? Symmetry.ODD : Symmetry.EVEN).orElse(Symmetry.NONE));
    }

    Analytic analytic() {
        return analytic;
    }

    @Nullable
    Primitive primitive() {
        return primitive;
    }

    /** The power that is taken of the argument's size; null unless this is a power, a root or the absolute value. */
    @Nullable
    Real exponent() {
        return exponent;
    }

    Symmetry parity() {
        return parity;
    }

    boolean isAbs() {
        return exponent != null && exponent.is(1) && parity == Symmetry.EVEN;
    }

    boolean isSqrt() {
        return exponent != null && Rational.HALF.equals(exponent.exact());
    }

    boolean isOpaque() {
        return primitive == null && exponent == null;
    }

    boolean isStepwise() {
        return analytic.trait(Analytic.Stepwise.class).isPresent();
    }

    boolean isInHalfTurns() {
        return primitive == Primitive.SIN_PI || primitive == Primitive.COS_PI || primitive == Primitive.TAN_PI;
    }

    boolean isPeriodic() {
        return analytic.equals(Analytic.SIN) || analytic.equals(Analytic.COS) || analytic.equals(Analytic.TAN);
    }

    /** The logarithm of the base of an exponential or a logarithm; null for any other function. */
    @Nullable
    Real logOfBase() {
        return logOfBase;
    }

    private static @Nullable Real logOfBase(@Nullable Primitive primitive) {
        if (primitive == null) {
            return null;
        }
        return switch (primitive) {
            case EXP, LOG -> TermPool.number(1);
            case EXP2, LOG2 -> Logarithms.log(TermPool.number(2));
            case EXP10, LOG10 -> Logarithms.log(TermPool.number(10));
            default -> null;
        };
    }

    boolean isExponential() {
        return primitive == Primitive.EXP || primitive == Primitive.EXP2 || primitive == Primitive.EXP10;
    }

    /** Whether the values fall as fast as an exponential's do, and so come with an exponent kept apart. */
    boolean decays() {
        return isExponential() || primitive == Primitive.ERFC || primitive == Primitive.NORMAL_TAILS;
    }

    /** Whether it rests on the exponential of its argument's square. */
    boolean squaresItsArgument() {
        return primitive == Primitive.ERF
                || primitive == Primitive.ERFC
                || primitive == Primitive.ERFCX
                || primitive == Primitive.NORMAL_TAILS;
    }

    boolean isLogarithm() {
        return primitive == Primitive.LOG || primitive == Primitive.LOG2 || primitive == Primitive.LOG10;
    }

    /** The slope at zero of a primitive that is zero there; null for any other function. */
    @Nullable
    Real slopeAtZero(int bits) {
        if (primitive == null
                || (parity != Symmetry.ODD && primitive != Primitive.EXPM1 && primitive != Primitive.LOG1P)) {
            return null;
        }
        return switch (primitive) {
            case SIN_PI, TAN_PI -> Real.pi(bits);
            case ERF -> Real.of(ErrorFunction.rootPi(bits).reciprocal().scaleByTwo(1));
            case ERF_INV -> Real.of(ErrorFunction.rootPi(bits).scaleByTwo(-1));
            default -> Real.of(1, bits);
        };
    }

    /** Beyond these the function is undefined. An opaque function's domain is not known. */
    Bounds domain() {
        double all = Double.POSITIVE_INFINITY;
        if (primitive == null) {
            return exponent != null && parity == Symmetry.NONE ? new Bounds(0, all) : Bounds.ALL;
        }
        return switch (primitive) {
            case LOG, LOG2, LOG10 -> new Bounds(0, all);
            case LOG1P -> new Bounds(-1, all);
            case ACOSH -> new Bounds(1, all);
            case ASIN, ACOS, ATANH, ERF_INV -> new Bounds(-1, 1);
            case ERFC_INV -> new Bounds(0, 2);
            default -> Bounds.ALL;
        };
    }

    /** Whether the domain holds all these arguments. An end at which the function is infinite is not part of it. */
    boolean accepts(Reach argument) {
        Bounds domain = domain();
        boolean closed = primitive == Primitive.ASIN
                || primitive == Primitive.ACOS
                || primitive == Primitive.ACOSH
                || (exponent != null && exponent.ball().isPositive());
        int margin = closed ? 0 : 1;
        return (Double.isInfinite(domain.low()) || argument.low().compareTo(Wide.of(domain.low())) >= margin)
                && (Double.isInfinite(domain.high()) || Wide.of(domain.high()).compareTo(argument.high()) >= margin);
    }

    boolean isPartial() {
        return (isOpaque() && !isStepwise()) || !domain().equals(Bounds.ALL);
    }

    Formula applyTo(Formula argument, int precision) {
        return (isInHalfTurns() ? Formula.of(Real.pi(precision)).multiply(argument) : argument).apply(analytic);
    }

    /** Empty where there is no value, or none can be computed. */
    Optional<Real> at(Real u) {
        return Try.onWideBalls(() ->
                analytic.value().apply(isInHalfTurns() ? Real.pi(u.precision()).multiply(u) : u));
    }

    /** The value at a number that is neither infinite nor tiny. */
    Optional<Reach> at(Wide u) {
        return values.computeIfAbsent(u, absent -> {
            Real base = isExponential() ? logOfBase() : null;
            // An exact power of 2 or 10 would be worked out to its last digit.
            Optional<Real> value = base == null
                    ? at(Real.of(u.toBall(BITS)))
                    : Try.onWideBalls(() -> Real.of(Exponential.exp(u.toBall(2 * BITS)
                            .multiply(base.ball().withPrecision(2 * BITS))
                            .withPrecision(BITS + 40))));
            return value.map(found -> Reach.of(found.ball()));
        });
    }

    String name() {
        return primitive != null ? primitive.keyword() : isSqrt() ? "sqrt" : analytic.name();
    }

    String text(String argument) {
        if (exponent == null || isAbs() || isSqrt()) {
            return name() + "(" + argument + ")";
        }
        Real second = parity == Symmetry.ODD ? exponent.reciprocal() : exponent;
        return (parity == Symmetry.ODD ? "root(" : "pow(") + argument + ", " + Points.show(second.ball(), 6) + ")";
    }
}
