package dev.mathconst;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A row of a fixture: a method, its value as mpmath gives it, and its arguments. */
record TrueValue(String method, BigDecimal value, List<Double> arguments) {
    static List<TrueValue> read(String resource) throws IOException {
        try (InputStream in = TrueValue.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(row -> new TrueValue(
                            row[0],
                            new BigDecimal(row[1]),
                            Arrays.stream(row).skip(2).map(Double::valueOf).toList()))
                    .toList();
        }
    }

    /** The error of a double, in ulps of the true value. One that should overflow or is not finite is right or infinitely wrong. */
    static double ulps(double actual, BigDecimal exact) {
        double nearest = Double.parseDouble(exact.toString());
        if (!Double.isFinite(actual) || !Double.isFinite(nearest)) {
            return actual == nearest ? 0 : Double.POSITIVE_INFINITY;
        }
        return new BigDecimal(actual)
                .subtract(exact)
                .abs()
                .divide(new BigDecimal(Math.ulp(nearest)), MathContext.DECIMAL64)
                .doubleValue();
    }

    /** Calls the method of that class which takes these doubles. */
    double call(Class<?> type) throws ReflectiveOperationException {
        Class<?>[] types = new Class<?>[arguments.size()];
        Arrays.fill(types, double.class);
        return (double) type.getMethod(method, types).invoke(null, arguments.toArray());
    }
}
