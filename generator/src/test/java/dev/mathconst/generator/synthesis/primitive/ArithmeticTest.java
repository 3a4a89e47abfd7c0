package dev.mathconst.generator.synthesis.primitive;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
    private enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        SHORT_DIVIDE,
        SQRT,
        UNSCALE;

        Block of(Arithmetic arithmetic, Working a, Working b, boolean pair) {
            return switch (this) {
                case ADD -> arithmetic.add(a, b, pair);
                case SUBTRACT -> arithmetic.subtract(a, b, pair);
                case MULTIPLY -> arithmetic.multiply(a, b, pair);
                case DIVIDE -> arithmetic.divide(a, b, pair);
                case SHORT_DIVIDE -> arithmetic.divide(a, b, arithmetic.unit() / 8);
                case SQRT -> arithmetic.sqrt(arithmetic.abs(a), pair);
                case UNSCALE -> arithmetic.unscaled(a);
            };
        }

        Ball of(Ball a, Ball b) {
            return switch (this) {
                case ADD -> a.add(b);
                case SUBTRACT -> a.subtract(b);
                case MULTIPLY -> a.multiply(b);
                case DIVIDE, SHORT_DIVIDE -> a.divide(b);
                case SQRT -> a.abs().sqrt();
                case UNSCALE -> a;
            };
        }
    }

    @ParameterizedTest
    @CsvSource({"FLOAT, false", "FLOAT, true", "DOUBLE, false", "DOUBLE, true"})
    void everyFormOfOperandKeepsItsBound(MachineType type, boolean fused) {
        Arithmetic arithmetic = new Arithmetic(type, fused);
        double[] shares = {0, arithmetic.unit(), 0.25};
        for (Operator operator : Operator.values()) {
            for (int form = 0; form < 36; form++) {
                check(arithmetic, operator, shares[form % 3], shares[form / 3 % 3], form / 9);
            }
        }
    }

    /** Bit 0 of {@code mode} asks for a pair, and bit 1 for scaled operands of any size. */
    private static void check(Arithmetic arithmetic, Operator operator, double first, double second, int mode) {
        FloatType format = arithmetic.type().format();
        List<Step> inputs = Stream.of("a", "aLow", "b", "bLow")
                .map(name -> Step.input(arithmetic.type(), name))
                .toList();
        Working a = new Working(inputs.get(0), first == 0 ? null : inputs.get(1), first, null);
        Working b = new Working(inputs.get(2), second == 0 ? null : inputs.get(3), second, null);
        boolean scaled = mode >= 2;
        BlockTrial trial = new BlockTrial(
                inputs,
                operator.of(arithmetic, scaled ? arithmetic.scaled(a, 0, format.greatest()) : a, b, mode % 2 == 1));
        Random random = new Random(mode);
        for (int k = 0; k < 40; k++) {
            DoubleFunction<Double> low = size -> format.round(size * (1.98 * random.nextDouble() - 0.99));
            int reach = scaled && k % 2 == 0 ? format.maxExponent() - 2 : 3;
            double x = format.round(
                    Math.scalb(random.nextDouble() + 1, random.nextInt(-reach, reach)) * (k % 3 == 0 ? -1 : 1));
            x = scaled && k == 1 ? format.round(format.leastNormal() / 1000) : x;
            double y = format.round(
                    k % 5 == 0
                            ? x * (1 + 0x1p-20)
                            : Math.scalb(random.nextDouble() + 1, random.nextInt(-reach, reach)));
            double[] arguments = {x, low.apply(x * first), y, low.apply(y * second)};
            Ball left = Ball.ofDouble(x, 2200).add(Ball.ofDouble(arguments[1], 2200));
            Ball right = Ball.ofDouble(y, 2200).add(Ball.ofDouble(arguments[3], 2200));
            trial.check(operator.of(left, right), left.abs().add(right.abs()), arguments);
        }
    }

    @Test
    void roundingAScaledNumberGivesSubnormalAndInfiniteResults() {
        Arithmetic arithmetic = new Arithmetic(MachineType.DOUBLE, false);
        Step x = Step.input(MachineType.DOUBLE, "x");
        Working scaled = arithmetic.scaled(Working.of(x), 0, Double.MAX_VALUE);
        Program square = new Program(
                List.of(x),
                arithmetic.round(arithmetic.multiply(scaled, scaled, false).value()));
        for (double value : new double[] {0x1.8p-530, 0x1p-537, 0x1p-1074, 3, -0x1.8p511, 0x1p512, Double.MAX_VALUE}) {
            assertThat(square.evaluate(value)).isEqualTo(value * value);
        }
    }

    @Test
    void aConstantBeyondTheTypeIsScaled() {
        Real huge = Real.of(10, 256).pow(400);
        Block block = new Arithmetic(MachineType.DOUBLE, false).constant(huge, true);
        assertThat(block.relative()).isLessThan(0x1p-104);
        new BlockTrial(List.of(Step.input(MachineType.DOUBLE, "x")), block).check(huge.ball(), Ball.of(0, 64), 0);
    }
}
