package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.AnalogFilter;
import dev.mathconst.generator.math.filter.ButterworthEdges;
import dev.mathconst.generator.math.filter.EllipticPrototype;
import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.filter.Prototype;
import dev.mathconst.generator.math.filter.RecursiveFilter;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.Locale;

/** IIR designs, with SciPy's names, arguments and frequency conventions. The five families give sections by default, or [b, a] if analog. */
final class IirEntries {
    private static final String REST = "Wn, btype=\"low\", analog=False, output=None, ";
    private static final String DOMAIN =
            "1 <= N <= 100; 0 < Wn < fs/2, two of them for a band; fs is 2 by default; output is \"sos\" by default; if analog, it is \"ba\", and Wn is in radians a second";

    private static final List<String> FAMILIES =
            List.of("butter", "cheby1", "cheby2", "ellip", "bessel", "bessel_phase", "bessel_mag", "bessel_delay");

    private IirEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define(
                                "butter(N, " + REST + "fs=None)",
                                "A Butterworth filter, as rows of [b0, b1, b2, 1, a1, a2]; output=\"ba\" gives [b, a], and \"zpk\" [zeros, poles, gain].")
                        .domain(DOMAIN + "; btype is \"lowpass\", \"highpass\", \"bandpass\" or \"bandstop\"")
                        .example(
                                "butter(2, 0.5)[0]",
                                "[0.292893218813, 0.585786437627, 0.292893218813, 1, 0, 0.171572875254]")
                        .of(call -> design(call, "butter")),
                Entry.define(
                                "cheby1(N, rp, " + REST + "fs=None)",
                                "A Chebyshev filter with rp decibels of ripple in its passband, which ends at Wn.")
                        .domain(DOMAIN + "; rp > 0")
                        .example("cheby1(2, 1, 0.3)[0][5]", "0.393868887462")
                        .of(call -> design(call, "cheby1")),
                Entry.define(
                                "cheby2(N, rs, " + REST + "fs=None)",
                                "A Chebyshev filter that is rs decibels down in its stopband, which starts at Wn.")
                        .domain(DOMAIN + "; rs > 0")
                        .example("cheby2(2, 40, 0.3)[0][5]", "0.816744060514")
                        .of(call -> design(call, "cheby2")),
                Entry.define(
                                "ellip(N, rp, rs, " + REST + "fs=None)",
                                "An elliptic filter with rp decibels of ripple up to Wn, and a stopband rs decibels down.")
                        .domain(DOMAIN + "; 0 < rp < rs")
                        .example("ellip(2, 1, 40, 0.3)[0][5]", "0.396741019006")
                        .of(call -> design(call, "ellip")),
                Entry.define(
                                "bessel(N, " + REST + "norm=\"phase\", fs=None)",
                                "A Bessel filter, whose analog prototype has the flattest group delay.")
                        .domain(DOMAIN + "; norm is \"phase\", \"mag\" or \"delay\"")
                        .example("bessel(2, 0.3)[0][5]", "0.176035268942")
                        .of(call -> design(call, "bessel_" + call.option("norm", List.of("phase", "mag", "delay")))),
                Entry.define(
                                "iirfilter(N, Wn, rp=None, rs=None, btype=\"band\", analog=False, ftype=\"butter\", output=\"ba\", fs=None)",
                                "A filter of any of these families, as [b, a] by default.")
                        .domain(DOMAIN + "; ftype is \"" + String.join("\", \"", FAMILIES) + "\"")
                        .example("iirfilter(1, [1, 4], analog=True)", "[[3, 0], [1, 3, 4]]")
                        .of(call -> design(call, family(call))),
                Entry.define(
                                "linkwitz_riley(N, " + REST + "fs=None)",
                                "One side of a Linkwitz-Riley crossover: a Butterworth filter of half the order, twice.")
                        .domain("N is even, up to 100; btype is \"lowpass\" or \"highpass\"; Wn as for butter")
                        .example("linkwitz_riley(2, 0.5)", "[[0.25, 0.5, 0.25, 1, 0, 0]]")
                        .of(IirEntries::crossover));
    }

    /** The argument {@code ftype}, as one of {@link #FAMILIES}. */
    static String family(Call call) {
        return switch (word(call, "ftype")) {
            case "butterworth" -> "butter";
            case "chebyshev1", "chebyshevi" -> "cheby1";
            case "chebyshev2", "chebyshevii" -> "cheby2";
            case "elliptic", "cauer" -> "ellip";
            default -> call.option("ftype", FAMILIES);
        };
    }

    private static String word(Call call, String name) {
        return call.value(name) instanceof Value.Text text ? text.text().strip().toLowerCase(Locale.ROOT) : "";
    }

    /** The names are those of the arguments that hold the ripple and the attenuation. */
    static Prototype prototype(Call call, String family, int order, List<String> names) {
        int bits = Prototype.workingPrecision(order, call.precision());
        return switch (family) {
            case "butter" -> Prototype.butterworth(order, bits);
            case "cheby1" -> Prototype.chebyshev1(order, decibels(call, names.get(0), bits));
            case "cheby2" -> Prototype.chebyshev2(order, decibels(call, names.get(1), bits));
            case "ellip" -> {
                Real ripple = decibels(call, names.get(0), bits);
                Real attenuation = decibels(call, names.get(1), bits);
                if (attenuation.compare(ripple) <= 0) {
                    throw call.outside(names.get(1), names.get(1) + " > " + names.get(0));
                }
                yield EllipticPrototype.of(order, ripple, attenuation);
            }
            case "bessel_mag" -> Prototype.bessel(order, Prototype.Norm.MAG, bits);
            case "bessel_delay" -> Prototype.bessel(order, Prototype.Norm.DELAY, bits);
            default -> Prototype.bessel(order, Prototype.Norm.PHASE, bits);
        };
    }

    private static Table design(Call call, String family) {
        int order = call.integer("N", 1, Prototype.HIGHEST_ORDER);
        RecursiveFilter.Response response = response(call);
        List<Real> edges = cutoffs(call, response, order);
        Prototype prototype = prototype(call, family, order, List.of("rp", "rs"));
        if (family.equals("butter") && !call.flag("analog")) {
            RecursiveFilter filter = new RecursiveFilter(prototype, response, edges, false);
            return digital(
                    call, filter, filter.design().withKnownGains(ButterworthEdges.gains(order, response, edges)));
        }
        return table(call, prototype, response, edges, false);
    }

    /** The filter, analog or digital and in the form that the call asks for. */
    static Table table(
            Call call, Prototype prototype, RecursiveFilter.Response response, List<Real> edges, boolean symmetric) {
        if (call.flag("analog")) {
            return DesignTables.asAsked(call, AnalogFilter.of(prototype, response, edges));
        }
        RecursiveFilter filter = new RecursiveFilter(prototype, response, edges, symmetric);
        return digital(call, filter, filter.design());
    }

    private static Table digital(Call call, RecursiveFilter filter, FilterDesign design) {
        return DesignTables.output(call) == DesignTables.Output.BA
                ? DesignTables.transferFunction(design, filter.transferFunction())
                : DesignTables.asAsked(call, design);
    }

    private static Table crossover(Call call) {
        int order = call.integer("N", 2, Prototype.HIGHEST_ORDER);
        if (order % 2 != 0) {
            throw call.error("N must be even, but is " + order);
        }
        RecursiveFilter.Response response = response(call);
        if (response.edgeCount() != 1) {
            throw call.error("btype must be \"lowpass\" or \"highpass\"; for a band, cascade one of each");
        }
        List<Real> edges = cutoffs(call, response, order);
        Prototype prototype = Prototype.butterworth(order / 2, edges.get(0).precision());
        FilterDesign half = call.flag("analog")
                ? AnalogFilter.of(prototype, response, edges)
                : new RecursiveFilter(prototype, response, edges, false).design();
        return DesignTables.asAsked(call, FilterDesign.product(List.of(half, half), half.plane()));
    }

    private static List<Real> cutoffs(Call call, RecursiveFilter.Response response, int order) {
        List<Real> edges = edges(call, "Wn", Prototype.workingPrecision(order, call.precision()));
        if (edges.size() != response.edgeCount()) {
            throw call.error("a " + response.name().toLowerCase(Locale.ROOT) + " filter takes "
                    + (response.edgeCount() == 1 ? "one frequency" : "two frequencies") + " in Wn, but has "
                    + edges.size()
                    + (edges.size() == 2 ? "; for a band give btype=\"bandpass\" or \"bandstop\"" : "")
                    + (edges.size() == 1 ? "; for one edge give btype=\"lowpass\" or \"highpass\"" : ""));
        }
        return edges;
    }

    /** What an edge of 1 is in the user's unit: the Nyquist frequency, or a radian a second. */
    static Real unit(Call call) {
        if (call.flag("analog") && call.has("fs")) {
            throw call.error("an analog filter has no sample rate; leave out fs, and give radians a second");
        }
        return SignalEntries.nyquist(call);
    }

    /** Rising frequencies, in that unit. */
    static List<Real> edges(Call call, String name, int bits) {
        Real unit = unit(call);
        return (call.flag("analog") ? SignalEntries.rising(call, name) : SignalEntries.cutoffs(call, name, unit))
                .stream().map(edge -> edge.withPrecision(bits)).toList();
    }

    private static RecursiveFilter.Response response(Call call) {
        return switch (word(call, "btype")) {
            case "l", "lp", "low" -> RecursiveFilter.Response.LOWPASS;
            case "h", "hp", "high" -> RecursiveFilter.Response.HIGHPASS;
            case "bp", "band", "pass" -> RecursiveFilter.Response.BANDPASS;
            case "bs", "bands", "stop" -> RecursiveFilter.Response.BANDSTOP;
            default -> SignalEntries.choice(call, "btype", RecursiveFilter.Response.class);
        };
    }

    static Real decibels(Call call, String name, int bits) {
        if (!call.has(name)) {
            throw call.error("this ftype needs " + name + ", in decibels");
        }
        Real value = call.real(name);
        if (value.signum() <= 0 || value.compare(SignalEntries.MOST_DECIBELS) > 0) {
            throw call.outside(name, "0 < " + name + " <= " + Limits.grouped(SignalEntries.MOST_DECIBELS));
        }
        return value.withPrecision(bits);
    }
}
