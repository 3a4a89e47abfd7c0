package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Recipes;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.proof.Target;
import dev.mathconst.generator.synthesis.proof.TotalError;
import dev.mathconst.generator.synthesis.proof.UnboundedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One way to do a task: the pieces, their fits and the arithmetic.
 *
 * @param degree of the numerators, at most
 */
record Design(Task task, List<Segment> segments, int degree, List<Segment.Fit> fits, Recipe recipe) {
    /** What a proven bound may lie above a sampled one. */
    private static final double PROOF_SLACK = 1.002;

    /** The error that a quick look supposes a fit to have before the arithmetic. */
    enum Supposing {
        NO_ERROR,
        /** Only what the machine coefficients add. */
        COEFFICIENTS,
        IDEAL,
        ROUNDED;

        private boolean needsSearch() {
            return this == COEFFICIENTS || this == ROUNDED;
        }
    }

    /**
     * With the recipe that suits these parts and has no goal to meet. Among several
     * pieces, one so narrow that its coefficients overflow takes a lower degree. Empty if some piece has no fit.
     */
    static Optional<Design> of(Task task, List<Segment> segments, int degree, Parts parts, boolean mayLower) {
        List<Segment.Fit> fits = new ArrayList<>();
        for (Segment segment : segments) {
            Optional<Segment.Fit> fit = segment.fit(degree, parts);
            for (int lower = degree - 1; fit.isEmpty() && mayLower && lower >= segment.leastDegree(); lower--) {
                fit = segment.fit(lower, parts);
            }
            if (fit.isEmpty()) {
                return Optional.empty();
            }
            fits.add(fit.get());
        }
        List<Piece> pieces = fits.stream().map(fit -> fit.piece(false)).toList();
        Recipe recipe = Recipes.preferred(task.emission().scheme(), task.type(), pieces);
        if (parts.equals(Parts.ALL)) {
            recipe = Recipe.of(Scheme.COMPENSATED);
        } else if (parts.power() >= 0 && recipe.scheme() != Scheme.COMPENSATED) {
            int serial = recipe.scheme() == Scheme.HORNER ? 0 : parts.power() == 0 ? 2 : 1;
            recipe = new Recipe(recipe.scheme(), serial, parts.power());
        }
        return Optional.of(new Design(task, segments, degree, fits, recipe));
    }

    Design with(Recipe other) {
        return new Design(task, segments, degree, fits, other);
    }

    double ideal() {
        return fits.stream()
                .mapToDouble(fit -> fit.minimax().error().toDouble())
                .max()
                .orElseThrow();
    }

    List<Piece> pieces(boolean search) {
        return fits.stream().map(fit -> fit.piece(search)).toList();
    }

    Routine routine(boolean search) {
        return Routine.of(
                task.type(),
                pieces(search),
                recipe,
                task.emission().fma(),
                task.emission().outside());
    }

    /** The total error in the goal's terms, without a proof. */
    double estimate(Task.Goal goal, Supposing supposing) {
        Routine routine = routine(supposing.needsSearch());
        double worst = 0;
        for (int k = 0; k < fits.size(); k++) {
            Segment.Fit fit = fits.get(k);
            double ideal = fit.minimax().error().toDouble();
            double error = switch (supposing) {
                case NO_ERROR -> 0;
                case COEFFICIENTS -> Math.max(0, fit.coefficients(true).error() - ideal);
                case IDEAL -> ideal;
                case ROUNDED -> fit.coefficients(true).error() * PROOF_SLACK;
            };
            for (Target target : segments.get(k).targets()) {
                try {
                    worst = Math.max(worst, goal.of(TotalError.estimate(target, routine, k, error)));
                } catch (UnboundedException overflow) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return worst;
    }
}
