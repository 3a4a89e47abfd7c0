package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The vector companion on its way through the commands. */
class CompanionTest {
    private static final String ENTRIES = "[polynomials.p]\ncoefficients = '[1, 0.625, 3]'\n";

    @TempDir
    Path folder;

    private String spec(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".toml"), "class = '" + name + "'\n" + text)
                .toString();
    }

    @Test
    void isWrittenCheckedAndPruned() throws IOException {
        String spec = spec("K", "vector = true\n" + ENTRIES);
        String out = folder.resolve("out").toString();
        Path companion = Path.of(out, "KVectors.java");
        assertThat(Run.of("generate", spec, "--out", out, "--prune").out()).contains("wrote " + companion);
        assertThat(Run.of("generate", spec, "--out", out, "--prune").out()).contains("up to date: " + companion);
        Files.writeString(companion, Files.readString(companion) + "\n");
        assertThat(Run.of("generate", spec, "--out", out, "--check").err()).contains("out of date");
        spec("K", ENTRIES);
        assertThat(Run.of("generate", spec, "--out", out, "--prune").out()).contains("removed " + companion);
    }

    @Test
    void mayNotShareItsNameWithAClass() throws IOException {
        Run run = Run.of("generate", spec("K", "vector = true"), spec("KVectors", ""), "--out", folder.toString());
        assertThat(run.err()).contains("the vector companion of");
        assertThat(Files.exists(folder.resolve("K.java"))).isFalse();
    }

    @Test
    void verifyFindsOtherBits() throws IOException {
        String spec = spec("K", "vector = true\n" + ENTRIES);
        Run.of("generate", spec, "--out", folder.toString());
        Path companion = folder.resolve("KVectors.java");
        Files.writeString(companion, Files.readString(companion).replace("0.625f", "0.626f"));
        Run run = Run.of("verify", spec, "--source", folder.toString(), "--samples", "200");
        assertThat(run.out()).contains("ok      KVectors.p: ");
        assertThat(run.out()).contains("FAILED  KVectors.Floats.p: ");
        assertThat(run.status()).isEqualTo(1);
    }
}
