package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.wavelet.Biorthogonal;
import dev.mathconst.generator.math.wavelet.Coiflets;
import dev.mathconst.generator.math.wavelet.Daubechies;
import dev.mathconst.generator.math.wavelet.Meyer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Wavelet filters, in the conventions of three libraries. */
final class WaveletEntries {
    private static final String CONVENTION = "convention=\"boost\"";
    private static final String CONVENTIONS =
            "convention is \"boost\", \"pywavelets\" (reversed) or \"mathematica\" (sum 1)";
    private static final int HIGHEST_SPLINE_ORDER = 100;

    private enum Convention {
        BOOST,
        PYWAVELETS,
        MATHEMATICA
    }

    private WaveletEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define(
                                "daubechies(p, " + CONVENTION + ")",
                                "Daubechies' scaling filter with p vanishing moments and 2p taps.")
                        .domain("1 <= p <= 100; " + CONVENTIONS)
                        .example(
                                "daubechies(2)",
                                "[0.482962913144534, 0.836516303737808, 0.224143868042013, -0.129409522551260]")
                        .of(call -> orthogonal(
                                call,
                                Daubechies.extremalPhase(
                                        call.integer("p", 1, Daubechies.MOST_MOMENTS), call.precision()))),
                Entry.define(
                                "symlet(p, " + CONVENTION + ")",
                                "The least asymmetric scaling filter with p vanishing moments and 2p taps.")
                        .domain("2 <= p <= 20")
                        .example("symlet(4)[4]", "0.8037387518")
                        .of(call -> orthogonal(
                                call,
                                Daubechies.symlet(
                                        call.integer("p", 2, Daubechies.MOST_SYMLET_MOMENTS), call.precision()))),
                Entry.define(
                                "coiflet(p, " + CONVENTION + ")",
                                "The coiflet scaling filter with 2p vanishing moments and 6p taps.")
                        .domain("1 <= p <= 17")
                        .example("coiflet(1)[2]", "0.852572020211600")
                        .of(call -> orthogonal(
                                call, Coiflets.of(call.integer("p", 1, Coiflets.HIGHEST_ORDER), call.precision()))),
                Entry.define(
                                "discrete_meyer(numtaps=62, " + CONVENTION + ")",
                                "Meyer's scaling filter cut to a length, so not quite orthogonal: its orthogonality_error is 7.7e-6 at 62 taps, and 6.5e-7 at 102.")
                        .aliases("dmey")
                        .domain("3 <= numtaps <= 1,024; an even length ends in a zero, as in PyWavelets")
                        .example("discrete_meyer()[30]", "0.74375040")
                        .of(WaveletEntries::meyer),
                Entry.define(
                                "orthogonality_error(h)",
                                "How far a scaling filter of sum sqrt(2) is from orthonormal: the greatest error of its products with its even shifts.")
                        .example("orthogonality_error([0.5, 1, 0.5])", "0.5")
                        .of(WaveletEntries::orthogonalityError),
                Entry.define(
                                "biorthogonal_spline(nr, nd, " + CONVENTION + ")",
                                "The [analysis, synthesis] scaling filters of the spline pair that PyWavelets calls bior nr.nd.")
                        .domain("1 <= nr, nd <= 100, both odd or both even")
                        .example(
                                "biorthogonal_spline(2, 2, convention=\"mathematica\")",
                                "[[-0.125, 0.25, 0.75, 0.25, -0.125], [0.25, 0.5, 0.25]]")
                        .of(WaveletEntries::spline),
                Entry.define(
                                "cdf97(" + CONVENTION + ")",
                                "The [analysis, synthesis] scaling filters of CDF 9/7, PyWavelets' bior4.4.")
                        .example("cdf97()[0][4]", "0.8526986790")
                        .of(call -> pair(call, Biorthogonal.cdf97(call.precision()))),
                Entry.define(
                                "wavelet_filter(h, " + CONVENTION + ")",
                                "The wavelet filter of a scaling filter, or the pair of them of a biorthogonal pair.")
                        .domain("h is in the convention named")
                        .example(
                                "wavelet_filter(daubechies(2))",
                                "[-0.129409522551260, -0.224143868042013, 0.836516303737808, -0.482962913144534]")
                        .of(WaveletEntries::waveletFilter));
    }

    private static Convention convention(Call call) {
        return SignalEntries.choice(call, "convention", Convention.class);
    }

    /** A filter of sum 1, scaled as the convention has it. */
    private static List<Real> scaled(Call call, List<Real> filter) {
        return convention(call) == Convention.MATHEMATICA
                ? filter
                : Convolution.scale(filter, Powers.sqrt(call.number(2)));
    }

    private static Table orthogonal(Call call, List<Real> filter) {
        return Table.ofReals(
                        scaled(call, convention(call) == Convention.PYWAVELETS ? Convolution.reverse(filter) : filter))
                .as(Table.Role.SCALING_FILTER);
    }

    private static Table meyer(Call call) {
        int length = call.integer("numtaps", 3, Meyer.MOST_TAPS);
        List<Real> taps = new ArrayList<>(Meyer.taps((length - 1) / 2, call.precision()));
        if (length % 2 == 0) {
            taps.add(call.number(0));
        }
        return orthogonal(call, taps);
    }

    private static Value orthogonalityError(Call call) {
        List<Real> h = call.reals("h");
        if (h.isEmpty()) {
            throw call.error("h holds no tap");
        }
        List<Real> products = Convolution.of(h, Convolution.reverse(h));
        Real worst = products.get(h.size() - 1).subtract(1).abs();
        for (int k = h.size() + 1; k < products.size(); k += 2) {
            worst = Steps.max(worst, products.get(k).abs());
        }
        return Value.of(worst);
    }

    private static Table spline(Call call) {
        int synthesis = call.integer("nr", 1, HIGHEST_SPLINE_ORDER);
        int analysis = call.integer("nd", 1, HIGHEST_SPLINE_ORDER);
        if ((synthesis + analysis) % 2 != 0) {
            throw call.error("nr and nd must be both odd or both even");
        }
        return pair(call, Biorthogonal.spline(synthesis, analysis, call.precision()));
    }

    private static Table pair(Call call, Biorthogonal filters) {
        Biorthogonal laidOut = convention(call) == Convention.PYWAVELETS ? filters.padded() : filters;
        return Table.of(Stream.of(laidOut.analysis(), laidOut.synthesis())
                .map(filter -> Table.ofReals(scaled(call, filter)).as(Table.Role.SCALING_FILTER))
                .toList());
    }

    private static Table waveletFilter(Call call) {
        Table h = call.table("h");
        boolean reversed = convention(call) == Convention.PYWAVELETS;
        if (h.length() == 2 && h.get(0) instanceof Table analysis && h.get(1) instanceof Table synthesis) {
            return SignalEntries.rows(List.of(alternate(synthesis.reals(), -1), alternate(analysis.reals(), 1)));
        }
        return Table.ofReals(alternate(Convolution.reverse(call.reals("h")), reversed ? -1 : 1));
    }

    private static List<Real> alternate(List<Real> filter, int firstSign) {
        return IntStream.range(0, filter.size())
                .mapToObj(k -> filter.get(k).multiply(k % 2 == 0 ? firstSign : -firstSign))
                .toList();
    }
}
