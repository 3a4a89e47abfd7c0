package dev.mathconst.generator.spec;

import dev.mathconst.generator.math.number.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** The TOML front end. It goes on past a line that is not TOML, so that one run finds the other faults too. */
public final class TomlReader {
    private static final String TOO_LARGE =
            "the spec is larger than " + (Limits.SPEC_SIZE >> 20) + " MB, which is the limit on spec size";

    private final String label;
    private final String source;
    private final Set<Integer> legacyLines;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final BareValues bareValues;
    private final UnreadLines unread;
    private final Lines lines;

    private TomlReader(SpecText text, String label, BareValues bareValues, String masked) {
        this.label = label;
        this.source = text.text();
        this.legacyLines = text.legacyLines();
        this.bareValues = bareValues;
        this.lines = new Lines(masked);
        this.unread = new UnreadLines(lines);
    }

    /** Reads a file in any of the encodings of {@link SpecText#decode}. Messages call it by the path given. */
    public static Reading read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in.readNBytes(Limits.SPEC_SIZE + 1), file.toString());
        } catch (NoSuchFileException e) {
            return refused("no such file", file.toString());
        } catch (AccessDeniedException e) {
            return refused("cannot read the file: permission denied", file.toString());
        } catch (IOException e) {
            return refused("cannot read the file: " + e.getMessage(), file.toString());
        }
    }

    public static Reading read(byte[] bytes, String label) {
        return bytes.length > Limits.SPEC_SIZE ? refused(TOO_LARGE, label) : read(SpecText.decode(bytes), label);
    }

    public static Reading read(String toml, String label) {
        return toml.length() > Limits.SPEC_SIZE ? refused(TOO_LARGE, label) : read(new SpecText(toml, Set.of()), label);
    }

    private static Reading read(SpecText text, String label) {
        if (text.text().indexOf('\0') >= 0) {
            return refused("this is not a text file; a spec is TOML, in UTF-8 or UTF-16", label);
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        BareValues bareValues = new BareValues(label, text.text(), diagnostics);
        String masked = bareValues.mask();
        if (masked == null) {
            return Reading.failed(diagnostics);
        }
        TomlReader reader = new TomlReader(text, label, bareValues, masked);
        reader.diagnostics.addAll(diagnostics);
        return reader.read(masked);
    }

    private static Reading refused(String message, String label) {
        return Reading.failed(List.of(Diagnostic.error(message, label)));
    }

    private Reading read(String masked) {
        TomlParseResult toml;
        try {
            toml = Toml.parse(masked, TomlParseOptions.sourceless().withMaxNestingDepth(Limits.NESTING));
        } catch (RuntimeException e) {
            // tomlj 2.2 can fail in its own recovery from an inline table that is left open.
            int open = bareValues.firstLeftOpen();
            diagnostics.add(
                    open < 0
                            ? Diagnostic.error("this is not valid TOML; check its braces and brackets", label)
                            : Diagnostic.error(
                                    "this is not valid TOML: the bracket is never closed", text(open, open + 1)));
            return Reading.failed(diagnostics);
        }
        List<TomlParseError> errors = new ArrayList<>(toml.errors());
        errors.sort(Comparator.comparingInt(error -> offset(error.position())));
        for (TomlParseError error : errors) {
            if (diagnostics.size() > Reading.MOST_DIAGNOSTICS) {
                return Reading.failed(diagnostics);
            }
            report(error);
        }
        Reading reading = SpecBuilder.build(group(toml, text(0, 0)), unread.lostKeys());
        for (Diagnostic diagnostic : reading.diagnostics()) {
            if (!(diagnostic.origin() instanceof FileOrigin origin && unread.covers(origin.offset()))) {
                diagnostics.add(diagnostic);
            }
        }
        return new Reading(reading.spec(), diagnostics);
    }

    private void report(TomlParseError error) {
        int offset = offset(error.position());
        if (unread.covers(offset)) {
            return;
        }
        String message = String.valueOf(error.getMessage());
        Matcher duplicate =
                Pattern.compile("(?s)(.*) previously defined at line (\\d+).*").matcher(message);
        if (duplicate.matches()) {
            message = "duplicate key '" + duplicate.group(1) + "': it is already defined on line " + duplicate.group(2);
        } else if (message.startsWith("Nesting")) {
            message = "keys and brackets nest deeper than " + Limits.NESTING + ", which is the limit on nesting";
        } else if (message.startsWith("Invalid escape")) {
            message = "invalid" + message.substring("Invalid".length())
                    + "; write a backslash twice, or put the text in single quotes";
        } else {
            int found = offset < source.length() ? source.codePointAt(offset) : ' ';
            String shown = bareValues.at(offset) != null || found > 127
                    ? message.replaceFirst("'[^']*'", Matcher.quoteReplacement("'" + Character.toString(found) + "'"))
                    : message;
            message = "this is not valid TOML: " + Character.toLowerCase(shown.charAt(0)) + shown.substring(1)
                    + hint(found);
        }
        unread.add(offset);
        diagnostics.add(Diagnostic.error(message, text(offset, Math.min(source.length(), offset + 1))));
    }

    private static String hint(int found) {
        if ("“”‘’".indexOf(found) >= 0) {
            return "; replace curly quotes by straight ones";
        }
        if (found == '(') {
            return "; a formula stands in quotes, and so does the head of a definition: \"f(x)\" = \"2*x\"";
        }
        if (found == '`') {
            return "; remove the Markdown fence around the spec";
        }
        return found == '/' || found == ';' ? "; a comment starts with #, and a line needs no semicolon" : "";
    }

    private Node.Group group(TomlTable table, Text place) {
        List<Node.Member> members = new ArrayList<>();
        for (String name : table.keySet()) {
            TomlKeyValue entry = Objects.requireNonNull(table.entry(List.of(name)));
            Text key = key(name, offset(entry.position()));
            members.add(new Node.Member(key, node(entry.value(), key)));
        }
        return new Node.Group(place, members);
    }

    private Node node(TomlValue value, Text key) {
        if (value.isTable()) {
            return group(value.getTable(), key);
        }
        int offset = offset(value.position());
        if (value.isArray()) {
            TomlArray array = value.getArray();
            Text place = text(offset, offset + 1);
            return new Node.Array(
                    place,
                    IntStream.range(0, array.size())
                            .mapToObj(k -> node(array.entry(k).value(), place))
                            .toList());
        }
        if (value.isString()) {
            Text string = Text.of(value.getString().replace("\r\n", "\n"), new FileOrigin(label, source, offset, true));
            warnOfCodePage(string, offset);
            return new Node.Scalar(string);
        }
        // Only on a damaged line can the parser find a bare value where none was taken out.
        Text bare = bareValues.at(offset);
        if (bare == null && diagnostics.isEmpty()) {
            diagnostics.add(Diagnostic.error("this value cannot be read; put it in quotes", text(offset, offset)));
        }
        return new Node.Scalar(bare == null ? text(offset, offset) : bare);
    }

    /** In a comment the code page makes no difference; in a value it is a guess. */
    private void warnOfCodePage(Text string, int offset) {
        if (legacyLines.isEmpty() || diagnostics.size() > Reading.MOST_DIAGNOSTICS) {
            return;
        }
        int line = lines.number(offset);
        for (int k = 0; k < string.length(); k++) {
            char c = string.whole().charAt(k);
            if (c > 127 && c != '\u00a0' && (legacyLines.contains(line) || legacyLines.contains(line + 1))) {
                diagnostics.add(Diagnostic.warning(
                        "this text is not UTF-8 and was read as Windows-1252; save the file as UTF-8",
                        string.slice(k, k + 1)));
                return;
            }
            line += c == '\n' ? 1 : 0;
        }
    }

    /** The parser gives the start of a heading or dotted key; this finds one name in it. */
    private Text key(String name, int from) {
        int end = Math.min(source.length(), from + name.length() + 400);
        for (int k = from; k < end && source.charAt(k) != '\n' && source.charAt(k) != '='; k++) {
            int after = k + name.length();
            if (source.startsWith(name, k)
                    && (k == from || !BareValues.isKeyPart(source.charAt(k - 1)))
                    && (after == source.length() || !BareValues.isKeyPart(source.charAt(after)))) {
                return text(k, after);
            }
        }
        return Text.of(name, new FileOrigin(label, source, from, false));
    }

    private int offset(@Nullable TomlPosition position) {
        return position == null ? 0 : lines.offset(position.line(), position.column());
    }

    private Text text(int start, int end) {
        return Text.of(source.substring(start, end), new FileOrigin(label, source, start, false));
    }
}
