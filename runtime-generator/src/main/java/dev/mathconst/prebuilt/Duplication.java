package dev.mathconst.prebuilt;

import dev.mathconst.prebuilt.PairCode.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes Carlson's duplication (DLMF 19.26.18 to 19.26.22) in pairs, from the square roots of the arguments. It stops
 * when every argument is within {@code RADIUS} of the mean, where the series of DLMF 19.36 take over. One loop gives RF
 * and, if asked, RD or RJ of the same arguments.
 */
final class Duplication {
    /** Two factors of RD or RJ. Each is divided by a part of a term's denominator, which as a whole may overflow. */
    record Weights(Pair first, Pair second) {}

    private final PairCode pairs;
    private final @Nullable Weights weights;
    private final String power;
    private final Pair sum;

    /** The arguments when the loop has stopped: x, y, z, and then p for RJ. */
    private final List<Pair> last = new ArrayList<>();

    private Duplication(PairCode pairs, List<Pair> roots, boolean summed, @Nullable Weights weights) {
        this.pairs = pairs;
        this.weights = weights;
        this.power = pairs.let("power", "1");
        Pair zero = pairs.exact("0");
        this.sum = summed ? zero.variable("terms") : zero;
        List<Pair> state = roots.stream().map(root -> root.variable("root")).toList();
        roots.forEach(root -> last.add(zero.variable("argument")));
        pairs.code().open("while (true)");
        step(state, summed);
        pairs.code().line("$L *= 2;", power);
        String limit = pairs.let("limit", "EllipticNumbers.RADIUS * " + last.get(0).high);
        // No argument is further from the mean than 4/5 of the spread. A NaN stops the loop.
        List<String> tests = new ArrayList<>();
        for (int i = 0; i < last.size(); i++) {
            for (int j = 0; j < i; j++) {
                tests.add("Math.abs(%s - %s) > 1.25 * %s".formatted(last.get(i).high, last.get(j).high, limit));
            }
        }
        pairs.code().line("if (!($L)) {\n    break;\n}", String.join("\n        || ", tests));
        for (int i = 0; i < state.size(); i++) {
            state.get(i).set(last.get(i).root());
        }
        pairs.code().close();
    }

    /** For RF alone. */
    static Duplication of(PairCode pairs, List<Pair> roots) {
        return new Duplication(pairs, roots, false, null);
    }

    /** For RD too, or with four roots for RJ. With weights, z or p must be the greatest argument of RJ. */
    static Duplication summed(PairCode pairs, List<Pair> roots, @Nullable Weights weights) {
        return new Duplication(pairs, roots, true, weights);
    }

    private void step(List<Pair> roots, boolean summed) {
        Pair x = roots.get(0);
        Pair y = roots.get(1);
        Pair z = roots.get(2);
        Pair xy = x.plus(y);
        Pair xz = x.plus(z);
        Pair yz = y.plus(z);
        last.get(0).set(xy.times(xz));
        last.get(1).set(xy.times(yz));
        last.get(2).set(xz.times(yz));
        if (roots.size() == 4) {
            Pair p = roots.get(3);
            last.get(3).set(p.squared().plus(x.times(y)).plus(z.times(xy)));
            Pair near = p.plus(x);
            Pair far = p.plus(y).times(p.plus(z));
            // The term has RC(1, w) for a w that may underflow, so both arguments are scaled.
            Pair w = p.scaled("0x1p201").over(near).times(last.get(3).over(far));
            Pair rc = rcFromSquare(pairs, pairs.exact("0x1p100"), w).scaled("0x1p101");
            sum.set(sum.plus(term(near, far).times(rc)));
        } else if (summed) {
            sum.set(sum.plus(term(z, last.get(2))));
        }
    }

    private Pair term(Pair near, Pair far) {
        return weights == null
                ? pairs.exact(power).over(near.times(far))
                : weights.first().over(near).times(weights.second().over(far)).scaled(power);
    }

    Pair rf() {
        List<Pair> arguments = last.subList(0, 3);
        String mean = mean(arguments);
        String excess = excess("rf", mean, arguments);
        return pairs.exact(power).over(pairs.exact(mean).root()).grown(excess);
    }

    /** A third of RD or RJ, times the weights. */
    Pair third() {
        Pair p = last.get(last.size() - 1);
        List<Pair> arguments = List.of(last.get(0), last.get(1), last.get(2), p, p);
        Pair mean = pairs.exact(mean(arguments));
        String excess = excess("rj", mean.high, arguments);
        return sum.plus(term(mean.root(), mean).times(pairs.constant("THIRD")).grown(excess));
    }

    private String mean(List<Pair> arguments) {
        String total = arguments.stream().map(each -> each.high).collect(Collectors.joining(" + "));
        return pairs.let("mean", "(%s) * (1.0 / %d)".formatted(total, arguments.size()));
    }

    /** The series less its leading 1. The mean is rounded, so the deviations leave a sum, which gives a linear term. */
    private String excess(String series, String mean, List<Pair> arguments) {
        String inverse = pairs.let("inverse", "1 / " + mean);
        String highs = arguments.stream()
                .map(each -> "(%s - %s)".formatted(mean, each.high))
                .collect(Collectors.joining(" + "));
        String lows = arguments.stream().map(each -> each.low).collect(Collectors.joining(" + "));
        String drift = pairs.let("drift", "(%s - (%s)) * %s".formatted(highs, lows, inverse));
        String deviations = arguments.stream()
                .limit(4)
                .map(each ->
                        pairs.let("deviation", "(%s - %s - %s) * %s".formatted(mean, each.high, each.low, inverse)))
                .collect(Collectors.joining(", "));
        return pairs.let("excess", "CarlsonSeries.%s(%s, %s)".formatted(series, drift, deviations));
    }

    /** RC(a^2, b^2), whose arguments need not be within range. */
    static Pair rc(PairCode pairs, Pair a, Pair b) {
        String unit = pairs.let("unit", "Roundoff.twoTo(200 - Math.getExponent(%s + %s))".formatted(a.high, b.high));
        Pair scaled = b.scaled(unit);
        Pair mean = a.scaled(unit).plus(scaled).scaled("0.5");
        return rcFromSquare(pairs, mean, mean.times(scaled)).scaled(unit);
    }

    /** RC(a^2, square). For two equal arguments, duplication is Borchardt's mean, which takes one root a step. */
    private static Pair rcFromSquare(PairCode pairs, Pair start, Pair square) {
        Pair a = start.variable("mean");
        Pair y = square.variable("square");
        pairs.code().open("while (Math.abs($1L - $2L * $2L) > EllipticNumbers.RC_RADIUS * $2L * $2L)", y.high, a.high);
        Pair b = y.root();
        a.set(a.plus(b).scaled("0.5"));
        y.set(a.times(b));
        pairs.code().close();
        Pair one = pairs.exact("1.0");
        Pair e = y.over(a.squared()).minus(one);
        String tail = pairs.let("tail", "%1$s * %1$s * EllipticNumbers.arctangentTail(%1$s)".formatted(e.high));
        return one.plus(e.times(pairs.constant("THIRD")).negated().plus(pairs.exact(tail)))
                .over(a);
    }
}
