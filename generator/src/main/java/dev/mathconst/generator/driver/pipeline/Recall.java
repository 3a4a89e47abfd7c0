package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.driver.cache.EntryCache;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.spec.Text;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Serves an entry from the cache, or computes it and keeps it there. Only an entry without errors is kept. */
final class Recall {
    private Recall() {}

    static Attempt<Member> orCompute(EntryCache cache, Spec spec, SpecEntry entry, Supplier<Attempt<Member>> work) {
        if (!cache.isOn()) {
            return work.get();
        }
        String key = spec.keyOf(entry);
        EntryCache.Stored found = cache.find(key).orElse(null);
        if (found != null) {
            List<Diagnostic> warnings = found.warnings().stream()
                    .map(warning -> Diagnostic.warning(warning.message(), entry.place(warning.key())))
                    .toList();
            return new Attempt<>(found.member(), warnings, false);
        }
        long start = System.nanoTime();
        Attempt<Member> attempt = work.get();
        Duration cost = Duration.ofNanos(System.nanoTime() - start);
        List<EntryCache.Warning> warnings = attempt.diagnostics().stream()
                .flatMap(warning -> keyAt(warning.place(), entry).stream()
                        .map(place -> new EntryCache.Warning(warning.message(), place)))
                .toList();
        Member member = attempt.result();
        if (member != null && warnings.size() == attempt.diagnostics().size()) {
            cache.keep(key, new EntryCache.Stored(member, warnings), cost);
        }
        return attempt;
    }

    /** The key whose value stands at a place, or the empty one for the entry's name. */
    private static Optional<String> keyAt(Text place, SpecEntry entry) {
        return Stream.concat(
                        Stream.of(""), entry.heading().keys().keySet().stream().sorted())
                .filter(key -> entry.place(key).equals(place))
                .findFirst();
    }
}
