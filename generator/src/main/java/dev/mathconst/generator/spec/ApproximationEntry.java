package dev.mathconst.generator.spec;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A function of x to approximate over an interval. It has a degree, a goal for the error, or both.
 *
 * @param center null for {@code "auto"}
 * @param denominatorDegree 0 for a polynomial
 * @param fixed a table of leading coefficients, lowest power first
 * @param weight a function of x by which the absolute error is multiplied
 * @param pieces a count, or a table of break points; null for {@code "auto"}, and when not given
 * @param twoPart how many leading terms are carried in two parts; empty for {@code "auto"}
 */
public record ApproximationEntry(
        Heading heading,
        Expression function,
        Expression from,
        Expression to,
        OptionalInt degree,
        @Nullable MaxError maxError,
        ErrorKind error,
        FloatType type,
        @Nullable Expression center,
        int denominatorDegree,
        Parity parity,
        @Nullable Expression fixed,
        @Nullable Expression weight,
        @Nullable Expression pieces,
        OptionalInt twoPart,
        Outside outside,
        Scheme scheme,
        Fma fma,
        boolean requireProof)
        implements SpecEntry {
    /** The variable of {@code function} and {@code weight}. */
    public static final String VARIABLE = "x";

    /** The goal for the total error: an amount of the entry's kind of error, or of units in the last place. */
    public record MaxError(Expression amount, boolean ulps) {}

    /** Which error is minimized and stated. */
    public enum ErrorKind {
        RELATIVE,
        ABSOLUTE
    }

    /** Which powers the polynomial has. */
    public enum Parity {
        AUTO,
        NONE,
        EVEN,
        ODD
    }
}
