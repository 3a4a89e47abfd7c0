package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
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
record Layout(
        Problem.Form form, OptionalDouble center, @Nullable Zero zero) {

    /** {@code whole} tells that there are no other pieces. Otherwise parity and fixed terms bind only the one at their center. */
    static Layout of(Study study, Interval interval, @Nullable Zero zero, boolean whole) {
        Task task = study.task();
        OptionalDouble given = givenCenter(study);
        boolean shaped =
                !task.fixed().apply(64).isEmpty() || task.parity() == Parity.ODD || task.parity() == Parity.EVEN;
        double origin = given.orElseGet(() -> shaped ? defaultOrigin(study) : study.round(interval.middle()));
        boolean bound = shaped && (whole || interval.holds(Ball.ofDouble(origin, 64)));
        if (zero != null) {
            double center = study.round(zero.place(256));
            if ((given.isPresent() || bound) && center != origin) {
                throw offCenter(study, zero, origin, given.isPresent());
            }
            if (!zero.isNumberOf(task.type()) && !bound) {
                Problem.Form form =
                        new Problem.Form(zero::place, Parity.NONE, zero.multiplicity(), zeros(zero.multiplicity()));
                return new Layout(form, OptionalDouble.of(center), zero);
            }
            origin = center;
        }
        Ball point = Ball.ofDouble(origin, 64);
        Parity parity = task.parity();
        if (parity == null) {
            parity = whole && !study.isConstant() ? ownParity(study, point) : Parity.NONE;
        } else if (!bound) {
            parity = Parity.NONE;
        } else if (parity != Parity.NONE) {
            checkParity(study, interval, point, parity, zero);
        }
        if (parity == Parity.NONE && !bound && zero == null) {
            Ball middle = interval.middle();
            return new Layout(new Problem.Form(bits -> middle, parity, 0, zeros(0)), given, null);
        }
        return new Layout(form(task, point, parity, bound, zero), OptionalDouble.of(origin), zero);
    }

    private static OptionalDouble givenCenter(Study study) {
        Real center = study.task().center();
        if (center == null) {
            return OptionalDouble.empty();
        }
        double machine = center.ball().containsZero() ? 0 : study.round(center.ball());
        if (Double.isInfinite(machine)) {
            throw new Task.Refusal(
                    "center",
                    "the center is beyond the range of " + study.task().type().keyword());
        }
        return OptionalDouble.of(machine);
    }

    /** Zero, unless the interval lies away from it and the function has one zero. */
    private static double defaultOrigin(Study study) {
        return study.zeros().size() == 1 && !study.interval().holds(Ball.of(0, 64))
                ? study.round(study.zeros().get(0).place(256))
                : 0;
    }

    private static MathException offCenter(Study study, Zero zero, double origin, boolean given) {
        String place = study.function().name(zero.place(64));
        return new Task.Refusal(
                given ? "center" : "error",
                "the function is zero at x = " + place + ", where terms about " + Points.show(Ball.ofDouble(origin, 64))
                        + " cancel, so the relative error has no bound; "
                        + (given ? "leave the center to \"auto\"" : "give that zero a piece of its own")
                        + ", or use error = \"absolute\"");
    }

    /** The best approximation shares a symmetry of its problem, so half its terms are zero. */
    private static Parity ownParity(Study study, Ball center) {
        Interval interval = study.interval();
        Ball lopsided = Points.difference(Points.middle(interval.from(), interval.to()), center);
        Curve weight = study.weight();
        if (!Points.negligible(lopsided, interval.width(), 200)
                || (weight != null
                        && !Survey.isSymmetric(weight, interval, center, 1)
                        && !Survey.isSymmetric(weight, interval, center, -1))) {
            return Parity.NONE;
        }
        for (Parity parity : List.of(Parity.EVEN, Parity.ODD)) {
            if (strayFixedTerm(study.task(), parity) < 0
                    && Survey.isSymmetric(study.function(), interval, center, parity == Parity.EVEN ? 1 : -1)) {
                return parity;
            }
        }
        return Parity.NONE;
    }

    /** The first power that the parity lacks and the fixed terms have, or -1. */
    private static int strayFixedTerm(Task task, Parity parity) {
        List<Real> fixed = task.fixed().apply(Curve.SEARCH_BITS);
        for (int power = parity == Parity.ODD ? 0 : 1; power < fixed.size(); power += 2) {
            if (!fixed.get(power).ball().containsZero()) {
                return power;
            }
        }
        return -1;
    }

    private static void checkParity(Study study, Interval interval, Ball center, Parity parity, @Nullable Zero zero) {
        boolean odd = parity == Parity.ODD;
        String name = odd ? "odd" : "even";
        int stray = strayFixedTerm(study.task(), parity);
        if (stray >= 0) {
            throw new Task.Refusal(
                    "fixed",
                    "an " + name + " polynomial has no term of power " + stray
                            + "; fixed lists every power from 0, as in " + (odd ? "[0, 1]" : "[1, 0, -1/2]"));
        }
        if (!Survey.isSymmetric(study.function(), interval, center, odd ? -1 : 1)
                || (odd
                        && interval.holds(center)
                        && !study.function().at(center, 16).containsZero())
                || (zero != null && (zero.multiplicity() % 2 == 1) != odd)) {
            throw new Task.Refusal(
                    "parity",
                    "the function is not " + name + " about x = " + Points.show(center)
                            + "; remove the parity or change the center");
        }
        Curve weight = study.weight();
        if (weight != null
                && !Survey.isSymmetric(weight, interval, center, 1)
                && !Survey.isSymmetric(weight, interval, center, -1)) {
            throw new Task.Refusal(
                    "weight", "under parity the weight must have the same size on both sides of the center");
        }
    }

    private static Problem.Form form(Task task, Ball origin, Parity parity, boolean bound, @Nullable Zero zero) {
        List<Real> given = bound ? task.fixed().apply(Curve.SEARCH_BITS) : List.of();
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
            List<Real> all = bound ? task.fixed().apply(precision) : List.of();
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
