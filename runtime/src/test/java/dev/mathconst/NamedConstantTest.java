package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

final class NamedConstantTest {
    @Test
    void namesEveryConstant() {
        assertThat(Arrays.stream(NamedConstant.values()).map(Enum::name).toList())
                .containsExactlyElementsIn(Arrays.stream(Constants.class.getFields())
                        .map(Field::getName)
                        .toList());
    }

    @Test
    void roundsAsTheTrueValueDoesAtEveryPrecisionInEveryMode() throws IOException {
        for (Reference reference : Reference.all()) {
            NamedConstant constant = NamedConstant.valueOf(reference.name());
            for (RoundingMode mode : EnumSet.complementOf(EnumSet.of(RoundingMode.UNNECESSARY))) {
                for (int digits = 1; digits <= 110; digits++) {
                    MathContext context = new MathContext(digits, mode);
                    assertWithMessage("%s %s", constant, context)
                            .that(constant.toBigDecimal(context))
                            .isEqualToIgnoringScale(reference.value().round(context));
                }
            }
        }
    }

    @Test
    void holdsTheFormulaAndThePrimitiveForms() throws IOException {
        assertThat(NamedConstant.LOG_TWO_PI.formula()).isEqualTo("log(2*pi)");
        for (Reference reference : Reference.all()) {
            NamedConstant constant = NamedConstant.valueOf(reference.name());
            Reference.assertNearest(reference.name(), constant.doubleValue(), reference.value());
            Reference.assertNearestFloat(reference.name(), constant.floatValue(), reference.value());
            assertThat(new BigDecimal(constant.digits()))
                    .isEqualToIgnoringScale(reference.value().round(new MathContext(110, RoundingMode.HALF_EVEN)));
        }
    }

    @Test
    void refusesMoreDigitsThanItHolds() {
        assertThat(assertThrows(ArithmeticException.class, () -> NamedConstant.PI.toBigDecimal(new MathContext(111))))
                .hasMessageThat()
                .startsWith("PI holds 110 digits, but 111 were asked for");
        assertThrows(ArithmeticException.class, () -> NamedConstant.THIRD.toBigDecimal(MathContext.UNLIMITED));
        assertThrows(
                ArithmeticException.class,
                () -> NamedConstant.PI.toBigDecimal(new MathContext(110, RoundingMode.UNNECESSARY)));
    }

    @Test
    void aTerminatingDecimalHoldsAllItsDigits() {
        assertThat(NamedConstant.HALF.toBigDecimal(MathContext.UNLIMITED)).isEqualToIgnoringScale("0.5");
        assertThat(NamedConstant.THREE_QUARTERS.toBigDecimal(new MathContext(500)))
                .isEqualToIgnoringScale("0.75");
    }

    @Test
    void convertsToTheCallersType() {
        assertThat(NamedConstant.PI.<Double>as(Double::valueOf)).isEqualTo(Math.PI);
    }

    @Test
    void aFailedConversionNamesTheConstant() {
        Exception failure = assertThrows(IllegalArgumentException.class, () -> NamedConstant.E.as(Integer::valueOf));

        assertThat(failure).hasMessageThat().startsWith("cannot convert the constant E");
        assertThat(failure).hasCauseThat().isInstanceOf(NumberFormatException.class);
        assertThat(assertThrows(IllegalArgumentException.class, () -> NamedConstant.PHI.as(text -> null)))
                .hasMessageThat()
                .contains("PHI");
    }
}
