package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.KaiserRules;
import dev.mathconst.generator.math.filter.LeastOrder;
import dev.mathconst.generator.math.filter.Prototype;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** From a specification to the order, or to the filter. */
final class OrderEntries {
    private static final String DEMAND = "(wp, ws, gpass, gstop, analog=False, ";
    private static final String DOMAIN =
            "wp and ws are the edges of the passband and the stopband, one or two each; 0 < gpass < gstop, in decibels";

    /** Kaiser's rules do not reach below this many decibels. */
    private static final int LEAST_KAISER_RIPPLE = 8;

    private OrderEntries() {}

    static List<Entry> all() {
        return List.of(
                order("buttord", LeastOrder.Family.BUTTER, "butter", "[24, 0.205327049]"),
                order("cheb1ord", LeastOrder.Family.CHEBY1, "cheby1", "[11, 0.2]"),
                order("cheb2ord", LeastOrder.Family.CHEBY2, "cheby2", "[11, 0.298620340]"),
                order("ellipord", LeastOrder.Family.ELLIP, "ellip", "[7, 0.2]"),
                Entry.define(
                                "iirdesign" + DEMAND + "ftype=\"ellip\", output=\"ba\", fs=None)",
                                "The filter of least order that loses at most gpass in its passband and at least gstop in its stopband.")
                        .domain(DOMAIN + "; ftype is \"butter\", \"cheby1\", \"cheby2\" or \"ellip\"")
                        .example("iirdesign(0.2, 0.3, 1, 40)[1][4]", "0.55535694")
                        .of(OrderEntries::design),
                Entry.define(
                                "kaiserord(ripple, width)",
                                "The [numtaps, beta] of a Kaiser window for a ripple so many decibels down, by Kaiser's rules.")
                        .domain("|ripple| >= 8; the width of the transition is a fraction of the Nyquist frequency")
                        .example("kaiserord(65, 24/500)", "[167, 6.20426]")
                        .of(OrderEntries::kaiserOrder),
                Entry.define("kaiser_beta(a)", "The beta of a Kaiser window for an attenuation of a decibels.")
                        .example("kaiser_beta(65)", "6.20426")
                        .elementwise(call -> Value.of(KaiserRules.beta(call.real("a")))),
                Entry.define(
                                "kaiser_atten(numtaps, width)",
                                "The attenuation in decibels that a Kaiser window reaches.")
                        .domain("the width of the transition is a fraction of the Nyquist frequency")
                        .example("kaiser_atten(211, 0.0375)", "64.480996306")
                        .of(call -> Value.of(KaiserRules.attenuation(
                                call.integer("numtaps", 1, Limits.TABLE_LENGTH),
                                SignalEntries.positive(call, "width")))));
    }

    private static Entry order(String name, LeastOrder.Family family, String design, String example) {
        return Entry.define(
                        name + DEMAND + "fs=None)",
                        "The least order N and the Wn with which " + design + " meets a specification, as [N, Wn].")
                .domain(DOMAIN)
                .example(name + "(0.2, 0.3, 1, 85)", example)
                .of(call -> {
                    LeastOrder least = LeastOrder.of(family, demand(call, call.precision()));
                    List<Real> edges = Convolution.scale(least.edges(), IirEntries.unit(call));
                    return Table.of(List.of(
                            Value.of(Real.of(least.order(), call.precision())),
                            edges.size() == 1 ? Value.of(edges.get(0)) : Table.ofReals(edges)));
                });
    }

    private static LeastOrder.Demand demand(Call call, int bits) {
        List<Real> pass = IirEntries.edges(call, "wp", bits);
        List<Real> stop = IirEntries.edges(call, "ws", bits);
        if (pass.size() != stop.size() || pass.size() > 2) {
            throw call.error("wp and ws must both be one frequency or both be two, but are " + pass.size() + " and "
                    + stop.size());
        }
        int side = pass.get(0).compare(stop.get(0));
        if (side == 0 || (pass.size() == 2 && pass.get(1).compare(stop.get(1)) != -side)) {
            throw call.error(
                    pass.size() == 1
                            ? "wp and ws are equal; no filter can fall without a transition between them"
                            : "one of the bands wp and ws must lie strictly inside the other");
        }
        Real loss = IirEntries.decibels(call, "gpass", bits);
        Real attenuation = IirEntries.decibels(call, "gstop", bits);
        if (attenuation.compare(loss) <= 0) {
            throw call.outside("gstop", "gstop > gpass");
        }
        return new LeastOrder.Demand(pass, stop, loss, attenuation, call.flag("analog"));
    }

    private static Table design(Call call) {
        String type = IirEntries.family(call);
        if (type.startsWith("bessel")) {
            throw call.error("no rule gives the order of a Bessel filter; choose one, and call bessel");
        }
        LeastOrder.Family family = LeastOrder.Family.valueOf(type.toUpperCase(Locale.ROOT));
        BigInteger order = LeastOrder.of(family, demand(call, call.precision())).order();
        if (order.compareTo(BigInteger.valueOf(Prototype.HIGHEST_ORDER)) > 0) {
            throw call.error("the specification needs the order " + order + ", but the highest is "
                    + Prototype.HIGHEST_ORDER + "; widen the transition"
                    + (family == LeastOrder.Family.ELLIP ? "" : ", or take ftype=\"ellip\""));
        }
        int bits = Prototype.workingPrecision(order.intValue(), call.precision());
        LeastOrder.Demand demand = demand(call, bits);
        LeastOrder least = LeastOrder.of(family, demand);
        Prototype prototype = IirEntries.prototype(call, type, order.intValue(), List.of("gpass", "gstop"));
        return IirEntries.table(call, prototype, demand.response(), least.edges(), least.symmetric());
    }

    private static Table kaiserOrder(Call call) {
        Real ripple = call.real("ripple").abs();
        if (ripple.compare(LEAST_KAISER_RIPPLE) < 0) {
            throw call.outside(
                    "ripple", "|ripple| >= " + LEAST_KAISER_RIPPLE + " decibels, where Kaiser's rules start");
        }
        Real width = SignalEntries.positive(call, "width");
        if (width.compare(1) > 0) {
            throw call.outside("width", "0 < width <= 1; divide a width in hertz by the Nyquist frequency");
        }
        return Table.ofReals(
                List.of(Real.of(KaiserRules.length(ripple, width), call.precision()), KaiserRules.beta(ripple)));
    }
}
