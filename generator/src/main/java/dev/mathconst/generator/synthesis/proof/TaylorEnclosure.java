package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import java.util.List;

/**
 * A formula near a point. At each distance t from the point, within the interval, some choice from the balls gives its
 * value as the sum of {@code terms[k] * t^(k - poles)}.
 */
public record TaylorEnclosure(List<Real> terms, int poles) {
    /**
     * With about {@code length} terms, at the precision of the point.
     *
     * @throws UndecidedException if the formula is not known to be smooth on the interval, apart from a pole at the point
     */
    public static TaylorEnclosure of(Formula formula, Rational from, Rational to, Real point, int length) {
        Jets.Enclosure enclosure = Jets.enclose(formula, Cell.whole(from, to), point, length);
        if (enclosure.doubtful() || enclosure.texture() != Jets.Texture.SMOOTH) {
            throw new UndecidedException("the formula may not be smooth");
        }
        return new TaylorEnclosure(enclosure.model().terms(), enclosure.poles());
    }
}
