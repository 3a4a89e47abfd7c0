package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.synthesis.program.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How strongly each rounding error of a program reaches its result.
 *
 * <p>The error of a step is its own rounding error plus those of its operands, each times a factor; for a product,
 * exactly {@code error(a) * ideal(b) + computed(a) * error(b)}. So the error of the result is a sum of rounding errors
 * times weights, with nothing of higher order left out. The weights are built backwards, as shared expressions. A
 * residual carries minus the rounding error of its source, and where both have the same expression the two cancel
 * without any loss to interval arithmetic. That is what makes compensated schemes provable.
 */
final class Sensitivity {
    private enum Factor {
        COMPUTED,
        IDEAL,
        RECIPROCAL
    }

    private sealed interface Weight {}

    private record Product(int weight, Factor factor, int node) implements Weight {}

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
    private final List<Weight> weights = new ArrayList<>(List.of(new Sum(Map.of())));
    private final Map<Weight, Integer> places = new HashMap<>();
    private final List<Map<Integer, Integer>> reach = new ArrayList<>();

    /** The weight of each node's rounding error, or -1 if it has none. The result's own is left to the caller. */
    private final int[] own;

    Sensitivity(Program program) {
        this.program = program;
        this.own = new int[program.size()];
        List<Map<Integer, Integer>> recovered = new ArrayList<>();
        for (int i = 0; i < own.length; i++) {
            reach.add(new TreeMap<>());
            recovered.add(new TreeMap<>());
        }
        reach.get(program.result()).put(0, 1);
        for (int i = own.length - 1; i >= 0; i--) {
            Budget.check();
            Program.Node node = program.node(i);
            if (node.role() == Program.Role.RESIDUAL) {
                add(recovered.get(node.of()), reach.get(i), -1);
            } else if (node.role() == Program.Role.STEP && !reach.get(i).isEmpty()) {
                passBack(i, node);
            }
            add(recovered.get(i), reach.get(i), 1);
            boolean rounds = node.role() == Program.Role.STEP || node.role() == Program.Role.RESIDUAL;
            own[i] = rounds && i != program.result() && !recovered.get(i).isEmpty() ? single(recovered.get(i)) : -1;
        }
    }

    private void passBack(int i, Program.Node node) {
        Map<Integer, Integer> terms = reach.get(i);
        switch (node.operation()) {
            case NEGATE -> add(reach.get(node.a()), terms, -1);
            case ADD, SUBTRACT -> {
                add(reach.get(node.a()), terms, 1);
                add(reach.get(node.b()), terms, node.operation() == Operation.ADD ? 1 : -1);
            }
            case MULTIPLY, FMA -> {
                if (program.node(node.b()).role() != Program.Role.RESIDUAL) {
                    pass(node.a(), new Product(single(terms), Factor.IDEAL, node.b()), 1);
                }
                pass(node.b(), new Product(single(terms), Factor.COMPUTED, node.a()), 1);
                if (node.c() >= 0) {
                    add(reach.get(node.c()), terms, 1);
                }
            }
            case DIVIDE -> {
                // The error of a / b is (error(a) - ideal(a / b) * error(b)) / computed(b).
                Product divided = new Product(single(terms), Factor.RECIPROCAL, node.b());
                pass(node.a(), divided, 1);
                pass(node.b(), new Product(place(divided), Factor.IDEAL, i), -1);
            }
        }
    }

    private void pass(int node, Product weight, int sign) {
        Program.Role role = program.node(node).role();
        if (role != Program.Role.ARGUMENT && role != Program.Role.CONSTANT) {
            add(reach.get(node), Map.of(place(weight), 1), sign);
        }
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

    /** At least the error of the result before its own rounding; null if a factor overflows. */
    @Nullable
    Magnitude error(Ranges ranges) {
        Scaled[] values = new Scaled[weights.size()];
        values[0] = new Scaled(Span.of(1), 0);
        for (int k = 1; k < values.length; k++) {
            values[k] = value(weights.get(k), values, ranges);
            if (!values[k].span.isFinite()) {
                return null;
            }
        }
        Magnitude sum = Magnitude.ZERO;
        for (int i = 0; i < own.length; i++) {
            if (own[i] >= 0) {
                Scaled weight = values[own[i]];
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
                    product.factor == Factor.IDEAL ? ranges.ideal(product.node) : ranges.computed(product.node), 0);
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
