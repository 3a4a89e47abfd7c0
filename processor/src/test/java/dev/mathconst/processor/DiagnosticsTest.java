package dev.mathconst.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.mathconst.processor.Compilations.compile;
import static dev.mathconst.processor.Compilations.source;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

final class DiagnosticsTest {
    @Test
    void everyErrorPointsAtItsOwnValue() throws IOException {
        Compilation compilation = compile(source("Bad", """
                @MathConstants(
                    value = {"pi", "A = 1/0", "B = 2", "C = sqr(2)", "B = 3", "class = 1"},
                    constants = @Constant(name = "D", value = "1", precisions = {"double", "quad"}),
                    polynomials = {
                        @Polynomial(name = "p", coefficients = "[1]"),
                        @Polynomial(name = "q", coefficients = "[1, ", scheme = "estrn")},
                    approximations = @Approximation(name = "a", function = "x", from = "0", to = "1", degree = -7),
                    powers = @Power(name = "w", exponent = "1/5"),
                    filters = @Filter(name = "f"),
                    className = "9Lives")
                final class Bad {}
                """));

        assertThat(places(compilation))
                .containsExactly(
                        "\"A = 1/0\"",
                        "\"C = sqr(2)\"",
                        "\"B = 3\"",
                        "\"class = 1\"",
                        "\"quad\"",
                        "\"[1, \"",
                        "\"estrn\"",
                        "-7",
                        "\"1/5\"",
                        "\"f\"",
                        "\"9Lives\"");
    }

    @Test
    void theMessageShowsTheTextWithACaret() {
        Compilation compilation = compile(source("Bad", "@MathConstants(\"A = 2 * pie\") final class Bad {}"));

        assertThat(compilation).hadErrorCount(1);
        List<String> lines =
                compilation.errors().get(0).getMessage(Locale.ROOT).lines().toList();
        assertThat(lines.get(0)).contains("did you mean 'pi'");
        assertThat(lines.get(1)).endsWith("A = 2 * pie");
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf("pie"));
    }

    @Test
    void aWarningStopsNothing() {
        JavaFileObject source = source("Huge", "@MathConstants({\"pi\",\n\"H = 1e100\"}) final class Huge {}");

        Compilation compilation =
                Compiler.javac().withProcessors(new MathConstantsProcessor()).compile(source);

        assertThat(compilation).succeeded();
        assertThat(compilation)
                .hadWarningContaining("range of float")
                .inFile(source)
                .onLine(3);
    }

    @Test
    void twoTypesCannotGenerateOneClass() {
        Compilation compilation = compile(source("Outer", """
                final class Outer {
                    interface A { @MathConstants("pi") final class Same {} }
                    interface B { @MathConstants("e") final class Same {} }
                }
                """));

        assertThat(compilation).hadErrorCount(1);
        assertThat(compilation).hadErrorContaining("test.SameMath is also generated for test.Outer.");
    }

    @Test
    void aClassOfTheUsersIsNotReplaced() {
        Compilation compilation = compile(
                source("Mine", "@MathConstants(\"pi\") final class Mine {}"),
                source("MineMath", "final class MineMath {}"));

        assertThat(compilation).hadErrorCount(1);
        assertThat(compilation).hadErrorContaining("className");
    }

    @Test
    void aValueThatNeverResolvesIsAnError() {
        Compilation compilation = compile(source("Lost", "@MathConstants(\"A = \" + Nowhere.N) final class Lost {}"));

        assertThat(compilation).hadErrorContaining("Nowhere");
    }

    @Test
    void theTimeBudgetNamesTheEntry() {
        Compilation compilation = Compiler.javac()
                .withProcessors(new MathConstantsProcessor())
                .withOptions("-Amathconst.timeBudget=50ms")
                .compile(source("Slow", """
                        @MathConstants(value = "ENDLESS = [sin(k) for k in 1..5000]", digits = 100_000,
                            constants = @Constant(name = "LONG", value = "sum([sin(k) for k in 1..9999])"))
                        final class Slow {}
                        """));

        assertThat(compilation).hadErrorContainingMatch("(?s)LONG.*time budget|time budget.*LONG");
    }

    @Test
    void aBadOptionIsNamed() {
        Compilation compilation = Compiler.javac()
                .withProcessors(new MathConstantsProcessor())
                .withOptions("-Amathconst.timeBudget=soon")
                .compile(source("Fine", "@MathConstants(\"pi\") final class Fine {}"));

        assertThat(compilation).hadErrorContaining("-Amathconst.timeBudget");
    }

    /** The source text at which each error points. */
    private static List<String> places(Compilation compilation) throws IOException {
        List<String> places = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> error : compilation.errors()) {
            places.add(error.getSource()
                    .getCharContent(false)
                    .subSequence((int) error.getStartPosition(), (int) error.getEndPosition())
                    .toString());
        }
        return places;
    }
}
