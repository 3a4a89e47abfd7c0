package dev.mathconst.prebuilt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The fixed part of a generated class, with gaps written {@code ${name}}. */
record Template(String text) {
    static Template read(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(name + ".template"))) {
            return new Template(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
        }
    }

    Template with(String gap, Object value) {
        return new Template(text.replace("${" + gap + "}", value.toString()));
    }

    /** Fills a gap that has a line to itself with lines, indented by this many levels. */
    Template withLines(String gap, String lines, int depth) {
        return with(gap, lines.stripTrailing().replaceAll("(?m)^(?=.)", "    ".repeat(depth)));
    }
}
