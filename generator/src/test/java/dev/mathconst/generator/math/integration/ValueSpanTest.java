package dev.mathconst.generator.math.integration;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import org.junit.jupiter.api.Test;

class ValueSpanTest {
    /** On [-1, 1] both factors run from -1 to 1, and at x = -1 their product is -1/2. */
    @Test
    void factorsWithTheSameEndsMakeNoSquare() {
        Formula x = Formula.VARIABLE;
        Formula falling = Formula.of(Real.of(Rational.of(-1, 2), 128)).subtract(x);
        Subrange stretch = new Subrange(Real.of(-1, 128), Real.of(1, 128));
        Ball range =
                ValueSpan.range(x.extreme(falling, 1).multiply(x), stretch, 128).orElseThrow();
        assertThat(range.lower().toDouble()).isAtMost(-0.5);
    }
}
