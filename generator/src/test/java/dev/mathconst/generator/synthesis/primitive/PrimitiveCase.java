package dev.mathconst.generator.synthesis.primitive;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.math.special.InverseErrorFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A function on a range, in one setting. */
record PrimitiveCase(Subject subject, double from, double to, Setting setting) {
    /** How a block is made, and the true function. */
    record Subject(String name, Maker maker, UnaryOperator<Real> truth) {
        static Subject of(Primitive function) {
            return new Subject(
                    function.keyword(),
                    (x, need, arithmetic) -> Primitives.apply(function, x, need, arithmetic),
                    truthOf(function));
        }

        static Subject power(Real exponent) {
            return new Subject(
                    "x^" + exponent,
                    (x, need, arithmetic) -> Primitives.power(x, exponent, need, arithmetic),
                    x -> Powers.pow(x, exponent));
        }

        static Subject root(int n) {
            return new Subject(
                    "root " + n,
                    (x, need, arithmetic) -> Primitives.root(x, n, need, arithmetic),
                    x -> Powers.root(x, n));
        }
    }

    interface Maker {
        Optional<Block> make(Working x, Need need, Arithmetic arithmetic);
    }

    /** What whole functions ask for. */
    enum Setting {
        LOOSE_FLOAT(MachineType.FLOAT, MachineType.FLOAT, true, 0x3p-24, false, false),
        FLOAT_PAIRS(MachineType.FLOAT, MachineType.FLOAT, false, 0x1p-26, true, true),
        ROUNDED_FLOAT(MachineType.FLOAT, MachineType.DOUBLE, false, 0x1p-42, false, false),
        DOUBLE(MachineType.DOUBLE, MachineType.DOUBLE, false, 0x1p-54, false, true),
        FUSED_DOUBLE(MachineType.DOUBLE, MachineType.DOUBLE, true, 0x1p-54, false, true),
        LOOSE_PAIRS(MachineType.DOUBLE, MachineType.DOUBLE, false, 0x1p-48, true, false),
        PAIRS(MachineType.DOUBLE, MachineType.DOUBLE, true, 0x1p-58, true, true),
        UNFUSED_FLOAT(MachineType.FLOAT, MachineType.FLOAT, false, 0x3p-24, false, false);

        final MachineType input;
        final MachineType type;
        final boolean fused;
        final double goal;
        final boolean pairIn;
        final boolean pairOut;

        Setting(MachineType input, MachineType type, boolean fused, double goal, boolean pairIn, boolean pairOut) {
            this.input = input;
            this.type = type;
            this.fused = fused;
            this.goal = goal;
            this.pairIn = pairIn;
            this.pairOut = pairOut;
        }
    }

    record Outcome(Block block, BlockTrial trial) {}

    private static final double[] NOTABLE = {
        0,
        1,
        0.5,
        2,
        Math.sqrt(2),
        Math.sqrt(0.5),
        Math.sqrt(2) - 1,
        Math.sqrt(0.5) - 1,
        Math.log(2) / 2,
        Math.log(2),
        0.25,
        1.5,
        Math.PI / 4,
        Math.PI / 2,
        Math.PI,
        29 * Math.PI / 2,
        0x1.6ac5b262ca1ffp849,
        0x1.f37c8ap95,
        26,
        60,
        0x1p15,
        0x1p80,
        Double.MIN_NORMAL,
        Double.MIN_VALUE,
        Float.MIN_VALUE,
        Float.MIN_NORMAL
    };

    private static UnaryOperator<Real> truthOf(Primitive function) {
        UnaryOperator<Real> timesPi = x -> x.multiply(Real.pi(x.precision()));
        return switch (function) {
            case NORMAL_TAILS -> x -> ErrorFunction.erfc(x.divide(Powers.sqrt(Real.of(2, x.precision()))));
            case SIN_PI -> x -> Analytic.SIN.value().apply(timesPi.apply(x));
            case COS_PI -> x -> Analytic.COS.value().apply(timesPi.apply(x));
            case TAN_PI -> x -> Analytic.TAN.value().apply(timesPi.apply(x));
            default ->
                Stream.of(
                                Analytic.EXP,
                                Analytic.EXP2,
                                Analytic.EXP10,
                                Analytic.EXPM1,
                                Analytic.LOG,
                                Analytic.LOG2,
                                Analytic.LOG10,
                                Analytic.LOG1P,
                                Analytic.SIN,
                                Analytic.COS,
                                Analytic.TAN,
                                Analytic.ASIN,
                                Analytic.ACOS,
                                Analytic.ATAN,
                                Analytic.SINH,
                                Analytic.COSH,
                                Analytic.TANH,
                                Analytic.ASINH,
                                Analytic.ACOSH,
                                Analytic.ATANH,
                                ErrorFunction.ERF,
                                ErrorFunction.ERFC,
                                ErrorFunction.ERFCX,
                                InverseErrorFunction.ERF_INV,
                                InverseErrorFunction.ERFC_INV)
                        .filter(each -> Primitive.of(each).orElseThrow() == function)
                        .findFirst()
                        .orElseThrow()
                        .value();
        };
    }

    /** A random function on a random part of its domain, at a random goal. */
    static Optional<Outcome> runRandom(Random random) {
        Primitive function = List.of(Primitive.values()).get(random.nextInt(Primitive.values().length));
        boolean power = random.nextInt(10) == 0;
        Subject subject = power
                ? Subject.power(
                        Real.of(Rational.of(random.nextInt(-40, 40) | 1, random.nextInt(2, 40)), BlockTrial.BITS))
                : Subject.of(function);
        Span domain = (power ? Primitive.LOG : function).domain();
        double[] ends = new double[2];
        for (int k = 0; k < ends.length; k++) {
            double size = switch (random.nextInt(5)) {
                case 0 -> NOTABLE[random.nextInt(NOTABLE.length - 8)];
                case 1 -> Math.scalb(random.nextDouble(), random.nextInt(-40, 12));
                case 2 -> k == 0 ? 1 : ends[0] * (1 + Math.scalb(1.0, -random.nextInt(30)));
                default -> Math.scalb(random.nextDouble(), random.nextInt(6));
            };
            ends[k] = Math.max(
                    domain.low(), Math.min(domain.high(), domain.low() < 0 && random.nextInt(3) == 0 ? -size : size));
        }
        Arrays.sort(ends);
        Setting setting = List.of(Setting.values()).get(random.nextInt(Setting.values().length));
        double goal = Math.scalb(
                setting.goal * (1 + random.nextDouble()),
                random.nextInt(4) == 0 ? random.nextInt(16) : random.nextInt(-4, 3));
        double floor = random.nextInt(5) == 0 ? Math.scalb(1.0, random.nextInt(-8, 3)) : 0;
        PrimitiveCase drawn = new PrimitiveCase(subject, ends[0], ends[1], setting);
        return assertDoesNotThrow(
                () -> drawn.run(120, goal, floor),
                subject.name + " on " + Arrays.toString(ends) + ", " + setting + ", " + goal + ", floor " + floor);
    }

    /** Builds the block, and checks it at notable arguments and at this many random ones. */
    Outcome run(int count) {
        return run(count, setting.goal, 0).orElseThrow();
    }

    /** Empty if there is no block. */
    Optional<Outcome> run(int count, double goal, double floor) {
        Arithmetic arithmetic = new Arithmetic(setting.type, setting.fused);
        Step x = Step.input(setting.input, "x");
        Step low = Step.input(setting.type, "low");
        Working argument =
                setting.pairIn ? new Working(x, low, 2 * arithmetic.unit(), null) : Working.of(x.convert(setting.type));
        FloatType format = setting.input.format();
        double first = Math.max(from, -format.greatest());
        double last = Math.min(to, format.greatest());
        return subject.maker
                .make(argument, new Need(first, last, goal, floor, setting.pairOut), arithmetic)
                .map(block -> check(block, new BlockTrial(List.of(x, low), block), count));
    }

    private Outcome check(Block block, BlockTrial trial, int count) {
        FloatType format = setting.input.format();
        double first = Math.max(from, -format.greatest());
        double last = Math.min(to, format.greatest());
        double unit = Math.scalb(1.0, -format.bits());
        Random random = new Random((subject.name + setting).hashCode());
        for (double wanted : points(first, last, count, random)) {
            double high = format.round(wanted);
            double rest = setting.pairIn ? format.round(high * unit * (3.9 * random.nextDouble() - 1.95)) : 0;
            if (Double.isFinite(high) && first <= high && high <= last) {
                Rational sum = Rational.ofDouble(high).add(Rational.ofDouble(rest));
                if (Rational.ofDouble(first).compareTo(sum) <= 0 && sum.compareTo(Rational.ofDouble(last)) <= 0) {
                    int bits = BlockTrial.BITS
                            + (subject.name.matches("sin|cos|tan") ? Math.max(0, Math.getExponent(high)) : 0);
                    Try.of(() -> subject.truth.apply(Real.of(sum, bits)).ball())
                            .filter(exact -> !exact.isZero() || block.floor() > 0)
                            .ifPresent(exact -> trial.check(exact, Ball.of(0, 64), high, rest));
                }
            }
        }
        return new Outcome(block, trial);
    }

    private List<Double> points(double first, double last, int count, Random random) {
        List<Double> points = new ArrayList<>(List.of(first, last));
        double step = Math.scalb(1.0, 1 - setting.input.format().bits());
        for (double notable : NOTABLE) {
            for (int k = -1; k <= 1; k++) {
                points.add(notable * (1 + k * step));
                points.add(-notable * (1 + k * step));
            }
        }
        long lowest = MachineNumbers.place(setting.input.format(), first);
        long highest = MachineNumbers.place(setting.input.format(), last);
        for (int k = 0; k < count; k++) {
            double part = random.nextDouble();
            double reach = Math.scalb(1.0, random.nextInt(7));
            double notable = NOTABLE[random.nextInt(NOTABLE.length)] * (random.nextBoolean() ? 1 : -1);
            points.add(
                    switch (k % 4) {
                        case 0 -> first * (1 - part) + last * part;
                        case 1 -> MachineNumbers.at(setting.input.format(), random.nextLong(lowest, highest + 1));
                        case 2 -> Math.max(first, -reach) * (1 - part) + Math.min(last, reach) * part;
                        default -> notable * (1 + Math.scalb(part - 0.5, -random.nextInt(50)));
                    });
        }
        return points;
    }
}
