package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.proof.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One piece of the interval, between two machine numbers. It remembers its fit at each degree. */
final class Segment {
    /** A best approximation with its center and its machine coefficients. */
    final class Fit {
        private final Minimax minimax;
        private final double center;
        private final MachineFit machine;
        private MachineFit.@Nullable Result searched;

        private Fit(Minimax minimax, double center, Parts parts) {
            this.minimax = minimax;
            this.center = center;
            this.machine = new MachineFit(minimax, center, surveyed.task().type(), parts);
        }

        Minimax minimax() {
            return minimax;
        }

        double center() {
            return center;
        }

        /** The coefficients after the search among machine numbers, or for a quick look merely rounded. */
        MachineFit.Result coefficients(boolean search) {
            if (search && searched == null) {
                searched = machine.searched();
            }
            return search && searched != null ? searched : machine.rounded();
        }

        Piece piece(boolean search) {
            MachineFit.Result result = coefficients(search);
            return new Piece(from, to, center, result.numerator(), result.denominator());
        }
    }

    private final SurveyedFunction surveyed;
    private final double from;
    private final double to;
    private final Interval interval;
    private final Constraints constraints;
    private final Remez remez;
    private final Map<Integer, Double> centers = new HashMap<>();
    private final Map<List<Object>, Fit> fits = new HashMap<>();
    private List<Segment> halves = List.of();
    private @Nullable List<Target> targets;

    Segment(SurveyedFunction surveyed, double from, double to) {
        this.surveyed = surveyed;
        this.from = from;
        this.to = to;
        boolean first = from == surveyed.from();
        boolean last = to == surveyed.to();
        this.interval = new Interval(
                first ? surveyed.interval().from() : Ball.ofDouble(from, 64),
                last ? surveyed.interval().to() : Ball.ofDouble(to, 64));
        List<Zero> zeros = surveyed.zeros().stream()
                .filter(zero -> (first || !Points.less(zero.place(64), interval.from()))
                        && (last || !Points.less(interval.to(), zero.place(64))))
                .toList();
        if (zeros.size() > 1) {
            throw new Task.Refusal(
                    "pieces",
                    "the function is zero at x = "
                            + surveyed.function().name(zeros.get(0).place(64)) + " and at x = "
                            + surveyed.function().name(zeros.get(1).place(64))
                            + ", and one piece keeps its relative error through only one zero; use pieces = \"auto\","
                            + " a break point between them, or error = \"absolute\"");
        }
        this.constraints = Constraints.of(surveyed, interval, zeros.isEmpty() ? null : zeros.get(0), first && last);
        this.remez = new Remez(new Problem(
                surveyed.function(), surveyed.weight(), surveyed.measure().isRelative(), interval, constraints.form()));
    }

    boolean isWhole() {
        return from == surveyed.from() && to == surveyed.to();
    }

    /** The two halves; none if no machine number lies between the ends. */
    List<Segment> halves() {
        double middle = surveyed.round(interval.middle());
        if (halves.isEmpty() && middle > from && middle < to) {
            halves = List.of(new Segment(surveyed, from, middle), new Segment(surveyed, middle, to));
        }
        return halves;
    }

    /** The least degree that holds the fixed terms, and a free one where those are all zero. */
    int leastDegree() {
        Problem.Form form = constraints.form();
        int count = form.fixedCount();
        boolean vanishes = remez.problem().fixed(64).isZero();
        return count == 0 && constraints.zero() == null ? 0 : form.parity().power(vanishes ? count : count - 1);
    }

    /** The power of the last of this many leading terms, leaving out those that are zero by design. */
    int powerOfTerm(int count) {
        RealPolynomial fixed = remez.problem().fixed(64);
        int index = -1;
        for (int seen = 0; seen < count; ) {
            index++;
            seen += index < fixed.length() && fixed.get(index).isZero() ? 0 : 1;
        }
        return constraints.form().parity().power(index);
    }

    /** Whether this degree has a term that the one below lacks. */
    boolean gainsAt(int degree) {
        return remez.problem().freeTerms(degree) > remez.problem().freeTerms(degree - 1);
    }

    /** Empty if the exchange does not converge. */
    Optional<Minimax> minimax(int degree) {
        return remez.solve(degree, surveyed.task().structure().denominatorDegree());
    }

    /** Empty if there is no minimax, or its coefficients overflow. */
    Optional<Fit> fit(int degree, Parts parts) {
        return minimax(degree)
                .map(minimax -> {
                    int terms = remez.problem().freeTerms(degree);
                    double center = centers.computeIfAbsent(
                            terms,
                            key -> constraints
                                    .center()
                                    .orElseGet(() -> Centers.best(
                                            minimax, surveyed.task().type(), isWhole())));
                    return fits.computeIfAbsent(List.of(terms, parts), key -> new Fit(minimax, center, parts));
                })
                .filter(fit -> fit.machine.fitsType());
    }

    /** Why {@link #fit} is empty. */
    MathException failure(int degree) {
        Task task = surveyed.task();
        Optional<Minimax> minimax = minimax(degree);
        if (minimax.isPresent()) {
            return new Task.Refusal(
                    "degree",
                    "at degree " + degree + " the ideal error on " + interval + " is "
                            + Points.showError(minimax.get().error().toDouble()) + ", but "
                            + task.type().keyword()
                            + "s cannot carry that polynomial: its coefficients overflow; use a lower degree with"
                            + " pieces, or scale x");
        }
        String where = remez.trouble()
                .map(x -> ", with its largest error near x = " + Points.show(x))
                .orElse("");
        return task.structure().denominatorDegree() == 0
                ? new Task.Refusal(
                        "degree",
                        "the Remez exchange did not converge at degree " + degree + " on " + interval + where
                                + "; try another degree, or pieces")
                : new Task.Refusal(
                        "denominator_degree",
                        "the Remez exchange found no best rational function of type (" + degree + ", "
                                + task.structure().denominatorDegree() + ") without a pole in " + interval + where
                                + "; try neighbouring degrees, or pieces");
    }

    /**
     * The stretches on which the error is bounded. They hold all machine numbers of the piece, and leave out only the
     * gap between two of them in which a zero lies.
     */
    List<Target> targets() {
        if (targets == null) {
            Ball low = Points.min(
                    Ball.ofDouble(from, 64), interval.from().withPrecision(160).upper());
            Ball high = Points.max(
                    Ball.ofDouble(to, 64), interval.to().withPrecision(160).lower());
            targets = stretches(low, high).stream()
                    .map(part -> new Target(
                            surveyed.task().subject().function(),
                            exactly(part.from()),
                            exactly(part.to()),
                            surveyed.measure()))
                    .toList();
        }
        return targets;
    }

    private List<Interval> stretches(Ball low, Ball high) {
        Zero zero = constraints.zero();
        if (zero == null || zero.isNumberOf(surveyed.task().type())) {
            return List.of(new Interval(low, high));
        }
        double nearest = surveyed.round(zero.place(256));
        double under = Points.less(zero.place(256), Ball.ofDouble(nearest, 64)) ? surveyed.next(nearest, -1) : nearest;
        Ball below = Ball.ofDouble(under, 64);
        Ball above = Ball.ofDouble(surveyed.next(under, 1), 64);
        Ball sliver = Points.difference(above, below).scaleByTwo(-8);
        List<Interval> parts = new ArrayList<>();
        if (!Points.less(below, low)) {
            parts.add(new Interval(Points.min(low, Points.difference(below, sliver)), Points.min(below, high)));
        }
        if (!Points.less(high, above)) {
            parts.add(new Interval(Points.max(above, low), Points.max(high, Points.sum(above, sliver))));
        }
        return parts;
    }

    private static Real exactly(Ball x) {
        return Real.of(x.toRational(), 448);
    }
}
