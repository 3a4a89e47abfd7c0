package dev.mathconst;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** A constant as mpmath gives it, to 120 digits. */
record Reference(String name, BigDecimal value) {
    static List<Reference> all() throws IOException {
        try (InputStream in = Reference.class.getResourceAsStream("constants.tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(row -> new Reference(row[0].toUpperCase(Locale.ROOT), new BigDecimal(row[1])))
                    .toList();
        }
    }

    /** Checks by exact comparison with both neighbours, so no conversion routine is trusted. */
    static void assertNearest(String name, double actual, BigDecimal exact) {
        assertNearest(name, actual, Math.nextDown(actual), Math.nextUp(actual), exact);
    }

    static void assertNearestFloat(String name, float actual, BigDecimal exact) {
        assertNearest(name, actual, Math.nextDown(actual), Math.nextUp(actual), exact);
    }

    private static void assertNearest(String name, double actual, double below, double above, BigDecimal exact) {
        assertWithMessage(name).that(distance(actual, exact)).isAtMost(distance(below, exact));
        assertWithMessage(name).that(distance(actual, exact)).isAtMost(distance(above, exact));
    }

    private static BigDecimal distance(double value, BigDecimal exact) {
        return new BigDecimal(value).subtract(exact).abs();
    }

    @Override
    public String toString() {
        return name;
    }
}
