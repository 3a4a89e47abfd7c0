package dev.mathconst.generator.synthesis.primitive;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.google.common.collect.Range;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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
        return row(PrimitiveCase.Subject.of(function), from, to);
    }

    private static Row row(PrimitiveCase.Subject subject, double from, double to) {
        return new Row(subject, from, to, List.of(PrimitiveCase.Setting.values()));
    }

    /** For a range in which a pair could come too near a pole, or be too large to reduce. */
    private static Row plain(Primitive function, double from, double to) {
        List<PrimitiveCase.Setting> settings = Stream.of(PrimitiveCase.Setting.values())
                .filter(setting -> !setting.pairIn)
                .toList();
        return new Row(PrimitiveCase.Subject.of(function), from, to, settings);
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
                row(Primitive.LOG1P, -1, INFINITY),
                row(Primitive.LOG1P, -0.5, 3),
                row(Primitive.SIN, -200, 200),
                row(Primitive.COS, -200, 200),
                row(Primitive.TAN, -1.5, 1.5),
                plain(Primitive.SIN, -INFINITY, INFINITY),
                plain(Primitive.COS, -INFINITY, INFINITY),
                plain(Primitive.TAN, -INFINITY, INFINITY),
                plain(Primitive.SIN_PI, -INFINITY, INFINITY),
                row(Primitive.COS_PI, -9, 9),
                plain(Primitive.TAN_PI, -9, 9),
                row(Primitive.ASIN, -1, 1),
                row(Primitive.ACOS, -1, 1),
                row(Primitive.ATAN, -INFINITY, INFINITY),
                row(Primitive.SINH, -720, 720),
                row(Primitive.COSH, -720, 720),
                row(Primitive.TANH, -INFINITY, INFINITY),
                row(Primitive.ASINH, -INFINITY, INFINITY),
                row(Primitive.ACOSH, 1, INFINITY),
                row(Primitive.ATANH, -0.999999, 0.999999),
                row(Primitive.ERF, -1.2, 1.2),
                row(Primitive.ERFC, -0.7, 0.7),
                row(Primitive.NORMAL_TAILS, -0.7, 0.7),
                row(Primitive.ERFCX, 27, INFINITY),
                row(Primitive.ERFCX, -26, -7.9),
                row(Primitive.ERF_INV, -0.1, 0.1),
                row(Primitive.ERFC_INV, 0.9, 1.1),
                row(PrimitiveCase.Subject.power(Real.of(Rational.of(12, 5), BlockTrial.BITS)), 0, INFINITY),
                row(PrimitiveCase.Subject.power(Real.pi(BlockTrial.BITS).negate()), 1e-30, 1e30),
                row(PrimitiveCase.Subject.root(3), -INFINITY, INFINITY));
    }

    /** Fitting these takes seconds. */
    static List<Row> costlyRows() {
        return List.of(
                row(Primitive.ERF, -INFINITY, INFINITY),
                row(Primitive.ERFC, -INFINITY, 30),
                row(Primitive.NORMAL_TAILS, -INFINITY, 39),
                row(Primitive.ERFCX, -26, INFINITY),
                plain(Primitive.ERF_INV, -1, 1),
                plain(Primitive.ERFC_INV, 0, 2));
    }

    /** Each row takes one of its settings here, and all in the slow test. */
    @ParameterizedTest
    @MethodSource("rows")
    void aBlockMeetsItsGoalAndKeepsItsBound(Row row) {
        int turn = Math.floorMod(row.toString().hashCode(), row.settings.size());
        check(row, row.settings.get(turn), 100);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource({"rows", "costlyRows"})
    void inEverySettingAtManyArguments(Row row) {
        row.settings.forEach(setting -> check(row, setting, 1000));
    }

    /** Whatever the range, the goal and the floor, a block that is given keeps its bound. */
    @Tag("slow")
    @Test
    void randomNeedsKeepTheirBounds() {
        Random random = new Random(14);
        int given = 0;
        for (int k = 0; k < 300; k++) {
            given += PrimitiveCase.runRandom(random).isPresent() ? 1 : 0;
        }
        assertThat(given).isAtLeast(240);
    }

    private static void check(Row row, PrimitiveCase.Setting setting, int count) {
        Block block = new PrimitiveCase(row.subject, row.from, row.to, setting)
                .run(count)
                .block();
        assertWithMessage("%s", setting).that(block.relative()).isAtMost(setting.goal);
    }

    @ParameterizedTest
    @EnumSource(names = {"SIN", "COS", "TAN", "SIN_PI", "COS_PI", "ATAN", "SINH"})
    void aMirroredBlockIsSoBitForBit(Primitive function) {
        assertThat(function.isMirrored()).isTrue();
        Arithmetic arithmetic = new Arithmetic(MachineType.DOUBLE, false);
        Step x = Step.input(MachineType.DOUBLE, "x");
        Block block = Primitives.apply(function, Working.of(x), new Need(-200, 200, 0x1p-54, 0, true), arithmetic)
                .orElseThrow();
        Interpreter interpreter = new Interpreter(new Program(List.of(x), arithmetic.round(block.value())), 1);
        int sign = function.parity() == Parity.ODD ? -1 : 1;
        for (int k = 1; k < 2000; k++) {
            double value = k % 2 == 0 ? k / 20.0 : k * Math.PI / 64;
            assertThat(interpreter.evaluate(-value) + 0.0).isEqualTo(sign * interpreter.evaluate(value) + 0.0);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EXP", "LOG", "SIN", "ERF"})
    void noArgumentLoadsFromBeyondATable(Primitive function) {
        Arithmetic arithmetic = new Arithmetic(MachineType.DOUBLE, false);
        Step x = Step.input(MachineType.DOUBLE, "x");
        Need need = new Need(0.5, function == Primitive.SIN ? INFINITY : 1.2, 0x1p-55, 0, true);
        Program program = new Program(
                List.of(x),
                arithmetic.round(Primitives.apply(function, Working.of(x), need, arithmetic)
                        .orElseThrow()
                        .value()));
        assertThat(Block.tableBytes(program.steps())).isIn(Range.closed(1, 4096));
        for (double value :
                new double[] {Double.NaN, INFINITY, -INFINITY, -Double.MAX_VALUE, -1, -0.0, 1e300, 1e-320}) {
            assertDoesNotThrow(() -> program.evaluate(value));
        }
    }

    /** The nearest double is 6381956970095103 * 2^797, at 4.687e-19 (Muller, Elementary Functions). */
    @Test
    void theGapToARightAngleIsJustBelowTheKnownWorstCase() {
        assertThat(RightAngles.leastGap(FloatType.DOUBLE, Double.MAX_VALUE)).isIn(Range.closed(4.4e-19, 4.687e-19));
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
        BlockTrial trial = new BlockTrial(List.of(x), block);
        for (double value : new double[] {Double.MIN_VALUE, 1e-200, 0.7, 1 + 0x1p-20, 3, 1e300}) {
            trial.check(Exponential.log(Ball.ofDouble(value, BlockTrial.BITS)).scaleByTwo(1), Ball.of(0, 64), value);
        }
        assertThat(block.relative()).isAtMost(0x1p-55);
    }
}
