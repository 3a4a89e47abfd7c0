package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.synthesis.program.Operation;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What each node of a program can hold while the argument runs over a span of machine numbers: its computed values, its
 * ideal values, and the size of its own rounding error.
 *
 * <p>Rounding is monotone, so the computed values lie between those of the same operation at the corners. A rounding
 * error is at most half an ulp of the greatest result, at most the size of either term of a sum, and at most the size of
 * a product. It is zero where every exact result is a multiple of a power of two, the node's grain, that leaves it few
 * enough bits; that covers Sterbenz's lemma and sums that underflow.
 */
final class Ranges {
    /** The grain of a node that is always zero. */
    private static final int ANY_GRAIN = 1 << 20;

    private final Program program;
    private final FloatType type;
    private final Span[] computed;
    private final Span[] ideal;
    private final Magnitude[] rounding;
    private final int[] grain;

    /** At least the distance of each computed value from the ideal one; residuals count here as errors, not as cures. */
    private final double[] drift;

    private Ranges(Program program) {
        this.program = program;
        this.type = program.type();
        this.computed = new Span[program.size()];
        this.ideal = new Span[program.size()];
        this.rounding = new Magnitude[program.size()];
        this.grain = new int[program.size()];
        this.drift = new double[program.size()];
        Arrays.fill(rounding, Magnitude.ZERO);
    }

    /**
     * The ranges; null if a step may overflow or divide by zero, or the short form of a residual may fail.
     *
     * @param known other enclosures of the ideal values of some nodes
     * @param insides whether to check the residuals' own steps, which a wider span may have cleared already
     */
    static @Nullable Ranges of(Program program, Span x, Map<Integer, PolynomialRange> known, boolean insides) {
        Ranges ranges = new Ranges(program);
        for (int i = 0; i < program.size(); i++) {
            Program.Node node = program.node(i);
            switch (node.role()) {
                case ARGUMENT -> ranges.leaf(i, x, ranges.spacing(x.least()));
                case CONSTANT -> ranges.leaf(i, Span.of(node.constant()), lowestBit(node.constant()));
                case INSIDE -> ranges.computed[i] = insides ? ranges.compute(node) : Span.ZERO;
                case RESIDUAL -> ranges.residual(i, node, insides);
                case STEP -> ranges.step(i, node, x, known.get(i));
            }
            if (!ranges.computed[i].isFinite() || !Double.isFinite(ranges.drift[i])) {
                return null;
            }
        }
        return ranges;
    }

    Span computed(int node) {
        return computed[node];
    }

    Span ideal(int node) {
        return ideal[node];
    }

    /** At least the rounding error of a step; for a residual, at least what underflow makes it miss. */
    Magnitude rounding(int node) {
        return rounding[node];
    }

    /** The node is a step that rounds no result below two to this power. */
    int exactBelow(int node) {
        Program.Node step = program.node(node);
        return step.role() == Program.Role.STEP && exactGrain(step) >= spacing(0)
                ? exactGrain(step) + type.bits()
                : -ANY_GRAIN;
    }

    private void leaf(int i, Span values, int unit) {
        computed[i] = values;
        ideal[i] = values;
        grain[i] = values.isZero() ? ANY_GRAIN : unit;
    }

    private void residual(int i, Program.Node node, boolean insides) {
        Program.Node source = program.node(node.of());
        if (source.operation() == Operation.MULTIPLY && productGrain(source) < spacing(0)) {
            // Each product that underflows loses up to half the least number: one if fused, or Dekker's four.
            rounding[i] = Magnitude.powerOfTwo(spacing(0) + (node.operation() == Operation.FMA ? -1 : 1));
        }
        drift[i] = rounding[node.of()].add(rounding[i]).toDouble();
        double size = MachineNumbers.up(type, drift[i]);
        boolean holds = !insides || (compute(node).isFinite() && (!node.shortForm() || isOrdered(node, source)));
        computed[i] = holds ? Span.around(size) : Span.ALL;
        ideal[i] = Span.ZERO;
        grain[i] = spacing(0);
    }

    /** The condition of {@code b - (sum - a)}: a is zero, or its exponent is at least that of b. */
    private boolean isOrdered(Program.Node residual, Program.Node sum) {
        Span a = computed[program.node(residual.b()).b()];
        return sum.operation() == Operation.ADD
                && (a.isZero() || spacing(a.least()) >= spacing(computed[residual.a()].greatest()));
    }

    private void step(int i, Program.Node node, Span x, @Nullable PolynomialRange known) {
        computed[i] = compute(node);
        ideal[i] = idealOf(node);
        if (!computed[i].isFinite() || !ideal[i].isFinite()) {
            computed[i] = Span.ALL;
            return;
        }
        rounding[i] = roundingOf(node, computed[i]);
        drift[i] = Math.nextUp((inherited(node, ideal[i]) + rounding[i].toDouble()) * (1 + 0x1p-48));
        if (known != null && ideal[i].high() - ideal[i].low() > ideal[i].least() * 0x1p-10) {
            ideal[i] = ideal[i].intersect(known.over(x));
            Span near = ideal[i].add(Span.around(drift[i]));
            computed[i] = computed[i].intersect(
                    new Span(MachineNumbers.down(type, near.low()), MachineNumbers.up(type, near.high())));
            rounding[i] = roundingOf(node, computed[i]);
        }
        grain[i] = computed[i].isZero() ? ANY_GRAIN : Math.max(exactGrain(node), spacing(computed[i].least()));
    }

    private Span compute(Program.Node node) {
        Operation operation = node.operation();
        Span a = computed[node.a()];
        if (operation == Operation.NEGATE) {
            return a.negate();
        }
        Span b = computed[node.b()];
        Span c = operation == Operation.FMA ? computed[node.c()] : Span.ZERO;
        if (operation == Operation.DIVIDE && b.holdsZero()) {
            return Span.ALL;
        }
        if (node.a() == node.b() && (operation == Operation.MULTIPLY || operation == Operation.FMA)) {
            return new Span(
                    operation.apply(type, a.least(), a.least(), c.low()),
                    operation.apply(type, a.greatest(), a.greatest(), c.high()));
        }
        Span lower = corners(operation, a, b, c.low());
        return c.low() == c.high() ? lower : lower.hull(corners(operation, a, b, c.high()));
    }

    private Span corners(Operation operation, Span a, Span b, double c) {
        return Span.corners(
                operation.apply(type, a.low(), b.low(), c),
                operation.apply(type, a.low(), b.high(), c),
                operation.apply(type, a.high(), b.low(), c),
                operation.apply(type, a.high(), b.high(), c));
    }

    private Span idealOf(Program.Node node) {
        Span a = ideal[node.a()];
        return switch (node.operation()) {
            case ADD -> a.add(ideal[node.b()]);
            case SUBTRACT -> a.add(ideal[node.b()].negate());
            case MULTIPLY -> node.a() == node.b() ? a.square() : a.multiply(ideal[node.b()]);
            case FMA -> a.multiply(ideal[node.b()]).add(ideal[node.c()]);
            case DIVIDE -> a.divide(ideal[node.b()]);
            case NEGATE -> a.negate();
        };
    }

    /** The drift that a step takes over from its operands, but for the rounding of this sum. */
    private double inherited(Program.Node node, Span value) {
        double a = drift[node.a()];
        return switch (node.operation()) {
            case ADD, SUBTRACT -> a + drift[node.b()];
            case MULTIPLY, FMA ->
                Math.nextUp(a * ideal[node.b()].greatest())
                        + Math.nextUp(computed[node.a()].greatest() * drift[node.b()])
                        + (node.c() < 0 ? 0 : drift[node.c()]);
            case DIVIDE ->
                Math.nextUp((a + Math.nextUp(value.greatest() * drift[node.b()])) / computed[node.b()].least());
            case NEGATE -> a;
        };
    }

    private Magnitude roundingOf(Program.Node node, Span results) {
        Operation operation = node.operation();
        if (operation == Operation.NEGATE || isExact(node, results)) {
            return Magnitude.ZERO;
        }
        Magnitude halfUlp = Magnitude.powerOfTwo(spacing(results.greatest()) - 1L);
        Magnitude a = MachineNumbers.magnitude(computed[node.a()].greatest());
        Magnitude b = MachineNumbers.magnitude(computed[node.b()].greatest());
        return switch (operation) {
            case ADD, SUBTRACT -> MachineNumbers.min(halfUlp, MachineNumbers.min(a, b));
            case MULTIPLY, FMA -> MachineNumbers.min(halfUlp, a.multiply(b));
            default -> a.isZero() ? a : halfUlp;
        };
    }

    private boolean isExact(Program.Node node, Span results) {
        int unit = exactGrain(node);
        if (unit < spacing(0)) {
            return isScaling(node) && Math.getExponent(results.least()) > type.minExponent();
        }
        return isScaling(node) || Math.getExponent(results.greatest()) < (long) unit + type.bits();
    }

    /** Whether the step multiplies or divides by a power of two, which only underflow can spoil. */
    private boolean isScaling(Program.Node node) {
        return switch (node.operation()) {
            case MULTIPLY -> isPowerOfTwo(computed[node.a()]) || isPowerOfTwo(computed[node.b()]);
            case DIVIDE -> isPowerOfTwo(computed[node.b()]);
            default -> false;
        };
    }

    private static boolean isPowerOfTwo(Span values) {
        return values.low() == values.high()
                && Math.abs(values.low()) == Math.scalb(1.0, Math.getExponent(values.low()));
    }

    /** Every exact result of the step is a multiple of two to this power. */
    private int exactGrain(Program.Node node) {
        return switch (node.operation()) {
            case ADD, SUBTRACT -> Math.min(grain[node.a()], grain[node.b()]);
            case MULTIPLY -> productGrain(node);
            case FMA -> Math.min(productGrain(node), grain[node.c()]);
            case DIVIDE -> -ANY_GRAIN;
            case NEGATE -> grain[node.a()];
        };
    }

    private int productGrain(Program.Node node) {
        return Math.min(ANY_GRAIN, grain[node.a()] + grain[node.b()]);
    }

    /** The base-2 logarithm of the ulp of a number of this size. */
    private int spacing(double size) {
        return (int) type.ulpExponent(Math.getExponent(size));
    }

    private static int lowestBit(double value) {
        long bits = Double.doubleToRawLongBits(value) | 1L << 52;
        return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52 + Long.numberOfTrailingZeros(bits);
    }
}
