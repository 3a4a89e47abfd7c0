package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.proof.LocalPolynomial;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Tries a float evaluator on every float of a range. A {@link LocalPolynomial} that is right to 40 bits finds the worst
 * points of each block, and ball arithmetic then measures those.
 */
final class FloatSweep {
    private static final double TOLERANCE = 0x1p-40;

    /** Floats that are handled at once; their arrays stay in the first-level cache. */
    private static final int BATCH = 1024;

    /** A block of no more floats than this goes to ball arithmetic whole. */
    private static final int SMALL = 16;

    private final Oracle oracle;
    private final List<Methods> branches;
    private final float[] arguments = new float[BATCH];
    private final float[] results = new float[BATCH];
    private final double[] widened = new double[BATCH];
    private final double[] truths = new double[BATCH];
    private final double[] weights = new double[BATCH];
    private Tally tally = Tally.NONE;

    private FloatSweep(Claim claim, List<Methods> branches) {
        this.oracle = new Oracle(claim);
        this.branches = branches;
        Arrays.fill(weights, 1);
    }

    /** The floats from one {@link MachineNumbers#place} to another, both included. */
    static Tally run(Claim claim, List<Methods> branches, long first, long last) {
        FloatSweep sweep = new FloatSweep(claim, branches);
        sweep.block(first, last);
        return sweep.tally.plus(new Tally(last - first + 1, Worst.NONE, ""));
    }

    private static float at(long place) {
        return (float) MachineNumbers.at(FloatType.FLOAT, place);
    }

    private void block(long first, long last) {
        Budget.check();
        if (last - first < SMALL) {
            LongStream.rangeClosed(first, last).forEach(place -> measure(at(place)));
            return;
        }
        RealFunction weight = oracle.weight();
        Optional<LocalPolynomial> function = fit(oracle.function(), first, last);
        Optional<LocalPolynomial> factor = weight == null || function.isEmpty() ? function : fit(weight, first, last);
        if (function.isEmpty() || factor.isEmpty()) {
            long middle = Math.floorDiv(first + last, 2);
            block(first, middle);
            block(middle + 1, last);
            return;
        }
        Worst worst = new Worst(-1, at(first), -1, at(first));
        for (long start = first; start <= last; start += BATCH) {
            for (int i = 0; i < BATCH; i++) {
                arguments[i] = at(Math.min(start + i, last));
                widened[i] = arguments[i];
            }
            function.get().evaluate(widened, truths, BATCH);
            if (weight != null) {
                factor.get().evaluate(widened, weights, BATCH);
            }
            for (Methods branch : branches) {
                worst = scan(branch, worst);
            }
        }
        measure(worst.errorAt());
        measure(worst.ulpsAt());
    }

    private static Optional<LocalPolynomial> fit(RealFunction function, long first, long last) {
        return LocalPolynomial.fit(function, at(first), at(last), TOLERANCE, Float.MIN_NORMAL);
    }

    private Worst scan(Methods branch, Worst before) {
        branch.at(arguments, results);
        boolean relative = oracle.isRelative();
        Worst worst = before;
        for (int i = 0; i < BATCH; i++) {
            double x = widened[i];
            double result = branch.at(x);
            if (Double.doubleToRawLongBits(result) != Double.doubleToRawLongBits(results[i])) {
                compare(x, results[i], result);
            }
            double gap = Double.isFinite(result) ? Math.abs(result - truths[i]) : Double.POSITIVE_INFINITY;
            double size = Math.max(Math.abs(truths[i]) * (1 + TOLERANCE), Float.MIN_NORMAL);
            double error = relative ? gap / size : gap * Math.min(Math.abs(weights[i]), 1 / Float.MIN_NORMAL);
            // A double's ulp is that of a float of its size, times 2^-29.
            double ulps = gap * 0x1p-29 / Math.ulp(size);
            if (error > worst.error() || ulps > worst.ulps()) {
                worst = worst.max(new Worst(error, x, ulps, x));
            }
        }
        return worst;
    }

    private void measure(double x) {
        Optional<Oracle.Truth> truth = oracle.at(x);
        for (Methods branch : branches) {
            double result = branch.at(x);
            compare(x, branch.at(new double[] {x})[0], result);
            truth.ifPresent(known -> tally = tally.plus(new Tally(0, known.judge(x, result), "")));
        }
    }

    private void compare(double x, double bulk, double result) {
        if (Double.compare(bulk, result) != 0 && tally.mismatch().isEmpty()) {
            tally = tally.plus(Tally.mismatch(FloatType.FLOAT, x, "the bulk method", bulk, result));
        }
    }
}
