package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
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
