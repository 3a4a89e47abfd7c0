package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class ConstantsTest {
    @Test
    void theReferenceIsWhole() throws IOException {
        assertThat(Reference.all()).hasSize(81);
    }

    @ParameterizedTest
    @MethodSource("dev.mathconst.Reference#all")
    void everyFormIsTheNearest(Reference reference) throws ReflectiveOperationException {
        String name = reference.name();
        BigDecimal exact = reference.value();
        double high = Constants.class.getField(name).getDouble(null);

        Reference.assertNearest(name, high, exact);
        Reference.assertNearestFloat(name, Constants.Floats.class.getField(name).getFloat(null), exact);
        Reference.assertNearest(
                name, Constants.Low.class.getField(name).getDouble(null), exact.subtract(new BigDecimal(high)));
        assertWithMessage(name)
                .that((BigDecimal) Constants.Big.class.getField(name).get(null))
                .isEqualToIgnoringScale(exact.round(new MathContext(110, RoundingMode.HALF_EVEN)));
    }

    @Test
    void feigenbaumsDeltaStartsWithItsPublishedDigits() {
        assertThat(Constants.Big.FIRST_FEIGENBAUM.toString())
                .startsWith("4.66920160910299067185320382046620161725818557747576");
    }
}
