package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.EllipticPrototype;
import dev.mathconst.generator.math.filter.Prototype;
import dev.mathconst.generator.math.filter.RecursiveFilter;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** IIR designs, with SciPy's names, arguments and frequency conventions; the output is sections by default. */
final class IirEntries {
    private static final String REST = "Wn, btype=\"low\", analog=False, output=\"sos\", ";
    private static final String DOMAIN = "1 <= N <= 100; 0 < Wn < fs/2, two of them for a band; fs is 2 by default";
    private static final int MOST_DECIBELS = 3_000;

    private IirEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define(
                                "butter(N, " + REST + "fs=None)",
                                "A Butterworth filter, as rows of [b0, b1, b2, 1, a1, a2], or [b, a] with output=\"ba\".")
                        .domain(DOMAIN + "; btype is \"lowpass\", \"highpass\", \"bandpass\" or \"bandstop\"")
                        .example(
                                "butter(2, 0.5)[0]",
                                "[0.292893218813, 0.585786437627, 0.292893218813, 1, 0, 0.171572875254]")
                        .of(call -> design(call, Prototype::butterworth)),
                Entry.define(
                                "cheby1(N, rp, " + REST + "fs=None)",
                                "A Chebyshev filter with rp decibels of ripple in its passband, which ends at Wn.")
                        .domain(DOMAIN + "; rp > 0")
                        .example("cheby1(2, 1, 0.3)[0][5]", "0.393868887462")
                        .of(call ->
                                design(call, (order, bits) -> Prototype.chebyshev1(order, decibels(call, "rp", bits)))),
                Entry.define(
                                "cheby2(N, rs, " + REST + "fs=None)",
                                "A Chebyshev filter that is rs decibels down in its stopband, which starts at Wn.")
                        .domain(DOMAIN + "; rs > 0")
                        .example("cheby2(2, 40, 0.3)[0][5]", "0.816744060514")
                        .of(call ->
                                design(call, (order, bits) -> Prototype.chebyshev2(order, decibels(call, "rs", bits)))),
                Entry.define(
                                "ellip(N, rp, rs, " + REST + "fs=None)",
                                "An elliptic filter with rp decibels of ripple up to Wn, and a stopband rs decibels down.")
                        .domain(DOMAIN + "; 0 < rp < rs")
                        .example("ellip(2, 1, 40, 0.3)[0][5]", "0.396741019006")
                        .of(call -> design(call, (order, bits) -> elliptic(call, order, bits))),
                Entry.define(
                                "bessel(N, " + REST + "norm=\"phase\", fs=None)",
                                "A Bessel filter, whose analog prototype has the flattest group delay.")
                        .domain(DOMAIN + "; norm is \"phase\", \"mag\" or \"delay\"")
                        .example("bessel(2, 0.3)[0][5]", "0.176035268942")
                        .of(call -> design(
                                call,
                                (order, bits) -> Prototype.bessel(
                                        order, SignalEntries.choice(call, "norm", Prototype.Norm.class), bits))));
    }

    private static Table design(Call call, BiFunction<Integer, Integer, Prototype> prototype) {
        int order = call.integer("N", 1, Prototype.HIGHEST_ORDER);
        if (call.flag("analog")) {
            throw call.error("analog=True is not supported; only digital filters are designed");
        }
        boolean sections = call.option("output", List.of("sos", "ba")).equals("sos");
        RecursiveFilter.Response response = response(call);
        int bits = Prototype.workingPrecision(order, call.precision());
        Real nyquist = call.has("fs") ? SignalEntries.positive(call, "fs").divide(2) : call.number(1);
        List<Real> edges = SignalEntries.cutoffs(call, "Wn", nyquist).stream()
                .map(edge -> edge.withPrecision(bits))
                .toList();
        if (edges.size() != response.edgeCount()) {
            throw call.error("a " + response.name().toLowerCase(Locale.ROOT) + " filter takes "
                    + (response.edgeCount() == 1 ? "one frequency" : "two frequencies") + " in Wn, but has "
                    + edges.size()
                    + (edges.size() == 2 ? "; for a band give btype=\"bandpass\" or \"bandstop\"" : ""));
        }
        RecursiveFilter filter = new RecursiveFilter(prototype.apply(order, bits), response, edges);
        return sections
                ? SignalEntries.rows(filter.sections()).as(Table.Role.SECTIONS)
                : SignalEntries.rows(filter.transferFunction()).as(Table.Role.TRANSFER_FUNCTION);
    }

    private static RecursiveFilter.Response response(Call call) {
        String word = call.value("btype") instanceof Value.Text text
                ? text.text().strip().toLowerCase(Locale.ROOT)
                : "";
        return switch (word) {
            case "l", "lp", "low" -> RecursiveFilter.Response.LOWPASS;
            case "h", "hp", "high" -> RecursiveFilter.Response.HIGHPASS;
            case "bp", "band", "pass" -> RecursiveFilter.Response.BANDPASS;
            case "bs", "bands", "stop" -> RecursiveFilter.Response.BANDSTOP;
            default -> SignalEntries.choice(call, "btype", RecursiveFilter.Response.class);
        };
    }

    private static Real decibels(Call call, String name, int bits) {
        Real value = call.real(name);
        if (value.signum() <= 0 || value.compare(MOST_DECIBELS) > 0) {
            throw call.outside(name, "0 < " + name + " <= " + Limits.grouped(MOST_DECIBELS));
        }
        return value.withPrecision(bits);
    }

    private static Prototype elliptic(Call call, int order, int bits) {
        Real ripple = decibels(call, "rp", bits);
        Real attenuation = decibels(call, "rs", bits);
        if (attenuation.compare(ripple) <= 0) {
            throw call.outside("rs", "rs > rp");
        }
        return EllipticPrototype.of(order, ripple, attenuation);
    }
}
