package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.expression.Spelling;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.DolphChebyshev;
import dev.mathconst.generator.math.filter.Slepian;
import dev.mathconst.generator.math.filter.Window;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Window functions, with SciPy's names. */
final class WindowEntries {
    /** Each window that has a parameter, with its name and a usual value. */
    private static final Map<String, String> PARAMETERS = Map.of(
            "kaiser", "beta, as in window=(\"kaiser\", 8)",
            "gaussian", "std, as in window=(\"gaussian\", 7)",
            "chebwin", "attenuation, as in window=(\"chebwin\", 100)",
            "dpss", "NW, as in window=(\"dpss\", 3)",
            "tukey", "alpha, as in window=(\"tukey\", 0.5)");

    private static final List<String> NAMES =
            List.of(("hann hanning hamming blackman blackmanharris nuttall flattop bartlett boxcar rect rectangular"
                            + " kaiser gaussian chebwin dpss tukey")
                    .split(" "));

    /** For the window whose time grows as the square of its length. */
    private static final int MOST_CHEBYSHEV_SAMPLES = 16_384;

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
                plain("nuttall", "Nuttall's four-term window.", "[0.0003628, 0.2269824, 1, 0.2269824, 0.0003628]"),
                plain(
                        "flattop",
                        "The flat-top window, for reading amplitudes off a spectrum.",
                        "[-0.000421051, -0.05473684, 1.000000003, -0.05473684, -0.000421051]"),
                plain("bartlett", "The triangular window that ends in zeros.", "[0, 0.5, 1, 0.5, 0]"),
                plain("boxcar", "The rectangular window.", "[1, 1, 1, 1, 1]"),
                shaped("kaiser", "beta", "The Kaiser window.", new Entry.Example("kaiser(5, 8)[1]", "0.368972722616")),
                shaped(
                        "tukey",
                        "alpha=0.5",
                        "A flat window with cosine tapers over the share alpha of its length.",
                        new Entry.Example("tukey(9)", "[0, 0.5, 1, 1, 1, 1, 1, 0.5, 0]")),
                shaped(
                        "gaussian",
                        "std",
                        "The Gaussian window, with a standard deviation of std samples.",
                        new Entry.Example("gaussian(3, 1)[0]", "0.606530659713")),
                shaped(
                        "chebwin",
                        "at",
                        "The Dolph-Chebyshev window, whose side lobes are all at decibels down.",
                        new Entry.Example("chebwin(3, 60) * 1998", "[1001, 1998, 1001]")),
                Entry.define(
                                "dpss(M, NW, Kmax=None, sym=True, norm=None, return_ratios=False)",
                                "The Slepian window, which has the most energy within NW bins; with Kmax, that many orthogonal ones.")
                        .domain("0 < NW < M/2; 1 <= Kmax <= M; norm is 2, \"approximate\" or \"subsample\"")
                        .example("dpss(3, 0.75)", "[0.707106781187, 1, 0.707106781187]")
                        .of(WindowEntries::slepian),
                Entry.define("get_window(window, Nx, fftbins=True)", "A window by name, periodic unless fftbins=False.")
                        .domain(
                                "the name of any window above; with its parameter, as in (\"kaiser\", 8), if it has one")
                        .example("get_window(\"hann\", 4)", "[0, 0.5, 1, 0.5]")
                        .of(call -> samples(call, read(call), "Nx", !call.flag("fftbins"))));
    }

    private static Entry plain(String name, String summary, String ofFive) {
        return Entry.define(name + "(M, sym=True)", summary)
                .domain(LENGTH)
                .example(name + "(5)", ofFive)
                .of(call -> samples(call, named(name), "M", call.flag("sym")));
    }

    private static Entry shaped(String name, String parameter, String summary, Entry.Example example) {
        String key = parameter.replaceFirst("=.*", "");
        return Entry.define(name + "(M, " + parameter + ", sym=True)", summary)
                .domain(LENGTH)
                .example(example.expression(), example.value())
                .of(call -> samples(call, shaped(call, name, call.real(key)), "M", call.flag("sym")));
    }

    private static Window shaped(Call call, String name, Real parameter) {
        return switch (name) {
            case "kaiser" -> Window.kaiser(parameter);
            case "tukey" -> Window.tukey(parameter);
            case "gaussian" -> {
                if (parameter.signum() == 0) {
                    throw call.error("the std of a Gaussian window must not be zero");
                }
                yield Window.gaussian(parameter);
            }
            case "chebwin" ->
                (length, precision) -> {
                    if (parameter.signum() == 0 || parameter.abs().compare(SignalEntries.MOST_DECIBELS) > 0) {
                        throw call.error("the attenuation of a Chebyshev window must be above 0 and at most "
                                + Limits.grouped(SignalEntries.MOST_DECIBELS) + " decibels, but is "
                                + parameter.ball());
                    }
                    if (length > MOST_CHEBYSHEV_SAMPLES + 1) {
                        throw call.error(
                                "a Chebyshev window can have " + Limits.grouped(MOST_CHEBYSHEV_SAMPLES) + " samples");
                    }
                    return new DolphChebyshev(parameter.abs()).symmetric(length, precision);
                };
            default ->
                (length, precision) -> new Slepian(length, halfBandwidth(call, parameter, length))
                        .sequences(1, Slepian.Scaling.APPROXIMATE)
                        .get(0);
        };
    }

    private static Real halfBandwidth(Call call, Real given, int length) {
        if (given.signum() <= 0 || given.multiply(2).compare(length) >= 0) {
            throw call.error(
                    "NW must lie strictly between 0 and half of the length " + length + ", but is " + given.ball());
        }
        return given;
    }

    private static Value slepian(Call call) {
        int length = length(call, "M");
        int count = call.has("Kmax") ? call.integer("Kmax", 1, length) : 1;
        if (length == 1) {
            return Table.ofReals(List.of(call.number(1)));
        }
        Table.checkSize((long) count * length, (long) count * length * call.precision());
        Slepian.Scaling scaling = call.has("Kmax") ? Slepian.Scaling.ENERGY : Slepian.Scaling.APPROXIMATE;
        if (call.has("norm")) {
            scaling = call.value("norm") instanceof Value.RealValue given
                            && given.real().is(2)
                    ? Slepian.Scaling.ENERGY
                    : Slepian.Scaling.valueOf(call.option("norm", List.of("approximate", "subsample"))
                            .toUpperCase(Locale.ROOT));
        }
        Slepian slepian =
                new Slepian(call.flag("sym") ? length : length + 1, halfBandwidth(call, call.real("NW"), length));
        List<List<Real>> sequences = slepian.sequences(count, scaling);
        UnaryOperator<Value> asAsked =
                all -> call.has("Kmax") ? all : all.table().get(0);
        Value windows = asAsked.apply(
                Table.of(count, k -> Table.ofReals(sequences.get(k).subList(0, length))));
        return call.flag("return_ratios")
                ? Table.of(List.of(
                        windows,
                        asAsked.apply(Table.of(count, k -> Value.of(slepian.concentration(sequences.get(k)))))))
                : windows;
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
                    + parts.get(0).kind() + Spelling.question(Spelling.slip(name, NAMES)));
        }
        if (name.equals("tukey") && parts.size() == 1) {
            return Window.tukey(call.number(1).divide(2));
        }
        String parameter = PARAMETERS.get(name);
        if (parts.size() != (parameter != null ? 2 : 1)) {
            throw call.error(
                    "the " + name + " window " + (parameter != null ? "needs its " + parameter : "takes no parameter"));
        }
        return parameter != null ? shaped(call, name, parts.get(1).real()) : named(name);
    }

    private static Window named(String name) {
        return switch (name) {
            case "hann", "hanning" -> Window.cosines("0.5", "0.5");
            case "hamming" -> Window.cosines("0.54", "0.46");
            case "blackman" -> Window.cosines("0.42", "0.5", "0.08");
            case "blackmanharris" -> Window.cosines("0.35875", "0.48829", "0.14128", "0.01168");
            case "nuttall" -> Window.cosines("0.3635819", "0.4891775", "0.1365995", "0.0106411");
            case "flattop" -> Window.cosines("0.21557895", "0.41663158", "0.277263158", "0.083578947", "0.006947368");
            case "bartlett" -> Window.bartlett();
            default -> Window.cosines("1");
        };
    }
}
