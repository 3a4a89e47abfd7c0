package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * One way to meet a goal with pieces: a degree and an arithmetic, under which each piece that misses the goal is halved.
 * Several compete, and the one whose result promises to cost least takes the next step.
 */
final class Halving {
    /** The degrees that compete; half of them for floats. */
    private static final List<Integer> DEGREES = List.of(8, 12, 16, 20);

    /** Halvings, after the ideal error has fallen to the last rounding, beyond which better arithmetic is the way. */
    private static final int SPARE_HALVINGS = 3;

    /** A piece counts as this many operations: it is a row of constants, and in bulk a queue of its own. */
    private static final double PIECE_COST = 2;

    /** A rival that is half done counts as this much cheaper: forecasts are too rough to start afresh for less. */
    private static final double LEAD = 0.85;

    /** The forecast follows all halves down to this depth, and then one of each two. */
    private static final int FORECAST_BREADTH = 2;

    private static final int FORECAST_DEPTH = 8;

    /** A piece, and its estimated error as a share of the goal: above 1 if it is known to miss it. */
    private record Leaf(Segment segment, int depth, double share) {}

    private final Task task;
    private final SchemeChoice choice;
    private final int degree;
    private final Parts parts;

    /** The ideal error below which a piece is not halved. */
    private final double futile;

    private final List<Leaf> leaves = new ArrayList<>();

    /** How many pieces there will probably be. */
    private double forecast = 1;

    private Halving(Task task, SchemeChoice choice, int degree, Parts parts, double futile) {
        this.task = task;
        this.choice = choice;
        this.degree = degree;
        this.parts = parts;
        this.futile = futile;
    }

    static Optional<Design> cheapest(Task task, SchemeChoice choice, List<Segment> start, double lastRounding) {
        int least = start.stream().mapToInt(Segment::leastDegree).max().orElseThrow();
        IntUnaryOperator fitted =
                degree -> task.structure().degree().orElse(Math.max(least + 2, Search.forType(task, degree)));
        List<Parts> forms = Stream.concat(Stream.of(Parts.given(task, start)), choice.choices(start, true).stream())
                .toList();
        List<Halving> rivals = new ArrayList<>();
        for (int degree : DEGREES.stream().map(fitted::applyAsInt).distinct().toList()) {

            for (Parts parts : forms) {
                rivals.add(new Halving(
                        task, choice, degree, parts, Math.scalb(lastRounding, -SPARE_HALVINGS * (degree + 1))));
            }
        }
        while (!rivals.isEmpty()) {
            Budget.check();
            Halving best = Collections.min(rivals, Comparator.comparingDouble(Halving::cost));
            if (best.leaves.isEmpty()) {
                start.forEach(segment -> best.leaves.add(best.leaf(segment, 0)));
                best.forecast = best.leaves.stream().mapToDouble(best::forecast).sum();
            } else if (best.failing().findAny().isEmpty()) {
                Optional<Design> found = best.finish();
                if (found.isPresent()) {
                    return found;
                }
                if (!best.blame()) {
                    rivals.remove(best);
                }
            } else if (!best.halve()) {
                rivals.remove(best);
            }
        }
        return Optional.empty();
    }

    /** In operations for one result. */
    private double cost() {
        double pieces = Math.max(forecast, leastPieces());
        double cost = 2 * degree + parts.operations(degree, task.emission().fma()) + PIECE_COST * pieces;
        return leaves.size() > Math.max(1, forecast / 2) ? cost * LEAD : cost;
    }

    private int leastPieces() {
        return leaves.size() + (int) failing().count();
    }

    private Stream<Leaf> failing() {
        return leaves.stream().filter(leaf -> leaf.share > 1);
    }

    private Leaf leaf(Segment segment, int depth) {
        Optional<Design> design = choice.careful(List.of(segment.sketch()), degree, parts);
        double share = design.map(sketch -> choice.share(sketch, Design.Supposing.IDEAL))
                .orElse(Double.POSITIVE_INFINITY);
        boolean disproven = share <= 1
                && segment.isSuspect()
                && choice.careful(List.of(segment), degree, parts)
                        .filter(choice::isProven)
                        .isEmpty();
        return new Leaf(segment, depth, disproven ? 2 : share);
    }

    /** The halves of a piece; none where halving is of no more use. */
    private List<Segment> halves(Leaf leaf) {
        return leaf.segment.sketch().ideal(degree) < futile ? List.of() : leaf.segment.halves();
    }

    /** About how many pieces this one will turn into, judged along a few paths of halving. */
    private double forecast(Leaf leaf) {
        if (leaf.share <= 1 || leaf.depth == FORECAST_DEPTH) {
            return 1;
        }
        List<Segment> halves = halves(leaf);
        if (halves.isEmpty()) {
            return Task.PIECE_LIMIT;
        }
        IntToDoubleFunction half = k -> forecast(leaf(halves.get(k), leaf.depth + 1));
        return leaf.depth < FORECAST_BREADTH
                ? half.applyAsDouble(0) + half.applyAsDouble(1)
                : 2 * half.applyAsDouble(leaf.depth % 2);
    }

    /** Halves the narrowest failing piece, which soonest shows a hopeless place; false at one, or at the limit. */
    private boolean halve() {
        Leaf worst = failing()
                .max(Comparator.comparingInt(Leaf::depth).thenComparingDouble(Leaf::share))
                .orElseThrow();
        if (leastPieces() > Task.PIECE_LIMIT || halves(worst).isEmpty()) {
            return false;
        }
        int place = leaves.indexOf(worst);
        leaves.remove(place);
        leaves.addAll(
                place,
                worst.segment.halves().stream()
                        .map(half -> leaf(half, worst.depth + 1))
                        .toList());
        return true;
    }

    /** The proven design on these pieces, at the least degree that serves them all. */
    private Optional<Design> finish() {
        List<Segment> segments = leaves.stream().map(Leaf::segment).toList();
        for (int next = Search.firstAllowed(task, segments, degree, choice.allowed()); next <= degree; next++) {
            int lower = next;
            Optional<Design> found =
                    (lower == degree || segments.stream().allMatch(segment -> isPromising(segment, lower)))
                                    && segments.stream().allMatch(segment -> seemsToMeet(segment, lower))
                            ? choice.provenTogether(segments, lower, parts)
                            : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean isPromising(Segment segment, int tried) {
        return choice.careful(List.of(segment.sketch()), tried, parts)
                .filter(design -> choice.share(design, Design.Supposing.IDEAL) <= 1)
                .isPresent();
    }

    private boolean seemsToMeet(Segment segment, int tried) {
        return choice.careful(List.of(segment), tried, parts)
                .filter(choice::seemsToMeet)
                .isPresent();
    }

    /** Marks the pieces that kept {@link #finish} from a result; false if there are none. */
    private boolean blame() {
        List<Segment> segments = leaves.stream().map(Leaf::segment).toList();
        List<Segment> alone = segments.stream()
                .filter(segment -> !seemsToMeet(segment, degree))
                .toList();
        List<Segment> failing = alone.isEmpty()
                ? choice.careful(segments, degree, parts).map(choice::failing).orElse(List.of())
                : alone;
        leaves.replaceAll(leaf -> failing.contains(leaf.segment) ? new Leaf(leaf.segment, leaf.depth, 2) : leaf);
        return !failing.isEmpty();
    }
}
