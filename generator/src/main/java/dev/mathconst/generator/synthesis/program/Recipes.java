package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The fixed rule behind {@link Scheme#AUTO}. The measurements it rests on are in docs/performance.md. */
public final class Recipes {
    /** Below this many terms Horner's rule is as quick as a tree. */
    private static final int TREE_TERMS = 5;

    private static final int MOST_COMPENSATED = 3;

    private Recipes() {}

    /** The recipe where there is no error goal. */
    public static Recipe preferred(Scheme scheme, FloatType type, List<Piece> pieces) {
        return plain(scheme, type, pieces).get(0);
    }

    /** The recipes without compensation that a scheme allows, fastest first; later ones tend to round less. */
    public static List<Recipe> plain(Scheme scheme, FloatType type, List<Piece> pieces) {
        if (scheme == Scheme.HORNER || scheme == Scheme.COMPENSATED) {
            return List.of(Recipe.of(scheme));
        }
        if (scheme != Scheme.AUTO) {
            return List.of(Recipe.of(scheme), new Recipe(scheme, 1, 0), new Recipe(scheme, 2, 0));
        }
        Recipe horner = Recipe.of(Scheme.HORNER);
        if (!suitsTree(type, pieces)) {
            return List.of(horner);
        }
        return List.of(
                Recipe.of(Scheme.AUTO),
                new Recipe(Scheme.AUTO, 1, 0),
                new Recipe(Scheme.AUTO, 2, 0),
                new Recipe(Scheme.AUTO, 3, 0),
                horner);
    }

    /**
     * The recipes with compensation, for errors below about one ulp, fastest first. With n steps compensated, the low
     * parts of the coefficients up to the power n are of use.
     */
    public static List<Recipe> compensated(Scheme scheme, FloatType type, List<Piece> pieces) {
        List<Recipe> recipes = new ArrayList<>();
        if (scheme != Scheme.COMPENSATED) {
            Scheme tail = preferred(scheme, type, pieces).scheme();
            for (int steps = 1; steps <= MOST_COMPENSATED; steps++) {
                recipes.add(new Recipe(tail, 0, steps));
            }
        }
        if (scheme == Scheme.AUTO || scheme == Scheme.COMPENSATED) {
            recipes.add(Recipe.of(Scheme.COMPENSATED));
        }
        return List.copyOf(recipes);
    }

    /** {@link #plain}, then {@link #compensated}: take the first that meets the error goal. */
    public static List<Recipe> candidates(Scheme scheme, FloatType type, List<Piece> pieces) {
        Set<Recipe> recipes = new LinkedHashSet<>(plain(scheme, type, pieces));
        recipes.addAll(compensated(scheme, type, pieces));
        return List.copyOf(recipes);
    }

    /**
     * The recipe with a scale, if its steps come near overflow, or its values near underflow, where the errors that
     * compensation recovers are lost. It costs one more product.
     */
    public static Optional<Recipe> scaled(Recipe recipe, FloatType type, List<Piece> pieces) {
        double size = 0;
        boolean tiny = false;
        for (Piece piece : pieces) {
            double reach = Math.max(1, piece.radius());
            double sum = 0;
            for (int power = piece.numerator().degree(); power >= 0; power--) {
                // In units of 2^16, so that the sum of coefficients near the greatest number is finite.
                sum = sum * reach + Math.abs(piece.numerator().high(power)) * 0x1p-16;
            }
            size = Math.max(size, sum);
            tiny |= Math.getExponent(piece.numerator().high(0)) < type.minExponent() + 2 * type.bits();
        }
        int room = type.maxExponent() - LargeArguments.headroom(type, true) - Math.getExponent(size) - 17;
        int scale = room < 0 || tiny ? Math.min(room, 2 * type.bits()) : 0;
        return scale == 0 || scale < type.minExponent()
                ? Optional.empty()
                : Optional.of(new Recipe(recipe.scheme(), recipe.serial(), recipe.compensated(), scale));
    }

    private static boolean suitsTree(FloatType type, List<Piece> pieces) {
        int terms = 0;
        for (Terms side : Terms.sides(pieces)) {
            terms = Math.max(terms, side.count());
            if (!side.toleratesPower(type, PlainSchemes.highestTreePower(side))) {
                return false;
            }
        }
        return terms >= TREE_TERMS;
    }
}
