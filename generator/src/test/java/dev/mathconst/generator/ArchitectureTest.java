package dev.mathconst.generator;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.mathconst.generator.math.number.OutOfTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction of imports that docs/architecture.md describes. */
class ArchitectureTest {
    private static final String ROOT = "dev.mathconst.generator";

    /** From the lowest to the highest; the last is the API. */
    private static final List<String> PACKAGES = List.of(
            "threads",
            "math.number",
            "math.elementary",
            "math.search",
            "math.linear",
            "math.series",
            "language.expression",
            "math.integer",
            "math.calculus",
            "math.apfloat",
            "math.special",
            "math.transcendental",
            "math.quadrature",
            "math.asymptotics",
            "math.integration",
            "math.wavelet",
            "math.filter",
            "language.value",
            "language.function",
            "language.evaluation",
            "synthesis.program",
            "synthesis.proof",
            "synthesis.approximation",
            "synthesis.primitive",
            "synthesis.whole",
            "synthesis.sweep",
            "spec",
            "codegen.model",
            "codegen.source",
            "codegen.layout",
            "codegen.print",
            "codegen.bulk",
            "codegen.vector",
            "codegen.filter",
            "codegen.emit",
            "driver.verification",
            "driver.report",
            "driver.files",
            "driver.cache",
            "driver.pipeline",
            "");

    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesImportDownwardOnly() {
        List<String> upward = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                if (dependency.getTargetClass().getPackageName().startsWith(ROOT)
                        && height(dependency.getTargetClass()) > height(type)) {
                    upward.add(dependency.getDescription());
                }
            }
        }
        assertThat(upward).isEmpty();
    }

    private static int height(JavaClass type) {
        String name = type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.", "");
        assertThat(PACKAGES).contains(name);
        return PACKAGES.indexOf(name);
    }

    @ParameterizedTest
    @CsvSource({"org.apfloat, math.apfloat", "com.palantir.javapoet, codegen", "org.tomlj, spec"})
    void eachLibraryStaysInOnePackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "." + owner + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(CLASSES);
    }

    /** Each of these adds a place and throws again, or ends the computation with a diagnostic. */
    @Test
    void fewClassesCanCatchATimeOut() {
        List<String> catchers = CLASSES.stream()
                .filter(type -> type.getCodeUnits().stream()
                        .flatMap(unit -> unit.getTryCatchBlocks().stream())
                        .flatMap(block -> block.getCaughtThrowables().stream())
                        // Throwable itself is caught only by the compiler, to close a resource.
                        .filter(caught -> !caught.isEquivalentTo(Throwable.class))
                        .anyMatch(caught -> caught.isAssignableFrom(OutOfTimeException.class)))
                .map(JavaClass::getSimpleName)
                .toList();
        assertThat(catchers)
                .containsExactly(
                        "Attempt",
                        "Confinement",
                        "Decider",
                        "Evaluator",
                        "ExpressionReader",
                        "NumberReader",
                        "Twins",
                        "TomlReader");
    }

    @Test
    void emittersDoNoMathematics() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".codegen..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(
                                "math.elementary",
                                "math.series",
                                "math.special",
                                "math.transcendental",
                                "language.function",
                                "synthesis.approximation")
                        .map(name -> ROOT + "." + name)
                        .toArray(String[]::new))
                .check(CLASSES);
    }
}
