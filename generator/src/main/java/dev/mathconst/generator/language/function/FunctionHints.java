package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.expression.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What to say of an unknown function. Different functions have names that differ by a letter, and whoever follows a hint
 * from {@code gammainc} to {@code gammaln} gets wrong numbers with no error. So a name that a known library has is never
 * taken for a misspelling, and any other only if it looks like a slip of the finger.
 */
public final class FunctionHints {
    /** The library of each name; library_functions.py among the fixtures writes the list. */
    private static final Map<String, String> LIBRARIES = read();

    private FunctionHints() {}

    /** The end of a message about {@code name}, which is none of the {@code known} functions; it may be empty. */
    public static String of(String name, Collection<String> known) {
        String library = LIBRARIES.get(name.toLowerCase(Locale.ROOT));
        Optional<String> meant = library == null ? Spelling.slip(name, known) : Spelling.respelling(name, known);
        meant = meant.filter(other -> !isComplement(name, other) && !isComplement(other, name));
        if (meant.isPresent() || library == null) {
            return Spelling.question(meant);
        }
        return "; " + library + " has a function of that name, and `mathconst list` shows those that are here";
    }

    /** A closing c makes another function, as in {@code ibetac} and {@code betainccinv}. */
    private static boolean isComplement(String name, String of) {
        return !name.equals(of) && name.replaceFirst("c(?=(_?inv)?$)", "").equals(of);
    }

    private static Map<String, String> read() {
        Map<String, String> libraries = new HashMap<>();
        try (InputStream in =
                Objects.requireNonNull(FunctionHints.class.getResourceAsStream("library-functions.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(line -> {
                List<String> words = List.of(line.split(" ", -1));
                words.subList(1, words.size()).forEach(name -> libraries.put(name, words.get(0)));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return libraries;
    }
}
