package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.MathException;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The compiled scalar and bulk methods of one evaluator, on one side of its question about FMA. */
record Methods(FloatType type, boolean hasFma, MethodHandle scalar, MethodHandle bulk) {
    double at(double x) {
        try {
            return type == FloatType.FLOAT ? (float) scalar.invokeExact((float) x) : (double) scalar.invokeExact(x);
        } catch (Throwable thrown) {
            throw failure(thrown);
        }
    }

    void at(float[] arguments, float[] results) {
        try {
            bulk.invokeExact(arguments, results);
        } catch (Throwable thrown) {
            throw failure(thrown);
        }
    }

    /** The bulk method of either type. */
    double[] at(double[] arguments) {
        double[] results = new double[arguments.length];
        if (type == FloatType.FLOAT) {
            float[] values = new float[arguments.length];
            IntStream.range(0, values.length).forEach(i -> values[i] = (float) arguments[i]);
            at(values, values);
            Arrays.setAll(results, i -> values[i]);
            return results;
        }
        try {
            bulk.invokeExact(arguments, results);
        } catch (Throwable thrown) {
            throw failure(thrown);
        }
        return results;
    }

    private static MathException failure(Throwable thrown) {
        return new MathException("the code threw " + thrown);
    }
}
