package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstantEmitterTest {
    private static final Precision[] ALL = Precision.values();

    @Test
    void numbersInEveryForm() {
        Compiled compiled = Compiled.of(
                8,
                List.of(
                        Models.constant("PI", "pi", ALL),
                        Models.constant("W", "1/3 - 2*i", ALL),
                        Models.constant("HUGE", "1e300", ALL),
                        Models.constant("THIRD", "1/3", Limits.DIGITS, Precision.BIG),
                        Models.integer("LEAST", "-2^63", IntegerConstant.Type.LONG),
                        Models.integer("GIANT", "-(7^90000)", IntegerConstant.Type.BIG_INTEGER)));
        assertThat(compiled.field("PI")).isEqualTo(Math.PI);
        assertThat(compiled.field("Floats.W_RE")).isEqualTo(1f / 3);
        assertThat(compiled.field("W_IM")).isEqualTo(-2.0);
        assertThat(compiled.field("Low.PI")).isEqualTo(StrictMath.sin(Math.PI));
        assertThat(compiled.field("Big.THIRD").toString()).isEqualTo("0." + "3".repeat(Limits.DIGITS));
        assertThat(compiled.field("LEAST")).isEqualTo(Long.MIN_VALUE);
        assertThat(compiled.field("GIANT"))
                .isEqualTo(BigInteger.valueOf(7).pow(90_000).negate());
        assertThrows(LinkageError.class, () -> compiled.field("Floats.HUGE"));
    }

    @Test
    void tablesAreLazyAndCannotBeChanged() {
        Compiled compiled = Compiled.of(
                8,
                List.of(
                        Models.constant("RAGGED_ROWS", "[[[1], []], [[2, 3/4]]]", ALL),
                        Models.constant("Z", "[1, 2*i]", ALL),
                        Models.constant("NONE", "[]", ALL)));
        assertThat(compiled.field("RAGGED_ROWS_LENGTH")).isEqualTo(2);
        assertThat(compiled.loadedClasses()).isEqualTo(1);
        ((double[][][]) compiled.call("raggedRows"))[1][0][1] = 9;
        ((double[]) compiled.call("raggedRows", 1, 0))[0] = 9;
        assertThat(compiled.call("raggedRows")).isEqualTo(new double[][][] {{{1}, {}}, {{2, 0.75}}});
        assertThat(compiled.call("Big.raggedRows", 1, 0, 1)).isEqualTo(new BigDecimal("0.75"));
        assertThrows(IndexOutOfBoundsException.class, () -> compiled.call("raggedRows", 0, 0, 1));
        assertThat(compiled.call("Floats.zIm")).isEqualTo(new float[] {0, 2});
        assertThat(compiled.call("none")).isEqualTo(new double[0]);
    }

    @Test
    void tablesPassTheLimitsOfAClassFile() {
        Compiled compiled = Compiled.of(
                8,
                List.of(
                        Models.constant("T", "[k/7 for k in -32768..32767]", Precision.DOUBLE, Precision.FLOAT),
                        Models.constant(
                                "TRIANGLE", "[[j/8 for j in 0..k] for k in 0..130]", Precision.DOUBLE, Precision.BIG),
                        Models.integer("CUBES", "[k^3 for k in -1200..1200]", IntegerConstant.Type.INT),
                        Models.integer("FIFTHS", "[k^5 for k in -5000..5000]", IntegerConstant.Type.LONG),
                        Models.integer("POWERS", "[(-3)^k for k in 0..1100]", IntegerConstant.Type.BIG_INTEGER)));
        assertThat(compiled.call("t"))
                .isEqualTo(
                        IntStream.range(-32768, 32768).mapToDouble(k -> k / 7.0).toArray());
        assertThat(compiled.call("Floats.t", 5)).isEqualTo(-32763f / 7);
        assertThat(compiled.call("triangle", 130))
                .isEqualTo(
                        IntStream.rangeClosed(0, 130).mapToDouble(j -> j / 8.0).toArray());
        assertThat(compiled.call("Big.triangle", 129, 3)).isEqualTo(new BigDecimal("0.375"));
        assertThat(compiled.call("cubes"))
                .isEqualTo(
                        IntStream.rangeClosed(-1200, 1200).map(k -> k * k * k).toArray());
        assertThat(compiled.call("fifths", 1))
                .isEqualTo(BigInteger.valueOf(-4999).pow(5).longValueExact());
        assertThat(compiled.call("powers", 1099))
                .isEqualTo(BigInteger.valueOf(-3).pow(1099));
    }

    @Test
    void thousandsOfEntriesFit() {
        List<Constant> constants = IntStream.range(0, 4500)
                .mapToObj(k -> Models.constant("C" + k, k + "/4", Precision.BIG))
                .toList();
        Compiled compiled = Compiled.of(8, constants);
        assertThat(compiled.field("Big.C1")).isEqualTo(new BigDecimal("0.25"));
        assertThat(compiled.field("Big.C4499")).isEqualTo(new BigDecimal("1124.75"));
    }
}
