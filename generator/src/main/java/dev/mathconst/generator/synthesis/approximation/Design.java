package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Recipes;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.proof.Target;
import dev.mathconst.generator.synthesis.proof.TotalError;
import dev.mathconst.generator.synthesis.proof.UnboundedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One way to do a task: the pieces, their fits and the arithmetic.
 *
 * @param degree of the numerators, at most
 */
record Design(Task task, List<Segment> segments, int degree, List<Segment.Fit> fits, Recipe recipe) {
    /** What a proven bound may lie above a sampled one. */
    private static final double PROOF_SLACK = 1.002;

    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final TotalError UNBOUNDED = new TotalError(INFINITE, INFINITE, INFINITE, INFINITE, false);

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
        return Optional.of(new Design(task, List.copyOf(segments), degree, fits, recipe));
    }

    Design with(Recipe other) {
        return new Design(task, segments, degree, fits, other);
    }

    /** With its coefficients scaled by a power of two, if it comes near overflow or underflow. */
    Optional<Design> scaled() {
        List<Piece> pieces = pieces(false);
        return Recipes.scaled(recipe, task.type(), pieces)
                .filter(scaled -> scaled.scale() < 0 || pieces.stream().anyMatch(this::nearsUnderflow))
                .map(this::with);
    }

    /** A zero at a center other than 0 does not: the next machine number is too far from it. */
    private boolean nearsUnderflow(Piece piece) {
        FloatType type = task.type();
        long gap = type.ulpExponent(Math.getExponent(piece.center()));
        return IntStream.rangeClosed(0, piece.numerator().degree())
                .allMatch(k ->
                        Math.getExponent(piece.numerator().high(k)) + k * gap < type.minExponent() + 2L * type.bits());
    }

    double ideal() {
        return IntStream.range(0, fits.size()).mapToDouble(this::ideal).max().orElseThrow();
    }

    double ideal(int piece) {
        return segments.get(piece).ideal(fits.get(piece).minimax());
    }

    /** Where the error is greatest, if that is at a feature too narrow for the search to have seen. */
    Optional<Ball> spike() {
        return IntStream.range(0, fits.size())
                .boxed()
                .max(Comparator.comparingDouble(this::ideal))
                .flatMap(worst -> fits.get(worst).spike());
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
        IntToDoubleFunction errors = estimates(goal, supposing);
        return IntStream.range(0, fits.size()).mapToDouble(errors).max().orElseThrow();
    }

    /** The same for each piece. */
    IntToDoubleFunction estimates(Task.Goal goal, Supposing supposing) {
        IntFunction<TotalError> errors = errors(supposing, supposing.needsSearch(), (routine, k, target) -> {
            Segment.Fit fit = fits.get(k);
            double ideal = fit.minimax().error().toDouble();
            double error = switch (supposing) {
                case NO_ERROR -> 0;
                case COEFFICIENTS -> Math.max(0, fit.coefficients(true).error() - ideal);
                case IDEAL -> ideal;
                case ROUNDED -> fit.coefficients(true).error() * PROOF_SLACK;
            };
            return TotalError.estimate(
                    target, routine, k, error, segments.get(k).isPlain());
        });
        return k -> goal.of(errors.apply(k));
    }

    /** The bounds of each piece, found on first use; infinite where there are none. */
    IntFunction<TotalError> proofs() {
        return errors("proof", true, this::prove);
    }

    /** Why the error has no bound, if it has none. */
    Optional<String> unbounded() {
        Routine routine = routine(true);
        try {
            for (int k = 0; k < fits.size(); k++) {
                for (Target target : segments.get(k).targets()) {
                    prove(routine, k, target);
                }
            }
            return Optional.empty();
        } catch (UnboundedException e) {
            return Optional.of(e.getMessage());
        }
    }

    private TotalError prove(Routine routine, int piece, Target target) {
        TotalError error = TotalError.prove(target, routine, piece);
        fits.get(piece).noteSpike(target, error.rounded());
        return error;
    }

    private interface Analysis {
        TotalError of(Routine routine, int piece, Target target);
    }

    /** The pieces share one sequence of operations, so the error of each is remembered for this very design only. */
    private IntFunction<TotalError> errors(Object kind, boolean search, Analysis analysis) {
        List<Object> key = List.of(kind, fits, recipe);
        Map<Boolean, Routine> routines = new HashMap<>();
        return k -> fits.get(k).error(key, () -> {
            Routine routine = routines.computeIfAbsent(search, this::routine);
            try {
                return segments.get(k).targets().stream()
                        .map(target -> analysis.of(routine, k, target))
                        .reduce(TotalError::max)
                        .orElseThrow();
            } catch (UnboundedException overflow) {
                return UNBOUNDED;
            }
        });
    }
}
