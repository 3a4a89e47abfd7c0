package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.OutOfTimeException;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Compiles generated classes and measures their evaluators, on all cores. */
public final class Verifier {
    /** Random points for each method, unless the caller says otherwise. */
    public static final int DEFAULT_SAMPLES = 20_000;

    private static final int POINTS_PER_JOB = 1000;

    /** The floats of one binade. */
    private static final long FLOATS_PER_JOB = 1 << 23;

    private static final long STACK_BYTES = 32L << 20;

    /** Hears how the work goes, on the thread that called {@link #verify}. */
    public interface Listener {
        void progress(String method, long done, long total);

        void finished(Verdict verdict);
    }

    private final JavaCompiler compiler;
    private final int samples;
    private final boolean exhaustive;

    /**
     * With {@code exhaustive}, a float evaluator that states a bound is also tried on every float of its interval.
     *
     * @throws MathException if this Java runtime has no compiler
     */
    public Verifier(int samples, boolean exhaustive) {
        JavaCompiler found = ModuleLayer.boot().findModule("java.compiler").isPresent()
                ? ToolProvider.getSystemJavaCompiler()
                : null;
        if (found == null) {
            throw new MathException("verify compiles the generated code, but this Java runtime has no compiler;"
                    + " run it on a JDK, by setting JAVA_HOME to one");
        }
        this.compiler = found;
        this.samples = samples;
        this.exhaustive = exhaustive;
    }

    /**
     * Holds {@code source} to what the model of the spec claims.
     *
     * @throws MathException if the source does not compile, or lacks a method
     */
    public List<Verdict> verify(Spec spec, ClassModel model, String source, Listener listener) {
        CompiledClass plain = new CompiledClass(compiler, spec.qualifiedName(), source, false);
        List<Claim> claims = model.members().stream()
                .flatMap(member -> Claim.of(spec, member).stream())
                .toList();
        CompiledClass fused = claims.stream().anyMatch(Claim::hasTwoBranches)
                ? new CompiledClass(compiler, spec.qualifiedName(), source, true)
                : plain;
        List<Verdict> verdicts = new ArrayList<>();
        for (Claim claim : claims) {
            List<Methods> branches = claim.hasTwoBranches()
                    ? List.of(plain.methods(claim, false), fused.methods(claim, true))
                    : List.of(plain.methods(claim, false));
            Verdict verdict = measure(model.className(), claim, branches, listener);
            verdicts.add(verdict);
            listener.finished(verdict);
        }
        return verdicts;
    }

    private Verdict measure(String className, Claim claim, List<Methods> branches, Listener listener) {
        String method = className + "." + claim.method();
        double[] points = TestPoints.of(claim, samples);
        List<Callable<Tally>> jobs = new ArrayList<>();
        for (int start = 0; start < points.length; start += POINTS_PER_JOB) {
            double[] some = Arrays.copyOfRange(points, start, Math.min(points.length, start + POINTS_PER_JOB));
            jobs.add(() -> SampleCheck.run(claim, branches, some));
        }
        Tally sampled = sum(jobs, method, points.length, listener);
        Routine routine = claim.routine();
        if (!exhaustive || claim.type() != FloatType.FLOAT || routine == null || claim.accuracy() == null) {
            return Verdict.of(className, claim, sampled, false);
        }
        long first = MachineNumbers.place(FloatType.FLOAT, routine.from());
        long last = MachineNumbers.place(FloatType.FLOAT, routine.to());
        jobs.clear();
        for (long start = first & -FLOATS_PER_JOB; start <= last; start += FLOATS_PER_JOB) {
            long from = Math.max(start, first);
            long to = Math.min(start + FLOATS_PER_JOB - 1, last);
            jobs.add(() -> FloatSweep.run(claim, branches, from, to));
        }
        Tally swept = sum(jobs, method, last - first + 1, listener);
        return Verdict.of(className, claim, swept.plus(new Tally(0, sampled.worst(), sampled.mismatch())), true);
    }

    /** Adds the results in the order of the jobs, so that the outcome does not depend on the number of cores. */
    private static Tally sum(List<Callable<Tally>> jobs, String method, long total, Listener listener) {
        ExecutorService pool = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(),
                job -> new Thread(null, job, "mathconst-verify", STACK_BYTES));
        try {
            Tally tally = Tally.NONE;
            for (Future<Tally> future : jobs.stream().map(pool::submit).toList()) {
                tally = tally.plus(future.get());
                listener.progress(method, tally.points(), total);
            }
            return tally;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ComputationException fault) {
                throw new MathException(method + ": " + fault.getMessage());
            }
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw OutOfTimeException.interruption();
        } finally {
            pool.shutdownNow();
        }
    }
}
