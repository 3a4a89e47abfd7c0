package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.List;

/** An evaluator of pieces, with all that decides its code. The choice of a piece is exact. */
public final class Routine {
    private final FloatType type;
    private final List<Piece> pieces;
    private final Recipe recipe;
    private final Fma fma;
    private final Outside outside;
    private final List<MachineFunction> variants;

    private Routine(FloatType type, List<Piece> pieces, Recipe recipe, Fma fma, Outside outside) {
        this.type = type;
        this.pieces = List.copyOf(pieces);
        this.recipe = recipe;
        this.fma = fma;
        this.outside = outside;
        this.variants = fma == Fma.AUTO ? List.of(lower(false), lower(true)) : List.of(lower(fma == Fma.ON));
    }

    /** The pieces must rise and join. They share their steps, in which a term is present if any of them has it. */
    public static Routine of(FloatType type, List<Piece> pieces, Recipe recipe, Fma fma, Outside outside) {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (!(piece.from() <= piece.to()) || (i > 0 && pieces.get(i - 1).to() != piece.from())) {
                throw new IllegalArgumentException("piece " + i + " is reversed or does not join the one before");
            }
            requireOf(type, List.of(piece.from(), piece.to(), piece.center()));
            for (Coefficients side : new Coefficients[] {piece.numerator(), piece.denominator()}) {
                if (side != null) {
                    requireOf(type, side.high());
                    requireOf(type, side.low());
                }
            }
        }
        return new Routine(type, pieces, recipe, fma, outside);
    }

    private static void requireOf(FloatType type, List<Double> numbers) {
        for (double number : numbers) {
            if (Double.isNaN(number) || (type == FloatType.FLOAT && (float) number != number)) {
                throw new IllegalArgumentException(number + " is no " + type.keyword());
            }
        }
    }

    public FloatType type() {
        return type;
    }

    public List<Piece> pieces() {
        return pieces;
    }

    public Recipe recipe() {
        return recipe;
    }

    public Fma fma() {
        return fma;
    }

    public Outside outside() {
        return outside;
    }

    public double from() {
        return pieces.get(0).from();
    }

    public double to() {
        return pieces.get(pieces.size() - 1).to();
    }

    /** One variant, or for {@link Fma#AUTO} the plain one and then the fused one. */
    public List<MachineFunction> variants() {
        return variants;
    }

    /** The variant that runs on a machine with or without the FMA instruction. */
    public MachineFunction variant(boolean machineHasFma) {
        return variants.get(machineHasFma ? variants.size() - 1 : 0);
    }

    /** What the emitted method returns for one argument. For many, run {@link MachineFunction#whole} over blocks. */
    public double evaluate(double x, boolean machineHasFma) {
        return variant(machineHasFma).whole().evaluate(x);
    }

    /** Every program that may run for the arguments of a piece. An error bound must hold for each. */
    public List<Program> programs(int piece) {
        return variants.stream().map(variant -> variant.common(piece)).toList();
    }

    private MachineFunction lower(boolean fused) {
        Step x = Step.input(MachineType.of(type), "x");
        Step argument = outside == Outside.CLAMP
                ? x.apply(Operation.MAX, x.constant(from()))
                        .apply(Operation.MIN, x.constant(to()))
                        .named("x")
                : x;
        Step piece = new Lookup(argument, pieces).piece().named("piece");
        PolynomialSteps.Quotient usual = PolynomialSteps.of(argument, piece, pieces, recipe, fused);
        Piece first = pieces.get(0);
        if (outside == Outside.UNCHECKED
                && pieces.size() == 1
                && first.center() == 0
                && Double.isInfinite(first.radius())) {
            return new LargeArguments(x, first, recipe, fused).around(usual);
        }
        if (outside == Outside.UNCHECKED || outside == Outside.CLAMP) {
            return new MachineFunction(x, argument, piece, usual.value(), usual.value(), null);
        }
        Guard guard = new Guard(from(), to(), false);
        Step refused = outside == Outside.NAN ? x.constant(Double.NaN) : x.apply(Operation.REJECT);
        return new MachineFunction(x, x, piece, usual.value(), guard.excludes(x).select(refused, usual.value()), guard);
    }
}
