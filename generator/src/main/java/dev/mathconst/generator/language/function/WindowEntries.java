package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.expression.Spelling;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.Window;
import dev.mathconst.generator.math.number.Limits;
import java.util.List;
import java.util.Locale;

/** Window functions, with SciPy's names. */
final class WindowEntries {
    private static final List<String> NAMES = List.of(
            "hann",
            "hanning",
            "hamming",
            "blackman",
            "blackmanharris",
            "nuttall",
            "bartlett",
            "boxcar",
            "rect",
            "rectangular",
            "kaiser");
    private static final String LENGTH = "M >= 1; sym=False gives the periodic window, for spectra";

    private WindowEntries() {}

    static List<Entry> all() {
        return List.of(
                plain("hann", "The Hann window.", "[0, 0.5, 1, 0.5, 0]"),
                plain("hamming", "The Hamming window.", "[0.08, 0.54, 1, 0.54, 0.08]"),
                plain("blackman", "The Blackman window.", "[0, 0.34, 1, 0.34, 0]"),
                plain(
                        "blackmanharris",
                        "The four-term Blackman-Harris window.",
                        "[0.00006, 0.21747, 1, 0.21747, 0.00006]"),
                Entry.define("kaiser(M, beta, sym=True)", "The Kaiser window.")
                        .domain(LENGTH)
                        .example("kaiser(5, 8)[1]", "0.368972722616")
                        .of(call -> samples(call, Window.kaiser(call.real("beta")), "M", call.flag("sym"))),
                Entry.define("get_window(window, Nx, fftbins=True)", "A window by name, periodic unless fftbins=False.")
                        .domain(
                                "\"hann\", \"hamming\", \"blackman\", \"blackmanharris\", \"nuttall\", \"bartlett\", \"boxcar\" or (\"kaiser\", beta)")
                        .example("get_window(\"hann\", 4)", "[0, 0.5, 1, 0.5]")
                        .of(call -> samples(call, read(call), "Nx", !call.flag("fftbins"))));
    }

    private static Entry plain(String name, String summary, String ofFive) {
        return Entry.define(name + "(M, sym=True)", summary)
                .domain(LENGTH)
                .example(name + "(5)", ofFive)
                .of(call -> samples(call, named(name), "M", call.flag("sym")));
    }

    private static Table samples(Call call, Window window, String length, boolean symmetric) {
        return Table.ofReals(window.samples(length(call, length), symmetric, call.precision()));
    }

    /** A length for which a table of enclosures stays within the limits. */
    static int length(Call call, String name) {
        int length = call.integer(name, 1, Limits.TABLE_LENGTH);
        Table.checkSize(length, (long) length * call.precision());
        return length;
    }

    /** The argument {@code window}: a name, a tuple of name and parameter, or a number that is Kaiser's beta. */
    static Window read(Call call) {
        Value given = call.value("window");
        if (given instanceof Value.RealValue) {
            return Window.kaiser(given.real());
        }
        List<Value> parts = given instanceof Table tuple && tuple.length() > 0 ? tuple.items() : List.of(given);
        String name =
                parts.get(0) instanceof Value.Text text ? text.text().strip().toLowerCase(Locale.ROOT) : "";
        if (!NAMES.contains(name)) {
            throw call.error("window must be one of \"" + String.join("\", \"", NAMES) + "\", but is "
                    + parts.get(0).kind() + Spelling.didYouMean(name, NAMES));
        }
        boolean kaiser = name.equals("kaiser");
        if (parts.size() != (kaiser ? 2 : 1)) {
            throw call.error(
                    kaiser
                            ? "the Kaiser window needs its beta, as in window=(\"kaiser\", 8)"
                            : "the " + name + " window takes no parameter");
        }
        return kaiser ? Window.kaiser(parts.get(1).real()) : named(name);
    }

    private static Window named(String name) {
        return switch (name) {
            case "hann", "hanning" -> Window.cosines("0.5", "0.5");
            case "hamming" -> Window.cosines("0.54", "0.46");
            case "blackman" -> Window.cosines("0.42", "0.5", "0.08");
            case "blackmanharris" -> Window.cosines("0.35875", "0.48829", "0.14128", "0.01168");
            case "nuttall" -> Window.cosines("0.3635819", "0.4891775", "0.1365995", "0.0106411");
            case "bartlett" -> Window.bartlett();
            default -> Window.cosines("1");
        };
    }
}
