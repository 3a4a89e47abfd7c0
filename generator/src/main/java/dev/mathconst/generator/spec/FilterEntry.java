package dev.mathconst.generator.spec;

import dev.mathconst.generator.synthesis.program.Fma;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A streaming filter, whose coefficients are second-order sections or the taps of a finite impulse response.
 *
 * @param precisions the types asked for; none means each that can hold the filter
 * @param mask the limits on its gain, or null if it states none
 */
public record FilterEntry(
        Heading heading,
        Form form,
        Expression coefficients,
        Fma fma,
        Set<SampleType> precisions,
        @Nullable MaskKeys mask)
        implements SpecEntry {
    /** The key under which the coefficients were given. */
    public enum Form {
        SECTIONS,
        TAPS
    }

    /** A type in which a filter runs. */
    public enum SampleType {
        DOUBLE,
        FLOAT
    }

    /** One band or a table of them, with a figure in decibels for all or for each. */
    public record Bands(Expression edges, Expression decibels) {}

    /**
     * The keys of a mask, each null if it is not given.
     *
     * @param pass the passbands with their ripple
     * @param gain the gain that the ripple is measured from
     * @param stop the stopbands with their attenuation
     * @param rate the sample rate
     */
    public record MaskKeys(
            @Nullable Bands pass,
            @Nullable Expression gain,
            @Nullable Bands stop,
            @Nullable Expression rate) {}

    public FilterEntry {
        precisions = Set.copyOf(precisions);
    }

    /** A filter in both types, without a mask. */
    public FilterEntry(Heading heading, Form form, Expression coefficients, Fma fma) {
        this(heading, form, coefficients, fma, Set.of(), null);
    }
}
