package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.proof.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Turns a task into a finished evaluator, or says why there is none and what to change. */
public final class Approximator {
    /** A total this many times both the ideal error and the last rounding deserves a warning. */
    private static final double WASTEFUL = 1000;

    private static final int PROBE_DEGREE = 3;

    private final Task task;
    private final List<SurveyedFunction> branches;
    private final List<Segment> segments;

    /** The error of the last rounding alone, in the task's measure. */
    private final double lastRounding;

    private Approximator(Task task, List<SurveyedFunction> branches) {
        this.task = task;
        this.branches = branches;
        this.segments = Partition.of(branches);
        this.lastRounding = branches.stream()
                .mapToDouble(SurveyedFunction::lastRounding)
                .max()
                .orElseThrow();
    }

    /**
     * Does the task.
     *
     * @throws MathException if it cannot be done; a {@link Task.Refusal} names the setting at fault
     */
    public static Solution solve(Task task) {
        List<SurveyedFunction> branches = SurveyedFunction.of(task);
        return itself(task, branches).orElseGet(() -> new Approximator(task, branches).solve());
    }

    /** The design for a task that has a goal, if there is one. It spends no time on saying why not. */
    private static Optional<Design> attempt(Task task) {
        Approximator approximator = new Approximator(task, SurveyedFunction.of(task));
        approximator.check();
        return approximator.meeting(Objects.requireNonNull(task.goal()));
    }

    /**
     * A polynomial whose zeros lie off its center has no bounded relative error in floating point. It is its own best
     * approximation in any measure, so it stays whole and its error is stated as absolute.
     */
    private static Optional<Solution> itself(Task task, List<SurveyedFunction> branches) {
        SurveyedFunction surveyed = branches.get(0);
        List<Zero> zeros = surveyed.zeros();
        boolean one = branches.size() == 1
                && (task.split() instanceof Task.Split.IfNeeded || task.split().equals(new Task.Split.Equal(1)));
        if (zeros.isEmpty()
                || task.goal() != null
                || !one
                || (zeros.size() == 1 && isAtCenter(surveyed, zeros.get(0)))) {
            return Optional.empty();
        }
        Approximator absolute = new Approximator(task, List.of(surveyed.absolute()));
        Segment whole = absolute.segments.get(0);
        int degree = task.structure().degree().orElseThrow();
        if (degree < whole.leastDegree()
                || whole.minimax(degree).filter(Minimax::isExact).isEmpty()) {
            return Optional.empty();
        }
        Solution solution = absolute.atDegree(degree);
        if (solution.total().total() > 0) {
            solution.warn(
                    "the function is its own best approximation; the errors are stated as absolute, since rounding"
                            + " leaves no relative accuracy at its zero x = "
                            + surveyed.function().name(zeros.get(0).place(64)));
        }
        return Optional.of(solution);
    }

    private static boolean isAtCenter(SurveyedFunction surveyed, Zero zero) {
        Real center = surveyed.task().structure().center();
        return zero.isNumberOf(surveyed.task().type())
                && (center == null || surveyed.round(center.ball()) == surveyed.round(zero.place(64)));
    }

    private void check() {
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
    }

    private Solution solve() {
        check();
        Task.Goal goal = task.goal();
        OptionalInt degree = task.structure().degree();
        if (degree.isEmpty()) {
            // Sketches would halve towards a jump without naming it; a whole exchange does.
            segments.forEach(segment -> segment.minimax(segment.leastDegree() + PROBE_DEGREE));
        }
        Solution solution = goal == null
                ? atDegree(degree.orElseThrow())
                : solution(meeting(goal).orElseThrow(() -> unmet(goal)));
        int pieces = solution.routine().pieces().size();
        if (task.split() instanceof Task.Split.IfNeeded && pieces > segments.size()) {
            solution.warn(
                    "max_error needs " + pieces + " pieces here. A bulk method on pieces takes about 3 times as long as"
                            + " one polynomial for arguments in order, and 8 times for random ones; pieces = \"auto\" accepts that."
                            + " For an elementary function, an entry of [functions] reduces the argument instead");
        } else if (task.split() instanceof Task.Split.IfNeeded && pieces > branches.size()) {
            solution.warn("the function has "
                    + branches.stream()
                            .mapToInt(branch -> branch.zeros().size())
                            .sum()
                    + " zeros on "
                    + new Interval(
                            branches.get(0).interval().from(),
                            branches.get(branches.size() - 1).interval().to())
                    + ", so each gets a piece of its own to keep the relative error; "
                    + (goal != null && goal.ulps()
                            ? "pieces = \"auto\" accepts that"
                            : "error = \"absolute\" needs none"));
        }
        if (task.subject().measure().isRelative() && !solution.measure().isRelative()) {
            solution.warn("the function is zero wherever it was sampled, so the errors are stated as absolute");
        }
        return solution;
    }

    private Solution solution(Design design) {
        Solution solution = new Solution(design, branches.get(0).boundMeasure());
        design.spike()
                .ifPresent(x -> solution.warn(narrowFeature(x)
                        + ", so the polynomial ignores it; the stated errors include it. To follow it, give a max_error"
                        + " below them, and no degree or pieces"));
        return solution;
    }

    private Design designOf(int degree) {
        Parts parts = Parts.given(task, segments);
        for (Segment segment : segments) {
            if (segment.fit(degree, parts).isEmpty()) {
                throw segment.failure(degree);
            }
        }
        Design design = Design.of(task, segments, degree, parts, false).orElseThrow();
        Design plain = parts.equals(Parts.ONE) ? SchemeChoice.withoutGoal(design) : design;
        boolean overflows = Double.isInfinite(plain.estimate(new Task.Goal(0, false), Design.Supposing.IDEAL));
        return overflows ? plain.scaled().orElse(plain) : plain;
    }

    private Solution atDegree(int degree) {
        Design design = designOf(degree);
        Solution solution = solution(design);
        double total = solution.total().total();
        if (Double.isInfinite(total)) {
            throw new Task.Refusal(
                    "degree", cannotCarry(design.ideal(), design.unbounded().orElseThrow()));
        }
        if (!branches.stream().allMatch(SurveyedFunction::isConstant)
                && total > WASTEFUL * Math.max(solution.ideal(), lastRounding)) {
            solution.warn(cannotCarry(solution.ideal(), "its total error is " + Points.showError(total)));
        }
        return solution;
    }

    private String cannotCarry(double ideal, String reason) {
        return "the ideal error is " + Points.show(Ball.ofDouble(ideal, 64), 8) + ", but "
                + task.type().keyword()
                + "s cannot carry this "
                + (task.structure().denominatorDegree() == 0 ? "polynomial: " : "rational function: ")
                + reason + "; use " + (task.structure().center() == null ? "" : "center = \"auto\", or ")
                + "pieces of a lower degree, which max_error in place of degree chooses for you";
    }

    /** Below the last rounding only exact arithmetic can help, or values that keep to part of a binade. */
    private Optional<Design> meeting(Task.Goal goal) {
        return new Search(task, goal, segments, lastRounding).run(goal.amount() > floor(goal) && !hasNoUlps(goal));
    }

    private double floor(Task.Goal goal) {
        return goal.ulps() ? 0.5 : lastRounding;
    }

    private boolean hasNoUlps(Task.Goal goal) {
        return goal.ulps()
                && !task.subject().measure().isRelative()
                && branches.stream().anyMatch(SurveyedFunction::touchesZero);
    }

    /** Every figure and every remedy in the message has been tried. */
    private MathException unmet(Task.Goal goal) {
        Optional<BestGoal> best = hasNoUlps(goal)
                ? Optional.empty()
                : BestGoal.above(goal.amount(), floor(goal), amount -> meeting(new Task.Goal(amount, goal.ulps())));
        String cause = cause(goal, best.map(BestGoal::design));
        List<String> advice = new ArrayList<>();
        List<Remedy> remedies = Remedy.thatWork(
                task,
                changed ->
                        Try.of(() -> attempt(changed)).flatMap(found -> found).isPresent());
        if (!remedies.isEmpty()) {
            advice.add(remedies.stream().map(Remedy::advice).collect(Collectors.joining(" and ")));
        }
        if (best.isPresent() || goal.ulps()) {
            advice.add(best.isPresent() ? "raise max_error to that" : "give the goal as a number");
        }
        OptionalInt degree = task.structure().degree();
        return new Task.Refusal(
                "max_error",
                (degree.isPresent() ? "degree " + degree.getAsInt() + " is not enough for" : "no evaluator meets")
                        + " max_error = " + goal.show(goal.amount())
                        + best.map(found -> ": the best reachable is " + goal.show(found.amount()) + " ("
                                        + outline(found.design()) + ")")
                                .orElse("")
                        + (cause.isEmpty() ? "" : "; " + cause)
                        + (advice.isEmpty() ? "" : "; " + String.join(", or ", advice)));
    }

    private static String outline(Design design) {
        int pieces = design.segments().size();
        return "degree " + design.degree() + (pieces == 1 ? "" : ", " + pieces + " pieces");
    }

    private String cause(Task.Goal goal, Optional<Design> best) {
        String type = task.type().keyword();
        if (hasNoUlps(goal)) {
            return "a goal in ulps cannot be met where the function is zero unless the error is relative";
        }
        if (best.isEmpty()) {
            int degree = Search.firstAllowed(task, segments, Search.highestDegree(task, false), lastRounding);
            return designOf(degree).unbounded().orElse("fewer than four bits would be right");
        }
        if (best.get().spike().isPresent()) {
            return narrowFeature(best.get().spike().get());
        }
        if (goal.amount() <= floor(goal)) {
            return "rounding the result to a " + type + " alone costs up to " + Points.showError(floor(goal))
                    + (goal.ulps() ? "ulp" : "");
        }
        if (best.get().segments().size() > Task.PIECE_LIMIT / 2) {
            return "the limit on pieces is " + Task.PIECE_LIMIT;
        }
        return task.subject().measure().isRelative() && branches.stream().anyMatch(SurveyedFunction::underflows)
                ? "the function falls below the normal " + type + "s"
                : "";
    }

    private static String narrowFeature(Ball x) {
        return "near x = " + Points.show(x, 6) + " the function has a feature too narrow for the search to see";
    }
}
