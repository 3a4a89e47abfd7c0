package dev.mathconst.generator.codegen.source;

import com.palantir.javapoet.CodeBlock;
import java.util.List;

/** Builds a Javadoc comment. Users' text goes through {@link #text} or {@link #code}, and so stays text. */
public final class Docs {
    private static final int WIDTH = 104;
    private static final int FORMULA_LENGTH = 400;

    private final StringBuilder body = new StringBuilder();
    private boolean tagged;

    /** Plain text as ASCII HTML that can neither end a comment nor start a tag or a Unicode escape. */
    public static String text(String text) {
        StringBuilder html = new StringBuilder();
        int previous = ' ';
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (Character.isWhitespace(c) || Character.isISOControl(c)) {
                html.append(previous == ' ' ? "" : " ");
                c = ' ';
            } else if (c == '<' || c == '>' || c == '&') {
                html.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
            } else if (c > '~' || c == '@' || c == '\\' || (c == '/' && previous == '*')) {
                html.append("&#").append(isPrintable(c) ? c : 0xFFFD).append(';');
            } else {
                html.append((char) c);
            }
            previous = c;
        }
        return html.toString().strip();
    }

    /** Doclint refuses entities that its JDK does not know; the set here does not depend on ours. */
    private static boolean isPrintable(int c) {
        return !(c >= 0xD800 && c <= 0xDFFF) && (c & 0xFFFE) != 0xFFFE && !(c >= 0xFDD0 && c <= 0xFDEF);
    }

    /** A formula in code type, cut short if it is very long. */
    public static String code(String formula) {
        boolean cut = formula.length() > FORMULA_LENGTH;
        String html = text(cut ? formula.substring(0, FORMULA_LENGTH) + " ..." : formula);
        boolean plain = html.indexOf('&') < 0 && html.indexOf('{') < 0 && html.indexOf('}') < 0;
        return plain ? "{@code " + html + "}" : "<code>" + html + "</code>";
    }

    /** Starts a comment with the user's description, whose paragraphs are parted by blank lines, and then {@code html}. */
    public static Docs of(String userDoc, String html) {
        Docs docs = new Docs();
        StringBuilder lines = new StringBuilder();
        for (String line : (userDoc + "\n\n").lines().toList()) {
            lines.append(line).append(' ');
            if (line.isBlank()) {
                docs.paragraph(text(lines.toString()));
                lines.setLength(0);
            }
        }
        return docs.paragraph(html);
    }

    public static Docs of(String html) {
        return new Docs().paragraph(html);
    }

    public Docs paragraph(String html) {
        if (!html.isEmpty()) {
            wrap(body.length() == 0 ? html : "\n<p>" + html, "");
        }
        return this;
    }

    /** A list with bullets. */
    public Docs list(List<String> items) {
        if (!items.isEmpty()) {
            body.append("\n<ul>\n");
            items.forEach(html -> wrap("  <li>" + html, "      "));
            body.append("</ul>\n");
        }
        return this;
    }

    /** A block tag, such as {@code tag("param x", "the argument")}. */
    public Docs tag(String tag, String html) {
        wrap((tagged ? "@" : "\n@") + tag + " " + html, "    ");
        tagged = true;
        return this;
    }

    /** Says, unless {@code proven}, that the member's numbers are estimates. */
    public Docs standing(boolean proven) {
        return paragraph(
                proven
                        ? ""
                        : "Some of its numbers are estimates, so they and what is said of them here are not proven.");
    }

    /** The tags for {@link Head#withRanges}. */
    public Docs ranges(String input, String output) {
        return tag("param in", "the " + input + "s")
                .tag("param inOffset", "the index of the first " + input)
                .tag("param out", "receives the " + output + "s")
                .tag("param outOffset", "the index of the first " + output)
                .tag("param length", "the number of " + input + "s");
    }

    public CodeBlock build() {
        return CodeBlock.of("$L", body.toString());
    }

    private void wrap(String html, String indent) {
        int start = 0;
        while (html.length() - start > WIDTH) {
            int space = html.lastIndexOf(' ', start + WIDTH);
            // Javadoc drops the stars that start a line.
            while (space > start && (html.charAt(space + 1) == '*' || html.startsWith("{@code", space - 6))) {
                space = html.lastIndexOf(' ', space - 1);
            }
            space = space > start ? space : html.indexOf(' ', start + WIDTH);
            if (space < 0) {
                break;
            }
            body.append(html, start, space).append('\n').append(indent);
            start = space + 1;
        }
        body.append(html, start, html.length()).append('\n');
    }
}
