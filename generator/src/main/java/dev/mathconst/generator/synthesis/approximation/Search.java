package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.FloatType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for the cheapest design that is proven to meet a goal: the given pieces before more, and a lower degree before a
 * higher.
 *
 * <p>The goal sets the order in which designs are tried, and rules out those that miss it, but the designs themselves do
 * not depend on it. The search fails only after all of them have, so a looser goal cannot fail where a tighter one
 * succeeds.
 */
final class Search {
    /** The highest degree of an evaluator that could be split instead; half of it for floats. */
    private static final int WHOLE_DEGREE = 40;

    /** The highest degree where the task does not allow more pieces. */
    private static final int PINNED_DEGREE = 100;

    /** No degree is tried beyond the first whose ideal error is this many bits below the last rounding. */
    private static final int SPARE_BITS = 12;

    /** Where the arithmetic alone takes this many times the goal, a higher degree is unlikely to help. */
    private static final double HOPELESS = 1.1;

    private final Task task;
    private final List<Segment> segments;
    private final double lastRounding;
    private final SchemeChoice choice;

    Search(Task task, Task.Goal goal, List<Segment> segments, double lastRounding) {
        this.task = task;
        this.segments = segments;
        this.lastRounding = lastRounding;
        this.choice = new SchemeChoice(task, goal, lastRounding);
    }

    /** @param mayGrow false where neither more pieces nor a high degree can help */
    Optional<Design> run(boolean mayGrow) {
        boolean free = task.structure().degree().isEmpty();
        boolean splits = mayGrow
                && (task.split() instanceof Task.Split.Auto || (task.split() instanceof Task.Split.IfNeeded && free));
        int highest = highestDegree(task, mayGrow && !splits);
        List<Parts> some = choice.choices(segments, false);
        List<Parts> all = choice.choices(segments, free);
        return unsplit(highest, splits ? some : all, false)
                .or(() -> splits ? Halving.cheapest(task, choice, segments, lastRounding) : Optional.empty())
                .or(() -> unsplit(highest, all, true));
    }

    static int highestDegree(Task task, boolean pinned) {
        return task.structure().degree().orElse(pinned ? PINNED_DEGREE : forType(task, WHOLE_DEGREE));
    }

    static int forType(Task task, int degree) {
        return task.type() == FloatType.FLOAT ? degree / 2 : degree;
    }

    /**
     * Rises from the first degree whose ideal error allows the goal. Unless it is thorough, it takes one more degree
     * rather than two-part terms while plain arithmetic has room, and gives up when no arithmetic has any.
     */
    private Optional<Design> unsplit(int highest, List<Parts> choices, boolean thorough) {
        Parts given = Parts.given(task, segments);
        List<Parts> forms = Stream.concat(Stream.of(given), choices.stream()).toList();
        int first = firstAllowed(task, segments, highest, choice.allowed());
        for (int next = first; next <= Math.max(first, highest); next++) {
            int degree = next;
            if ((degree > first && segments.stream().noneMatch(segment -> segment.gainsAt(degree)))
                    || (!segments.stream().allMatch(segment -> segment.reaches(degree, choice.allowed()))
                            && !isLast(degree))) {
                continue;
            }
            Optional<Design> found = choice.proven(segments, degree, given);
            Optional<Design> plain = choice.careful(segments, degree, given);
            if (found.isEmpty() && (thorough || plain.filter(choice::isCrowded).isPresent() || isLast(degree))) {
                for (int k = 0; k < choices.size() && found.isEmpty(); k++) {
                    found = choice.proven(segments, degree, choices.get(k));
                }
            }
            if (found.isPresent() || isLast(degree) || (!thorough && isHopeless(degree, forms))) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean isLast(int degree) {
        return task.structure().degree().isPresent()
                || segments.stream()
                        .allMatch(segment -> segment.reaches(degree, Math.scalb(lastRounding, -SPARE_BITS)));
    }

    /**
     * Whether no arithmetic has room, or a proof fails by far: that of the most careful arithmetic, or of the plain one
     * where there are pieces anyway and a few more cost little.
     */
    private boolean isHopeless(int degree, List<Parts> forms) {
        List<Design> designs = forms.stream()
                .flatMap(parts -> choice.careful(segments, degree, parts).stream())
                .toList();
        return designs.stream().noneMatch(design -> choice.share(design, Design.Supposing.NO_ERROR) <= HOPELESS)
                || choice.isRefuted(designs.get(segments.size() > 1 ? 0 : designs.size() - 1));
    }

    /** The given degree; or the least whose sketch is allowed on every piece; or else {@code highest}. */
    static int firstAllowed(Task task, List<Segment> segments, int highest, double allowed) {
        int first = 0;
        for (int k = 0; k < segments.size() && task.structure().degree().isEmpty(); k++) {
            first = firstAllowed(
                    segments.get(k), Math.max(first, segments.get(k).leastDegree()), highest, allowed);
        }
        return task.structure().degree().orElse(first);
    }

    /** The least degree from {@code lowest} whose sketch allows the goal, or else {@code highest}. */
    private static int firstAllowed(Segment segment, int lowest, int highest, double allowed) {
        double limit = StrictMath.log(allowed) / StrictMath.log(2);
        int failing = lowest - 1;
        int passing = Math.max(lowest, highest);
        int earlier = -1;
        double earlierSize = 0;
        // The logarithm of the error is nearly linear in the degree, so secants find the place in a few tries.
        for (int degree = lowest == 0 ? Math.min(3, highest) : lowest; failing + 1 < passing; ) {
            double size = segment.sketch()
                    .minimax(degree)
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
