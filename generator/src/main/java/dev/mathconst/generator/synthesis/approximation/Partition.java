package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The pieces that a task starts from: it breaks at the borders of conditions, and where its settings say. */
final class Partition {
    private Partition() {}

    static List<Segment> of(List<SurveyedFunction> branches) {
        List<Double> given = given(branches);
        List<Segment> segments = new ArrayList<>();
        for (SurveyedFunction branch : branches) {
            SurveyedFunction.Region region = branch.region();
            double from = region.from();
            Task.Split split = branch.task().split();
            for (double next : split instanceof Task.Split.Equal || split instanceof Task.Split.At
                    ? given
                    : betweenZeros(branch)) {
                if (next > from && next < region.last()) {
                    segments.add(new Segment(branch, from, next));
                    from = next;
                }
            }
            segments.add(new Segment(branch, from, region.to()));
            requireFew(segments.size());
        }
        return segments;
    }

    static void requireFew(int pieces) {
        if (pieces > Task.PIECE_LIMIT) {
            throw new Task.Refusal(
                    "pieces", "there would be " + pieces + " pieces, and the limit is " + Task.PIECE_LIMIT);
        }
    }

    /** A piece can follow only one zero. */
    private static List<Double> betweenZeros(SurveyedFunction branch) {
        List<Zero> zeros = branch.zeros();
        return IntStream.range(1, zeros.size())
                .mapToObj(k -> branch.round(
                        Points.middle(zeros.get(k - 1).place(64), zeros.get(k).place(64))))
                .toList();
    }

    /** The break points that the task gives, as machine numbers. */
    private static List<Double> given(List<SurveyedFunction> branches) {
        SurveyedFunction first = branches.get(0);
        SurveyedFunction last = branches.get(branches.size() - 1);
        Interval interval =
                new Interval(first.interval().from(), last.interval().to());
        double from = first.region().from();
        double to = last.region().to();
        List<Ball> points = new ArrayList<>();
        if (first.task().split() instanceof Task.Split.Equal equal) {
            Ball width = Points.cut(interval.width(), 256);
            for (int k = 1; k < equal.count(); k++) {
                Ball point = interval.from().add(width.multiply(k).divide(equal.count()));
                points.add(Points.negligible(point, width, 200) ? Ball.of(0, 64) : point);
            }
        } else if (first.task().split() instanceof Task.Split.At at) {
            at.breaks().stream()
                    .map(Real::ball)
                    .filter(point -> first.round(point) != from && first.round(point) != to)
                    .forEach(points::add);
        }
        requireFew(points.size() + 1);
        List<Double> breaks = new ArrayList<>();
        for (Ball point : points) {
            double machine = first.round(point);
            if (machine <= (breaks.isEmpty() ? from : breaks.get(breaks.size() - 1)) || machine >= to) {
                throw new Task.Refusal(
                        "pieces",
                        "the break points must rise inside " + interval + " as "
                                + first.task().type().keyword() + "s, but " + Points.show(point) + " does not");
            }
            breaks.add(machine);
        }
        return breaks;
    }
}
