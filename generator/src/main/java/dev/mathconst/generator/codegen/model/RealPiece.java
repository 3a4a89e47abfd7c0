package dev.mathconst.generator.codegen.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * A polynomial or rational function with its real coefficients, in rising powers of {@code x - center}.
 *
 * @param denominator empty for a polynomial
 */
public record RealPiece(BigDecimal center, List<BigDecimal> numerator, List<BigDecimal> denominator) {
    public RealPiece {
        numerator = List.copyOf(numerator);
        denominator = List.copyOf(denominator);
    }
}
