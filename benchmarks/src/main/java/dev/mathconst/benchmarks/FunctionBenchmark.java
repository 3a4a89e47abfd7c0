package dev.mathconst.benchmarks;

import dev.mathconst.examples.Erf;
import dev.mathconst.examples.Exp;
import net.jafama.FastMath;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The examples' exp and erf and their peers, on arguments spread over all of the range in which the value changes. */
@State(Scope.Thread)
@OperationsPerInvocation(Bench.POINTS)
public class FunctionBenchmark {
    final double[] expArguments = Bench.arguments(Bench.POINTS, -745, 709);
    final double[] erfArguments = Bench.arguments(Bench.POINTS, -6, 6);
    private final double[] out = new double[Bench.POINTS];

    @Benchmark
    public double[] expBulk() {
        Exp.exp(expArguments, out);
        return out;
    }

    @Benchmark
    public double[] expScalar() {
        for (int i = 0; i < out.length; i++) {
            out[i] = Exp.exp(expArguments[i]);
        }
        return out;
    }

    @Benchmark
    public double[] expMath() {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.exp(expArguments[i]);
        }
        return out;
    }

    @Benchmark
    public double[] expJafama() {
        for (int i = 0; i < out.length; i++) {
            out[i] = FastMath.exp(expArguments[i]);
        }
        return out;
    }

    @Benchmark
    public double[] erfBulk() {
        Erf.erf(erfArguments, out);
        return out;
    }

    @Benchmark
    public double[] erfScalar() {
        for (int i = 0; i < out.length; i++) {
            out[i] = Erf.erf(erfArguments[i]);
        }
        return out;
    }

    @Benchmark
    public double[] erfCommons() {
        for (int i = 0; i < out.length; i++) {
            out[i] = org.apache.commons.numbers.gamma.Erf.value(erfArguments[i]);
        }
        return out;
    }
}
