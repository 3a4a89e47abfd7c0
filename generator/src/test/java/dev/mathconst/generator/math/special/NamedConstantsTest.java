package dev.mathconst.generator.math.special;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.function.NamedConstants;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedConstantsTest {
    @Test
    void endInThePublishedDigits() {
        check(false);
    }

    @Test
    @Tag("slow")
    void endInThePublishedDigitsAtTheirLimits() {
        check(true);
    }

    private static void check(boolean slow) {
        for (List<String> row : Fixtures.read("digits")) {
            int digits = Integer.parseInt(row.get(1));
            if (slow == (digits > 10_000 || (row.get(0).equals("first_feigenbaum") && digits > 110))) {
                BigDecimal value = Evaluations.decimals(row.get(0), digits).get(0);
                assertWithMessage("%s", row).that(value.precision()).isEqualTo(digits);
                assertWithMessage("%s", row)
                        .that(value.unscaledValue().toString())
                        .endsWith(row.get(2));
            }
        }
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"glaisher", "khinchin"})
    void workAtTheirLimits(String name) {
        BigDecimal most =
                Evaluations.decimals(name, NamedConstants.digitLimit(name)).get(0);
        assertThat(most.round(Decimals.nearest(4000)))
                .isEqualTo(Evaluations.decimals(name, 4000).get(0));
    }

    @ParameterizedTest
    @CsvSource({"first_feigenbaum, 301", "glaisher, 6001", "khinchin, 6001"})
    void refuseMoreThanTheirLimits(String name, int digits) {
        assertThat(assertThrows(LimitException.class, () -> Evaluations.decimals(name, digits)))
                .hasMessageThat()
                .contains(name + " is computed to at most " + Limits.grouped(digits - 1) + " digits");
    }

    @Test
    void feigenbaumIsNotProven() {
        assertThat(Evaluations.decide("first_feigenbaum", 10, Precision.BIG).proven())
                .isFalse();
    }

    @Test
    void enclosuresHoldAtEveryPrecision() {
        List<IntFunction<Ball>> constants = List.of(
                SeriesConstants::euler,
                SeriesConstants::catalan,
                SeriesConstants::apery,
                SeriesConstants::glaisher,
                SeriesConstants::khinchin,
                SeriesConstants::reciprocalFibonacci);
        for (IntFunction<Ball> constant : constants) {
            Ball fine = constant.apply(1000);
            for (int precision = 8; precision < 600; precision += 13) {
                Ball coarse = constant.apply(precision);
                assertThat(coarse.overlaps(fine)).isTrue();
                assertThat(coarse.accurateBits()).isAtLeast(precision - 4L);
            }
        }
    }
}
