package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One use of a primitive: its argument, what is asked, and the arithmetic. A pair comes normalized. */
record Application(Working argument, Need need, Arithmetic arithmetic) {
    /** The steps of a design at some rigor. {@code finish} may change the result's sign or give it a scale. */
    record Draft(String name, TrackedPair result, UnaryOperator<Working> finish) {
        Draft(String name, TrackedPair result) {
            this(name, result, number -> number);
        }
    }

    static final int HIGHEST_LEVEL = 6;

    FloatType format() {
        return arithmetic.type().format();
    }

    boolean isFloat() {
        return arithmetic.type() == MachineType.FLOAT;
    }

    /** The error to aim at: what is asked, unless the form of the result cannot hold that. */
    double goal() {
        double unit = arithmetic.unit();
        return Math.min(0x1p-6, Math.max(need.relative(), need.pair() ? unit * Math.sqrt(unit) : 1.1 * unit));
    }

    Application with(Need other) {
        return new Application(argument, other, arithmetic);
    }

    /** With this part of the goal. */
    Application asking(double part) {
        return with(new Need(need.from(), need.to(), part * goal(), need.floor(), need.pair()));
    }

    /** With the floor that the root of a difference needs, if that can be too tiny for the root's steps, as a pair's can. */
    Application clearOfRootOfZero() {
        double floor = argument.isPair() ? Math.scalb(1.0, format().minExponent() / 2 + 10) / goal() : 0;
        return with(new Need(need.from(), need.to(), need.relative(), Math.max(need.floor(), floor), need.pair()));
    }

    /** The block, rounded if it is a pair and none is wanted. */
    Block finished(Block block) {
        Block plain = arithmetic.plain(block.value());
        return need.pair() ? block : block.with(plain.value()).worsened(plain.relative());
    }

    Application on(double from, double to) {
        return with(need.on(from, to));
    }

    /** The same use, of the argument's absolute value. */
    Application ofSize() {
        return need.from() >= 0
                ? this
                : new Application(
                        need.to() < 0 ? arithmetic.negate(argument) : arithmetic.abs(argument),
                        need.ofSizes(),
                        arithmetic);
    }

    /** Makes of an odd function's result for the absolute value its result for the argument. */
    Block restoreSign(Block ofSize) {
        Working size = ofSize.value();
        return need.from() >= 0
                ? ofSize
                : ofSize.with(need.to() < 0 ? arithmetic.negate(size) : arithmetic.withSignOf(size, argument.high()));
    }

    /** With arguments beyond the two numbers replaced by them, for a function that has all but reached its limit there. */
    Application clamped(double least, double greatest) {
        Step high = argument.high();
        Step inside = need.from() < least ? high.apply(Operation.MAX, high.constant(least)) : high;
        inside = need.to() > greatest ? inside.apply(Operation.MIN, high.constant(greatest)) : inside;
        if (inside.equals(high)) {
            return this;
        }
        Step low = argument.low();
        low = low == null ? null : inside.apply(Operation.EQUAL, high).select(low, high.constant(0));
        double margin = 1 + 2 * argument.lowShare();
        DoubleUnaryOperator end = x -> Math.max(least * margin, Math.min(greatest * margin, x));
        return new Application(
                new Working(inside.named("clamped"), low, argument.lowShare(), null),
                need.on(
                        Math.min(greatest / margin, end.applyAsDouble(need.from())),
                        Math.max(least / margin, end.applyAsDouble(need.to()))),
                arithmetic);
    }

    /** The sizes of the high part of a positive argument. */
    Span highParts() {
        Working.Scale own = argument.scale();
        double margin = 1 + 4 * argument.lowShare();
        return own == null
                ? new Span(
                        Math.max(
                                need.from() / margin,
                                argument.origin() == FloatType.FLOAT && !argument.isPair() ? Float.MIN_VALUE : 0),
                        need.to() * margin)
                : new Span(Math.scalb(1.0, -own.spread()), Math.scalb(1.0, own.spread()));
    }

    /** A positive argument as a power of two times a fraction from {@code start} to twice that. */
    Exponents.Parted parted(double start) {
        Step low = argument.low();
        Working.Scale own = argument.scale();
        // Near underflow a low part may be more than its share.
        Working honest = low != null && highParts().low() < arithmetic.least()
                ? arithmetic.exactSum(argument.high(), low)
                : argument;
        Exponents.Parted parted = arithmetic.exponents().part(honest, highParts(), start, true);
        return own == null
                ? parted
                : new Exponents.Parted(
                        parted.fraction(), arithmetic.exponents().combine(own, parted.scale(), 1, 1), parted.place());
    }

    /** The design at the least rigor that meets the goal, or else at the highest. */
    Block cheapest(int highestLevel, Function<Rigor, Draft> design) {
        return cheapest(0, highestLevel, design);
    }

    Block cheapest(int lowestLevel, int highestLevel, Function<Rigor, Draft> design) {
        double goal = goal();
        for (int level = Math.max(lowestLevel, goal > arithmetic.unit() * 1.2 ? 0 : 1); ; level++) {
            // Rounding takes little of a goal that is far above it.
            double allowed = goal * (goal > 16 * arithmetic.unit() ? 0.9 : 0.5);
            for (int round = 0; round < 3; round++) {
                Draft draft = design.apply(new Rigor(level, allowed));
                Sheet sheet = draft.result.high().sheet;
                TrackedPair result =
                        need.pair() ? draft.result : draft.result.plain().asPair();
                double floor = Math.max(need.floor(), arithmetic.least());
                double error = sheet.relativeError(result, floor, goal, false);
                double ofFits = sheet.usedShare() * allowed;
                double room = goal - (error - ofFits);
                boolean stuck = !(room > goal / 128) || round == 2;
                if (error > goal && stuck && level >= highestLevel) {
                    error = sheet.relativeError(result, floor, goal, true);
                } else if (error > goal) {
                    allowed = 0.9 * Math.min(room, Math.min(ofFits, allowed));
                    round = stuck ? 3 : round;
                    continue;
                }
                Working value = draft.finish.apply(sheet.number(result));
                return new Block(value, draft.name, error, value.isScaled() ? 0 : floor, 0);
            }
        }
    }

    /** Whether exact products are needed, and so dear that a table which avoids them may pay. */
    boolean favorsTables() {
        return !isFloat() && !arithmetic.fused() && goal() < 2 * arithmetic.unit();
    }

    /** Of two blocks for this use, the cheaper that meets the goal, or else the more accurate. */
    Block cheaper(Block first, Block second) {
        boolean both = first.relative() <= goal() && second.relative() <= goal();
        return (both ? cost(second) < cost(first) : second.relative() < first.relative()) ? second : first;
    }

    /**
     * Roughly, in additions of this type. Fused floats are costed for vector code, which keeps a short table in registers.
     * Other floats are costed for plain loops, in which a load and all that uses it is not vectorized. Doubles without
     * the fused multiply-add are costed for scalar code, in which a load waits beside the arithmetic.
     */
    int cost(Block block) {
        int load = isFloat() ? (arithmetic.fused() ? 2 : 25) : arithmetic.fused() ? 6 : 1;
        int cost = 0;
        for (Step step : new ExactOperations(block.value().program(block.value().inputs()))
                .program()
                .steps()) {
            int width = isFloat() && step.type() == MachineType.DOUBLE ? 2 : 1;
            cost += switch (step.operation()) {
                case BIT_CAST -> 0;
                case CONVERT -> width;
                case LOAD -> load;
                case DIVIDE, SQRT -> 6 * width;
                default -> width;
            };
        }
        return cost;
    }

    /** No block: the design does not cover the need. */
    Block none() {
        return new Block(argument, "", Double.POSITIVE_INFINITY, 0, 0);
    }
}
