package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Routine;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Routines to bound, made without the Remez exchange, and their errors as measured point by point. */
final class Kernels {
    private static final int PRECISION = 256;

    /** The greatest errors seen: in the target's measure, and in ulps of the true value. */
    record Seen(double error, double ulps) {}

    private Kernels() {}

    /** A Taylor polynomial, with its first {@code twoPart} coefficients in two parts. */
    static Coefficients taylor(RealFunction function, double center, int degree, FloatType type, int twoPart) {
        Series series = function.formula(PRECISION)
                .orElseThrow()
                .expand(Real.of(Rational.ofDouble(center), PRECISION), degree + 1);
        double[] high = new double[degree + 1];
        double[] low = new double[Math.min(twoPart, degree + 1)];
        for (int k = 0; k <= degree; k++) {
            Rational term = series.get(k).toDouble() == 0
                    ? Rational.ZERO
                    : series.get(k).ball().toRational();
            high[k] = type.round(term);
            if (k < low.length) {
                low[k] = type.round(term.subtract(Rational.ofDouble(high[k])));
            }
        }
        return Coefficients.of(high, low);
    }

    static Routine routine(
            Target target,
            FloatType type,
            double center,
            Coefficients numerator,
            @Nullable Coefficients denominator,
            Recipe recipe,
            Fma fma) {
        Cell cover = target.cover();
        Piece piece = new Piece(
                MachineNumbers.down(type, cover.low()),
                MachineNumbers.up(type, cover.high()),
                center,
                numerator,
                denominator);
        return Routine.of(type, List.of(piece), recipe, fma, Outside.UNCHECKED);
    }

    /** Tries the ends, the center, and numbers spread evenly by value, by exponent and around underflow. */
    static Seen measure(Target target, Routine routine, int count, Random random) {
        FloatType type = routine.type();
        long first = MachineNumbers.place(type, routine.from());
        long last = MachineNumbers.place(type, routine.to());
        long center = MachineNumbers.place(type, routine.pieces().get(0).center());
        double error = 0;
        double ulps = 0;
        for (int k = 0; k < count; k++) {
            double share = random.nextDouble();
            long place = switch (k < 2 ? -1 : k % 8) {
                case -1 -> k == 0 ? first : last;
                case 0 -> (long) (first * (1 - share) + last * share);
                case 1 -> center + (random.nextLong() >> random.nextInt(60 - type.bits(), 64));
                case 2 -> random.nextLong() >> (60 - type.bits() + random.nextInt(6));
                default ->
                    MachineNumbers.place(
                            type, MachineNumbers.up(type, routine.from() * (1 - share) + routine.to() * share));
            };
            double x = MachineNumbers.at(type, Math.max(first, Math.min(last, place)));
            Real point = Real.of(Ball.ofDouble(x, x == 0 || Math.abs(x) > 1e-20 ? PRECISION : 2400));
            Ball truth = target.function().at(point).ball();
            Magnitude size = truth.upperBound().max(Magnitude.powerOfTwo(type.minExponent()));
            for (boolean fused : new boolean[] {false, true}) {
                Ball gap = truth.subtract(Ball.ofDouble(routine.evaluate(x, fused), PRECISION));
                RealFunction weight = target.measure().weight();
                Ball scaled = target.measure().isRelative()
                        ? gap.divide(Ball.of(size, PRECISION))
                        : weight == null ? gap : gap.multiply(weight.at(point).ball());
                error = Math.max(error, Math.abs(scaled.toDouble()));
                long top = truth.containsZero()
                        ? type.minExponent()
                        : truth.abs().lower().midpointTop() - 1;
                ulps = Math.max(
                        ulps, Math.abs(gap.scaleByTwo(-type.ulpExponent(top)).toDouble()));
            }
        }
        return new Seen(error, ulps);
    }
}
