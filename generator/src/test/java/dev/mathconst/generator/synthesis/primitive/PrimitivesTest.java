package dev.mathconst.generator.synthesis.primitive;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PrimitivesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A function on a range, with the settings in which it must meet its goal. */
    private record Row(PrimitiveCase.Subject subject, double from, double to, List<PrimitiveCase.Setting> settings) {
        @Override
        public String toString() {
            return subject.name() + " on [" + from + ", " + to + "]";
        }
    }

    private static Row row(Primitive function, double from, double to) {
        return new Row(PrimitiveCase.Subject.of(function), from, to, List.of(PrimitiveCase.Setting.values()));
    }

    static List<Row> rows() {
        return List.of(
                row(Primitive.EXP, -800, 800),
                row(Primitive.EXP, -0.01, 0.2),
                row(Primitive.EXP2, -1100, 1100),
                row(Primitive.EXP10, -330, 330),
                row(Primitive.EXPM1, -INFINITY, 720),
                row(Primitive.LOG, 0, INFINITY),
                row(Primitive.LOG, 0.9, 1.2),
                row(Primitive.LOG2, 0, INFINITY),
                row(Primitive.LOG10, 1e-5, 1e5),
                row(Primitive.LOG1P, -0.999999, INFINITY));
    }

    /** Each row takes two of its settings, in turns. */
    @ParameterizedTest
    @MethodSource("rows")
    void aBlockMeetsItsGoalAndKeepsItsBound(Row row) {
        int turn = Math.floorMod(row.toString().hashCode(), row.settings.size());
        check(row, row.settings.get(turn), 100);
        check(row, row.settings.get((turn + 3) % row.settings.size()), 100);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("rows")
    void inEverySettingAtManyArguments(Row row) {
        row.settings.forEach(setting -> check(row, setting, 2000));
    }

    private static void check(Row row, PrimitiveCase.Setting setting, int count) {
        Block block = new PrimitiveCase(row.subject, row.from, row.to, setting)
                .run(count)
                .block();
        assertWithMessage("%s", setting).that(block.relative()).isAtMost(setting.goal);
    }

    @Test
    void aRangeBeyondTheDomainHasNoBlock() {
        Working x = Working.of(Step.input(MachineType.DOUBLE, "x"));
        Need need = new Need(-1, 1, 0x1p-40, 0, false);
        assertThat(Primitives.apply(Primitive.LOG, x, need, new Arithmetic(MachineType.DOUBLE, false)))
                .isEmpty();
    }

    @Test
    void aLogarithmTakesAnArgumentBeyondTheType() {
        Arithmetic arithmetic = new Arithmetic(MachineType.DOUBLE, false);
        Step x = Step.input(MachineType.DOUBLE, "x");
        Working scaled = arithmetic.scaled(Working.of(x), 0, INFINITY);
        Working square = arithmetic.multiply(scaled, scaled, true).value();
        Block block = Primitives.apply(Primitive.LOG, square, new Need(0, INFINITY, 0x1p-55, 0, true), arithmetic)
                .orElseThrow();
        Trial trial = new Trial(List.of(x), block);
        for (double value : new double[] {Double.MIN_VALUE, 1e-200, 0.7, 1 + 0x1p-20, 3, 1e300}) {
            trial.check(Exponential.log(Ball.ofDouble(value, Trial.BITS)).scaleByTwo(1), Ball.of(0, 64), value);
        }
        assertThat(block.relative()).isAtMost(0x1p-55);
    }
}
