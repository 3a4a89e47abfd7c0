package dev.mathconst.generator.approximation;

import dev.mathconst.generator.number.Budget;
import dev.mathconst.generator.number.FloatType;
import dev.mathconst.generator.plan.Recipe;
import dev.mathconst.generator.plan.Recipes;
import dev.mathconst.generator.plan.Scheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Looks for the cheapest design whose estimated total error meets a goal: one piece before several, a lower degree
 * before a higher, and faster arithmetic before slower.
 */
final class Search {
    /** The highest degree of an evaluator that could be split instead; half of it for floats. */
    private static final int WHOLE_DEGREE = 40;

    /** The degree that pieces are halved to suit; half of it for floats. */
    private static final int PIECE_DEGREE = 12;

    /** The highest degree where the task does not allow more pieces. */
    private static final int PINNED_DEGREE = 100;

    /** Terms go into two parts once plain arithmetic alone takes this much of the goal. */
    private static final double CROWDED = 0.9;

    /** Above this many times the last rounding, narrower pieces reach a goal without two-part terms. */
    private static final double ROOMY = 8;

    private static final int MOST_TWO_PART_POWER = 3;

    /** A design with its estimated error in the goal's terms. */
    record Found(Design design, double error) {}

    private final Study study;
    private final Task task;
    private final Task.Goal goal;

    /** The most that the last rounding can be, in the task's measure. */
    private final double lastRounding;

    Search(Study study, Task.Goal goal) {
        this.study = study;
        this.task = study.task();
        this.goal = goal;
        this.lastRounding = study.lastRounding();
    }

    /** The design that meets the goal, or else the closest. */
    Found run(List<Segment> segments, boolean maySplit) {
        boolean splits = maySplit
                && (task.split() instanceof Task.Split.Auto
                        || (task.split() instanceof Task.Split.IfNeeded
                                && task.degree().isEmpty()));
        int highest = splits || !maySplit ? forType(WHOLE_DEGREE) : PINNED_DEGREE;
        Optional<Found> whole = task.degree().isPresent()
                ? attempt(segments, task.degree().getAsInt(), true, !splits)
                : leastDegree(segments, highest, !splits);
        if (splits && whole.filter(this::meets).isEmpty()) {
            int least = segments.stream().mapToInt(Segment::leastDegree).max().orElseThrow();
            whole = better(whole, split(segments, task.degree().orElse(Math.max(least + 2, forType(PIECE_DEGREE)))));
        }
        int degree = task.degree().orElse(highest);
        return whole.orElseThrow(() -> segments.stream()
                .filter(segment -> segment.fit(degree, Parts.ONE).isEmpty())
                .findFirst()
                .orElse(segments.get(0))
                .failure(degree));
    }

    private int forType(int degree) {
        return task.type() == FloatType.FLOAT ? degree / 2 : degree;
    }

    private boolean meets(Found found) {
        return found.error <= goal.amount();
    }

    private static Optional<Found> better(Optional<Found> a, Optional<Found> b) {
        return a.isEmpty() || (b.isPresent() && b.get().error < a.get().error) ? b : a;
    }

    /** Halves the worst piece until all meet the goal at this degree, and then lowers the degree as far as it can. */
    private Optional<Found> split(List<Segment> start, int degree) {
        boolean twoPart = ideallyAllowed() < ROOMY * lastRounding * (goal.ulps() ? 2 : 1);
        List<Segment> segments = new ArrayList<>(start);
        List<Double> errors = new ArrayList<>();
        segments.forEach(segment -> errors.add(errorOf(segment, degree, twoPart)));
        while (Collections.max(errors) > goal.amount() && segments.size() < Task.PIECE_LIMIT) {
            Budget.check();
            int worst = errors.indexOf(Collections.max(errors));
            List<Segment> halves = segments.get(worst).halves();
            if (halves.isEmpty()) {
                break;
            }
            segments.set(worst, halves.get(1));
            segments.add(worst, halves.get(0));
            errors.set(worst, errorOf(halves.get(1), degree, twoPart));
            errors.add(worst, errorOf(halves.get(0), degree, twoPart));
        }
        return task.degree().isPresent() || Collections.max(errors) > goal.amount()
                ? attempt(segments, degree, true, false)
                : leastDegree(segments, degree + 4, false);
    }

    private double errorOf(Segment segment, int degree, boolean twoPart) {
        return attempt(List.of(segment), degree, twoPart, false)
                .map(Found::error)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The ideal error above which the goal is certainly missed. */
    private double ideallyAllowed() {
        return goal.ulps() ? 2 * goal.amount() * lastRounding : goal.amount();
    }

    /** Rises from the first degree whose ideal error allows the goal, until that is met or the total stops falling. */
    private Optional<Found> leastDegree(List<Segment> segments, int highest, boolean lastResort) {
        int first = 0;
        for (Segment segment : segments) {
            first = firstAllowed(segment, Math.max(first, segment.leastDegree()), highest);
        }
        Optional<Found> best = Optional.empty();
        int idle = 0;
        for (int degree = first; degree <= Math.max(first, highest) && idle < 3; degree++) {
            int tried = degree;
            if (degree > first && segments.stream().noneMatch(segment -> segment.gainsAt(tried))) {
                continue;
            }
            Optional<Found> found = attempt(segments, degree, true, lastResort);
            if (found.filter(this::meets).isPresent()) {
                return found;
            }
            boolean gains = found.isPresent() && (best.isEmpty() || found.get().error < 0.98 * best.get().error);
            idle = gains ? 0 : idle + 1;
            best = better(best, found);
        }
        return best;
    }

    /** The least degree from {@code lowest} whose ideal error allows the goal, or else {@code highest}. */
    private int firstAllowed(Segment segment, int lowest, int highest) {
        double allowed = StrictMath.log(ideallyAllowed()) / StrictMath.log(2);
        int failing = lowest - 1;
        int passing = Math.max(lowest, highest);
        int earlier = -1;
        double earlierSize = 0;
        // The logarithm of the error is nearly linear in the degree, so secants find the place in a few tries.
        for (int degree = lowest == 0 ? Math.min(3, highest) : lowest; failing + 1 < passing; ) {
            double size = segment.minimax(degree)
                    .map(found -> Points.log2(found.error()))
                    .orElse(Double.NaN);
            if (size <= allowed) {
                passing = degree;
            } else {
                failing = degree;
            }
            double slope = (size - earlierSize) / (degree - earlier);
            double guess = earlier >= 0 && slope < 0 && Double.isFinite(slope)
                    ? Math.ceil(degree + (allowed - size) / slope)
                    : size <= allowed ? (failing + passing) / 2.0 : 2 * degree + 1;
            earlier = degree;
            earlierSize = size;
            degree = (int) Math.max(failing + 1, Math.min(Math.min(guess, 2 * degree + 2), passing - 1));
        }
        return passing;
    }

    /** The fastest arithmetic that meets the goal at this degree, or else the most accurate. */
    private Optional<Found> attempt(List<Segment> segments, int degree, boolean twoPart, boolean lastResort) {
        boolean mayLower = !segments.get(0).isWhole();
        Parts given = Parts.given(task, segments);
        Optional<Design> base = Design.of(task, segments, degree, given, mayLower);
        if (base.isEmpty()) {
            return Optional.empty();
        }
        Design design = base.get();
        List<Recipe> recipes = given.power() >= 0
                ? List.of(design.recipe())
                : Recipes.plain(task.scheme(), task.type(), design.pieces(false));
        Design careful = design.with(recipes.get(recipes.size() - 1));
        Found best = judge(careful);
        if (meets(best)) {
            return recipes.subList(0, recipes.size() - 1).stream()
                    .map(recipe -> judge(design.with(recipe)))
                    .filter(this::meets)
                    .findFirst()
                    .or(() -> Optional.of(best));
        }
        return twoPart && task.twoPart().isEmpty() && isCrowded(careful)
                ? better(Optional.of(best), withTwoParts(design, mayLower, lastResort))
                : Optional.of(best);
    }

    private boolean isCrowded(Design plain) {
        double room = CROWDED * goal.amount();
        return plain.ideal() <= ideallyAllowed()
                && (plain.estimate(goal, Design.Supposing.NO_ERROR, room) > room
                        || plain.estimate(goal, Design.Supposing.COEFFICIENTS, room) > room);
    }

    private Optional<Found> withTwoParts(Design plain, boolean mayLower, boolean lastResort) {
        Optional<Found> best = Optional.empty();
        int powers =
                task.scheme() == Scheme.COMPENSATED ? plain.degree() : Math.min(plain.degree(), MOST_TWO_PART_POWER);
        List<Parts> choices = new ArrayList<>();
        for (int power = 0; power <= powers; power++) {
            if (power == 1 && plain.segments().stream().anyMatch(segment -> segment.powerOfTerm(1) == 1)) {
                choices.add(new Parts(power, true));
            }
            choices.add(Parts.upTo(power));
        }
        for (Parts parts : choices) {
            if (best.filter(this::meets).isEmpty()) {
                best = better(
                        best,
                        Design.of(task, plain.segments(), plain.degree(), parts, mayLower)
                                .map(this::judge));
            }
        }
        if (best.filter(this::meets).isEmpty() && lastResort && task.scheme() == Scheme.AUTO) {
            best = better(
                    best,
                    Design.of(task, plain.segments(), plain.degree(), Parts.upTo(plain.degree()), mayLower)
                            .map(design -> judge(design.with(Recipe.of(Scheme.COMPENSATED)))));
        }
        return best;
    }

    /** The search among machine numbers is made only for a design that could meet the goal. */
    private Found judge(Design design) {
        double error = design.estimate(goal, Design.Supposing.IDEAL, Double.POSITIVE_INFINITY);
        return new Found(
                design,
                error <= goal.amount()
                        ? design.estimate(goal, Design.Supposing.ROUNDED, Double.POSITIVE_INFINITY)
                        : error);
    }
}
