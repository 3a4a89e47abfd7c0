package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.apfloat.Estimated;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Gamma;
import java.util.List;

/** The gamma function and its kin. */
final class GammaEntries {
    private static final int ORDER_LIMIT = 100_000;

    private GammaEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("tgamma(x)", "The gamma function; (x - 1)! at a positive integer.")
                        .domain("x != 0, -1, -2, ...; real or complex")
                        .aliases("gamma")
                        .example("tgamma(1/3)", "2.6789385347077476337")
                        .elementwise(call -> SpecialEntries.continued(call, "tgamma", Gamma::gamma, Estimated.GAMMA)),
                Entry.define(
                                "lgamma(x)",
                                "log(abs(tgamma(x))); of a complex number, the principal branch of the log-gamma function.")
                        .domain("x != 0, -1, -2, ...; real or complex")
                        .aliases("gammaln")
                        .example("lgamma(100)", "359.13420536957539878")
                        .elementwise(GammaEntries::logGamma),
                Entry.define("digamma(x)", "The derivative of lgamma.")
                        .domain("x != 0, -1, -2, ...; real or complex")
                        .aliases("psi")
                        .example("digamma(1)", "-0.57721566490153286061")
                        .elementwise(
                                call -> SpecialEntries.continued(call, "digamma", Gamma::digamma, Estimated.DIGAMMA)),
                Entry.define("trigamma(x)", "The derivative of digamma.")
                        .domain("x != 0, -1, -2, ...")
                        .example("trigamma(1)", "1.6449340668482264365")
                        .elementwise(GammaEntries::trigamma),
                Entry.define("polygamma(n, x)", "The n-th derivative of digamma.")
                        .domain("0 <= n <= " + Limits.grouped(ORDER_LIMIT) + "; x != 0, -1, -2, ...")
                        .example("polygamma(2, 1)", "-2.4041138063191885708")
                        .elementwise(
                                call -> Value.of(Gamma.polygamma(call.integer("n", 0, ORDER_LIMIT), call.real("x")))),
                Entry.define("beta(a, b)", "tgamma(a)*tgamma(b)/tgamma(a + b).")
                        .domain("a, b != 0, -1, -2, ...")
                        .example("beta(1/3, 1/4)", "6.3535864855534215305")
                        .elementwise(call -> Value.of(Gamma.beta(call.real("a"), call.real("b")))));
    }

    /** On the negative axis, the limit from above loses pi at each pole. */
    private static Value logGamma(Call call) {
        return SpecialEntries.continued(
                call,
                "x",
                Gamma::logGamma,
                x -> x.signum() > 0,
                z -> z.im().isZero()
                        ? new Complex(
                                Gamma.logGamma(z.re()),
                                Real.pi(call.precision()).multiply(Rational.of(z.re().floor())))
                        : SpecialEntries.estimate(call, "lgamma", Estimated.LOG_GAMMA, z));
    }

    private static Value trigamma(Call call) {
        if (Gamma.isPole(call.real("x"))) {
            throw call.outside("x", "x != 0, -1, -2, ...");
        }
        return Value.of(Gamma.polygamma(1, call.real("x")));
    }
}
