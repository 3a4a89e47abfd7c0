package dev.mathconst.generator.synthesis.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded programs that use every operation and type. */
public final class RandomPrograms {
    private static final List<MachineType> NUMBERS =
            List.of(MachineType.FLOAT, MachineType.DOUBLE, MachineType.INT, MachineType.LONG);

    private final Random random;
    private final Step x = Step.input(MachineType.DOUBLE, "x");
    private final List<Step> made = new ArrayList<>();

    private RandomPrograms(Random random) {
        this.random = random;
        NUMBERS.forEach(type -> made.add(x.multiply(x.constant(3.3)).convert(type)));
        made.add(x.apply(Operation.LESS, x.constant(0.25)));
    }

    /** A program from double to double, whose last few steps are a few random ones and then {@code last}. */
    public static Program ending(Operation last, Random random) {
        RandomPrograms maker = new RandomPrograms(random);
        for (int k = 0; k < 6; k++) {
            maker.made.add(maker.step(List.of(Operation.values()).get(random.nextInt(Operation.values().length))));
        }
        Step result = maker.step(last);
        return new Program(
                List.of(maker.x),
                result.type() == MachineType.MASK
                        ? result.select(maker.x, maker.x.constant(2))
                        : result.convert(MachineType.DOUBLE));
    }

    private Step any(MachineType type) {
        List<Step> fitting = made.stream().filter(step -> step.type() == type).toList();
        Step step = fitting.get(Math.max(random.nextInt(fitting.size()), random.nextInt(fitting.size())));
        return random.nextInt(4) == 0 ? step.named("kept") : step;
    }

    private Step other(Step like) {
        return like.type() != MachineType.MASK && random.nextInt(3) == 0
                ? like.constant(4 * random.nextGaussian())
                : any(like.type());
    }

    private Step step(Operation operation) {
        Step real = any(NUMBERS.get(random.nextInt(2)));
        Step whole = any(NUMBERS.get(2 + random.nextInt(2)));
        Step number = random.nextBoolean() ? real : whole;
        Step bits = random.nextBoolean() ? whole : any(MachineType.MASK);
        Step small = any(MachineType.INT).apply(Operation.AND, Step.constant(MachineType.INT, 3));
        return switch (operation) {
            case INPUT, CONSTANT, REJECT -> real.add(real.constant(0.1));
            case LOAD ->
                small.load("REALS", MachineType.DOUBLE, List.of(0.1, -2.5, 7.0, 1e-3))
                        .add(small.load("REALS", MachineType.DOUBLE, List.of(1.0, 2.0, 3.0, 4.0)))
                        .add(small.load("WHOLES", MachineType.LONG, List.of(1L, Long.MAX_VALUE, -5L, 0L))
                                .convert(MachineType.DOUBLE));
            case ADD, SUBTRACT, MULTIPLY, MIN, MAX, LESS, AT_MOST, EQUAL -> number.apply(operation, other(number));
            case DIVIDE -> number.divide(number.type().isFloating() ? other(number) : number.constant(-3));
            case POW -> real.apply(Operation.ABS).apply(operation, other(real));
            case FMA -> real.apply(operation, other(real), other(real));
            case NEGATE, ABS -> number.apply(operation);
            case SQRT -> real.apply(Operation.ABS).apply(operation);
            case RINT, EXPONENT, CBRT -> real.apply(operation);
            case SCALE -> real.apply(operation, small);
            case CONVERT -> number.convert(NUMBERS.get(random.nextInt(4)));
            // Only finite numbers, since the bits of a NaN are not fixed.
            case BIT_CAST ->
                x.convert(real.type())
                        .bitCast()
                        .add(x.convert(real.type()).bitCast().constant(1 + random.nextInt(99)))
                        .bitCast();
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> whole.apply(operation, any(MachineType.INT));
            case AND, OR, XOR -> bits.apply(operation, other(bits));
            case NOT -> bits.apply(operation);
            case SELECT -> any(MachineType.MASK).select(number, other(number));
            case TWO_SUM ->
                recovered(
                        real.apply(random.nextBoolean() ? Operation.ADD : Operation.SUBTRACT, other(real)), operation);
            case FAST_TWO_SUM -> recovered(real.add(real.constant(1000)), operation);
            case TWO_PRODUCT, FUSED_TWO_PRODUCT -> recovered(other(real).multiply(real), operation);
        };
    }

    private static Step recovered(Step rounded, Operation operation) {
        return rounded.add(rounded.apply(operation));
    }
}
