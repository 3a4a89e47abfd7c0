package dev.mathconst.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Bulk methods beside a loop over their scalar method, on arguments in random and in rising order. */
@State(Scope.Thread)
@OperationsPerInvocation(Bench.POINTS)
public class EvaluatorBenchmark {
    private final double[] in = Bench.arguments(Bench.POINTS, 0, 1);
    private final double[] sorted = Arrays.stream(in).sorted().toArray();
    private final double[] out = new double[Bench.POINTS];

    @Benchmark
    public double[] rationalBulk() {
        Kernels.rational(in, out);
        return out;
    }

    @Benchmark
    public double[] rationalLoop() {
        for (int i = 0; i < in.length; i++) {
            out[i] = Kernels.rational(in[i]);
        }
        return out;
    }

    @Benchmark
    public double[] piecewiseBulk() {
        Kernels.piecewise(in, out);
        return out;
    }

    @Benchmark
    public double[] piecewiseLoop() {
        for (int i = 0; i < in.length; i++) {
            out[i] = Kernels.piecewise(in[i]);
        }
        return out;
    }

    @Benchmark
    public double[] sortedBulk() {
        Kernels.piecewise(sorted, out);
        return out;
    }

    @Benchmark
    public double[] sortedLoop() {
        for (int i = 0; i < sorted.length; i++) {
            out[i] = Kernels.piecewise(sorted[i]);
        }
        return out;
    }
}
