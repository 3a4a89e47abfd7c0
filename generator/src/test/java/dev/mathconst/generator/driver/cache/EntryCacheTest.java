package dev.mathconst.generator.driver.cache;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.spec.Progress;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.spec.TomlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntryCacheTest {
    private static final String SPEC = """
            class = "Kept"
            digits = 20
            [definitions]
            A = "B/2"
            B = "3"
            UNUSED = "5"
            "g(s, t)" = "s - 2*t"
            [constants]
            T = "[g(k, A) + sqrt(2)*i for k in 0..3]"
            N = { value = "[1/3, 2]", type = "short", fraction_bits = 8 }
            [polynomials.p]
            coefficients = "[1, A, 1/3]"
            from = 0
            to = 1
            [approximations.e]
            function = "exp(x)"
            from = 0
            to = 1
            degree = 3
            pieces = 3
            [functions.root]
            function = "cbrt(x) + A"
            type = "float"
            from = 1
            to = 1.5
            fma = "auto"
            [powers.r]
            exponent = "3/2"
            [filters.smooth]
            sections = "butter(2, 0.2)"
            """;

    @TempDir
    Path folder;

    private SpecResult run(String spec, EntryCache cache, Duration budget) {
        return new Pipeline(1, budget, Progress.NONE)
                .with(cache)
                .run(List.of(new Pipeline.Input(TomlReader.read(spec, "kept.toml"), "kept.toml")))
                .get(0);
    }

    private SpecResult run(String spec) {
        return run(spec, new EntryCache(folder, Duration.ZERO), Duration.ofMinutes(5));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    @Test
    void keepsEveryKindOfEntryAndGivesTheSameSource() throws IOException {
        SpecResult fresh = run(SPEC);
        assertThat(fresh.diagnostics()).isEmpty();
        assertThat(files()).hasSize(fresh.spec().entries().size());
        EntryCache cache = new EntryCache(folder, Duration.ZERO);
        for (SpecEntry entry : fresh.spec().entries()) {
            assertWithMessage(entry.name())
                    .that(cache.find(fresh.spec().keyOf(entry)))
                    .isPresent();
        }
        assertThat(run(SPEC).source()).isEqualTo(fresh.source());
        assertThat(run(SPEC, EntryCache.NONE, Duration.ofMinutes(5)).source()).isEqualTo(fresh.source());
    }

    @Test
    void aKeyHoldsAllThatTheEntryRefersToAndNoMore() {
        String key = keyOfT(SPEC);
        assertThat(keyOfT(SPEC.replace("UNUSED = \"5\"", "").replace("Kept", "Other")))
                .isEqualTo(key);
        assertThat(keyOfT(SPEC.replace("B = \"3\"", "B = \"4\""))).isNotEqualTo(key);
        assertThat(keyOfT(SPEC.replace("g(s, t)", "g(t, s)"))).isNotEqualTo(key);
        assertThat(keyOfT(SPEC.replace("UNUSED", "\"sqrt(s)\""))).isNotEqualTo(key);
        assertThat(keyOfT(SPEC.replace("UNUSED", "i"))).isNotEqualTo(key);
        assertThat(keyOfT(SPEC.replace("digits = 20", "digits = 21"))).isNotEqualTo(key);
    }

    private static String keyOfT(String text) {
        Spec spec = TomlReader.read(text, "kept.toml").spec();
        return spec.keyOf(spec.entries().get(0));
    }

    @Test
    void damagedFilesAreIgnoredAndReplaced() throws IOException {
        String source = run(SPEC).source();
        Random random = new Random(4);
        Map<Path, byte[]> sound = new HashMap<>();
        for (Path file : files()) {
            byte[] bytes = Files.readAllBytes(file);
            sound.put(file, bytes.clone());
            bytes[bytes.length - 12] ^= 1;
            Files.write(file, random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
        }
        assertThat(run(SPEC).source()).isEqualTo(source);
        for (Path file : files()) {
            assertThat(Files.readAllBytes(file)).isEqualTo(sound.get(file));
        }
    }

    @Test
    void aFolderThatCannotBeMadeOnlyCostsTime() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertThat(run(SPEC, new EntryCache(file.resolve("cache"), Duration.ZERO), Duration.ofMinutes(5))
                        .diagnostics())
                .isEmpty();
    }

    @Test
    void warningsComeBackAtTheirNewPlaces() {
        String spec = "class = 'W'\n[constants]\nTINY = 'sin(1)^2 + cos(1)^2 - 1'\n";
        assertThat(run(spec).diagnostics()).isNotEmpty();
        assertThat(run("\n\n" + spec).diagnostics().toString())
                .isEqualTo(run("\n\n" + spec, EntryCache.NONE, Duration.ofMinutes(5))
                        .diagnostics()
                        .toString());
    }

    @Test
    void oldFilesOfItsOwnAreRemoved() throws IOException {
        Path foreign = Files.writeString(folder.resolve("notes.txt"), "");
        run("class = 'A'\n[constants]\nA = '1'");
        List<Path> old = files();
        for (Path file : old) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        run("class = 'A'\n[constants]\nB = '2'");
        assertThat(old.stream().filter(Files::exists).toList()).containsExactly(foreign);
    }
}
