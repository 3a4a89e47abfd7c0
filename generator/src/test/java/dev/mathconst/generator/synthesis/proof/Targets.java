package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Targets and approximants from text. */
final class Targets {
    static final int PRECISION = 512;

    private Targets() {}

    static RealFunction function(String text) {
        return Scope.empty().function(Parser.parse(text, "test"), "x");
    }

    static Real number(String text) {
        return function(text).at(Real.of(0, PRECISION));
    }

    static Target of(String function, String from, String to, Measure measure) {
        return new Target(function(function), number(from), number(to), measure);
    }

    /** Exact coefficients, separated by spaces. */
    static List<Rational> fractions(String text) {
        return Arrays.stream(text.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> Objects.requireNonNull(number(word).exact()))
                .toList();
    }

    static Approximant polynomial(String coefficients) {
        return new Approximant(Rational.ZERO, fractions(coefficients), List.of());
    }
}
