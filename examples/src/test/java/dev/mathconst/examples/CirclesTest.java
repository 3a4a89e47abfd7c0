package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;

class CirclesTest {
    @Test
    void eachTypeHasItsOwnPi() {
        assertThat(Circles.circumference(0.5f)).isEqualTo((float) Math.PI);
        assertThat(Circles.area(1)).isEqualTo(Math.PI);
        assertThat(Circles.area(BigDecimal.TEN, new MathContext(30)))
                .isEqualToIgnoringScale("314.159265358979323846264338328");
    }

    @Test
    void theSupplementOfTheDoublePiIsItsSine() {
        assertThat(Circles.supplement(Math.PI)).isEqualTo(StrictMath.sin(Math.PI));
    }
}
