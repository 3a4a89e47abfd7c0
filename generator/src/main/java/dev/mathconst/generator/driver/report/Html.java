package dev.mathconst.generator.driver.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pieces of HTML. Users' text goes through {@link #text} or {@link #code}; all other arguments are HTML already. */
final class Html {
    private static final int FORMULA_LENGTH = 400;

    private Html() {}

    /** Plain text as ASCII HTML, safe in an element and in a quoted attribute. */
    static String text(String text) {
        StringBuilder html = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                html.append(' ');
            } else if (c > '~' || "<>&\"'".indexOf(c) >= 0) {
                html.append("&#").append(c).append(';');
            } else {
                html.append((char) c);
            }
        });
        return html.toString();
    }

    /** A formula in code type, cut short if it is very long. */
    static String code(String formula) {
        return element(
                "code",
                text(formula.length() > FORMULA_LENGTH ? formula.substring(0, FORMULA_LENGTH) + " ..." : formula));
    }

    static String element(String tag, String html) {
        return "<" + tag + ">" + html + "</" + tag + ">";
    }

    static String element(String tag, String style, String html) {
        return "<" + tag + " class=\"" + style + "\">" + html + "</" + tag + ">";
    }

    /** A paragraph; nothing for no content. */
    static String paragraph(String html) {
        return html.isEmpty() ? "" : element("p", html) + "\n";
    }

    /** A user's description, whose paragraphs are parted by blank lines. */
    static String description(String doc) {
        return Pattern.compile("\\R\\s*\\R")
                .splitAsStream(doc)
                .map(part -> paragraph(text(part)))
                .collect(Collectors.joining());
    }

    /** Labels and values in turn. */
    static String facts(List<String> labelsAndValues) {
        StringBuilder html = new StringBuilder();
        for (int k = 0; k < labelsAndValues.size(); k += 2) {
            html.append(
                    element("div", element("dt", labelsAndValues.get(k)) + element("dd", labelsAndValues.get(k + 1))));
        }
        return element("dl", html.toString()) + "\n";
    }

    static String row(String tag, String... cells) {
        return element(
                        "tr",
                        Arrays.stream(cells).map(cell -> element(tag, cell)).collect(Collectors.joining())) + "\n";
    }

    static String table(String head, String rows) {
        return element("div", "scroll", element("table", element("thead", head) + element("tbody", rows))) + "\n";
    }

    /** A finite number at this many significant digits, the same on every JDK. JSON reads it too. */
    static String number(double value, int digits) {
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return rounded.scale() < 0 && rounded.scale() > -6
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }
}
