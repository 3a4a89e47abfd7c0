package dev.mathconst.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.mathconst.processor.Compilations.compile;
import static dev.mathconst.processor.Compilations.constant;
import static dev.mathconst.processor.Compilations.load;
import static dev.mathconst.processor.Compilations.source;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.mathconst.generator.Generator;
import java.io.IOException;
import java.lang.reflect.Modifier;
import org.junit.jupiter.api.Test;

final class GenerationTest {
    @Test
    void theAnnotatedClassUsesItsGeneratedClass() throws ReflectiveOperationException {
        Compilation compilation = compile(source("Circle", """
                import static test.CircleMath.PI;

                @MathConstants(value = {"pi", "long N = 2^40"}, powers = @Power(name = "cube", exponent = "3"))
                final class Circle {
                    static final double TURN = 2 * PI;
                    static final long COUNT = CircleMath.N;
                    static final double EIGHT = CircleMath.cube(2.0);
                }
                """));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(constant(compilation, "test.Circle", "TURN")).isEqualTo(2 * Math.PI);
        assertThat(constant(compilation, "test.Circle", "COUNT")).isEqualTo(1L << 40);
        assertThat(constant(compilation, "test.Circle", "EIGHT")).isEqualTo(8.0);
    }

    @Test
    void everyKindOfTypeGivesAClassWithItsVisibility() throws ReflectiveOperationException {
        Compilation compilation = compile(source("Outer", """
                @MathConstants("e") public final class Outer {
                    @MathConstants("e") public interface Shape { @MathConstants("e") final class Implicit {} }
                    @MathConstants("e") public enum Kind {}
                    @MathConstants("e") public record Point(double x) {}
                    @MathConstants("e") public @interface Mark {}
                    @MathConstants("e") protected static final class Guarded {}
                    @MathConstants("e") private final class Inner<T> { @MathConstants("e") public final class Deep {} }
                    @MathConstants(value = "e", className = "Named", visibility = "public") static final class A {}
                    @MathConstants(value = "e", className = "", visibility = "package") public static final class B {}
                    @MathConstants static final class Empty {}
                }
                """));

        assertThat(compilation).succeededWithoutWarnings();
        for (String name : "OuterMath ShapeMath ImplicitMath KindMath PointMath MarkMath Named".split(" ", -1)) {
            assertThat(Modifier.isPublic(load(compilation, "test." + name).getModifiers()))
                    .isTrue();
            assertThat(constant(compilation, "test." + name, "E")).isEqualTo(Math.E);
        }
        for (String name : "GuardedMath InnerMath DeepMath BMath EmptyMath".split(" ", -1)) {
            assertThat(Modifier.isPublic(load(compilation, "test." + name).getModifiers()))
                    .isFalse();
        }
    }

    @Test
    void worksInTheDefaultPackage() throws ReflectiveOperationException {
        Compilation compilation =
                compile(JavaFileObjects.forSourceString("Top", "@dev.mathconst.MathConstants(\"pi\") class Top {}"));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(constant(compilation, "TopMath", "PI")).isEqualTo(Math.PI);
    }

    @Test
    void emitsTheSameCodeAsASpec() throws IOException {
        Compilation compilation = compile(source("All", """
                @MathConstants(
                    value = {"pi", "LOG_TWO_PI = log(2*pi)", "DB4 = daubechies(4)",
                        "long INV = mod_inverse(1024, 998244353)"},
                    constants = {
                        @Constant(name = "T", value = "[1/3, e]", precisions = {"double", "big"}, digits = 20, doc = "A."),
                        @Constant(name = "F", value = "30!", type = "big_integer", precisions = {}, digits = 0)},
                    polynomials = {
                        @Polynomial(name = "p3", coefficients = "[0, -3/2, 0, 5/2]"),
                        @Polynomial(name = "r", coefficients = "[1, 2]", denominator = "[1, 0, 1]", scheme = "estrin",
                            fma = "on", from = "0", to = "1", doc = "B.")},
                    approximations = {
                        @Approximation(name = "expKernel", function = "exp(x)", from = "-ln_two/2", to = "ln_two/2",
                            degree = 11),
                        @Approximation(name = "s", function = "sin(x)", from = "-1", to = "1", maxError = "1e-4",
                            error = "absolute", type = "float", center = "0", parity = "odd", fixed = "[0, 1]",
                            outside = "clamp", requireProof = true, degree = -1)},
                    powers = @Power(name = "pow7", exponent = "7"),
                    filters = @Filter(name = "lowPass", sections = "butter(4, 1000, fs=48000)"),
                    digits = 40,
                    doc = "C.")
                public final class All {}
                """));
        String spec = """
                package = "test"
                class = "AllMath"
                digits = 40
                doc = "C."
                [constants]
                PI = "pi"
                LOG_TWO_PI = "log(2*pi)"
                DB4 = "daubechies(4)"
                INV = { value = "mod_inverse(1024, 998244353)", type = "long" }
                T = { value = "[1/3, e]", precisions = ["double", "big"], digits = 20, doc = "A." }
                F = { value = "30!", type = "big_integer" }
                [polynomials.p3]
                coefficients = "[0, -3/2, 0, 5/2]"
                [polynomials.r]
                coefficients = "[1, 2]"
                denominator = "[1, 0, 1]"
                scheme = "estrin"
                fma = "on"
                from = "0"
                to = "1"
                doc = "B."
                [approximations.expKernel]
                function = "exp(x)"
                from = "-ln_two/2"
                to = "ln_two/2"
                degree = 11
                [approximations.s]
                function = "sin(x)"
                from = "-1"
                to = "1"
                max_error = "1e-4"
                error = "absolute"
                type = "float"
                center = "0"
                parity = "odd"
                fixed = "[0, 1]"
                outside = "clamp"
                require_proof = true
                [powers.pow7]
                exponent = "7"
                [filters.lowPass]
                sections = "butter(4, 1000, fs=48000)"
                """;

        assertThat(compilation).succeededWithoutWarnings();
        // The header names the file, or the annotated type.
        assertThat(Compilations.text(compilation, "test.AllMath"))
                .isEqualTo(Generator.generate(spec, "All").source().orElseThrow());
    }
}
