package dev.mathconst.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.mathconst.processor.Compilations.compile;
import static dev.mathconst.processor.Compilations.compiler;
import static dev.mathconst.processor.Compilations.constant;
import static dev.mathconst.processor.Compilations.source;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

final class RoundsTest {
    @Test
    void valuesMayNameClassesThatAreStillToBeGenerated() throws ReflectiveOperationException {
        Compilation compilation = compile(source("Chain", """
                final class Chain {
                    @MathConstants(constants = @Constant(name = "C", value = "1/3", digits = SecondMath.B))
                    interface Third {}

                    @MathConstants({"pi", "int B = 1 + " + FirstMath.A})
                    interface Second {}

                    @MathConstants("int A = 3!")
                    interface First {}
                }
                """));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(constant(compilation, "test.ThirdMath$Big", "C").toString()).isEqualTo("0.3333333");
    }

    @Test
    void worksWithWhatAnotherProcessorGeneratesInEitherOrder() throws ReflectiveOperationException {
        var user = source("User", "@Deprecated @MathConstants(Made.FORMULA) final class User {}");

        for (var compiler : List.of(
                compiler(new Maker(), new MathConstantsProcessor()),
                compiler(new MathConstantsProcessor(), new Maker()),
                compiler(new Maker(), new MarkingProcessor(), new MarkClaimer()),
                compiler(new MarkingProcessor(), new MarkClaimer(), new Maker()))) {
            Compilation compilation = compiler.compile(user);

            assertThat(compilation).succeededWithoutWarnings();
            assertThat(constant(compilation, "test.UserMath", "ROOT")).isEqualTo(Math.sqrt(2));
            assertThat(constant(compilation, "test.MadeMath", "E")).isEqualTo(Math.E);
        }
    }

    /** Generates a class that holds a formula and is itself annotated. */
    @SupportedAnnotationTypes("java.lang.Deprecated")
    private static final class Maker extends AbstractProcessor {
        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!annotations.isEmpty()) {
                try (Writer out =
                        processingEnv.getFiler().createSourceFile("test.Made").openWriter()) {
                    out.write("""
                            package test;
                            @dev.mathconst.MathConstants("e")
                            final class Made { static final String FORMULA = "ROOT = sqrt(2)"; }
                            """);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }
}
