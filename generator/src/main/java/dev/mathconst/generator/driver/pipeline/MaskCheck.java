package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.Mask;
import dev.mathconst.generator.math.filter.MaskProof;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.spec.Expression;
import dev.mathconst.generator.spec.FilterEntry;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the mask of a filter, and holds each of its forms to it. */
final class MaskCheck {
    /** More bits than a proof will use. */
    private static final int PRECISION = 640;

    private static final int MOST_DECIBELS = 3_000;

    /** A breach below this many decibels is the work of rounding, and not of the design. */
    private static final double SLIGHT = 1e-3;

    private static final int EXCESS_DIGITS = 4;

    private final FilterEntry entry;
    private final EntryContext context;
    private final Mask mask;

    MaskCheck(FilterEntry entry, FilterEntry.MaskKeys keys, EntryContext context) {
        this.entry = entry;
        this.context = context;
        Real nyquist = keys.rate() == null
                ? Real.of(1, PRECISION)
                : context.read(keys.rate(), PRECISION, MaskCheck::rate).divide(2);
        List<Mask.Zone> zones = new ArrayList<>();
        if (keys.pass() != null) {
            List<List<Real>> bands = bands(keys.pass().edges(), nyquist);
            List<Real> ripples = figures("ripple", keys.pass().decibels(), bands.size());
            List<Real> gains = keys.gain() == null
                    ? Collections.nCopies(bands.size(), Real.of(0, PRECISION))
                    : figures("gain", keys.gain(), bands.size());
            for (int k = 0; k < bands.size(); k++) {
                Real gain = gains.get(k);
                zones.add(new Mask.Zone(
                        bands.get(k).get(0),
                        bands.get(k).get(1),
                        gain.subtract(ripples.get(k)),
                        gain.add(ripples.get(k))));
            }
        }
        if (keys.stop() != null) {
            List<List<Real>> bands = bands(keys.stop().edges(), nyquist);
            List<Real> losses = figures("attenuation", keys.stop().decibels(), bands.size());
            for (int k = 0; k < bands.size(); k++) {
                zones.add(new Mask.Zone(
                        bands.get(k).get(0),
                        bands.get(k).get(1),
                        null,
                        losses.get(k).negate()));
            }
        }
        zones.sort(Comparator.comparingDouble(zone -> zone.low().toDouble()));
        mask = new Mask(List.copyOf(zones), nyquist);
    }

    Mask mask() {
        return mask;
    }

    private static Real rate(Value value) {
        if (value.real().signum() <= 0) {
            throw new MathException("fs must be positive, but is " + value.real());
        }
        return value.real();
    }

    /** The ends of each band, as fractions of the Nyquist frequency. */
    private List<List<Real>> bands(Expression edges, Real nyquist) {
        return context.read(edges, PRECISION, value -> {
            boolean several = value instanceof Table table && table.length() > 0 && table.get(0) instanceof Table;
            return (several ? value.table().items() : List.of(value))
                    .stream().map(band -> band(band, nyquist)).toList();
        });
    }

    private List<Real> band(Value value, Real nyquist) {
        if (!(value instanceof Table table) || table.length() != 2) {
            throw new MathException(
                    "a band is [from, to], and several are a table of such, but this is " + value.kind());
        }
        List<Real> ends = table.reals();
        if (ends.get(0).compare(ends.get(1)) > 0) {
            throw new MathException(
                    "the band from " + Mask.number(ends.get(0)) + " to " + Mask.number(ends.get(1)) + " is empty");
        }
        for (Real end : ends) {
            if (end.signum() < 0 || end.compare(nyquist) > 0) {
                throw new MathException("the band edge " + Mask.number(end)
                        + " is not between 0 and the Nyquist frequency, " + Mask.number(nyquist)
                        + (entry.has("fs") ? "" : "; give the key fs for frequencies in hertz"));
            }
        }
        return ends.stream().map(end -> end.divide(nyquist)).toList();
    }

    private List<Real> figures(String key, Expression expression, int bands) {
        return context.read(expression, PRECISION, value -> {
            List<Real> figures = value instanceof Table table ? table.reals() : List.of(value.real());
            if (figures.size() != 1 && figures.size() != bands) {
                throw new MathException(key + " must be one number, or one for each band, " + bands
                        + " in all, but holds " + figures.size());
            }
            for (Real figure : figures) {
                if (!key.equals("gain") && figure.signum() <= 0) {
                    throw new MathException(key + " must be a positive number of decibels, but is " + figure.ball());
                }
                if (figure.abs().compare(MOST_DECIBELS) > 0) {
                    throw new MathException(key + " may be " + Limits.grouped(MOST_DECIBELS)
                            + " decibels at most, but is " + figure.ball());
                }
            }
            return figures.size() == bands ? figures : Collections.nCopies(bands, figures.get(0));
        });
    }

    /** The sentence that says what is proven of these coefficients; an error if they break the mask. */
    String prove(FloatType type, List<Double> coefficients) {
        Optional<MaskProof.Breach> breach = entry.form() == FilterEntry.Form.SECTIONS
                ? MaskProof.ofSections(coefficients, mask)
                : MaskProof.ofTaps(coefficients, mask);
        if (breach.isPresent()) {
            throw context.error(
                    message(type, breach.get()),
                    entry.place(breach.get().zone().least() == null ? "stopband" : "passband"));
        }
        return "With its coefficients as rounded to " + type.keyword() + ", the gain is proven to be " + mask.describe()
                + "; the Nyquist frequency is " + Mask.number(mask.nyquist()) + ".";
    }

    private String message(FloatType type, MaskProof.Breach breach) {
        String limit = Mask.number(breach.limit());
        String place = " at frequency "
                + rounded(breach.frequency() * mask.nyquist().toDouble(), 6).toPlainString();
        String margin = "; a design that touches a limit needs a margin for rounding";
        if (breach.excess() == 0) {
            return entry.name() + " cannot be proven to meet its mask in " + type.keyword() + ": the gain" + place
                    + " cannot be told from the limit of " + limit + " dB" + margin;
        }
        String gain = Double.isInfinite(breach.excess()) ? "next to zero" : gain(breach) + " dB";
        boolean floatAlone =
                type == FloatType.FLOAT && !entry.precisions().equals(Set.of(FilterEntry.SampleType.FLOAT));
        return entry.name() + " breaks its mask in " + type.keyword() + ": the gain is " + gain + place
                + ", but must be at "
                + (breach.excess() > 0 ? "most " : "least ") + limit + " dB " + mask.span(breach.zone())
                + (Math.abs(breach.excess()) < SLIGHT ? margin : "")
                + (floatAlone ? "; the double form meets it, and precisions = [\"double\"] emits only that" : "");
    }

    /** To the last place of the excess that is known, however many places the limit has. */
    private static String gain(MaskProof.Breach breach) {
        BigDecimal excess = new BigDecimal(breach.excess());
        int places = excess.scale() - excess.precision() + EXCESS_DIGITS;
        return Decimals.round(breach.limit().ball().midpoint().toRational(), PRECISION / 4)
                .add(excess)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    }
}
