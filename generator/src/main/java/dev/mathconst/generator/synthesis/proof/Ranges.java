package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What each step of a program can hold while its arguments run over spans: its computed values, its
 * ideal values, and the size of its own rounding error.
 *
 * <p>A step's ideal value is the one that it would have if nothing were rounded, but every decision were the same: an
 * integer, a mask, a load or a {@code rint} is ideally what it is computed to be. A recovered error is ideally zero.
 *
 * <p>A rounding error is at most half an ulp of the greatest result, at most the size of either term of a sum, and at most the size of
 * a product. It is zero where every exact result is a multiple of a power of two, the step's grain, that leaves it few
 * enough bits; that covers Sterbenz's lemma and sums that underflow.
 */
final class Ranges {
    /** The grain of a step that is always zero. */
    private static final int ANY_GRAIN = 1 << 20;

    private final Program program;
    private final List<Step> steps;
    private final Span[] computed;
    private final Span[] ideal;
    private final Magnitude[] rounding;
    private final int[] grain;

    /** At least the distance of each computed value from the ideal one; residuals count here as errors, not as cures. */
    private final double[] drift;

    /** {@code known} has other enclosures of some ideal values, as functions of the first argument. */
    Ranges(Program program, List<Perturbed> arguments, Map<Step, PolynomialRange> known) {
        this.program = program;
        this.steps = program.values();
        this.computed = new Span[steps.size()];
        this.ideal = new Span[steps.size()];
        this.rounding = new Magnitude[steps.size()];
        this.grain = new int[steps.size()];
        this.drift = new double[steps.size()];
        Arrays.fill(rounding, Magnitude.ZERO);
        for (int i = 0; i < computed.length; i++) {
            Step step = steps.get(i);
            if (i < arguments.size()) {
                argument(i, arguments.get(i));
            } else if (step.isConstant()) {
                decision(i, ComputedSpans.of(step, Span.ZERO, Span.ZERO, Span.ZERO));
            } else if (step.operation().isResidual()) {
                residual(i, at(i, 0));
            } else {
                step(i, arguments.get(0).ideal(), known.get(step));
            }
            if (!computed[i].isFinite() || !ideal[i].isFinite() || !Double.isFinite(drift[i])) {
                computed[i] = Span.ALL;
            }
        }
    }

    /** Not finite if this step, or one that it needs, may overflow, divide by zero or fail its condition. */
    Span computed(int place) {
        return computed[place];
    }

    Span ideal(int place) {
        return ideal[place];
    }

    /** At least the rounding error of a step, the error of an argument, or what underflow makes a residual miss. */
    Magnitude rounding(int place) {
        return rounding[place];
    }

    /** The step rounds no result below two to this power. */
    int exactBelow(int place) {
        return place >= program.inputs().size() && exactGrain(place) >= spacing(place, 0)
                ? exactGrain(place) + type(place).bits()
                : -ANY_GRAIN;
    }

    /** The factor with which the error of an operand reaches a step. The step's own rounding comes on top. */
    Span slope(int place, int operand) {
        int a = at(place, 0);
        int b = at(place, 1);
        return switch (steps.get(place).operation()) {
            case ADD, CONVERT -> Span.of(1);
            case SUBTRACT -> Span.of(operand == 0 ? 1 : -1);
            case NEGATE -> Span.of(-1);
            case MULTIPLY, FMA -> operand == 0 ? ideal[b] : operand == 1 ? computed[a] : Span.of(1);
            case DIVIDE -> (operand == 0 ? Span.of(1) : ideal[place].negate()).divide(computed[b]);
            case SQRT -> Span.of(1).divide(computed[a].sqrt().add(ideal[place]));
            case SCALE ->
                operand == 0
                        ? Span.of(1)
                                .scaleByTwo((long) computed[b].low())
                                .hull(Span.of(1).scaleByTwo((long) computed[b].high()))
                        : Span.ZERO;
            case ABS -> both(a).holdsZero() ? Span.around(1) : Span.of(Math.signum(both(a).low()));
            case MIN, MAX -> {
                Span gap = both(a).add(both(b).negate());
                boolean first = (gap.low() > 0) == (steps.get(place).operation() == Operation.MAX);
                yield gap.holdsZero() ? new Span(0, 1) : Span.of(first == (operand == 0) ? 1 : 0);
            }
            case SELECT ->
                operand == 0
                        ? Span.ZERO
                        : operand == 1 ? computed[a] : new Span(1 - computed[a].high(), 1 - computed[a].low());
            case INPUT,
                    CONSTANT,
                    LOAD,
                    RINT,
                    EXPONENT,
                    BIT_CAST,
                    SHIFT_LEFT,
                    SHIFT_RIGHT,
                    SHIFT_RIGHT_UNSIGNED,
                    AND,
                    OR,
                    XOR,
                    NOT,
                    LESS,
                    AT_MOST,
                    EQUAL -> Span.ZERO;
            case CBRT, POW, REJECT, TWO_SUM, FAST_TWO_SUM, TWO_PRODUCT, FUSED_TWO_PRODUCT -> Span.ALL;
        };
    }

    private Span both(int place) {
        return computed[place].hull(ideal[place]);
    }

    private void argument(int i, Perturbed given) {
        drift[i] = given.error().toDouble();
        decision(i, drift[i] == 0 ? given.ideal() : machine(i, given.ideal().add(Span.around(drift[i]))));
        ideal[i] = given.ideal();
        rounding[i] = given.error();
    }

    private void decision(int i, Span values) {
        computed[i] = values;
        ideal[i] = values;
        boolean constant = steps.get(i).isConstant();
        grain[i] = values.isZero() ? ANY_GRAIN : constant ? lowestBit(values.low()) : spacing(i, values.least());
        if (!steps.get(i).type().isFloating() || steps.get(i).operation() == Operation.RINT) {
            grain[i] = 0;
        }
    }

    private void residual(int i, int source) {
        Operation operation = steps.get(i).operation();
        if (steps.get(source).operation() == Operation.MULTIPLY && productGrain(source) < spacing(i, 0)) {
            // Each product that underflows loses up to half the least number: one if fused, or Dekker's four.
            rounding[i] = Magnitude.powerOfTwo(spacing(i, 0) + (operation == Operation.TWO_PRODUCT ? 1 : -1));
        }
        drift[i] = rounding[source].add(rounding[i]).toDouble();
        Span a = computed[at(source, 0)];
        Span b = computed[at(source, 1)];
        double greatest = type(i).greatest();
        boolean holds = switch (operation) {
            case FAST_TWO_SUM -> b.isZero() || spacing(i, b.least()) >= spacing(i, a.greatest());
            // Its steps overflow only if a term is the greatest number (Boldo, Graillat and Muller, 2017).
            case TWO_SUM -> Math.max(a.greatest(), b.greatest()) < greatest;
            case TWO_PRODUCT ->
                splits(at(source, 0)) && splits(at(source, 1)) && computed[source].greatest() * (1 + 0x1p-9) < greatest;
            default -> true;
        };
        computed[i] =
                holds && computed[source].isFinite() ? Span.around(MachineNumbers.up(type(i), drift[i])) : Span.ALL;
        ideal[i] = Span.ZERO;
        grain[i] = spacing(i, 0);
    }

    /** A half exceeds its number by less than a part in 2^11, and Veltkamp's split first scales the number up. */
    private boolean splits(int place) {
        int shift = steps.get(place).values().isEmpty() ? (type(place).bits() + 1) / 2 : 0;
        return Math.scalb(computed[place].greatest() * (1 + 0x1p-10), shift)
                < type(place).greatest();
    }

    private void step(int i, Span x, @Nullable PolynomialRange known) {
        Step step = steps.get(i);
        Span a = computed[at(i, 0)];
        boolean sound = a.isFinite()
                && (step.operation() == Operation.SELECT
                        || (computed[at(i, 1)].isFinite() && computed[at(i, 2)].isFinite()));
        decision(i, sound ? ComputedSpans.of(step, a, computed[at(i, 1)], computed[at(i, 2)]) : Span.ALL);
        Span exact = step.type().isFloating() && computed[i].isFinite() ? idealOf(i) : null;
        if (exact == null) {
            return;
        }
        ideal[i] = exact;
        rounding[i] = roundingOf(i);
        double inherited = 0;
        for (int k = 0; k < step.operands().size(); k++) {
            double slope = drift[at(i, k)] == 0 ? 0 : slope(i, k).greatest();
            inherited += slope == 0 ? 0 : Math.nextUp(drift[at(i, k)] * slope);
        }
        drift[i] = Math.nextUp((inherited + rounding[i].toDouble()) * (1 + 0x1p-48));
        if (known != null && exact.high() - exact.low() > exact.least() * 0x1p-10) {
            ideal[i] = exact.intersect(known.over(x));
            computed[i] = computed[i].intersect(machine(i, ideal[i].add(Span.around(drift[i]))));
            rounding[i] = roundingOf(i);
        }
        grain[i] = computed[i].isZero() ? ANY_GRAIN : Math.max(exactGrain(i), spacing(i, computed[i].least()));
    }

    private Span machine(int place, Span values) {
        return new Span(MachineNumbers.down(type(place), values.low()), MachineNumbers.up(type(place), values.high()));
    }

    /** Null for a decision. */
    private @Nullable Span idealOf(int i) {
        Span a = ideal[at(i, 0)];
        Span b = ideal[at(i, 1)];
        return switch (steps.get(i).operation()) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.add(b.negate());
            case MULTIPLY -> at(i, 0) == at(i, 1) ? a.square() : a.multiply(b);
            case FMA -> a.multiply(b).add(ideal[at(i, 2)]);
            case DIVIDE -> a.divide(b);
            case SQRT -> a.sqrt();
            case SCALE -> a.multiply(slope(i, 0));
            case CONVERT -> a;
            case NEGATE -> a.negate();
            case ABS -> new Span(a.least(), a.greatest());
            case MIN -> new Span(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
            case MAX -> new Span(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
            case SELECT -> ComputedSpans.of(steps.get(i), a, b, ideal[at(i, 2)]);
            default -> null;
        };
    }

    private Magnitude roundingOf(int i) {
        Magnitude halfUlp = Magnitude.powerOfTwo(spacing(i, computed[i].greatest()) - 1L);
        Magnitude a = MachineNumbers.magnitude(computed[at(i, 0)].greatest());
        Magnitude b = MachineNumbers.magnitude(computed[at(i, 1)].greatest());
        return switch (steps.get(i).operation()) {
            case NEGATE, ABS, MIN, MAX, SELECT -> Magnitude.ZERO;
            case ADD, SUBTRACT -> isExact(i) ? Magnitude.ZERO : MachineNumbers.min(halfUlp, MachineNumbers.min(a, b));
            case MULTIPLY, FMA -> isExact(i) ? Magnitude.ZERO : MachineNumbers.min(halfUlp, a.multiply(b));
            default -> a.isZero() || isExact(i) ? Magnitude.ZERO : halfUlp;
        };
    }

    private boolean isExact(int i) {
        int unit = exactGrain(i);
        if (unit < spacing(i, 0)) {
            return isScaling(i) && Math.getExponent(computed[i].least()) > type(i).minExponent();
        }
        return isScaling(i) || Math.getExponent(computed[i].greatest()) < (long) unit + type(i).bits();
    }

    /** Whether the step keeps the significand, so that only underflow can spoil it. */
    private boolean isScaling(int i) {
        return switch (steps.get(i).operation()) {
            case MULTIPLY -> isPowerOfTwo(computed[at(i, 0)]) || isPowerOfTwo(computed[at(i, 1)]);
            case DIVIDE -> isPowerOfTwo(computed[at(i, 1)]);
            case CONVERT -> steps.get(at(i, 0)).type() == MachineType.FLOAT;
            default -> steps.get(i).operation() == Operation.SCALE;
        };
    }

    static boolean isPowerOfTwo(Span values) {
        return values.low() == values.high()
                && Math.abs(values.low()) == Math.scalb(1.0, Math.getExponent(values.low()));
    }

    /** Every exact result of the step is a multiple of two to this power. */
    private int exactGrain(int i) {
        return switch (steps.get(i).operation()) {
            case ADD, SUBTRACT, MIN, MAX -> Math.min(grain[at(i, 0)], grain[at(i, 1)]);
            case MULTIPLY -> productGrain(i);
            case FMA -> Math.min(productGrain(i), grain[at(i, 2)]);
            case NEGATE, ABS, CONVERT -> grain[at(i, 0)];
            default -> -ANY_GRAIN;
        };
    }

    private int productGrain(int i) {
        return Math.min(ANY_GRAIN, grain[at(i, 0)] + grain[at(i, 1)]);
    }

    private int at(int place, int operand) {
        return program.operand(place, operand);
    }

    private FloatType type(int place) {
        return steps.get(place).type().format();
    }

    /** The base-2 logarithm of the ulp of a number of this size, in the step's type. */
    private int spacing(int place, double size) {
        return (int) type(place).ulpExponent(Math.getExponent(size));
    }

    private static int lowestBit(double value) {
        long bits = Double.doubleToRawLongBits(value) | 1L << 52;
        return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52 + Long.numberOfTrailingZeros(bits);
    }
}
