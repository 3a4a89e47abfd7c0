package sample;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Random;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorSpecies;

/** Holds each method of SampleVectors against the scalar method. Its argument is the number of rounds. */
final class VectorComparison {
    private static final double[] SPECIAL = {
        0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, -3, 2.5, 3, 3.5, 0.5, 1, -1, 0x1p-4, 0x1p-140, -0x1p100, 0x1p900
    };

    private VectorComparison() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        int compared = 0;
        for (Class<?> holder : new Class<?>[] {SampleVectors.class, SampleVectors.Floats.class}) {
            for (Method bulk : holder.getMethods()) {
                if (bulk.getParameterCount() == 5) {
                    compare(bulk, Integer.parseInt(arguments[0]));
                    compared++;
                }
            }
        }
        System.out.println(compared + " agree");
    }

    private static void compare(Method bulk, int rounds) throws ReflectiveOperationException {
        Class<?> type = bulk.getParameterTypes()[0].getComponentType();
        Method scalar = (type == float.class ? Sample.Floats.class : Sample.class).getMethod(bulk.getName(), type);
        Random random = new Random(1);
        int length = 603;
        Object in = Array.newInstance(type, length);
        Object expected = Array.newInstance(type, length);
        for (int i = 0; i < length; i++) {
            double x = i < 64 ? 0.5 + random.nextDouble() : i % 16 == 5 ? SPECIAL[i / 16 % 16] : 2 * random.nextGaussian();
            if (type == float.class) {
                Array.setFloat(in, i, (float) x);
            } else {
                Array.setDouble(in, i, x);
            }
            Array.set(expected, i, scalar.invoke(null, Array.get(in, i)));
        }
        Object out = Array.newInstance(type, length);
        for (int round = 0; round < rounds; round++) {
            bulk.invoke(null, in, 0, out, 0, length);
            require(expected, out, bulk);
        }
        Object shifted = Array.newInstance(type, length + 2);
        System.arraycopy(in, 0, shifted, 0, length);
        bulk.invoke(null, shifted, 0, shifted, 2, length);
        System.arraycopy(shifted, 2, out, 0, length);
        require(expected, out, bulk);
        for (int bits : new int[] {128, 512}) {
            VectorSpecies<?> species = VectorSpecies.of(type, VectorShape.forBitSize(bits));
            Method lanewise = bulk.getDeclaringClass().getMethod(bulk.getName(), species.vectorType().getSuperclass());
            for (int i = 0; i < 128; i += species.length()) {
                Vector<?> result = (Vector<?>) lanewise.invoke(null, species.fromArray(in, i));
                System.arraycopy(result.toArray(), 0, out, i, species.length());
            }
            require(expected, out, lanewise);
        }
    }

    private static void require(Object expected, Object found, Method method) {
        if (!Objects.deepEquals(expected, found)) {
            throw new AssertionError(method + " differs from the scalar method");
        }
    }
}
