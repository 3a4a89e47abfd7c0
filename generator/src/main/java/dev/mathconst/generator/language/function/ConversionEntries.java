package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.filter.AnalogFilter;
import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.filter.GainSpread;
import dev.mathconst.generator.math.filter.SectionPairing;
import dev.mathconst.generator.math.number.Real;
import java.util.List;

/** Changes among a filter's forms, and from analog to digital. */
final class ConversionEntries {
    private static final String WHOLE = "the first argument may also be a whole design";
    private static final String PAIRING =
            "pairing is \"nearest\", \"keep_odd\" or, as it must be for an analog filter, \"minimal\"; " + WHOLE;

    private ConversionEntries() {}

    static List<Entry> all() {
        FilterDesign.Plane either = FilterDesign.Plane.UNSTATED;
        return List.of(
                Entry.define("bilinear(b, a=None, fs=1)", "The digital [b, a] of an analog filter, without prewarping.")
                        .domain("fs > 0; " + WHOLE)
                        .example("bilinear([1], [1, 1], fs=2)", "[[0.2, 0.2], [1, -0.6]]")
                        .of(call -> DesignTables.transferFunction(AnalogFilter.bilinear(
                                DesignArguments.transferFunction(call, FilterDesign.Plane.ANALOG), rate(call)))),
                Entry.define("bilinear_zpk(z, p=None, k=None, fs=None)", "The same for zeros, poles and gain.")
                        .domain("fs > 0 must be given; no more zeros than poles; " + WHOLE)
                        .example("bilinear_zpk([], [-1], 1, 2)[2]", "0.2")
                        .of(ConversionEntries::bilinearOfRoots),
                Entry.define("tf2zpk(b, a=None)", "The [zeros, poles, gain] of a transfer function.")
                        .domain(WHOLE)
                        .example("re(tf2zpk([2, 2], [1, -0.5])[1])", "[0.5]")
                        .of(call -> DesignTables.zerosPolesGain(DesignArguments.transferFunction(call, either))),
                Entry.define(
                                "tf2sos(b, a=None, pairing=None, analog=False)",
                                "The second-order sections of a transfer function.")
                        .domain(PAIRING)
                        .example("tf2sos([2, 2], [2, -1])", "[[1, 1, 0, 1, -0.5, 0]]")
                        .of(call -> paired(call, DesignArguments.transferFunction(call, plane(call)))),
                Entry.define("zpk2tf(z, p=None, k=None)", "The [b, a] of zeros, poles and gain.")
                        .domain("complex roots come in conjugate pairs; " + WHOLE)
                        .example("zpk2tf([-1], [i/2, -i/2], 3)", "[[3, 3], [1, 0, 0.25]]")
                        .of(call -> DesignTables.transferFunction(DesignArguments.zerosPolesGain(call, either))),
                Entry.define(
                                "zpk2sos(z, p=None, k=None, pairing=None, analog=False)",
                                "The second-order sections of zeros, poles and gain.")
                        .domain(PAIRING)
                        .example("zpk2sos([-1, -1], [i/2, -i/2], 3)", "[[3, 6, 3, 1, 0, 0.25]]")
                        .of(call -> paired(call, DesignArguments.zerosPolesGain(call, plane(call)))),
                Entry.define("sos2tf(sos)", "The [b, a] of second-order sections.")
                        .example(
                                "sos2tf([[1, 1, 0, 1, 0, 0], [1, 1, 0, 1, 0.5, 0]])",
                                "[[1, 2, 1, 0, 0], [1, 0.5, 0, 0, 0]]")
                        .of(call -> DesignTables.transferFunction(ofRows(call))),
                Entry.define("sos2zpk(sos)", "The [zeros, poles, gain] of second-order sections.")
                        .example("sos2zpk([[3, 6, 3, 1, 0, 0.25]])[2]", "3")
                        .of(call -> DesignTables.zerosPolesGain(ofRows(call))),
                Entry.define(
                                "cascade(filters...)",
                                "Digital filters one after the other: as taps if all are FIR designs, and else as sections with a0 = 1.")
                        .domain(
                                "each is a design in any form, rows of six numbers, a number that is a gain, or a table of these")
                        .example("cascade([2, 2, 0, 2, 1, 0], 3)", "[[3, 3, 0, 1, 0.5, 0]]")
                        .of(call -> Cascade.of(call, call.table("filters").items())),
                Entry.define(
                                "spread_gain(sos)",
                                "The same sections, with the gain spread by powers of two so that the signal keeps its size between them.")
                        .example(
                                "spread_gain([[1/64, 0, 0, 1, 0, 0], [64, 0, 0, 1, 0, 0]])",
                                "[[1, 0, 0, 1, 0, 0], [1, 0, 0, 1, 0, 0]]")
                        .of(call -> {
                            FilterDesign design =
                                    DesignArguments.sections(call.value("sos"), FilterDesign.Plane.DIGITAL);
                            return DesignTables.sections(design.withRows(GainSpread.byPowersOfTwo(design.sections())));
                        }));
    }

    private static Real rate(Call call) {
        if (!call.has("fs")) {
            throw call.error("the sample rate fs is missing");
        }
        return SignalEntries.positive(call, "fs");
    }

    private static Table bilinearOfRoots(Call call) {
        FilterDesign analog = DesignArguments.zerosPolesGain(call, FilterDesign.Plane.ANALOG);
        if (analog.numerator().degree() > analog.denominator().degree()) {
            throw call.error("the filter has more zeros than poles, so it would get poles on the unit circle");
        }
        return DesignTables.zerosPolesGain(AnalogFilter.bilinear(analog, rate(call)));
    }

    private static FilterDesign.Plane plane(Call call) {
        return call.flag("analog") ? FilterDesign.Plane.ANALOG : FilterDesign.Plane.UNSTATED;
    }

    private static Table paired(Call call, FilterDesign given) {
        boolean analog = given.plane() == FilterDesign.Plane.ANALOG;
        SectionPairing.Rule rule = call.has("pairing")
                ? SignalEntries.choice(call, "pairing", SectionPairing.Rule.class)
                : analog ? SectionPairing.Rule.MINIMAL : SectionPairing.Rule.NEAREST;
        if (analog && rule != SectionPairing.Rule.MINIMAL) {
            throw call.error("for an analog filter, pairing must be \"minimal\"");
        }
        FilterDesign design = analog ? given : DesignArguments.in(given, FilterDesign.Plane.DIGITAL);
        List<List<Real>> rows = SectionPairing.of(design, rule);
        // Minimal digital rows leave out the roots at the origin, so they are another filter by some samples of delay.
        return analog || rule != SectionPairing.Rule.MINIMAL
                ? DesignTables.sections(design.withRows(rows))
                : SignalEntries.rows(rows);
    }

    /** As in SciPy, a digital section of first order counts with a zero and a pole at the origin. */
    private static FilterDesign ofRows(Call call) {
        FilterDesign design = DesignArguments.sections(call.value("sos"), FilterDesign.Plane.UNSTATED);
        return design.plane() == FilterDesign.Plane.DIGITAL ? design.withRootsOfRows() : design;
    }
}
