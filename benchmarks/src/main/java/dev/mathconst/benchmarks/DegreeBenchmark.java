package dev.mathconst.benchmarks;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One call of a bulk method of {@code Degrees}. */
@State(Scope.Thread)
public class DegreeBenchmark {
    @Param("off12")
    public String method = "";

    @Param("double")
    public String type = "";

    @Param("1024")
    public int points;

    private MethodHandle call = MethodHandles.zero(void.class);

    @Setup
    public void bind() throws ReflectiveOperationException {
        double[] doubles = Bench.arguments(points, 0.25, 1);
        float[] floats = new float[points];
        for (int i = 0; i < points; i++) {
            floats[i] = (float) doubles[i];
        }
        boolean single = type.equals("float");
        Object in = single ? floats : doubles;
        Object out = single ? floats.clone() : doubles.clone();
        MethodType signature = MethodType.methodType(void.class, in.getClass(), in.getClass());
        MethodHandle bulk =
                MethodHandles.lookup().findStatic(single ? Degrees.Floats.class : Degrees.class, method, signature);
        call = MethodHandles.insertArguments(bulk, 0, in, out);
    }

    @Benchmark
    public void bulk() throws Throwable {
        call.invokeExact();
    }
}
