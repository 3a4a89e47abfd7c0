package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.FrequencySampling;
import dev.mathconst.generator.math.filter.MinimumPhase;
import dev.mathconst.generator.math.filter.Pulses;
import dev.mathconst.generator.math.filter.Window;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.stream.IntStream;

/** FIR designs that start from a shape: a gain curve, a pulse, or another filter. */
final class ShapingEntries {
    private static final int MOST_SAMPLED_TAPS = 8_192;
    private static final int MOST_POINTS = 1 << 20;
    private static final String ROLL_OFF = "0 <= beta <= 1";

    /** For what the transforms and the logarithms of small gains lose. */
    private static final int CEPSTRUM_GUARD_BITS = 64;

    private ShapingEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define(
                                "firwin2(numtaps, freq, gain, nfreqs=None, window=\"hamming\"|None, nyq=None, antisymmetric=False, fs=None)",
                                "FIR taps for a gain that runs straight between given points, by frequency sampling.")
                        .domain(
                                "freq rises from 0 to fs/2, and one given twice is a jump; fs is 2 by default; nfreqs > numtaps")
                        .example("firwin2(3, [0, 1], [1, 0])[1]", "0.5")
                        .of(call -> DesignTables.taps(firwin2(call))),
                Entry.define(
                                "minimum_phase(h, method=\"homomorphic\", n_fft=None)",
                                "Minimum-phase taps of half the length, whose gain is about the square root of that of h.")
                        .domain("h has linear phase and at least 3 taps; method is \"homomorphic\" or \"hilbert\"")
                        .example("round(1000*minimum_phase([2, 5, 2]))", "[2000, 1000]")
                        .of(call -> DesignTables.taps(minimumPhase(call))),
                Entry.define(
                                "raised_cosine(t, beta)",
                                "The raised-cosine pulse of roll-off beta, at t symbols from its peak of 1.")
                        .domain(ROLL_OFF)
                        .example("raised_cosine(1/2, 1)", "0.5")
                        .elementwise(call -> Value.of(Pulses.raisedCosine(call.real("t"), rollOff(call)))),
                Entry.define("root_raised_cosine(t, beta)", "The root-raised-cosine pulse, whose energy is 1.")
                        .domain(ROLL_OFF)
                        .example("root_raised_cosine([0, 5/3], 0.15)", "[1.04098593171027, -0.131061978713795]")
                        .elementwise(call -> Value.of(Pulses.rootRaisedCosine(call.real("t"), rollOff(call)))),
                Entry.define(
                                "rcosdesign(beta, span, sps, shape=\"sqrt\")",
                                "Taps of either pulse over span symbols of sps samples, with squares of sum 1, as in MATLAB.")
                        .domain(ROLL_OFF + "; span*sps is even; shape is \"sqrt\" or \"normal\"")
                        .example("rcosdesign(1, 1, 2, \"normal\") * sqrt(6)", "[1, 2, 1]")
                        .of(call -> DesignTables.taps(pulseTaps(call))));
    }

    private static List<Real> firwin2(Call call) {
        int length = call.integer("numtaps", 1, MOST_SAMPLED_TAPS);
        List<Real> frequencies = frequencies(call);
        List<Real> gains = call.reals("gain");
        if (gains.size() != frequencies.size()) {
            throw call.error("freq holds " + frequencies.size() + " numbers, but gain holds " + gains.size());
        }
        boolean odd = call.flag("antisymmetric");
        if (odd && gains.get(0).signum() != 0) {
            throw call.error("an antisymmetric filter has no gain at frequency 0, so gain must start with 0");
        }
        if (odd == (length % 2 == 1) && gains.get(gains.size() - 1).signum() != 0) {
            throw call.error("with an " + (odd ? "odd numtaps an antisymmetric" : "even numtaps a symmetric")
                    + " filter has no gain at the Nyquist frequency; end gain with 0, or add a tap");
        }
        int count = call.has("nfreqs") ? call.integer("nfreqs", length + 1, MOST_POINTS) : 1 + powerOfTwoFrom(length);
        Window window = call.has("window") ? WindowEntries.read(call) : Window.cosines("1");
        return FrequencySampling.design(
                FrequencySampling.samples(frequencies, gains, count),
                window.samples(length, true, call.precision()),
                odd ? -1 : 1);
    }

    private static int powerOfTwoFrom(int least) {
        return Integer.highestOneBit(2 * least - 1);
    }

    /** As fractions of the Nyquist frequency. */
    private static List<Real> frequencies(Call call) {
        Real nyquist = SignalEntries.nyquist(call, "nyq", Rational.ONE, 2);
        List<Real> given = call.reals("freq");
        int last = given.size() - 1;
        if (last < 1 || given.get(0).signum() != 0 || given.get(last).compare(nyquist) != 0) {
            throw call.error("freq must start with 0 and end with " + SignalEntries.describe(call, nyquist));
        }
        for (int k = 1; k <= last; k++) {
            int rise = given.get(k).compare(given.get(k - 1));
            if (rise < 0) {
                throw call.error("freq must rise, but falls from "
                        + given.get(k - 1).ball() + " to " + given.get(k).ball());
            }
            if (rise == 0 && (k == 1 || k == last || given.get(k).compare(given.get(k - 2)) == 0)) {
                throw call.error("freq repeats " + given.get(k).ball()
                        + "; only a frequency between the ends may be given twice");
            }
        }
        return Convolution.scale(given, nyquist.reciprocal());
    }

    private static List<Real> minimumPhase(Call call) {
        MinimumPhase.Method method = SignalEntries.choice(call, "method", MinimumPhase.Method.class);
        List<Real> h = call.reals("h");
        if (h.size() < 3) {
            throw call.error("h must hold at least 3 taps, but holds " + h.size());
        }
        int points =
                call.has("n_fft") ? call.integer("n_fft", h.size(), MOST_POINTS) : powerOfTwoFrom(200 * (h.size() - 1));
        if (points > MOST_POINTS) {
            throw call.error(
                    "so many taps need more than " + Limits.grouped(MOST_POINTS) + " points by default; give n_fft");
        }
        Table.checkSize(points, (long) points * call.precision());
        double size =
                h.stream().mapToDouble(tap -> Math.abs(tap.toDouble())).max().orElseThrow();
        if (IntStream.range(0, h.size())
                .anyMatch(k ->
                        Math.abs(h.get(k).subtract(h.get(h.size() - 1 - k)).toDouble()) > 1e-5 * size)) {
            call.notes().warn("minimum_phase: h is not symmetric, so the result may not have the root of its gain");
        }
        return MinimumPhase.of(h, method, points, call.precision() + CEPSTRUM_GUARD_BITS);
    }

    private static Real rollOff(Call call) {
        Real beta = call.real("beta");
        if (beta.signum() < 0 || beta.compare(1) > 0) {
            throw call.outside("beta", ROLL_OFF);
        }
        return beta;
    }

    private static List<Real> pulseTaps(Call call) {
        int rate = call.integer("sps", 1, Limits.TABLE_LENGTH);
        long intervals = (long) rate * call.integer("span", 1, Limits.TABLE_LENGTH);
        Table.checkSize(intervals + 1, intervals * call.precision());
        if (intervals % 2 != 0) {
            throw call.error("span*sps must be even, so that a tap lies at the peak, but is " + intervals);
        }
        boolean root = call.option("shape", List.of("sqrt", "normal")).equals("sqrt");
        return Pulses.taps(
                root ? Pulses::rootRaisedCosine : Pulses::raisedCosine, rollOff(call), (int) intervals, rate);
    }
}
