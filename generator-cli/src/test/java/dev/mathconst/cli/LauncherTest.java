package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a made-up checkout, with scripts in the place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String BUILDS = "echo built; touch generator-cli/target/mathconst.jar";

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        for (String source : List.of(
                "pom.xml",
                "src-gen-spec/constants.toml",
                "generator/pom.xml",
                "generator/src/main/A.java",
                "generator-cli/pom.xml",
                "generator-cli/src/main/B.java")) {
            Files.createDirectories(checkout.resolve(source).getParent());
            Files.createFile(checkout.resolve(source));
        }
        assertThat(Files.copy(Path.of("../mathconst"), checkout.resolve("mathconst"))
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Files.createDirectories(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/mathconst"));
        tool("java", "until [ $1 = -jar ]; do shift; done; shift 2; printf '%s|' \"$@\"; exit 2");
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Run launch() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "bin/link", "eval", "2 * pi").directory(folder.toFile());
        builder.environment().remove("JAVA_OPTS");
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().merge("PATH", folder.resolve("bin").toString(), (old, first) -> first + ":" + old);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @Test
    void buildsOnlyWhenStaleAndKeepsStdoutForTheResult() throws IOException, InterruptedException {
        tool("mvn", BUILDS);
        Run first = launch();
        assertThat(first.err()).endsWith("built\n");
        assertThat(first.out()).isEqualTo("eval|2 * pi|");
        assertThat(launch()).isEqualTo(new Run(2, first.out(), ""));
        Files.setLastModifiedTime(checkout.resolve("generator-cli/target/mathconst.jar"), FileTime.fromMillis(0));
        assertThat(launch()).isEqualTo(first);
    }

    @Test
    void neverRunsTheJarOfAFailedBuild() throws IOException, InterruptedException {
        tool("mvn", BUILDS + "; exit 1");
        Run failed = launch();
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(launch()).isEqualTo(failed);
    }
}
