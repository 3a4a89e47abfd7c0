package dev.mathconst.generator.spec;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the Java language allows as a name. */
final class JavaNames {
    private static final Set<String> KEYWORDS = Set.of(("_ abstract assert boolean break byte case catch char class"
                    + " const continue default do double else enum extends false final finally float for goto if"
                    + " implements import instanceof int interface long native new null package private protected"
                    + " public return short static strictfp super switch synchronized this throw throws transient true"
                    + " try void volatile while")
            .split(" "));
    private static final Set<String> NO_TYPE_NAMES = Set.of("var", "yield", "record", "sealed", "permits");

    /** With a nested class's name after it, a class's name must still fit in a file name. */
    private static final int LENGTH_LIMIT = 100;

    private JavaNames() {}

    static boolean isIdentifier(String name) {
        return !name.isEmpty()
                && !Character.isDigit(name.codePointAt(0))
                && name.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '$');
    }

    /** Why this cannot be the name of a member or a part of a package's name; null if it can. */
    static @Nullable String fault(Text name) {
        if (KEYWORDS.contains(name.value())) {
            return name.quoted() + " is a Java keyword; choose another name";
        }
        if (!isIdentifier(name.value())) {
            return name.quoted() + " is not a Java name; use letters, digits and _, and start with a letter";
        }
        return name.length() > LENGTH_LIMIT ? "the name is longer than " + LENGTH_LIMIT + " characters" : null;
    }

    static @Nullable String classFault(Text name) {
        if (NO_TYPE_NAMES.contains(name.value())) {
            return name.quoted() + " is a Java keyword where a class is named; choose another name";
        }
        if (name.value().matches("[\\w.]+\\.\\w+")) {
            return name.quoted() + " is not a Java name; give the class's simple name alone, and its package apart";
        }
        return fault(name);
    }
}
