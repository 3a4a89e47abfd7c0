package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.proof.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is known about a task's function on its whole interval. Making one checks the task. */
final class SurveyedFunction {
    private final Task task;
    private final Interval interval;
    private final Curve function;
    private final @Nullable Curve weight;
    private final GridSurvey survey;
    private final Measure measure;
    private final List<Zero> zeros;
    private final double from;
    private final double to;

    SurveyedFunction(Task task) {
        this.task = task;
        this.interval = intervalOf(task);
        this.function = new Curve(task.subject().function(), "the function", interval);
        this.survey = new GridSurvey(function, interval);
        RealFunction given = task.subject().measure().weight();
        this.weight = given == null ? null : new Curve(given, "the weight", interval);
        if (weight != null && weightIsZero(weight, interval)) {
            throw new Task.Refusal("weight", "the weight is zero on " + interval);
        }
        this.measure = survey.isZero() && task.subject().measure().isRelative()
                ? Measure.ABSOLUTE
                : task.subject().measure();
        this.zeros = measure.isRelative() ? survey.zeros() : List.of();
        this.from = machineEnd(interval.from(), 1);
        this.to = machineEnd(interval.to(), -1);
        String type = task.type().keyword();
        if (from >= to) {
            throw new Task.Refusal("to", "the interval " + interval + " is too narrow to hold two " + type + "s");
        }
        if (Double.isInfinite(round(survey.largest()))) {
            throw new Task.Refusal(
                    "function",
                    "the function reaches " + Points.show(survey.largest()) + " on " + interval + ", which no " + type
                            + " holds; scale it or narrow the interval");
        }
    }

    private SurveyedFunction(SurveyedFunction other, Measure measure) {
        this.task = other.task;
        this.interval = other.interval;
        this.function = other.function;
        this.weight = null;
        this.survey = other.survey;
        this.measure = measure;
        this.zeros = List.of();
        this.from = other.from;
        this.to = other.to;
    }

    /** The same task under absolute error. */
    SurveyedFunction absolute() {
        return new SurveyedFunction(this, Measure.ABSOLUTE);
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
    private double machineEnd(Ball end, int inward) {
        double nearest = round(end);
        Ball point = Ball.ofDouble(nearest, 64);
        return interval.holds(point) || function.isDefinedAt(point) ? nearest : next(nearest, inward);
    }

    double round(Ball value) {
        return task.type().round(value.mantissa(), value.exponent()) + 0.0;
    }

    /** The neighbouring machine number above (1) or below (-1). */
    double next(double value, int direction) {
        double toward = direction * Double.POSITIVE_INFINITY;
        return task.type() == FloatType.FLOAT ? Math.nextAfter((float) value, toward) : Math.nextAfter(value, toward);
    }

    Task task() {
        return task;
    }

    Interval interval() {
        return interval;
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

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    /** The error of the last rounding alone, in the task's measure: half a unit in the last place, where it is worst. */
    double lastRounding() {
        FloatType type = task.type();
        if (measure.isRelative()) {
            return Math.scalb(1.0, -type.bits());
        }
        Ball largest = Ball.of(0, 64);
        for (Ball x : interval.grid(GridSurvey.GAPS / 4)
                .subList(weight == null ? 0 : 1, GridSurvey.GAPS / 4 + (weight == null ? 1 : 0))) {
            Ball value = Points.size(function.pointAt(x, 64));
            if (!value.isZero()) {
                Ball factor = weight == null ? Ball.of(1, 64) : Points.size(weight.pointAt(x, 64));
                largest = Points.max(largest, factor.scaleByTwo(type.ulpExponent(value.midpointTop() - 1) - 1));
            }
        }
        return largest.toDouble();
    }

    /** The pieces between these inner break points. */
    List<Segment> segments(List<Double> breaks) {
        List<Segment> segments = new ArrayList<>();
        for (int k = 0; k <= breaks.size(); k++) {
            segments.add(new Segment(this, k == 0 ? from : breaks.get(k - 1), k == breaks.size() ? to : breaks.get(k)));
        }
        return segments;
    }

    /** The break points that the task gives, or else one between each two zeros, since a piece can follow only one. */
    List<Double> breaks() {
        List<Ball> points = new ArrayList<>();
        if (task.split() instanceof Task.Split.Equal equal) {
            Ball width = Points.cut(interval.width(), 256);
            for (int k = 1; k < equal.count(); k++) {
                Ball point = interval.from().add(width.multiply(k).divide(equal.count()));
                points.add(Points.negligible(point, width, 200) ? Ball.of(0, 64) : point);
            }
        } else if (task.split() instanceof Task.Split.At at) {
            at.breaks().stream()
                    .map(Real::ball)
                    .filter(point -> round(point) != from && round(point) != to)
                    .forEach(points::add);
        } else {
            for (int k = 1; k < zeros.size(); k++) {
                points.add(
                        Points.middle(zeros.get(k - 1).place(64), zeros.get(k).place(64)));
            }
        }
        if (points.size() >= Task.PIECE_LIMIT) {
            throw new Task.Refusal(
                    "pieces",
                    "there would be " + (points.size() + 1) + " pieces, and the limit is " + Task.PIECE_LIMIT);
        }
        List<Double> breaks = new ArrayList<>();
        for (Ball point : points) {
            double machine = round(point);
            if (machine <= (breaks.isEmpty() ? from : breaks.get(breaks.size() - 1)) || machine >= to) {
                throw new Task.Refusal(
                        "pieces",
                        "the break points must rise inside " + interval + " as "
                                + task.type().keyword() + "s, but " + Points.show(point) + " does not");
            }
            breaks.add(machine);
        }
        return breaks;
    }
}
