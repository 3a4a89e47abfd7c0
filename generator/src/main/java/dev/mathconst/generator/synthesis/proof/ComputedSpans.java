package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;

/** The values that a step can compute from operands in given spans. A mask is 0 or 1, and nothing is known of NaN. */
final class ComputedSpans {
    private ComputedSpans() {}

    /** Not finite if the step may overflow or have no value. The operands that it reads must be finite. */
    static Span of(Step step, Span a, Span b, Span c) {
        MachineType type = step.type();
        boolean square = step.operands().size() > 1 && step.operand(0).equals(step.operand(1));
        return switch (step.operation()) {
            case CONSTANT, LOAD -> items(step, step.isConstant() ? Span.ZERO : a);
            case ADD, SUBTRACT, NEGATE, MIN, MAX, RINT, SCALE, SQRT -> monotone(step, a, b, c);
            case MULTIPLY, FMA -> square ? monotone(step, sizes(a), sizes(a), c) : monotone(step, a, b, c);
            case DIVIDE -> b.holdsZero() ? Span.ALL : monotone(step, a, b, c);
            case ABS, EXPONENT -> monotone(step, sizes(a), b, c);
            case CONVERT, LESS, AT_MOST -> monotone(step, a, b, c);
            case EQUAL -> a.high() < b.low() || b.high() < a.low() ? Span.ZERO : pointwise(step, a, b);
            case BIT_CAST, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED, AND, OR, XOR, NOT -> pointwise(step, a, b);
            case SELECT -> a.isZero() ? c : a.holdsZero() ? b.hull(c) : b;
            case INPUT, CBRT, POW, REJECT, TWO_SUM, FAST_TWO_SUM, TWO_PRODUCT, FUSED_TWO_PRODUCT -> everything(type);
        };
    }

    private static Span sizes(Span values) {
        return new Span(values.least(), values.greatest());
    }

    private static Span items(Step step, Span index) {
        if (index.low() < 0 || index.high() >= step.values().size()) {
            return Span.ALL;
        }
        Span items = result(step, index.low(), 0, 0);
        for (int k = (int) index.low() + 1; k <= index.high(); k++) {
            items = items.hull(result(step, k, 0, 0));
        }
        return items;
    }

    /** Rounding is monotone, so the values lie between those at the corners, unless an integer wraps. */
    private static Span monotone(Step step, Span a, Span b, Span c) {
        Operation operation = step.operation();
        if (!step.type().isFloating() && !step.operand(0).type().isFloating() && step.type() != MachineType.MASK) {
            double reach = operation == Operation.MULTIPLY ? a.greatest() * b.greatest() : a.greatest() + b.greatest();
            if (reach >= everything(step.type()).high()) {
                return pointwise(step, a, b);
            }
        }
        Span hull = result(step, a.low(), b.low(), c.low());
        for (int corner = 1; corner < 1 << step.operands().size(); corner++) {
            hull = hull.hull(result(
                    step,
                    (corner & 1) == 0 ? a.low() : a.high(),
                    (corner & 2) == 0 ? b.low() : b.high(),
                    (corner & 4) == 0 ? c.low() : c.high()));
        }
        return hull;
    }

    /** Bits are known only for single operands, and the sign of a zero is not: a proof splits its span until then. */
    private static Span pointwise(Step step, Span a, Span b) {
        boolean signed =
                step.operation() == Operation.BIT_CAST && step.operand(0).type().isFloating() && a.holdsZero();
        return a.low() == a.high() && b.low() == b.high() && !signed
                ? result(step, a.low(), b.low(), 0)
                : everything(step.type());
    }

    private static Span result(Step step, double a, double b, double c) {
        boolean fromLong = !step.isConstant() && step.operand(0).type() == MachineType.LONG;
        boolean bothLong = fromLong && step.operand(step.operands().size() - 1).type() == MachineType.LONG;
        double value = Interpreter.apply(
                step,
                fromLong ? Interpreter.carry(MachineType.LONG, (long) a) : a,
                bothLong ? Interpreter.carry(MachineType.LONG, (long) b) : b,
                c);
        if (step.type() != MachineType.LONG) {
            return Span.of(value);
        }
        long whole = Interpreter.whole(MachineType.LONG, value);
        double near = (double) whole;
        return (long) near == whole && whole != Long.MAX_VALUE
                ? Span.of(near)
                : new Span(Math.nextDown(near), Math.nextUp(near));
    }

    private static Span everything(MachineType type) {
        return switch (type) {
            case FLOAT, DOUBLE -> Span.ALL;
            case INT -> new Span(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case LONG -> Span.around(0x1p63);
            case MASK -> new Span(0, 1);
        };
    }
}
