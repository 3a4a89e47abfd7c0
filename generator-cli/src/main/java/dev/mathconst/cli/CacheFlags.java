package dev.mathconst.cli;

import dev.mathconst.generator.driver.cache.EntryCache;
import picocli.CommandLine.Option;

/** The flags that place the cache of computed entries, or turn it off. */
final class CacheFlags {
    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "Keep costly entries here, not in the user's cache folder.")
    String folder = "";

    @Option(names = "--no-cache", description = "Compute every entry anew, and keep none.")
    boolean off;

    /** As {@link EntryCache#at} takes it. */
    String place() {
        return off ? EntryCache.OFF : folder;
    }
}
