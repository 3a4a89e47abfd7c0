package dev.mathconst.generator;

import dev.mathconst.generator.driver.files.Leftovers;
import dev.mathconst.generator.driver.files.OutputFile;
import dev.mathconst.generator.driver.files.SpecFiles;
import dev.mathconst.generator.driver.files.Stamps;
import dev.mathconst.generator.spec.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What an incremental build learns from its stamps: which specs need work, and which classes have lost their spec. */
final class BuildHistory {
    /** One of the builds that use these stamps, with the absolute paths of its specs. */
    private record Party(BuildOptions options, List<Path> specs) {
        static Party of(BuildOptions options) {
            // It reports its own faults when it runs.
            List<Path> specs = SpecFiles.findAny(options.specs, new ArrayList<>());
            return new Party(options, specs.stream().map(Stamps::absolute).toList());
        }

        boolean owns(Stamps.Stamp stamp) {
            return (options.report != null && stamp.file().equals(Stamps.absolute(options.report)))
                    || (specs.contains(stamp.spec()) && stamp.file().startsWith(Stamps.absolute(options.out)));
        }

        /** Whether this class is in the folder of a build that looks for specs and finds none. */
        boolean mayHaveMislaid(Stamps.Stamp stamp) {
            return specs.isEmpty() && !options.specs.isEmpty() && stamp.file().startsWith(Stamps.absolute(options.out));
        }
    }

    private final BuildOptions options;
    private final List<Path> specs;
    private final Stamps stamps;
    private final List<Party> others;

    /** The key of each spec and of the report, taken before the specs are read for computing. */
    private final Map<Path, String> keys = new HashMap<>();

    private final List<Path> changed = new ArrayList<>();
    private final List<Path> current = new ArrayList<>();

    BuildHistory(BuildOptions options, List<Path> specs, Stamps stamps) throws IOException {
        this.options = options;
        this.specs = specs;
        this.stamps = stamps;
        this.others = options.others.stream().map(Party::of).toList();
        for (Path spec : specs) {
            if (!isCurrent(spec, stamps.key(List.of(spec), options.out))) {
                changed.add(spec);
            }
        }
        Path report = options.report;
        // A report needs every class's numbers.
        if (report != null && !options.check && !(isCurrent(report, stamps.key(specs, report)) && changed.isEmpty())) {
            current.clear();
            changed.clear();
            changed.addAll(specs);
        }
    }

    private boolean isCurrent(Path source, String key) throws IOException {
        keys.put(source, key);
        return current.addAll(stamps.current(key));
    }

    /** The specs to compute. */
    List<Path> changed() {
        return changed;
    }

    /** The files of the other specs. */
    List<Path> current() {
        return current;
    }

    /** This build's specs, then those that other builds generate into the same folder. */
    List<Path> specsOfTheFolder() {
        List<Path> all = new ArrayList<>(specs);
        for (Party other : others) {
            if (Stamps.absolute(other.options.out).equals(Stamps.absolute(options.out))) {
                all.addAll(other.specs);
            }
        }
        return SpecFiles.findAny(all, new ArrayList<>());
    }

    /** Forgets the files that are neither wanted nor another build's, and returns the generated classes among them. */
    List<Path> leftovers(List<Path> wanted, List<Diagnostic> diagnostics) throws IOException {
        List<Path> leftovers = new ArrayList<>();
        Party self = new Party(options, specs.stream().map(Stamps::absolute).toList());
        for (Stamps.Stamp stamp : stamps.all()) {
            if (Leftovers.isAmong(stamp.file(), wanted)
                    || (!self.owns(stamp) && others.stream().anyMatch(other -> other.owns(stamp)))) {
                continue;
            }
            if (Leftovers.isGenerated(stamp.file())) {
                boolean lostSight = !self.owns(stamp) && Files.exists(stamp.spec());
                if (lostSight && self.mayHaveMislaid(stamp)) {
                    diagnostics.add(mistyped(stamp));
                    return List.of();
                }
                if (lostSight && others.stream().anyMatch(other -> other.mayHaveMislaid(stamp))) {
                    // That build will say so when it runs.
                    continue;
                }
                leftovers.add(stamp.file());
            }
            stamps.remove(stamp);
        }
        return leftovers;
    }

    private Diagnostic mistyped(Stamps.Stamp stamp) {
        return Diagnostic.error(
                "there is no spec here, but " + stamp.file().getFileName() + " was generated from " + stamp.spec()
                        + ", which still exists; correct the folder's name, or clean the build if it is right",
                options.specs.get(0).toString());
    }

    /** The files that still have a stamp. */
    List<Path> kept() {
        return stamps.all().stream().map(Stamps.Stamp::file).toList();
    }

    /** Stamps the files that were computed, each with its spec. */
    void record(Map<OutputFile, Path> computed) throws IOException {
        for (Map.Entry<OutputFile, Path> made : computed.entrySet()) {
            stamps.put(
                    Objects.requireNonNull(keys.get(made.getValue())),
                    made.getValue(),
                    made.getKey().path());
        }
        stamps.write();
    }
}
