package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;

/**
 * The greatest {@link LocalError} over a range of machine numbers. The run of numbers with the greatest bound is split
 * until that bound is within 0.4% of the bound at some single number or on a plateau, or a few percent where it hardly varies.
 */
final class RoundingSearch {
    private static final double SLACK = 0x1p-8;

    /** A bound this near to what is reached is only being polished. */
    private static final double NEAR = 1.125;

    /** The slack grows by its own size with this many polishing splits: a long flat stretch would take very many. */
    private static final double PATIENCE = 1000;

    /** Beyond this many runs the bound is taken as it stands: still true, but maybe not tight. */
    private static final int RUN_LIMIT = 60_000;

    private static final int DIVE_PERIOD = 256;
    private static final int PLATEAU_LENGTH = 128;

    private static final int ESTIMATE_POINTS = 96;
    private static final int BINADE_POINTS = 16;

    /** The machine numbers from one {@link MachineNumbers#place} to another. */
    private record Run(long first, long last, LocalError.Figures figures) {}

    private final LocalError local;
    private final FloatType type;
    private final Span span;
    private LocalError.Figures reached = new LocalError.Figures(0, 0);

    private RoundingSearch(LocalError local, Span span) {
        this.span = span;
        this.local = local;
        this.type = local.type();
    }

    /** Bounds that hold for every machine number of the span. */
    static LocalError.Figures prove(LocalError local, Span x) {
        RoundingSearch search = new RoundingSearch(local, x);
        search.visit(x.low());
        search.visit(x.high());
        List<Run> runs = new ArrayList<>(List.of(
                search.run(MachineNumbers.place(local.type(), x.low()), MachineNumbers.place(local.type(), x.high()))));
        Run worst = search.refine(runs, LocalError.Figures::rounding, Double.POSITIVE_INFINITY);
        if (Double.isInfinite(worst.figures.rounding())) {
            throw search.unbounded(MachineNumbers.at(local.type(), worst.first));
        }
        double ulps = search.refine(runs, LocalError.Figures::ulps, meaninglessUlps(local.type()))
                .figures
                .ulps();
        return search.finish(new LocalError.Figures(worst.figures.rounding(), ulps));
    }

    /**
     * The greatest bounds at some numbers: a Chebyshev grid; one binade near the center, where a zero makes the ulp
     * change between any two grid points; and those where a zero at 0 makes results underflow.
     *
     * @param sparse whether a coarse grid alone will do
     */
    static LocalError.Figures estimate(LocalError local, Span x, double center, boolean sparse) {
        RoundingSearch search = new RoundingSearch(local, x);
        FloatType type = local.type();
        int gaps = sparse ? ESTIMATE_POINTS / 3 : ESTIMATE_POINTS;
        for (int k = 0; k <= gaps; k++) {
            double share = ChebyshevNodes.share(k, gaps);
            search.visitNearest(x.low() * (1 - share) + x.high() * share);
        }
        for (int k = -BINADE_POINTS; k < BINADE_POINTS && !sparse; k++) {
            double share = (1 + Math.abs(k + 0.5) / BINADE_POINTS) / 64;
            search.visitNearest(center * (1 - share) + (k < 0 ? x.low() : x.high()) * share);
        }
        for (int k = -2; k <= 2 && x.holdsZero(); k++) {
            search.visitNearest(Math.scalb(x.high() > 0 ? 1.0 : -1.0, type.minExponent() + k));
        }
        return search.finish(search.reached);
    }

    /** An error of this many ulps leaves the value no more than four correct bits. */
    static double meaninglessUlps(FloatType type) {
        return Math.scalb(1.0, type.bits() - 4);
    }

    private LocalError.Figures finish(LocalError.Figures figures) {
        return figures.ulps() < meaninglessUlps(type)
                ? figures
                : new LocalError.Figures(figures.rounding(), Double.POSITIVE_INFINITY);
    }

    /** Splits the runs, in place, until the worst is good enough or the figure is hopeless, and returns the worst. */
    private Run refine(List<Run> runs, ToDoubleFunction<LocalError.Figures> figure, double hopeless) {
        PriorityQueue<Run> queue = new PriorityQueue<>((a, b) -> {
            int order = Double.compare(figure.applyAsDouble(b.figures), figure.applyAsDouble(a.figures));
            return order != 0 ? order : Long.compareUnsigned(b.last - b.first, a.last - a.first);
        });
        queue.addAll(runs);
        int limit = queue.size() + RUN_LIMIT;
        int polished = 0;
        double plateau = 0;
        for (int splits = 1; ; splits++) {
            Budget.check();
            Run worst = queue.element();
            plateau = splits % DIVE_PERIOD == 0 ? Math.max(plateau, plateau(dive(worst, figure), figure)) : plateau;
            double seen = Math.max(plateau, figure.applyAsDouble(reached));
            if (figure.applyAsDouble(worst.figures) <= seen * (1 + SLACK * (1 + polished / PATIENCE))
                    || seen >= hopeless
                    || worst.first == worst.last
                    || queue.size() > limit) {
                runs.clear();
                runs.addAll(queue);
                return worst;
            }
            queue.remove();
            polished += figure.applyAsDouble(worst.figures) <= seen * NEAR ? 1 : 0;
            long cut = cut(worst.first, worst.last);
            // The binades begin at the cuts, so a bound is greatest there; both sides count, by turns.
            visit(MachineNumbers.at(type, cut - (queue.size() & 1)));
            queue.add(run(worst.first, cut - 1));
            queue.add(run(cut, worst.last));
        }
    }

    /** Follows the worse half down to one number, which splitting the worst run would reach only after all its equals. */
    private long dive(Run start, ToDoubleFunction<LocalError.Figures> figure) {
        Run run = start;
        while (run.first != run.last) {
            long cut = cut(run.first, run.last);
            Run lower = run(run.first, cut - 1);
            Run upper = run(cut, run.last);
            run = figure.applyAsDouble(lower.figures) > figure.applyAsDouble(upper.figures) ? lower : upper;
        }
        visit(MachineNumbers.at(type, run.first));
        return run.first;
    }

    /**
     * The bound of a plateau around this place, or 0. That is a short run whose halves both keep its bound, so that only a
     * visit to each number could lower it.
     */
    private double plateau(long place, ToDoubleFunction<LocalError.Figures> figure) {
        long end = MachineNumbers.place(type, span.high());
        long first = Math.min(place - PLATEAU_LENGTH / 4, end - PLATEAU_LENGTH);
        first = Math.max(first, MachineNumbers.place(type, span.low()));
        long middle = first + PLATEAU_LENGTH / 2;
        long last = first + PLATEAU_LENGTH;
        if (last > end) {
            return 0;
        }
        double lesser = Math.min(
                figure.applyAsDouble(run(first, middle).figures), figure.applyAsDouble(run(middle, last).figures));
        return Double.isFinite(lesser) && figure.applyAsDouble(run(first, last).figures) <= lesser * (1 + SLACK)
                ? lesser
                : 0;
    }

    /** The first place of the upper part. Runs part at zero, and otherwise at the roundest number that they hold. */
    private static long cut(long first, long last) {
        if (first < 0) {
            return last >= 0 ? 0 : 1 - cut(-last, -first);
        }
        return last & -Long.highestOneBit(first ^ last);
    }

    private Run run(long first, long last) {
        return new Run(
                first, last, local.over(new Span(MachineNumbers.at(type, first), MachineNumbers.at(type, last))));
    }

    private void visitNearest(double point) {
        visit(Math.max(span.low(), Math.min(span.high(), MachineNumbers.up(type, point))));
    }

    private void visit(double x) {
        reached = reached.max(local.over(Span.of(x)));
        if (Double.isInfinite(reached.rounding())) {
            throw unbounded(x);
        }
    }

    private UnboundedException unbounded(double x) {
        return new UnboundedException("in " + type.keyword() + " arithmetic the error has no bound at x = "
                + Ball.ofDouble(x, 64) + ": a step overflows, or divides by a value that rounding may turn into zero");
    }
}
