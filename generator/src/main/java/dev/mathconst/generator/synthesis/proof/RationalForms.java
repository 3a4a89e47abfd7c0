package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * The ideal values of a program of one argument, as exact quotients of polynomials in {@code x - center}. Reading the
 * approximant from the steps, and not from the coefficients, keeps a fault in the lowering from giving a false bound.
 */
final class RationalForms {
    private static final TaylorModel ONE = polynomial(1);

    private record Form(TaylorModel top, TaylorModel bottom) {
        Form negate() {
            return new Form(top.negate(), bottom);
        }

        Form reciprocal() {
            return new Form(/* top= */ bottom, /* bottom= */ top);
        }

        Form subtract(Form other) {
            return new Form(times(top, other.bottom).subtract(times(other.top, bottom)), times(bottom, other.bottom));
        }

        Form multiply(Form other) {
            return new Form(times(top, other.top), times(bottom, other.bottom));
        }

        private static TaylorModel times(TaylorModel a, TaylorModel b) {
            return a.equals(ONE) ? b : b.equals(ONE) ? a : a.multiply(b);
        }
    }

    private final Map<Step, Form> forms = new HashMap<>();
    private final Rational center;

    /** The program must consist of sums, products, quotients and their recovered errors. */
    RationalForms(Program program, double center) {
        this.center = Rational.ofDouble(center);
        forms.put(program.inputs().get(0), new Form(polynomial(center, 1), ONE));
        for (Step step : program.values().subList(1, program.values().size())) {
            forms.put(step, step.operation().isResidual() ? new Form(polynomial(0), ONE) : exactly(step));
        }
    }

    private Form exactly(Step step) {
        IntFunction<Form> operand = k -> Objects.requireNonNull(forms.get(step.operand(k)));
        return switch (step.operation()) {
            case CONSTANT -> new Form(polynomial(step.values().get(0).doubleValue()), ONE);
            case NEGATE -> operand.apply(0).negate();
            case ADD -> operand.apply(0).subtract(operand.apply(1).negate());
            case SUBTRACT -> operand.apply(0).subtract(operand.apply(1));
            case MULTIPLY -> operand.apply(0).multiply(operand.apply(1));
            case FMA ->
                operand.apply(0)
                        .multiply(operand.apply(1))
                        .subtract(operand.apply(2).negate());
            case DIVIDE -> operand.apply(0).multiply(operand.apply(1).reciprocal());
            default -> throw new IllegalArgumentException(step.operation() + " gives no rational function");
        };
    }

    Approximant of(Step step) {
        Form form = Objects.requireNonNull(forms.get(step));
        return new Approximant(center, fractions(form.top), fractions(form.bottom));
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
