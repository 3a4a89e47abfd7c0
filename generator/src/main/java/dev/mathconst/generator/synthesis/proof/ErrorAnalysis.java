package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the error of a stage: how strongly each rounding error of a program, and each error that its arguments
 * already carry, reaches its result.
 *
 * <p>The error of a step is its own rounding error plus those of its operands, each times a factor; for a product,
 * exactly {@code error(a) * ideal(b) + computed(a) * error(b)}. So the error of the result is a sum of rounding errors
 * times weights, with nothing of higher order left out. The weights are built backwards, as shared expressions. A
 * residual carries minus the rounding error of its source, and where both have the same expression the two cancel
 * without any loss to interval arithmetic. That is what makes compensated schemes provable.
 */
final class ErrorAnalysis {
    private enum Factor {
        COMPUTED,
        IDEAL,
        RECIPROCAL,
        /** {@link Ranges#slope}. */
        SLOPE
    }

    private sealed interface Weight {}

    private record Product(int weight, Factor factor, int node, int operand) implements Weight {}

    /** Each weight, by its place, times a whole number. With no terms it stands for 1. */
    private record Sum(Map<Integer, Integer> terms) implements Weight {}

    /** An interval times a power of two, since high powers of a tiny argument leave the range of doubles. */
    private record Scaled(Span span, long exponent) {
        static Scaled of(Span span, long exponent) {
            int size = Math.getExponent(span.greatest());
            return span.isZero() || Math.abs(size) < 200
                    ? new Scaled(span, exponent)
                    : new Scaled(span.scaleByTwo(-size), exponent + size);
        }

        Scaled multiply(Scaled other) {
            return of(span.multiply(other.span), exponent + other.exponent);
        }

        Scaled add(Scaled other) {
            if (span.isZero() || other.span.isZero()) {
                return span.isZero() ? other : this;
            }
            long top = Math.max(exponent, other.exponent);
            return of(span.scaleByTwo(exponent - top).add(other.span.scaleByTwo(other.exponent - top)), top);
        }
    }

    private final Program program;
    private final boolean exactArguments;
    private final List<Weight> weights = new ArrayList<>(List.of(new Sum(Map.of())));
    private final Map<Weight, Integer> places = new HashMap<>();
    private final List<Map<Integer, Integer>> reach = new ArrayList<>();

    /** The weight of each node's rounding error, or -1 if it has none. The result's own is left to the caller. */
    private final int[] own;

    /** {@code exactArguments} saves the work on errors that the arguments will not have. */
    ErrorAnalysis(Program program, boolean exactArguments) {
        this.program = program;
        this.exactArguments = exactArguments;
        this.own = new int[program.values().size()];
        List<Map<Integer, Integer>> recovered = new ArrayList<>();
        for (int i = 0; i < own.length; i++) {
            reach.add(new TreeMap<>());
            recovered.add(new TreeMap<>());
        }
        int result = program.place(program.result());
        reach.get(result).put(0, 1);
        for (int i = own.length - 1; i >= 0; i--) {
            Budget.check();
            Step step = program.values().get(i);
            if (i >= program.inputs().size() && step.operation().isResidual()) {
                add(recovered.get(program.operand(i, 0)), reach.get(i), -1);
            } else if (i >= program.inputs().size()
                    && step.type().isFloating()
                    && !reach.get(i).isEmpty()) {
                passBack(i, step);
            }
            add(recovered.get(i), reach.get(i), 1);
            own[i] = mayErr(i) && i != result && !recovered.get(i).isEmpty() ? single(recovered.get(i)) : -1;
        }
    }

    /** What the program makes of these arguments; empty if a step may overflow or have no value. */
    Optional<Perturbed> through(List<Perturbed> arguments) {
        Ranges ranges = new Ranges(program, arguments, Map.of());
        int result = program.place(program.result());
        return Optional.ofNullable(error(ranges))
                .map(early -> new Perturbed(ranges.ideal(result), early.add(ranges.rounding(result))));
    }

    private boolean mayErr(int place) {
        return place < program.inputs().size()
                ? !exactArguments
                : !program.values().get(place).isConstant();
    }

    /** Sums, products and quotients get factors that can be shared, so that a residual can cancel its source. */
    private void passBack(int i, Step step) {
        Map<Integer, Integer> terms = reach.get(i);
        for (int k = 0; k < step.operands().size(); k++) {
            int operand = program.operand(i, k);
            int other = program.operand(i, 1 - Math.min(k, 1));
            if (!mayErr(operand)) {
                continue;
            }
            Map<Integer, Integer> passed = switch (step.operation()) {
                case ADD, SUBTRACT, NEGATE -> terms;
                case MULTIPLY, FMA ->
                    k == 2 ? terms : times(single(terms), k == 0 ? Factor.IDEAL : Factor.COMPUTED, other, 0);
                // The error of a / b is (error(a) - ideal(a / b) * error(b)) / computed(b).
                case DIVIDE -> {
                    Map<Integer, Integer> divided = times(single(terms), Factor.RECIPROCAL, program.operand(i, 1), 0);
                    yield k == 0 ? divided : times(single(divided), Factor.IDEAL, i, 0);
                }
                default -> times(single(terms), Factor.SLOPE, i, k);
            };
            boolean opposed = step.operation() == Operation.NEGATE
                    || (k == 1 && (step.operation() == Operation.SUBTRACT || step.operation() == Operation.DIVIDE));
            add(reach.get(operand), passed, opposed ? -1 : 1);
        }
    }

    private Map<Integer, Integer> times(int weight, Factor factor, int node, int operand) {
        boolean zero = factor == Factor.IDEAL
                && node >= program.inputs().size()
                && program.values().get(node).operation().isResidual();
        return zero ? Map.of() : Map.of(place(new Product(weight, factor, node, operand)), 1);
    }

    private static void add(Map<Integer, Integer> sum, Map<Integer, Integer> terms, int sign) {
        terms.forEach((weight, count) -> sum.merge(weight, sign * count, Integer::sum));
        sum.values().removeIf(count -> count == 0);
    }

    /** The place of one weight that equals this sum. */
    private int single(Map<Integer, Integer> terms) {
        Map.Entry<Integer, Integer> first = terms.entrySet().iterator().next();
        return terms.size() == 1 && first.getValue() == 1 ? first.getKey() : place(new Sum(new TreeMap<>(terms)));
    }

    private int place(Weight weight) {
        return places.computeIfAbsent(weight, added -> {
            weights.add(added);
            return weights.size() - 1;
        });
    }

    /** At least the error of the result before its own rounding; null if it has no bound. */
    @Nullable
    Magnitude error(Ranges ranges) {
        if (!ranges.computed(program.place(program.result())).isFinite()) {
            return null;
        }
        Scaled[] values = new Scaled[weights.size()];
        values[0] = new Scaled(Span.of(1), 0);
        for (int k = 1; k < values.length; k++) {
            values[k] = value(weights.get(k), values, ranges);
        }
        Magnitude sum = Magnitude.ZERO;
        for (int i = 0; i < own.length; i++) {
            if (own[i] >= 0 && !ranges.rounding(i).isZero()) {
                Scaled weight = values[own[i]];
                if (!weight.span.isFinite()) {
                    return null;
                }
                Magnitude size =
                        MachineNumbers.magnitude(weight.span.greatest()).scaleByTwo(weight.exponent);
                sum = sum.add(size.multiply(ranges.rounding(i)));
            }
        }
        return sum;
    }

    private static Scaled value(Weight weight, Scaled[] values, Ranges ranges) {
        if (weight instanceof Product product) {
            Scaled factor = Scaled.of(
                    switch (product.factor) {
                        case IDEAL -> ranges.ideal(product.node);
                        case COMPUTED, RECIPROCAL -> ranges.computed(product.node);
                        case SLOPE -> ranges.slope(product.node, product.operand);
                    },
                    0);
            return values[product.weight].multiply(
                    product.factor == Factor.RECIPROCAL
                            ? Scaled.of(Span.of(1).divide(factor.span), -factor.exponent)
                            : factor);
        }
        Scaled sum = new Scaled(Span.ZERO, 0);
        for (Map.Entry<Integer, Integer> term : ((Sum) weight).terms.entrySet()) {
            sum = sum.add(values[term.getKey()].multiply(new Scaled(Span.of(term.getValue()), 0)));
        }
        return sum;
    }
}
