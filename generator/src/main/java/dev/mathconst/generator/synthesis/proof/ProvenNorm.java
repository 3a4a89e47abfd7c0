package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sup-norm of an approximant's error, by branch and bound on Taylor models. The cell with the greatest upper bound
 * is split until that bound is within 0.1% of a value that the error is known to reach.
 */
final class ProvenNorm {
    private static final Magnitude SLACK = Magnitude.of(1025, -10);

    /** Beyond this many cells the bound is taken as it stands: still true, but maybe not tight. */
    private static final int CELL_LIMIT = 20_000;

    /** A germ costs the cube of its length. */
    private static final int GERM_TERMS = 24;

    /** A cell and its bound, null if it has none yet. */
    private record BoundedCell(Cell cell, @Nullable Magnitude upper) {}

    /** Greatest bound first. Among cells with none, the deepest, which leads straight to a singular point. */
    private static final Comparator<BoundedCell> WORST_FIRST = Comparator.comparing(
                    BoundedCell::upper, Comparator.nullsFirst(Comparator.<Magnitude>reverseOrder()))
            .thenComparing(part -> -part.cell.depth())
            .thenComparing(part -> part.cell.low());

    private final Target target;
    private final Approximant approximant;
    private final Resolution effort;
    private final int terms;
    private final Map<Integer, List<List<Real>>> coefficientBalls = new HashMap<>();
    private Magnitude reached;
    private Rational place;

    /** Whether some part had no series on the cell at hand. */
    private boolean rough;

    private ProvenNorm(Target target, Approximant approximant, Resolution effort) {
        this.target = target;
        this.approximant = approximant;
        this.effort = effort;
        this.reached = effort.floor();
        this.place = target.cover().middle();
        // A model of n terms costs n^2, and 2^(bits/n) of them are needed: the least work is near n = bits/3.
        int balanced = Math.min(120, effort.bits() / 3 + 10);
        this.terms = effort.mayBeExact() ? Math.max(balanced, approximant.size() + 1) : balanced;
    }

    /**
     * The bound; empty if the error has no enclosure near some point, yet seems to stay finite there.
     *
     * @throws UnboundedException if it seems to grow without limit
     */
    static Optional<Maximum> of(Target target, Approximant approximant, Resolution effort) {
        return new ProvenNorm(target, approximant, effort).search();
    }

    private Optional<Maximum> search() {
        PriorityQueue<BoundedCell> parts = new PriorityQueue<>(WORST_FIRST);
        parts.add(bound(target.cover()));
        while (true) {
            Budget.check();
            BoundedCell worst = parts.remove();
            boolean last = worst.cell.isTiny() || parts.size() > CELL_LIMIT;
            if (worst.upper != null && (last || worst.upper.compareTo(reached.multiply(SLACK)) <= 0)) {
                return Optional.of(new Maximum(worst.upper, last ? worst.cell.middle() : place));
            }
            if (last) {
                if (target.grows(x -> target.error(approximant, x), worst.cell)) {
                    throw target.unbounded(worst.cell.place());
                }
                target.noteObstacle("the error has no enclosure at " + worst.cell.place()
                        + (target.measure().isRelative() ? " (a zero is followed only where it is exact)" : ""));
                return Optional.empty();
            }
            worst.cell.split().forEach(half -> parts.add(bound(half)));
        }
    }

    private BoundedCell bound(Cell cell) {
        int precision = cell.precision(effort.precision() + approximant.size() / 2);
        Real middle =
                effort.mayBeExact() ? Real.of(cell.middle(), precision) : Real.of(Ball.of(cell.middle(), precision));
        rough = false;
        Optional<Bernstein.Height> peak = peak(cell, middle, false);
        if (peak.isEmpty() || rough) {
            Optional<Bernstein.Height> singular = cell.landmarks(precision).stream()
                    .filter(this::isSingular)
                    .flatMap(point -> peak(cell, point, true).stream())
                    .findFirst();
            peak = Stream.concat(peak.stream(), singular.stream()).min(Comparator.comparing(Bernstein.Height::upper));
        }
        if (peak.isPresent() && peak.get().lower().compareTo(reached) > 0) {
            reached = peak.get().lower();
            place = cell.at(peak.get().share());
        }
        return new BoundedCell(cell, peak.map(Bernstein.Height::upper).orElse(null));
    }

    /** Whether the error has no series at the point, or is a quotient of zeros, so that a model must lie around it. */
    private boolean isSingular(Real point) {
        RealFunction weight = target.measure().weight();
        Optional<Real> value = regularValue(target.function(), point);
        return value.isEmpty()
                || (target.measure().isRelative() && value.get().isZero())
                || (weight != null && regularValue(weight, point).isEmpty());
    }

    private Optional<Real> regularValue(RealFunction function, Real point) {
        return function.formula(point.precision())
                .filter(formula ->
                        !rough || Try.of(() -> formula.expand(point, 2)).isPresent())
                .flatMap(formula -> PointValues.of(formula, point));
    }

    /** With p = P/Q, the error is {@code w (P - f Q) / Q}, or {@code (P - f Q) / (f Q)}. */
    private Optional<Bernstein.Height> peak(Cell cell, Real point, boolean singular) {
        int precision = point.precision();
        Optional<Jets.Enclosure> function = enclose(target.function(), cell, point, singular);
        if (function.isEmpty() || function.get().poles() > 0) {
            return Optional.empty();
        }
        List<List<Real>> coefficients = singular || effort.mayBeExact()
                ? coefficients(c -> Real.of(c, precision))
                : coefficientBalls.computeIfAbsent(precision, bits -> coefficients(c -> Real.of(Ball.of(c, bits))));
        Real offset = point.subtract(Real.of(approximant.center(), precision));
        TaylorModel denominator = TaylorModel.shifted(coefficients.get(1), offset);
        TaylorModel scaled = function.get().model().multiply(denominator);
        TaylorModel top = TaylorModel.shifted(coefficients.get(0), offset).subtract(scaled);
        TaylorModel bottom = target.measure().isRelative() ? scaled : denominator;
        if (top.isZero()) {
            return Optional.of(new Bernstein.Height(Magnitude.ZERO, 0, Magnitude.ZERO));
        }
        RealFunction weight = target.measure().weight();
        if (weight != null) {
            Optional<Jets.Enclosure> factor = enclose(weight, cell, point, singular);
            if (factor.isEmpty()) {
                return Optional.empty();
            }
            top = top.multiply(factor.get().model());
            bottom = bottom.timesPower(factor.get().poles());
        }
        int zeros = bottom.zeros();
        if (bottom.isZero() || top.isZero() || top.zeros() < zeros) {
            return Optional.empty();
        }
        return Bernstein.peak(
                top.timesPower(-zeros),
                bottom.timesPower(-zeros),
                Real.of(cell.low(), precision).subtract(point).ball(),
                Real.of(cell.high(), precision).subtract(point).ball(),
                reached);
    }

    private List<List<Real>> coefficients(Function<Rational, Real> convert) {
        return Stream.of(approximant.numerator(), approximant.denominator())
                .map(list -> list.stream().map(convert).toList())
                .toList();
    }

    private Optional<Jets.Enclosure> enclose(RealFunction function, Cell cell, Real point, boolean singular) {
        // Deep cells are so small that few terms do, and there may be hundreds of them.
        int length = cell.depth() > 40 && !effort.mayBeExact() ? Math.min(terms, 16 + effort.bits() / 8) : terms;
        Formula formula = function.formula(point.precision()).orElse(null);
        if (formula == null) {
            return Optional.empty();
        }
        if (!singular) {
            Optional<Jets.Enclosure> found = Try.of(() -> Jets.encloseRegular(formula, cell, point, length));
            rough |= found.filter(enclosure -> enclosure.texture() == Jets.Texture.SMOOTH)
                    .isEmpty();
            return found;
        }
        Optional<Jets.Enclosure> series = Try.of(() -> Jets.enclose(formula, cell, point, length));
        return series.filter(enclosure -> enclosure.texture() == Jets.Texture.SMOOTH)
                .or(() -> Try.of(() -> Germs.enclose(formula, cell, point, Math.min(length, GERM_TERMS))))
                .or(() -> series);
    }
}
