package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.proof.RunEnclosures;
import dev.mathconst.generator.synthesis.proof.RunSpans;
import dev.mathconst.generator.synthesis.proof.Span;
import dev.mathconst.generator.synthesis.whole.Bounds;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The search of one run for the floats that each {@link TieRule} would round wrongly. */
final class RunScan {
    /** More wrong results than this in one run rule a rule out. */
    static final int MOST_WRONG = 1024;

    /** A run with more doubtful floats than this has them for a reason, which a {@link TieJudge} may know. */
    private static final int FEW = 48;

    /** Ball arithmetic takes some ten microseconds for each. */
    private static final int MOST_OPEN = 1 << 14;

    /** A double has 29 bits more than a float, and is a tie if only the first of them is set. */
    private static final int TIE = 1 << 28;

    private static final int SPARE_BITS = (1 << 29) - 1;

    private static final List<TieRule> RULES = List.of(TieRule.values());

    private final FloatRun run;
    private final double margin;
    private final @Nullable TieJudge judge;
    private final List<HardCase> open = new ArrayList<>();
    private final Map<TieRule, List<HardCase>> wrong = new EnumMap<>(TieRule.class);
    private boolean overflowed;
    private boolean tiny;

    /** {@code bound} is the relative error of the unrounded results. */
    RunScan(FloatRun run, double bound, @Nullable TieJudge judge) {
        this.run = run;
        // A multiple of 2^-52, so that 1 + margin is exact.
        this.margin = Math.ceil(Math.max(bound, 0x1p-50) * 0x1p52) * 0x1p-52;
        this.judge = judge;
        RULES.forEach(rule -> wrong.put(rule, new ArrayList<>()));
    }

    /** The same search, not yet made, with a judge. */
    RunScan with(TieJudge quick) {
        return new RunScan(run, margin, quick);
    }

    FloatRun run() {
        return run;
    }

    double margin() {
        return margin;
    }

    /** Whether so many floats are doubtful that a judge is worth seeking. */
    boolean isCrowded() {
        return open.size() > FEW;
    }

    /** Whether the search stopped at more doubtful floats than ball arithmetic could decide. */
    boolean overflowed() {
        return overflowed;
    }

    /** Whether a doubtful result was below the normal floats. */
    boolean isTiny() {
        return tiny;
    }

    /** The doubtful floats that no judge decided, with NaN for their nearest. */
    List<HardCase> open() {
        return open;
    }

    /** At most one more than {@link #MOST_WRONG}. */
    List<HardCase> wrong(TieRule rule) {
        return Objects.requireNonNull(wrong.get(rule));
    }

    /**
     * Runs the program, which has no residual steps, wherever neither its intervals nor a {@link TieSieve} show that no
     * result is near a tie.
     *
     * @param truth the function that the program follows; null if it may not follow it everywhere
     * @param range that to which the program clamps its results
     */
    RunScan search(Program program, FloatRunner runner, @Nullable Formula truth, Bounds range) {
        // The bound is relative to the true value, and the rules round their own products.
        double width = margin * (1 + 0x1p-4) + 0x1p-51;
        if (isClear(new RunSpans(program, run.low(), run.high()), width)) {
            return this;
        }
        int reach = (int) Math.min(Math.ceil(width * 0x1p53), TIE);
        double[] results = new double[FloatRunner.BLOCK];
        RunEnclosures bounds = truth == null ? null : new RunEnclosures(truth, run.low(), run.high());
        // The results stray from the true values, and then the doubt comes on top.
        if (bounds != null && roundsAlike(bounds.values(), 3 * width)) {
            return this;
        }
        TieSieve sieve =
                new TieSieve(run, runner, range, width, bounds == null ? Double.POSITIVE_INFINITY : bounds.cubic());
        for (int start = 0; start < run.count() && !overflowed; start += sieve.block()) {
            if (sieve.sift(start, place -> examine(run.at(place), sieve.at(place), width))) {
                continue;
            }
            int count = Math.min(sieve.block(), run.count() - start);
            runner.run(results, run.firstBits() + start, count);
            for (int i = next(results, 0, count, reach); i < count; i = next(results, i + 1, count, reach)) {
                examine(run.at(start + i), results[i], width);
            }
        }
        return this;
    }

    private static boolean roundsAlike(Span results, double width) {
        double doubt = width * Math.max(results.greatest(), Float.MIN_NORMAL);
        return (float) (results.low() - doubt) == (float) (results.high() + doubt);
    }

    /** Whether all results round to one float, or each is next to x times a power of two, which is a float itself. */
    private static boolean isClear(RunSpans spans, double width) {
        Span results = spans.result();
        if (!results.isFinite()) {
            return false;
        }
        if (roundsAlike(results, width)) {
            return true;
        }
        Span slope = spans.slope();
        double power = Math.scalb(1.0, Math.getExponent(1.5 * slope.least()));
        // The nearest tie is at least 2^-25 of a normal float away from it.
        double room = (0x1p-26 - width) * power;
        return results.least() >= 2 * Float.MIN_NORMAL
                && slope.isFinite()
                && slope.least() >= power - room
                && slope.greatest() <= power + room;
    }

    /** The next result that is within {@code reach} of its own last places from a tie, or rounds to a subnormal float. */
    private static int next(double[] results, int from, int count, int reach) {
        for (int i = from; i < count; i++) {
            long bits = Double.doubleToRawLongBits(results[i]);
            if ((((int) bits + reach - TIE) & SPARE_BITS) <= 2 * reach || Math.abs(results[i]) < Float.MIN_NORMAL) {
                return i;
            }
        }
        return count;
    }

    private void examine(float x, double y, double width) {
        double doubt = width * Math.max(Math.abs(y), Float.MIN_NORMAL);
        float low = (float) (y - doubt);
        float high = (float) (y + doubt);
        if (low == high || !Double.isFinite(y)) {
            return;
        }
        tiny |= Math.abs(y) < 2 * Float.MIN_NORMAL;
        double tie = ((double) low + high) / 2;
        int side = judge == null || Math.nextUp(low) != high ? TieJudge.UNKNOWN : judge.side(x, tie);
        if (side != TieJudge.UNKNOWN) {
            record(x, y, side < 0 ? low : side > 0 ? high : (float) tie);
        } else if (open.size() < MOST_OPEN) {
            open.add(new HardCase(x, y, Float.NaN));
        } else {
            overflowed = true;
        }
    }

    /** Notes the true result for a doubtful float. */
    void record(float x, double y, float nearest) {
        for (TieRule rule : RULES) {
            List<HardCase> cases = wrong(rule);
            if (cases.size() <= MOST_WRONG && rule.apply(y, margin) != nearest) {
                cases.add(new HardCase(x, y, nearest));
            }
        }
    }
}
