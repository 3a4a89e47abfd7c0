package dev.mathconst.generator;

import dev.mathconst.generator.driver.cache.EntryCache;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Progress;
import dev.mathconst.generator.spec.TimeBudgets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * Brings a folder of generated sources up to date with its specs. If anything is wrong with any spec, no file is
 * touched. A build is immutable: each option gives a new one.
 */
public final class Build {
    private final BuildOptions options;

    /**
     * What a build found and did.
     *
     * @param written the files that were made or replaced
     * @param unchanged the files that were up to date
     * @param stale the files that a check found missing, out of date or left over; each has an error
     * @param removed the classes that were deleted, since no spec makes them any more
     */
    public record Result(
            List<Diagnostic> diagnostics,
            List<Path> written,
            List<Path> unchanged,
            List<Path> stale,
            List<Path> removed) {
        /** Copies the lists. */
        public Result {
            diagnostics = List.copyOf(diagnostics);
            written = List.copyOf(written);
            unchanged = List.copyOf(unchanged);
            stale = List.copyOf(stale);
            removed = List.copyOf(removed);
        }

        /** The result of a build that removed nothing. */
        public Result(List<Diagnostic> diagnostics, List<Path> written, List<Path> unchanged, List<Path> stale) {
            this(diagnostics, written, unchanged, stale, List.of());
        }

        /** Whether the folder is up to date now. */
        public boolean succeeded() {
            return !Diagnostic.anyError(diagnostics);
        }

        /** One line for a log: the number of errors, or else of the classes generated, up to date and removed. */
        public String summary() {
            if (succeeded()) {
                return classes(written) + " generated, " + classes(unchanged) + " up to date, " + removed.size()
                        + " removed";
            }
            return errors(diagnostics)
                    + (written.isEmpty() && removed.isEmpty() ? "; no generated file was touched" : "");
        }

        private static long classes(List<Path> files) {
            return files.stream()
                    .filter(file -> file.toString().endsWith(".java"))
                    .count();
        }
    }

    private Build(BuildOptions options) {
        this.options = options;
    }

    /** Each of {@code specs} is a TOML file or a folder of them; the sources go to {@code out/<package>/<Class>.java}. */
    public static Build of(List<Path> specs, Path out) {
        return new Build(new BuildOptions(specs, out));
    }

    /** Whether to change nothing, and to fail if a source would be written or removed. */
    public Build check(boolean only) {
        return with(copy -> copy.check = only);
    }

    /**
     * Whether to remove each class in the output folder that was generated from a spec file, and that none of this
     * build's specs makes.
     */
    public Build prune(boolean leftovers) {
        return with(copy -> copy.prune = leftovers);
    }

    /** Writes an HTML report too. */
    public Build report(Path file) {
        return with(copy -> copy.report = file);
    }

    /** Gives each entry this much time, whatever its spec says. */
    public Build timeBudget(Duration each) {
        return with(copy -> copy.timeBudget = each);
    }

    /**
     * The same for a time as a spec writes it, such as {@code "30s"}.
     *
     * @throws IllegalArgumentException if the text is no such time; its message says how to write one
     */
    public Build timeBudgetOf(String each) {
        try {
            return timeBudget(TimeBudgets.parse(each));
        } catch (MathException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Keeps costly entries on disk, so that later builds need not compute them. It changes no output.
     *
     * @param place a folder; {@code "off"}; or the empty string, which leaves it to the system property {@code
     *     mathconst.cache}, then to the variable {@code MATHCONST_CACHE}, and then takes the user's cache folder
     */
    public Build cache(String place) {
        return with(copy -> copy.cache = EntryCache.at(place));
    }

    /** Tells a listener of each entry. */
    public Build progress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    /**
     * Notes in the file {@code stamps} what was made from what. A later run computes only the specs whose bytes, class
     * or generator have changed, and removes the classes that it made and no spec makes any more.
     *
     * <p>A path without specs is then no error, unless classes would be removed whose specs still exist: that is how a
     * mistyped folder shows.
     *
     * @param others the other builds that use the same stamps. Their classes are kept, and it is an error to generate
     *     one of them into the same folder from another spec
     */
    public Build incremental(Path stamps, List<Build> others) {
        return with(copy -> {
            copy.stamps = stamps;
            copy.others = others.stream().map(other -> other.options).toList();
        });
    }

    /** Runs the build. Every fault of the input or the file system is in the result's diagnostics. */
    public Result run() {
        return new BuildRun(options).result();
    }

    /**
     * A verification of the classes that this build makes. It writes nothing, and fails if the output folder holds
     * another text for one of them.
     */
    public Verification verification() {
        return Verification.of(options);
    }

    private Build with(Consumer<BuildOptions> change) {
        return new Build(options.with(change));
    }

    static String errors(List<Diagnostic> diagnostics) {
        long count = diagnostics.stream().filter(Diagnostic::isError).count();
        return count + (count == 1 ? " error" : " errors");
    }
}
