package dev.mathconst.generator.driver.pipeline;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.spec.TomlReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An estimate leaves its mark through every key of every kind of entry. */
class ProvenMarkTest {
    /** Exactly 1, but the digits that it was rounded from are an estimate. */
    private static final String ESTIMATED_ONE = "round(1.1*taylor(re(exp(t + 0*i)), t, 0, 1)[1])";

    private static SpecResult run(String settings, String entry, String one) {
        String toml = "class = 'K'\n" + settings + "\n[definitions]\nONE = '" + one + "'\n'half(t)' = 'ONE*t/2'\n"
                + entry.replace("; ", "\n");
        return new Pipeline()
                .run(List.of(Pipeline.Input.read(() -> TomlReader.read(toml, "k.toml"), "k.toml", "k.toml")))
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[constants]; A = 'ONE/3'",
                "[constants]; A = { value = '[ONE, 2]', type = 'int' }",
                "[constants]; A = { value = 'half(1)', type = 'short', fraction_bits = 8 }",
                "[polynomials.f]; coefficients = '[ONE, 1]'",
                "[polynomials.f]; coefficients = '[ONE, 1]'; from = 0; to = 1",
                "[polynomials.f]; coefficients = '[1, 1]'; denominator = '[3, ONE]'; from = 0; to = 1",
                "[polynomials.f]; coefficients = '[1, 1]'; from = 0; to = 'ONE'",
                "[powers]; p = '3*ONE'",
                "[filters.f]; taps = '[ONE, 2]'",
                "[filters.f]; sections = 'butter(2, half(1))'",
                "[approximations.f]; function = 'exp(half(x))'; from = 0; to = 1; degree = 2",
                "[approximations.f]; function = 'exp(x)'; from = '-ONE'; to = 1; degree = 2",
                "[approximations.f]; function = 'exp(x)'; from = 0; to = 1; degree = 2; weight = 'ONE + x'",
                "[approximations.f]; function = 'exp(x)'; from = 0; to = 1; degree = 2; center = 'half(1)'",
                "[approximations.f]; function = 'exp(x)'; from = 0; to = 1; degree = 2; fixed = '[ONE]'",
                "[approximations.f]; function = 'exp(x)'; from = 0; to = 1; degree = 2; pieces = '[half(1)]'"
            })
    void anEstimateIsMarkedAndCanBeRefused(String entry) {
        SpecResult marked = run("", entry, ESTIMATED_ONE);
        assertWithMessage("%s", marked.diagnostics()).that(marked.source()).contains("not proven");
        assertThat(marked.source()).doesNotContain(", proven");
        assertThat(marked.model().members().get(0).proven()).isFalse();

        SpecResult refused = run("require_proof = true", entry, ESTIMATED_ONE);
        assertThat(refused.source()).isNull();
        assertThat(refused.diagnostics().toString()).contains("require_proof is set");

        assertThat(run("require_proof = true", entry, "1").source()).doesNotContain("not proven");
    }

    @Test
    void aNarrowPeakInACoefficientIsFound() {
        SpecResult result = run(
                "require_proof = true",
                "[polynomials.f]; coefficients = '[integrate(1 + 1e6*exp(-1e12*(t - 0.3)^2), t, 0, 1), 1]'; from = 0; to = 1",
                "1");

        // 1 + sqrt(pi), by the Gaussian integral.
        assertThat(result.source()).contains("return x + 2.772453850905516;");
    }
}
