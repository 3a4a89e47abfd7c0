package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types of constants, from a spec to the values of the compiled class. */
class StoredTypesTest {
    private static Generation generate(String constants) {
        return Generator.generate("package = 'sample'\nclass = 'Sample'\n[constants]\n" + constants, "sample.toml");
    }

    private static String source(String constants) {
        Generation generation = generate(constants);
        assertWithMessage("%s", generation.diagnostics())
                .that(generation.succeeded())
                .isTrue();
        return generation.source().orElseThrow();
    }

    private static Compiled compile(String constants) {
        return Compiled.of(8, Map.of("Sample", source(constants)));
    }

    /** The source with each comment on one line. */
    private static String prose(String constants) {
        return source(constants).replaceAll("\\s*\n\\s*\\* ", " ");
    }

    @Test
    void numbersHaveTheirTypeAndBits() {
        Compiled sample = compile("""
                LEAST = { value = "-128", type = "byte" }
                ONES = { value = "255", type = "byte", unsigned = true }
                LETTER = { value = "65535", type = "char" }
                POLYNOMIAL = { value = "0xEDB88320", type = "int", unsigned = true }
                GOLDEN = { value = "(sqrt(5) - 1)/2", type = "long", unsigned = true, fraction_bits = 64 }
                PI_BITS = { value = "pi", type = "big_integer", fraction_bits = 64 }
                TURN = { value = "exp(i*pi/3)", type = "short", fraction_bits = 14 }
                THIRD = { value = "-1/3", type = "half" }
                E = { value = "e", type = "bfloat16" }
                """);
        assertThat(sample.field("LEAST")).isEqualTo(Byte.MIN_VALUE);
        assertThat(sample.field("ONES")).isEqualTo((byte) -1);
        assertThat(sample.field("LETTER")).isEqualTo(Character.MAX_VALUE);
        assertThat(sample.field("POLYNOMIAL")).isEqualTo(0xEDB88320);
        // The golden ratio's fraction goes on 7C15 F39C, and pi's 08D3 1319.
        assertThat(sample.field("GOLDEN")).isEqualTo(0x9E3779B97F4A7C16L);
        assertThat(sample.field("PI_BITS")).isEqualTo(new BigInteger("3243F6A8885A308D3", 16));
        assertThat(sample.field("TURN_RE")).isEqualTo((short) 8192);
        assertThat(sample.field("TURN_IM")).isEqualTo((short) Math.round(8192 * Math.sqrt(3)));
        assertThat(sample.field("THIRD")).isEqualTo((short) 0xB555);
        assertThat(sample.field("E")).isEqualTo((short) ((Float.floatToIntBits((float) Math.E) + 0x8000) >> 16));
    }

    @Test
    void roundsOnceAndTiesToEven() {
        Compiled sample = compile("""
                FIXED = { value = "[1/4, 3/4, -1/4, 1/4 + exp(-99), 3/4 - exp(-99), sin(1)^2 + cos(1)^2 - 1]", type = "byte", fraction_bits = 1 }
                HIDDEN = { value = "sqrt(2)^2*[5, 7]/4", type = "byte", fraction_bits = 0 }
                HALVES = { value = "[1 + 2^-11, 1 + 2^-11 + exp(-99), 2^-25, -exp(-1e9), 2^-24, 65519.9]", type = "half" }
                CLIPPED = { value = "[65520, -exp(1e9)]", type = "half", saturate = true }
                PIXELS = { value = "[-1, 1, exp(1e9), exp(-1e9)]", type = "byte", unsigned = true, fraction_bits = 8, saturate = true }
                """);
        assertThat((byte[]) sample.call("fixed")).isEqualTo(new byte[] {0, 2, 0, 1, 1, 0});
        assertThat((byte[]) sample.call("hidden")).isEqualTo(new byte[] {2, 4});
        assertThat((short[]) sample.call("halves"))
                .isEqualTo(new short[] {0x3C00, 0x3C01, 0, (short) 0x8000, 1, 0x7BFF});
        assertThat((short[]) sample.call("clipped")).isEqualTo(new short[] {0x7BFF, (short) 0xFBFF});
        assertThat((byte[]) sample.call("pixels")).isEqualTo(new byte[] {0, -1, -1, 0});
    }

    @Test
    void longTablesOfEveryTypeAreUnpacked() {
        Compiled sample = compile("""
                BYTES = { value = "range(1100) % 256", type = "byte", unsigned = true }
                SHORTS = { value = "[[59*k - 32768, k] for k in range(1100)]", type = "short" }
                CHARS = { value = "59*range(1100)", type = "char" }
                INTS = { value = "3900000*range(1100)", type = "int", unsigned = true }
                """);
        for (int k = 0; k < 1100; k++) {
            assertThat(sample.call("bytes", k)).isEqualTo((byte) k);
            assertThat(sample.call("shorts", k, 0)).isEqualTo((short) (59 * k - 32768));
            assertThat(sample.call("chars", k)).isEqualTo((char) (59 * k));
            assertThat(sample.call("ints", k)).isEqualTo(3900000 * k);
        }
    }

    @Test
    void aTailThatUnderflowsIsKeptAsZeros() {
        String constants = "BELL = '[-exp(-x^2/2) for x in -40..40]'";
        assertThat(generate(constants).diagnostics()).isEmpty();
        Compiled sample = compile(constants);
        for (int x = -40; x <= 40; x++) {
            double expected = -StrictMath.exp(-x * x / 2.0);
            assertThat((double) sample.call("bell", x + 40))
                    .isWithin(Math.ulp(expected))
                    .of(expected);
            assertThat(sample.call("Floats.bell", x + 40)).isEqualTo((float) expected);
        }
        // The least double is exp(-38.6^2/2), and the least float exp(-14.4^2/2).
        assertThat(prose(constants)).contains("4 numbers are too small for {@code double}, and underflow to zero.");
        assertThat(prose(constants)).contains("52 numbers are too small for {@code float}, and underflow to zero.");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            value = '200', type = 'byte', unsigned = true                   ; Byte.toUnsignedInt
            value = '1/3', type = 'short', fraction_bits = 15               ; fixed point with 15 fraction bits
            value = '[1, 2, 0]', type = 'short', fraction_bits = 15, saturate = true ; 2 numbers do not fit, and are clipped
            value = '[1, 1e-9]', type = 'half'                              ; 1 number is too small for half, and underflows to zero
            value = '[1, i]', type = 'byte', fraction_bits = 7, saturate = true ; real and imaginary parts together
            value = 'pi', type = 'bfloat16'                                 ; Float.intBitsToFloat
            value = 'is_prime(2^127 - 1)', type = 'int'                     ; not proven
            value = '[next_prime(2^100)]', type = 'big_integer'             ; not proven
            value = 'butter(4, 0.2)', type = 'short', fraction_bits = 14    ; gain is spread
            """)
    void javadocSaysWhatTheBitsMean(String keys, String sentence) {
        assertThat(prose("X = { " + keys + " }")).contains(sentence);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            value = '[1, 200]', type = 'byte'                     | X[1] is 200, which does not fit the type byte; use short, or unsigned = true
            value = '-1', type = 'int', unsigned = true           | X is -1, which does not fit the type unsigned int
            value = '-1', type = 'char'                           | X is -1, which does not fit the type char
            value = '1/2', type = 'short'                         | X is 1/2, which is not an integer
            value = 'i', type = 'short'                           | which is not an integer
            value = '[0, 1]', type = 'short', fraction_bits = 15  | X[1] is 1, which does not fit the type short with 15 fraction bits
            value = '65520', type = 'half'                        | X is 65520, which is outside the range of half
            value = 'butter(2, 1e-4)', type = 'bfloat16'          | the filter is unstable
            value = '1', fraction_bits = 3                        | fraction_bits needs the type
            value = '1', type = 'half', fraction_bits = 3         | fraction_bits needs the type
            value = '1', type = 'big_integer', unsigned = true    | unsigned needs the type
            value = '1', saturate = true                          | saturate needs the type
            value = '1', type = 'shrot', fraction_bits = 3        | did you mean 'short'
            value = '1', type = 'half', precisions = ['float']    | there are no precisions
            """)
    void refusesWithOneError(String keys, String message) {
        Generation generation = generate("X = { " + keys + " }");
        assertThat(generation.succeeded()).isFalse();
        assertThat(generation.diagnostics()).hasSize(1);
        assertThat(generation.diagnostics().get(0).message()).contains(message);
    }

    @Test
    void whatUnderflowsAsAWholeIsLeftOut() {
        for (String value : List.of("1e-60", "[1e-60, 0]")) {
            assertThat(generate("X = '" + value + "'").diagnostics().get(0).message())
                    .contains("left out of Floats");
        }
    }

    @Test
    void theReportShowsWhatIsStored() {
        String page = Generator.report(List.of(generate("""
                THIRD = { value = "1/3", type = "short", fraction_bits = 4 }
                FIFTH = { value = "[1/5, exp(-1e7), exp(1e7)]", type = "half", saturate = true }
                ONES = { value = "2^32 - 1", type = "int", unsigned = true }
                TAIL = "[1, exp(-1e7)]"
                TAPS = { value = "firwin(9, 0.25)", type = "short", fraction_bits = 15 }
                """)));
        assertThat(page).contains("<td>5</td><td>0.3125</td>");
        assertThat(page).contains("<td>-0.333</td>");
        // 1/5 is 1638.4 units of 2^-13.
        assertThat(page).contains("<td>0x3266</td>");
        assertThat(page).contains("<td>-0.4</td>");
        assertThat(page).contains("4294967295");
        assertThat(page).contains("<dt>double underflows</dt><dd>1</dd>");
    }
}
