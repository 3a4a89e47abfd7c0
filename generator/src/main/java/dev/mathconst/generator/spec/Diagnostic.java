package dev.mathconst.generator.spec;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** An error or a warning, with the text at fault. Its origin is the one that the front end supplied. */
public record Diagnostic(Severity severity, String message, Text place) {
    /** After an error nothing is written; a warning stops nothing. */
    public enum Severity {
        ERROR,
        WARNING;

        /** The word as messages print it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Diagnostic {
        message = message.lines().map(Excerpt::printable).collect(Collectors.joining("\n"));
    }

    public static Diagnostic error(String message, Text place) {
        return new Diagnostic(Severity.ERROR, message, place);
    }

    /** An error about a whole file, or anything else that has a name and no text. */
    public static Diagnostic error(String message, String label) {
        return error(message, Text.of("", label));
    }

    public static Diagnostic warning(String message, Text place) {
        return new Diagnostic(Severity.WARNING, message, place);
    }

    public static boolean anyError(Collection<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Origin origin() {
        return place.origin();
    }

    public Excerpt excerpt() {
        return origin().excerpt(place.whole(), place.start(), place.end());
    }

    /** {@code file:line:column}, or the origin's label alone. */
    public String location() {
        String label = Excerpt.printable(origin().label());
        if (!origin().hasLines()) {
            return label;
        }
        Excerpt excerpt = excerpt();
        return label + ":" + excerpt.line() + ":" + excerpt.column();
    }

    /** The message, then the text at fault above its carets: for a front end that says where by itself. */
    public String detail() {
        Excerpt excerpt = excerpt();
        return excerpt.text().isEmpty() ? message : message + "\n    " + excerpt.text() + "\n    " + excerpt.carets();
    }

    /** {@code file:line:column: error: message}, then the text at fault above its carets. */
    @Override
    public String toString() {
        String location = location();
        return (location.isEmpty() ? "" : location + ": ") + severity.word() + ": " + detail();
    }
}
