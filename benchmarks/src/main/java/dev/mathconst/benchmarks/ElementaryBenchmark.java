package dev.mathconst.benchmarks;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The generator's own elementary functions, on arguments that use every digit. */
@State(Scope.Thread)
@OperationsPerInvocation(ElementaryBenchmark.COUNT)
public class ElementaryBenchmark {
    static final int DIGITS = 130;
    static final int COUNT = 64;

    @Param("exp")
    public String function = "";

    private final List<Real> arguments = IntStream.range(0, COUNT)
            .mapToObj(k -> Real.of(Ball.of(3L * k + 1, Integers.bitsForDigits(DIGITS))
                    .divide(3)
                    .sqrt()
                    .divide(3)))
            .toList();

    @Benchmark
    public void evaluate(Blackhole sink) {
        UnaryOperator<Real> chosen = switch (function) {
            case "exp" -> Logarithms::exp;
            case "log" -> Logarithms::log;
            case "sin" -> Trigonometry::sin;
            default -> Trigonometry::atan;
        };
        for (Real x : arguments) {
            sink.consume(chosen.apply(x));
        }
    }
}
