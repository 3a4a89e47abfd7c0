package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Recipes;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.proof.TotalError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses how a degree is evaluated: the fastest recipe that meets a goal. Every test here compares the goal with a
 * figure that does not depend on it, so what passes for one goal passes for all looser ones.
 */
final class SchemeChoice {
    /** Terms go into two parts once plain arithmetic alone takes this much of the goal. */
    private static final double CROWDED = 0.9;

    /** A proof this far above the goal is not mended by one more degree. */
    private static final double REFUTED = 1.125;

    /** What speed may cost in total error, where no goal says. */
    private static final double NEARLY = 1.25;

    private static final int MOST_TWO_PART_POWER = 3;

    private final Task task;
    private final Task.Goal goal;
    private final double allowed;

    SchemeChoice(Task task, Task.Goal goal, double lastRounding) {
        this.task = task;
        this.goal = goal;
        this.allowed = goal.ulps() ? 2 * goal.amount() * lastRounding : goal.amount();
    }

    /** The ideal error above which the goal is certainly missed. */
    double allowed() {
        return allowed;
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

    /** The fastest design of this degree, with these parts, that is proven to meet the goal. */
    Optional<Design> proven(List<Segment> segments, int degree, Parts parts) {
        return careful(segments, degree, parts)
                .filter(this::seemsToMeet)
                .flatMap(careful -> variants(careful, parts)
                        .filter(design -> seemsToMeet(design) && isProven(design))
                        .findFirst());
    }

    /** The same for pieces of which each by itself seems to meet the goal, so that the careful design needs no estimate. */
    Optional<Design> provenTogether(List<Segment> segments, int degree, Parts parts) {
        return careful(segments, degree, parts)
                .flatMap(careful -> variants(careful, parts)
                        .filter(design -> (design.equals(careful) || seemsToMeet(design, Design.Supposing.ROUNDED))
                                && isProven(design))
                        .findFirst());
    }

    /** The most accurate design of this degree with these parts; empty if even real coefficients miss the goal. */
    Optional<Design> careful(List<Segment> segments, int degree, Parts parts) {
        if (segments.stream()
                .anyMatch(segment -> segment.sketch()
                        .minimax(degree)
                        .filter(sketch -> sketch.error().toDouble() > allowed)
                        .isPresent())) {
            return Optional.empty();
        }
        return Design.of(task, segments, degree, parts, !segments.get(0).isWhole())
                .filter(design -> design.ideal() <= allowed)
                .map(design -> {
                    List<Recipe> recipes = recipes(design, parts);
                    Design plain = design.with(recipes.get(recipes.size() - 1));
                    return plain.scaled()
                            .filter(scaled -> scaled.estimate(goal, Design.Supposing.IDEAL)
                                    <= plain.estimate(goal, Design.Supposing.IDEAL))
                            .orElse(plain);
                });
    }

    /** Fastest first. A scale costs one more product. */
    private Stream<Design> variants(Design careful, Parts parts) {
        List<Design> plain = recipes(careful, parts).stream().map(careful::with).toList();
        return Stream.concat(plain.stream(), plain.stream().flatMap(design -> design.scaled().stream()));
    }

    private List<Recipe> recipes(Design design, Parts parts) {
        return parts.equals(Parts.ONE)
                ? Recipes.plain(task.emission().scheme(), task.type(), design.pieces(false))
                : List.of(new Recipe(
                        design.recipe().scheme(),
                        design.recipe().serial(),
                        design.recipe().compensated()));
    }

    /** The estimated error as a share of the goal. */
    double share(Design design, Design.Supposing supposing) {
        return design.estimate(goal, supposing) / goal.amount();
    }

    /** Whether plain arithmetic alone takes nearly all of the goal, or its proof has found much more than the estimate. */
    boolean isCrowded(Design plain) {
        return share(plain, Design.Supposing.NO_ERROR) > CROWDED
                || share(plain, Design.Supposing.COEFFICIENTS) > CROWDED
                || isRefuted(plain);
    }

    boolean isRefuted(Design design) {
        return seemsToMeet(design)
                && goal.of(design.proofs().apply(provingOrder(design).get(0))) > REFUTED * goal.amount();
    }

    /** The search among machine numbers is made only for a design that could meet the goal. */
    boolean seemsToMeet(Design design) {
        return design.ideal() <= allowed
                && seemsToMeet(design, Design.Supposing.IDEAL)
                && seemsToMeet(design, Design.Supposing.ROUNDED);
    }

    private boolean seemsToMeet(Design design, Design.Supposing supposing) {
        IntToDoubleFunction estimates = design.estimates(goal, supposing);
        return provingOrder(design).stream().allMatch(k -> estimates.applyAsDouble(k) <= goal.amount());
    }

    boolean isProven(Design design) {
        IntFunction<TotalError> proofs = design.proofs();
        Optional<Segment> failed = provingOrder(design).stream()
                .filter(k -> !holds(proofs, k))
                .findFirst()
                .map(design.segments()::get);
        failed.ifPresent(Segment::noteFailedProof);
        return failed.isEmpty();
    }

    /** The pieces that have failed most often come first. */
    private static List<Integer> provingOrder(Design design) {
        return IntStream.range(0, design.fits().size())
                .boxed()
                .sorted(Comparator.comparing(k -> -design.segments().get(k).failedProofs()))
                .toList();
    }

    private boolean holds(IntFunction<TotalError> proofs, int piece) {
        return goal.of(proofs.apply(piece)) <= goal.amount();
    }

    /** The pieces for which the estimate or the proof misses the goal. */
    List<Segment> failing(Design design) {
        IntToDoubleFunction ideal = design.estimates(goal, Design.Supposing.IDEAL);
        IntToDoubleFunction rounded = design.estimates(goal, Design.Supposing.ROUNDED);
        IntFunction<TotalError> proofs = design.proofs();
        List<Segment> failing = new ArrayList<>();
        for (int k = 0; k < design.fits().size(); k++) {
            Segment segment = design.segments().get(k);
            if (Math.max(ideal.applyAsDouble(k), rounded.applyAsDouble(k)) > goal.amount()) {
                failing.add(segment);
            } else if (!holds(proofs, k)) {
                segment.suspect();
                failing.add(segment);
            }
        }
        return failing;
    }
}
