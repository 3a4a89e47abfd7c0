package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.emit.StoredNumbers;
import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.Filter;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.codegen.model.Polynomial;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.ConstantEntry;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import dev.mathconst.generator.synthesis.sweep.FloatRun;
import dev.mathconst.generator.synthesis.whole.Bounds;
import dev.mathconst.generator.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Compiles generated classes and measures each of their entries, on all cores. */
public final class Verifier {
    /** Random points for each method, unless the caller says otherwise. */
    public static final int DEFAULT_SAMPLES = 20_000;

    private static final int POINTS_PER_JOB = 1000;

    /** The floats of one binade. */
    private static final long FLOATS_PER_JOB = 1 << 23;

    /** Between two reports of progress. */
    private static final int JOBS_PER_THREAD = 4;

    /** Hears how the work goes, on the thread that called {@link #verify}. */
    public interface Listener {
        void progress(String method, long done, long total);

        void finished(Verdict verdict);
    }

    private final JavaCompiler compiler;
    private final int samples;
    private final boolean exhaustive;

    /**
     * With {@code exhaustive}, a float evaluator that states a bound is also tried on every float of its interval,
     * and apfloat confirms every step of a table.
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
     * Holds the sources, which stand under their classes' qualified names, to what the model of the spec claims.
     *
     * @throws MathException if the source does not compile, or lacks a method
     */
    public List<Verdict> verify(Spec spec, ClassModel model, Map<String, String> sources, Listener listener) {
        String source = Objects.requireNonNull(sources.get(spec.qualifiedName()));
        List<Claim> claims = new ArrayList<>();
        CompiledClass plain = new CompiledClass(compiler, spec.qualifiedName(), source, false);
        boolean asks = CompiledClass.asksForFma(source);
        List<CompiledClass> both =
                List.of(plain, asks ? new CompiledClass(compiler, spec.qualifiedName(), source, true) : plain);
        List<Verdict> verdicts = new ArrayList<>();
        Consumer<Verdict> report = verdict -> {
            verdicts.add(verdict);
            listener.finished(verdict);
        };
        for (int k = 0; k < spec.entries().size(); k++) {
            SpecEntry entry = spec.entries().get(k);
            Member member = model.members().get(k);
            int before = verdicts.size();
            if (entry instanceof ConstantEntry given) {
                List<StoredNumbers> stored = member instanceof Constant real
                        ? StoredNumbers.of(real)
                        : StoredNumbers.of((IntegerConstant) member);
                // On a worker, for the stack that the generator had.
                Workers.map(
                                List.of(given),
                                1,
                                job -> ConstantCheck.run(
                                        spec, job, stored, plain, exhaustive ? Long.MAX_VALUE : samples))
                        .forEach(report);
            } else if (member instanceof Filter filter) {
                filter.forms()
                        .forEach(form -> report.accept(FilterCheck.run(
                                model.className(), filter, form, both.subList(0, filter.fma() == Fma.AUTO ? 2 : 1))));
            }
            for (Claim claim : Claim.of(spec, entry, member)) {
                claims.add(claim);
                List<Methods> branches = claim.hasTwoBranches()
                        ? List.of(plain.methods(claim, false), both.get(1).methods(claim, true))
                        : List.of(plain.methods(claim, false));
                report.accept(measure(model.className(), claim, branches, listener));
            }
            if (verdicts.size() == before) {
                boolean decimalOnly = member instanceof Polynomial polynomial
                        && polynomial.forms().isEmpty();
                report.accept(new Verdict(
                        model.className() + "." + member.name(),
                        decimalOnly ? "has no float or double form" : "not measured",
                        decimalOnly ? List.of() : List.of("nothing of this entry was measured")));
            }
        }
        if (model.vector()) {
            new CompanionCheck(compiler, samples, exhaustive)
                    .run(spec, sources, claims)
                    .forEach(report);
        }
        return verdicts;
    }

    private Verdict measure(String className, Claim claim, List<Methods> branches, Listener listener) {
        String method = className + "." + claim.method();
        double[] points = TestPoints.of(claim, samples);
        List<Supplier<Tally>> jobs = new ArrayList<>();
        for (int start = 0; start < points.length; start += POINTS_PER_JOB) {
            double[] some = Arrays.copyOfRange(points, start, Math.min(points.length, start + POINTS_PER_JOB));
            jobs.add(() -> SampleCheck.run(claim, branches, some));
        }
        Tally sampled = sum(jobs, method, points.length, listener);
        Routine routine = claim.routine();
        MachineMethod whole = claim.whole();
        if (!exhaustive || claim.type() != FloatType.FLOAT || claim.variants().isEmpty() || claim.accuracy() == null) {
            return Verdict.of(className, claim, sampled, false);
        }
        Tally swept = whole != null
                ? sweep(claim, whole.promise().domain(), branches, method, listener)
                : sweep(claim, Objects.requireNonNull(routine), branches, method, listener);
        return Verdict.of(className, claim, swept.plus(new Tally(0, sampled.worst(), sampled.mismatch())), true);
    }

    private static Tally sweep(Claim claim, Bounds domain, List<Methods> branches, String method, Listener listener) {
        // On a worker, for the stack that the generator had.
        WholeSweep sweep = Workers.map(List.of(claim), 1, job -> new WholeSweep(job, branches))
                .get(0);
        List<FloatRun> runs = FloatRun.covering(domain.low(), domain.high());
        return sum(
                runs.stream().<Supplier<Tally>>map(run -> () -> sweep.run(run)).toList(),
                method,
                runs.stream().mapToLong(FloatRun::count).sum(),
                listener);
    }

    private static Tally sweep(Claim claim, Routine routine, List<Methods> branches, String method, Listener listener) {
        long first = MachineNumbers.place(FloatType.FLOAT, routine.from());
        long last = MachineNumbers.place(FloatType.FLOAT, routine.to());
        List<Supplier<Tally>> jobs = new ArrayList<>();
        for (long start = first & -FLOATS_PER_JOB; start <= last; start += FLOATS_PER_JOB) {
            long from = Math.max(start, first);
            long to = Math.min(start + FLOATS_PER_JOB - 1, last);
            jobs.add(() -> FloatSweep.run(claim, branches, from, to));
        }
        return sum(jobs, method, last - first + 1, listener);
    }

    /** Adds the results in the order of the jobs, so that the outcome does not depend on the number of cores. */
    private static Tally sum(List<Supplier<Tally>> jobs, String method, long total, Listener listener) {
        int threads = Runtime.getRuntime().availableProcessors();
        Tally tally = Tally.NONE;
        for (int start = 0; start < jobs.size(); start += JOBS_PER_THREAD * threads) {
            try {
                for (Tally part : Workers.map(
                        jobs.subList(start, Math.min(jobs.size(), start + JOBS_PER_THREAD * threads)),
                        threads,
                        Supplier::get)) {
                    tally = tally.plus(part);
                }
            } catch (MathException | LimitException fault) {
                throw new MathException(method + ": " + fault.getMessage());
            }
            listener.progress(method, tally.points(), total);
        }
        return tally;
    }
}
