package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on working values of one type, with or without the fused multiply-add.
 *
 * <p>A result is scaled if an operand is, and then its bound always holds. For unscaled operands it holds if nothing
 * overflows. Where pairs take part, the operands and the result must also be at most {@link #greatest}, a divisor at
 * least {@link #least}, and a dividend or a radicand zero or at least that.
 */
public record Arithmetic(MachineType type, boolean fused) {
    /**
     * What is known of the terms of a sum.
     *
     * @param cancellation at least {@code (|a| + |b|) / |a + b|}; 1 if they have the same sign
     * @param firstIsLarger whether the first term's high part is zero or no smaller than the second's
     */
    public record Addends(double cancellation, boolean firstIsLarger) {
        public static final Addends UNKNOWN = new Addends(Double.POSITIVE_INFINITY, false);
    }

    /** The parts into which an operand's binade is cut for the bound of a product or a quotient. */
    private static final int PARTS = 4;

    /** The greatest relative error of one rounding. */
    public double unit() {
        return Math.scalb(1.0, -type.format().bits());
    }

    /** Above this size, underflow takes nothing that matters from a low part. */
    public double least() {
        return Math.scalb(type.format().leastNormal(), type.format().bits() + 4);
    }

    /** Up to this size, the steps that recover a rounding error do not overflow. */
    public double greatest() {
        return Math.scalb(1.0, type.format().maxExponent() - type.format().bits() / 2 - 5);
    }

    /** The least positive number. */
    double tiniest() {
        return type == MachineType.FLOAT ? Float.MIN_VALUE : Double.MIN_VALUE;
    }

    /** A pair with no greater share counts as normalized. */
    double normalShare() {
        return 8 * unit();
    }

    ScaledArithmetic scales() {
        return new ScaledArithmetic(this);
    }

    Exponents exponents() {
        return new Exponents(type);
    }

    /** A constant, which is scaled if it is too large or too small to be an operand otherwise. */
    public Block constant(Real value, boolean pair) {
        Ball ball = value.ball();
        if (ball.containsZero()) {
            return new Block(Working.of(Step.constant(type, 0.0)), "0", ball.isZero() ? 0 : 1, Upward.size(ball), 0);
        }
        int top = Math.toIntExact(ball.midpointTop());
        boolean extreme = top <= Math.getExponent(least()) || top > Math.getExponent(greatest());
        Ball rest = extreme ? ball.scaleByTwo(-top) : ball;
        double size = Math.nextDown(rest.abs().lower().toDouble());
        double high = type.format().round(rest.mantissa(), rest.exponent());
        rest = rest.subtract(Ball.ofDouble(high, 64));
        double low = pair && !rest.containsZero() ? type.format().round(rest.mantissa(), rest.exponent()) : 0;
        Working number = new Working(
                Step.constant(type, high),
                low == 0 ? null : Step.constant(type, low),
                low == 0 ? 0 : unit(),
                extreme ? new Working.Scale(exponents().integer(top), top, top, 1) : null);
        double error = Upward.size(rest.subtract(Ball.ofDouble(low, 64)));
        return new Block(number, "a constant", Upward.quotient(error, size), 0, 0);
    }

    public Working negate(Working number) {
        return number.map(part ->
                part.isConstant() ? part.constant(-part.values().get(0).doubleValue()) : part.apply(Operation.NEGATE));
    }

    public Working abs(Working number) {
        Step low = withSignOf(number, number.high()).low();
        return new Working(number.high().apply(Operation.ABS), low, number.lowShare(), number.scale());
    }

    /** The number, negated if {@code sign} is negative or minus zero. */
    public Working withSignOf(Working number, Step sign) {
        return exponents().flipped(number, exponents().signOf(sign));
    }

    /** If only one of the two is scaled, the other must not be zero where it is chosen. */
    public Working select(Step mask, Working ifSet, Working otherwise) {
        boolean scaled = ifSet.isScaled() || otherwise.isScaled();
        Working a = scaled ? scales().scaled(ifSet) : ifSet;
        Working b = scaled ? scales().scaled(otherwise) : otherwise;
        Working.Scale first = a.scale();
        Working.Scale second = b.scale();
        return new Working(
                mask.select(a.high(), b.high()),
                a.isPair() || b.isPair() ? mask.select(lowOrZero(a), lowOrZero(b)) : null,
                Math.max(a.lowShare(), b.lowShare()),
                first == null || second == null
                        ? null
                        : new Working.Scale(
                                mask.select(first.exponent(), second.exponent()),
                                Math.min(first.least(), second.least()),
                                Math.max(first.greatest(), second.greatest()),
                                Math.max(first.spread(), second.spread())));
    }

    /** The same for two blocks of one function. */
    Block select(Step mask, Block ifSet, Block otherwise) {
        return new Block(
                select(mask, ifSet.value(), otherwise.value()),
                ifSet.name() + "; then " + otherwise.name(),
                Math.max(ifSet.relative(), otherwise.relative()),
                Math.max(ifSet.floor(), otherwise.floor()),
                0);
    }

    static Step lowOrZero(Working number) {
        return Objects.requireNonNullElse(number.low(), number.high().constant(0));
    }

    /** The same number, with a low part of a few ulps at most. */
    public Working normalized(Working number) {
        Step low = number.low();
        if (low == null || number.lowShare() <= normalShare()) {
            return number;
        }
        Step sum = low.add(number.high());
        return new Working(sum, sum.apply(Operation.FAST_TWO_SUM), unit(), widened(number.scale()));
    }

    private static Working.@Nullable Scale widened(Working.@Nullable Scale scale) {
        return scale == null
                ? null
                : new Working.Scale(scale.exponent(), scale.least(), scale.greatest(), scale.spread() + 1);
    }

    Working exactSum(Step a, Step b) {
        Step sum = a.add(b);
        return new Working(sum, sum.apply(Operation.TWO_SUM), unit(), null);
    }

    /** {@code 1 - x} for a normalized x that is not negative, with a small relative error however much cancels. */
    Block fromOne(Working x, boolean pair) {
        Step one = x.high().constant(1);
        Step low = x.low();
        if (!pair) {
            Step difference = one.subtract(x.high());
            return new Block(
                    Working.of(low == null ? difference : difference.subtract(low)),
                    "1 - x",
                    (low == null ? 1 : 2.001) * unit(),
                    0,
                    0);
        }
        Working first = exactSum(one, x.high().apply(Operation.NEGATE));
        // From a half to 2 the first sum is exact, and then nothing is rounded.
        return low == null
                ? Block.exact(first, "1 - x")
                : new Block(
                        exactSum(first.high(), lowOrZero(first).subtract(low)), "1 - x", 20 * unit() * unit(), 0, 0);
    }

    /** The same number in scaled form. Its size must be between the two given, and not zero. Moderate sizes cost nothing. */
    public Working scaled(Working number, double leastSize, double greatestSize) {
        return scales().scaled(number, leastSize, greatestSize);
    }

    /** The number with its exponent multiplied in, which must not overflow. */
    public Block unscaled(Working number) {
        Working.Scale scale = number.scale();
        if (scale == null) {
            return Block.exact(number, "");
        }
        Working result = number.map(exponents().scaling(scale)).with(null);
        boolean normal = !number.isPair()
                && scale.least() - scale.spread() >= type.format().minExponent();
        return normal || scale.least() >= 0 ? Block.exact(result, "scaling") : mayUnderflow(result, "scaling");
    }

    /** The number without a low part. */
    public Block plain(Working number) {
        Step low = number.low();
        return low == null
                ? Block.exact(number, "")
                : new Block(
                        new Working(number.high().add(low), null, 0, widened(number.scale())),
                        "rounding",
                        unit(),
                        0,
                        0);
    }

    /** The sum of the parts, rounded, and then scaled: exactly, unless that gives a subnormal number or overflows. */
    public Step round(Working number) {
        return unscaled(plain(number).value()).value().high();
    }

    public Block subtract(Working a, Working b, boolean pair) {
        return subtract(a, b, pair, Addends.UNKNOWN);
    }

    /** {@code addends} describes a and minus b. */
    public Block subtract(Working a, Working b, boolean pair, Addends addends) {
        return add(a, negate(b), pair, addends);
    }

    public Block add(Working a, Working b, boolean pair) {
        return add(a, b, pair, Addends.UNKNOWN);
    }

    /** A scaled sum must not be zero. */
    public Block add(Working a, Working b, boolean pair, Addends addends) {
        if (a.isScaled() || b.isScaled()) {
            return scales().add(a, b, pair, addends.cancellation);
        }
        if (pair && !(trimmed(a).equals(a) && trimmed(b).equals(b))) {
            // Normalizing changes the high parts, and so maybe their order.
            return add(trimmed(a), trimmed(b), true, new Addends(addends.cancellation, false));
        }
        double share = Math.max(a.lowShare(), b.lowShare());
        // The high parts are at most this many times the numbers.
        double excess = 1.001 / (1 - share);
        Step first = a.low();
        Step second = b.low();
        Step lows = first == null ? second : second == null ? first : first.add(second);
        double ofLows = first == null || second == null ? 0 : unit() * share * excess;
        if (!pair) {
            Step sum = Tracked.plus(a.high(), b.high());
            return lows == null
                    ? new Block(Working.of(sum), "a sum", unit(), 0, 0)
                    : new Block(
                            Working.of(sum.add(lows)),
                            "a sum",
                            2.001 * unit(),
                            least(),
                            ofLows + unit() * share * excess);
        }
        Step sum = b.high().add(a.high());
        Step lost = sum.apply(addends.firstIsLarger ? Operation.FAST_TWO_SUM : Operation.TWO_SUM);
        if (lows == null) {
            return Block.exact(new Working(sum, lost, unit(), null), "an exact sum");
        }
        Step low = lost.add(lows);
        double part = addends.cancellation * share * excess;
        double lowShare = part / (1 - part) * 1.001 + 1.001 * unit();
        Working result = part < 1 && lowShare <= Sheet.GREATEST_SHARE
                ? new Working(sum, low, lowShare, null)
                : exactSum(sum, low);
        return new Block(
                result, "a sum of pairs", unit() * unit(), least(), ofLows + unit() * (share + unit()) * excess);
    }

    public Block multiply(Working a, Working b, boolean pair) {
        if (a.isScaled() || b.isScaled()) {
            return scales().combine(a, b, 1, (x, y) -> multiply(x, y, pair));
        }
        boolean simple = isPowerOfTwo(a) || isPowerOfTwo(b);
        if (simple && (pair || (!a.isPair() && !b.isPair()))) {
            return isPowerOfTwo(a) ? timesPowerOfTwo(b, a.high()) : timesPowerOfTwo(a, b.high());
        }
        Step product = a.high().multiply(b.high());
        if (a.digits() + b.digits() <= type.format().bits()) {
            return Block.exactAbove(
                    Working.of(product), "an exact product", type.format().leastNormal(), tiniest());
        }
        if (pair && !a.isPair() && !b.isPair()) {
            Step lost = product.apply(fused ? Operation.FUSED_TWO_PRODUCT : Operation.TWO_PRODUCT);
            return Block.exactAbove(
                    new Working(product, lost, unit(), null), "an exact product", least(), 4 * tiniest());
        }
        if (!pair) {
            Working first = plain(a).value();
            Working second = a.equals(b) ? first : plain(b).value();
            return rounded(first.high().multiply(second.high()), "a product", simple ? 0 : 1, a, b);
        }
        // The product of the low parts is left out unless both are large.
        Working first = trimmed(a);
        Working second = a.equals(b) ? first : trimmed(b);
        boolean swap = first.lowShare() < second.lowShare();
        return ofPairs(
                "a product of pairs",
                swap ? second : first,
                swap ? first : second,
                (x, y) -> x.multiply(
                        y, Math.min(first.lowShare(), second.lowShare()) > normalShare() ? y.plain() : y.leading()));
    }

    /** Normalizes a pair whose low part is so large that rounding it would show. */
    private Working trimmed(Working number) {
        return number.lowShare() > 0x1p-5 ? normalized(number) : number;
    }

    private Block timesPowerOfTwo(Working number, Step factor) {
        Working result = number.map(part -> factor.is(1) ? part : part.multiply(factor));
        double size = Math.abs(factor.values().get(0).doubleValue());
        Step low = result.low();
        if (size < 1) {
            return mayUnderflow(result, "an exact product");
        }
        // A large factor also magnifies what underflow has added to the low part.
        return Block.exact(low == null || size <= 2 ? result : exactSum(result.high(), low), "an exact product");
    }

    /** A result that is exact but for underflow, which a low part can suffer at any size. */
    private Block mayUnderflow(Working result, String name) {
        double leastNormal = type.format().leastNormal();
        return result.isPair()
                ? new Block(result, name, unit() * unit(), 4 * leastNormal / unit(), 0)
                : Block.exactAbove(result, name, leastNormal, tiniest());
    }

    private static boolean isPowerOfTwo(Working number) {
        return !number.isPair() && Tracked.isPowerOfTwo(number.high());
    }

    public Block divide(Working a, Working b, boolean pair) {
        if (a.isScaled() || b.isScaled()) {
            return scales().combine(a, b, -1, (x, y) -> divide(x, y, pair));
        }
        if (isPowerOfTwo(b)) {
            return multiply(
                    a, Working.of(b.high().constant(1 / b.high().values().get(0).doubleValue())), pair);
        }
        return pair
                ? ofPairs("a quotient of pairs", normalized(a), normalized(b), TrackedPair::divide)
                : rounded(plain(a).value().high().divide(plain(b).value().high()), "a quotient", 1, a, b);
    }

    /** A quotient as a pair, which may be cheaper if its error need only be negligible beside {@code allowed}. */
    public Block divide(Working a, Working b, double allowed) {
        if (!ShortQuotient.serves(this, allowed) || isPowerOfTwo(b)) {
            return divide(a, b, true);
        }
        return a.isScaled() || b.isScaled()
                ? scales().combine(a, b, -1, (x, y) -> divide(x, y, allowed))
                : ofPairs("a quotient of pairs", a, b, ShortQuotient::of);
    }

    public Block sqrt(Working number, boolean pair) {
        if (number.isScaled()) {
            return scales().sqrt(number, pair);
        }
        if (!pair) {
            Step root = plain(number).value().high().apply(Operation.SQRT);
            return new Block(Working.of(root), "a square root", unit() * (number.isPair() ? 1.501 : 1), 0, 0);
        }
        Sheet sheet = new Sheet(this, new Span(1, 4));
        return proven(sheet, sheet.variable(normalized(number)).sqrt(), "a square root as a pair");
    }

    /** A result after its own roundings and one for each operand that was a pair. */
    private Block rounded(Step result, String name, int roundings, Working a, Working b) {
        int count = roundings + (a.isPair() ? 1 : 0) + (b.isPair() ? 1 : 0);
        double relative = count == 1 ? unit() : count * unit() * (1 + 8 * unit());
        return new Block(Working.of(result), name, relative, type.format().leastNormal(), 0);
    }

    /** Signs and powers of two do not change a relative error, so one binade of each operand stands for all. */
    private Block ofPairs(String name, Working a, Working b, BinaryOperator<TrackedPair> operation) {
        Sheet sheet = new Sheet(this, PARTS, choice -> new Span(1, 2));
        TrackedPair second = sheet.withHigh(
                b, patch -> new Span(1 + (double) patch.choice / PARTS, 1 + (patch.choice + 1.0) / PARTS));
        return proven(sheet, operation.apply(sheet.withHigh(a, patch -> patch.variable), second), name);
    }

    /** The bound has room for what underflow takes from a result above its floor. */
    private Block proven(Sheet sheet, TrackedPair result, String name) {
        double relative = sheet.relativeError(result, 0, 1, true) * 1.1 + 16 * unit() * unit();
        return new Block(sheet.number(result), name, relative, sheet.noise() / relative, 0);
    }
}
