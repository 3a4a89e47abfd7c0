package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Provenance;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.Factored;
import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a filter from arguments: SciPy's pieces, or a whole design as the first of them. */
final class DesignArguments {
    static final String SHAPE = "sections must be rows of [b0, b1, b2, a0, a1, a2], or designs";

    private DesignArguments() {}

    /** The arguments b and a, or the items of b if it is the only one. */
    static FilterDesign transferFunction(Call call, FilterDesign.Plane plane) {
        FilterDesign whole = known(call.value("b"));
        List<Value> pieces = pieces(call, whole, "b", "a");
        return whole != null ? in(whole, plane) : ofPair(pieces, plane);
    }

    /** The same for z, p and k. */
    static FilterDesign zerosPolesGain(Call call, FilterDesign.Plane plane) {
        FilterDesign whole = known(call.value("z"));
        List<Value> pieces = pieces(call, whole, "z", "p", "k");
        return whole != null ? in(whole, plane) : ofTriple(pieces, plane);
    }

    static FilterDesign sections(Value value, FilterDesign.Plane plane) {
        FilterDesign whole = known(value);
        if (whole != null) {
            return in(whole, plane);
        }
        List<Value> rows = isFlat(value) ? List.of(value) : value.table().items();
        return FilterDesign.ofSections(
                IntStream.range(0, rows.size())
                        .mapToObj(k -> row(rows.get(k), k))
                        .toList(),
                planeOf(rows, plane));
    }

    /** The values of these parameters. None if the first is a whole design, which the others must then leave alone. */
    static List<Value> pieces(Call call, @Nullable FilterDesign whole, String... names) {
        List<Value> given = Stream.of(names).filter(call::has).map(call::value).toList();
        if (whole != null && given.size() > 1) {
            throw call.error(names[0] + " is a whole filter, so leave out " + names[1]
                    + " and give the other arguments by name, as in fs=48000");
        }
        if (whole != null) {
            return List.of();
        }
        List<Value> pieces = given.size() == 1 && !isFlat(given.get(0))
                ? given.get(0).table().items()
                : given;
        if (pieces.size() != names.length) {
            throw call.error("the filter must be given as " + String.join(", ", names) + ", or as one design");
        }
        return pieces;
    }

    /** The filter that the value is all of, if a design made it. */
    static @Nullable FilterDesign known(Value value) {
        return portion(value, Provenance.Portion.WHOLE);
    }

    static @Nullable FilterDesign portion(Value value, Provenance.Portion portion) {
        return value instanceof Table table && table.is(portion)
                ? Objects.requireNonNull(table.provenance()).design()
                : null;
    }

    /** The design as one in this plane. */
    static FilterDesign in(FilterDesign design, FilterDesign.Plane plane) {
        FilterDesign.Plane agreed = agree(design.plane(), plane);
        return agreed == design.plane() ? design : FilterDesign.of(design.numerator(), design.denominator(), agreed);
    }

    /** The plane that is asked for, or else the one that these pieces of designs lie in. */
    static FilterDesign.Plane planeOf(List<Value> pieces, FilterDesign.Plane asked) {
        FilterDesign.Plane plane = asked;
        for (Value piece : pieces) {
            if (piece instanceof Table table && table.provenance() != null) {
                plane = agree(table.provenance().design().plane(), plane);
            }
        }
        return plane;
    }

    private static FilterDesign.Plane agree(FilterDesign.Plane own, FilterDesign.Plane asked) {
        if (own == FilterDesign.Plane.UNSTATED || asked == FilterDesign.Plane.UNSTATED || own == asked) {
            return own == FilterDesign.Plane.UNSTATED ? asked : own;
        }
        throw new MathException(
                own == FilterDesign.Plane.ANALOG
                        ? "the filter is analog, but a digital one is needed; bilinear makes it digital"
                        : "the filter is digital, but an analog one is needed; design it with analog=True");
    }

    static FilterDesign ofPair(List<Value> pair, FilterDesign.Plane plane) {
        return FilterDesign.of(polynomial(pair.get(0)), polynomial(pair.get(1)), planeOf(pair, plane));
    }

    static FilterDesign ofTriple(List<Value> triple, FilterDesign.Plane plane) {
        Real gain = triple.get(2).real();
        return FilterDesign.of(
                roots(triple.get(0), gain.precision()).times(gain),
                roots(triple.get(1), gain.precision()),
                planeOf(triple, plane));
    }

    /** The factors of b or a, if a design made it. */
    static @Nullable Factored knownPolynomial(Value value) {
        FilterDesign above = portion(value, Provenance.Portion.NUMERATOR);
        FilterDesign below = portion(value, Provenance.Portion.DENOMINATOR);
        return above != null ? above.numerator() : below != null ? below.denominator() : null;
    }

    private static Factored polynomial(Value value) {
        Factored known = knownPolynomial(value);
        return known != null ? known : Factored.of(coefficients(value));
    }

    /** A lone number counts as a table of one. */
    static List<Real> coefficients(Value value) {
        if (portion(value, Provenance.Portion.SECTION) != null) {
            throw new MathException(
                    "a second-order section stands where b or a is needed; design the filter with output=\"ba\"");
        }
        List<Real> coefficients = value instanceof Table table ? table.reals() : List.of(value.real());
        if (coefficients.isEmpty()) {
            throw new MathException("b and a must each hold a coefficient");
        }
        return coefficients;
    }

    private static Factored roots(Value value, int precision) {
        FilterDesign zeros = portion(value, Provenance.Portion.ZEROS);
        FilterDesign poles = portion(value, Provenance.Portion.POLES);
        if (zeros != null) {
            return zeros.numerator().monic();
        }
        if (poles != null) {
            return poles.denominator();
        }
        List<Value> roots = value instanceof Table table ? table.items() : List.of(value);
        return Factored.ofRoots(roots.stream().map(Value::complex).toList(), precision);
    }

    static List<Real> row(Value value, int index) {
        if (!(value instanceof Table table) || table.length() != FilterDesign.SECTION_LENGTH || !isFlat(table)) {
            throw new MathException(SHAPE + ", but row " + index
                    + " is not six numbers; for a numerator and a denominator write tf2sos(b, a)");
        }
        return table.reals();
    }

    /** Whether the value holds no table. */
    static boolean isFlat(Value value) {
        return !(value instanceof Table table) || table.items().stream().noneMatch(Table.class::isInstance);
    }
}
