package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes the values that stand without quotes out of a TOML text before it is parsed, and leaves a zero in the place of
 * each. TOML would round {@code 0.1}, and refuse {@code True}, a hex float or an integer of 40 digits; a spec keeps
 * them as they are written. No offset changes.
 */
final class BareValues {
    /** The parser's tree for this many tokens takes about 100 MB and a second or two. */
    private static final int TOKEN_LIMIT = 300_000;

    private static final String CURLY_QUOTES = "“”„‟‘’‚‛«»″′`´";

    private static final Pattern PLAIN =
            Pattern.compile("true|false|[+-]?(inf|nan|[\\d_.]++(e[+-]?\\d++)?)", Pattern.CASE_INSENSITIVE);

    private final String label;
    private final String source;
    private final char[] masked;
    private final List<Diagnostic> diagnostics;
    private final Map<Integer, Text> values = new HashMap<>();

    /** The offsets of the open brackets, innermost first. */
    private final Deque<Integer> brackets = new ArrayDeque<>();

    private int leftOpen = -1;
    private boolean beforeValue;
    private int position;
    private int tokens;

    BareValues(String label, String source, List<Diagnostic> diagnostics) {
        this.label = label;
        this.source = source;
        this.masked = source.toCharArray();
        this.diagnostics = diagnostics;
    }

    /** The text for the parser; null if it passes a limit, which is reported. */
    @Nullable
    String mask() {
        while (position < masked.length) {
            int start = position;
            step();
            if (brackets.size() > Limits.NESTING) {
                return refuse("brackets nest deeper than " + Limits.NESTING + ", which is the limit on nesting", start);
            }
            if (tokens > TOKEN_LIMIT) {
                return refuse(
                        "the spec has more than " + Limits.grouped(TOKEN_LIMIT) + " keys, values and marks, which is"
                                + " the limit on spec size; a long table in one pair of quotes counts as one",
                        start);
            }
        }
        return new String(masked);
    }

    /** The bare value that stood at this offset. */
    @Nullable
    Text at(int offset) {
        return values.get(offset);
    }

    /** The offset of the first bracket that is never closed, or -1. */
    int firstLeftOpen() {
        return leftOpen >= 0 || brackets.isEmpty() ? leftOpen : brackets.getLast();
    }

    private @Nullable String refuse(String message, int start) {
        diagnostics.add(Diagnostic.error(message, text(start, start + 1)));
        return null;
    }

    private void step() {
        char c = source.charAt(position);
        if (c != '\n' && Text.isSpace(c)) {
            blank(position + 1);
            return;
        }
        if (position == 0 || !isKeyPart(c) || !isKeyPart(source.charAt(position - 1))) {
            tokens++;
        }
        if (c == '#') {
            blank(lineEnd());
        } else if (c == '"' || c == '\'') {
            skipString(c);
            beforeValue = false;
        } else if (beforeValue && "\n[]{},=".indexOf(c) < 0) {
            bareValue();
            beforeValue = false;
        } else {
            punctuation(c);
            position++;
        }
    }

    private void punctuation(char c) {
        if (c == '=') {
            beforeValue = true;
        } else if (c == '\n') {
            beforeValue &= !brackets.isEmpty();
        } else if (c == ',') {
            beforeValue = !brackets.isEmpty() && masked[brackets.getFirst()] == '[';
        } else if ((c == '[' || c == '{') && beforeValue) {
            brackets.push(position);
            beforeValue = c == '[';
        } else if (c == ']' || c == '}') {
            brackets.poll();
            beforeValue = false;
        }
    }

    private void skipString(char quote) {
        String triple = String.valueOf(quote).repeat(3);
        boolean multiLine = source.startsWith(triple, position);
        position += multiLine ? 3 : 1;
        while (position < masked.length && (multiLine || masked[position] != '\n')) {
            if (multiLine ? source.startsWith(triple, position) : masked[position] == quote) {
                do {
                    position++;
                } while (multiLine && position < masked.length && masked[position] == quote);
                return;
            }
            boolean escape = quote == '"' && masked[position] == '\\';
            tokens += escape || masked[position] == '\n' ? 1 : 0;
            position += escape && (multiLine || !source.startsWith("\n", position + 1)) ? 2 : 1;
        }
    }

    private void bareValue() {
        int start = position;
        boolean curly = CURLY_QUOTES.indexOf(masked[start]) >= 0;
        int close = curly ? closingQuote() : -1;
        Text written = text(start, close >= 0 ? close + 1 : valueEnd()).stripped();
        if (!curly && !brackets.isEmpty() && written.value().matches("[\\w.-]{1,200}\\s*=(?s).*")) {
            // The next key: a bracket was left open, and the parser says so.
            leftOpen = firstLeftOpen();
            brackets.clear();
            return;
        }
        blank(start + written.length());
        masked[start] = '0';
        values.put(start, curly ? written.slice(1, written.length() - (close >= 0 ? 1 : 0)) : written);
        if (diagnostics.size() > Reading.MOST_DIAGNOSTICS) {
            return;
        }
        if (curly) {
            diagnostics.add(Diagnostic.error(
                    "curly quotes do not make a string; use straight ones, as in \"pi\"", written.slice(0, 1)));
        } else if (needsQuotes(written.value())) {
            diagnostics.add(Diagnostic.error(
                    "only a number, true or false may stand without quotes; put " + written.quoted()
                            + " in straight double quotes",
                    written));
        }
    }

    /** A malformed number, such as {@code 1,5}, needs more than quotes; the expression parser will name its fault. */
    private static boolean needsQuotes(String value) {
        if (PLAIN.matcher(value).matches()) {
            return false;
        }
        try {
            return Keys.literal(Parser.parse(value, "")) == null;
        } catch (MathException | LimitException e) {
            return "0123456789+-−.".indexOf(value.charAt(0)) < 0;
        }
    }

    /** The last quote of a run on this line that a value may end with, or -1. */
    private int closingQuote() {
        for (int k = position + 1; k < masked.length && masked[k] != '\n'; k++) {
            boolean last = k + 1 == masked.length || Text.isSpace(masked[k + 1]) || ",]}#".indexOf(masked[k + 1]) >= 0;
            if (last && (masked[k] == '"' || CURLY_QUOTES.indexOf(masked[k]) >= 0)) {
                return k;
            }
        }
        return -1;
    }

    private int valueEnd() {
        int depth = 0;
        int end = position;
        for (; end < masked.length && masked[end] != '\n' && masked[end] != '#'; end++) {
            char c = masked[end];
            if (depth == 0 && !brackets.isEmpty() && ",]}".indexOf(c) >= 0) {
                break;
            }
            depth += c == '(' || c == '[' ? 1 : 0;
            depth -= depth > 0 && (c == ')' || c == ']') ? 1 : 0;
        }
        return end;
    }

    private int lineEnd() {
        int end = source.indexOf('\n', position);
        return end < 0 ? source.length() : end;
    }

    private void blank(int end) {
        Arrays.fill(masked, position, end, ' ');
        position = end;
    }

    static boolean isKeyPart(char c) {
        return (c < 128 && Character.isLetterOrDigit(c)) || c == '_' || c == '-';
    }

    private Text text(int start, int end) {
        return Text.of(source.substring(start, end), new FileOrigin(label, source, start, false));
    }
}
