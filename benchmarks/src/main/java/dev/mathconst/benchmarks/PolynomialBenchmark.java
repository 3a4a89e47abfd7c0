package dev.mathconst.benchmarks;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One polynomial of degree 12, over an array and in a chain where each result is the next argument. */
@State(Scope.Thread)
@OperationsPerInvocation(Bench.POINTS)
public class PolynomialBenchmark {
    private final double[] in = Bench.arguments(Bench.POINTS, 0.25, 1);
    private final double[] coefficients = Arrays.copyOf(Degrees.series(), 13);
    private final PolynomialFunction commons = new PolynomialFunction(coefficients);
    private final UnivariateFunction hipparchus =
            new org.hipparchus.analysis.polynomials.PolynomialFunction(coefficients);
    private final double[] out = new double[Bench.POINTS];

    @Benchmark
    public double[] offBulk() {
        Degrees.off12(in, out);
        return out;
    }

    @Benchmark
    public double[] onBulk() {
        Degrees.on12(in, out);
        return out;
    }

    @Benchmark
    public double[] autoBulk() {
        Kernels.adaptive(in, out);
        return out;
    }

    @Benchmark
    public double[] commonsBulk() {
        for (int i = 0; i < in.length; i++) {
            out[i] = commons.value(in[i]);
        }
        return out;
    }

    @Benchmark
    public double[] hipparchusBulk() {
        for (int i = 0; i < in.length; i++) {
            out[i] = hipparchus.value(in[i]);
        }
        return out;
    }

    @Benchmark
    public double offLatency() {
        double x = in[0];
        for (int i = 0; i < Bench.POINTS; i++) {
            x = Degrees.off12(x);
        }
        return x;
    }

    @Benchmark
    public double onLatency() {
        double x = in[0];
        for (int i = 0; i < Bench.POINTS; i++) {
            x = Degrees.on12(x);
        }
        return x;
    }

    @Benchmark
    public double autoLatency() {
        double x = in[0];
        for (int i = 0; i < Bench.POINTS; i++) {
            x = Kernels.adaptive(x);
        }
        return x;
    }

    @Benchmark
    public double commonsLatency() {
        double x = in[0];
        for (int i = 0; i < Bench.POINTS; i++) {
            x = commons.value(x);
        }
        return x;
    }

    @Benchmark
    public double hipparchusLatency() {
        double x = in[0];
        for (int i = 0; i < Bench.POINTS; i++) {
            x = hipparchus.value(x);
        }
        return x;
    }
}
