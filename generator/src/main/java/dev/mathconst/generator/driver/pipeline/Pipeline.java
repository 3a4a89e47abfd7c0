package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.emit.JavaSource;
import dev.mathconst.generator.codegen.layout.Conflict;
import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.driver.cache.EntryCache;
import dev.mathconst.generator.spec.ApproximationEntry;
import dev.mathconst.generator.spec.ConstantEntry;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.FilterEntry;
import dev.mathconst.generator.spec.FunctionEntry;
import dev.mathconst.generator.spec.PolynomialEntry;
import dev.mathconst.generator.spec.PowerEntry;
import dev.mathconst.generator.spec.Progress;
import dev.mathconst.generator.spec.Reading;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.spec.Text;
import dev.mathconst.generator.spec.TomlReader;
import dev.mathconst.generator.synthesis.sweep.Crew;
import dev.mathconst.generator.threads.Workers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes the entries of specs in parallel, and emits each spec's class. The result is that of a single thread. */
public final class Pipeline {
    private final int threads;
    private final @Nullable Duration timeBudget;
    private final Progress progress;
    private final EntryCache cache;

    /**
     * A spec as it was read.
     *
     * @param origin what the class's header says that it was generated from
     */
    public record Input(Reading reading, String origin) {
        public static Input read(Path file) {
            Path name = file.getFileName();
            return read(() -> TomlReader.read(file), file.toString(), name == null ? "" : name.toString());
        }

        /** Runs a front end. Whatever stops it is an error like any other, at {@code label}. */
        public static Input read(Supplier<Reading> reader, String label, String origin) {
            return new Input(guarded(reader, label), origin);
        }

        private static Reading guarded(Supplier<Reading> reader, String label) {
            String message;
            try {
                return reader.get();
            } catch (OutOfMemoryError e) {
                message = Attempt.outOfMemory("this input");
            } catch (StackOverflowError e) {
                message = Attempt.tooDeep("this input");
            }
            return Reading.failed(List.of(Diagnostic.error(message, label)));
        }
    }

    private record Job(Spec spec, SpecEntry entry) {}

    /** A {@code timeBudget} that is not null replaces each spec's own. */
    public Pipeline(int threads, @Nullable Duration timeBudget, Progress progress) {
        this(threads, timeBudget, progress, EntryCache.NONE);
    }

    private Pipeline(int threads, @Nullable Duration timeBudget, Progress progress, EntryCache cache) {
        this.cache = cache;
        this.threads = threads;
        this.timeBudget = timeBudget;
        this.progress = progress;
    }

    /** On all cores, with each spec's own time budget. */
    public Pipeline() {
        this(Runtime.getRuntime().availableProcessors(), null, Progress.NONE);
    }

    /** The same with a cache of costly entries. */
    public Pipeline with(EntryCache kept) {
        return new Pipeline(threads, timeBudget, progress, kept);
    }

    /** One result for each input. The sound entries of a spec with errors are computed too, to find their faults. */
    public List<SpecResult> run(List<Input> inputs) {
        List<Job> jobs = new ArrayList<>();
        for (Input input : inputs) {
            Spec spec = input.reading.spec();
            for (SpecEntry entry : spec.entries()) {
                jobs.add(new Job(spec, entry));
            }
        }
        progress.planned(jobs.size());
        // Searches take longest, and started last they would leave the other cores idle.
        jobs.sort(Comparator.comparing(
                job -> !(job.entry instanceof ApproximationEntry || job.entry instanceof FunctionEntry)));
        List<Attempt<Member>> attempts = Workers.map(jobs, threads, this::compute);
        IdentityHashMap<SpecEntry, Attempt<Member>> computed = new IdentityHashMap<>();
        for (int k = 0; k < jobs.size(); k++) {
            Attempt<Member> attempt = attempts.get(k);
            if (attempt.outOfMemory() && Math.min(threads, jobs.size()) > 1) {
                // Whether an entry fits must not depend on what happened to run beside it.
                progress.planned(1);
                attempt = Workers.map(List.of(jobs.get(k)), 1, this::compute).get(0);
            }
            computed.put(jobs.get(k).entry, attempt);
        }
        return Workers.map(inputs, threads, input -> assemble(input, computed));
    }

    private Attempt<Member> compute(Job job) {
        SpecEntry entry = job.entry;
        progress.started(entry.name());
        Attempt<Member> attempt = Recall.orCompute(
                cache,
                job.spec,
                entry,
                () -> Attempt.of(
                        job.spec,
                        budget(job.spec),
                        "'" + entry.name() + "'",
                        entry.place(),
                        context -> judged(member(entry, context), entry, context)));
        progress.finished(entry.name());
        return attempt;
    }

    private Duration budget(Spec spec) {
        return timeBudget == null ? spec.timeBudget() : timeBudget;
    }

    /** Holds a member to the estimates that went into it, and to {@code require_proof}. */
    private static Member judged(Member member, SpecEntry entry, EntryContext context) {
        Text estimate = context.estimate();
        if (member.proven() && estimate != null) {
            throw new IllegalStateException("an estimate was taken as proven");
        }
        if (!member.proven() && (context.spec().requireProof() || entry.requireProof())) {
            throw context.error(
                    "require_proof is set, but "
                            + (estimate == null
                                    ? "the error of '" + entry.name() + "' could only be sampled"
                                    : "'" + entry.name() + "' rests on this value, which is an estimate"),
                    estimate == null ? entry.place("require_proof") : estimate);
        }
        return member;
    }

    private Member member(SpecEntry entry, EntryContext context) {
        if (entry instanceof ConstantEntry constant) {
            return ConstantStep.compute(constant, context);
        }
        if (entry instanceof PolynomialEntry polynomial) {
            return PolynomialStep.compute(polynomial, context);
        }
        if (entry instanceof ApproximationEntry approximation) {
            return ApproximationStep.compute(approximation, context);
        }
        if (entry instanceof FunctionEntry function) {
            return FunctionStep.compute(
                    function, context, new Crew(threads, share -> progress.swept(entry.name(), share)));
        }
        if (entry instanceof PowerEntry power) {
            return PowerStep.compute(power, context);
        }
        return FilterStep.compute((FilterEntry) entry, context);
    }

    private SpecResult assemble(Input input, IdentityHashMap<SpecEntry, Attempt<Member>> computed) {
        Spec spec = input.reading.spec();
        List<Diagnostic> diagnostics = new ArrayList<>(input.reading.diagnostics());
        List<Member> members = new ArrayList<>();
        for (SpecEntry entry : spec.entries()) {
            Attempt<Member> attempt = Objects.requireNonNull(computed.get(entry));
            diagnostics.addAll(attempt.diagnostics());
            if (attempt.result() != null) {
                members.add(attempt.result());
            }
        }
        boolean sound = !Diagnostic.anyError(diagnostics);
        ClassModel model = new ClassModel(
                spec.packageName(),
                spec.className().value(),
                spec.visibility() == Spec.Visibility.PUBLIC,
                input.origin,
                spec.doc(),
                spec.digits(),
                spec.vector(),
                members);
        Attempt<List<String>> emitted =
                Attempt.of(spec, Spec.DEFAULT_TIME_BUDGET, "the class's source", spec.className(), context -> {
                    JavaSource java = new JavaSource(model);
                    List<Diagnostic> conflicts = conflicts(spec, java);
                    diagnostics.addAll(conflicts);
                    return sound && conflicts.isEmpty()
                            ? Stream.concat(Stream.of(java.text()), java.companionText().stream())
                                    .toList()
                            : List.of();
                });
        diagnostics.addAll(emitted.diagnostics());
        List<String> texts = Objects.requireNonNullElse(emitted.result(), List.of());
        return new SpecResult(
                spec,
                budget(spec),
                texts.isEmpty() ? null : model,
                texts.isEmpty() ? null : texts.get(0),
                texts.size() < 2 ? null : texts.get(1),
                diagnostics);
    }

    /** Which members an entry makes depends on its value, so names can collide only now. */
    private static List<Diagnostic> conflicts(Spec spec, JavaSource source) {
        Map<String, Text> places = new HashMap<>();
        spec.entries().forEach(entry -> places.put(entry.name(), entry.place()));
        List<Diagnostic> conflicts = new ArrayList<>();
        for (Conflict conflict : source.conflicts()) {
            conflicts.add(
                    Diagnostic.error(conflict.message(), places.getOrDefault(conflict.entry(), spec.className())));
        }
        return conflicts;
    }
}
