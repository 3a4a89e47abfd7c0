package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.filter.Biquad;
import dev.mathconst.generator.math.filter.Notches;
import dev.mathconst.generator.math.filter.Weighting;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Everyday sections: notches, equalizers and the weightings of meters. */
final class AudioEntries {
    private static final String NOTCH = "0 < w0 < fs/2; the width at -3 dB is w0/Q";

    /** The most teeth of a comb; its polynomials have one more coefficient. */
    private static final int MOST_TEETH = 1 << 16;

    /** How nearly, as a share of fs, the spacing of a comb must divide it. SciPy allows as much. */
    private static final Rational SPACING_TOLERANCE = Rational.of(1, 100_000_000_000_000L);

    private AudioEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("iirnotch(w0, Q, fs=None)", "The [b, a] of a second-order notch at w0.")
                        .domain(NOTCH + "; fs is 2 by default")
                        .example("iirnotch(50, 10, fs=125)[0]", "[0.88783976, 1.4365549, 0.88783976]")
                        .of(call -> single(call, false)),
                Entry.define(
                                "iirpeak(w0, Q, fs=None)",
                                "The [b, a] of a second-order resonator at w0, with a peak gain of 1.")
                        .domain(NOTCH + "; fs is 2 by default")
                        .example("iirpeak(0.5, 1)", "[[0.5, 0, -0.5], [1, 0, 0]]")
                        .of(call -> single(call, true)),
                Entry.define(
                                "iircomb(w0, Q, ftype=\"notch\", fs=None, pass_zero=False)",
                                "The [b, a] of a comb with notches or peaks w0 apart.")
                        .domain(NOTCH + "; w0 divides fs, which is 2 by default; Q > 1; ftype is \"notch\" or \"peak\"")
                        .example("iircomb(0.5, 2)", "[[0.5, 0, 0, 0, -0.5], [1, 0, 0, 0, 0]]")
                        .of(AudioEntries::comb),
                Entry.define(
                                "biquad(btype, f0, Q=None, gain=None, bandwidth=None, slope=None, output=\"sos\", fs=None)",
                                "A section of the Audio EQ Cookbook, at f0, with a gain in decibels if it is peaking or a shelf.")
                        .domain(
                                "btype is \"lowpass\", \"highpass\", \"bandpass\", \"bandpass_skirt\", \"notch\", \"allpass\","
                                        + " \"peaking\", \"lowshelf\" or \"highshelf\"; Q is 1/sqrt(2) unless it, a bandwidth in"
                                        + " octaves or a shelf's slope is given; fs is 2 by default")
                        .example("biquad(\"lowpass\", 0.5, Q=2)", "[[0.4, 0.8, 0.4, 1, 0, 0.6]]")
                        .of(AudioEntries::biquad),
                weighting(Weighting.Curve.A, "-19.1"),
                weighting(Weighting.Curve.C, "-0.3"),
                Entry.define("k_weighting(fs, output=\"sos\")", "The K weighting of ITU-R BS.1770, for loudness.")
                        .domain("fs > 3364, in hertz")
                        .example("k_weighting(48000)[1]", "[1, -2, 1, 1, -1.99004745483398, 0.99007225036621]")
                        .of(call -> DesignTables.asAsked(call, Weighting.k(SignalEntries.positive(call, "fs")))));
    }

    private static Entry weighting(Weighting.Curve curve, String atHundredHertz) {
        String name = curve.name().toLowerCase(Locale.ROOT) + "_weighting";
        return Entry.define(
                        name + "(fs=None, output=\"sos\", analog=False)",
                        "The " + curve + " weighting of IEC 61672-1, with a gain of 1 at 1 kHz.")
                .domain("fs > 2000, in hertz, unless analog")
                .example(
                        "round(200*log10(abs(freqs(" + name + "(analog=True), worN=[200*pi])[1])))/10",
                        "[" + atHundredHertz + "]")
                .of(call -> {
                    if (call.flag("analog") == call.has("fs")) {
                        throw call.error("give either the sample rate fs or analog=True");
                    }
                    if (call.has("fs") && call.real("fs").compare(2L * Weighting.REFERENCE) <= 0) {
                        throw call.outside("fs", "fs > 2000, since the gain is set at 1 kHz");
                    }
                    return DesignTables.asAsked(
                            call,
                            call.has("fs")
                                    ? Weighting.digital(curve, call.real("fs"))
                                    : Weighting.analog(curve, call.precision()));
                });
    }

    /** One frequency, in radians a sample. */
    private static Real angle(Call call, String name) {
        List<Real> frequencies = SignalEntries.cutoffs(call, name, SignalEntries.nyquist(call));
        if (frequencies.size() != 1) {
            throw call.error(name + " must be one frequency, but holds " + frequencies.size());
        }
        return frequencies.get(0).multiply(Real.pi(call.precision()));
    }

    private static Table single(Call call, boolean peak) {
        Real angle = angle(call, "w0");
        Real bandwidth = angle.divide(SignalEntries.positive(call, "Q"));
        if (bandwidth.compare(Real.pi(call.precision())) >= 0) {
            throw call.error("the width w0/Q must be below the Nyquist frequency; raise Q");
        }
        return DesignTables.transferFunction(Notches.single(angle, bandwidth, peak));
    }

    private static Table comb(Call call) {
        boolean peak = call.option("ftype", List.of("notch", "peak")).equals("peak");
        Real angle = angle(call, "w0");
        if (call.real("Q").compare(1) <= 0) {
            throw call.outside("Q", "Q > 1, so that each tooth is narrower than the spacing");
        }
        Real share = angle.divide(Real.pi(call.precision())).divide(2);
        BigInteger teeth = share.reciprocal().ball().roundMidpoint();
        Real miss =
                share.subtract(Real.of(teeth, call.precision()).reciprocal()).abs();
        if (miss.compare(Real.of(SPACING_TOLERANCE, call.precision())) > 0) {
            throw call.error(
                    "w0 must divide fs, but fs/w0 is " + share.reciprocal().ball());
        }
        if (teeth.compareTo(BigInteger.valueOf(MOST_TEETH)) > 0) {
            throw call.error("fs/w0 is the order, and may be " + Limits.grouped(MOST_TEETH) + ", but is " + teeth);
        }
        return DesignTables.transferFunction(
                Notches.comb(teeth.intValue(), angle.divide(call.real("Q")), peak, peak == call.flag("pass_zero")));
    }

    private static Table biquad(Call call) {
        Biquad kind = SignalEntries.choice(call, "btype", Biquad.class);
        String word = kind.name().toLowerCase(Locale.ROOT);
        if (call.has("gain") != kind.hasGain()) {
            throw call.error("a section of the type \"" + word
                    + (kind.hasGain() ? "\" needs a gain in decibels" : "\" takes no gain"));
        }
        if (Stream.of("Q", "bandwidth", "slope").filter(call::has).count() > 1) {
            throw call.error("give only one of Q, bandwidth and slope");
        }
        if (call.has("slope") && !kind.isShelf()) {
            throw call.error("only a shelf has a slope; give Q or bandwidth");
        }
        Real angle = angle(call, "f0");
        Real gain = call.has("gain") ? call.real("gain") : call.number(0);
        if (gain.abs().compare(SignalEntries.MOST_DECIBELS) > 0) {
            throw call.outside("gain", "|gain| <= " + Limits.grouped(SignalEntries.MOST_DECIBELS));
        }
        Real quality = Powers.sqrt(call.number(2)).reciprocal();
        if (call.has("Q")) {
            quality = SignalEntries.positive(call, "Q");
        } else if (call.has("bandwidth")) {
            quality = Biquad.qualityOfBandwidth(SignalEntries.positive(call, "bandwidth"), angle);
        } else if (call.has("slope")) {
            quality = Biquad.qualityOfSlope(SignalEntries.positive(call, "slope"), gain);
        }
        return DesignTables.asAsked(call, kind.design(angle, quality, gain));
    }
}
