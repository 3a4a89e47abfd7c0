package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;

/**
 * A whole function that is asked for. {@link Composer#compose} makes it.
 *
 * @param domain the arguments for which the bound is to hold; its ends are numbers of the type
 * @param outside what happens beyond the domain; {@code UNCHECKED} is served as {@code NAN}
 * @param range bounds that no result may pass; they are numbers of the type
 * @param monotonic whether the order of a double function's results is to be proven; that of floats takes a sweep
 */
public record Demand(
        RealFunction function,
        FloatType type,
        Aim aim,
        Bounds domain,
        Outside outside,
        Fma fma,
        Bounds range,
        boolean monotonic) {
    /** For all numbers of the type, at the usual aim, without FMA. */
    public static Demand of(RealFunction function, FloatType type) {
        return new Demand(function, type, Aim.usual(type), Bounds.ALL, Outside.NAN, Fma.OFF, Bounds.ALL, false);
    }

    public Demand with(Aim other) {
        return new Demand(function, type, other, domain, outside, fma, range, monotonic);
    }

    public Demand with(Fma other) {
        return new Demand(function, type, aim, domain, outside, other, range, monotonic);
    }

    public Demand on(Bounds other, Outside beyond) {
        return new Demand(function, type, aim, other, beyond, fma, range, monotonic);
    }

    public Demand within(Bounds other) {
        return new Demand(function, type, aim, domain, outside, fma, other, monotonic);
    }

    public Demand inOrder() {
        return new Demand(function, type, aim, domain, outside, fma, range, true);
    }
}
