package dev.mathconst.generator.synthesis.sweep;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.RandomPrograms;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatRunnerTest {
    @Test
    void compiledProgramsGiveTheBitsOfTheInterpreter() {
        Random random = new Random(14);
        for (Operation operation : Operation.values()) {
            for (int trial = 0; trial < 12; trial++) {
                Program program = RandomPrograms.ending(operation, random);
                int first = Float.floatToIntBits((float) (3 * random.nextGaussian()));
                double[] compiled = new double[8];
                double[] interpreted = new double[8];
                FloatRunner.of(program).run(compiled, first, compiled.length);
                FloatRunner.interpreted(program).run(interpreted, first, interpreted.length);
                assertWithMessage("%s, trial %s", operation, trial)
                        .that(compiled)
                        .isEqualTo(interpreted);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 2000})
    void runsProgramsWithManyVariables(int length) {
        Step x = Step.input(MachineType.FLOAT, "x");
        Step sum = x;
        for (int k = 0; k < length; k++) {
            sum = sum.add(sum).multiply(x.constant(0.5)).add(x);
        }
        double[] result = new double[1];
        FloatRunner.of(new Program(List.of(x), sum)).run(result, Float.floatToIntBits(3), 1);
        assertThat(result[0]).isEqualTo(3.0 * (length + 1));
    }

    @Test
    void runsCoverEveryFloatOnceAndInOrder() {
        List<FloatRun> runs = FloatRun.covering(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        long nans = 2 * ((1L << 23) - 1);
        assertThat(runs.stream().mapToLong(FloatRun::count).sum()).isEqualTo((1L << 32) - nans);
        for (int k = 1; k < runs.size(); k++) {
            float last = runs.get(k - 1).high();
            assertThat(runs.get(k).low()).isEqualTo(Float.compare(last, -0f) == 0 ? 0f : Math.nextUp(last));
        }
    }
}
