package dev.mathconst.generator.synthesis.approximation;

import java.math.BigDecimal;
import java.math.MathContext;

/** The tests' functions from Taylor series in {@code BigDecimal}, to about 35 digits and without the generator's kernel. */
final class Truths {
    static final MathContext DIGITS = new MathContext(45);

    private Truths() {}

    static BigDecimal at(String function, BigDecimal exact) {
        BigDecimal x = exact.round(DIGITS);
        return switch (function) {
            case "exp(x)" ->
                x.signum() < 0 ? BigDecimal.ONE.divide(series(x.negate(), 0, 1, 1), DIGITS) : series(x, 0, 1, 1);
            case "sin(x)" -> series(x, 1, 2, -1);
            case "cos(x)" -> series(x, 0, 2, -1);
            case "tan(x)" -> at("sin(x)", x).divide(at("cos(x)", x), DIGITS);
            case "sin(x)/x" ->
                x.signum() == 0 ? BigDecimal.ONE : at("sin(x)", x).divide(x, DIGITS);
            case "expm1(x)/x" ->
                x.signum() == 0 ? BigDecimal.ONE : series(x, 1, 1, 1).divide(x, DIGITS);
            case "8*sinh(x)/7" ->
                series(x, 1, 2, 1).multiply(BigDecimal.valueOf(8)).divide(BigDecimal.valueOf(7), DIGITS);
            case "log(x)" -> log(exact);
            case "sqrt(x)" -> x.sqrt(DIGITS);
            case "abs(x)" -> x.abs();
            case "abs(x-0.3)" -> x.subtract(new BigDecimal("0.3")).abs();
            case "1/(1+25*x^2)" ->
                BigDecimal.ONE.divide(x.pow(2).multiply(BigDecimal.valueOf(25)).add(BigDecimal.ONE), DIGITS);
            default -> throw new IllegalArgumentException(function);
        };
    }

    /** The sum of {@code sign^k x^n / n!} over {@code n = first + k stride}. */
    private static BigDecimal series(BigDecimal x, int first, int stride, int sign) {
        BigDecimal term = x.pow(first);
        BigDecimal ratio = x.pow(stride, DIGITS).multiply(BigDecimal.valueOf(sign));
        BigDecimal sum = BigDecimal.ZERO;
        for (long n = first; sum.add(term, DIGITS).compareTo(sum) != 0; n += stride) {
            sum = sum.add(term, DIGITS);
            term = term.multiply(ratio).divide(BigDecimal.valueOf(stride == 1 ? n + 1 : (n + 1) * (n + 2)), DIGITS);
        }
        return sum;
    }

    /** Twice the inverse hyperbolic tangent of {@code (x - 1) / (x + 1)}. */
    private static BigDecimal log(BigDecimal x) {
        BigDecimal power = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), DIGITS);
        BigDecimal ratio = power.pow(2, DIGITS);
        BigDecimal sum = BigDecimal.ZERO;
        for (long n = 1; sum.add(power, DIGITS).compareTo(sum) != 0; n += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(n), DIGITS), DIGITS);
            power = power.multiply(ratio, DIGITS);
        }
        return sum.add(sum);
    }
}
