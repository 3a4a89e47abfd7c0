package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.sweep.FloatRun;
import dev.mathconst.generator.synthesis.sweep.FloatRunner;
import dev.mathconst.generator.synthesis.whole.Aim;
import dev.mathconst.generator.synthesis.whole.Composer;
import dev.mathconst.generator.synthesis.whole.Demand;
import dev.mathconst.generator.synthesis.whole.UnmetDemandException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * Tries a whole float function on every float. The reference is the same formula as a double function, which has its own
 * regions and coefficients; ball arithmetic measures the points that it finds worst.
 */
final class WholeSweep {
    /** A run may have ties by the thousand, which the reference cannot decide; so many of them are. */
    private static final int MOST_TIES = 32;

    private final Claim claim;
    private final MachineMethod method;
    private final List<Methods> branches;
    private final FloatRunner reference;

    /** @throws MathException if there is no double function to compare with */
    WholeSweep(Claim claim, List<Methods> branches) {
        this.claim = claim;
        this.method = Objects.requireNonNull(claim.whole());
        this.branches = branches;
        Aim aim = method.promise().aim();
        Demand demand = Demand.of(claim.function().get(), FloatType.DOUBLE)
                .on(method.promise().domain(), Outside.NAN)
                .with(
                        aim.unit() == Aim.Unit.ABSOLUTE
                                ? new Aim(aim.amount() * 0x1p-20, aim.unit())
                                : new Aim(16, Aim.Unit.ULP));
        try {
            this.reference =
                    FloatRunner.of(Composer.compose(demand).variants().get(0).whole());
        } catch (UnmetDemandException e) {
            throw new MathException(
                    "trying every float takes the same function in double as a reference, but " + e.getMessage());
        }
    }

    Tally run(FloatRun run) {
        double[] truths = new double[FloatRunner.BLOCK];
        float[] arguments = new float[truths.length];
        float[] results = new float[truths.length];
        Suspects suspects = new Suspects(run.at(0));
        for (int start = 0; start < run.count(); start += truths.length) {
            int count = Math.min(truths.length, run.count() - start);
            reference.run(truths, run.firstBits() + start, count);
            for (int i = 0; i < truths.length; i++) {
                arguments[i] = run.at(start + Math.min(i, count - 1));
            }
            for (Methods branch : branches) {
                branch.at(arguments, results);
                for (int i = 0; i < count; i++) {
                    suspects.weigh(arguments[i], branch.at(arguments[i]), results[i], truths[i]);
                }
            }
        }
        Tally seen = SampleCheck.run(claim, branches, suspects.points());
        return new Tally(run.count(), seen.worst(), seen.mismatch()).plus(suspects.mismatch);
    }

    /** The arguments of a run that are worth ball arithmetic. */
    private final class Suspects {
        private final boolean absolute = method.accuracy().kind() == Accuracy.Kind.ABSOLUTE;
        private final boolean nearest = method.isCorrectlyRounded();
        private final List<Double> ties = new ArrayList<>();
        private Worst worst;
        private Tally mismatch = Tally.NONE;

        Suspects(float first) {
            worst = new Worst(-1, first, -1, first);
        }

        void weigh(float x, double result, float bulk, double truth) {
            if (Double.compare(result, bulk) != 0) {
                mismatch = SampleCheck.compare(mismatch, claim, x, "the bulk method", bulk, result);
            }
            boolean rounded = Double.compare(result + 0.0, (float) truth + 0.0) == 0;
            if (rounded && !Double.isFinite(result)) {
                return;
            }
            if (nearest && !rounded && ties.size() < MOST_TIES) {
                ties.add((double) x);
            }
            double gap = Double.isNaN(result - truth) ? Double.POSITIVE_INFINITY : Math.abs(result - truth);
            double size = Double.isFinite(truth) ? Math.max(Math.abs(truth), Float.MIN_NORMAL) : 1;
            double error = absolute ? gap : gap / size;
            // A double's ulp is that of a float of its size, times 2^-29.
            double ulps = gap * 0x1p-29 / Math.ulp(size);
            if (error > worst.error() || ulps > worst.ulps()) {
                worst = worst.max(new Worst(error, x, ulps, x));
            }
        }

        double[] points() {
            return DoubleStream.concat(
                            DoubleStream.of(worst.errorAt(), worst.ulpsAt()),
                            ties.stream().mapToDouble(Double::doubleValue))
                    .distinct()
                    .toArray();
        }
    }
}
