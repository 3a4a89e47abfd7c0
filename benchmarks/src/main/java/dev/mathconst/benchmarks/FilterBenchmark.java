package dev.mathconst.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The emitted filters beside plain loops over the same coefficients in arrays. */
@State(Scope.Thread)
@OperationsPerInvocation(Bench.POINTS)
public class FilterBenchmark {
    private final double[] in = Bench.arguments(Bench.POINTS, -1, 1);
    private final Kernels.Fir fir = new Kernels.Fir();
    private final Kernels.Biquads biquads = new Kernels.Biquads();
    private final double[] taps = Kernels.taps();
    private final double[] history = new double[taps.length - 1 + Bench.POINTS];
    private final double[][] sections = Kernels.sections();
    private final double[][] states = new double[sections.length][2];
    private final double[] out = new double[Bench.POINTS];

    @Benchmark
    public double[] fir() {
        fir.process(in, out);
        return out;
    }

    @Benchmark
    public double[] firLoop() {
        int delay = taps.length - 1;
        System.arraycopy(history, in.length, history, 0, delay);
        System.arraycopy(in, 0, history, delay, in.length);
        for (int i = 0; i < in.length; i++) {
            double sum = 0;
            for (int k = 0; k < taps.length; k++) {
                sum += taps[k] * history[i + delay - k];
            }
            out[i] = sum;
        }
        return out;
    }

    @Benchmark
    public double[] biquads() {
        biquads.process(in, out);
        return out;
    }

    @Benchmark
    public double[] biquadsLoop() {
        for (int i = 0; i < in.length; i++) {
            double x = in[i];
            for (int k = 0; k < sections.length; k++) {
                double[] c = sections[k];
                double[] state = states[k];
                double y = c[0] * x + state[0];
                state[0] = c[1] * x - c[4] * y + state[1];
                state[1] = c[2] * x - c[5] * y;
                x = y;
            }
            out[i] = x;
        }
        return out;
    }
}
