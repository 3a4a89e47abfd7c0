package dev.mathconst.generator;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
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
            "number",
            "elementary",
            "linear",
            "series",
            "expression",
            "integer",
            "calculus",
            "apfloat",
            "special",
            "quadrature",
            "wavelet",
            "filter",
            "value",
            "function",
            "evaluation",
            "plan",
            "proof",
            "approximation",
            "spec",
            "model",
            "emit",
            "verification",
            "report",
            "output",
            "pipeline",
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
    @CsvSource({"org.apfloat, apfloat", "com.palantir.javapoet, emit", "org.tomlj, spec"})
    void eachLibraryStaysInOnePackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "." + owner)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(CLASSES);
    }

    @Test
    void emittersDoNoMathematics() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".emit")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of("elementary", "series", "special", "function", "approximation")
                        .map(name -> ROOT + "." + name)
                        .toArray(String[]::new))
                .check(CLASSES);
    }
}
