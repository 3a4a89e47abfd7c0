package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The special functions, gathered from their subjects, and what their entries share. */
final class SpecialEntries {
    private SpecialEntries() {}

    static List<Entry> all() {
        return Stream.of(
                        ErrorFunctionEntries.all(),
                        DistributionEntries.all(),
                        GammaEntries.all(),
                        ZetaEntries.all(),
                        BesselEntries.all(),
                        EllipticEntries.all())
                .flatMap(List::stream)
                .toList();
    }

    /** A rule, applied to the argument that depends on the variable. */
    static Value formula(Call call, String name, Analytic rule) {
        return Value.of(call.value(name).formula().apply(rule));
    }

    /** Whether this argument depends on the variable of a formula that is being recorded. */
    static boolean varies(Call call, String name) {
        return call.has(name) && call.value(name) instanceof Value.Symbolic;
    }

    /**
     * A function of one argument: a formula if that varies, and else a real or a complex number, as the argument is.
     *
     * @param real the function of a real number, with the error that a user should see outside its domain
     */
    static Value continued(
            Call call, String name, Analytic rule, UnaryOperator<Real> real, UnaryOperator<Complex> complex) {
        if (varies(call, name)) {
            return formula(call, name, rule);
        }
        return call.value(name) instanceof Value.ComplexValue
                ? Value.of(complex.apply(call.complex(name)))
                : Value.of(real.apply(call.real(name)));
    }

    /** A real number, or a function of the variable. */
    static Value number(Call call, String name) {
        return varies(call, name) ? call.value(name) : Value.of(call.real(name));
    }

    /**
     * Settles a distance from the edge of a domain that cannot be told from zero, as in {@code lambert_w0(-1/e)}. Once the
     * precision has risen to the cap, it is taken as zero, with a warning.
     */
    static Real atEdge(Call call, String function, Real distance) {
        String doubt = function + ": the argument cannot be told from the edge of the domain";
        if (distance.isZero()) {
            return distance;
        }
        if (call.affordablePrecision() == call.precision()
                || distance.ball().radius().top() > -Integers.bitsForDigits(Limits.PRECISION_CAP_DIGITS)) {
            throw new UndecidedException(doubt);
        }
        call.notes().estimated();
        call.notes().warn(doubt + ", and is taken as that");
        return call.number(0);
    }
}
