package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recursive filters whose coefficients are whole multiples of one unit. */
public final class FixedPointSections {
    /** A numerator below this many units may be off by over a tenth. */
    private static final int COARSE_UNITS = 8;

    /** A section's output may exceed the filter's input and output by this factor before the user is told. */
    private static final double HEADROOM = 1.25;

    private final int fractionBits;
    private final @Nullable BigInteger most;

    /** The unit is {@code 2^-fractionBits}; the type holds from {@code -most - 1} to {@code most} of them, or any number. */
    public FixedPointSections(int fractionBits, @Nullable BigInteger most) {
        this.fractionBits = fractionBits;
        this.most = most;
    }

    /** Spreads the gain by powers of two, or evenly where that leaves a numerator too large or too small. */
    public List<List<Real>> spread(List<List<Real>> rows) {
        requireFit(rows, FilterDesign.DENOMINATOR_START, FilterDesign.SECTION_LENGTH);
        List<List<Real>> spread = GainSpread.byPowersOfTwo(rows, this::room);
        if (spread.stream().anyMatch(row -> room(row) < 0 || units(GainSpread.size(row)) < COARSE_UNITS)) {
            spread = GainSpread.evenly(rows);
        }
        requireFit(spread, 0, FilterDesign.DENOMINATOR_START);
        return spread;
    }

    private double units(Real value) {
        return value.ball().scaleByTwo(fractionBits).toDouble();
    }

    /** How often a coefficient can be doubled and still fit; negative if it must be halved. */
    private long headroom(Real coefficient) {
        Ball units = coefficient.ball().scaleByTwo(fractionBits);
        if (most == null || units.containsZero()) {
            return Long.MAX_VALUE;
        }
        long shift = most.bitLength() + 2 - units.midpointTop();
        while (true) {
            BigInteger code = units.scaleByTwo(shift).roundMidpoint();
            if (code.compareTo(most) <= 0 && code.compareTo(most.not()) >= 0) {
                return shift;
            }
            shift--;
        }
    }

    private long room(List<Real> row) {
        return row.subList(0, FilterDesign.DENOMINATOR_START).stream()
                .mapToLong(this::headroom)
                .min()
                .orElseThrow();
    }

    private void requireFit(List<List<Real>> rows, int from, int to) {
        long least = 0;
        String worst = "";
        for (int k = 0; k < rows.size(); k++) {
            for (int j = from; j < to; j++) {
                Real coefficient = rows.get(k).get(j);
                if (headroom(coefficient) <= least) {
                    least = headroom(coefficient);
                    worst = (j < FilterDesign.DENOMINATOR_START ? "b" : "a") + j % FilterDesign.DENOMINATOR_START
                            + " of section " + k + " is " + coefficient.ball();
                }
            }
        }
        if (least < 0) {
            throw new MathException("the filter overflows its type: " + worst
                    + "; take a wider type, or fraction_bits = " + (fractionBits + least));
        }
    }

    /** What makes a filter of whole numbers useless, as the end of a sentence about it. */
    public static Optional<String> fault(List<BigInteger> b, List<BigInteger> a) {
        if (b.stream().allMatch(c -> c.signum() == 0)) {
            return Optional.of("has a dead numerator: all of it rounds to zero, so nothing passes");
        }
        return Stability.isStable(a.stream().map(Rational::of).toArray(Rational[]::new))
                ? Optional.empty()
                : Optional.of("is unstable once rounded: a pole lies on or outside the unit circle");
    }

    /** The same for a row of six. */
    public static Optional<String> faultOfSection(List<BigInteger> row) {
        return fault(
                row.subList(0, FilterDesign.DENOMINATOR_START),
                row.subList(FilterDesign.DENOMINATOR_START, FilterDesign.SECTION_LENGTH));
    }

    /** What may be wrong with a stable {@code [b, a]} of whole numbers. Nothing is known above the second order. */
    public static List<String> doubts(List<BigInteger> b, List<BigInteger> a) {
        int side = FilterDesign.DENOMINATOR_START;
        if (b.size() > side || a.size() > side) {
            return List.of();
        }
        List<BigInteger> row = new ArrayList<>(Collections.nCopies(FilterDesign.SECTION_LENGTH, BigInteger.ZERO));
        Collections.copy(row, b);
        Collections.copy(row.subList(side, row.size()), a);
        return doubts(List.of(row));
    }

    /** What may be wrong with stable sections of whole numbers, each as the end of a sentence about the filter. */
    public static List<String> doubts(List<List<BigInteger>> codes) {
        List<List<Real>> rows = codes.stream()
                .map(row -> row.stream()
                        .map(code -> Real.of(Rational.of(code, row.get(3)), Long.SIZE))
                        .toList())
                .toList();
        List<String> doubts = new ArrayList<>();
        double change = 0;
        for (List<BigInteger> row : codes) {
            BigInteger one = row.get(FilterDesign.DENOMINATOR_START);
            boolean coarse = row.subList(0, FilterDesign.DENOMINATOR_START).stream()
                    .allMatch(code -> Math.abs(code.doubleValue()) < COARSE_UNITS);
            double margin = Stability.margin(Rational.of(row.get(4), one), Rational.of(row.get(5), one));
            change = Math.max(change, coarse ? 1 : 0) + 0.5 / one.doubleValue() / margin;
        }
        if (change > Stability.NOTABLE_CHANGE) {
            doubts.add("has so few bits that rounding may change its response by over 10%; take more fraction_bits");
        }
        double[] peaks = GainSpread.peakLogs(rows);
        double inner = StrictMath.pow(2, Arrays.stream(peaks).max().orElseThrow());
        if (inner > HEADROOM * Math.max(1, StrictMath.pow(2, peaks[peaks.length - 1]))) {
            doubts.add("has a gain of "
                    + BigDecimal.valueOf(inner).round(new MathContext(3)).toPlainString()
                    + " between its sections, so a signal at full scale can overflow there");
        }
        return doubts;
    }
}
