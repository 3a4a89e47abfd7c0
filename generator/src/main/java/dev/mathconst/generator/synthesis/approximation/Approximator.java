package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.proof.Target;
import dev.mathconst.generator.synthesis.proof.UnboundedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a task into a finished evaluator, or says why there is none and what to change. */
public final class Approximator {
    /** A total this many times both the ideal error and the last rounding deserves a warning. */
    private static final double WASTEFUL = 1000;

    /** How near the last rounding the search aims when it looks for the best that can be reached. */
    private static final double NEAR_FLOOR = 1.1;

    private static final int MOST_TIGHTENINGS = 6;

    private final SurveyedFunction surveyed;
    private final Task task;

    private Approximator(SurveyedFunction surveyed) {
        this.surveyed = surveyed;
        this.task = surveyed.task();
    }

    /**
     * Does the task.
     *
     * @throws MathException if it cannot be done; a {@link Task.Refusal} names the setting at fault
     */
    public static Solution solve(Task task) {
        SurveyedFunction surveyed = new SurveyedFunction(task);
        Approximator approximator = new Approximator(surveyed);
        Solution solution = approximator.itself().orElseGet(approximator::solve);
        solution.spike()
                .ifPresent(x -> solution.warn(narrowFeature(x)
                        + ", so the polynomial ignores it; the stated errors include it. To follow it, give pieces with"
                        + " break points close around it"));
        return solution;
    }

    /**
     * A polynomial whose zeros lie off its center has no bounded relative error in floating point. It is its own best
     * approximation in any measure, so it stays whole and its error is stated as absolute.
     */
    private Optional<Solution> itself() {
        List<Zero> zeros = surveyed.zeros();
        boolean one =
                task.split() instanceof Task.Split.IfNeeded || task.split().equals(new Task.Split.Equal(1));
        if (zeros.isEmpty() || task.goal() != null || !one || (zeros.size() == 1 && isAtCenter(zeros.get(0)))) {
            return Optional.empty();
        }
        SurveyedFunction absolute = surveyed.absolute();
        List<Segment> whole = absolute.segments(List.of());
        int degree = task.structure().degree().orElseThrow();
        if (degree < whole.get(0).leastDegree()
                || whole.get(0).minimax(degree).filter(Minimax::isExact).isEmpty()) {
            return Optional.empty();
        }
        Solution solution = new Approximator(absolute).atDegree(whole, degree);
        if (solution.total().total() > 0) {
            solution.warn(
                    "the function is its own best approximation; the errors are stated as absolute, since rounding"
                            + " leaves no relative accuracy at its zero x = "
                            + surveyed.function().name(zeros.get(0).place(64)));
        }
        return Optional.of(solution);
    }

    private boolean isAtCenter(Zero zero) {
        Real center = task.structure().center();
        return zero.isNumberOf(task.type())
                && (center == null || surveyed.round(center.ball()) == surveyed.round(zero.place(64)));
    }

    private Solution solve() {
        List<Segment> segments = surveyed.segments(surveyed.breaks());
        for (Segment segment : segments) {
            if (task.structure().degree().orElse(Integer.MAX_VALUE) < segment.leastDegree()) {
                throw new Task.Refusal(
                        "degree",
                        "the degree must be at least " + segment.leastDegree() + " to hold "
                                + (task.structure().fixed().apply(64).isEmpty()
                                        ? "the function's zero"
                                        : "the fixed terms"));
            }
            segment.targets().forEach(Target::checkDomain);
        }
        Task.Goal goal = task.goal();
        Solution solution =
                goal == null ? atDegree(segments, task.structure().degree().orElseThrow()) : toGoal(segments, goal);
        if (segments.size() > 1
                && task.structure().degree().isPresent()
                && task.split() instanceof Task.Split.IfNeeded) {
            solution.warn(
                    "the function has " + segments.size() + " zeros on " + surveyed.interval()
                            + ", so each gets a piece of its own to keep the relative error; error = \"absolute\" gives one piece");
        }
        if (task.subject().measure().isRelative() && !solution.measure().isRelative()) {
            solution.warn("the function is zero wherever it was sampled, so the errors are stated as absolute");
        }
        return solution;
    }

    private Solution atDegree(List<Segment> segments, int degree) {
        Parts parts = Parts.given(task, segments);
        for (Segment segment : segments) {
            if (segment.fit(degree, parts).isEmpty()) {
                throw segment.failure(degree);
            }
        }
        Design design = Design.of(task, segments, degree, parts, false).orElseThrow();
        Solution solution;
        try {
            solution = new Solution(
                    parts.equals(Parts.ONE) ? SchemeChoice.withoutGoal(design) : design, surveyed.measure());
        } catch (UnboundedException e) {
            throw new Task.Refusal("degree", cannotCarry(design.ideal(), e.getMessage()));
        }
        double total = solution.total().total();
        if (!surveyed.isConstant() && total > WASTEFUL * Math.max(solution.ideal(), surveyed.lastRounding())) {
            solution.warn(cannotCarry(solution.ideal(), "its total error is " + Points.showError(total)));
        }
        return solution;
    }

    private String cannotCarry(double ideal, String reason) {
        return "the ideal error is " + Points.show(Ball.ofDouble(ideal, 64), 8) + ", but "
                + task.type().keyword()
                + "s cannot carry this "
                + (task.structure().denominatorDegree() == 0 ? "polynomial: " : "rational function: ")
                + reason
                + "; use " + (task.structure().center() == null ? "" : "center = \"auto\", or ")
                + "pieces of a lower degree, which max_error in place of degree chooses for you";
    }

    private Solution toGoal(List<Segment> segments, Task.Goal goal) {
        if (goal.ulps() && !surveyed.measure().isRelative() && surveyed.touchesZero()) {
            Solution exact = solveFor(segments, goal, false);
            if (goal.of(exact.total()) <= goal.amount()) {
                return exact;
            }
            throw new Task.Refusal(
                    "max_error",
                    "a goal in ulps cannot be met where the function is zero unless the error is relative;"
                            + " use error = \"relative\", or give the goal as a number");
        }
        double floor = goal.ulps() ? 0.5 : surveyed.lastRounding();
        // Below the last rounding more pieces cannot help. Only exact arithmetic can, or values that keep to part of a
        // binade.
        Solution solution = solveFor(segments, goal, goal.amount() > floor);
        if (goal.amount() <= floor && goal.of(solution.total()) > floor * NEAR_FLOOR) {
            Solution other = solveFor(segments, new Task.Goal(floor * NEAR_FLOOR, goal.ulps()), true);
            solution = goal.of(other.total()) < goal.of(solution.total()) ? other : solution;
        }
        if (goal.of(solution.total()) > goal.amount()) {
            throw unmet(goal, solution, floor);
        }
        return solution;
    }

    /** The search works on estimates, so it aims lower if the proof does not bear one out. */
    private Solution solveFor(List<Segment> segments, Task.Goal goal, boolean maySplit) {
        Task.Goal aim = goal;
        for (int round = 0; ; round++) {
            SchemeChoice.Found found = new Search(surveyed, aim).run(segments, maySplit);
            Solution solution = new Solution(found.design(), surveyed.measure());
            double reached = goal.of(solution.total());
            if (reached <= goal.amount()
                    || !Double.isFinite(reached)
                    || found.error() > aim.amount()
                    || solution.spike().isPresent()
                    || round == MOST_TIGHTENINGS) {
                return solution;
            }
            aim = new Task.Goal(0.995 * Math.min(found.error(), aim.amount() * goal.amount() / reached), goal.ulps());
        }
    }

    private MathException unmet(Task.Goal goal, Solution best, double floor) {
        int pieces = best.routine().pieces().size();
        String type = task.type().keyword();
        String advice;
        if (best.spike().isPresent()) {
            advice = narrowFeature(best.spike().get()) + ": give pieces with break points close around it";
        } else if (surveyed.measure().isRelative() && surveyed.underflows()) {
            advice = "the function falls below the normal " + type
                    + "s: scale it, narrow the interval, or use error = \"absolute\"";
        } else if (goal.amount() <= floor) {
            advice = "rounding the result to a " + type + " alone costs up to " + goal.show(floor) + ": raise max_error"
                    + (task.type() == FloatType.FLOAT ? ", use type = \"double\"" : "")
                    + ", or approximate only the small part that a leading term leaves";
        } else if (pieces == Task.PIECE_LIMIT) {
            advice = "that is the limit on pieces: raise max_error, narrow the interval, or give a higher degree with"
                    + " pieces = \"auto\"";
        } else {
            advice = String.join(", ", remedies(best)) + ", or raise max_error";
        }
        return new Task.Refusal(
                "max_error",
                (task.structure().degree().isPresent()
                                ? "degree " + best.degree() + " is not enough for"
                                : "no evaluator meets")
                        + " max_error = " + Points.show(Ball.ofDouble(goal.amount(), 64), 6)
                        + (goal.ulps() ? "ulp" : "")
                        + ": the best reachable is " + goal.show(goal.of(best.total())) + " (degree " + best.degree()
                        + (pieces == 1 ? "" : ", " + pieces + " pieces") + "); " + advice);
    }

    private List<String> remedies(Solution best) {
        List<String> remedies = new ArrayList<>();
        if (task.structure().degree().isPresent()) {
            remedies.add("raise the degree or leave it out");
        }
        if (!(task.split() instanceof Task.Split.Auto)
                && (task.structure().degree().isPresent() || !(task.split() instanceof Task.Split.IfNeeded))) {
            remedies.add("use pieces = \"auto\"");
        }
        if (task.structure().degree().isPresent()
                && task.emission().scheme() != Scheme.COMPENSATED
                && best.ideal() < surveyed.lastRounding()) {
            remedies.add("use scheme = \"compensated\"");
        }
        if (surveyed.zeros().stream().anyMatch(zero -> zero.place(64).isZero())
                && best.ideal() < surveyed.lastRounding()) {
            remedies.add("keep the interval off 0, where products underflow and so round twice");
        }
        if (task.structure().center() != null) {
            remedies.add("use center = \"auto\"");
        }
        if (task.emission().twoPart().isPresent()) {
            remedies.add("use two_part = \"auto\"");
        }
        if (task.structure().denominatorDegree() > 0) {
            remedies.add("use a polynomial, which needs no rounded division");
        }
        return remedies.isEmpty() ? List.of("narrow the interval") : remedies;
    }

    private static String narrowFeature(Ball x) {
        return "near x = " + Points.show(x, 6) + " the function has a feature too narrow for the search to see";
    }
}
