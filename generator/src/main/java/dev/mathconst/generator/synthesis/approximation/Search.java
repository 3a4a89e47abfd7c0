package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.approximation.SchemeChoice.Found;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Looks for the cheapest design whose estimated total error meets a goal: one piece before several, and a lower degree
 * before a higher.
 */
final class Search {
    /** The highest degree of an evaluator that could be split instead; half of it for floats. */
    private static final int WHOLE_DEGREE = 40;

    /** The degree that pieces are halved to suit; half of it for floats. */
    private static final int PIECE_DEGREE = 12;

    /** The highest degree where the task does not allow more pieces. */
    private static final int PINNED_DEGREE = 100;

    /** Above this many times the last rounding, narrow pieces reach a goal without two-part terms. */
    private static final double ROOMY = 8;

    /** Halvings, beyond those that the ideal error needs, after which better arithmetic is the cheaper way. */
    private static final int SPARE_HALVINGS = 3;

    private final Task task;
    private final Task.Goal goal;
    private final SchemeChoice arithmetic;
    private final boolean roomy;

    /** The ideal error above which the goal is certainly missed. */
    private final double allowed;

    Search(SurveyedFunction surveyed, Task.Goal goal) {
        double lastRounding = surveyed.lastRounding();
        this.task = surveyed.task();
        this.goal = goal;
        this.allowed = goal.ulps() ? 2 * goal.amount() * lastRounding : goal.amount();
        this.roomy = allowed >= ROOMY * lastRounding;
        this.arithmetic = new SchemeChoice(task, goal, allowed);
    }

    /** The design that meets the goal, or else the closest. */
    Found run(List<Segment> segments, boolean maySplit) {
        boolean splits = maySplit
                && (task.split() instanceof Task.Split.Auto
                        || (task.split() instanceof Task.Split.IfNeeded
                                && task.structure().degree().isEmpty()));
        int highest = splits || !maySplit ? forType(WHOLE_DEGREE) : PINNED_DEGREE;
        Optional<Found> found = on(
                segments,
                highest,
                arithmetic.choices(
                        segments, !splits && task.structure().degree().isEmpty()));
        if (splits && found.filter(arithmetic::meets).isEmpty()) {
            found = Found.better(found, split(segments));
        }
        int degree = task.structure().degree().orElse(highest);
        return found.orElseThrow(() -> segments.stream()
                .filter(segment -> segment.fit(degree, Parts.ONE).isEmpty())
                .findFirst()
                .orElse(segments.get(0))
                .failure(degree));
    }

    private int forType(int degree) {
        return task.type() == FloatType.FLOAT ? degree / 2 : degree;
    }

    private Optional<Found> on(List<Segment> segments, int highest, List<Parts> choices) {
        return task.structure().degree().isPresent()
                ? arithmetic.fastest(segments, task.structure().degree().getAsInt(), choices)
                : leastDegree(segments, highest, choices);
    }

    /**
     * Halves pieces to suit one degree, with the cheapest arithmetic that narrow pieces bring to the goal, and then lowers
     * the degree as far as it can.
     */
    private Optional<Found> split(List<Segment> start) {
        int least = start.stream().mapToInt(Segment::leastDegree).max().orElseThrow();
        int degree = task.structure().degree().orElse(Math.max(least + 2, forType(PIECE_DEGREE)));
        List<Parts> choices = arithmetic.choices(start, true);
        List<Segment> segments = start;
        for (int count = roomy || choices.isEmpty() ? 0 : 1; count <= choices.size(); count++) {
            segments = new ArrayList<>(start);
            if (halve(segments, degree, count == 0 ? Parts.given(task, start) : choices.get(count - 1))) {
                Optional<Found> found = on(segments, degree + 4, choices.subList(0, count));
                if (found.filter(arithmetic::meets).isPresent()) {
                    return found;
                }
            } else if (segments.stream().anyMatch(segment -> ideal(segment, degree) > allowed)) {
                break;
            }
        }
        return arithmetic.fastest(segments, degree, choices);
    }

    /** Halves the worst piece until all meet the goal; false if that runs out of pieces, or of effect. */
    private boolean halve(List<Segment> segments, int degree, Parts parts) {
        List<Double> errors = new ArrayList<>();
        segments.forEach(segment -> errors.add(errorOf(segment, degree, parts)));
        while (Collections.max(errors) > goal.amount()) {
            Budget.check();
            int worst = errors.indexOf(Collections.max(errors));
            Segment segment = segments.get(worst);
            if (segments.size() == Task.PIECE_LIMIT
                    || ideal(segment, degree) < Math.scalb(allowed, -SPARE_HALVINGS * (degree + 1))
                    || segment.halves().isEmpty()) {
                return false;
            }
            segments.remove(worst);
            errors.remove(worst);
            segments.addAll(worst, segment.halves());
            errors.addAll(
                    worst,
                    segment.halves().stream()
                            .map(half -> errorOf(half, degree, parts))
                            .toList());
        }
        return true;
    }

    private static double ideal(Segment segment, int degree) {
        return segment.minimax(degree).map(found -> found.error().toDouble()).orElse(Double.POSITIVE_INFINITY);
    }

    /** A piece that even real coefficients cannot bring to the goal counts as worse than any that rounding keeps from it. */
    private double errorOf(Segment segment, int degree, Parts parts) {
        double ideal = ideal(segment, degree);
        return ideal > allowed
                ? Math.scalb(goal.amount(), 64) * (ideal / allowed)
                : arithmetic
                        .careful(List.of(segment), degree, parts)
                        .map(Found::error)
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** Rises from the first degree whose ideal error allows the goal, until that is met or the total stops falling. */
    private Optional<Found> leastDegree(List<Segment> segments, int highest, List<Parts> choices) {
        int first = 0;
        for (Segment segment : segments) {
            first = firstAllowed(segment, Math.max(first, segment.leastDegree()), highest);
        }
        Optional<Found> best = Optional.empty();
        int idle = 0;
        for (int degree = first; degree <= Math.max(first, highest) && idle < 2; degree++) {
            int tried = degree;
            if (degree > first && segments.stream().noneMatch(segment -> segment.gainsAt(tried))) {
                continue;
            }
            Optional<Found> found = arithmetic.fastest(segments, degree, choices);
            if (found.filter(arithmetic::meets).isPresent()) {
                return found;
            }
            boolean gains = found.isPresent()
                    && (best.isEmpty()
                            || found.get().error() < 0.99 * best.get().error());
            idle = gains ? 0 : idle + 1;
            best = Found.better(best, found);
        }
        return best;
    }

    /** The least degree from {@code lowest} whose ideal error allows the goal, or else {@code highest}. */
    private int firstAllowed(Segment segment, int lowest, int highest) {
        double limit = StrictMath.log(allowed) / StrictMath.log(2);
        int failing = lowest - 1;
        int passing = Math.max(lowest, highest);
        int earlier = -1;
        double earlierSize = 0;
        // The logarithm of the error is nearly linear in the degree, so secants find the place in a few tries.
        for (int degree = lowest == 0 ? Math.min(3, highest) : lowest; failing + 1 < passing; ) {
            double size = segment.minimax(degree)
                    .map(found -> found.error().midpointLog2())
                    .orElse(Double.NaN);
            if (size <= limit) {
                passing = degree;
            } else {
                failing = degree;
            }
            double slope = (size - earlierSize) / (degree - earlier);
            double guess = earlier >= 0 && slope < 0 && Double.isFinite(slope)
                    ? Math.ceil(degree + (limit - size) / slope)
                    : size <= limit ? (failing + passing) / 2.0 : 2 * degree + 1;
            earlier = degree;
            earlierSize = size;
            degree = (int) Math.max(failing + 1, Math.min(Math.min(guess, 2 * degree + 2), passing - 1));
        }
        return passing;
    }
}
