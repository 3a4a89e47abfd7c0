package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Encloses the roots of a polynomial of degree n in discs.
 *
 * <p>For any n distinct points z, the discs of radius {@code n |p(z)| / |lead product(z - other)|} hold all roots, and a
 * connected group of m discs holds m of them (Smith, J. ACM 17, 1970); wider discs do as well. The precision doubles
 * until every disc is alone. Newton's method then narrows each, and a disc of radius {@code n |p(z) / p'(z)|} holds a
 * root.
 */
final class RootIsolation {
    private static final int NEWTON_STEPS = 64;

    private final DiscPolynomial polynomial;
    private final AberthIteration iteration;
    private final int n;
    /** Discs are grouped at this multiple of their radius, so that Newton's method converges in one that is alone. */
    private final Magnitude margin;

    private List<Disc> discs = List.of();
    private List<List<Integer>> groups;
    private int bits;

    /** The degree is 1 or more, and the constant coefficient is not exactly zero. */
    RootIsolation(List<Complex> coefficients) {
        polynomial = new DiscPolynomial(coefficients);
        if (polynomial.coefficient(polynomial.degree()).lowerBound().isZero()) {
            throw new UndecidedException("the highest coefficient of a polynomial cannot be told from zero");
        }
        iteration = new AberthIteration(polynomial);
        n = polynomial.degree();
        margin = Magnitude.of(8L * n, 0);
        groups = List.of(IntStream.range(0, n).boxed().toList());
    }

    /** Works on, up to about this precision, and says whether every root is now alone in a disc. */
    boolean isolate(int mostBits) {
        while (bits == 0 || (groups.size() < n && bits < mostBits)) {
            int next = bits == 0 ? Long.SIZE : Math.min(2 * bits, mostBits);
            for (List<Integer> group : groups) {
                if (bits > 0 && group.size() > 1 && isTight(group)) {
                    iteration.restart(group, hull(group), next);
                }
            }
            bits = next;
            iteration.run(IntStream.range(0, n).boxed().toList(), bits);
            enclose();
        }
        return groups.size() == n;
    }

    private void enclose() {
        List<Disc> points = iteration.points();
        Magnitude[] reciprocals = new Magnitude[n];
        Arrays.fill(
                reciprocals, Magnitude.of(n, 0).divide(polynomial.coefficient(n).lowerBound()));
        for (int k = 0; k < n; k++) {
            Budget.check();
            for (int j = 0; j < k; j++) {
                Magnitude distance = points.get(k).distance(points.get(j)).lowerBound();
                if (distance.isZero()) {
                    throw new UndecidedException("the roots of a polynomial could not be told apart");
                }
                reciprocals[k] = reciprocals[k].divide(distance);
                reciprocals[j] = reciprocals[j].divide(distance);
            }
        }
        discs = IntStream.range(0, n)
                .mapToObj(k -> points.get(k)
                        .withRadius(
                                polynomial.at(points.get(k), bits).upperBound().multiply(reciprocals[k])))
                .toList();
        group();
    }

    private Disc widened(int k) {
        return discs.get(k).withRadius(discs.get(k).radius().multiply(margin));
    }

    private void group() {
        groups = new ArrayList<>();
        List<Disc> wide = IntStream.range(0, n).mapToObj(this::widened).toList();
        boolean[] taken = new boolean[n];
        for (int first = 0; first < n; first++) {
            if (taken[first]) {
                continue;
            }
            List<Integer> group = new ArrayList<>(List.of(first));
            for (int at = 0; at < group.size(); at++) {
                Budget.check();
                for (int k = first + 1; k < n; k++) {
                    if (!taken[k] && wide.get(k).mayMeet(wide.get(group.get(at)))) {
                        taken[k] = true;
                        group.add(k);
                    }
                }
            }
            groups.add(group);
        }
    }

    /** A disc that holds those of a group. */
    private Disc hull(List<Integer> group) {
        Disc first = discs.get(group.get(0));
        return first.withRadius(group.stream()
                .map(k -> first.distance(discs.get(k))
                        .upperBound()
                        .add(discs.get(k).radius()))
                .reduce(Magnitude.ZERO, Magnitude::max));
    }

    /** Whether a group is small beside its distance from zero and from all other points. */
    private boolean isTight(List<Integer> group) {
        Disc hull = hull(group);
        Disc wide = hull.withRadius(hull.radius().scaleByTwo(2));
        return !wide.lowerBound().isZero()
                && IntStream.range(0, n).noneMatch(k -> !group.contains(k) && wide.mayMeet(discs.get(k)));
    }

    /**
     * A box for each root, after {@link #isolate}. Roots that are not apart all get the box of their group. A real
     * polynomial's root that is alone has an imaginary part of exactly zero if it is real.
     */
    List<Complex> roots(int precision) {
        boolean mirrored = polynomial.isReal() && groups.size() == n;
        List<Complex> roots = new ArrayList<>();
        for (List<Integer> group : groups) {
            int k = group.get(0);
            Disc disc = discs.get(k);
            if (group.size() > 1) {
                roots.addAll(Collections.nCopies(group.size(), hull(group).box(precision)));
            } else if (polynomial.isReal() && disc.im().widen(disc.radius()).containsZero()) {
                // The mirror image of the root is a root within the margin, where there is no other.
                Disc onAxis = new Disc(disc.re(), Ball.of(0, bits), disc.radius());
                roots.add(Complex.of(narrow(k, onAxis, precision).box(precision).re()));
            } else if (!mirrored) {
                roots.add(narrow(k, disc, precision).box(precision));
            } else if (disc.im().isPositive()) {
                Complex upper = narrow(k, disc, precision).box(precision);
                roots.addAll(List.of(upper.conjugate(), upper));
            }
        }
        return roots;
    }

    /** Newton's method, until the disc has the precision or the value is lost in its own error. */
    private Disc narrow(int k, Disc start, int precision) {
        int most = precision + bits + Long.SIZE;
        int working = Math.min(most, 2 * bits);
        Disc z = start;
        for (int step = 0; step < NEWTON_STEPS && !start.radius().isZero(); step++) {
            z = z.center(working);
            Disc value = polynomial.at(z, working);
            Disc slope = polynomial.derivative().at(z, working);
            if (slope.lowerBound().isZero()) {
                break;
            }
            Disc found =
                    z.withRadius(value.upperBound().multiply(Magnitude.of(n, 0)).divide(slope.lowerBound()));
            long known = Math.max(0, Math.min(most, z.top() - found.radius().top()));
            boolean lost = value.lowerBound().isZero();
            if (known > precision || (lost && working == most)) {
                Magnitude reach = found.distance(discs.get(k)).upperBound().add(found.radius());
                return reach.compareTo(widened(k).radius()) <= 0 ? found : start;
            }
            z = z.minus(value.over(slope));
            working = (int) Math.min(most, Math.max(lost ? 2L * working : working, bits + 4 * known));
        }
        return start;
    }
}
