package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.program.Operand;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Plan;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A plan as a list of nodes: the argument, then constants and steps, each after those that it reads.
 *
 * <p>Each node has a computed value, and an ideal one that it would have if nothing were rounded. The ideal value of a
 * residual is therefore zero, and that of the result is the approximant's.
 */
final class Program {
    enum Role {
        ARGUMENT,
        CONSTANT,
        STEP,
        /** The recovered rounding error of the node {@code of}. */
        RESIDUAL,
        /** A step on the way to a residual. Nothing else reads it. */
        INSIDE
    }

    /** One node; {@code a}, {@code b}, {@code c} and {@code of} are the places of others, or -1. */
    record Node(Role role, Operation operation, int a, int b, int c, double constant, int of, boolean shortForm) {
        static Node leaf(Role role, double constant) {
            return new Node(role, Operation.NEGATE, -1, -1, -1, constant, -1, false);
        }
    }

    private final Plan plan;
    private final List<Node> nodes = new ArrayList<>(List.of(Node.leaf(Role.ARGUMENT, 0)));
    private final int[] places;
    private final int result;

    Program(Plan plan) {
        this.plan = plan;
        this.places = new int[plan.steps().size()];
        Map<Integer, Plan.Residual> residuals = new HashMap<>();
        BitSet inside = new BitSet();
        for (Plan.Residual residual : plan.residuals()) {
            residuals.put(residual.step(), residual);
            inside.set(residual.first(), residual.step());
        }
        for (int i = 0; i < places.length; i++) {
            Step step = plan.steps().get(i);
            Plan.Residual residual = residuals.get(i);
            Role role = residual != null ? Role.RESIDUAL : inside.get(i) ? Role.INSIDE : Role.STEP;
            int[] operands = {-1, -1, -1};
            for (int k = 0; k < step.operands().size(); k++) {
                operands[k] = place(step.operand(k));
                if (role == Role.STEP && node(operands[k]).role == Role.INSIDE) {
                    throw new IllegalStateException("step " + i + " reads the inside of a residual");
                }
            }
            int of = residual == null ? -1 : places[residual.of()];
            boolean shortForm =
                    residual != null && node(of).operation != Operation.MULTIPLY && i - residual.first() < 4;
            places[i] = nodes.size();
            nodes.add(new Node(role, step.operation(), operands[0], operands[1], operands[2], 0, of, shortForm));
        }
        this.result = place(plan.result());
    }

    private int place(Operand operand) {
        if (operand instanceof Operand.Result earlier) {
            return places[earlier.step()];
        }
        if (operand instanceof Operand.Input) {
            return 0;
        }
        nodes.add(Node.leaf(Role.CONSTANT, ((Operand.Constant) operand).value()));
        return nodes.size() - 1;
    }

    Plan plan() {
        return plan;
    }

    FloatType type() {
        return plan.type();
    }

    int size() {
        return nodes.size();
    }

    Node node(int place) {
        return nodes.get(place);
    }

    int result() {
        return result;
    }

    boolean isQuotient() {
        return node(result).role == Role.STEP && node(result).operation == Operation.DIVIDE;
    }

    /** The node whose ideal value is the approximant's numerator. */
    int numerator() {
        return isQuotient() ? node(result).a : result;
    }

    /** The same for the denominator, or -1. */
    int denominator() {
        return isQuotient() ? node(result).b : -1;
    }

    /** The ideal value of the result, in powers of {@code x - center}: the plan run on exact polynomials. */
    Approximant approximant(double center) {
        List<TaylorModel> values = new ArrayList<>();
        for (Node node : nodes) {
            values.add(
                    switch (node.role) {
                        case ARGUMENT -> polynomial(center, 1);
                        case CONSTANT -> polynomial(node.constant);
                        case RESIDUAL, INSIDE -> polynomial(0);
                        case STEP -> values.size() == result && isQuotient() ? polynomial(0) : exactly(node, values);
                    });
        }
        return new Approximant(
                Rational.ofDouble(center),
                fractions(values.get(numerator())),
                isQuotient() ? fractions(values.get(denominator())) : List.of());
    }

    private static TaylorModel exactly(Node node, List<TaylorModel> values) {
        TaylorModel a = values.get(node.a);
        return switch (node.operation) {
            case ADD -> a.subtract(values.get(node.b).negate());
            case SUBTRACT -> a.subtract(values.get(node.b));
            case MULTIPLY -> a.multiply(values.get(node.b));
            case FMA ->
                a.multiply(values.get(node.b)).subtract(values.get(node.c).negate());
            case NEGATE -> a.negate();
            case DIVIDE -> throw new IllegalStateException("only the last step of a plan may divide");
        };
    }

    private static TaylorModel polynomial(double... coefficients) {
        return new TaylorModel(Arrays.stream(coefficients)
                .mapToObj(c -> Real.of(Rational.ofDouble(c), Long.SIZE))
                .toList());
    }

    private static List<Rational> fractions(TaylorModel polynomial) {
        return polynomial.terms().stream()
                .map(term -> Objects.requireNonNull(term.exact()))
                .toList();
    }
}
