package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** The arguments at which an evaluator is tried: where errors peak or code changes course, and many at random. */
final class TestPoints {
    /** Neighbours taken on each side of a special number. */
    private static final int NEIGHBOURS = 3;

    private final FloatType type;
    private final double from;
    private final double to;
    private final DoubleStream.Builder points = DoubleStream.builder();

    private TestPoints(FloatType type, double from, double to) {
        double greatest = type == FloatType.FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
        this.type = type;
        this.from = Math.max(from, -greatest);
        this.to = Math.min(to, greatest);
    }

    /** The same numbers on every run: {@code count} random ones and the special ones, rising and without repeats. */
    static double[] of(Claim claim, int count) {
        Routine routine = claim.routine();
        TestPoints set = routine == null
                ? new TestPoints(claim.type(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new TestPoints(claim.type(), routine.from(), routine.to());
        List<Piece> pieces = routine == null || !Double.isFinite(routine.to() - routine.from())
                ? List.of(new Piece(-2, 2, 0, Coefficients.of(), null))
                : routine.pieces();
        for (double special : new double[] {set.from, set.to, 0, 1, -1}) {
            set.addAround(special);
        }
        pieces.forEach(piece -> List.of(piece.from(), piece.center()).forEach(set::addAround));
        Random random = new Random(0);
        for (int k = 0; k < count; k++) {
            set.addRandom(k % 8, pieces.get(random.nextInt(pieces.size())), random);
        }
        return set.points.build().sorted().distinct().toArray();
    }

    private void addRandom(int kind, Piece piece, Random random) {
        double share = random.nextDouble();
        double side = random.nextBoolean() ? piece.from() : piece.to();
        switch (kind) {
            case 0 -> {
                // Every binade alike.
                double place = MachineNumbers.place(type, from) * (1 - share) + MachineNumbers.place(type, to) * share;
                add(MachineNumbers.at(type, (long) place + random.nextInt(1024) - 512));
            }
            case 1 -> add(piece.center() + Math.scalb((side - piece.center()) * share, -random.nextInt(type.bits())));
            case 2 -> add(side + (piece.center() - side) * share / 64);
            case 3 ->
                add(
                        random.nextInt(4) == 0 && from <= 0 && to >= 0
                                ? Math.scalb(2 * share - 1, type.minExponent() + random.nextInt(-8, 8))
                                : piece.from() * (1 - share) + piece.to() * share);
            default -> add(piece.from() * (1 - share) + piece.to() * share);
        }
    }

    private void addAround(double x) {
        for (int step = -NEIGHBOURS; step <= NEIGHBOURS; step++) {
            add(MachineNumbers.at(type, MachineNumbers.place(type, x) + step));
        }
    }

    private void add(double x) {
        double number = MachineNumbers.up(type, x);
        if (number >= from && number <= to) {
            points.add(number);
        }
    }
}
