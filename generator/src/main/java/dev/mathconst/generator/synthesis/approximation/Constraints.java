package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the task and the function settle about one piece before any degree is tried.
 *
 * @param center empty where it is free to choose
 * @param zero the function's zero in the piece, under relative error
 */
record Constraints(
        Problem.Form form, OptionalDouble center, @Nullable Zero zero) {

    /** {@code whole} tells that there are no other pieces. Otherwise parity and fixed terms bind only the one at their center. */
    static Constraints of(SurveyedFunction surveyed, Interval interval, @Nullable Zero zero, boolean whole) {
        Task task = surveyed.task();
        OptionalDouble given = givenCenter(surveyed);
        boolean shaped = !task.structure().fixed().apply(64).isEmpty()
                || task.structure().parity() == Parity.ODD
                || task.structure().parity() == Parity.EVEN;
        double origin = given.orElseGet(() -> shaped ? defaultOrigin(surveyed) : surveyed.round(interval.middle()));
        boolean bound = shaped && (whole || interval.holds(Ball.ofDouble(origin, 64)));
        if (zero != null) {
            double center = surveyed.round(zero.place(256));
            if ((given.isPresent() || bound) && center != origin) {
                throw offCenter(surveyed, zero, origin, given.isPresent());
            }
            if (!zero.isNumberOf(task.type()) && !bound) {
                Problem.Form form =
                        new Problem.Form(zero::place, Parity.NONE, zero.multiplicity(), zeros(zero.multiplicity()));
                return new Constraints(form, OptionalDouble.of(center), zero);
            }
            origin = center;
        }
        Ball point = Ball.ofDouble(origin, 64);
        Parity parity = task.structure().parity();
        if (parity == null) {
            parity = whole && !surveyed.isConstant() ? ownParity(surveyed, point) : Parity.NONE;
        } else if (!bound) {
            parity = Parity.NONE;
        } else if (parity != Parity.NONE) {
            checkParity(surveyed, interval, point, parity, zero);
        }
        if (parity == Parity.NONE && !bound && zero == null) {
            Ball middle = interval.middle();
            return new Constraints(new Problem.Form(bits -> middle, parity, 0, zeros(0)), given, null);
        }
        return new Constraints(form(task, point, parity, bound, zero), OptionalDouble.of(origin), zero);
    }

    private static OptionalDouble givenCenter(SurveyedFunction surveyed) {
        Real center = surveyed.task().structure().center();
        if (center == null) {
            return OptionalDouble.empty();
        }
        double machine = center.ball().containsZero() ? 0 : surveyed.round(center.ball());
        if (Double.isInfinite(machine)) {
            throw new Task.Refusal(
                    "center",
                    "the center is beyond the range of "
                            + surveyed.task().type().keyword());
        }
        return OptionalDouble.of(machine);
    }

    /** Zero, unless the interval lies away from it and the function has one zero. */
    private static double defaultOrigin(SurveyedFunction surveyed) {
        return surveyed.zeros().size() == 1 && !surveyed.interval().holds(Ball.of(0, 64))
                ? surveyed.round(surveyed.zeros().get(0).place(256))
                : 0;
    }

    private static MathException offCenter(SurveyedFunction surveyed, Zero zero, double origin, boolean given) {
        String place = surveyed.function().name(zero.place(64));
        return new Task.Refusal(
                given ? "center" : "error",
                "the function is zero at x = " + place + ", where terms about " + Points.show(Ball.ofDouble(origin, 64))
                        + " cancel, so the relative error has no bound; "
                        + (given ? "leave the center to \"auto\"" : "give that zero a piece of its own")
                        + ", or use error = \"absolute\"");
    }

    /** The best approximation shares a symmetry of its problem, so half its terms are zero. */
    private static Parity ownParity(SurveyedFunction surveyed, Ball center) {
        Interval interval = surveyed.interval();
        Ball lopsided = Points.difference(Points.middle(interval.from(), interval.to()), center);
        Curve weight = surveyed.weight();
        if (!Points.negligible(lopsided, interval.width(), 200)
                || (weight != null
                        && !GridSurvey.isSymmetric(weight, interval, center, 1)
                        && !GridSurvey.isSymmetric(weight, interval, center, -1))) {
            return Parity.NONE;
        }
        for (Parity parity : List.of(Parity.EVEN, Parity.ODD)) {
            if (strayFixedTerm(surveyed.task(), parity) < 0
                    && GridSurvey.isSymmetric(surveyed.function(), interval, center, parity == Parity.EVEN ? 1 : -1)) {
                return parity;
            }
        }
        return Parity.NONE;
    }

    /** The first power that the parity lacks and the fixed terms have, or -1. */
    private static int strayFixedTerm(Task task, Parity parity) {
        List<Real> fixed = task.structure().fixed().apply(Curve.SEARCH_BITS);
        for (int power = parity == Parity.ODD ? 0 : 1; power < fixed.size(); power += 2) {
            if (!fixed.get(power).ball().containsZero()) {
                return power;
            }
        }
        return -1;
    }

    private static void checkParity(
            SurveyedFunction surveyed, Interval interval, Ball center, Parity parity, @Nullable Zero zero) {
        boolean odd = parity == Parity.ODD;
        String name = odd ? "odd" : "even";
        int stray = strayFixedTerm(surveyed.task(), parity);
        if (stray >= 0) {
            throw new Task.Refusal(
                    "fixed",
                    "an " + name + " polynomial has no term of power " + stray
                            + "; fixed lists every power from 0, as in " + (odd ? "[0, 1]" : "[1, 0, -1/2]"));
        }
        if (!GridSurvey.isSymmetric(surveyed.function(), interval, center, odd ? -1 : 1)
                || (odd
                        && interval.holds(center)
                        && !surveyed.function().at(center, 16).containsZero())
                || (zero != null && (zero.multiplicity() % 2 == 1) != odd)) {
            throw new Task.Refusal(
                    "parity",
                    "the function is not " + name + " about x = " + Points.show(center)
                            + "; remove the parity or change the center");
        }
        Curve weight = surveyed.weight();
        if (weight != null
                && !GridSurvey.isSymmetric(weight, interval, center, 1)
                && !GridSurvey.isSymmetric(weight, interval, center, -1)) {
            throw new Task.Refusal(
                    "weight", "under parity the weight must have the same size on both sides of the center");
        }
    }

    private static Problem.Form form(Task task, Ball origin, Parity parity, boolean bound, @Nullable Zero zero) {
        List<Real> given = bound ? task.structure().fixed().apply(Curve.SEARCH_BITS) : List.of();
        int vanishing = zero == null ? 0 : zero.multiplicity();
        for (int power = 0; power < Math.min(vanishing, given.size()); power++) {
            if (!given.get(power).ball().containsZero()) {
                throw new Task.Refusal(
                        "fixed",
                        "the function has no term of power " + power + " at x = " + Points.show(origin)
                                + ", so under relative error that fixed term must be 0");
            }
        }
        int count = parity.terms(Math.max(vanishing, given.size()) - 1);
        Map<Integer, List<Ball>> known = new HashMap<>();
        IntFunction<List<Ball>> fixed = bits -> known.computeIfAbsent(bits, precision -> {
            List<Real> all = bound ? task.structure().fixed().apply(precision) : List.of();
            return IntStream.range(0, count)
                    .map(parity::power)
                    .mapToObj(power -> power < all.size() ? all.get(power).ball() : Ball.of(0, precision))
                    .map(c -> c.containsZero() ? Ball.of(0, precision) : c)
                    .toList();
        });
        return new Problem.Form(bits -> origin, parity, count, fixed);
    }

    private static IntFunction<List<Ball>> zeros(int count) {
        return bits -> Collections.nCopies(count, Ball.of(0, bits));
    }
}
