package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import dev.mathconst.generator.synthesis.whole.Bounds;
import dev.mathconst.generator.synthesis.whole.Region;
import dev.mathconst.generator.synthesis.whole.Symmetry;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** The arguments at which an evaluator is tried: where errors peak or code changes course, and many at random. */
final class TestPoints {
    /** Neighbours taken on each side of a special number. */
    private static final int NEIGHBOURS = 3;

    /** Evenly spread arguments of a whole function stay within this size. */
    private static final double BUSY = 1024;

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
        MachineMethod whole = claim.whole();
        if (whole != null) {
            Bounds domain = whole.promise().domain();
            return new TestPoints(claim.type(), domain.low(), domain.high()).of(whole, count);
        }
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

    /** The same for a whole function: in each region, as many spread evenly as spread over its binades. */
    private double[] of(MachineMethod method, int count) {
        Bounds domain = method.promise().domain();
        DoubleStream.of(-0.0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .filter(domain::holds)
                .forEach(points);
        if (method.promise().outside() != Outside.THROW) {
            points.add(Double.NaN);
        }
        List<Bounds> regions = new ArrayList<>(List.of(new Bounds(from, to), new Bounds(-8, 8)));
        for (int sign : method.function().symmetry() == Symmetry.NONE ? List.of(1) : List.of(1, -1)) {
            method.exceptions().forEach(x -> addAround(sign * x));
            for (Region region : method.function().regions()) {
                regions.add(new Bounds(
                        Math.min(sign * region.from(), sign * region.to()),
                        Math.max(sign * region.from(), sign * region.to())));
            }
        }
        regions.replaceAll(region -> new Bounds(Math.max(region.low(), from), Math.min(region.high(), to)));
        regions.removeIf(region -> region.low() > region.high());
        regions.forEach(region -> DoubleStream.of(region.low(), region.high()).forEach(this::addAround));
        DoubleStream.of(0, 1, -1).forEach(this::addAround);
        Random random = new Random(0);
        for (int k = 0; k < count; k++) {
            Bounds region = regions.get(random.nextInt(regions.size()));
            double share = random.nextDouble();
            if (k % 2 == 0) {
                addAtPlace(region.low(), region.high(), share, random);
            } else {
                add(Math.max(region.low(), -BUSY) * (1 - share) + Math.min(region.high(), BUSY) * share);
            }
        }
        return points.build().sorted().distinct().toArray();
    }

    /** Every binade alike. */
    private void addAtPlace(double low, double high, double share, Random random) {
        double place = MachineNumbers.place(type, low) * (1 - share) + MachineNumbers.place(type, high) * share;
        add(MachineNumbers.at(type, (long) place + random.nextInt(1024) - 512));
    }

    private void addRandom(int kind, Piece piece, Random random) {
        double share = random.nextDouble();
        double side = random.nextBoolean() ? piece.from() : piece.to();
        switch (kind) {
            case 0 -> addAtPlace(from, to, share, random);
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
