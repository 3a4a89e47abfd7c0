package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A polynomial's machine coefficients, lowest power first. Coefficient k is the exact sum {@code high(k) + low(k)}.
 *
 * @param low the second parts of the first few coefficients; usually empty
 */
public record Coefficients(List<Double> high, List<Double> low) {
    public Coefficients {
        high = List.copyOf(high);
        low = List.copyOf(low);
    }

    public static Coefficients of(double... high) {
        return of(high, new double[0]);
    }

    public static Coefficients of(double[] high, double[] low) {
        return new Coefficients(boxed(high), boxed(low));
    }

    static List<Double> boxed(double[] values) {
        List<Double> list = new ArrayList<>(values.length);
        for (double value : values) {
            list.add(value);
        }
        return list;
    }

    public double high(int power) {
        return power < high.size() ? high.get(power) : 0;
    }

    public double low(int power) {
        return power < low.size() ? low.get(power) : 0;
    }

    /** The highest power whose coefficient is not zero; 0 for the zero polynomial. */
    public int degree() {
        int degree = Math.max(0, Math.max(high.size(), low.size()) - 1);
        while (degree > 0 && high(degree) == 0 && low(degree) == 0) {
            degree--;
        }
        return degree;
    }

    Coefficients scaled(int exponent, FloatType type) {
        UnaryOperator<Double> scale = c -> type.round(Math.scalb(c, exponent));
        return new Coefficients(
                high.stream().map(scale).toList(), low.stream().map(scale).toList());
    }

    /** The coefficients of {@code t^degree p(1/t)}. */
    Coefficients reversed() {
        int degree = degree();
        double[] highs = new double[degree + 1];
        double[] lows = new double[degree + 1];
        for (int power = 0; power <= degree; power++) {
            highs[power] = high(degree - power);
            lows[power] = low(degree - power);
        }
        return of(highs, lows);
    }
}
