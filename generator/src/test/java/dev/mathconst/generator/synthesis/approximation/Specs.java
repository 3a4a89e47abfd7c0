package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.TomlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Runs one approximation, named {@code f}, through the whole pipeline. Keys are written {@code degree=4 type=float}. */
final class Specs {
    private Specs() {}

    static String entry(String name, String function, String from, String to, String keys) {
        StringBuilder toml = new StringBuilder(
                "[approximations.%s]\nfunction = '%s'\nfrom = '%s'\nto = '%s'\n".formatted(name, function, from, to));
        for (String key : keys.split(" ", -1)) {
            toml.append(key.replace("=", " = '")).append("'\n");
        }
        return toml.toString();
    }

    static SpecResult run(int digits, String entries) {
        String toml = "package = ''\nclass = 'Sample'\ndigits = " + digits + "\n" + entries;
        return new Pipeline()
                .run(List.of(new Pipeline.Input(TomlReader.read(toml, "sample.toml"), "sample.toml")))
                .get(0);
    }

    static SpecResult run(String function, String from, String to, String keys) {
        return run(30, entry("f", function, from, to, keys));
    }

    static Approximation of(SpecResult product) {
        assertWithMessage("%s", product.diagnostics()).that(product.model()).isNotNull();
        return (Approximation) Objects.requireNonNull(product.model()).members().get(0);
    }

    static Approximation of(String function, String from, String to, String keys) {
        return of(run(function, from, to, keys));
    }

    static String refusal(String function, String from, String to, String keys) {
        SpecResult product = run(function, from, to, keys);
        assertThat(product.source()).isNull();
        return messages(product);
    }

    static String messages(SpecResult product) {
        return product.diagnostics().stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
    }

    /** The rows of a fixture. */
    static List<List<String>> rows(String file) {
        try (InputStream in = Objects.requireNonNull(Specs.class.getResourceAsStream(file))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
