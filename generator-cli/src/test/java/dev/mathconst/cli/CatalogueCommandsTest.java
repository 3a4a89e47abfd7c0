package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Catalogue;
import dev.mathconst.generator.language.function.FunctionTable;
import dev.mathconst.generator.language.function.NamedConstants;
import dev.mathconst.generator.math.number.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueCommandsTest {
    private static List<String> names(Run run) {
        return run.out().lines().map(line -> line.split(" ", -1)[0]).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "0.39894, one_div_root_two_pi",
        "3.1415, pi",
        "3.1416, pi",
        "3.14159274f, pi",
        "3.1415926535897931, pi",
        "0x1.921fb54442d18p1, pi",
        "3.14159265358979323846264338327950288, pi",
        "-0.36651, ln_ln_two",
        "39894, one_div_root_two_pi"
    })
    void findsAConstantByItsDigits(String digits, String name) {
        assertThat(names(Run.of("find", digits))).containsExactly(name);
    }

    @Test
    void oneWrongDigitIsNoMatch() {
        Run run = Run.of("find", "3.14159265358979323846264338327950298");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("the nearest is pi");
    }

    @Test
    void listsEveryConstantAndFunction() {
        String all = Run.of("list").out();
        Catalogue.all().forEach(constant -> assertThat(all).contains("\n  " + constant.name() + " "));
        FunctionTable.all().forEach(entry -> assertThat(all).contains("\n  " + entry.signature()));
    }

    @Test
    void listsWhatMentionsAWord() {
        String golden = Run.of("list", "GOLDEN").out();
        assertThat(golden).containsMatch("phi +1.6180339887498948482 +100,000 digits");
        assertThat(golden).doesNotContain("pi");
        assertThat(Run.of("list", "hypott").err()).contains("did you mean 'hypot'?");
    }

    @Test
    void aDerivedConstantHasTheLimitOfItsParts() {
        assertThat(Run.of("list", "euler_sqr").out())
                .contains(Limits.grouped(NamedConstants.digitLimit("euler")) + " digits");
    }
}
