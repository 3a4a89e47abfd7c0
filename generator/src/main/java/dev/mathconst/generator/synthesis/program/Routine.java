package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one emitted evaluator does: the check of its interval, the choice of a piece, and each piece's plan, with and
 * without FMA. The choice of a piece is exact, so a plan sees only the arguments of its own interval.
 */
public final class Routine {
    /** Bits kept free below overflow, besides those by which compensation scales its operands. */
    private static final int HEADROOM_BITS = 4;

    private final FloatType type;
    private final List<Piece> pieces;
    private final Recipe recipe;
    private final Fma fma;
    private final Outside outside;
    private final double farLimit;
    private final List<Variant> variants;

    /**
     * The code for one answer to the question of FMA.
     *
     * @param far the plan for {@code |x| > farLimit()}, if that is finite
     */
    public record Variant(
            boolean fused, Shape shape, @Nullable Plan far) {}

    private Routine(FloatType type, List<Piece> pieces, Recipe recipe, Fma fma, Outside outside) {
        this.type = type;
        this.pieces = List.copyOf(pieces);
        this.recipe = recipe;
        this.fma = fma;
        this.outside = outside;
        this.farLimit = findFarLimit();
        this.variants = fma == Fma.AUTO ? List.of(variant(false), variant(true)) : List.of(variant(fma == Fma.ON));
    }

    /** The pieces must rise and join. They share one shape, in which a term is present if any of them has it. */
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

    /** The size of x past which {@link Variant#far} takes over. Infinite wherever there is an interval. */
    public double farLimit() {
        return farLimit;
    }

    /** One variant, or for {@link Fma#AUTO} the plain one and then the fused one. */
    public List<Variant> variants() {
        return variants;
    }

    /** Every plan that may run for a piece. An error bound must hold for each. */
    public List<Plan> plans(int piece) {
        List<Plan> plans = new ArrayList<>();
        for (Variant variant : variants) {
            plans.add(variant.shape().of(piece));
        }
        return plans;
    }

    /** The piece that takes {@code x}: the last that starts at or below it, or else the first. */
    public int pieceOf(double x) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (x >= pieces.get(middle).from()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The bits that the emitted method returns, on a machine with or without the FMA instruction. */
    public double evaluate(double x, boolean machineHasFma) {
        double argument = outside == Outside.CLAMP ? Math.min(Math.max(x, from()), to()) : x;
        if (!(argument >= from() && argument <= to())) {
            if (outside == Outside.THROW) {
                throw new IllegalArgumentException(x + " is outside the interval");
            }
            if (outside == Outside.NAN) {
                return Double.NaN;
            }
        }
        Variant variant = variants.get(machineHasFma ? variants.size() - 1 : 0);
        Plan far = variant.far();
        return far != null && Math.abs(argument) > farLimit
                ? far.evaluate(argument)
                : variant.shape().of(pieceOf(argument)).evaluate(argument);
    }

    private Variant variant(boolean fused) {
        Plan far = null;
        if (Double.isFinite(farLimit)) {
            Piece piece = pieces.get(0);
            Coefficients denominator = piece.denominator();
            Recipe horner = Recipe.of(Scheme.HORNER);
            Piece rounded = Piece.everywhere(new Coefficients(piece.numerator().high(), List.of()), null);
            far = denominator == null
                    ? Planner.shape(type, List.of(rounded), horner, fused).plan()
                    : Planner.reciprocal(type, piece.numerator(), denominator, compensates() ? recipe : horner, fused)
                            .plan();
        }
        return new Variant(fused, Planner.shape(type, pieces, recipe, fused), far);
    }

    private boolean compensates() {
        return recipe.scheme() == Scheme.COMPENSATED || recipe.compensated() > 0;
    }

    /**
     * The largest power of two, at least 1, up to which no step can overflow. Only quotients and compensation need one:
     * they would turn an overflow into NaN or zero.
     */
    private double findFarLimit() {
        Piece piece = pieces.get(0);
        Coefficients denominator = piece.denominator();
        boolean unbounded = pieces.size() == 1 && piece.center() == 0 && Double.isInfinite(piece.radius());
        if (!unbounded || (denominator == null && !compensates())) {
            return Double.POSITIVE_INFINITY;
        }
        int room = type.maxExponent() - HEADROOM_BITS - (compensates() ? type.bits() / 2 + 1 : 0);
        int exponent = Integer.MAX_VALUE;
        for (Coefficients side :
                denominator == null ? List.of(piece.numerator()) : List.of(piece.numerator(), denominator)) {
            int sumBits = 32 - Integer.numberOfLeadingZeros(side.degree());
            for (int power = 1; power <= side.degree(); power++) {
                int size = Math.max(0, Math.getExponent(side.high(power)) + 1);
                exponent = Math.min(exponent, (room - sumBits - size) / power);
            }
        }
        return exponent == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : Math.scalb(1.0, Math.max(0, exponent));
    }
}
