package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The worksheet of one block. The block's steps are made through {@link Tracked} quantities, whose errors depend on one
 * real variable and on one of a few cases. The sheet bounds them for all of these, by splitting the worst {@link Patch}
 * until its bound is near the bound at some single point.
 */
final class Sheet {
    private static final int FIRST_POINTS = 24;

    /** Beyond this many splits a bound is taken as it stands: still true, but maybe not tight. */
    private static final int MOST_SPLITS = 60_000;

    /** A pair whose low part may be more than this share is normalized. */
    static final double GREATEST_SHARE = 0.3;

    private record PatchBound(int choice, Span variable, double figure) {}

    final Arithmetic arithmetic;
    final FloatType format;
    private final int cases;
    private final IntFunction<Span> ranges;
    private Predicate<Patch> impossible = patch -> false;
    private int quantities;
    private double usedShare;

    /** {@code ranges} gives the variable's range in each case. */
    Sheet(Arithmetic arithmetic, int cases, IntFunction<Span> ranges) {
        this.arithmetic = arithmetic;
        this.format = arithmetic.type().format();
        this.cases = cases;
        this.ranges = ranges;
    }

    Sheet(Arithmetic arithmetic, Span range) {
        this(arithmetic, 1, choice -> range);
    }

    /** Leaves out the patches in which no argument can lie. */
    void exclude(Predicate<Patch> test) {
        impossible = impossible.or(test);
    }

    /** Notes the error of a kernel or an inner block, and the error that it was allowed. */
    void noteFit(double error, double allowed) {
        usedShare = Math.max(usedShare, error / allowed);
    }

    /** The greatest part of its allowance that a kernel or an inner block took. */
    double usedShare() {
        return usedShare;
    }

    Tracked track(Step step, Function<Patch, Tracked.Known> rule) {
        return new Tracked(this, quantities++, step, rule);
    }

    /** A step that holds its true value exactly. */
    Tracked exact(Step step, Function<Patch, Span> values) {
        return track(step, patch -> new Tracked.Known(values.apply(patch), 0));
    }

    /** A number of the sheet's type. */
    Tracked constant(double value) {
        Tracked.Known known = new Tracked.Known(Span.of(value), 0);
        return track(Step.constant(arithmetic.type(), value), patch -> known);
    }

    /** The nearest numbers to the values, as a column of a table. {@code rowOf} tells what {@code row} is in a patch. */
    Tracked rounded(Step row, String table, List<Ball> values, ToIntFunction<Patch> rowOf) {
        List<Tracked.Known> known = values.stream().map(this::whenRounded).toList();
        return track(
                row.load(
                        table,
                        arithmetic.type(),
                        values.stream().map(this::nearest).toList()),
                patch -> known.get(rowOf.applyAsInt(patch)));
    }

    /** The same in two columns, which hold twice the digits. */
    TrackedPair twoParts(Step row, String table, List<Ball> values, ToIntFunction<Patch> rowOf) {
        return new TrackedPair(
                rounded(row, table, values.stream().map(this::head).toList(), rowOf),
                rounded(
                        row,
                        table,
                        values.stream()
                                .map(value -> value.subtract(head(value)))
                                .toList(),
                        rowOf));
    }

    /** A load whose index is the case. */
    Tracked column(Step load) {
        return exact(load, patch -> Span.of(load.values().get(patch.choice).doubleValue()));
    }

    /** A step that has one of these values in each case. */
    Tracked byCase(Step step, double... values) {
        return exact(step, patch -> Span.of(values[patch.choice]));
    }

    /** Whether something holds at both ends of each case. */
    boolean atEnds(Predicate<Patch> test) {
        return IntStream.range(0, cases).allMatch(choice -> {
            Span range = ranges.apply(choice);
            return test.test(new Patch(choice, Span.of(range.low()), quantities))
                    && test.test(new Patch(choice, Span.of(range.high()), quantities));
        });
    }

    Tracked rounded(Ball value) {
        Tracked.Known known = whenRounded(value);
        return track(Step.constant(arithmetic.type(), nearest(value)), patch -> known);
    }

    private Tracked.Known whenRounded(Ball value) {
        double error = Upward.size(value.subtract(head(value)));
        return new Tracked.Known(error == 0 ? Span.of(nearest(value)) : Span.of(value), error);
    }

    private Ball head(Ball value) {
        return Ball.ofDouble(nearest(value), 64);
    }

    TrackedPair twoParts(Ball value) {
        return new TrackedPair(rounded(head(value)), rounded(value.subtract(head(value))));
    }

    private double nearest(Ball value) {
        return format.round(value.mantissa(), value.exponent());
    }

    /** An unscaled number that lies within an error of a true value. */
    TrackedPair given(Working number, Function<Patch, Span> truth, ToDoubleFunction<Patch> error) {
        Tracked whole =
                track(number.high(), patch -> new Tracked.Known(truth.apply(patch), error.applyAsDouble(patch)));
        Step low = number.low();
        if (low == null) {
            return whole.asPair();
        }
        double share = number.lowShare() / (1 - number.lowShare()) * (1 + 0x1p-40);
        ToDoubleFunction<Patch> lowSize = patch -> {
            double size = whole.on(patch).computed().greatest();
            return size == 0 ? 0 : Upward.sum(Upward.product(share, size), noise());
        };
        return new TrackedPair(
                exact(number.high(), patch -> whole.on(patch).computed().plusMinus(lowSize.applyAsDouble(patch))),
                track(low, patch -> {
                    double missed = whole.on(patch).error();
                    return new Tracked.Known(Span.around(Upward.sum(lowSize.applyAsDouble(patch), missed)), missed);
                }));
    }

    /** An unscaled number that stands for itself, given the values of its high part. */
    TrackedPair withHigh(Working number, Function<Patch, Span> values) {
        Tracked high = exact(number.high(), values);
        Step low = number.low();
        return low == null
                ? high.asPair()
                : new TrackedPair(
                        high,
                        exact(
                                low,
                                patch -> Span.around(
                                        Upward.sum(Upward.product(number.lowShare(), high.size(patch)), noise()))));
    }

    /** An unscaled number that is the variable. */
    TrackedPair variable(Working number) {
        return given(number, patch -> patch.variable, patch -> 0);
    }

    /** The result of an inner block, whose true value is the variable. */
    TrackedPair variable(Block inner) {
        return given(
                inner.value(),
                patch -> patch.variable,
                patch -> Upward.product(inner.relative(), Math.max(patch.variable.greatest(), inner.floor())));
    }

    /** The least positive number. */
    double tiniest() {
        return arithmetic.tiniest();
    }

    /** What underflow may add to a low part, beyond its share. */
    double noise() {
        return 256 * tiniest();
    }

    /** At least the rounding error of a result that is no larger than this; infinite if it may overflow. */
    double rounding(double size) {
        if (!(size <= format.greatest())) {
            return Double.POSITIVE_INFINITY;
        }
        int halfUlp = (int) format.ulpExponent(Math.getExponent(size)) - 1;
        return size == 0 ? 0 : Math.min(size, Math.max(Double.MIN_VALUE, Math.scalb(1.0, halfUlp)));
    }

    /** The bound on a result. Once it is seen to pass {@code goal}, that is all there is to know, unless {@code insist}. */
    double relativeError(TrackedPair result, double floor, double goal, boolean insist) {
        return greatest(
                patch -> Upward.quotient(
                        result.error(patch), Math.max(result.truth(patch).least(), floor)),
                goal,
                insist);
    }

    /** The number that a result is, with a small low part or none. */
    Working number(TrackedPair result) {
        Step high = result.high().step;
        Step low = result.low().step;
        if (low.is(0)) {
            return Working.of(high);
        }
        double share = greatest(
                patch -> {
                    double excess = result.low().on(patch).computed().greatest() - noise() / 2;
                    return excess <= 0
                            ? 0
                            : Upward.quotient(
                                    excess, result.high().on(patch).computed().least());
                },
                1,
                false);
        Working number = new Working(high, low, share, null);
        return share <= GREATEST_SHARE
                ? number
                : share <= 1 ? arithmetic.normalized(number) : arithmetic.exactSum(high, low);
    }

    private double greatest(ToDoubleFunction<Patch> figure, double goal, boolean insist) {
        PriorityQueue<PatchBound> runs = new PriorityQueue<>(
                Comparator.comparingDouble(PatchBound::figure).reversed());
        double reached = 0;
        int points = Math.max(2, FIRST_POINTS / (1 + cases / 16));
        for (int choice = 0; choice < cases; choice++) {
            Span range = ranges.apply(choice);
            runs.add(run(figure, choice, range));
            for (int k = 0; k <= points; k++) {
                double part = (double) k / points;
                double point =
                        Math.max(range.low(), Math.min(range.high(), range.low() * (1 - part) + range.high() * part));
                reached = Math.max(reached, run(figure, choice, Span.of(point)).figure);
            }
        }
        for (int splits = 0; reached < Double.POSITIVE_INFINITY && (insist || reached <= goal); splits++) {
            Budget.check();
            PatchBound worst = runs.remove();
            Span span = worst.variable;
            double cut = cut(span);
            // A bound that meets the goal with room to spare needs no polish.
            double slack = worst.figure <= goal / 2 ? 1.25 : worst.figure <= goal || reached > goal ? 1.1 : 1.002;
            if (worst.figure <= reached * slack || cut == span.low() || cut == span.high() || splits == MOST_SPLITS) {
                return worst.figure;
            }
            if (splits < 256 || splits % 16 == 0) {
                reached = Math.max(reached, run(figure, worst.choice, Span.of(cut)).figure);
            }
            runs.add(run(figure, worst.choice, new Span(span.low(), cut)));
            runs.add(run(figure, worst.choice, new Span(cut, span.high())));
        }
        return reached;
    }

    private static double cut(Span span) {
        if (span.low() < 0 && span.high() > 0) {
            return 0;
        }
        long first = MachineNumbers.place(FloatType.DOUBLE, span.low());
        long last = MachineNumbers.place(FloatType.DOUBLE, span.high());
        return MachineNumbers.at(FloatType.DOUBLE, first + (last - first) / 2);
    }

    private PatchBound run(ToDoubleFunction<Patch> figure, int choice, Span variable) {
        Patch patch = new Patch(choice, variable, quantities);
        double value = impossible.test(patch) ? 0 : figure.applyAsDouble(patch);
        return new PatchBound(choice, variable, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
    }
}
