package dev.mathconst.generator.driver.files;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A file that should exist.
 *
 * @param folder the folder that it must not lie outside of, or null if the user named the file itself
 * @param isOurs whether a file that starts with this text was written by the generator
 */
public record OutputFile(Path path, @Nullable Path folder, String text, Predicate<String> isOurs) {}
