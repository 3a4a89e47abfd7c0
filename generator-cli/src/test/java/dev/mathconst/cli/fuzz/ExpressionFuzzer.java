package dev.mathconst.cli.fuzz;

import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.Place;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** A Jazzer target: any text must parse and check, or be refused at a place inside it. */
public final class ExpressionFuzzer {
    private ExpressionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        List<ComputationException> faults;
        try {
            faults = Scope.empty().check(Parser.parse(text, "fuzz"), Set.of("x"));
        } catch (ComputationException e) {
            faults = List.of(e);
        }
        for (ComputationException fault : faults) {
            Place place = fault.place();
            if (place == null || place.start() < 0 || place.start() > place.end() || place.end() > text.length() + 1) {
                throw new AssertionError("'" + fault.getMessage() + "' has the place " + place);
            }
        }
    }
}
