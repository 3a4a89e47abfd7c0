package dev.mathconst.generator.spec;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A function of x to approximate over an interval. It has a degree, a goal for the error, or both. */
public record ApproximationEntry(
        Heading heading,
        Expression function,
        Expression from,
        Expression to,
        Tolerance tolerance,
        Terms terms,
        Coding coding)
        implements SpecEntry {
    /** The variable of {@code function} and {@code weight}. */
    public static final String VARIABLE = "x";

    /**
     * How the error is measured, and what is asked of it.
     *
     * @param weight a function of x by which the absolute error is multiplied
     */
    public record Tolerance(
            @Nullable MaxError maxError,
            ErrorKind error,
            @Nullable Expression weight,
            boolean requireProof) {}

    /**
     * Which terms the polynomial or quotient has.
     *
     * @param denominatorDegree 0 for a polynomial
     * @param center null for {@code "auto"}
     * @param fixed a table of leading coefficients, lowest power first
     * @param pieces a count, or a table of break points; null for {@code "auto"}, and when not given
     */
    public record Terms(
            OptionalInt degree,
            int denominatorDegree,
            @Nullable Expression center,
            Parity parity,
            @Nullable Expression fixed,
            @Nullable Expression pieces) {}

    /**
     * How the generated method computes.
     *
     * @param twoPart how many leading terms are carried in two parts; empty for {@code "auto"}
     */
    public record Coding(FloatType type, OptionalInt twoPart, Outside outside, Scheme scheme, Fma fma) {}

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

    /** The same from each key on its own. */
    public ApproximationEntry(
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
            boolean requireProof) {
        this(
                heading,
                function,
                from,
                to,
                new Tolerance(maxError, error, weight, requireProof),
                new Terms(degree, denominatorDegree, center, parity, fixed, pieces),
                new Coding(type, twoPart, outside, scheme, fma));
    }

    public @Nullable MaxError maxError() {
        return tolerance.maxError();
    }

    public ErrorKind error() {
        return tolerance.error();
    }

    public @Nullable Expression weight() {
        return tolerance.weight();
    }

    @Override
    public boolean requireProof() {
        return tolerance.requireProof();
    }

    public OptionalInt degree() {
        return terms.degree();
    }

    public int denominatorDegree() {
        return terms.denominatorDegree();
    }

    public @Nullable Expression center() {
        return terms.center();
    }

    public Parity parity() {
        return terms.parity();
    }

    public @Nullable Expression fixed() {
        return terms.fixed();
    }

    public @Nullable Expression pieces() {
        return terms.pieces();
    }

    public FloatType type() {
        return coding.type();
    }

    public OptionalInt twoPart() {
        return coding.twoPart();
    }

    public Outside outside() {
        return coding.outside();
    }

    public Scheme scheme() {
        return coding.scheme();
    }

    public Fma fma() {
        return coding.fma();
    }
}
