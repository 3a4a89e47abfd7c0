package dev.mathconst.generator.synthesis.program;

import java.util.Arrays;
import java.util.List;

/**
 * Runs a program with the bits of its printed form, a block of arguments at a time. Every value travels in a double: a
 * float or an int as itself, a mask as 0 or 1, and a long as its bits. One instance serves one thread.
 */
public final class Interpreter {
    private final Program program;
    private final double[][] rows;

    public Interpreter(Program source, int blockLength) {
        program = new ExactOperations(source).program();
        rows = new double[program.values().size()][blockLength];
        for (int i = 0; i < rows.length; i++) {
            if (program.values().get(i).isConstant()) {
                Arrays.fill(rows[i], apply(program.values().get(i), 0, 0, 0));
            }
        }
    }

    public double evaluate(double... arguments) {
        for (int k = 0; k < arguments.length; k++) {
            rows[k][0] = arguments[k];
        }
        return run(1)[0];
    }

    /** The block of an input, for the caller to fill. */
    public double[] input(int index) {
        return rows[index];
    }

    /** The results for the first {@code count} arguments, in a block that the next run overwrites. */
    public double[] run(int count) {
        List<Step> values = program.values();
        for (int i = rows.length - program.steps().size(); i < rows.length; i++) {
            run(
                    values.get(i),
                    rows[program.operand(i, 0)],
                    rows[program.operand(i, 1)],
                    rows[program.operand(i, 2)],
                    rows[i],
                    count);
        }
        return rows[program.place(program.result())];
    }

    /** Nearly all the time of a sweep is in sums and products, so they have loops that the JIT compiler vectorizes. */
    private static void run(Step step, double[] a, double[] b, double[] c, double[] out, int count) {
        boolean floating = step.type().isFloating();
        if (floating && step.operation() == Operation.ADD) {
            for (int i = 0; i < count; i++) {
                out[i] = a[i] + b[i];
            }
        } else if (floating && step.operation() == Operation.MULTIPLY) {
            for (int i = 0; i < count; i++) {
                out[i] = a[i] * b[i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = apply(step, a[i], b[i], c[i]);
            }
        }
        for (int i = 0; i < count && step.type() == MachineType.FLOAT; i++) {
            out[i] = (float) out[i];
        }
    }

    /** One step on one set of operands. Those that it lacks are ignored. */
    public static double apply(Step step, double a, double b, double c) {
        MachineType to = step.type();
        MachineType from = step.operands().isEmpty() ? to : step.operand(0).type();
        boolean real = from.isFloating();
        long m = real ? 0 : whole(from, a);
        long n = real ? 0 : whole(from, b);
        int shift = (int) b & (to == MachineType.INT ? 31 : 63);
        double result = switch (step.operation()) {
            case CONSTANT, LOAD -> {
                Number item = step.values().get(step.isConstant() ? 0 : (int) a);
                yield to.isFloating() ? item.doubleValue() : carry(to, item.longValue());
            }
            case ADD -> real ? a + b : carry(to, m + n);
            case SUBTRACT -> real ? a - b : carry(to, m - n);
            case MULTIPLY -> real ? a * b : carry(to, m * n);
            case DIVIDE -> real ? a / b : carry(to, m / n);
            case FMA -> to == MachineType.FLOAT ? Math.fma((float) a, (float) b, (float) c) : Math.fma(a, b, c);
            case NEGATE -> real ? -a : carry(to, -m);
            case ABS -> real ? Math.abs(a) : carry(to, Math.abs(m));
            case MIN -> real ? Math.min(a, b) : carry(to, Math.min(m, n));
            case MAX -> real ? Math.max(a, b) : carry(to, Math.max(m, n));
            case SQRT -> Math.sqrt(a);
            case RINT -> Math.rint(a);
            case EXPONENT -> from == MachineType.FLOAT ? Math.getExponent((float) a) : Math.getExponent(a);
            case SCALE -> Math.scalb(a, (int) b);
            case CBRT -> StrictMath.cbrt(a);
            case POW -> StrictMath.pow(a, b);
            case CONVERT ->
                switch (to) {
                    case FLOAT -> real ? (float) a : (float) m;
                    case DOUBLE -> real ? a : (double) m;
                    case INT -> real ? (int) a : (int) m;
                    case LONG, MASK -> carry(to, real ? (long) a : m);
                };
            case BIT_CAST ->
                switch (to) {
                    case FLOAT -> Float.intBitsToFloat((int) m);
                    case INT -> (double) Float.floatToRawIntBits((float) a);
                    case DOUBLE, LONG, MASK -> a;
                };
            case SHIFT_LEFT -> carry(to, m << shift);
            case SHIFT_RIGHT -> carry(to, m >> shift);
            case SHIFT_RIGHT_UNSIGNED -> carry(to, (to == MachineType.INT ? m & 0xFFFF_FFFFL : m) >>> shift);
            case AND -> carry(to, m & n);
            case OR -> carry(to, m | n);
            case XOR -> carry(to, m ^ n);
            case NOT -> carry(to, to == MachineType.MASK ? m ^ 1 : ~m);
            case LESS -> (real ? a < b : m < n) ? 1 : 0;
            case AT_MOST -> (real ? a <= b : m <= n) ? 1 : 0;
            case EQUAL -> (real ? a == b : m == n) ? 1 : 0;
            case SELECT -> a != 0 ? b : c;
            case REJECT -> Double.NaN;
            case INPUT, TWO_SUM, FAST_TWO_SUM, TWO_PRODUCT, FUSED_TWO_PRODUCT ->
                throw new IllegalArgumentException(step.operation() + " is not computed from its operands' values");
        };
        // A double has more than twice a float's bits, so rounding twice is harmless here (Figueroa, 1995).
        return to == MachineType.FLOAT ? (float) result : result;
    }

    /** The integer that a double carries. */
    public static long whole(MachineType type, double carried) {
        return type == MachineType.LONG ? Double.doubleToRawLongBits(carried) : (long) carried;
    }

    /** The double that carries an integer. */
    public static double carry(MachineType type, long whole) {
        return type == MachineType.LONG ? Double.longBitsToDouble(whole) : (int) whole;
    }
}
