package dev.mathconst.generator.codegen.emit;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.zip.CRC32;

/** Lists the public members of a generated class, each with a checksum of the bits that it gives. It needs only the JDK. */
final class Fingerprints {
    private static final int POINTS = 3000;

    private Fingerprints() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        of(Class.forName("sample." + arguments[0])).forEach(System.out::println);
    }

    /** Approximations may improve, so only their members are listed. */
    static Set<String> of(Class<?> type) throws ReflectiveOperationException {
        boolean bits = !type.getName().contains("Approximations");
        Set<String> lines = new TreeSet<>();
        for (Field field : type.getFields()) {
            lines.add(field + (bits ? checksum(field.get(null)) : ""));
        }
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())) {
                lines.add(method + (bits ? checksum(results(method)) : ""));
            }
        }
        for (Class<?> nested : type.getClasses()) {
            lines.addAll(of(nested));
        }
        return lines;
    }

    private static Object results(Method method) throws ReflectiveOperationException {
        boolean filter = !Modifier.isStatic(method.getModifiers());
        Object owner = filter ? method.getDeclaringClass().getConstructor().newInstance() : null;
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        Random random = new Random(1);
        double[] doubles = new double[POINTS];
        float[] floats = new float[POINTS];
        for (int i = 0; i < POINTS; i++) {
            boolean wide = !filter && i >= POINTS / 2;
            doubles[i] = Math.scalb(4 * random.nextDouble() - 2, wide ? random.nextInt(2100) - 1075 : 0);
            floats[i] = Math.scalb(4 * random.nextFloat() - 2, wide ? random.nextInt(280) - 150 : 0);
        }
        if (parameters.size() == 2 && parameters.get(0).isArray()) {
            Object values = parameters.get(0) == double[].class ? doubles : floats;
            method.invoke(owner, values, values);
            return values;
        }
        if (parameters.size() != 1 || parameters.get(0) == int.class) {
            return parameters.isEmpty() ? String.valueOf(text(method.invoke(owner))) : "";
        }
        Object[] results = new Object[POINTS];
        for (int i = 0; i < POINTS; i++) {
            Object x = parameters.get(0) == long.class
                    ? (Object) (i - POINTS / 2L)
                    : parameters.get(0) == float.class ? (Object) floats[i] : (Object) doubles[i];
            try {
                results[i] = method.invoke(owner, x);
            } catch (InvocationTargetException e) {
                results[i] = e.getCause().getClass().getName();
            }
        }
        return results;
    }

    /** In hexadecimal, since the JDK's decimals differ from version to version. */
    private static String text(Object value) {
        if (value != null && value.getClass().isArray()) {
            StringJoiner items = new StringJoiner(",", "[", "]");
            for (int i = 0; i < java.lang.reflect.Array.getLength(value); i++) {
                items.add(text(java.lang.reflect.Array.get(value, i)));
            }
            return items.toString();
        }
        return value instanceof Double || value instanceof Float
                ? Double.toHexString(((Number) value).doubleValue())
                : String.valueOf(value);
    }

    private static String checksum(Object value) {
        CRC32 sum = new CRC32();
        sum.update(text(value).getBytes(StandardCharsets.UTF_8));
        return " " + Long.toHexString(sum.getValue());
    }
}
