package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.driver.verification.Verdict;
import dev.mathconst.generator.driver.verification.Verifier;
import dev.mathconst.generator.math.number.FloatType;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs correctly rounded functions on all 2^32 floats. {@code -Donly=exp,log} chooses among them. */
@Tag("slow")
class EveryFloatTest {
    /** Each of the JDK's functions is within 2.5 ulp of a double, and no formula here cancels. */
    private static final double SLACK = 0x1p-46;

    private static final Map<String, DoubleUnaryOperator> JDK = Map.ofEntries(
            jdk("exp", Math::exp),
            jdk("exp2", x -> Math.pow(2, x)),
            jdk("exp10", x -> Math.pow(10, x)),
            jdk("expm1", Math::expm1),
            jdk("log", Math::log),
            jdk("log2", x -> Math.log(x) / Math.log(2)),
            jdk("log10", Math::log10),
            jdk("log1p", Math::log1p),
            jdk("sin", Math::sin),
            jdk("cos", Math::cos),
            jdk("tan", Math::tan),
            jdk("asin", Math::asin),
            jdk("acos", Math::acos),
            jdk("atan", Math::atan),
            jdk("sinh", Math::sinh),
            jdk("cosh", Math::cosh),
            jdk("tanh", Math::tanh),
            jdk("atanh", x -> Math.copySign(Math.log1p(2 * Math.abs(x) / (1 - Math.abs(x))) / 2, x)),
            jdk("cbrt", Math::cbrt),
            jdk("sigmoid", x -> 1 / (1 + Math.exp(-x))),
            jdk("softplus", x -> Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)))),
            jdk("silu", x -> x < -1000 ? 0 : x / (1 + Math.exp(-x))),
            jdk("xLogX", x -> x == 0 ? 0 : x * Math.log(x)));

    private static Map.Entry<String, DoubleUnaryOperator> jdk(String name, DoubleUnaryOperator function) {
        return Map.entry(name, function);
    }

    static Stream<TrueValues> listed() {
        return WholeFunctionsTest.listed()
                .map(Arguments::get)
                .filter(pair -> FloatType.FLOAT.equals(pair[1]))
                .map(pair -> (TrueValues) pair[0]);
    }

    /**
     * Against the JDK where it has the function; a result within its error of a tie may go either way, and the fixtures
     * hold those. For the others, {@code verify --exhaustive} compares with the double function and with balls.
     */
    @ParameterizedTest
    @MethodSource("listed")
    void everyFloatIsRoundedCorrectly(TrueValues function) {
        SpecResult result = function.generate(FloatType.FLOAT, "");
        assertThat(result.diagnostics()).isEmpty();
        String source = Objects.requireNonNull(result.source());
        DoubleUnaryOperator truth = JDK.get(function.name());
        if (truth == null) {
            new Verifier(1000, true)
                    .verify(result.spec(), Objects.requireNonNull(result.model()), result.sources(), new Strict());
            return;
        }
        Compiled compiled = Compiled.of(8, Map.of("Sample", source));
        IntStream.range(0, 1 << 16).parallel().forEach(block -> {
            float[] arguments = new float[1 << 16];
            float[] results = new float[arguments.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = Float.intBitsToFloat(block << 16 | i);
            }
            compiled.call("Floats.f", arguments, results);
            for (int i = 0; i < arguments.length; i++) {
                double value = truth.applyAsDouble(arguments[i]);
                if (!same(results[i], value * (1 - SLACK)) && !same(results[i], value * (1 + SLACK))) {
                    assertWithMessage("%s at %s", function, arguments[i])
                            .that(results[i])
                            .isEqualTo((float) value);
                }
            }
        });
    }

    private static boolean same(float result, double value) {
        return Float.compare(result + 0f, (float) value + 0f) == 0;
    }

    private static final class Strict implements Verifier.Listener {
        @Override
        public void progress(String method, long done, long total) {}

        @Override
        public void finished(Verdict verdict) {
            assertThat(verdict.faults()).isEmpty();
            assertThat(verdict.summary()).endsWith(" floats");
        }
    }
}
