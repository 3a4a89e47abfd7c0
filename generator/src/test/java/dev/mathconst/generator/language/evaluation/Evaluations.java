package dev.mathconst.generator.language.evaluation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Evaluates expressions for tests. */
public final class Evaluations {
    private Evaluations() {}

    public static Outcome decide(String expression, int digits, Precision... precisions) {
        return Scope.empty().decide(Parser.parse(expression, ""), Request.of(digits, precisions));
    }

    public static Rounded.Scalar scalar(String expression, int digits) {
        return (Rounded.Scalar) decide(expression, digits, Precision.values()).value();
    }

    /** The decimals of a value in reading order: a table flattened, a complex number as its two parts. */
    public static List<BigDecimal> decimals(String expression, int digits) {
        return decimals(decide(expression, digits, Precision.BIG).value()).toList();
    }

    private static Stream<BigDecimal> decimals(Rounded value) {
        if (value instanceof Rounded.Listing table) {
            return table.items().stream().flatMap(Evaluations::decimals);
        }
        return value instanceof Rounded.Pair z
                ? Stream.of(z.re().decimal(), z.im().decimal())
                : Stream.of(((Rounded.Scalar) value).decimal());
    }

    public static ComputationException failure(String expression) {
        ComputationException failure =
                assertThrows(ComputationException.class, () -> decide(expression, 30, Precision.values()));
        assertThat(failure.getClass()).isNoneOf(UndecidedException.class, NoFormulaException.class);
        return failure;
    }
}
