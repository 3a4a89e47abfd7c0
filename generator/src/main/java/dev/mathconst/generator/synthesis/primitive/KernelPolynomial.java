package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.PolynomialSteps;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tracked steps of a kernel's polynomials. The leading terms are joined by Horner's rule in pairs, as many as the
 * rigor asks, and the rest are lowered by {@link PolynomialSteps}.
 */
final class KernelPolynomial {
    /** From this many terms on, two chains are worth the square that they need. */
    private static final int TWO_CHAINS = 6;

    /** From this many on, the latency of two chains shows. */
    private static final int TREE = 12;

    private final Sheet sheet;
    private final TrackedPair t;
    private final Tracked whole;
    private final Parity parity;
    private final Rigor rigor;

    /** The variable of the polynomial that is left when parity is taken out: t or its square. */
    private final TrackedPair variable;

    private final Tracked plainVariable;

    /** In plain arithmetic the square is taken as computed, and this has its error; else it is null. */
    private @Nullable Tracked square;

    private KernelPolynomial(TrackedPair t, Parity parity, Rigor rigor) {
        this.sheet = t.high().sheet;
        this.t = t;
        this.whole = t.plain().named("t");
        this.parity = parity;
        this.rigor = rigor;
        if (parity == Parity.NONE) {
            variable = t;
            plainVariable = whole;
        } else if (rigor.level() < 2) {
            Tracked product = whole.multiply(whole).named("square");
            square = rigor.isPlain() ? product : null;
            plainVariable = rigor.isPlain() ? product.asComputed() : product;
            variable = plainVariable.asPair();
        } else {
            TrackedPair product = t.high().exactProduct(t.high());
            variable = new TrackedPair(product.high(), t.high().add(whole).multiplyAdd(t.low(), product.low()))
                    .named("square");
            plainVariable = variable.plain().named("square");
        }
    }

    /**
     * The polynomial of each case, chosen at run time by {@code row}; or the one polynomial, without a row. It is
     * evaluated at t as that was computed. The error of t then counts times the slope, in which the terms cancel.
     */
    static TrackedPair evaluate(
            TrackedPair t, Parity parity, Rigor rigor, List<Coefficients> rows, @Nullable Step row) {
        Sheet sheet = t.high().sheet;
        TrackedPair given = rigor.isPlain() ? new TrackedPair(t.plain(), sheet.constant(0)) : t;
        return new KernelPolynomial(given.asComputed(), parity, rigor)
                .of(rows, row)
                .standingFor(patch -> {
                    double error = given.error(patch);
                    Coefficients terms = rows.get(rows.size() == 1 ? 0 : patch.choice);
                    return error == 0
                            ? 0
                            : Upward.product(
                                    error, slope(terms, given.truth(patch).plusMinus(error)));
                });
    }

    private static double slope(Coefficients terms, Span t) {
        Span sum = Span.ZERO;
        for (int power = terms.degree(); power > 0; power--) {
            sum = sum.multiply(t);
            if (terms.high(power) != 0) {
                sum = sum.add(Span.of(terms.high(power))
                        .plusMinus(Math.abs(terms.low(power)))
                        .multiply(Span.of(power)));
            }
        }
        return sum.greatest();
    }

    /** A quotient, in plain arithmetic. */
    static TrackedPair quotient(TrackedPair t, Parity parity, Rigor rigor, Coefficients above, Coefficients below) {
        KernelPolynomial sides = new KernelPolynomial(t, parity, rigor);
        Tracked numerator = sides.of(List.of(above), null).plain().named("p");
        List<Coefficients> terms = List.of(sides.packed(below, 0));
        return numerator
                .divide(sides.withSquareError(sides.tail(terms, 0, null), terms, false)
                        .named("q"))
                .asPair();
    }

    private TrackedPair of(List<Coefficients> rows, @Nullable Step row) {
        int first = parity == Parity.ODD ? 1 : 0;
        List<Coefficients> terms =
                rows.stream().map(each -> packed(each, first)).toList();
        if (rigor.isPlain()) {
            return withSquareError(plain(terms, row), terms, first == 1).asPair();
        }
        int last = rigor.level() - 1;
        TrackedPair sum = coefficient(terms, last, row);
        sum = new TrackedPair(sum.high(), tail(terms, last + 1, row).multiplyAdd(plainVariable, sum.low()));
        for (int power = last - 1; power >= 0; power--) {
            TrackedPair product = sum.multiply(variable, plainVariable);
            TrackedPair term = coefficient(terms, power, row);
            sum = (dominates(terms, power, product) ? term.addSmaller(product) : term.add(product)).named("sum");
        }
        return first == 1 ? sum.multiply(t, whole) : sum;
    }

    /** The error of the square counts times the slope of the polynomial in it, as that of t does. */
    private Tracked withSquareError(Tracked value, List<Coefficients> terms, boolean timesT) {
        Tracked z = square;
        return z == null
                ? value
                : value.standingFor(patch -> {
                    Tracked.Known known = z.on(patch);
                    double slope = slope(terms.get(terms.size() == 1 ? 0 : patch.choice), known.computed());
                    return Upward.product(
                            Upward.product(known.error(), slope),
                            timesT ? whole.on(patch).truth().greatest() : 1);
                });
    }

    private Tracked plain(List<Coefficients> terms, @Nullable Step row) {
        boolean odd = parity == Parity.ODD;
        int lowest = odd ? 0 : 1;
        boolean startsWithT = row == null
                && terms.get(0).high(lowest) == 1
                && (odd || (parity == Parity.NONE && terms.get(0).high(0) == 0));
        if (startsWithT) {
            // Only the last sum rounds at the size of the result.
            return tail(terms, lowest + 1, null).multiplyAdd(plainVariable.multiply(whole), whole);
        }
        Tracked sum = tail(terms, 0, row);
        return odd ? sum.multiply(whole) : sum;
    }

    /** A guess from the ends of the range; the sum checks it everywhere. */
    private boolean dominates(List<Coefficients> terms, int power, TrackedPair product) {
        return sheet.atEnds(patch -> {
            double term = terms.get(terms.size() == 1 ? 0 : patch.choice).high(power);
            return term == 0
                    || Math.getExponent(term)
                            >= Math.getExponent(1.05 * product.high().size(patch));
        });
    }

    private Coefficients packed(Coefficients side, int first) {
        int stride = parity == Parity.NONE ? 1 : 2;
        int count = (side.degree() - first) / stride + 1;
        return Coefficients.of(
                IntStream.range(0, count)
                        .mapToDouble(k -> side.high(first + k * stride))
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(k -> side.low(first + k * stride))
                        .toArray());
    }

    private TrackedPair coefficient(List<Coefficients> terms, int power, @Nullable Step row) {
        return new TrackedPair(
                column(terms.stream().map(each -> each.high(power)).toList(), row),
                column(terms.stream().map(each -> each.low(power)).toList(), row));
    }

    private Tracked column(List<Double> values, @Nullable Step row) {
        return row == null || values.stream().distinct().count() == 1
                ? sheet.constant(values.get(0))
                : sheet.column(row.load("COEFFICIENTS", sheet.arithmetic.type(), values));
    }

    /** Without the fused multiply-add a term takes twice as long. Terms from a table are never in a vectorized loop. */
    private Recipe recipe(int count, int serial, boolean loaded) {
        boolean slow = !sheet.arithmetic.fused() && sheet.format == FloatType.DOUBLE;
        if (count - serial < (slow ? TWO_CHAINS - 2 : TWO_CHAINS)) {
            return Recipe.of(Scheme.HORNER);
        }
        if (slow && loaded) {
            // A tree rounds its lowest term more often than two chains do.
            return new Recipe(Scheme.ESTRIN, serial == 0 ? 0 : 2, 0);
        }
        return new Recipe(count - serial < TREE ? Scheme.HORNER2 : Scheme.ESTRIN, serial, 0);
    }

    /** The terms from {@code first} on, divided by the variable to that power. */
    private Tracked tail(List<Coefficients> terms, int first, @Nullable Step row) {
        List<Coefficients> rest = terms.stream()
                .map(each -> Coefficients.of(IntStream.rangeClosed(first, Math.max(first, each.degree()))
                        .mapToDouble(each::high)
                        .toArray()))
                .toList();
        int count = rest.get(0).degree() + 1;
        // The lowest terms come last, one by one, where their roundings are the ones that count.
        int serial = sheet.format == FloatType.DOUBLE && rigor.allowed() > 0x1p-49
                ? 0
                : rigor.isPlain() && first == 0 ? 2 : 1;
        Recipe recipe = recipe(count, serial, row != null);
        Step x = Step.input(sheet.arithmetic.type(), "t");
        Step index = Step.input(MachineType.INT, "row");
        Program program =
                new Program(List.of(x, index), PolynomialSteps.plain(x, index, rest, recipe, sheet.arithmetic.fused()));
        Map<Step, Tracked> images = new HashMap<>(Map.of(x, plainVariable));
        for (Step step : program.values().subList(2, program.values().size())) {
            IntFunction<Tracked> operand = k -> Objects.requireNonNull(images.get(step.operand(k)));
            Tracked image = switch (step.operation()) {
                case CONSTANT -> sheet.constant(step.values().get(0).doubleValue());
                case LOAD ->
                    column(step.values().stream().map(Number::doubleValue).toList(), row);
                case ADD -> operand.apply(0).add(operand.apply(1));
                case SUBTRACT -> operand.apply(0).subtract(operand.apply(1));
                case NEGATE -> operand.apply(0).negate();
                case MULTIPLY -> operand.apply(0).multiply(operand.apply(1));
                case FMA -> operand.apply(0).multiplyAdd(operand.apply(1), operand.apply(2));
                default -> throw new IllegalStateException(step.operation() + " in a polynomial");
            };
            images.put(step, image.named(step.name()));
        }
        return Objects.requireNonNull(images.get(program.result()));
    }
}
