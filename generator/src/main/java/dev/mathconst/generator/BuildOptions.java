package dev.mathconst.generator;

import dev.mathconst.generator.driver.cache.EntryCache;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.spec.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Build} was asked for. Nothing changes it once a build holds it. */
final class BuildOptions {
    final List<Path> specs;
    final Path out;
    boolean check;
    boolean prune;

    @Nullable
    Path report;

    @Nullable
    Duration timeBudget;

    Progress progress = Progress.NONE;
    EntryCache cache = EntryCache.NONE;

    @Nullable
    Path stamps;

    /** The other builds that keep their stamps in the same file. */
    List<BuildOptions> others = List.of();

    BuildOptions(List<Path> specs, Path out) {
        this.specs = List.copyOf(specs);
        this.out = out;
    }

    Pipeline pipeline() {
        return new Pipeline(Runtime.getRuntime().availableProcessors(), timeBudget, progress).with(cache);
    }

    /** A changed copy. */
    BuildOptions with(Consumer<BuildOptions> change) {
        BuildOptions copy = new BuildOptions(specs, out);
        copy.check = check;
        copy.prune = prune;
        copy.report = report;
        copy.timeBudget = timeBudget;
        copy.progress = progress;
        copy.cache = cache;
        copy.stamps = stamps;
        copy.others = others;
        change.accept(copy);
        return copy;
    }
}
