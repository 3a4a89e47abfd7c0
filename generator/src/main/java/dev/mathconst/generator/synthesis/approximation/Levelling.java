package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The approximation whose error has one size and alternating signs on a reference.
 *
 * <p>Divided differences over the reference remove the numerator and leave a symmetric eigenproblem for the denominator
 * and the error (Werner, 1962). At most one of its solutions has no pole. For a polynomial it is one division.
 */
final class Levelling {
    private static final int PRECISION_LIMIT = 1 << 15;

    /**
     * {@code free / denominator} approximates the problem's target.
     *
     * @param reference the points, sampled at the precision that the solution took
     */
    record Level(
            List<Problem.Sample> reference, RealPolynomial free, RealPolynomial denominator, Ball error, int bits) {
        Ball errorAt(Problem.Sample sample) {
            Ball value = free.at(sample.u());
            value = denominator.length() == 1 ? value : Points.quotient(value, denominator.at(sample.u()));
            return value.subtract(sample.target()).multiply(sample.weight()).midpoint();
        }

        /** The size of the weighted target, against which rounding noise is judged. */
        Ball scale() {
            return scaleOf(reference);
        }
    }

    private final Problem problem;
    private final List<Problem.Sample> reference;
    private final int degree;
    private final int bits;
    private final RealPolynomial fixed;
    private final Ball[] barycentric;

    private Levelling(Problem problem, List<Ball> points, int degree, int bits) {
        this.problem = problem;
        this.reference = points.stream().map(x -> problem.sample(x, bits)).toList();
        this.degree = degree;
        this.bits = bits;
        this.fixed = problem.fixed(bits);
        this.barycentric = new Ball[points.size()];
    }

    /**
     * Levels the error, at a precision that rises from {@code bits} until the result is seen to be level to {@code
     * wanted} bits, or to be exact as far as {@link Remez#EXACT_BITS}. Empty if every solution has a pole.
     */
    static Optional<Level> solve(Problem problem, List<Ball> points, int denominatorDegree, int bits, int wanted) {
        for (int precision = bits; precision < PRECISION_LIMIT; precision = (precision * 3 / 2 + 63) / 64 * 64) {
            Levelling levelling = new Levelling(problem, points, denominatorDegree, precision);
            if (!levelling.weighReference()) {
                return Optional.empty();
            }
            List<Pencil.Mode> modes = levelling.modes();
            if (modes.isEmpty()) {
                continue;
            }
            Ball scale = scaleOf(levelling.reference);
            Optional<Pencil.Mode> mode =
                    modes.stream().filter(levelling::hasNoPole).findFirst();
            if (mode.isEmpty()) {
                boolean noisy = modes.stream().anyMatch(m -> Points.negligible(m.value(), scale, levelling.bits / 2));
                if (noisy && precision < Remez.EXACT_BITS) {
                    continue;
                }
                return Optional.empty();
            }
            Level level = levelling.complete(mode.get());
            Ball unevenness = unevenness(level);
            boolean exact = Points.negligible(unevenness.add(level.error), scale, Remez.EXACT_BITS);
            if (exact
                    || (Points.negligible(unevenness, level.error, wanted + 16L)
                            && !Points.negligible(level.error, scale, precision - wanted - 48L))) {
                return Optional.of(level);
            }
        }
        return Optional.empty();
    }

    private static Ball scaleOf(List<Problem.Sample> samples) {
        return samples.stream()
                .map(sample -> Points.size(sample.weight().multiply(sample.target())))
                .reduce(Points::max)
                .orElseThrow();
    }

    private static Ball unevenness(Level level) {
        return level.reference.stream()
                .map(sample -> Points.size(Points.size(level.errorAt(sample)).subtract(level.error)))
                .reduce(Points::max)
                .orElseThrow();
    }

    /** False if two points coincide or one has no weight. */
    private boolean weighReference() {
        for (int i = 0; i < barycentric.length; i++) {
            Budget.check();
            Ball product = Ball.of(1, bits);
            for (int j = 0; j < barycentric.length; j++) {
                product =
                        j == i ? product : product.multiply(u(i).subtract(u(j))).midpoint();
            }
            if (product.isZero() || reference.get(i).weight().isZero()) {
                return false;
            }
            barycentric[i] = product.reciprocal().midpoint();
        }
        return true;
    }

    private Ball u(int i) {
        return reference.get(i).u();
    }

    private List<Pencil.Mode> modes() {
        Ball[] values = new Ball[2 * degree + 1];
        Ball[] errors = new Ball[2 * degree + 1];
        Arrays.fill(values, Ball.of(0, bits));
        Arrays.fill(errors, Ball.of(0, bits));
        for (int i = 0; i < barycentric.length; i++) {
            Ball value = reference.get(i).target();
            Ball error = Points.quotient(
                    Points.size(barycentric[i]), reference.get(i).weight());
            for (int power = 0; power < values.length; power++) {
                values[power] = values[power].add(barycentric[i].multiply(value));
                errors[power] = errors[power].add(error);
                // The fixed terms of F Q that spill into the free part of the numerator.
                value = value.multiply(u(i)).add(fixed.get(fixed.length() - 1 - power));
                error = error.multiply(u(i));
            }
        }
        return Pencil.ofHankel(values, errors, bits);
    }

    private boolean hasNoPole(Pencil.Mode mode) {
        Interval interval = problem.interval();
        return !mode.vector().mayVanishBetween(problem.u(interval.from(), bits), problem.u(interval.to(), bits));
    }

    private Level complete(Pencil.Mode mode) {
        RealPolynomial denominator = degree == 0 ? RealPolynomial.ONE : mode.vector();
        RealPolynomial spill =
                degree == 0 ? RealPolynomial.NONE : fixed.multiply(denominator).timesPower(-fixed.length());
        int count = barycentric.length - degree - 1;
        List<Ball> nodes = new ArrayList<>();
        List<Ball> values = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int i = count == 1 ? 0 : (int) ((long) k * (barycentric.length - 1) / (count - 1));
            Problem.Sample sample = reference.get(i);
            Ball error = Points.quotient(mode.value(), sample.weight()).multiply(Points.sign(barycentric[i]));
            nodes.add(u(i));
            values.add(sample.target()
                    .subtract(error)
                    .multiply(denominator.at(u(i)))
                    .add(spill.at(u(i)))
                    .midpoint());
        }
        RealPolynomial free = RealPolynomial.through(nodes, values).subtract(spill);
        return new Level(reference, free, denominator, Points.size(mode.value()), bits);
    }
}
