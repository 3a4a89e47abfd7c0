package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Groups zeros and poles into second-order sections by the rule that SciPy documents for {@code zpk2sos}: the pole nearest
 * to instability takes the zeros nearest to it and comes last, and the first row has the whole gain.
 */
public final class SectionPairing {
    /** What becomes of an odd order, and of missing zeros. */
    public enum Rule {
        /** Roots at the origin make the order even. */
        NEAREST,
        /** One section is of first order. */
        KEEP_ODD,
        /** No roots are added, and a short polynomial starts with zeros. */
        MINIMAL
    }

    private final List<Factored.Root> zeros;
    private final List<Factored.Root> poles;
    private final Real one;
    private final boolean minimal;

    private SectionPairing(FilterDesign design, List<Factored.Root> allZeros, List<Factored.Root> allPoles, Rule rule) {
        zeros = new ArrayList<>(allZeros);
        poles = new ArrayList<>(allPoles);
        one = Real.of(1, design.numerator().gain().precision());
        minimal = rule == Rule.MINIMAL;
        if (minimal && count(zeros) > count(poles)) {
            throw new MathException("the pairing \"minimal\" needs at least as many poles as zeros");
        }
        int order = Math.max(count(zeros), count(poles));
        order += rule == Rule.NEAREST ? order % 2 : 0;
        if (!minimal) {
            Factored.Root origin = Factored.Root.real(one.multiply(0));
            zeros.addAll(Collections.nCopies(order - count(zeros), origin));
            poles.addAll(Collections.nCopies(order - count(poles), origin));
        }
    }

    public static List<List<Real>> of(FilterDesign design, Rule rule) {
        return of(design, design.numerator().roots(), design.denominator().roots(), rule);
    }

    /** The same for a design whose roots are known. */
    static List<List<Real>> of(FilterDesign design, List<Factored.Root> zeros, List<Factored.Root> poles, Rule rule) {
        SectionPairing pairing = new SectionPairing(design, zeros, poles, rule);
        boolean analog = design.plane() == FilterDesign.Plane.ANALOG;
        Map<Factored.Root, Real> margins = new HashMap<>();
        Function<Factored.Root, Real> margin = pole -> margins.computeIfAbsent(
                pole, p -> (analog ? p.at().re() : ComplexFunctions.abs(p.at()).subtract(1)).abs());
        List<List<Real>> rows = new ArrayList<>();
        while (!pairing.poles.isEmpty()) {
            rows.add(0, pairing.next(margin));
        }
        if (rows.isEmpty()) {
            rows.add(row(List.of(pairing.one), List.of(pairing.one), analog));
        }
        if (design.denominator().degree() == 0) {
            rows = interleaved(rows);
        }
        rows.set(0, FilterDesign.scaleNumerator(rows.get(0), design.numerator().gain()));
        pairing.delay(rows, pairing.minimal ? 0 : design.numerator().delay());
        return rows;
    }

    private List<Real> next(Function<Factored.Root, Real> margin) {
        // A conjugate pair of zeros needs a section of two poles, so the last such sections are kept for them.
        boolean pairsFirst =
                count(poles) / 2 == zeros.stream().filter(z -> !z.isReal()).count();
        Factored.Root pole = takeLeast(poles, any -> true, margin);
        List<Real> a = pole.isReal() && hasReal(poles)
                ? join(pole, takeLeast(poles, Factored.Root::isReal, margin))
                : pole.factor();
        Function<Factored.Root, Real> distance = z -> z.at().subtract(pole.at()).norm();
        Predicate<Factored.Root> eligible = z -> a.size() == 2 ? z.isReal() : !pairsFirst || !z.isReal();
        if (zeros.stream().noneMatch(eligible)) {
            return row(List.of(one), a, minimal);
        }
        Factored.Root zero = takeLeast(zeros, eligible, distance);
        List<Real> b = a.size() == 3 && zero.isReal() && hasReal(zeros)
                ? join(zero, takeLeast(zeros, Factored.Root::isReal, distance))
                : zero.factor();
        return row(b, a, minimal);
    }

    private static int count(List<Factored.Root> roots) {
        return roots.stream().mapToInt(root -> root.isReal() ? 1 : 2).sum();
    }

    private static boolean hasReal(List<Factored.Root> roots) {
        return roots.stream().anyMatch(Factored.Root::isReal);
    }

    /** Two real roots that were found in one quadratic give it back, with its exact coefficients. */
    @SuppressWarnings("ReferenceEquality")
    private static List<Real> join(Factored.Root first, Factored.Root second) {
        return first.source() == second.source() && first.source().size() == 3
                ? first.source()
                : Convolution.of(first.factor(), second.factor());
    }

    /** A section, with its polynomials filled up with zeros at the start or at the end. */
    static List<Real> row(List<Real> b, List<Real> a, boolean zerosFirst) {
        List<Real> row = new ArrayList<>();
        for (List<Real> side : List.of(b, a)) {
            int start = row.size();
            row.addAll(side);
            row.addAll(
                    zerosFirst ? start : row.size(),
                    Collections.nCopies(3 - side.size(), Real.of(0, side.get(0).precision())));
        }
        return row;
    }

    /**
     * Without poles the rule would put neighbouring zeros in a row, and the signal between the sections would grow
     * exponentially. In bit-reversed order of frequency, each run of sections is spread over the circle.
     */
    private static List<List<Real>> interleaved(List<List<Real>> rows) {
        rows.sort(Comparator.comparingDouble(
                row -> (float) (row.get(1).toDouble() / (1 + Math.abs(row.get(2).toDouble())))));
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted((a, b) -> Integer.compareUnsigned(Integer.reverse(a), Integer.reverse(b)))
                .map(rows::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Delays by whole samples: in numerators that have room, and then in further sections. */
    private void delay(List<List<Real>> rows, int samples) {
        for (int k = 0, left = samples; left > 0; k++) {
            if (k == rows.size()) {
                rows.add(row(List.of(one), List.of(one), false));
            }
            List<Real> row = new ArrayList<>(rows.get(k));
            for (; left > 0 && row.get(2).isZero(); left--) {
                Collections.rotate(row.subList(0, FilterDesign.DENOMINATOR_START), 1);
            }
            rows.set(k, row);
        }
    }

    /** Removes the least. Of sizes that cannot be told apart the first wins, so a tie falls alike at each precision. */
    private static <T> T takeLeast(List<T> items, Predicate<T> eligible, Function<T, Real> size) {
        Budget.check();
        int best = -1;
        Real least = null;
        for (int k = 0; k < items.size(); k++) {
            if (eligible.test(items.get(k))) {
                Real own = size.apply(items.get(k));
                if (least == null || own.subtract(least).ball().isNegative()) {
                    best = k;
                    least = own;
                }
            }
        }
        return items.remove(best);
    }
}
