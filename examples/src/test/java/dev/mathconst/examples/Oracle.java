package dev.mathconst.examples;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Functions from their textbook series in {@code BigDecimal}, good to about 30 digits and owing nothing to the generator. */
final class Oracle {
    private static final MathContext DIGITS = new MathContext(55);
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal PI = new BigDecimal("3.14159265358979323846264338327950288419716939937510");
    private static final BigDecimal ERF_SLOPE = TWO.divide(PI.sqrt(DIGITS), DIGITS);

    private Oracle() {}

    /** The distance in units in the last place of the true value. */
    static double ulps(double computed, BigDecimal truth) {
        double size = truth.abs().doubleValue();
        double below = new BigDecimal(size).compareTo(truth.abs()) > 0 ? Math.nextDown(size) : size;
        return new BigDecimal(computed)
                .subtract(truth)
                .abs()
                .divide(new BigDecimal(Math.ulp(below)), MathContext.DECIMAL64)
                .doubleValue();
    }

    static BigDecimal exp(double x) {
        BigDecimal small = new BigDecimal(x).divide(BigDecimal.valueOf(4096), DIGITS);
        BigDecimal sum = BigDecimal.ONE;
        for (int n = 25; n >= 1; n--) {
            sum = BigDecimal.ONE.add(sum.multiply(small).divide(BigDecimal.valueOf(n), DIGITS), DIGITS);
        }
        return sum.pow(4096, DIGITS);
    }

    /** For {@code |x| <= 6.5}, where the alternating series loses up to 19 digits. */
    static BigDecimal erf(double x) {
        BigDecimal term = new BigDecimal(x).round(DIGITS);
        BigDecimal ratio = term.pow(2, DIGITS).negate();
        BigDecimal sum = BigDecimal.ZERO;
        for (int n = 0; n < 30 + 25 * Math.abs(x); n++) {
            sum = sum.add(term.divide(BigDecimal.valueOf(2L * n + 1), DIGITS), DIGITS);
            term = term.multiply(ratio).divide(BigDecimal.valueOf(n + 1L), DIGITS);
        }
        return sum.multiply(ERF_SLOPE, DIGITS);
    }

    /** K and E for {@code |k| < 1}, by the arithmetic-geometric mean (Abramowitz and Stegun 17.6). */
    static List<BigDecimal> elliptic(double k) {
        BigDecimal m = new BigDecimal(k).pow(2);
        BigDecimal a = BigDecimal.ONE;
        BigDecimal b = BigDecimal.ONE.subtract(m).round(DIGITS).sqrt(DIGITS);
        BigDecimal loss = m.divide(TWO, DIGITS);
        for (int n = 0; n < 10; n++) {
            BigDecimal c = a.subtract(b).divide(TWO, DIGITS);
            loss = loss.add(c.pow(2, DIGITS).multiply(TWO.pow(n)), DIGITS);
            b = a.multiply(b, DIGITS).sqrt(DIGITS);
            a = a.subtract(c, DIGITS);
        }
        BigDecimal first = PI.divide(a.multiply(TWO), DIGITS);
        return List.of(first, first.multiply(BigDecimal.ONE.subtract(loss), DIGITS));
    }
}
