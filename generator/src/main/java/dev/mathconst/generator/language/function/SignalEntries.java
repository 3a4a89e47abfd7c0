package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Wavelets, filters and quadrature. */
final class SignalEntries {
    static final int MOST_DECIBELS = 3_000;

    private SignalEntries() {}

    static List<Entry> all() {
        return Stream.of(
                        WaveletEntries.all(),
                        WindowEntries.all(),
                        FirEntries.all(),
                        ShapingEntries.all(),
                        IirEntries.all(),
                        OrderEntries.all(),
                        AudioEntries.all(),
                        ConversionEntries.all(),
                        ResponseEntries.all(),
                        QuadratureEntries.all())
                .flatMap(List::stream)
                .toList();
    }

    static Table rows(List<List<Real>> rows) {
        return Table.of(rows.size(), k -> Table.ofReals(rows.get(k)));
    }

    /** The constant that a quoted option names. */
    static <E extends Enum<E>> E choice(Call call, String name, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words =
                constants.stream().map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
        return constants.get(words.indexOf(call.option(name, words)));
    }

    static Real positive(Call call, String name) {
        Real value = call.real(name);
        if (value.signum() <= 0) {
            throw call.outside(name, name + " > 0");
        }
        return value;
    }

    /** The numbers of a table or of its rows; a lone number counts as a table of one. */
    static List<Real> flattened(Call call, String name) {
        if (call.value(name) instanceof Table table
                && table.length() > 0
                && table.items().stream().allMatch(Table.class::isInstance)) {
            return table.items().stream()
                    .flatMap(row -> row.table().reals().stream())
                    .toList();
        }
        return call.reals(name);
    }

    /** Half of {@code fs}, or 1 without it. */
    static Real nyquist(Call call) {
        return call.has("fs") ? positive(call, "fs").divide(2) : call.number(1);
    }

    /** Half of {@code fs}, which {@code older} may give in SciPy's earlier spelling, times {@code olderToNyquist}. */
    static Real nyquist(Call call, String older, Rational olderToNyquist, long defaultRate) {
        if (call.has(older) && call.has("fs")) {
            throw call.error("give fs or " + older + ", not both");
        }
        if (call.has(older)) {
            return positive(call, older).multiply(olderToNyquist);
        }
        return (call.has("fs") ? positive(call, "fs") : call.number(defaultRate)).divide(2);
    }

    /** Rising frequencies strictly between 0 and the Nyquist frequency, as fractions of it. */
    static List<Real> cutoffs(Call call, String name, Real nyquist) {
        List<Real> given = call.reals(name);
        for (Real frequency : given) {
            if (frequency.signum() <= 0 || frequency.compare(nyquist) >= 0) {
                throw call.error(
                        name + " = " + frequency + " must lie strictly between 0 and " + describe(call, nyquist));
            }
        }
        return rising(call, name).stream()
                .map(frequency -> frequency.divide(nyquist))
                .toList();
    }

    /** Positive frequencies that rise, at least one. */
    static List<Real> rising(Call call, String name) {
        List<Real> given = call.reals(name);
        if (given.isEmpty()) {
            throw call.error(name + " holds no frequency");
        }
        if (given.get(0).signum() <= 0) {
            throw call.error(name + " = " + given.get(0) + " must be positive");
        }
        for (int k = 1; k < given.size(); k++) {
            Real frequency = given.get(k);
            if (frequency.compare(given.get(k - 1)) <= 0) {
                throw call.error(
                        "the band from " + given.get(k - 1) + " to " + frequency + " is empty; " + name + " must rise");
            }
        }
        return given;
    }

    static String describe(Call call, Real nyquist) {
        return "the Nyquist frequency, " + nyquist.ball()
                + (call.has("fs") ? "" : "; give fs= for frequencies in hertz");
    }
}
