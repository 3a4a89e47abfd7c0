package dev.mathconst.generator.spec;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TomlReaderTest {
    private static final String HEAD = "class = \"M\"\n[constants]\n";

    private static List<Diagnostic> faults(String toml) {
        return TomlReader.read(toml, "m.toml").diagnostics();
    }

    private static Diagnostic onlyFault(String toml) {
        List<Diagnostic> faults = faults(toml);
        assertThat(faults).hasSize(1);
        return faults.get(0);
    }

    private static List<String> formulas(Reading reading) {
        assertThat(reading.diagnostics()).isEmpty();
        return reading.spec().entries().stream()
                .map(entry -> ((ConstantEntry) entry).value().text())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1234567890123456789012345678901234567891",
                "0.1234567890123456789012345678901234567891",
                "-1e400",
                "+1_000",
                "0x1.921fb54442d18p+1",
                "0xFFFFFFFFFFFFFFFF",
                "1.5f",
                "−2"
            })
    void keepsTheTextOfABareNumber(String number) {
        String toml = HEAD + "A = " + number + " # note\nB = { value = " + number + " }\nC = [\n" + number + ", [1]]";
        assertThat(formulas(TomlReader.read(toml, "m.toml")))
                .containsExactly(number, number, "[" + number + ", [1]]")
                .inOrder();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, false"
    })
    void readsEveryEncodingAndLineEnd(String charset, boolean mark) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String toml =
                    (mark ? "\uFEFF" : "") + (HEAD + "A\u00a0=\u00a0'''\n2\u00a0×\nπ''' # café\n").replace("\n", end);
            assertThat(formulas(TomlReader.read(toml.getBytes(Charset.forName(charset)), "m.toml")))
                    .containsExactly("2 ×\nπ");
        }
    }

    @Test
    void takesWindows1252SilentlyInACommentAndWithAWarningInAValue() {
        Charset legacy = Charset.forName("windows-1252");
        assertThat(formulas(TomlReader.read((HEAD + "A = 1 # Apéry’s\n").getBytes(legacy), "m.toml")))
                .containsExactly("1");
        Reading reading = TomlReader.read((HEAD + "A = \"2×3\"\n").getBytes(legacy), "m.toml");
        assertThat(reading.diagnostics().get(0).toString()).startsWith("m.toml:3:7: warning: this text is not UTF-8");
        assertThat(((ConstantEntry) reading.spec().entries().get(0)).value().text())
                .isEqualTo("2×3");
    }

    @Test
    void anEntryMayBeNamedLikeAKeyOrAnOption() {
        assertThat(formulas(TomlReader.read(HEAD + "FLOAT = 1\nvalue = 2\nauto = 3\ntype = 4", "m.toml")))
                .containsExactly("1", "2", "3", "4");
    }

    @Test
    void showsThePlaceTheTextAndTheCause() {
        assertThat(onlyFault(HEAD + "A = \"2 * sqr(2)\"\n").toString()).isEqualTo("""
                m.toml:3:10: error: unknown function 'sqr'; did you mean 'sqrt'?
                    A = "2 * sqr(2)"
                             ^^^""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A = \"\\u03c0 +\\t\\U000003C0 + nosuch\"",
                "A = { doc = \"😀\\U0001F600\", value = '1 + nosuch' }",
                "A = \"\"\"\n  1 + \\\n\n     2 +\n  nosuch\"\"\"",
                "A = \"\"\"\\\n   nosuch\"\"\"",
                "A = '''\n1 +\n\tnosuch'''",
                "# 😀\nA = [1, # one\n  [\"2\", \" 3 + nosuch\"]]",
                "A.value = \"nosuch\""
            })
    void findsTheColumnThroughEscapesAndLines(String entry) {
        String before = (HEAD + entry).substring(0, (HEAD + entry).indexOf("nosuch"));
        String line = before.substring(before.lastIndexOf('\n') + 1);
        Diagnostic fault = onlyFault(HEAD + entry);
        assertThat(fault.location())
                .isEqualTo(
                        "m.toml:" + before.split("\n", -1).length + ":" + (line.codePointCount(0, line.length()) + 1));
        assertThat(fault.excerpt().carets().strip()).isEqualTo("^^^^^^");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A = “pi”                                       | 3:5  | curly quotes
            A = { value = ‘pi’, doc = "x" }                | 3:15 | curly quotes
            A = pi/2                                       | 3:5  | in straight double quotes
            A = 1,5                                        | 3:6  | decimal point
            A = ["1,5", 2]                                 | 3:8  | decimal point
            A = 2pi                                        | 3:6  | *
            A = "pi~B = "2*A"                              | 3:8  | not valid TOML
            A = 1~A = 2                                    | 4:1  | duplicate key 'A'
            A = "B"~B = "C"~C = "A"                        | 3:6  | A -> B -> C -> A
            A = "1 +"~B = "A"                              | 3:9  | expected
            int = 1                                        | 3:1  | Java keyword
            a-b = 1                                        | 3:1  | not a Java name
            A = { valeu = "1" }                            | 3:7  | did you mean 'value'?
            A = { value = 1, type = "lung" }               | 3:26 | did you mean 'long'?
            A = { value = 1, type = "double" }             | 3:26 | needs no type
            A = { value = 1, precisions = [] }             | 3:31 | empty
            A = { value = 1, digits = 100001 }             | 3:27 | limit of 100,000
            A = { value = 1, doc = "\\pi" }                | 3:25 | single quotes
            [polynomial.p]~coefficients = [1]              | 3:2  | did you mean 'polynomials'?
            [polynomials.p]~scheme = "horner"              | 3:14 | missing the key 'coefficients'
            [polynomials]~coefficients = [1]               | 4:1  | [polynomials.name]
            [polynomials.p]~coefficients: [1]              | 4:13 | not valid TOML
            [polynomials.p]~coefficients = [1]~from = 0    | 3:14 | missing the key 'to'
            [powers.p]~exponent = 2~[powers.p]~exponent = 3 | 5:1 | duplicate key
            [[powers]]~exponent = 2                        | 3:1  | [powers.name]
            [filters.f]~taps = [1]~sections = [[1]]        | 4:8  | not both
            [approximations.f]~function = "x"~from = 0~to = 1 | 3:17 | degree or a max_error
            [approximations.f]~function = "t"~from = 0~to = 1~degree = 1 | 4:13 | unknown name 't'
            """)
    void reportsEachFaultOnce(String lines, String place, String cause) {
        Diagnostic fault = onlyFault(HEAD + lines.replace('~', '\n') + "\n");
        assertThat(fault.message()).contains(cause);
        assertThat(fault.location()).isEqualTo("m.toml:" + place);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class = \"../M\"",
                "class = \"a.M\"",
                "class = \"record\"",
                "class = \"\"",
                "package = \"a\"",
                "class = \"M\"\npackage = \"../a\"",
                "class = \"M\"\npackage = \"/etc\"",
                "class = \"M\"\npackage = \"a..b\"",
                "class = \"M\"\npackage = \"a.int\"",
                "class = \"M\"\npackage = \"java.lang\"",
                "class = \"M\"\ndigits = 0",
                "class = \"M\"\ndigits = 1.5",
                "class = \"M\"\ntime_budget = \"soon\""
            })
    void refusesABadSetting(String toml) {
        assertThat(onlyFault(toml).isError()).isTrue();
    }

    @Test
    void readsEveryKeyOfAnApproximationInAnyLetterCase() {
        Reading reading = TomlReader.read("""
                Class = "M"
                time_budget = "1.5s"
                [approximations.f]
                function = "sin(x)"
                from = 0
                to = 1
                max-error = "1.5 ULP"
                error = "Absolute"
                type = "FLOAT"
                center = "Auto"
                denominatorDegree = "2"
                parity = "Odd"
                outside = nan
                scheme = "Horner2"
                fma = "ON"
                require_proof = True
                """, "m.toml");
        assertThat(reading.diagnostics()).isEmpty();
        assertThat(reading.spec().timeBudget()).isEqualTo(Duration.ofMillis(1500));
        ApproximationEntry entry = (ApproximationEntry) reading.spec().entries().get(0);
        assertThat(entry.maxError().ulps()).isTrue();
        assertThat(entry.maxError().amount().text()).isEqualTo("1.5");
        assertThat(entry.center()).isNull();
        assertThat(entry.denominatorDegree()).isEqualTo(2);
        assertThat(entry.requireProof()).isTrue();
        assertThat(List.of(entry.error(), entry.type(), entry.parity(), entry.outside(), entry.scheme(), entry.fma()))
                .containsExactly(
                        ApproximationEntry.ErrorKind.ABSOLUTE,
                        FloatType.FLOAT,
                        ApproximationEntry.Parity.ODD,
                        Outside.NAN,
                        Scheme.HORNER2,
                        Fma.ON);
    }

    @Test
    void refusesWhatPassesALimit() {
        for (String entry : List.of(
                "A = " + "[".repeat(100_000),
                "A = " + "{a=".repeat(100_000),
                "A = \"" + "(".repeat(100_000) + "\"",
                "A" + ".a".repeat(200) + " = 1",
                "A = [" + "1,".repeat(200_000) + "]",
                "A = '[" + "1,".repeat(1_100_000) + "]'",
                "#" + " ".repeat(Limits.SPEC_SIZE))) {
            Diagnostic fault = faults(HEAD + entry).get(0);
            assertThat(fault.message()).contains("limit");
            assertThat(fault.toString().length()).isLessThan(700);
        }
    }

    @Test
    void keepsControlCharactersOffTheTerminal() {
        assertThat(onlyFault(HEAD + "\"\\u001b[2J\" = 1 # \u001b[2J\n").toString())
                .doesNotContain("\u001b");
    }
}
