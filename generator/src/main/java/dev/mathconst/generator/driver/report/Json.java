package dev.mathconst.generator.driver.report;

import java.util.List;
import java.util.StringJoiner;

/** Writes JSON text, in ASCII and on one line. Each method takes its parts as JSON text already. */
public final class Json {
    private Json() {}

    /** An object, from keys and values in turn. */
    public static String object(String... keysAndValues) {
        StringJoiner object = new StringJoiner(", ", "{", "}");
        for (int k = 0; k < keysAndValues.length; k += 2) {
            object.add(string(keysAndValues[k]) + ": " + keysAndValues[k + 1]);
        }
        return object.toString();
    }

    public static String array(List<String> items) {
        return "[" + String.join(", ", items) + "]";
    }

    /** A string, from plain text. It cannot end the HTML script element that it stands in. */
    public static String string(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c < ' ' || c > '~' || text.startsWith("</", k) || text.startsWith("<!", k)) {
                json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
