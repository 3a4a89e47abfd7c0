package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Checks that a function with a formula is defined and bounded on an interval, by enclosing it on ever smaller cells. */
final class Domain {
    private static final int PRECISION = 128;
    private static final int TERMS = 5;
    private static final int CELL_LIMIT = 20_000;

    /** After this many places that have no enclosure, the rest is left to sampling. */
    private static final int GAP_LIMIT = 4;

    private final RealFunction function;
    private final Target target;
    private final Cell whole;

    /** The operation that last had no enclosure. */
    private String culprit = "";

    private Domain(Target target) {
        this.target = target;
        this.function = target.function();
        this.whole = target.cover();
    }

    /**
     * Why the function could not be enclosed on the whole interval; empty if it could.
     *
     * @throws MathException at a pole, or where the function is undefined
     */
    static Optional<String> obstacle(Target target) {
        return new Domain(target).walk();
    }

    static MathException pole(String place, String cause) {
        return new MathException("the function has a pole or no limit at " + place + cause);
    }

    static MathException undefined(Object x, ComputationException cause) {
        return new MathException("the function is undefined at x = " + x + ": " + cause.getMessage()).at(cause.place());
    }

    private Optional<String> walk() {
        Deque<Cell> pending = new ArrayDeque<>(List.of(whole));
        List<String> gaps = new ArrayList<>();
        for (int count = 0; !pending.isEmpty() && gaps.size() <= GAP_LIMIT; count++) {
            Budget.check();
            Cell cell = pending.removeFirst();
            Optional<Formula> formula =
                    Try.of(() -> function.formula(cell.precision(PRECISION))).flatMap(found -> found);
            if (formula.isEmpty()) {
                return Optional.of(function.obstacle());
            }
            if (count > CELL_LIMIT) {
                return Optional.of("the function varies too fast near " + cell.place() + " to be enclosed");
            }
            Optional<Jets.Enclosure> found = enclose(formula.get(), cell);
            if (found.isPresent() && !found.get().doubtful()) {
                continue;
            }
            requireDefinedInside(cell);
            if (!cell.isTiny()) {
                List<Cell> halves = cell.split();
                pending.addFirst(halves.get(1));
                pending.addFirst(halves.get(0));
            } else if (found.isPresent()) {
                requireDefinedAtEnds(cell);
            } else if (target.grows(function::at, cell)) {
                throw pole(cell.place(), ", from " + culprit);
            } else {
                gaps.add("the function has no enclosure at " + cell.place() + ", from " + culprit
                        + " (a limit is proven only where the zeros that cancel are exact)");
            }
        }
        return gaps.stream().findFirst();
    }

    private Optional<Jets.Enclosure> enclose(Formula formula, Cell cell) {
        int precision = cell.precision(PRECISION);
        try {
            Jets.Enclosure found =
                    Jets.encloseRegular(formula, cell, Real.of(Ball.of(cell.middle(), precision)), TERMS);
            culprit = "a division";
            if (found.poles() == 0) {
                return Optional.of(found);
            }
        } catch (UndecidedException e) {
            culprit = e.getMessage();
        }
        return cell.landmarks(precision).stream()
                .filter(point -> PointValues.of(formula, point).isEmpty()
                        || Try.of(() -> formula.expand(point, 2)).isEmpty())
                .flatMap(point -> Try.of(() -> Jets.enclose(formula, cell, point, 2 * TERMS))
                        .filter(found -> found.poles() == 0)
                        .or(() -> Try.of(() -> Germs.enclose(formula, cell, point, Continuity.TERMS)))
                        .stream())
                .findFirst();
    }

    /** An ordinary point with no value lies in an undefined part. The message names a simpler one if it can. */
    private void requireDefinedInside(Cell cell) {
        Rational x = cell.genericPoint();
        int precision = cell.precision(PRECISION);
        Optional<MathException> fault =
                target.inside().holds(Ball.of(x, precision)) ? fault(Real.of(x, precision)) : Optional.empty();
        if (fault.isPresent()) {
            requireDefinedAtEnds(cell);
            requireDefined(Real.of(cell.middle(), precision));
            throw fault.get();
        }
    }

    private void requireDefinedAtEnds(Cell cell) {
        if (cell.low().equals(whole.low())) {
            requireDefined(target.from());
        }
        if (cell.high().equals(whole.high())) {
            requireDefined(target.to());
        }
    }

    private void requireDefined(Real x) {
        Optional<MathException> fault = fault(x);
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    private Optional<MathException> fault(Real x) {
        try {
            function.at(x);
            return Optional.empty();
        } catch (UndecidedException e) {
            return Optional.empty();
        } catch (MathException e) {
            return Optional.of(undefined(x.ball(), e));
        }
    }
}
