package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Sorts numbers that may be known only as enclosures. */
public final class Sorting {
    private Sorting() {}

    /**
     * The k-th result encloses the k-th smallest true value. Enclosures that overlap need not be told apart: that value
     * lies between the k-th smallest lower end and the k-th smallest upper end.
     */
    public static List<Real> rising(List<Real> numbers) {
        List<Item> items = numbers.stream()
                .map(x -> new Item(x, x.ball().lower(), x.ball().upper()))
                .sorted((a, b) -> a.lower.compareMidpoints(b.lower))
                .toList();
        List<Real> sorted = new ArrayList<>();
        for (int first = 0, end; first < items.size(); first = end) {
            Budget.check();
            Ball reach = items.get(first).upper;
            for (end = first + 1; end < items.size() && items.get(end).lower.compareMidpoints(reach) <= 0; end++) {
                reach = items.get(end).upper.compareMidpoints(reach) > 0 ? items.get(end).upper : reach;
            }
            sorted.addAll(overlapping(items.subList(first, end)));
        }
        return sorted;
    }

    private record Item(Real number, Ball lower, Ball upper) {}

    private static List<Real> overlapping(List<Item> items) {
        List<Real> numbers = items.stream().map(Item::number).toList();
        if (numbers.size() == 1) {
            return numbers;
        }
        if (numbers.stream().allMatch(x -> x.exact() != null)) {
            return numbers.stream()
                    .sorted(Comparator.comparing(x -> Objects.requireNonNull(x.exact())))
                    .toList();
        }
        if (numbers.stream().allMatch(x -> x.piMultiple() != null)) {
            return numbers.stream()
                    .sorted(Comparator.comparing(x -> Objects.requireNonNull(x.piMultiple())))
                    .toList();
        }
        List<Ball> uppers =
                items.stream().map(Item::upper).sorted(Ball::compareMidpoints).toList();
        return IntStream.range(0, items.size())
                .mapToObj(k -> Real.of(Ball.hull(items.get(k).lower, uppers.get(k))))
                .toList();
    }
}
