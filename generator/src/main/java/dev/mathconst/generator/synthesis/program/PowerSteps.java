package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a fixed power: a chain of multiplications, times a square or cube root for a fractional exponent. Arguments for
 * which that would differ from {@link Math#pow} by more than rounding go to {@link StrictMath#pow}.
 */
public final class PowerSteps {
    /** Rounding moves a power by less than the change of this many last places of its base does. */
    private static final int EDGE_NUMBERS = 16;

    private final Rational exponent;
    private final boolean negative;

    /** The exponent's size is {@code whole + rest / root}. */
    private final int whole;

    private final int rest;
    private final int root;
    private final List<AdditionChain.Link> chain;

    public PowerSteps(Rational exponent) {
        this.exponent = exponent;
        this.negative = exponent.signum() < 0;
        this.root = exponent.denominator().intValueExact();
        int size = exponent.numerator().abs().intValueExact();
        this.whole = size / root;
        this.rest = size % root;
        this.chain = whole == 0 ? List.of() : AdditionChain.of(whole);
    }

    public int whole() {
        return whole;
    }

    /** How many make the power {@link #whole}. */
    public int multiplications() {
        return chain.size();
    }

    public MachineFunction in(FloatType type) {
        Step x = Step.input(MachineType.of(type), "x");
        Step usual = root == 3 ? thirds(x) : halves(x);
        Guard guard = guard(type);
        Guard common = guard;
        Step result = usual;
        Guard edge = earlyOverflow(new Interpreter(new Program(List.of(x), usual), 1), type);
        if (edge != null) {
            Step greatest = x.constant(type.greatest());
            Step kept = usual.apply(Operation.MIN, greatest).apply(Operation.MAX, x.constant(-type.greatest()));
            result = edge.includes(x).select(kept, usual).named("BelowOverflow");
            common = negative
                    ? new Guard(-type.below(-edge.high()), type.greatest(), false)
                    : new Guard(guard == null ? 0 : guard.low(), type.below(edge.low()), root == 1);
        }
        if (guard != null) {
            Step wide = x.convert(MachineType.DOUBLE);
            Step exact = wide.apply(Operation.POW, wide.constant(exponent.toDouble()))
                    .convert(x.type());
            result = guard.excludes(x).select(exact, result);
        }
        return MachineFunction.of(x, usual, result, common);
    }

    /** A whole power from 0 up of a long, which rejects a base whose power does not fit. */
    public Program exactly() {
        Step x = Step.input(MachineType.LONG, "x");
        Step power = whole == 0 ? x.constant(1) : multiply(x);
        if (whole <= 1) {
            return new Program(List.of(x), power);
        }
        long most = greatestBase(BigInteger.valueOf(Long.MAX_VALUE));
        long least = whole % 2 == 0 ? -most : -greatestBase(BigInteger.ONE.shiftLeft(Long.SIZE - 1));
        Step unfit = new Guard((double) least, (double) most, false).excludes(x);
        return new Program(List.of(x), unfit.select(x.apply(Operation.REJECT), power));
    }

    private long greatestBase(BigInteger limit) {
        long base = (long) StrictMath.pow(limit.doubleValue(), 1.0 / whole) + 1;
        while (BigInteger.valueOf(base).pow(whole).compareTo(limit) > 0) {
            base--;
        }
        return base;
    }

    /** The arguments that the steps take; null for all. */
    private @Nullable Guard guard(FloatType type) {
        if (negative && root < 3 && whole > 0 && whole + rest > 1) {
            // Within these the power under the fraction bar is a normal number, whatever its rounding.
            double reach = (-type.minExponent() - 1.0) / (whole + rest / 2.0);
            double high = reach >= 1 ? Math.scalb(1.0, (int) reach) : StrictMath.pow(2, reach);
            return new Guard(type.round(1 / high), type.round(high), root == 1);
        }
        return root == 1 ? null : new Guard(-type.below(0.0), type.greatest(), false);
    }

    /** The sizes of x whose true power rounds to a finite number although the steps overflow; null if there are none. */
    private @Nullable Guard earlyOverflow(Interpreter steps, FloatType type) {
        if (whole == 0 || whole + rest == 1 || (negative && root < 3)) {
            return null;
        }
        Ball tie =
                Ball.ofDouble(type.greatest(), 192).add(Ball.of(1, 192).scaleByTwo(type.maxExponent() - type.bits()));
        Ball limit = tie.pow(root).root(whole * root + rest);
        Ball threshold = negative ? limit.reciprocal() : limit;
        // The threshold is irrational, so the nearest number is the last inside it or the first beyond.
        double x = type.round(threshold.mantissa(), threshold.exponent());
        boolean beyond = (Ball.ofDouble(x, 192).subtract(threshold).signum() < 0) == negative;
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        for (int k = 0; k < EDGE_NUMBERS; k++, x = negative ? -type.below(-x) : type.below(x)) {
            if ((k > 0 || !beyond) && Double.isInfinite(steps.evaluate(x))) {
                low = Math.min(low, x);
                high = Math.max(high, x);
            }
        }
        return high == 0 ? null : new Guard(low, high, root == 1);
    }

    private Step halves(Step x) {
        Step value = whole == 0 ? x.constant(1) : multiply(x);
        if (rest > 0) {
            value = whole == 0 ? x.apply(Operation.SQRT) : value.multiply(x.apply(Operation.SQRT));
        }
        return negative ? x.constant(1).divide(value) : value;
    }

    /** In double for both types. The reciprocal comes first, so no step leaves the range before the result does. */
    private Step thirds(Step x) {
        Step wide = x.convert(MachineType.DOUBLE).named("d");
        Step third = wide.apply(Operation.CBRT).named("root");
        Step value = whole == 0
                ? wide.constant(1)
                : multiply(negative ? wide.constant(1).divide(wide).named("r") : wide);
        Step roots = rest == 1 ? third : third.multiply(third);
        return (negative ? value.divide(roots) : whole == 0 ? roots : value.multiply(roots)).convert(x.type());
    }

    private Step multiply(Step base) {
        Map<Integer, Step> powers = new HashMap<>(Map.of(1, base));
        Step last = base;
        for (AdditionChain.Link link : chain) {
            last = Objects.requireNonNull(powers.get(link.left()))
                    .multiply(Objects.requireNonNull(powers.get(link.right())));
            powers.put(link.sum(), link.sum() == whole ? last : last.named(base.name() + link.sum()));
        }
        return last;
    }
}
