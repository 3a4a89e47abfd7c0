package dev.mathconst.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.CaseFormat;
import dev.mathconst.Approximation;
import dev.mathconst.Constant;
import dev.mathconst.Filter;
import dev.mathconst.MathConstants;
import dev.mathconst.MathFunction;
import dev.mathconst.Polynomial;
import dev.mathconst.Power;
import dev.mathconst.generator.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Fails when a key is added to specs and not to the annotations, or the other way round. */
final class KeysTest {
    @Test
    void theAnnotationsHaveExactlyTheKeysOfASpec() {
        assertThat(elements(Constant.class, "name")).containsExactlyElementsIn(keys("[constants.c]"));
        assertThat(elements(Polynomial.class, "name")).containsExactlyElementsIn(keys("[polynomials.p]"));
        assertThat(elements(Approximation.class, "name")).containsExactlyElementsIn(keys("[approximations.a]"));
        assertThat(elements(MathFunction.class, "name")).containsExactlyElementsIn(keys("[functions.f]"));
        assertThat(elements(Power.class, "name")).containsExactlyElementsIn(keys("[powers.p]"));
        assertThat(elements(Filter.class, "name")).containsExactlyElementsIn(keys("[filters.f]"));

        List<String> settings = keys("");
        settings.removeAll(List.of("package", "class"));
        assertThat(elements(MathConstants.class, "value", "class_name")).containsExactlyElementsIn(settings);
    }

    private static List<String> elements(Class<?> annotation, String... except) {
        return Arrays.stream(annotation.getDeclaredMethods())
                .map(element -> CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, element.getName()))
                .filter(name -> !List.of(except).contains(name))
                .toList();
    }

    /** The keys that the message about an unknown one lists. */
    private static List<String> keys(String heading) {
        String message =
                Generator.generate("class = 'A'\n" + heading + "\nzzzzzzzzzz = 1", "a.toml").diagnostics().stream()
                        .map(diagnostic -> diagnostic.message())
                        .filter(text -> text.startsWith("unknown key"))
                        .findFirst()
                        .orElseThrow();
        return new ArrayList<>(
                List.of(message.substring(message.indexOf(" has ") + 5).split(", | and ", -1)));
    }
}
