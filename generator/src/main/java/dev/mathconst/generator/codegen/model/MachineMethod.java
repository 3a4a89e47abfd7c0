package dev.mathconst.generator.codegen.model;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.whole.Aim;
import dev.mathconst.generator.synthesis.whole.Bounds;
import dev.mathconst.generator.synthesis.whole.WholeFunction;
import java.util.List;

/**
 * A whole function.
 *
 * @param formula the user's expression in x
 * @param exceptions the arguments whose correctly rounded results are looked up
 */
public record MachineMethod(
        String name,
        String doc,
        String formula,
        Promise promise,
        WholeFunction function,
        List<Double> exceptions,
        boolean proven)
        implements Member {
    /** What the method was asked for, and so does. */
    public record Promise(Aim aim, Bounds domain, Outside outside, Fma fma, Bounds range, boolean monotonic) {}

    public MachineMethod {
        exceptions = List.copyOf(exceptions);
    }

    public FloatType type() {
        return function.variants().get(0).type();
    }

    public boolean isCorrectlyRounded() {
        return promise.aim().isCorrectRounding();
    }

    public Accuracy accuracy() {
        Accuracy.Kind kind =
                promise.aim().unit() == Aim.Unit.ABSOLUTE ? Accuracy.Kind.ABSOLUTE : Accuracy.Kind.RELATIVE;
        return new Accuracy(kind, Double.NaN, Double.NaN, function.total(), function.ulps(), proven);
    }
}
