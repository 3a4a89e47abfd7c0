package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.math.number.MathException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One self-contained HTML page on some generated classes. */
public final class Page {
    /** Marks a page as ours; it stands in the first lines. */
    public static final String MARKER = "<meta name=\"generator\" content=\"mathconst";

    private static final String UPLOT_PROPERTIES = "META-INF/maven/org.webjars.npm/uplot/pom.properties";

    private final List<String> names = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();

    /** Adds a class, with a {@link Section} for each of its members. */
    public void add(ClassModel model, List<String> sections) {
        String prefix = model.packageName().isEmpty() ? "" : model.packageName() + ".";
        body.append("<section id=\"class-" + names.size() + "\">")
                .append(Html.element("h2", Html.element("span", Html.text(prefix)) + Html.text(model.className())))
                .append(Html.description(model.doc()))
                .append(String.join("", sections))
                .append("</section>\n");
        names.add(Html.text(model.className()));
    }

    /** The page. It loads nothing, and its policy forbids it to. */
    public String html() {
        boolean charts = body.indexOf("<figure class=\"chart\">") >= 0;
        String links = IntStream.range(0, names.size())
                .mapToObj(k -> "<a href=\"#class-" + k + "\">" + names.get(k) + "</a>")
                .collect(Collectors.joining(" "));
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n" + MARKER + "\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
                + " script-src 'unsafe-inline'; style-src 'unsafe-inline'\">\n"
                + Html.element("title", "mathconst report" + (names.size() == 1 ? ": " + names.get(0) : "")) + "\n"
                + Html.element("style", (charts ? uplot("dist/uPlot.min.css") : "") + resource("report.css"))
                + "\n</head>\n<body>\n"
                + Html.element(
                        "header",
                        Html.element("h1", "mathconst report") + (names.size() > 1 ? Html.element("nav", links) : ""))
                + "\n" + Html.element("main", body.toString()) + "\n" + (charts ? scripts() : "")
                + "</body>\n</html>\n";
    }

    private static String scripts() {
        return Html.element("footer", "Drag across a chart to zoom in, and double-click to zoom out. Charts by uPlot.")
                + "\n"
                + Html.element("script", "/*\n" + uplot("LICENSE") + "\n*/\n" + uplot("dist/uPlot.iife.min.js")) + "\n"
                + Html.element("script", resource("report.js")) + "\n";
    }

    /** A file of the webjar, whose folder is named for its version. */
    private static String uplot(String file) {
        Matcher version = Pattern.compile("(?m)^version=(\\S+)").matcher(library(UPLOT_PROPERTIES));
        if (!version.find()) {
            throw new IllegalStateException("the uPlot webjar names no version");
        }
        return library("META-INF/resources/webjars/uplot/" + version.group(1) + "/" + file);
    }

    /** Through the class loader, since the generator may be a named module, which sees only its own resources. */
    private static String library(String name) {
        return read(name, Page.class.getClassLoader().getResourceAsStream(name));
    }

    private static String resource(String name) {
        return read(name, Page.class.getResourceAsStream(name));
    }

    private static String read(String name, @Nullable InputStream in) {
        try (in) {
            if (in == null) {
                throw new MathException(
                        "a report needs " + name + " on the class path; org.webjars.npm:uplot has its charts");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
