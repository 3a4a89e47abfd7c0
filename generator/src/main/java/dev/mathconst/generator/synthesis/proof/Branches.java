package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Parts the machine numbers of an interval into runs on which a function's conditions take the same branches. A run is
 * halved until every condition has one sign on all of it, or it is down to two numbers, which are then decided singly.
 */
public final class Branches {
    private static final int PRECISION = 128;
    private static final int MOST_PRECISION = 8192;
    private static final int TERMS = 4;
    private static final int CELL_LIMIT = 20_000;

    /** A branch is carried on to a border if its value there is within 2^-this of that beside it. */
    private static final int CONTINUOUS_BITS = 8;

    /**
     * A function without conditions, which equals the given one at every machine number from {@code first} up to the
     * next branch's.
     *
     * @param low the start of an interval that holds those numbers, and reaches the borders where the branch does
     */
    public record Branch(double first, double low, double high, RealFunction function) {}

    /** The machine numbers from one {@link MachineNumbers#place} to another. */
    private record Stretch(long first, long last, Formula identity, RealFunction function) {
        Stretch over(long from, long to) {
            return new Stretch(from, to, identity, function);
        }
    }

    private final RealFunction function;
    private final FloatType type;
    private final Map<List<Object>, Formula> built = new HashMap<>();
    private final List<Stretch> runs = new ArrayList<>();
    private int cells;
    private boolean decided = true;

    private Branches(RealFunction function, FloatType type) {
        this.function = function;
        this.type = type;
    }

    /**
     * The branches between two machine numbers, rising. There are none if the function has no conditions or no formula,
     * or if a condition is undefined somewhere or changes too often.
     */
    public static List<Branch> of(RealFunction function, FloatType type, double from, double to) {
        Branches search = new Branches(function, type);
        if (!hasConditions(function)
                || !search.divide(MachineNumbers.place(type, from), MachineNumbers.place(type, to))) {
            return List.of();
        }
        search.settleBorders();
        return IntStream.range(0, search.runs.size()).mapToObj(search::branch).toList();
    }

    /** Whether the function has a formula with a condition in it. */
    public static boolean hasConditions(RealFunction function) {
        return function.formula(PRECISION)
                .filter(formula -> !BranchChoice.signs(formula, test -> 0).isEmpty())
                .isPresent();
    }

    private boolean divide(long first, long last) {
        Budget.check();
        Optional<List<Integer>> signs = signsOn(first, last);
        if (signs.isPresent()) {
            append(first, last, signs.get());
            return true;
        }
        if (last == first + 1) {
            Optional<List<List<Integer>>> ends = Try.of(() -> List.of(signsAt(first), signsAt(last)));
            ends.ifPresent(found -> {
                append(first, first, found.get(0));
                append(last, last, found.get(1));
            });
            return ends.isPresent();
        }
        long middle = first < 0 && last > 0 ? 0 : first + (last - first) / 2;
        return cells++ < CELL_LIMIT && divide(first, middle) && divide(middle, last);
    }

    private Optional<List<Integer>> signsOn(long first, long last) {
        Cell cell = Cell.whole(Rational.ofDouble(number(first)), Rational.ofDouble(number(last)));
        // Near zero, a test such as exp(x) > 1 cancels as many bits as x is small.
        int precision = PRECISION
                + Math.max(0, -Math.getExponent(Math.max(-number(first), number(last))) + 63) / 128 * 128
                + 64;
        Real middle = Real.of(Ball.of(cell.middle(), precision));
        return Try.of(() -> BranchChoice.signs(formula(precision), test -> Jets.signOn(test, cell, middle, TERMS)));
    }

    /** A test that cannot be told from zero at the highest precision is taken as zero, and nothing is proven. */
    private List<Integer> signsAt(long place) {
        for (int precision = PRECISION; ; precision *= 4) {
            Real x = point(place, precision);
            boolean last = precision >= MOST_PRECISION;
            try {
                return BranchChoice.signs(formula(precision), test -> {
                    Real value = test.expand(x, 1).get(0);
                    boolean unknown = last && !value.isZero() && value.ball().containsZero();
                    decided &= !unknown;
                    return unknown ? 0 : value.signum();
                });
            } catch (UndecidedException e) {
                if (last) {
                    throw e;
                }
            }
        }
    }

    private void append(long first, long last, List<Integer> signs) {
        Formula identity = BranchChoice.branch(formula(PRECISION), signs, built);
        Stretch before = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (before != null && before.identity.equals(identity)) {
            runs.set(runs.size() - 1, before.over(before.first, last));
        } else if (before == null || before.last < last) {
            RealFunction branch = plain(bits -> BranchChoice.branch(formula(bits), signs, new HashMap<>()));
            runs.add(new Stretch(before == null ? first : before.last + 1, last, identity, branch));
        }
    }

    /**
     * Gives a number on a border to the run above it, or a lone one to the run below, where that run's branch has exactly
     * the right value or limit there. So a continuous function breaks at the border itself, and a condition that only
     * fills a gap costs no piece.
     */
    private void settleBorders() {
        for (int k = runs.size() - 1; k >= 0; k--) {
            Stretch run = runs.get(k);
            boolean lone = run.first == run.last;
            boolean below = lone && k > 0 && agrees(runs.get(k - 1), run.last, -1);
            if (k + 1 < runs.size() && (lone || isBorder(run.last, 1)) && agrees(runs.get(k + 1), run.last, 1)) {
                Stretch above = runs.get(k + 1);
                runs.set(k + 1, above.over(run.last, above.last));
                runs.set(k, run.over(run.first, run.last - 1));
                if (below && runs.get(k - 1).identity.equals(above.identity)) {
                    runs.set(k - 1, above.over(runs.get(k - 1).first, above.last));
                    runs.remove(k + 1);
                }
            } else if (below) {
                runs.set(k - 1, runs.get(k - 1).over(runs.get(k - 1).first, run.last));
                runs.set(k, run.over(run.first, run.last - 1));
            }
            runs.removeIf(other -> other.first > other.last);
        }
    }

    private boolean agrees(Stretch run, long place, int side) {
        Optional<Real> truth = Try.of(() -> function.at(point(place, PRECISION)));
        return truth.flatMap(y -> value(run, place, side).map(y::subtract))
                .filter(Real::isZero)
                .isPresent();
    }

    /** The value of a run's branch, or else its limit from the side on which the run lies. */
    private Optional<Real> value(Stretch run, long place, int side) {
        Real x = point(place, PRECISION);
        return Try.of(() -> run.function.at(x)).or(() -> Continuity.limit(run.function, x, side));
    }

    /** Whether the first condition that changes between this number and its neighbour on that side is zero here. */
    private boolean isBorder(long place, int side) {
        List<Integer> here = signsAt(place);
        List<Integer> there = signsAt(place + side);
        return IntStream.range(0, Math.min(here.size(), there.size()))
                .filter(k -> !here.get(k).equals(there.get(k)))
                .limit(1)
                .anyMatch(k -> here.get(k) == 0);
    }

    private Branch branch(int k) {
        Stretch run = runs.get(k);
        boolean last = k == runs.size() - 1;
        if (run.first == run.last) {
            try {
                function.at(point(run.first, MOST_PRECISION / 16));
            } catch (MathException e) {
                throw Domain.undefined(point(run.first, PRECISION).ball(), e);
            }
            RealFunction constant = plain(bits -> Formula.of(run.function.at(point(run.first, bits))));
            long low = last ? run.first - 1 : run.first;
            return new Branch(number(run.first), number(low), number(low + 1), constant);
        }
        return new Branch(
                number(run.first),
                number(k == 0 ? run.first : reach(run, run.first, -1)),
                number(last ? run.last : reach(run, run.last, 1)),
                run.function);
    }

    /** The number beyond an end of the run, if the border lies that way and the branch runs on to it; else the end. */
    private long reach(Stretch run, long end, int side) {
        Optional<Real> here = value(run, end, -side);
        Optional<Real> beyond = isBorder(end, side) ? Optional.empty() : value(run, end + side, -side);
        if (here.isEmpty() || beyond.isEmpty()) {
            return end;
        }
        Real inner = Real.of(Rational.ofDouble(number(run.first) * 0.382 + number(run.last) * 0.618), PRECISION);
        Magnitude size =
                Try.of(() -> run.function.at(inner).ball().upperBound()).orElse(Magnitude.ZERO);
        Magnitude change = beyond.get().subtract(here.get()).ball().lowerBound();
        return change.scaleByTwo(CONTINUOUS_BITS)
                                .compareTo(size.max(here.get().ball().upperBound()))
                        <= 0
                ? end + side
                : end;
    }

    private RealFunction plain(IntFunction<Formula> formula) {
        return new FormulaFunction(formula, () -> decided && function.proven());
    }

    private Formula formula(int precision) {
        return function.formula(precision).orElseThrow(() -> new UndecidedException(function.obstacle()));
    }

    private double number(long place) {
        return MachineNumbers.at(type, place);
    }

    private Real point(long place, int precision) {
        return Real.of(Rational.ofDouble(number(place)), precision);
    }
}
