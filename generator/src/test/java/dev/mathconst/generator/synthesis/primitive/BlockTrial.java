package dev.mathconst.generator.synthesis.primitive;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs a block in the interpreter, and holds it to its bound against ball arithmetic. */
final class BlockTrial {
    static final int BITS = 256;

    private final List<Step> inputs;
    private final Block block;
    private final List<Interpreter> parts = new ArrayList<>();
    private double worst;

    BlockTrial(List<Step> inputs, Block block) {
        this.inputs = inputs;
        this.block = block;
        for (Step step : block.value().steps()) {
            parts.add(new Interpreter(new Program(inputs, step.convert(MachineType.DOUBLE)), 1));
        }
    }

    /** The exact number that the block computes. Its form is checked too. */
    Ball computed(double... arguments) {
        Working value = block.value();
        String place = block.name() + " at " + Arrays.toString(arguments);
        double high = parts.get(0).evaluate(arguments);
        double low = value.isPair() ? parts.get(1).evaluate(arguments) : 0;
        double tiniest = value.high().type() == MachineType.FLOAT ? Float.MIN_VALUE : Double.MIN_VALUE;
        assertTrue(Math.abs(low) <= value.lowShare() * Math.abs(high) + 256 * tiniest, "the low part of " + place);
        Ball sum = Ball.ofDouble(high, 2200).add(Ball.ofDouble(low, 2200));
        Working.Scale scale = value.scale();
        if (scale == null) {
            return sum;
        }
        double exponent = parts.get(parts.size() - 1).evaluate(arguments);
        assertTrue(scale.least() <= exponent && exponent <= scale.greatest(), "the exponent of " + place);
        assertTrue(Math.abs(Math.getExponent(high) + 0.5) <= scale.spread() + 0.5, "the spread of " + place);
        return sum.scaleByTwo((long) exponent);
    }

    /** {@code operands} is the sum of the operands' sizes. */
    void check(Ball exact, Ball operands, double... arguments) {
        Magnitude error = computed(arguments).subtract(exact).lowerBound();
        Magnitude allowed = exact.upperBound()
                .max(size(block.floor()))
                .multiply(size(block.relative()))
                .add(operands.upperBound().multiply(size(block.ofOperands())));
        if (exact.lowerBound().compareTo(size(block.floor())) < 0) {
            allowed = allowed.add(size(block.underflow()));
        }
        double share = error.isZero()
                ? 0
                : allowed.isZero() ? 2 : error.divide(allowed).toDouble();
        worst = Math.max(worst, share);
        assertTrue(share <= 1, block.name() + " errs by " + share + " of its bound at " + Arrays.toString(arguments));
    }

    private static Magnitude size(double value) {
        return Ball.ofDouble(value, 64).upperBound();
    }

    /** The greatest part of the bound that an error has reached. */
    double worst() {
        return worst;
    }

    /** The steps that the machine runs for all parts. */
    int operations() {
        return (int) new ExactOperations(block.value().program(inputs))
                        .program().steps().stream()
                                .filter(step ->
                                        step.operation() != Operation.BIT_CAST && step.operation() != Operation.CONVERT)
                                .count()
                - parts.size()
                + 1;
    }
}
