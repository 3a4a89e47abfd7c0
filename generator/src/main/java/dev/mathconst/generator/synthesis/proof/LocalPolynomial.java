package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A function on a short interval, as a polynomial in doubles: a reference that is cheap enough for billions of points. */
public final class LocalPolynomial {
    private static final int TERMS = 16;

    private final double center;
    private final double scale;
    private final double[] coefficients;

    private LocalPolynomial(double center, double scale, double[] coefficients) {
        this.center = center;
        this.scale = scale;
        this.coefficients = coefficients;
    }

    /**
     * A polynomial whose computed values are within {@code tolerance * max(|f|, floor)} of the function between two
     * floats; empty if that interval is too long for one. With a formula it is a Taylor model, and rigorous. Without, it
     * interpolates at Chebyshev nodes, and its last two terms stand for its error.
     */
    public static Optional<LocalPolynomial> fit(
            RealFunction function, float low, float high, double tolerance, double floor) {
        double center = low / 2.0 + high / 2.0;
        int reach = Math.getExponent(Math.nextUp(Math.max(high - center, center - low))) + 1;
        // Near zero, a function such as x - sin(x) cancels a multiple of the argument's exponent.
        int precision = 192 + 64 * (Math.max(0, -Math.getExponent(center == 0 ? high : center)) / 16);
        Real point = Real.of(Ball.ofDouble(center, precision));
        Cell cell = Cell.whole(Rational.ofDouble(low), Rational.ofDouble(high));
        Optional<Formula> formula = function.formula(precision);
        Optional<TaylorModel> model = Try.of(
                () -> formula.isPresent() ? taylor(formula.get(), cell, point) : interpolate(function, cell, point));
        if (model.isEmpty()) {
            return Optional.empty();
        }
        double share = Math.nextUp(Math.scalb(Math.max(high - center, center - low), -reach));
        double[] coefficients = new double[model.get().length()];
        double[] sizes = new double[coefficients.length];
        double error = 0;
        double power = 1;
        for (int k = 0; k < sizes.length; k++, power *= share) {
            Ball term = model.get().terms().get(k).ball().scaleByTwo((long) k * reach);
            coefficients[k] = term.toDouble();
            sizes[k] = Math.abs(coefficients[k]) * power;
            error += term.radius().toDouble() * power + 4 * TERMS * 0x1p-53 * sizes[k];
        }
        double least = sizes[0] - Arrays.stream(sizes).skip(1).sum() - error;
        double allowed = tolerance * Math.max(least, floor);
        int length = sizes.length;
        while (length > 1 && error + sizes[length - 1] <= allowed / 2) {
            error += sizes[--length];
        }
        return error <= allowed / 2 && Double.isFinite(error)
                ? Optional.of(new LocalPolynomial(center, Math.scalb(1.0, -reach), Arrays.copyOf(coefficients, length)))
                : Optional.empty();
    }

    private static TaylorModel taylor(Formula formula, Cell cell, Real point) {
        Jets.Enclosure found = Jets.enclose(formula, cell, point, TERMS);
        if (found.poles() > 0) {
            throw new UndecidedException("a division");
        }
        return found.model();
    }

    /** Newton's divided differences, multiplied out. */
    private static TaylorModel interpolate(RealFunction function, Cell cell, Real point) {
        Real[] nodes = new Real[TERMS];
        Real[] differences = new Real[TERMS];
        for (int k = 0; k < TERMS; k++) {
            Rational x = cell.at(ChebyshevNodes.share(k, TERMS - 1));
            nodes[k] = Real.of(Ball.of(x, point.precision()));
            differences[k] = function.at(nodes[k]);
        }
        for (int order = 1; order < TERMS; order++) {
            for (int k = TERMS - 1; k >= order; k--) {
                differences[k] =
                        differences[k].subtract(differences[k - 1]).divide(nodes[k].subtract(nodes[k - order]));
            }
        }
        Real one = Real.of(1, point.precision());
        TaylorModel sum = new TaylorModel(List.of(one.subtract(1)));
        for (int k = TERMS - 1; k >= 0; k--) {
            Ball term = differences[k].ball();
            Real uncertain = Real.of(k >= TERMS - 2 ? term.widen(term.upperBound()) : term);
            sum = sum.multiply(new TaylorModel(List.of(point.subtract(nodes[k]), one)))
                    .subtract(new TaylorModel(List.of(uncertain.negate())));
        }
        return sum;
    }

    /** Writes the values at the first {@code count} arguments. Each pass is a plain loop, which the JIT vectorizes. */
    public void evaluate(double[] arguments, double[] values, int count) {
        Arrays.fill(values, 0, count, coefficients[coefficients.length - 1]);
        for (int k = coefficients.length - 2; k >= 0; k--) {
            double coefficient = coefficients[k];
            for (int i = 0; i < count; i++) {
                values[i] = values[i] * ((arguments[i] - center) * scale) + coefficient;
            }
        }
    }
}
