package dev.mathconst.generator.codegen.model;

import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Recipes;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial or rational function with given coefficients.
 *
 * @param coefficients the user's expression for the numerator
 * @param denominator the user's expression for the denominator; empty if there is none
 * @param forms an evaluator for each type in which there is one
 * @param real the coefficients for {@code Big}, or null to leave it out of there
 */
public record Polynomial(
        String name,
        String doc,
        String coefficients,
        String denominator,
        List<Form> forms,
        @Nullable RealPiece real,
        boolean proven)
        implements Member {
    /**
     * The evaluator in one type.
     *
     * @param accuracy known where the polynomial states an interval
     */
    public record Form(Routine routine, @Nullable Accuracy accuracy) {}

    public Polynomial {
        forms = List.copyOf(forms);
    }

    /**
     * Plans the evaluator, or returns null if a coefficient is outside the type's range. The coefficients must have been
     * rounded to the type; for the compensated scheme, which carries each in two parts, to {@code DOUBLE} and {@code
     * LOW} too.
     *
     * @param denominator empty for a polynomial
     * @param from the interval's lower end, a number of the type; infinite if there is none
     */
    public static @Nullable Routine routine(
            FloatType type,
            List<Rounded.Scalar> numerator,
            List<Rounded.Scalar> denominator,
            double from,
            double to,
            Scheme scheme,
            Fma fma,
            Outside outside) {
        Coefficients upper = round(type, numerator, scheme);
        Coefficients lower = round(type, denominator, scheme);
        if (upper == null || lower == null) {
            return null;
        }
        List<Piece> pieces = List.of(new Piece(from, to, 0, upper, denominator.isEmpty() ? null : lower));
        return Routine.of(type, pieces, Recipes.preferred(scheme, type, pieces), fma, outside);
    }

    /** The coefficients for {@code Big}. They must have been rounded to {@code BIG}. */
    public static RealPiece real(List<Rounded.Scalar> numerator, List<Rounded.Scalar> denominator) {
        return new RealPiece(BigDecimal.ZERO, decimals(numerator), decimals(denominator));
    }

    private static List<BigDecimal> decimals(List<Rounded.Scalar> values) {
        List<BigDecimal> decimals = new ArrayList<>();
        for (Rounded.Scalar value : values) {
            decimals.add(Objects.requireNonNull(value.decimal()));
        }
        return decimals;
    }

    private static @Nullable Coefficients round(FloatType type, List<Rounded.Scalar> values, Scheme scheme) {
        boolean single = type == FloatType.FLOAT;
        double[] high = new double[values.size()];
        double[] low = new double[scheme == Scheme.COMPENSATED ? high.length : 0];
        for (int i = 0; i < high.length; i++) {
            Rounded.Scalar value = values.get(i);
            if (!Constant.fits(value, single ? Precision.FLOAT : Precision.DOUBLE)) {
                return null;
            }
            high[i] = single ? value.nearestFloat() : value.nearestDouble();
            if (i < low.length) {
                double rest = single ? (float) (value.nearestDouble() - high[i]) : value.low();
                low[i] = Double.isNaN(rest) ? 0 : rest;
            }
        }
        return Coefficients.of(high, low);
    }
}
