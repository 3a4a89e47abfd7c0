package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects steps. It leaves out multiplications by 1, and reuses the powers of a variable. */
final class PlanBuilder {
    static final Operand ZERO = new Operand.Constant(0);

    private final FloatType type;
    private final boolean fused;
    private final List<Step> steps = new ArrayList<>();
    private final List<Plan.Residual> residuals = new ArrayList<>();
    private final List<List<Double>> columns = new ArrayList<>();
    private final Map<Integer, Operand> powers = new HashMap<>();
    private Operand variable = Operand.X;
    private String variableName = "x";

    PlanBuilder(FloatType type, boolean fused) {
        this.type = type;
        this.fused = fused;
    }

    FloatType type() {
        return type;
    }

    boolean fused() {
        return fused;
    }

    /** Makes {@code value} the polynomials' variable, in place of x. */
    void substitute(Operand value, String name) {
        variable = named(name, value);
        variableName = name;
    }

    /** The variable to a positive power. */
    Operand power(int exponent) {
        Operand power = exponent == 1 ? variable : powers.get(exponent);
        if (power == null) {
            int half = Integer.highestOneBit(exponent - 1);
            power = named(powerName(exponent), multiply(power(half), power(exponent - half)));
            powers.put(exponent, power);
        }
        return power;
    }

    String powerName(int exponent) {
        return exponent == 1 ? variableName : variableName + exponent;
    }

    /** A constant, given its value in each piece. */
    Operand constant(double... values) {
        for (double value : values) {
            if (value != values[0]) {
                columns.add(List.copyOf(Coefficients.boxed(values)));
                return new Operand.Parameter(columns.size() - 1);
            }
        }
        return new Operand.Constant(values[0] + 0.0);
    }

    /** The values of a constant in each piece (or one for all), and none for any other operand. */
    List<Double> values(Operand operand) {
        if (operand instanceof Operand.Parameter parameter) {
            return columns.get(parameter.column());
        }
        return operand instanceof Operand.Constant constant ? List.of(constant.value()) : List.of();
    }

    static boolean is(Operand operand, double value) {
        return operand instanceof Operand.Constant constant && constant.value() == value;
    }

    Operand add(Operand a, Operand b) {
        return step(Operation.ADD, a, b);
    }

    /** The sum, where either term may be the constant zero, which stands for no term. */
    Operand addPresent(Operand a, Operand b) {
        return is(a, 0) ? b : is(b, 0) ? a : add(a, b);
    }

    Operand subtract(Operand a, Operand b) {
        return step(Operation.SUBTRACT, a, b);
    }

    Operand divide(Operand a, Operand b) {
        return is(b, 1) ? a : step(Operation.DIVIDE, a, b);
    }

    Operand negate(Operand a) {
        return step(Operation.NEGATE, a);
    }

    Operand multiply(Operand a, Operand b) {
        return is(a, 1) ? b : is(a, -1) ? negate(b) : step(Operation.MULTIPLY, a, b);
    }

    /** {@code a * b + c}, fused if the plan is. */
    Operand multiplyAdd(Operand a, Operand b, Operand c) {
        if (is(a, 1) || is(a, -1)) {
            return is(a, 1) ? add(b, c) : subtract(c, b);
        }
        return fused ? step(Operation.FMA, a, b, c) : add(multiply(a, b), c);
    }

    /** The same, where {@code a} or {@code c} may be the constant zero, which stands for no term. */
    Operand multiplyAddPresent(Operand a, Operand b, Operand c) {
        return is(a, 0) ? c : is(c, 0) ? multiply(a, b) : multiplyAdd(a, b, c);
    }

    /** Asks for a variable of this name, unless the operand has one or needs none. */
    Operand named(String name, Operand operand) {
        if (operand instanceof Operand.Result result) {
            Step step = steps.get(result.step());
            if (step.name().isEmpty()) {
                steps.set(result.step(), new Step(step.operation(), step.operands(), name));
            }
        }
        return operand;
    }

    int size() {
        return steps.size();
    }

    /** Records that the steps from {@code first} on yield {@code residual}, the rounding error of {@code rounded}. */
    Operand residual(Operand rounded, int first, Operand residual) {
        residuals.add(new Plan.Residual(((Operand.Result) rounded).step(), first, ((Operand.Result) residual).step()));
        return residual;
    }

    /** The plan, without the steps that the result does not need. */
    Shape finish(Operand result) {
        boolean[] needed = new boolean[steps.size()];
        mark(result, needed);
        for (int i = needed.length - 1; i >= 0; i--) {
            for (Operand operand : needed[i] ? steps.get(i).operands() : List.<Operand>of()) {
                mark(operand, needed);
            }
        }
        int[] places = new int[needed.length];
        List<Step> kept = new ArrayList<>();
        for (int i = 0; i < needed.length; i++) {
            places[i] = kept.size();
            if (needed[i]) {
                List<Operand> operands = new ArrayList<>();
                for (Operand operand : steps.get(i).operands()) {
                    operands.add(moved(operand, places));
                }
                kept.add(new Step(
                        steps.get(i).operation(), operands, steps.get(i).name()));
            }
        }
        List<Plan.Residual> keptResiduals = new ArrayList<>();
        for (Plan.Residual residual : residuals) {
            if (needed[residual.step()]) {
                keptResiduals.add(
                        new Plan.Residual(places[residual.of()], places[residual.first()], places[residual.step()]));
            }
        }
        return new Shape(new Plan(type, kept, moved(result, places), keptResiduals), columns);
    }

    private static void mark(Operand operand, boolean[] needed) {
        if (operand instanceof Operand.Result result) {
            needed[result.step()] = true;
        }
    }

    private static Operand moved(Operand operand, int[] places) {
        return operand instanceof Operand.Result result ? new Operand.Result(places[result.step()]) : operand;
    }

    private Operand step(Operation operation, Operand... operands) {
        steps.add(new Step(operation, List.of(operands), ""));
        return new Operand.Result(steps.size() - 1);
    }
}
