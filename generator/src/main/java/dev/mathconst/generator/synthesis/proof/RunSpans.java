package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.HashMap;
import java.util.Map;

/** What a program without residual steps may compute for a run of arguments, by interval arithmetic on its steps. */
public final class RunSpans {
    /** One rounding of a double, and then what an underflow may lose, over the least float. */
    private static final Span ROUNDING = new Span(1 - 0x1p-52, 1 + 0x1p-52);

    private static final Span UNDERFLOW = Span.around(0x1p-900);

    private final Program program;
    private final Span[] spans;

    /** The values that are the same for the whole run, as the interpreter carries them: a span cannot hold a long. */
    private final Map<Integer, Double> fixed = new HashMap<>();

    public RunSpans(Program program, double from, double to) {
        this.program = program;
        this.spans = new Span[program.values().size()];
        spans[0] = new Span(from, to);
        for (int i = 1; i < spans.length; i++) {
            spans[i] = span(i);
            fix(i);
        }
    }

    private void fix(int place) {
        Step step = program.values().get(place);
        Span span = spans[place];
        if (step.isConstant()) {
            fixed.put(place, Interpreter.apply(step, 0, 0, 0));
            return;
        }
        Double a = fixed.get(program.operand(place, 0));
        Double b = fixed.get(program.operand(place, 1));
        Double c = fixed.get(program.operand(place, 2));
        if (a != null && b != null && c != null) {
            double value = Interpreter.apply(step, a, b, c);
            fixed.put(place, value);
            if (step.type() != MachineType.LONG) {
                spans[place] = Span.of(value);
            }
        } else if (step.type() != MachineType.LONG
                && span.low() == span.high()
                && span.isFinite()
                // The sign of a zero is not known.
                && !(step.type().isFloating() && span.isZero())) {
            fixed.put(place, span.low());
        }
    }

    private Span span(int place) {
        Step step = program.values().get(place);
        if (step.isConstant()) {
            return ComputedSpans.of(step, Span.ZERO, Span.ZERO, Span.ZERO);
        }
        Span a = spans[program.operand(place, 0)];
        Span b = spans[program.operand(place, 1)];
        Span c = spans[program.operand(place, 2)];
        if (step.operation() == Operation.SELECT || (a.isFinite() && b.isFinite() && c.isFinite())) {
            return ComputedSpans.of(step, a, b, c);
        }
        return step.type() == MachineType.MASK ? new Span(0, 1) : Span.ALL;
    }

    /** The results. Those of a mask are 0 and 1. */
    public Span result() {
        return spans[program.place(program.result())];
    }

    /** The results over their arguments, which must be floats. It is narrow where the result is nearly a multiple of x. */
    public Span slope() {
        Span[] slopes = new Span[spans.length];
        slopes[0] = Span.of(1);
        for (int i = 1; i < slopes.length; i++) {
            Span plain = spans[i].divide(spans[0]);
            Step step = program.values().get(i);
            slopes[i] = step.type() == MachineType.DOUBLE && !step.isConstant() && plain.isFinite()
                    ? plain.intersect(exactSlope(i, slopes).multiply(ROUNDING).add(UNDERFLOW))
                    : plain;
        }
        return slopes[program.place(program.result())];
    }

    /** Before the step's own rounding. */
    private Span exactSlope(int place, Span[] slopes) {
        int a = program.operand(place, 0);
        int b = program.operand(place, 1);
        int c = program.operand(place, 2);
        return switch (program.values().get(place).operation()) {
            case CONVERT -> a == 0 ? slopes[a] : Span.ALL;
            case ADD -> slopes[a].add(slopes[b]);
            case SUBTRACT -> slopes[a].add(slopes[b].negate());
            case NEGATE -> slopes[a].negate();
            case ABS -> spans[a].low() > 0 ? slopes[a] : spans[a].high() < 0 ? slopes[a].negate() : Span.ALL;
            case MULTIPLY -> product(a, b, slopes);
            case FMA -> product(a, b, slopes).add(slopes[c]);
            case DIVIDE -> slopes[a].divide(spans[b]);
            case MIN ->
                either(spans[a].high() <= spans[b].low(), spans[b].high() <= spans[a].low(), slopes[a], slopes[b]);
            case MAX ->
                either(spans[a].low() >= spans[b].high(), spans[b].low() >= spans[a].high(), slopes[a], slopes[b]);
            case SELECT -> either(!spans[a].holdsZero(), spans[a].isZero(), slopes[b], slopes[c]);
            default -> Span.ALL;
        };
    }

    private Span product(int a, int b, Span[] slopes) {
        Span first = slopes[a].multiply(spans[b]);
        Span second = spans[a].multiply(slopes[b]);
        return first.isFinite() ? first.intersect(second) : second;
    }

    private static Span either(boolean isFirst, boolean isSecond, Span first, Span second) {
        return isFirst ? first : isSecond ? second : first.hull(second);
    }
}
