package dev.mathconst.generator.driver.verification;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The program that {@link CompanionCheck} starts. It is copied alone, so it uses only the JDK and has no nested class. For
 * each request it writes a line: the number of points, a tab, and the first difference if there is one.
 */
final class CompanionProbe {
    static final String REQUESTS = "requests.bin";
    static final String ANSWERS = "answers.txt";

    /** The bulk method runs on about this many arguments, so that the JIT compiler's code is tried too. */
    private static final int WARM = 4_000_000;

    private final String name;
    private final Class<?> number;
    private final Class<?> companion;
    private final Method plain;
    private final Method bulk;
    private String fault = "";

    private CompanionProbe(DataInputStream in) throws IOException, ReflectiveOperationException {
        Class<?> principal = Class.forName(in.readUTF());
        companion = Class.forName(in.readUTF());
        name = in.readUTF();
        number = in.readBoolean() ? float.class : double.class;
        plain = method(principal, number.arrayType(), number.arrayType());
        bulk = method(companion, number.arrayType(), number.arrayType());
    }

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        List<String> answers = new ArrayList<>();
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(Path.of(REQUESTS))))) {
            for (int left = in.readInt(); left > 0; left--) {
                answers.add(new CompanionProbe(in).answer(in));
            }
        }
        Files.write(Path.of(ANSWERS), answers);
    }

    private Method method(Class<?> holder, Class<?>... parameters) throws NoSuchMethodException {
        Method method = holder.getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }

    private String answer(DataInputStream in) throws IOException, ReflectiveOperationException {
        int count = in.readInt();
        Object points = Array.newInstance(number, count);
        for (int i = 0; i < count; i++) {
            if (points instanceof float[] floats) {
                floats[i] = (float) in.readDouble();
            } else {
                Array.setDouble(points, i, in.readDouble());
            }
        }
        Object expected = run(plain, points);
        compare("the lane-wise method", points, expected, byLanes(points, expected));
        for (int done = 0; done < WARM; done += Math.max(count, 1000)) {
            compare("the bulk method", points, expected, run(bulk, points));
        }
        for (int left = in.readInt(); left > 0; left--) {
            int firstBits = in.readInt();
            float[] floats = new float[in.readInt()];
            for (int i = 0; i < floats.length; i++) {
                floats[i] = Float.intBitsToFloat(firstBits + i);
            }
            compare("the bulk method", floats, run(plain, floats), run(bulk, floats));
        }
        return count + "\t" + fault;
    }

    private Object run(Method method, Object points) throws ReflectiveOperationException {
        Object results = Array.newInstance(number, Array.getLength(points));
        try {
            method.invoke(null, points, results);
        } catch (InvocationTargetException e) {
            fail("the code threw " + e.getCause());
        }
        return results;
    }

    /** The points that fill no whole vector keep their expected results. */
    private Object byLanes(Object points, Object expected) throws ReflectiveOperationException {
        Class<?> vector =
                Class.forName("jdk.incubator.vector." + (number == float.class ? "Float" : "Double") + "Vector");
        Class<?> speciesType = Class.forName("jdk.incubator.vector.VectorSpecies");
        Object species = vector.getField("SPECIES_PREFERRED").get(null);
        int lanes = (Integer) speciesType.getMethod("length").invoke(species);
        Method load = vector.getMethod("fromArray", speciesType, number.arrayType(), int.class);
        Method store = vector.getMethod("intoArray", number.arrayType(), int.class);
        Method laneWise = method(companion, vector);
        int count = Array.getLength(points);
        Object results = Array.newInstance(number, count);
        System.arraycopy(expected, 0, results, 0, count);
        try {
            for (int i = 0; i + lanes <= count; i += lanes) {
                store.invoke(laneWise.invoke(null, load.invoke(null, species, points, i)), results, i);
            }
        } catch (InvocationTargetException e) {
            fail("the code threw " + e.getCause());
        }
        return results;
    }

    private void compare(String method, Object points, Object expected, Object results) {
        int i = expected instanceof float[] floats
                ? Arrays.mismatch(floats, (float[]) results)
                : Arrays.mismatch((double[]) expected, (double[]) results);
        if (i >= 0) {
            fail("at x = " + Array.get(points, i) + " " + method + " returns " + Array.get(results, i)
                    + ", but the plain method gives " + Array.get(expected, i));
        }
    }

    private void fail(String message) {
        fault = fault.isEmpty() ? message.replaceAll("\\R", " ") : fault;
    }
}
