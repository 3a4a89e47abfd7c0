package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Specs in the released format keep their members and their bits. {@code fixtures/released.sh} makes the listings. */
class ReleasedSpecsTest {
    @ParameterizedTest
    @ValueSource(strings = {"Numbers", "Evaluators", "Approximations"})
    void everyMemberStaysWithItsBits(String name) throws IOException, ReflectiveOperationException {
        String file = name.toLowerCase(Locale.ROOT);
        Generation generation = Generator.generate(resource(file + ".toml"), file + ".toml");
        assertWithMessage("%s", generation.diagnostics())
                .that(generation.succeeded())
                .isTrue();
        Compiled compiled = Compiled.of(9, Map.of(name, generation.source().orElseThrow()));

        Set<String> lost = new TreeSet<>(resource(file + ".txt").lines().toList());
        assertThat(lost.size()).isGreaterThan(20);
        lost.removeAll(Fingerprints.of(compiled.loadClass("sample." + name)));
        assertThat(lost).isEmpty();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = ReleasedSpecsTest.class.getResourceAsStream("released/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
