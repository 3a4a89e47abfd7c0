package dev.mathconst.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Scalar powers. Each result is consumed by itself, so the loops are not vectorized. */
@State(Scope.Thread)
@OperationsPerInvocation(Bench.POINTS)
public class PowerBenchmark {
    private final double[] in = Bench.arguments(Bench.POINTS, 0.5, 4);

    @Benchmark
    public void pow7(Blackhole sink) {
        for (double x : in) {
            sink.consume(Kernels.pow7(x));
        }
    }

    @Benchmark
    public void pow7Math(Blackhole sink) {
        for (double x : in) {
            sink.consume(Math.pow(x, 7));
        }
    }

    @Benchmark
    public void powMinus3(Blackhole sink) {
        for (double x : in) {
            sink.consume(Kernels.powMinus3(x));
        }
    }

    @Benchmark
    public void powMinus3Math(Blackhole sink) {
        for (double x : in) {
            sink.consume(Math.pow(x, -3));
        }
    }
}
