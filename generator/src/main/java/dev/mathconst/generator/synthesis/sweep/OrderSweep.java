package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.whole.Demand;
import dev.mathconst.generator.synthesis.whole.Region;
import dev.mathconst.generator.synthesis.whole.Symmetry;
import dev.mathconst.generator.synthesis.whole.UnmetDemandException;
import dev.mathconst.generator.synthesis.whole.WholeFunction;
import java.util.List;

/** Establishes that a float function is monotonic, by running it on every float of its domain. */
public final class OrderSweep {
    /**
     * What some consecutive results show. Those that are NaN are passed over.
     *
     * @param first the least argument that has a result; NaN if none has, and so for the others
     * @param rise an argument whose result is above the one before it
     */
    private record Course(float first, double firstResult, double lastResult, float rise, float fall) {
        static final Course EMPTY = new Course(Float.NaN, Double.NaN, Double.NaN, Float.NaN, Float.NaN);

        Course then(Course next) {
            if (Float.isNaN(first) || Float.isNaN(next.first)) {
                return Float.isNaN(first) ? next : this;
            }
            return new Course(
                    first,
                    firstResult,
                    next.lastResult,
                    Float.isNaN(rise) ? next.firstResult > lastResult ? next.first : next.rise : rise,
                    Float.isNaN(fall) ? next.firstResult < lastResult ? next.first : next.fall : fall);
        }
    }

    private Course course = Course.EMPTY;

    private OrderSweep() {}

    /**
     * Sweeps each variant.
     *
     * @throws UnmetDemandException if the results both rise and fall
     */
    public static void establish(Demand demand, WholeFunction function, Crew crew) {
        List<Region> regions = function.regions();
        double to = regions.get(regions.size() - 1).to();
        double from = function.symmetry() == Symmetry.NONE ? regions.get(0).from() : -to;
        // The floats just beyond the regions may be poles or infinities.
        List<FloatRun> runs = FloatRun.covering(
                Math.max(Math.nextDown((float) from), demand.domain().low()),
                Math.min(Math.nextUp((float) to), demand.domain().high()));
        for (MachineFunction variant : function.variants()) {
            FloatRunner runner = FloatRunner.of(variant.whole());
            OrderSweep sweep = new OrderSweep();
            crew.forEach(runs, run -> scan(runner, run), sweep::add);
        }
    }

    private void add(Course next) {
        course = course.then(next);
        if (!Float.isNaN(course.rise) && !Float.isNaN(course.fall)) {
            throw new UnmetDemandException(
                    "monotonic",
                    "the results rise at x = " + Nearest.text(course.rise) + " and fall at x = "
                            + Nearest.text(course.fall) + "; narrow from and to if the function turns, and else ask"
                            + " for max_error = \"0.5ulp\", which keeps its order");
        }
    }

    private static Course scan(FloatRunner runner, FloatRun run) {
        double[] results = new double[FloatRunner.BLOCK];
        Course seen = Course.EMPTY;
        for (int start = 0; start < run.count(); start += results.length) {
            FloatRun block = new FloatRun(run.firstBits() + start, Math.min(results.length, run.count() - start));
            runner.run(results, block.firstBits(), block.count());
            Course next = scan(block, results);
            seen = run.isNegative() ? next.then(seen) : seen.then(next);
        }
        return seen;
    }

    private static Course scan(FloatRun block, double[] results) {
        int first = -1;
        int rise = -1;
        int fall = -1;
        double last = Double.NaN;
        for (int k = 0; k < block.count(); k++) {
            int i = block.isNegative() ? block.count() - 1 - k : k;
            double result = results[i];
            if (!Double.isNaN(result)) {
                first = first < 0 ? i : first;
                rise = rise < 0 && result > last ? i : rise;
                fall = fall < 0 && result < last ? i : fall;
                last = result;
            }
        }
        return first < 0
                ? Course.EMPTY
                : new Course(
                        block.at(first),
                        results[first],
                        last,
                        rise < 0 ? Float.NaN : block.at(rise),
                        fall < 0 ? Float.NaN : block.at(fall));
    }
}
