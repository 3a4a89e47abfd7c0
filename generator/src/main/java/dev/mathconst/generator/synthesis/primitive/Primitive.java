package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The functions that have a hand-designed reduction. {@link Primitives} builds their blocks. */
public enum Primitive {
    EXP,
    EXP2,
    EXP10,
    EXPM1,
    LOG,
    LOG2,
    LOG10,
    LOG1P,
    SIN,
    COS,
    TAN,
    SIN_PI,
    COS_PI,
    TAN_PI,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    ERF,
    ERFC,
    /** {@code erfc(x/sqrt(2))} up to 40: the weight of both tails of the normal distribution.  */
    NORMAL_TAILS,
    ERFCX,
    ERF_INV,
    ERFC_INV;

    /** The primitive of the same name, if there is one. */
    public static Optional<Primitive> of(Analytic function) {
        return Arrays.stream(values())
                .filter(primitive -> primitive.keyword().equals(function.name()))
                .findFirst();
    }

    /** The name in formulas. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The arguments at which the method changes, rising. A block whose range lies across one is slower. */
    public List<Double> breaks(MachineType type) {
        return switch (this) {
            case EXPM1 -> List.of(-Exponentials.NEGLIGIBLE);
            case LOG, LOG2, LOG10 -> List.of(2 * type.format().leastNormal());
            case LOG1P -> List.of(LogarithmReduction.HUGE);
            case SIN, COS, TAN ->
                type == MachineType.FLOAT
                        ? mirrored(Waves.largest(type), Waves.largest(MachineType.DOUBLE))
                        : mirrored(Waves.largest(type));
            case SINH, COSH -> mirrored(Hyperbolics.ONE_SIDED);
            case ASINH -> mirrored(Hyperbolics.logarithmic(type));
            case ACOSH -> List.of(Hyperbolics.logarithmic(type));
            case ERFC -> List.of(ErrorFunctions.unscaledReach(type), ErrorFunctions.ASYMPTOTIC);
            case NORMAL_TAILS -> List.of(ErrorFunctions.unscaledReach(type) * 1.40625);
            case ERFCX -> List.of(ErrorFunctions.ONE_TERM, 0.0, ErrorFunctions.ASYMPTOTIC);
            case ERFC_INV -> List.of(ErrorInverses.DEEP, 2 - ErrorInverses.DEEP);
            default -> List.of();
        };
    }

    /**
     * Whether this odd or even function's block for a symmetric range is so bit for bit, apart from the sign of a result
     * that is zero.
     */
    public boolean isMirrored() {
        return parity() != Parity.NONE && this != TANH;
    }

    private static List<Double> mirrored(double... places) {
        return Arrays.stream(places)
                .flatMap(place -> DoubleStream.of(-place, place))
                .sorted()
                .boxed()
                .toList();
    }

    Span domain() {
        return switch (this) {
            case LOG, LOG2, LOG10 -> new Span(0, Double.POSITIVE_INFINITY);
            case LOG1P -> new Span(-1, Double.POSITIVE_INFINITY);
            case ACOSH -> new Span(1, Double.POSITIVE_INFINITY);
            case ASIN, ACOS, ATANH, ERF_INV -> Span.around(1);
            case ERFC_INV -> new Span(0, 2);
            default -> Span.ALL;
        };
    }

    /** Whether the range holds nothing but an end of the domain at which the function is infinite. */
    boolean isPoleAlone(Need need) {
        boolean atEnd = need.to() == domain().low() || need.from() == domain().high();
        return atEnd && (this == LOG1P || this == ATANH || this == ERF_INV || this == ERFC_INV);
    }

    Parity parity() {
        return switch (this) {
            case SIN, TAN, SIN_PI, TAN_PI, ASIN, ATAN, SINH, TANH, ASINH, ATANH, ERF, ERF_INV -> Parity.ODD;
            case COS, COS_PI, COSH -> Parity.EVEN;
            default -> Parity.NONE;
        };
    }

    /** Whether the slower of its methods also serves a range that lies across a break. */
    boolean hasGeneralMethod() {
        return this == ERFC_INV || takesScaled();
    }

    boolean takesScaled() {
        return this == LOG || this == LOG2 || this == LOG10;
    }

    /** The block for a range that lies across no break. */
    Block design(Application use) {
        return switch (this) {
            case EXP -> Exponentials.exp(Base.E, use);
            case EXP2 -> Exponentials.exp(Base.TWO, use);
            case EXP10 -> Exponentials.exp(Base.TEN, use);
            case EXPM1 -> Exponentials.expm1(use);
            case LOG -> LogarithmReduction.log(Base.E, use);
            case LOG2 -> LogarithmReduction.log(Base.TWO, use);
            case LOG10 -> LogarithmReduction.log(Base.TEN, use);
            case LOG1P -> LogarithmReduction.log1p(use);
            case SIN -> Waves.ofRadians(Waves.WaveKind.SINE, use);
            case COS -> Waves.ofRadians(Waves.WaveKind.COSINE, use.ofSize());
            case TAN -> Waves.ofRadians(Waves.WaveKind.TANGENT, use);
            case SIN_PI -> Waves.ofHalfTurns(Waves.WaveKind.SINE, use);
            case COS_PI -> Waves.ofHalfTurns(Waves.WaveKind.COSINE, use.ofSize());
            case TAN_PI -> Waves.ofHalfTurns(Waves.WaveKind.TANGENT, use);
            case ASIN -> Arcs.asin(use);
            case ACOS -> Arcs.acos(use);
            case ATAN -> Arcs.atan(use);
            case SINH -> use.restoreSign(Hyperbolics.sinh(use.ofSize()));
            case COSH -> Hyperbolics.cosh(use.ofSize());
            case TANH -> Hyperbolics.tanh(use);
            case ASINH -> use.restoreSign(Hyperbolics.asinh(use.ofSize()));
            case ACOSH -> Hyperbolics.acosh(use);
            case ATANH -> Hyperbolics.atanh(use);
            case ERF -> ErrorFunctions.erf(use);
            case ERFC -> ErrorFunctions.erfc(use, false);
            case NORMAL_TAILS -> ErrorFunctions.erfc(use, true);
            case ERFCX -> ErrorFunctions.erfcx(use);
            case ERF_INV -> ErrorInverses.erfInv(use);
            case ERFC_INV -> ErrorInverses.erfcInv(use);
        };
    }
}
