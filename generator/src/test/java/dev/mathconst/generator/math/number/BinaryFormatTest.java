package dev.mathconst.generator.math.number;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BinaryFormatTest {
    @Test
    void floatsAgreeWithTheJdk() {
        Random random = new Random(754);
        for (int round = 0; round < 20_000; round++) {
            double x = Math.scalb((double) (random.nextInt() >> random.nextInt(12)), random.nextInt(310) - 200);
            float nearest = (float) x;
            float down = nearest > x ? Math.nextDown(nearest) : nearest;
            float up = nearest < x ? Math.nextUp(nearest) : nearest;
            List<Float> expected = List.of(nearest, down, up, x > 0 ? down : up);
            for (BinaryFormat.Rounding rounding : BinaryFormat.Rounding.values()) {
                double rounded = BinaryFormat.FLOAT.round(Rational.ofDouble(x), rounding);
                assertThat(rounded).isEqualTo(expected.get(index(rounding)).doubleValue());
            }
            assertThat((int) BinaryFormat.FLOAT.toBits(nearest)).isEqualTo(Float.floatToIntBits(nearest));
        }
    }

    private static int index(BinaryFormat.Rounding rounding) {
        return switch (rounding) {
            case NEAREST -> 0;
            case DOWN -> 1;
            case UP -> 2;
            case ZERO -> 3;
        };
    }

    @Test
    void everyFiniteBfloat16IsTheTopOfAFloat() {
        for (int pattern = 0; pattern < 1 << 16; pattern++) {
            float value = Float.intBitsToFloat(pattern << 16);
            if (Float.isFinite(value)) {
                assertThat(BinaryFormat.BFLOAT16.fromBits(pattern)).isEqualTo((double) value);
                assertThat(BinaryFormat.BFLOAT16.toBits(value)).isEqualTo(pattern);
            }
        }
    }

    @Test
    void everyFiniteHalfFollowsTheStandard() {
        for (int pattern = 0; pattern < 0x7C00; pattern++) {
            int exponent = pattern >> 10;
            double value = Math.scalb((pattern & 1023) + (exponent > 0 ? 1024.0 : 0), Math.max(exponent, 1) - 25);
            assertThat(BinaryFormat.HALF.fromBits(pattern)).isEqualTo(value);
            assertThat(BinaryFormat.HALF.toBits(-value)).isEqualTo(pattern | 0x8000);
        }
    }
}
