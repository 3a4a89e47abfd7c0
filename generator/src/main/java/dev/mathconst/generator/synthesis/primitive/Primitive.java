package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

    /** The arguments at which the method changes, rising. A block whose range lies across one evaluates both methods. */
    public List<Double> breaks(MachineType type) {
        return switch (this) {
            case EXPM1 -> List.of(-Exponentials.NEGLIGIBLE);
            case LOG1P -> List.of(LogarithmReduction.HUGE);
            default -> List.of();
        };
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

    Parity parity() {
        return switch (this) {
            case SIN, TAN, SIN_PI, TAN_PI, ASIN, ATAN, SINH, TANH, ASINH, ATANH, ERF, ERF_INV -> Parity.ODD;
            case COS, COS_PI, COSH -> Parity.EVEN;
            default -> Parity.NONE;
        };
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
            default -> use.none();
        };
    }
}
