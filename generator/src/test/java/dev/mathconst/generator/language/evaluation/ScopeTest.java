package dev.mathconst.generator.language.evaluation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScopeTest {
    private final Map<String, Expr> entries = new LinkedHashMap<>();

    private void define(String name, String text) {
        entries.put(name, Parser.parse(text, name));
    }

    private double value(String name) {
        Outcome outcome = Scope.of(entries).decide(entries.get(name), Request.of(20, Precision.DOUBLE));
        return ((Rounded.Scalar) outcome.value()).nearestDouble();
    }

    private List<String> faults(Scope scope, String name) {
        return scope.check(entries.get(name), Set.of()).stream()
                .map(ComputationException::getMessage)
                .toList();
    }

    @Test
    void entriesComeInAnyOrderAndShadowTheCatalogue() {
        define("A", "E + 1");
        define("E", "10");
        define("PI", "PI");
        define("pi", "3");
        define("B", "two_pi + 0*Math.E");
        assertThat(value("A")).isEqualTo(11.0);
        assertThat(value("PI")).isEqualTo(Math.PI);
        assertThat(value("B")).isEqualTo(2 * Math.PI);
    }

    @Test
    void aCycleIsAFaultOfItsMembersAlone() {
        define("A", "B + 1");
        define("B", "2*A");
        define("C", "A");
        define("D", "D");
        Scope scope = Scope.of(entries);
        assertThat(faults(scope, "C")).isEmpty();
        assertThat(faults(scope, "A")).containsExactly("the definitions form a cycle: A -> B -> A");
        assertThat(faults(scope, "D")).containsExactly("the definitions form a cycle: D -> D");
        assertThrows(MathException.class, () -> value("C"));
    }

    @Test
    void anErrorLiesInTheEntryThatHasIt() {
        define("A", "B + 1");
        define("B", "2 + log(0)");
        assertThat(assertThrows(MathException.class, () -> value("A")).place()).isEqualTo(new Place("B", 4, 10));
    }

    @Test
    void aSharedEntryIsComputedOnce() {
        define("F0", "1");
        for (int k = 1; k <= 90; k++) {
            define("F" + k, "F" + (k - 1) + " + F" + (k - 1));
        }
        assertThat(value("F90")).isEqualTo(0x1p90);
    }

    @Test
    void anEndlessChainOfEntriesIsRefused() {
        define("F0", "1");
        for (int k = 1; k <= 20_000; k++) {
            define("F" + k, "F" + (k - 1));
        }
        assertThat(assertThrows(LimitException.class, () -> value("F20000")))
                .hasMessageThat()
                .contains("limit on nesting");
    }
}
