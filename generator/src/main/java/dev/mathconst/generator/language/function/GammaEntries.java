package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.special.ComplexGamma;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.GammaRules;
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
                        .elementwise(call -> SpecialEntries.continued(
                                call, "x", GammaRules.GAMMA, Gamma::gamma, ComplexGamma::gamma)),
                Entry.define(
                                "lgamma(x)",
                                "log(abs(tgamma(x))); of a complex number, the principal branch of the log-gamma function.")
                        .domain("x != 0, -1, -2, ...; real or complex")
                        .aliases("gammaln")
                        .example("lgamma(100)", "359.13420536957539878")
                        .elementwise(call -> SpecialEntries.continued(
                                call, "x", GammaRules.LOG_GAMMA, Gamma::logGamma, ComplexGamma::logGamma)),
                Entry.define("digamma(x)", "The derivative of lgamma.")
                        .domain("x != 0, -1, -2, ...; real or complex")
                        .aliases("psi")
                        .example("digamma(1)", "-0.57721566490153286061")
                        .elementwise(call -> SpecialEntries.continued(
                                call, "x", GammaRules.DIGAMMA, Gamma::digamma, ComplexGamma::digamma)),
                Entry.define("trigamma(x)", "The derivative of digamma.")
                        .domain("x != 0, -1, -2, ...")
                        .example("trigamma(1)", "1.6449340668482264365")
                        .elementwise(call -> polygamma(call, "trigamma", 1)),
                Entry.define("polygamma(n, x)", "The n-th derivative of digamma.")
                        .domain("0 <= n <= " + Limits.grouped(ORDER_LIMIT) + "; x != 0, -1, -2, ...")
                        .example("polygamma(2, 1)", "-2.4041138063191885708")
                        .elementwise(call -> polygamma(call, "polygamma", call.integer("n", 0, ORDER_LIMIT))),
                Entry.define("beta(a, b)", "tgamma(a)*tgamma(b)/tgamma(a + b).")
                        .domain("a, b != 0, -1, -2, ...")
                        .example("beta(1/3, 1/4)", "6.3535864855534215305")
                        .elementwise(GammaEntries::beta));
    }

    private static Value polygamma(Call call, String function, int n) {
        if (call.isSymbolic()) {
            return SpecialEntries.formula(call, "x", GammaRules.polygamma(function, n));
        }
        if (Gamma.isPole(call.real("x"))) {
            throw call.outside("x", "x != 0, -1, -2, ...");
        }
        return Value.of(Gamma.polygamma(n, call.real("x")));
    }

    private static Value beta(Call call) {
        if (!call.isSymbolic()) {
            return Value.of(Gamma.beta(call.real("a"), call.real("b")));
        }
        if (SpecialEntries.varies(call, "a") && SpecialEntries.varies(call, "b")) {
            Formula a = call.value("a").formula();
            Formula b = call.value("b").formula();
            return Value.of(a.apply(GammaRules.GAMMA)
                    .multiply(b.apply(GammaRules.GAMMA))
                    .multiply(a.add(b).apply(GammaRules.RECIPROCAL)));
        }
        String fixed = SpecialEntries.varies(call, "a") ? "b" : "a";
        if (Gamma.isPole(call.real(fixed))) {
            throw call.outside(fixed, fixed + " != 0, -1, -2, ...");
        }
        return SpecialEntries.formula(call, fixed.equals("a") ? "b" : "a", GammaRules.beta(call.real(fixed)));
    }
}
