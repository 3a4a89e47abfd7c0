package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionHintsTest {
    /** Each function of the table stands in for one that the table lacks. */
    @Test
    void aFunctionThatIsTakenAwayIsNotMistakenForAnother() {
        List<String> wrong = new ArrayList<>();
        List<String> all = FunctionTable.names();
        for (Entry entry : FunctionTable.all()) {
            List<String> own = new ArrayList<>(entry.aliases());
            own.add(entry.name());
            List<String> others = new ArrayList<>(all);
            others.removeAll(own);
            own.stream()
                    .map(name -> name + FunctionHints.of(name, others))
                    .filter(hint -> hint.contains("did you mean"))
                    .forEach(wrong::add);
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "gammainc, gammaln", "gammaincc, gammainc", "ellipk, ellip", "range, angle", "arcsin, arcsinh",
        "erfcinv, erfinv", "ellipkinc, ellipeinc", "arccot, arccos", "besselh, besselj", "sind, sin",
        "jacobi_cd, jacobi_cn", "stirling3, stirling2", "gamma_r, gamma_p", "hanning, hamming", "acsch, csch"
    })
    void aCloseNameIsNoHint(String missing, String other) {
        assertThat(FunctionHints.of(missing, List.of(other))).doesNotContain("did you mean");
    }

    @ParameterizedTest
    @CsvSource({
        "sqr, sqrt",
        "sqtr, sqrt",
        "hypott, hypot",
        "factoral, factorial",
        "daubechis, daubechies",
        "gausslegendre, gauss_legendre",
        "cyl_besel_j, cyl_bessel_j",
        "intergate, integrate",
        "binomeal, binomial"
    })
    void aSlipIsMended(String typed, String meant) {
        assertThat(Evaluations.failure(typed + "(1)")).hasMessageThat().endsWith("did you mean '" + meant + "'?");
    }

    @Test
    void theInverseOfOneFunctionIsNoSlipForThatOfAnother() {
        assertThat(Evaluations.failure("erfcxinv(1)")).hasMessageThat().doesNotContain("did you mean");
    }

    @Test
    void aLibrarysFunctionIsNamedAsThat() {
        assertThat(Evaluations.failure("mathieu_a(1, 2)"))
                .hasMessageThat()
                .contains("SciPy has a function of that name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scipy.stats.gamma(2)", "np.random.beta(1, 2)"})
    void aNameFromAnUnknownModuleIsNotOffered(String call) {
        assertThat(Evaluations.failure(call)).hasMessageThat().contains("may differ");
    }
}
