package dev.mathconst.cli;

import dev.mathconst.generator.Evaluation;
import dev.mathconst.generator.driver.report.Json;
import dev.mathconst.generator.spec.Diagnostic;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The lines of {@code eval --format json}. */
final class EvalJson {
    private EvalJson() {}

    static String value(String expression, Evaluation value) {
        return Json.object(
                "expression", Json.string(expression),
                "value", form(value, Evaluation::toString),
                "double", form(value, real -> Double.toHexString(real.doubleValue())),
                "float", form(value, real -> Float.toHexString(real.floatValue())),
                "proven", Boolean.toString(value.proven()));
    }

    static String error(String expression, List<Diagnostic> diagnostics) {
        String messages = diagnostics.stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .collect(Collectors.joining("\n"));
        return Json.object("expression", Json.string(expression), "error", Json.string(messages));
    }

    private static String form(Evaluation value, Function<Evaluation, String> real) {
        if (value.isTable()) {
            return Json.array(
                    value.items().stream().map(item -> form(item, real)).toList());
        }
        return value.isComplex()
                ? Json.object("re", form(value.re(), real), "im", form(value.im(), real))
                : Json.string(real.apply(value));
    }
}
