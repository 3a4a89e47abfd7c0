package dev.mathconst.generator.spec;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionReaderTest {
    @Test
    void definitionsServeEveryKindOfEntryAndAreNotEmitted() {
        Generation generation = Generator.generate("""
                class = "A"
                require_proof = true
                [constants]
                range = { value = "twice(HIDDEN) + and", type = "int" }
                and = 1
                [definitions]
                HIDDEN = "and + 2"
                "twice(x)" = "2*x"
                [polynomials.p]
                coefficients = [1, "twice(1)"]
                [powers.q]
                exponent = "HIDDEN"
                [approximations.r]
                function = "exp(twice(x))"
                from = 0
                to = "1/HIDDEN"
                degree = 2
                """, "a.toml");
        assertThat(generation.diagnostics()).isEmpty();
        assertThat(generation.source().orElseThrow()).contains("int range = 7;");
        assertThat(generation.source().orElseThrow()).doesNotContainMatch("static .*(HIDDEN|twice)");
    }

    @Test
    void theyMayBeLines() {
        List<Text> lines = List.of(Text.of("f(a, b) = a == b", ""), Text.of("N=2", ""));
        assertThat(Generator.evaluate(Text.of("f(N, 2)", ""), lines, 10, Spec.DEFAULT_TIME_BUDGET)
                        .toString())
                .isEqualTo("1");
    }

    /** Each spec has one fault, and what uses the definition at fault adds none. A tilde is a line end. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [definitions]~f(x) = "x"                       | 3:2  | so does the head of a definition
            [definitions]~"f(0)" = 1                       | 3:4  | a parameter is a name
            [definitions]~"f(x, x)" = 1                    | 3:7  | duplicate parameter 'x'
            [definitions]~"f(x, n=8)" = 1                  | 3:9  | has no default
            [definitions]~"f(x" = 1                        | 3:2  | cannot be defined
            [definitions]~"f(x)" = "x +"                   | 3:14 | the expression ends
            [definitions]~"f(x)" = "x + y"                 | 3:15 | unknown name 'y'
            [definitions]~"f(x)" = "2*f(x + 1)"            | 3:13 | calls itself in every case
            [definitions]~"f(x)" = 1~"f(y)" = 2            | 4:2  | defined twice
            [definitions]~"f(x)" = 1~A = 2                 | 4:1  | duplicate name 'A'
            [definitions]~"f(x, y)" = 1                    | 5:6  | lacks its argument 'y'
            [definitions]~"f(x)" = "1/(x - 1)"             | 3:14 | (in the call f(1))
            definitions = ["f(x) = 1", "g(x) == 2"]        | 2:29 | this is no definition
            """)
    void aFaultIsReportedOnceAtItsPlace(String lines, String place, String message) {
        String toml = "class = 'A'~" + lines + "~[constants]~A = 'f(1)'";
        List<Diagnostic> diagnostics =
                Generator.generate(toml.replace('~', '\n'), "a.toml").diagnostics();
        assertThat(diagnostics).hasSize(1);
        assertThat(diagnostics.get(0).toString()).startsWith("a.toml:" + place + ": error: ");
        assertThat(diagnostics.get(0).message()).contains(message);
    }
}
