package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Recipes;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses how a degree is evaluated: the fastest recipe, with the fewest two-part terms, that meets a goal. */
final class SchemeChoice {
    /** Terms go into two parts once plain arithmetic alone takes this much of the goal. */
    private static final double CROWDED = 0.9;

    /** What speed may cost in total error, where no goal says. */
    private static final double NEARLY = 1.25;

    private static final int MOST_TWO_PART_POWER = 3;

    /** A design with its estimated error in the goal's terms. */
    record Found(Design design, double error) {
        static Optional<Found> better(Optional<Found> a, Optional<Found> b) {
            return a.isEmpty() || (b.isPresent() && b.get().error < a.get().error) ? b : a;
        }
    }

    private final Task task;
    private final Task.Goal goal;
    private final double allowed;

    /** {@code allowed} is the ideal error above which the goal is certainly missed. */
    SchemeChoice(Task task, Task.Goal goal, double allowed) {
        this.task = task;
        this.goal = goal;
        this.allowed = allowed;
    }

    /** Where there is no goal: the fastest plain recipe that rounds about as little as the most careful one. */
    static Design withoutGoal(Design design) {
        Task task = design.task();
        List<Recipe> recipes = Recipes.plain(task.emission().scheme(), task.type(), design.pieces(false));
        if (task.emission().scheme() != Scheme.AUTO || recipes.size() == 1) {
            return design;
        }
        Task.Goal total = new Task.Goal(0, false);
        Design careful = design.with(recipes.get(recipes.size() - 1));
        double enough = NEARLY * careful.estimate(total, Design.Supposing.ROUNDED);
        return recipes.subList(0, recipes.size() - 1).stream()
                .map(design::with)
                .filter(other -> other.estimate(total, Design.Supposing.ROUNDED) <= enough)
                .findFirst()
                .orElse(careful);
    }

    boolean meets(Found found) {
        return found.error <= goal.amount();
    }

    /** The two-part forms that the task leaves open, cheapest first; {@code all} ends them with every term in two parts. */
    List<Parts> choices(List<Segment> segments, boolean all) {
        List<Parts> choices = new ArrayList<>();
        for (int power = 0;
                power <= MOST_TWO_PART_POWER && task.emission().twoPart().isEmpty();
                power++) {
            if (power == 1 && segments.stream().anyMatch(segment -> segment.powerOfTerm(1) == 1)) {
                choices.add(new Parts(power, true));
            }
            choices.add(Parts.upTo(power));
        }
        if (!choices.isEmpty()
                && (task.emission().scheme() == Scheme.COMPENSATED
                        || (all && task.emission().scheme() == Scheme.AUTO))) {
            choices.add(Parts.ALL);
        }
        return choices;
    }

    /** The fastest design of this degree that meets the goal, or else the most accurate. */
    Optional<Found> fastest(List<Segment> segments, int degree, List<Parts> choices) {
        Parts given = Parts.given(task, segments);
        Optional<Found> best = careful(segments, degree, given);
        if (best.isEmpty()) {
            return best;
        }
        Design design = best.get().design;
        if (meets(best.get())) {
            return recipes(design, given).stream()
                    .map(design::with)
                    .map(this::judge)
                    .filter(this::meets)
                    .findFirst();
        }
        if (!choices.isEmpty() && isCrowded(design)) {
            for (int k = 0; k < choices.size() && best.filter(this::meets).isEmpty(); k++) {
                best = Found.better(best, careful(segments, degree, choices.get(k)));
            }
        }
        return best;
    }

    /** The most accurate design of this degree with these parts. */
    Optional<Found> careful(List<Segment> segments, int degree, Parts parts) {
        return Design.of(task, segments, degree, parts, !segments.get(0).isWhole())
                .map(design -> {
                    List<Recipe> recipes = recipes(design, parts);
                    return judge(design.with(recipes.get(recipes.size() - 1)));
                });
    }

    private List<Recipe> recipes(Design design, Parts parts) {
        return parts.equals(Parts.ONE)
                ? Recipes.plain(task.emission().scheme(), task.type(), design.pieces(false))
                : List.of(design.recipe());
    }

    private boolean isCrowded(Design plain) {
        double room = CROWDED * goal.amount();
        return plain.ideal() <= allowed
                && (plain.estimate(goal, Design.Supposing.NO_ERROR) > room
                        || plain.estimate(goal, Design.Supposing.COEFFICIENTS) > room);
    }

    /** The search among machine numbers is made only for a design that could meet the goal. */
    private Found judge(Design design) {
        double error = design.estimate(goal, Design.Supposing.IDEAL);
        return new Found(design, error <= goal.amount() ? design.estimate(goal, Design.Supposing.ROUNDED) : error);
    }
}
