package dev.mathconst.generator.synthesis.proof;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.RandomPrograms;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ErrorAnalysisTest {
    private static final int BITS = 400;

    /** The ideal value by its definition: balls for the arithmetic, and the computed value for each decision. */
    private static Ball ideal(Program program, Step step, Ball truth, double x) {
        IntFunction<Ball> operand = k -> ideal(program, step.operand(k), truth, x);
        ToDoubleFunction<Step> computed = value -> new Program(
                        program.inputs(), value.type() == MachineType.MASK ? value : value.convert(MachineType.DOUBLE))
                .evaluate(x);
        if (step.equals(program.inputs().get(0))) {
            return truth;
        }
        if (step.type() == MachineType.LONG) {
            return Ball.of(Interpreter.whole(MachineType.LONG, new Program(program.inputs(), step).evaluate(x)), BITS);
        }
        return switch (step.type().isFloating() ? step.operation() : Operation.CONSTANT) {
            case ADD -> operand.apply(0).add(operand.apply(1));
            case SUBTRACT -> operand.apply(0).subtract(operand.apply(1));
            case MULTIPLY -> operand.apply(0).multiply(operand.apply(1));
            case DIVIDE -> operand.apply(0).divide(operand.apply(1));
            case FMA -> operand.apply(0).multiply(operand.apply(1)).add(operand.apply(2));
            case NEGATE -> operand.apply(0).negate();
            case ABS -> operand.apply(0).abs();
            case MIN, MAX ->
                operand.apply(
                        (operand.apply(0).compareMidpoints(operand.apply(1)) < 0) == (step.operation() == Operation.MIN)
                                ? 0
                                : 1);
            case SQRT -> operand.apply(0).midpoint().sqrt();
            case SCALE -> operand.apply(0).scaleByTwo((long) computed.applyAsDouble(step.operand(1)));
            case CONVERT -> operand.apply(0);
            case SELECT -> operand.apply(computed.applyAsDouble(step.operand(0)) != 0 ? 1 : 2);
            default -> Ball.ofDouble(step.operation().isResidual() ? 0 : computed.applyAsDouble(step), BITS);
        };
    }

    @ParameterizedTest
    @EnumSource(
            value = Operation.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CBRT", "POW"})
    void theBoundHoldsForAnArgumentThatCarriesAnError(Operation last) {
        Random random = new Random(last.name().hashCode());
        int bounded = 0;
        for (int round = 0; round < 60; round++) {
            Program program = RandomPrograms.ending(last, random);
            double low = 8 * random.nextDouble() - 4;
            double high = low + (round % 3 == 0 ? 0 : Math.scalb(1.0, -random.nextInt(30)));
            double error = round % 2 == 0 ? 0 : Math.scalb(1.0, -10 - random.nextInt(30));
            Optional<Perturbed> bound = new ErrorAnalysis(program, false)
                    .through(List.of(new Perturbed(new Span(low, high), MachineNumbers.magnitude(error))));
            for (int k = 0; k < 5 && bound.isPresent(); k++) {
                double truth = Math.min(high, low + (high - low) * k / 4);
                double x = truth + error * (random.nextBoolean() ? 0.99 : -0.99);
                Ball ideal = ideal(program, program.result(), Ball.ofDouble(truth, BITS), x);
                Ball miss = ideal.subtract(Ball.ofDouble(program.evaluate(x), BITS));
                assertWithMessage("round %s", round)
                        .that(miss.lowerBound())
                        .isAtMost(bound.get().error());
                assertThat(ideal.toDouble() + 0.0).isAtLeast(bound.get().ideal().low());
                assertThat(ideal.toDouble()).isAtMost(bound.get().ideal().high() + 0.0);
            }
            bounded += bound.isPresent() ? 1 : 0;
        }
        // Bits are known only for a single exact argument, which is every sixth round.
        assertThat(bounded).isAtLeast(last == Operation.BIT_CAST ? 10 : 15);
    }

    /** The stages of exp: the reduction's error goes on into the kernel, times the kernel's slope. */
    @Test
    void stagesJoin() {
        Step x = Step.input(MachineType.DOUBLE, "x");
        Step turns = x.multiply(x.constant(1.4426950408889634)).apply(Operation.RINT);
        Step reduced = x.subtract(turns.multiply(x.constant(0.6931471805599453)));
        Step kernel = reduced.multiply(x.constant(0.5))
                .add(x.constant(1))
                .multiply(reduced)
                .add(x.constant(1));

        Perturbed first = new ErrorAnalysis(new Program(List.of(x), reduced), true)
                .through(List.of(Perturbed.exactly(new Span(70.1, 70.2))))
                .orElseThrow();
        Perturbed second = new ErrorAnalysis(new Program(List.of(reduced), kernel), false)
                .through(List.of(first))
                .orElseThrow();

        // 101 ln 2 lies in [64, 128), where half an ulp is 2^-47, and the difference is exact by Sterbenz's lemma.
        assertThat(first.error().toDouble()).isWithin(0x1p-60).of(0x1p-47);
        assertThat(second.error().toDouble() / first.error().toDouble())
                .isWithin(0.04)
                .of(1 + first.ideal().high());
    }
}
