package dev.mathconst.generator;

import dev.mathconst.generator.driver.files.FolderComparison;
import dev.mathconst.generator.driver.files.OutputFile;
import dev.mathconst.generator.driver.files.SpecFiles;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.driver.verification.Verdict;
import dev.mathconst.generator.driver.verification.Verifier;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Compiles the classes of a {@link Build}, and measures each evaluator against its stated bound. It needs a JDK. A
 * verification is immutable: each option gives a new one.
 */
public final class Verification {
    private static final int MOST_SAMPLES = 10_000_000;

    private final BuildOptions build;
    private final int samples;
    private final boolean exhaustive;

    /**
     * What was seen of one method.
     *
     * @param method its name, after that of its class
     * @param figures the largest errors seen beside their bounds, and the number of points
     */
    public record Finding(String method, boolean passed, String figures) {
        /** One line for a log. */
        @Override
        public String toString() {
            return (passed ? "ok      " : "FAILED  ") + method + ": " + figures;
        }
    }

    /**
     * What a verification found.
     *
     * @param diagnostics those of the specs, and an error for each fault of a method
     */
    public record Outcome(List<Diagnostic> diagnostics, List<Finding> findings) {
        /** Copies the lists. */
        public Outcome {
            diagnostics = List.copyOf(diagnostics);
            findings = List.copyOf(findings);
        }

        /** Whether every class compiled, and every method kept its bound. */
        public boolean succeeded() {
            return !Diagnostic.anyError(diagnostics);
        }

        /** One line for a log: the number of errors, or else of the methods measured. */
        public String summary() {
            return succeeded()
                    ? findings.size() + (findings.size() == 1 ? " method" : " methods") + " verified"
                    : Build.errors(diagnostics);
        }
    }

    private Verification(BuildOptions build, int samples, boolean exhaustive) {
        this.build = build;
        this.samples = samples;
        this.exhaustive = exhaustive;
    }

    static Verification of(BuildOptions build) {
        return new Verification(build, Verifier.DEFAULT_SAMPLES, false);
    }

    /**
     * Tries each method at this many random points, in place of 20,000.
     *
     * @throws IllegalArgumentException unless the number is from 1 to 10,000,000
     */
    public Verification samples(int count) {
        if (count < 1 || count > MOST_SAMPLES) {
            throw new IllegalArgumentException("samples must be from 1 to " + Limits.grouped(MOST_SAMPLES));
        }
        return new Verification(build, count, exhaustive);
    }

    /** Whether to try every float in the interval of each float evaluator too. */
    public Verification exhaustive(boolean everyFloat) {
        return new Verification(build, samples, everyFloat);
    }

    /** Runs the verification, and tells the listener of each method as it is done, on the calling thread. */
    public Outcome run(Consumer<Finding> listener) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        List<Pipeline.Input> inputs = (build.stamps == null
                        ? SpecFiles.find(build.specs, diagnostics)
                        : SpecFiles.findAny(build.specs, diagnostics))
                .stream().map(Pipeline.Input::read).toList();
        List<SpecResult> results = build.pipeline().run(inputs);
        results.forEach(result -> diagnostics.addAll(result.diagnostics()));
        if (!Diagnostic.anyError(diagnostics)) {
            for (SpecResult result : results) {
                diagnostics.addAll(compare(result));
                diagnostics.addAll(measure(result, listener.andThen(findings::add)));
            }
        }
        return new Outcome(diagnostics, findings);
    }

    /** What is measured must be what is compiled. */
    private List<Diagnostic> compare(SpecResult result) {
        try {
            FolderComparison comparison = FolderComparison.of(BuildRun.sources(result, build.out));
            List<Diagnostic> errors = new ArrayList<>(comparison.errors());
            comparison.stale().stream()
                    .map(OutputFile::path)
                    .filter(Files::exists)
                    .forEach(file -> errors.add(Diagnostic.error(BuildRun.whyStale(file), file.toString())));
            return errors;
        } catch (InvalidPathException e) {
            return List.of(BuildRun.unnamable(result.spec(), e));
        }
    }

    private List<Diagnostic> measure(SpecResult result, Consumer<Finding> listener) {
        List<Diagnostic> errors = new ArrayList<>();
        Verifier.Listener relay = new Verifier.Listener() {
            @Override
            public void progress(String method, long done, long total) {}

            @Override
            public void finished(Verdict verdict) {
                listener.accept(new Finding(verdict.method(), verdict.passed(), verdict.summary()));
                verdict.faults().forEach(fault -> errors.add(Diagnostic.error(fault, verdict.method())));
            }
        };
        try {
            new Verifier(samples, exhaustive)
                    .verify(result.spec(), Objects.requireNonNull(result.model()), result.sources(), relay);
        } catch (MathException | LimitException e) {
            errors.add(Diagnostic.error(e.getMessage(), result.spec().className()));
        }
        return errors;
    }
}
