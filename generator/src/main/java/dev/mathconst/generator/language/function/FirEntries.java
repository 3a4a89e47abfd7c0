package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.Band;
import dev.mathconst.generator.math.filter.Equiripple;
import dev.mathconst.generator.math.filter.KaiserRules;
import dev.mathconst.generator.math.filter.LeastSquares;
import dev.mathconst.generator.math.filter.RecursiveFilter;
import dev.mathconst.generator.math.filter.SavitzkyGolay;
import dev.mathconst.generator.math.filter.Taps;
import dev.mathconst.generator.math.filter.Window;
import dev.mathconst.generator.math.filter.WindowMethod;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** FIR designs, with SciPy's names, arguments and frequency conventions. */
final class FirEntries {
    /** For the designs whose time grows as the square of their length. */
    private static final int MOST_OPTIMAL_TAPS = 8_192;

    private FirEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define(
                                "firwin(numtaps, cutoff, width=None, window=\"hamming\", pass_zero=True, scale=True, nyq=None, fs=None)",
                                "FIR taps by the window method.")
                        .domain("0 < cutoff < fs/2, rising; fs is 2 by default; pass_zero may name the band type")
                        .example("firwin(3, 0.1)", "[0.0679901667, 0.864019667, 0.0679901667]")
                        .of(call -> DesignTables.taps(firwin(call))),
                Entry.define(
                                "firls(numtaps, bands, desired, weight=None, nyq=None, fs=None)",
                                "FIR taps with the least weighted squared error.")
                        .domain("odd numtaps; a gain for each band edge and a weight for each band; fs is 2 by default")
                        .example("firls(5, [0, 0.3, 0.5, 1], [1, 1, 0, 0])[2]", "0.383044644552")
                        .of(call -> DesignTables.taps(firls(call))),
                Entry.define(
                                "remez(numtaps, bands, desired, weight=None, Hz=None, type=\"bandpass\", maxiter=None, grid_density=None, fs=None)",
                                "FIR taps with the least weighted maximum error (Parks-McClellan), on the true extrema.")
                        .domain(
                                "a gain and a weight for each band; fs is 1 by default; type is \"bandpass\", \"differentiator\" or \"hilbert\"; maxiter and grid_density have no effect")
                        .example("remez(2, [0, 0.1], [1])", "[0.51254281547, 0.51254281547]")
                        .estimated()
                        .of(call -> DesignTables.taps(remez(call))),
                Entry.define(
                                "savgol_coeffs(window_length, polyorder, deriv=0, delta=1, pos=None, use=\"conv\")",
                                "The taps of a Savitzky-Golay smoother or differentiator, exact.")
                        .domain("polyorder < window_length")
                        .example("savgol_coeffs(5, 2) * 35", "[-3, 12, 17, 12, -3]")
                        .of(call -> DesignTables.taps(savitzkyGolay(call))));
    }

    private static List<Real> firwin(Call call) {
        int length = WindowEntries.length(call, "numtaps");
        Real nyquist = SignalEntries.nyquist(call, "nyq", Rational.ONE, 2);
        List<Real> edges = new ArrayList<>(SignalEntries.cutoffs(call, "cutoff", nyquist));
        if (passesZero(call, edges.size())) {
            edges.add(0, call.number(0));
        }
        if (edges.size() % 2 == 1) {
            if (length % 2 == 0) {
                throw call.error("with an even numtaps a filter has no gain at the Nyquist frequency; add a tap");
            }
            edges.add(call.number(1));
        }
        Window window = call.has("width")
                ? Window.kaiser(KaiserRules.beta(KaiserRules.attenuation(
                        length, SignalEntries.positive(call, "width").divide(nyquist))))
                : WindowEntries.read(call);
        return WindowMethod.design(edges, window.samples(length, true, call.precision()), call.flag("scale"));
    }

    private static boolean passesZero(Call call, int cutoffs) {
        if (!(call.value("pass_zero") instanceof Value.Text)) {
            return call.flag("pass_zero");
        }
        RecursiveFilter.Response response = SignalEntries.choice(call, "pass_zero", RecursiveFilter.Response.class);
        if (Math.min(cutoffs, 2) != response.edgeCount()) {
            throw call.error("a " + response.name().toLowerCase(Locale.ROOT) + " filter takes "
                    + (response.edgeCount() == 1 ? "one cutoff" : "at least two cutoffs") + ", but has " + cutoffs);
        }
        return response == RecursiveFilter.Response.LOWPASS || response == RecursiveFilter.Response.BANDSTOP;
    }

    private static List<Real> firls(Call call) {
        int length = call.integer("numtaps", 1, MOST_OPTIMAL_TAPS);
        if (length % 2 == 0) {
            throw call.error("numtaps must be odd, but is " + length);
        }
        Real nyquist = SignalEntries.nyquist(call, "nyq", Rational.ONE, 2);
        List<Real> edges = edges(call, nyquist);
        List<Real> gains = counted(call, "desired", edges.size(), "band edge");
        List<Real> weights = weights(call, edges.size() / 2, 0);
        List<Band> bands = IntStream.range(0, weights.size())
                .filter(k -> !weights.get(k).isZero())
                .mapToObj(k -> new Band(
                        edges.get(2 * k), edges.get(2 * k + 1), gains.get(2 * k), gains.get(2 * k + 1), weights.get(k)))
                .toList();
        if (bands.isEmpty()) {
            throw call.error("every weight is zero");
        }
        call.notes().estimated();
        return warnOfPeak(
                call, "firls", LeastSquares.design(length, bands, call.affordablePrecision()), bands, nyquist, 0);
    }

    private static List<Real> remez(Call call) {
        int length = call.integer("numtaps", 2, MOST_OPTIMAL_TAPS);
        Equiripple.Kind kind = SignalEntries.choice(call, "type", Equiripple.Kind.class);
        Real nyquist = SignalEntries.nyquist(call, "Hz", Rational.HALF, 1);
        List<Real> edges = edges(call, nyquist);
        List<Real> gains = counted(call, "desired", edges.size() / 2, "band");
        if (gains.stream().allMatch(gain -> gain.ball().containsZero())
                && !gains.stream().allMatch(Real::isZero)) {
            throw new UndecidedException("remez: no desired gain can be told from zero");
        }
        List<Real> weights = weights(call, gains.size(), 1);
        boolean sloped = kind == Equiripple.Kind.DIFFERENTIATOR;
        List<Band> bands = new ArrayList<>();
        double highest = 0;
        for (int k = 0; k < gains.size(); k++) {
            Real low = edges.get(2 * k);
            Real high = edges.get(2 * k + 1);
            Real gain = gains.get(k);
            if (k > 0 && low.compare(edges.get(2 * k - 1)) == 0 && gain.compare(gains.get(k - 1)) != 0) {
                throw call.error("two bands with different gains meet at "
                        + low.multiply(nyquist).ball() + "; leave a transition between them");
            }
            bands.add(
                    sloped
                            ? new Band(
                                    low,
                                    high,
                                    gain.multiply(low).divide(2),
                                    gain.multiply(high).divide(2),
                                    weights.get(k))
                            : new Band(low, high, gain, gain, weights.get(k)));
            // A differentiator may go on rising beyond its band.
            highest = sloped ? Math.max(highest, Math.abs(gain.toDouble()) / 2) : 0;
        }
        return warnOfPeak(
                call,
                "remez",
                Equiripple.design(length, bands, kind, call.affordablePrecision()),
                bands,
                nyquist,
                highest);
    }

    private static List<Real> warnOfPeak(
            Call call, String design, List<Real> taps, List<Band> bands, Real nyquist, double allowed) {
        Taps.overshoot(taps, bands, allowed)
                .ifPresent(peak -> call.notes()
                        .warn(design + ": the gain peaks at " + rough(peak.gain())
                                + " between the bands, near frequency " + rough(peak.frequency() * nyquist.toDouble())
                                + "; narrow the widest transition, or take fewer taps"));
        return taps;
    }

    private static String rough(double value) {
        if (!(value < 1e9)) {
            return "over 1e9";
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
        return value < 1000 ? rounded.toPlainString() : Limits.grouped(rounded.longValue());
    }

    /** The ends of the bands, as fractions of the Nyquist frequency. */
    private static List<Real> edges(Call call, Real nyquist) {
        List<Real> edges = SignalEntries.flattened(call, "bands");
        if (edges.isEmpty() || edges.size() % 2 != 0) {
            throw call.error("bands must hold two edges for each band, but holds " + edges.size());
        }
        for (int k = 0; k < edges.size(); k++) {
            Real edge = edges.get(k);
            if (edge.signum() < 0 || edge.compare(nyquist) > 0) {
                throw call.error("the band edge " + edge.ball() + " is not between 0 and "
                        + SignalEntries.describe(call, nyquist));
            }
            if (k > 0 && edge.compare(edges.get(k - 1)) < k % 2) {
                String span = "from " + edges.get(k - 1).ball() + " to " + edge.ball();
                throw call.error(
                        k % 2 == 1
                                ? "the band " + span + " is empty"
                                : "the band edges fall " + span + "; bands must rise and not overlap");
            }
        }
        return edges.stream().map(edge -> edge.divide(nyquist)).toList();
    }

    private static List<Real> counted(Call call, String name, int count, String each) {
        List<Real> values = SignalEntries.flattened(call, name);
        if (values.size() != count) {
            throw call.error(name + " must hold one number for each " + each + ", " + count + " in all, but holds "
                    + values.size());
        }
        return values;
    }

    private static List<Real> weights(Call call, int count, int leastSign) {
        List<Real> weights = call.has("weight")
                ? counted(call, "weight", count, "band")
                : Collections.nCopies(count, call.number(1));
        if (weights.stream().anyMatch(weight -> weight.signum() < leastSign)) {
            throw call.error(leastSign > 0 ? "every weight must be positive" : "no weight may be negative");
        }
        return weights;
    }

    private static List<Real> savitzkyGolay(Call call) {
        int length = WindowEntries.length(call, "window_length");
        int order = call.integer("polyorder", 0, Math.min(length - 1, Limits.DEGREE));
        int derivative = call.integer("deriv", 0, Limits.DEGREE);
        Real position =
                call.has("pos") ? call.real("pos") : call.number(length - 1L).divide(2);
        if (position.signum() < 0 || position.compare(length) >= 0) {
            throw call.outside("pos", "0 <= pos < window_length");
        }
        if (call.real("delta").signum() == 0) {
            throw call.outside("delta", "delta != 0");
        }
        List<Real> weights = Convolution.scale(
                SavitzkyGolay.weights(length, order, derivative, position),
                call.real("delta").pow(-derivative));
        return call.option("use", List.of("conv", "dot")).equals("conv") ? Convolution.reverse(weights) : weights;
    }
}
