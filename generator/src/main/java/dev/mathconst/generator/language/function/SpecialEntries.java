package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.apfloat.Estimated;
import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The special functions, gathered from their subjects, and what their entries share. */
final class SpecialEntries {
    /** Beyond this, apfloat's complex functions take unbounded time and memory. */
    private static final int COMPLEX_LIMIT = 1_000_000;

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
     * A real function, continued to complex arguments.
     *
     * @param isReal where on the real axis the real function also serves a complex argument
     */
    static Value continued(
            Call call, String name, UnaryOperator<Real> real, Predicate<Real> isReal, UnaryOperator<Complex> complex) {
        if (!(call.value(name) instanceof Value.ComplexValue)) {
            return Value.of(real.apply(call.real(name)));
        }
        Complex z = call.complex(name);
        return Value.of(z.im().isZero() && isReal.test(z.re()) ? Complex.of(real.apply(z.re())) : complex.apply(z));
    }

    /** A function of x that is real on the whole real axis, and is apfloat's off it. */
    static Value continued(Call call, String function, UnaryOperator<Real> real, Estimated complex) {
        return continued(call, "x", real, x -> true, z -> estimate(call, function, complex, z));
    }

    /** A complex value from apfloat, which is not proven. */
    static Complex estimate(Call call, String function, Estimated method, Complex... arguments) {
        int precision = call.affordablePrecision();
        Complex[] fitted = new Complex[arguments.length];
        for (int k = 0; k < fitted.length; k++) {
            if (ComplexFunctions.abs(arguments[k]).toDouble() > COMPLEX_LIMIT) {
                throw new LimitException(function + ": the size of an argument is beyond "
                        + Limits.grouped(COMPLEX_LIMIT) + ", which is the limit for complex values");
            }
            fitted[k] = new Complex(
                    arguments[k].re().withPrecision(precision),
                    arguments[k].im().withPrecision(precision));
        }
        call.notes().estimated();
        return method.at(function, fitted);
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
