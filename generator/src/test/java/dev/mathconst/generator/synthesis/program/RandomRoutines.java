package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded routines of every kind, and their exact values. */
public final class RandomRoutines {
    private RandomRoutines() {}

    public static double round(FloatType type, double value) {
        return type == FloatType.FLOAT ? (float) value : value;
    }

    /** A routine on an interval within [-2, 4], whose denominator, if it has one, stays away from zero. */
    public static Routine next(Random random, int maxDegree) {
        FloatType type = pick(random, FloatType.values());
        int degree = random.nextInt(maxDegree + 1);
        int pattern = random.nextInt(6);
        int lows = random.nextInt(3) == 0 ? random.nextInt(4) : 0;
        boolean rational = random.nextInt(5) == 0;
        boolean shifted = random.nextBoolean();
        List<Piece> pieces = new ArrayList<>();
        double from = round(type, random.nextDouble() * 3 - 2);
        for (int count = random.nextInt(3) == 0 ? 2 + random.nextInt(5) : 1; count > 0; count--) {
            double to = round(type, from + 0.01 + random.nextDouble() / 2);
            Coefficients denominator = rational ? Coefficients.of(8, round(type, random.nextDouble()), 0.25) : null;
            double center = shifted ? round(type, (from + to) / 2) : 0;
            pieces.add(new Piece(from, to, center, coefficients(random, type, degree, pattern, lows), denominator));
            from = to;
        }
        Recipe recipe = new Recipe(
                pick(random, Scheme.values()), random.nextInt(3), random.nextBoolean() ? 0 : random.nextInt(4));
        return Routine.of(type, pieces, recipe, pick(random, Fma.values()), pick(random, Outside.values()));
    }

    /** Patterns 0 and 1 are even and odd, 2 is sparse, 3 has simple coefficients, and the rest are dense. */
    private static Coefficients coefficients(Random random, FloatType type, int degree, int pattern, int lows) {
        double[] high = new double[degree + 1];
        double[] low = new double[Math.min(lows, degree + 1)];
        for (int power = 0; power <= degree; power++) {
            boolean absent = pattern < 2 ? power % 2 != pattern : pattern == 2 && random.nextInt(4) > 0;
            boolean simple = pattern == 3 || (power == 1 && random.nextBoolean());
            double value = simple ? new double[] {1, 1, -1, 0.5, 3}[random.nextInt(5)] : random.nextGaussian();
            high[power] = absent ? 0 : round(type, value);
            if (power < low.length) {
                low[power] = round(type, Math.scalb(high[power] * random.nextDouble(), -type.bits() - 1));
            }
        }
        return Coefficients.of(high, low);
    }

    public static double inside(Random random, FloatType type, Piece piece) {
        return round(type, piece.from() + (piece.to() - piece.from()) * random.nextDouble() * 0.999);
    }

    /** The polynomial at t, or with {@code sizes} the sum of its terms' sizes. */
    public static BigDecimal exact(Coefficients coefficients, BigDecimal t, boolean sizes) {
        MathContext wide = new MathContext(100);
        BigDecimal sum = BigDecimal.ZERO;
        for (int power = coefficients.degree(); power >= 0; power--) {
            BigDecimal c = new BigDecimal(coefficients.high(power)).add(new BigDecimal(coefficients.low(power)));
            sum = sum.multiply(sizes ? t.abs() : t, wide).add(sizes ? c.abs() : c, wide);
        }
        return sum;
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
