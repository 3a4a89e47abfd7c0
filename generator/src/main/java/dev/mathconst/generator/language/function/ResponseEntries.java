package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Provenance;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.Factored;
import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.filter.Frequency;
import dev.mathconst.generator.math.filter.FrequencyResponse;
import dev.mathconst.generator.math.filter.Taps;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.function.Function;

/** What a filter does to each frequency. */
final class ResponseEntries {
    private static final String GRID =
            "a whole number of frequencies from 0 up to fs/2, or up to fs if whole; or a table of them; fs is 2*pi by default";

    private ResponseEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define(
                                "freqz(b, a=None, worN=512, whole=False, plot=None, fs=None, include_nyquist=False)",
                                "The [frequencies, complex gains] of a digital filter: b and a, taps, or a whole design.")
                        .domain("worN is " + GRID)
                        .example("abs(freqz([0.5, 0.5], worN=[0, 1000], fs=3000)[1])", "[1, 0.5]")
                        .of(call -> gains(call, system(call, FilterDesign.Plane.DIGITAL))),
                Entry.define("sosfreqz(sos, worN=512, whole=False, fs=None)", "The same for second-order sections.")
                        .aliases("freqz_sos")
                        .domain("worN is " + GRID)
                        .example("abs(sosfreqz(butter(4, 1000, fs=8000), [1000], fs=8000)[1])", "[0.707106781187]")
                        .of(call -> gains(
                                call,
                                FrequencyResponse.of(
                                        DesignArguments.sections(call.value("sos"), FilterDesign.Plane.DIGITAL)))),
                Entry.define("freqs(b, a=None, worN=None)", "The same for an analog filter.")
                        .domain("worN is a table of frequencies in radians a second")
                        .example("abs(freqs([1], [1, 1], [0, 1])[1])", "[1, 0.707106781187]")
                        .of(ResponseEntries::analogGains),
                Entry.define(
                                "group_delay(system, w=512, whole=False, fs=None)",
                                "The [frequencies, delays in samples] of a digital filter: (b, a), taps, or a whole design.")
                        .domain("w is " + GRID)
                        .example("group_delay(([1], [1, -0.5]), w=[0])[1]", "[1]")
                        .of(ResponseEntries::delays));
    }

    private static Table gains(Call call, FrequencyResponse response) {
        if (call.has("plot")) {
            throw call.error("plot is not supported; the report of a spec draws each filter");
        }
        return sweep(call, "worN", frequency -> Value.of(response.at(frequency)));
    }

    private static Table delays(Call call) {
        FrequencyResponse response = response(call.value("system"), FilterDesign.Plane.DIGITAL);
        return sweep(call, "w", frequency -> Value.of(response.groupDelay(frequency)));
    }

    private static Table analogGains(Call call) {
        if (!call.has("worN") || !(call.value("worN") instanceof Table frequencies)) {
            throw call.error("worN must be a table of frequencies");
        }
        FrequencyResponse response = system(call, FilterDesign.Plane.ANALOG);
        return Table.of(List.of(frequencies, frequencies.map(w -> Value.of(response.analogAt(w.real())))));
    }

    private static Table sweep(Call call, String grid, Function<Frequency, Value> response) {
        Real turn = Real.pi(call.precision()).multiply(2);
        Real rate = call.has("fs") ? SignalEntries.positive(call, "fs") : turn;
        Value given = call.value(grid);
        List<Frequency> frequencies;
        if (given instanceof Table || !given.real().ball().mayBeInteger()) {
            frequencies = call.reals(grid).stream()
                    .map(f -> Frequency.of(f.divide(rate)))
                    .toList();
        } else {
            int count = WindowEntries.length(call, grid);
            boolean closed = call.has("include_nyquist") && call.flag("include_nyquist");
            long parts = call.flag("whole") ? count : 2L * Math.max(1, closed ? count - 1 : count);
            frequencies = Frequency.grid(count, parts, call.precision());
        }
        return Table.of(List.of(
                Table.of(
                        frequencies.size(),
                        k -> Value.of(frequencies.get(k).angle().divide(turn).multiply(rate))),
                Table.of(frequencies.size(), k -> response.apply(frequencies.get(k)))));
    }

    private static FrequencyResponse system(Call call, FilterDesign.Plane plane) {
        Value b = call.value("b");
        return call.has("a")
                ? ofPair(DesignArguments.pieces(call, DesignArguments.known(b), "b", "a"), plane)
                : response(b, plane);
    }

    private static FrequencyResponse response(Value system, FilterDesign.Plane plane) {
        FilterDesign known = DesignArguments.known(system);
        if (known != null) {
            return FrequencyResponse.of(DesignArguments.in(known, plane));
        }
        if (DesignArguments.isFlat(system)) {
            return ofPair(List.of(system, Value.of(Real.of(1, Long.SIZE))), plane);
        }
        if (system.table().length() != 2) {
            throw new MathException("the filter must be (b, a), taps or a design; cascade(rows) makes one of sections");
        }
        return ofPair(system.table().items(), plane);
    }

    private static FrequencyResponse ofPair(List<Value> pair, FilterDesign.Plane plane) {
        DesignArguments.planeOf(pair, plane);
        FilterDesign design = DesignArguments.portion(pair.get(0), Provenance.Portion.NUMERATOR);
        if (design != null && design.equals(DesignArguments.portion(pair.get(1), Provenance.Portion.DENOMINATOR))) {
            return FrequencyResponse.of(design);
        }
        return new FrequencyResponse(terms(pair.get(0)), terms(pair.get(1)));
    }

    private static List<FrequencyResponse.Term> terms(Value polynomial) {
        Factored known = DesignArguments.knownPolynomial(polynomial);
        if (known != null) {
            return FrequencyResponse.terms(known);
        }
        List<Real> coefficients = DesignArguments.coefficients(polynomial);
        return List.of(
                polynomial instanceof Table table && table.role() == Table.Role.TAPS
                        ? new FrequencyResponse.Term(coefficients, Taps.symmetryOfDesign(coefficients))
                        : FrequencyResponse.Term.of(coefficients));
    }
}
