package dev.mathconst.generator.codegen.source;

import java.util.Locale;

/** The names that members take from their entries. */
public final class Names {
    private Names() {}

    /** {@code LOG_TABLE} becomes {@code logTable}; a name with a lower-case letter only loses its first capital. */
    public static String lowerCamel(String name) {
        if (!name.equals(name.toUpperCase(Locale.ROOT)) && name.indexOf('_') < 0) {
            return changeFirst(name, false);
        }
        StringBuilder camel = new StringBuilder();
        for (String word : name.split("_", -1)) {
            String lower = word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
            camel.append(changeFirst(lower, camel.length() > 0));
        }
        return camel.length() > 0 && Character.isJavaIdentifierStart(camel.codePointAt(0)) ? camel.toString() : name;
    }

    public static String upperCamel(String name) {
        return changeFirst(lowerCamel(name), true);
    }

    /** {@code logTable} becomes {@code LOG_TABLE}. */
    public static String upperSnake(String name) {
        StringBuilder snake = new StringBuilder();
        boolean lowerSeen = false;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            snake.append(lowerSeen && Character.isUpperCase(c) ? "_" : "").append(c);
            lowerSeen = Character.isLowerCase(c) || (lowerSeen && Character.isDigit(c));
        }
        return snake.toString().toUpperCase(Locale.ROOT);
    }

    /** Equal for any two names that the changes above, or a file system that ignores case, could make the same. */
    public static String key(String name) {
        return name.replace("_", "").toUpperCase(Locale.ROOT);
    }

    private static String changeFirst(String word, boolean upper) {
        if (word.isEmpty()) {
            return word;
        }
        int first = word.codePointAt(0);
        return Character.toString(upper ? Character.toUpperCase(first) : Character.toLowerCase(first))
                + word.substring(Character.charCount(first));
    }
}
