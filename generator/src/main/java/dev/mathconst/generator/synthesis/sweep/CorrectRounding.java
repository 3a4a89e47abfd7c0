package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.proof.RunEnclosures;
import dev.mathconst.generator.synthesis.whole.Bounds;
import dev.mathconst.generator.synthesis.whole.Demand;
import dev.mathconst.generator.synthesis.whole.Region;
import dev.mathconst.generator.synthesis.whole.Symmetry;
import dev.mathconst.generator.synthesis.whole.UnmetDemandException;
import dev.mathconst.generator.synthesis.whole.WholeFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Makes a float function correctly rounded for every argument. Its double result has a proven bound, so the cast gives
 * the nearest float unless a tie lies within that bound. The sweep searches all floats that the proof has
 * not settled for such results, decides those few exactly, and patches the ones that come out wrong.
 */
public final class CorrectRounding {
    /** Their table has 16 KB. */
    private static final int MOST_EXCEPTIONS = 2048;

    private static final int BYTES_PER_EXCEPTION = 2 * Float.BYTES;
    private static final int MOST_BALLS = 500_000;

    /**
     * A correctly rounded function.
     *
     * @param function with patched variants, and without unrounded ones
     * @param exceptions the arguments that a variant looks up, in rising order; with a symmetry, those of one sign
     */
    public record Patched(WholeFunction function, List<Double> exceptions) {}

    private final Demand demand;
    private final WholeFunction function;
    private final Crew crew;
    private final Map<Float, Float> truths = new HashMap<>();

    private CorrectRounding(Demand demand, WholeFunction function, Crew crew) {
        this.demand = demand;
        this.function = function;
        this.crew = crew;
    }

    /**
     * Sweeps and patches each variant.
     *
     * @throws UnmetDemandException if too many results lie near ties, or one cannot be told from a tie
     */
    public static Patched establish(Demand demand, WholeFunction function, Crew crew) {
        CorrectRounding rounding = new CorrectRounding(demand, function, crew);
        List<MachineFunction> variants = new ArrayList<>();
        Set<Double> exceptions = new TreeSet<>();
        int bytes = function.tableBytes();
        for (int k = 0; k < function.variants().size(); k++) {
            Corrections corrections = rounding.corrections(function.unrounded().get(k));
            MachineFunction patched = Patcher.patch(
                    function.variants().get(k), corrections, function.symmetry(), k == 0 ? "HARD_" : "FUSED_HARD_");
            rounding.confirm(patched, corrections);
            variants.add(patched);
            corrections.exceptions().forEach(hard -> exceptions.add((double) hard.x()));
            bytes += BYTES_PER_EXCEPTION * corrections.exceptions().size();
        }
        return new Patched(
                new WholeFunction(
                        variants,
                        List.of(),
                        function.regions(),
                        function.symmetry(),
                        function.total(),
                        function.ulps(),
                        function.proven(),
                        bytes),
                List.copyOf(exceptions));
    }

    private Corrections corrections(MachineFunction unrounded) {
        Program program = new ExactOperations(unrounded.whole()).program();
        FloatRunner runner = FloatRunner.of(program);
        Formula truth = function.proven()
                ? demand.function().formula(RunEnclosures.PRECISION).orElse(null)
                : null;
        List<RunScan> scans = new ArrayList<>();
        List<RunScan> judged = new ArrayList<>();
        crew.forEach(planned(), scan -> scan.search(program, runner, truth, demand.range()), scan -> {
            Optional<TieJudge> judge = scan.isCrowded() ? TieJudge.of(demand.function(), scan.run()) : Optional.empty();
            if (judge.isPresent()) {
                judged.add(scan.with(judge.get()));
            } else {
                scans.add(decided(scan));
            }
        });
        crew.forEach(
                judged, scan -> scan.search(program, runner, truth, demand.range()), scan -> scans.add(decided(scan)));
        scans.sort(Comparator.comparingDouble(scan -> scan.run().low()));
        Corrections corrections = Corrections.of(scans);
        if (corrections.exceptions().size() > MOST_EXCEPTIONS) {
            throw tooManyTies(corrections.exceptions().get(MOST_EXCEPTIONS / 2).x());
        }
        return corrections;
    }

    /** A search for each run of each region that is not settled. A symmetry leaves the longer side of the domain. */
    private List<RunScan> planned() {
        Bounds domain = demand.domain();
        boolean mirrored = function.symmetry() != Symmetry.NONE && -domain.low() > domain.high();
        List<RunScan> scans = new ArrayList<>();
        for (Region region : function.regions()) {
            double from = Math.max(mirrored ? -region.to() : region.from(), domain.low());
            double to = Math.min(mirrored ? -region.from() : region.to(), domain.high());
            if (!region.settled() && region.unrounded() != 0) {
                FloatRun.covering(from, to).forEach(run -> scans.add(new RunScan(run, region.unrounded(), null)));
            }
        }
        return scans;
    }

    private RunScan decided(RunScan scan) {
        if (scan.overflowed() || truths.size() > MOST_BALLS) {
            throw tooManyTies(scan.run().low());
        }
        for (HardCase doubtful : scan.open()) {
            scan.record(doubtful.x(), doubtful.unrounded(), truths.computeIfAbsent(doubtful.x(), this::nearest));
        }
        scan.open().clear();
        return scan;
    }

    private float nearest(float x) {
        float nearest = Nearest.of(demand.function(), x)
                .orElseThrow(() -> refusal(
                        "at x = " + Nearest.text(x) + " the value cannot be told from a tie between two floats"));
        return (float) Math.max(demand.range().low(), Math.min(demand.range().high(), nearest));
    }

    /** Runs the patched function where it was to change. */
    private void confirm(MachineFunction patched, Corrections corrections) {
        Interpreter interpreter = new Interpreter(patched.whole(), 1);
        List<HardCase> cases = new ArrayList<>(corrections.exceptions());
        corrections.stretches().forEach(stretch -> cases.add(stretch.witness()));
        Symmetry symmetry = function.symmetry();
        for (HardCase hard : cases) {
            boolean mirrored = symmetry != Symmetry.NONE && demand.domain().holds(-hard.x());
            float opposite = symmetry == Symmetry.ODD ? -hard.nearest() : hard.nearest();
            if (interpreter.evaluate(hard.x()) != hard.nearest()
                    || (mirrored && interpreter.evaluate(-hard.x()) != opposite)) {
                throw new IllegalStateException("the correction at x = " + Nearest.text(hard.x()) + " has no effect");
            }
        }
    }

    static UnmetDemandException tooManyTies(float x) {
        return refusal("near x = " + Nearest.text(x) + " too many values lie next to a tie between two floats");
    }

    private static UnmetDemandException refusal(String cause) {
        return new UnmetDemandException(
                "max_error",
                cause + ", so correct rounding cannot be established; ask for max_error = \"0.501ulp\", or leave"
                        + " that place out with from and to");
    }
}
