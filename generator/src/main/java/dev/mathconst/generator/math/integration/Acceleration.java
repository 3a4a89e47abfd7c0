package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Try;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Estimates the sum of a series from its first terms. It takes half as many terms again each round, until they are
 * negligible or two orders of one extrapolation agree to the precision.
 *
 * <p>Levin's u-transformation (1973) serves terms that alternate or fall like a power, singly or in groups. Wynn's epsilon
 * algorithm (1956) serves sums of several waves or geometric series. Both also give values to divergent series, so a
 * result counts only if the terms tend to zero, and if it lies on the side to which terms of one sign lead.
 */
final class Acceleration {
    private static final int GUARD = 48;
    private static final int FIRST_COUNT = 24;
    private static final int[] GROUPS = {1, 2, 3, 4, 6};

    /** The terms of a series, which are asked for in rising order. */
    interface TermSource {
        Ball at(int index, int bits);

        /** How far from the origin of their asymptotic expansion the terms begin. */
        default double offset() {
            return 1;
        }

        /** Whether they are known to tend to zero. Otherwise that is judged from those that were computed. */
        default boolean vanish() {
            return false;
        }
    }

    private final TermSource source;
    private final int precision;
    private final int bits;
    private final List<Ball> terms = new ArrayList<>();
    private Magnitude mass = Magnitude.ZERO;
    private boolean noisy;

    private Acceleration(TermSource source, int precision, int bits) {
        this.source = source;
        this.precision = precision;
        this.bits = bits;
    }

    /** The sum; empty if it does not show in this many terms. */
    static Optional<Ball> sum(TermSource source, int precision, int mostTerms) {
        // Extrapolating terms of one sign cancels more bits than it gains.
        Acceleration plain = new Acceleration(source, precision, precision + GUARD);
        Optional<Ball> sum = plain.run(mostTerms, true);
        return sum.isPresent() || !plain.noisy
                ? sum
                : new Acceleration(source, precision, 5 * precision / 2 + 2 * GUARD).run(mostTerms, false);
    }

    private Optional<Ball> run(int mostTerms, boolean stopAtNoise) {
        int index = 0;
        int lastNonzero = 0;
        for (int count = FIRST_COUNT; index < mostTerms; count = Math.min(mostTerms, count * 3 / 2)) {
            int before = terms.size();
            for (; index < count; index++) {
                Budget.check();
                Ball term;
                try {
                    term = source.at(index, bits);
                } catch (LimitException e) {
                    // Terms such as 1/10^k! pass a limit long after they have ceased to matter.
                    return Optional.of(direct(terms.size() - 1).orElseThrow(() -> e));
                }
                mass = mass.add(term.upperBound());
                if (!term.isZero()) {
                    terms.add(term);
                    lastNonzero = index;
                }
            }
            Optional<Ball> sum = terms.size() > before ? direct(before).or(this::extrapolated) : Optional.empty();
            if (sum.isPresent() || (noisy && stopAtNoise)) {
                return sum;
            }
        }
        // Zeros may be a gap, so only a very long run of them ends a series.
        return lastNonzero < mostTerms / 8 ? Optional.of(total(terms)) : Optional.empty();
    }

    private Magnitude tolerance() {
        return mass.scaleByTwo(-precision);
    }

    private Optional<Ball> direct(int from) {
        return from > 0 && largest(from).scaleByTwo(16).compareTo(tolerance()) <= 0
                ? Optional.of(total(terms).widen(tolerance()))
                : Optional.empty();
    }

    private Magnitude largest(int from) {
        return terms.stream().skip(from).map(Ball::upperBound).reduce(Magnitude.ZERO, Magnitude::max);
    }

    /** The sizes must fall, and not towards a limit near the last of them, as Aitken's extrapolation finds it. */
    private boolean seemToVanish() {
        double[] sizes = new double[3];
        Magnitude unit = largest(terms.size() / 8);
        Arrays.setAll(sizes, k -> largest(terms.size() >> (3 - k)).divide(unit).toDouble());
        double earlier = sizes[0] - sizes[1];
        double later = sizes[1] - sizes[2];
        return sizes[2] <= 0.97 * sizes[1] && (earlier <= later || later * later / (earlier - later) >= sizes[2] / 4);
    }

    private Optional<Ball> extrapolated() {
        if (terms.size() < FIRST_COUNT || !(source.vanish() || seemToVanish())) {
            return Optional.empty();
        }
        for (int group : GROUPS) {
            List<Ball> grouped = new ArrayList<>();
            for (int k = 0; k + group <= terms.size(); k += group) {
                grouped.add(total(terms.subList(k, k + group)));
            }
            Optional<Ball> sum = grouped.size() < FIRST_COUNT / 2
                    ? Optional.empty()
                    : Try.of(() -> byLevin(grouped, source.offset() / group)).flatMap(found -> found);
            if (sum.isPresent()) {
                return sum;
            }
        }
        return byWynn();
    }

    private Optional<Ball> byLevin(List<Ball> series, double offset) {
        int first = Math.max(0, series.size() - precision / 2);
        long origin = Math.max(1, Math.round(offset));
        Ball fine = levin(series, first, series.size(), origin);
        Ball coarse = levin(series, first, series.size() - 3, origin);
        Magnitude change = fine.midpoint().subtract(coarse.midpoint()).upperBound();
        if (fine.radius().compareTo(tolerance()) > 0) {
            // Noise matters only if it hides a transformation that has begun to settle.
            noisy |= change.compareTo(fine.radius()) <= 0 && change.top() < mass.top() - precision / 8;
            return Optional.empty();
        }
        return agreed(series, fine, change);
    }

    private Ball levin(List<Ball> series, int first, int end, long origin) {
        int order = end - first - 1;
        int wide = bits + GUARD;
        Ball partial = Ball.of(0, wide);
        Ball numerator = partial;
        Ball denominator = partial;
        Ball binomial = Ball.of(1, wide);
        for (int j = 0; j <= order; j++) {
            Budget.check();
            Ball term = series.get(first + j);
            partial = partial.add(term);
            Ball weight = binomial.multiply(Ball.of(origin + first + j, wide).pow(order - 2L))
                    .divide(term);
            numerator = numerator.add(weight.multiply(partial));
            denominator = denominator.add(weight);
            binomial = binomial.multiply(j - order).divide(j + 1L);
        }
        return total(series.subList(0, first)).add(numerator.divide(denominator));
    }

    /** Works on midpoints, since radii would grow far faster than the errors do. */
    private Optional<Ball> byWynn() {
        int first = Math.max(0, terms.size() - precision);
        Ball partial = total(terms.subList(0, first));
        List<Ball> column = new ArrayList<>();
        for (Ball term : terms.subList(first, terms.size())) {
            partial = partial.add(term);
            column.add(partial.midpoint());
        }
        List<Ball> before = Collections.nCopies(column.size(), Ball.of(0, bits));
        for (int order = 0; column.size() >= 8; order++) {
            Budget.check();
            Ball last = column.get(column.size() - 1);
            Magnitude change = column.subList(column.size() - 8, column.size()).stream()
                    .map(other -> other.subtract(last).upperBound())
                    .reduce(Magnitude.ZERO, Magnitude::max);
            if (order % 2 == 0 && change.compareTo(tolerance()) <= 0) {
                return agreed(terms, last.widen(partial.radius()), change);
            }
            List<Ball> next = new ArrayList<>();
            for (int k = 1; k < column.size(); k++) {
                Ball step = column.get(k).subtract(column.get(k - 1)).midpoint();
                if (step.isZero()) {
                    return Optional.empty();
                }
                next.add(before.get(k).add(step.reciprocal()).midpoint());
            }
            before = column;
            column = next;
        }
        return Optional.empty();
    }

    private Optional<Ball> agreed(List<Ball> series, Ball limit, Magnitude change) {
        Ball rest = limit.subtract(total(series));
        List<Ball> late = series.subList(series.size() / 2, series.size());
        boolean backwards = (rest.isNegative() && late.stream().allMatch(Ball::isPositive))
                || (rest.isPositive() && late.stream().allMatch(Ball::isNegative));
        return backwards || change.compareTo(tolerance()) > 0
                ? Optional.empty()
                : Optional.of(limit.widen(tolerance().scaleByTwo(8)));
    }

    private Ball total(List<Ball> series) {
        return series.stream().reduce(Ball.of(0, bits), Ball::add);
    }
}
