package dev.mathconst.generator.driver.cache;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the folder of the cache from the settings. */
final class CacheFolder {
    private CacheFolder() {}

    /** Empty if the cache is off, or there is no place for it. */
    static Optional<Path> of(String asked) {
        String setting = Stream.of(asked, System.getProperty("mathconst.cache", ""), variable("MATHCONST_CACHE"))
                .filter(given -> !given.isBlank())
                .findFirst()
                .orElse("");
        try {
            if (setting.isEmpty()) {
                return Optional.of(ofTheUser().resolve("mathconst")).filter(Path::isAbsolute);
            }
            return setting.equalsIgnoreCase(EntryCache.OFF) ? Optional.empty() : Optional.of(Path.of(setting));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Path ofTheUser() {
        String system = System.getProperty("os.name", "");
        Path named = Path.of(variable(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME"));
        return named.isAbsolute()
                ? named
                : Path.of(System.getProperty("user.home", ""), system.startsWith("Mac") ? "Library/Caches" : ".cache");
    }

    private static String variable(String name) {
        return Objects.requireNonNullElse(System.getenv(name), "");
    }
}
