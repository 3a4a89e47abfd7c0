package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Sums a term over the integers from one on. The first terms are added, twice as many each round, until the {@link
 * SumTail} beyond them is known to the precision. Where the tail has no enclosure, {@link Acceleration} estimates the sum.
 */
public final class InfiniteSum {
    /** The most terms that are added before an enclosed tail. */
    private static final int LONGEST_HEAD = 1 << 17;

    /** The most terms from which a sum is estimated. */
    private static final int MOST_TERMS = 1 << 13;

    private static final int FIRST_HEAD = 16;
    private static final int LOW_ORDER = 8;
    private static final int GUARD = 32;
    private static final int EXACT_INDEX_BITS = 8;

    private final RealFunction term;
    private final BigInteger first;
    private final int precision;
    private final int bits;
    private final Map<Integer, Optional<Formula>> formulas = new HashMap<>();
    private Ball head;
    private Magnitude mass = Magnitude.ZERO;
    private BigInteger next;

    private InfiniteSum(RealFunction term, BigInteger first, int precision) {
        this.term = term;
        this.first = first;
        this.precision = precision;
        this.bits = precision + GUARD;
        this.head = Ball.of(0, bits);
        this.next = first;
    }

    /**
     * The sum of {@code term} at {@code first, first + 1, ...}. A formula of the term is in {@link Formula#INDEX}.
     *
     * @throws MathException if the series diverges, or its sum cannot be found
     */
    public static Answer of(RealFunction term, BigInteger first, int precision) {
        InfiniteSum sum = new InfiniteSum(term, first, precision);
        Optional<Formula> formula = term.formula(sum.bits);
        return formula.flatMap(sum::enclosed)
                .map(value -> new Answer(Real.of(value.withPrecision(precision)), null))
                .orElseGet(() -> sum.estimated(
                        formula.isEmpty()
                                ? "the term has no formula (" + term.obstacle() + ")"
                                : "its tail has no enclosure"));
    }

    private Optional<Ball> enclosed(Formula formula) {
        if (first.compareTo(BigInteger.valueOf(-LONGEST_HEAD)) < 0) {
            return Optional.empty();
        }
        BigInteger base = first.max(BigInteger.ZERO);
        BigInteger longest = base.add(BigInteger.valueOf(LONGEST_HEAD));
        // The far probe finds divergence that a late peak hides from the near one.
        SumTail.enclose(formula, longest.shiftLeft(256), LOW_ORDER, bits);
        Optional<Ball> last = SumTail.enclose(formula, longest, LOW_ORDER, bits);
        if (last.isEmpty()) {
            return Optional.empty();
        }
        addUpTo(base.add(BigInteger.valueOf(FIRST_HEAD)));
        if (!isKnown(last.get()) && !mass.isZero() && last.get().accurateBits() <= 4 * LOW_ORDER) {
            return Optional.empty();
        }
        // Bits that each order must gain before a long expansion is cheaper than more terms.
        double wantedGain = 6 + StrictMath.sqrt(precision) / 7;
        for (int count = FIRST_HEAD; count <= LONGEST_HEAD; count *= 2) {
            addUpTo(base.add(BigInteger.valueOf(count)));
            Optional<Ball> tail = SumTail.enclose(formula, next, LOW_ORDER, bits);
            double gain = tail.map(Ball::accurateBits).orElse(0L) / (LOW_ORDER - 1.0);
            if (tail.isPresent() && !isKnown(tail.get()) && gain >= (count < LONGEST_HEAD ? wantedGain : 4)) {
                double perOrder = Math.min(gain, next.bitLength() - 1) - 1;
                tail = SumTail.enclose(formula, next, (int) (precision / perOrder) + LOW_ORDER, bits);
            }
            if (tail.isPresent() && isKnown(tail.get())) {
                return Optional.of(head.add(tail.get()));
            }
        }
        return Optional.empty();
    }

    private boolean isKnown(Ball tail) {
        Magnitude noise = mass.add(tail.lowerBound()).scaleByTwo(-precision).add(head.radius());
        return tail.radius().compareTo(noise) <= 0;
    }

    private void addUpTo(BigInteger end) {
        for (; next.compareTo(end) < 0; next = next.add(BigInteger.ONE)) {
            Budget.check();
            Ball value = at(next, bits);
            head = head.add(value);
            mass = mass.add(value.lowerBound());
        }
    }

    private Ball at(BigInteger index, int working) {
        // Far out, an exact term such as 1000^k/k! is a long fraction, and its formula is much the faster.
        Optional<Formula> quick = index.abs().bitLength() > EXACT_INDEX_BITS
                ? formulas.computeIfAbsent(working + GUARD, term::formula)
                : Optional.empty();
        // On a ball the formula takes no limit through 0/0, where a term is undefined or has a value of its own.
        Real around = Real.of(Ball.of(index, working + GUARD).widen(Magnitude.powerOfTwo(-2L * working)));
        return quick.flatMap(
                        formula -> Try.of(() -> formula.expand(around, 1).get(0).ball()))
                .filter(value -> value.accurateBits() >= working)
                .map(value -> value.withPrecision(working))
                .orElseGet(() -> term.at(Real.of(index, working)).ball());
    }

    private Answer estimated(String reason) {
        Acceleration.TermSource terms = new Acceleration.TermSource() {
            @Override
            public Ball at(int index, int working) {
                return InfiniteSum.this.at(first.add(BigInteger.valueOf(index)), working);
            }

            @Override
            public double offset() {
                return Math.min(first.doubleValue(), 0x1p60);
            }
        };
        Ball sum = Acceleration.sum(terms, precision, Math.max(MOST_TERMS, 2 * precision))
                .orElseThrow(() -> new MathException("sum: the series diverges, or converges too slowly or irregularly"
                        + " for its sum to show in " + Limits.grouped(Math.max(MOST_TERMS, 2 * precision)) + " terms"));
        return new Answer(
                Real.of(sum.withPrecision(precision)), "sum: the sum to inf is an estimate, not proven: " + reason);
    }
}
