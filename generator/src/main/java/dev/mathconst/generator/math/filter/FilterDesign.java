package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A filter as a quotient of two factored polynomials, from which each of SciPy's three forms follows. The denominator
 * starts with 1.
 *
 * @param rows the second-order sections, if the filter came with them; else none
 * @param knownGains gains in closed form, by fraction of the Nyquist frequency; they show a part that is exactly zero
 */
public record FilterDesign(
        Factored numerator,
        Factored denominator,
        Plane plane,
        List<List<Real>> rows,
        Map<Rational, Complex> knownGains) {
    /** A section is [b0, b1, b2, a0, a1, a2]. */
    public static final int SECTION_LENGTH = 6;

    public static final int DENOMINATOR_START = 3;

    /** The variable of a filter. Numbers that a user gives do not say which it is. */
    public enum Plane {
        ANALOG,
        DIGITAL,
        UNSTATED
    }

    public static FilterDesign of(Factored numerator, Factored denominator, Plane plane) {
        if (denominator.gain().isZero()) {
            throw new MathException("the denominator of the filter is zero");
        }
        int delay = numerator.gain().isZero() ? 0 : numerator.delay() - denominator.delay();
        if (delay < 0 && plane == Plane.DIGITAL) {
            throw new MathException("a0 is zero, so the filter would need samples from the future");
        }
        Factored scaled = new Factored(
                numerator.gain().divide(denominator.gain()),
                numerator.factors(),
                plane == Plane.ANALOG ? 0 : Math.max(0, delay));
        return new FilterDesign(scaled, denominator.monic(), plane, List.of(), Map.of());
    }

    /** From sections; digital ones are kept, each divided by its a0. */
    public static FilterDesign ofSections(List<List<Real>> rows, Plane plane) {
        List<FilterDesign> parts = new ArrayList<>();
        for (List<Real> row : rows) {
            FilterDesign part = of(
                    Factored.of(row.subList(0, DENOMINATOR_START)),
                    Factored.of(row.subList(DENOMINATOR_START, SECTION_LENGTH)),
                    plane == Plane.DIGITAL ? plane : Plane.UNSTATED);
            Real first = row.get(DENOMINATOR_START);
            if (plane == Plane.DIGITAL && !first.isZero()) {
                List<Real> scaled = new ArrayList<>(first.is(1) ? row : Convolution.scale(row, first.reciprocal()));
                scaled.set(DENOMINATOR_START, Real.of(1, first.precision()));
                part = part.withRows(List.of(scaled));
            }
            parts.add(part);
        }
        return plane == Plane.DIGITAL ? cascade(parts) : product(parts, plane);
    }

    /** Digital filters one after the other, with their sections in that order. */
    public static FilterDesign cascade(List<FilterDesign> parts) {
        return product(parts, Plane.DIGITAL)
                .withRows(
                        parts.stream().flatMap(part -> part.sections().stream()).toList());
    }

    public static FilterDesign product(List<FilterDesign> parts, Plane plane) {
        return of(
                parts.stream()
                        .map(FilterDesign::numerator)
                        .reduce(Factored::times)
                        .orElseThrow(),
                parts.stream()
                        .map(FilterDesign::denominator)
                        .reduce(Factored::times)
                        .orElseThrow(),
                plane);
    }

    public FilterDesign withRows(List<List<Real>> sections) {
        return new FilterDesign(numerator, denominator, plane, sections, knownGains);
    }

    public FilterDesign withKnownGains(Map<Rational, Complex> gains) {
        return new FilterDesign(numerator, denominator, plane, rows, gains);
    }

    /** The filter that its zeros, poles and gain describe, which know of no delay and no sections. */
    public FilterDesign withoutDelay() {
        return of(numerator.monic().times(numerator.gain()), denominator, plane);
    }

    /** The same digital filter, with roots at the origin until both sides have two for each section. */
    public FilterDesign withRootsOfRows() {
        int order = 2 * sections().size();
        UnaryOperator<Factored> filled = side -> side.times(new Factored(
                denominator.gain(),
                Collections.nCopies(
                        Math.max(0, order - side.degree() - side.delay()),
                        Factored.linear(denominator.gain().multiply(0))),
                0));
        return new FilterDesign(filled.apply(numerator), filled.apply(denominator), plane, rows, Map.of());
    }

    /** The same filter, its output times a gain that goes into the first section. */
    public FilterDesign times(Real gain) {
        List<List<Real>> scaled = new ArrayList<>(sections());
        scaled.set(0, scaleNumerator(scaled.get(0), gain));
        return new FilterDesign(numerator.times(gain), denominator, plane, scaled, Map.of());
    }

    static List<Real> scaleNumerator(List<Real> row, Real factor) {
        return IntStream.range(0, SECTION_LENGTH)
                .mapToObj(k -> k < DENOMINATOR_START ? row.get(k).multiply(factor) : row.get(k))
                .toList();
    }

    /** {@code [b, a]}. */
    public List<List<Real>> transferFunction() {
        return List.of(numerator.coefficients(), denominator.coefficients());
    }

    /** The sections that it came with, or those of SciPy's default pairing. */
    public List<List<Real>> sections() {
        if (!rows.isEmpty()) {
            return rows;
        }
        if (plane == Plane.ANALOG) {
            return SectionPairing.of(this, SectionPairing.Rule.MINIMAL);
        }
        if (numerator.degree() + numerator.delay() > 2 || denominator.degree() > 2) {
            return SectionPairing.of(this, SectionPairing.Rule.NEAREST);
        }
        return List.of(SectionPairing.row(numerator.coefficients(), denominator.coefficients(), false));
    }

    /** Whether it can be a stable digital filter, so that rounding is to blame if it is none. */
    public boolean mayBeStable() {
        return plane != Plane.ANALOG && denominator.factors().stream().allMatch(Stability::mayBeStable);
    }
}
