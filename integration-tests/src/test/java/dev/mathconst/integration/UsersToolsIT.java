package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.codehaus.mojo.animal_sniffer.ClassListBuilder;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the tools of a user's build say of generated classes, from a spec with every kind of entry and from an annotation. */
final class UsersToolsIT {
    private static Project project;

    @BeforeAll
    static void generateAndCompile(@TempDir Path folder) throws Exception {
        project = new Project(folder);
        try (InputStream spec = UsersToolsIT.class.getResourceAsStream("every-kind.toml")) {
            Files.copy(spec, project.file("every-kind.toml"));
        }
        project.run(Jdk.CURRENT.java(), "-jar", Checkout.THIS.command(), "generate", "every-kind.toml", "-o", ".")
                .succeeds();
        project.write("Gaussian.java", Checkout.THIS.example("annotation.md", "java", "class Gaussian"));
        project.run(
                        Jdk.CURRENT.javac(),
                        List.of("-cp", Checkout.THIS.jar("runtime"), "-processorpath", Checkout.THIS.jar("processor")),
                        List.of("--release", "8", "-d", "out", "EveryKind.java", "Gaussian.java"))
                .succeeds();
    }

    @Test
    void jacocoCountsOnlyTheHandwrittenClass() throws IOException {
        CoverageBuilder coverage = new CoverageBuilder();

        new Analyzer(new ExecutionDataStore(), coverage)
                .analyzeAll(project.file("out").toFile());

        assertThat(coverage.getClasses().stream()
                        .filter(type -> type.getInstructionCounter().getTotalCount() > 0)
                        .map(IClassCoverage::getName)
                        .toList())
                .containsExactly("com/example/Gaussian");
    }

    @Test
    void androidsLevel21HasAllThatTheyCall() throws Exception {
        project.write("Exact.java", "class Exact { long x = Math.multiplyExact(2L, 3L); }");
        project.run(Jdk.CURRENT.javac(), "-d", "newer", "Exact.java").succeeds();

        assertThat(missingOnAndroid("newer")).contains("multiplyExact");
        assertThat(missingOnAndroid("out")).isEmpty();
    }

    private static String missingOnAndroid(String classes) throws IOException {
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        PrintWriterLogger log = new PrintWriterLogger(new PrintStream(complaints, true, StandardCharsets.UTF_8));
        ClassListBuilder own = new ClassListBuilder(log);
        own.process(project.file(classes).toFile());
        try (InputStream signatures = Files.newInputStream(Path.of(System.getProperty("android.signatures")))) {
            SignatureChecker checker = new SignatureChecker(signatures, own.getPackages(), log);
            checker.setSourcePath(List.of());
            checker.process(project.file(classes).toFile());
        }
        return complaints.toString(StandardCharsets.UTF_8);
    }
}
