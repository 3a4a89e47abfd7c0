package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.proof.Branches;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import dev.mathconst.generator.synthesis.proof.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a task's function: on its whole interval, or where one branch of its conditions holds. Making one
 * checks the task.
 */
final class SurveyedFunction {
    /**
     * Where a function is to be approximated.
     *
     * @param interval the points that the fit follows
     * @param from the first piece's lower end, a machine number
     * @param to the last piece's upper end, which belongs to the next branch if there is one
     * @param last the highest machine number that the bounds must cover
     */
    record Region(Interval interval, double from, double to, double last, boolean whole) {}

    private final Task task;
    private final Region region;
    private final Curve function;
    private final @Nullable Curve weight;
    private final GridSurvey survey;
    private final Measure measure;
    private final List<Zero> zeros;
    private final List<Ball> spikes = new ArrayList<>();

    private SurveyedFunction(Task task, Curve function, Region region) {
        Interval interval = region.interval;
        Measure asked = task.subject().measure();
        this.task = task;
        this.region = region;
        this.function = function;
        this.survey = new GridSurvey(function, interval);
        RealFunction given = asked.weight();
        this.weight = given == null ? null : new Curve(given, "the weight", interval);
        if (weight != null && weightIsZero(weight, interval)) {
            throw new Task.Refusal("weight", "the weight is zero on " + interval);
        }
        this.measure = survey.isZero() && asked.isRelative() ? Measure.ABSOLUTE : asked;
        this.zeros = measure.isRelative() ? survey.zeros() : List.of();
        if (Double.isInfinite(round(survey.largest()))) {
            throw new Task.Refusal(
                    "function",
                    "the function reaches " + Points.show(survey.largest()) + " on " + interval + ", which no "
                            + task.type().keyword() + " holds; scale it or narrow the interval");
        }
    }

    /** One for each branch of the function's conditions, rising; one in all where the task insists on a single piece. */
    static List<SurveyedFunction> of(Task task) {
        Interval interval = intervalOf(task);
        Curve whole = new Curve(task.subject().function(), "the function", interval);
        double from = machineEnd(task.type(), whole, interval.from(), 1);
        double to = machineEnd(task.type(), whole, interval.to(), -1);
        List<Branches.Branch> branches = from < to ? Branches.of(whole.source(), task.type(), from, to) : List.of();
        if (branches.isEmpty() || (branches.size() > 1 && task.split().equals(new Task.Split.Equal(1)))) {
            SurveyedFunction only = new SurveyedFunction(task, whole, new Region(interval, from, to, to, true));
            if (from >= to) {
                throw new Task.Refusal(
                        "to",
                        "the interval " + interval + " is too narrow to hold two "
                                + task.type().keyword() + "s");
            }
            return List.of(only);
        }
        Partition.requireFew(branches.size());
        List<SurveyedFunction> parts = new ArrayList<>();
        for (int k = 0; k < branches.size(); k++) {
            Branches.Branch branch = branches.get(k);
            boolean last = k == branches.size() - 1;
            Interval part = new Interval(
                    branch.low() == from ? interval.from() : Ball.ofDouble(branch.low(), 64),
                    branch.high() == to ? interval.to() : Ball.ofDouble(branch.high(), 64));
            Region region = new Region(
                    part, branch.first(), last ? to : branches.get(k + 1).first(), branch.high(), branches.size() == 1);
            parts.add(new SurveyedFunction(task, new Curve(branch.function(), "the function", part), region));
        }
        return parts;
    }

    /** The same function under absolute error. */
    SurveyedFunction absolute() {
        return new SurveyedFunction(task.with(Measure.ABSOLUTE), function, region);
    }

    private static Interval intervalOf(Task task) {
        Interval interval = new Interval(
                task.subject().from().ball().upper(), task.subject().to().ball().lower());
        String from = Points.show(interval.from());
        if (task.subject().from().ball().overlaps(task.subject().to().ball())) {
            throw new Task.Refusal("to", "the interval is empty: from and to are both " + from);
        }
        if (Points.less(interval.to(), interval.from())) {
            throw new Task.Refusal(
                    "from",
                    "the interval's ends are reversed: from = " + from + " lies above to = "
                            + Points.show(interval.to()) + "; swap them");
        }
        for (Ball end : List.of(interval.from(), interval.to())) {
            if (Double.isInfinite(task.type().round(end.mantissa(), end.exponent()))) {
                throw new Task.Refusal(
                        Points.less(end, interval.to()) ? "from" : "to",
                        "the end " + Points.show(end) + " is beyond the range of "
                                + task.type().keyword());
            }
        }
        return interval;
    }

    /** A weight such as 1/x may be infinite at an end or at 0, where the approximation can be made exact. */
    private static boolean weightIsZero(Curve weight, Interval interval) {
        return IntStream.rangeClosed(1, 32)
                .allMatch(k -> weight.pointAt(interval.at(k * 0.6180339887498949 % 1), 16)
                        .isZero());
    }

    /** The nearest machine number, unless that lies outside the function's domain. */
    private static double machineEnd(FloatType type, Curve function, Ball end, int inward) {
        double nearest = type.round(end.mantissa(), end.exponent()) + 0.0;
        Ball point = Ball.ofDouble(nearest, 64);
        return function.interval().holds(point) || function.isDefinedAt(point) ? nearest : next(type, nearest, inward);
    }

    double round(Ball value) {
        return task.type().round(value.mantissa(), value.exponent()) + 0.0;
    }

    /** The neighbouring machine number above (1) or below (-1). */
    static double next(FloatType type, double value, int direction) {
        return MachineNumbers.at(type, MachineNumbers.place(type, value) + direction) + 0.0;
    }

    Task task() {
        return task;
    }

    Region region() {
        return region;
    }

    Interval interval() {
        return region.interval;
    }

    Curve function() {
        return function;
    }

    @Nullable
    Curve weight() {
        return weight;
    }

    /** The task's, but absolute for a function that has no relative error to speak of. */
    Measure measure() {
        return measure;
    }

    /** The measure of the bounds. The branches of one function share theirs, even where one of them is zero. */
    Measure boundMeasure() {
        return region.whole ? measure : task.subject().measure();
    }

    /** The places where a proof has found a feature too narrow for the search; it adds to them. */
    List<Ball> spikes() {
        return spikes;
    }

    /** The function's zeros under relative error, and else none. */
    List<Zero> zeros() {
        return zeros;
    }

    /** Whether the function is seen to reach zero, without being zero throughout. */
    boolean touchesZero() {
        return survey.touchesZero() && !survey.isZero();
    }

    boolean underflows() {
        return survey.fallsBelow(task.type().minExponent());
    }

    boolean isConstant() {
        return survey.isConstant();
    }

    /** The error of the last rounding alone, in the task's measure: half a unit in the last place, where it is worst. */
    double lastRounding() {
        FloatType type = task.type();
        if (measure.isRelative()) {
            return Math.scalb(1.0, -type.bits());
        }
        Ball largest = Ball.of(0, 64);
        for (Ball x : interval()
                .grid(GridSurvey.GAPS / 4)
                .subList(weight == null ? 0 : 1, GridSurvey.GAPS / 4 + (weight == null ? 1 : 0))) {
            Ball value = Points.size(function.pointAt(x, 64));
            if (!value.isZero()) {
                Ball factor = weight == null ? Ball.of(1, 64) : Points.size(weight.pointAt(x, 64));
                largest = Points.max(largest, factor.scaleByTwo(type.ulpExponent(value.midpointTop() - 1) - 1));
            }
        }
        return largest.toDouble();
    }
}
