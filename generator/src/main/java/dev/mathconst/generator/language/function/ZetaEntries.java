package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.ComplexExponentialIntegral;
import dev.mathconst.generator.math.special.ComplexZeta;
import dev.mathconst.generator.math.special.ExponentialIntegral;
import dev.mathconst.generator.math.special.ExponentialIntegralRules;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.LambertW;
import dev.mathconst.generator.math.special.Polylog;
import dev.mathconst.generator.math.special.PolylogRule;
import dev.mathconst.generator.math.special.Zeta;
import dev.mathconst.generator.math.special.ZetaRule;
import java.util.List;
import java.util.function.UnaryOperator;

/** Zeta, the polylogarithm, the exponential integrals and Lambert's W. */
final class ZetaEntries {
    private ZetaEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("zeta(s, a=None)", "Riemann's zeta function; with a, hurwitz_zeta(s, a).")
                        .domain("s != 1; real, or complex without a")
                        .example("zeta(3)", "1.2020569031595942854")
                        .example("zeta(2, 3)", "0.39493406684822643647")
                        .elementwise(call -> call.has("a")
                                ? HypergeometricEntries.hurwitz(call)
                                : SpecialEntries.continued(call, "s", ZetaRule.ZETA, Zeta::at, ComplexZeta::at)),
                Entry.define("polylog(s, x)", "The polylogarithm: the sum of x^k/k^s from k = 1, continued.")
                        .domain("real s; x < 1 or complex; x = 1 for s > 1; x > 1 for s = 0, -1, -2, ...")
                        .example("polylog(2, 1/2)", "0.58224052646501250590")
                        .elementwise(ZetaEntries::polylog),
                Entry.define(
                                "expint(n, x=None)",
                                "expint(x) is the exponential integral Ei(x); expint(n, x) is the integral of exp(-x*t)/t^n from 1 to infinity.")
                        .domain("Ei: x != 0. With an integer n >= 0: x > 0, and x = 0 for n > 1. Or complex")
                        .example("expint(1)", "1.8951178163559367555")
                        .example("expint(2, 1)", "0.14849550677592204792")
                        .elementwise(call ->
                                call.has("x") ? en(call, call.integer("n", 0, Integer.MAX_VALUE)) : ei(call, "n")),
                Entry.define("expi(x)", "expint(x).")
                        .domain("x != 0; real or complex")
                        .example("expi(-1)", "-0.21938393439552027368")
                        .elementwise(call -> ei(call, "x")),
                Entry.define("expn(n, x)", "expint(n, x).")
                        .domain("an integer n >= 0; x > 0, x = 0 for n > 1, or complex")
                        .example("expn(3, 2)", "0.030133379797815893187")
                        .elementwise(call -> en(call, call.integer("n", 0, Integer.MAX_VALUE))),
                Entry.define("exp1(x)", "expint(1, x).")
                        .domain("x > 0, or complex and not 0")
                        .example("exp1(1)", "0.21938393439552027368")
                        .elementwise(call -> en(call, 1)),
                Entry.define("lambert_w0(x)", "The w >= -1 with w*exp(w) = x.")
                        .domain("x >= -1/e, or complex")
                        .aliases("lambertw")
                        .example("lambert_w0(1)", "0.56714329040978387300")
                        .elementwise(call -> lambert(call, LambertW.W0, 0)),
                Entry.define("lambert_wm1(x)", "The w <= -1 with w*exp(w) = x.")
                        .domain("-1/e <= x < 0, or complex and not 0")
                        .example("lambert_wm1(-0.1)", "-3.5771520639572972184")
                        .elementwise(call -> lambert(call, LambertW.WM1, -1)));
    }

    private static Value polylog(Call call) {
        Real s = call.real("s");
        if (call.isSymbolic() && PolylogRule.serves(s)) {
            return SpecialEntries.formula(call, "x", PolylogRule.of(s));
        }
        Complex z = call.complex("x");
        if (z.add(-1).isZero() && s.compare(1) <= 0) {
            throw call.outside("x", "x != 1 of s = " + s);
        }
        if (call.value("x") instanceof Value.ComplexValue) {
            return Value.of(Polylog.at(s, z));
        }
        if (!Gamma.isPole(s) && z.re().compare(1) > 0) {
            throw call.outside("x", "x <= 1; for the complex value write polylog(" + s + ", " + z.re() + " + 0*i)");
        }
        return Value.of(Polylog.at(s, z).re());
    }

    private static Value ei(Call call, String name) {
        return SpecialEntries.continued(
                call, name, ExponentialIntegralRules.EI, ExponentialIntegral::ei, ComplexExponentialIntegral::ei);
    }

    private static Value en(Call call, int n) {
        return SpecialEntries.continued(
                call,
                "x",
                ExponentialIntegralRules.e(n),
                x -> ExponentialIntegral.e(n, x),
                z -> ComplexExponentialIntegral.e(n, z));
    }

    private static Value lambert(Call call, Analytic rule, int branch) {
        UnaryOperator<Real> real = x -> realLambert(call, rule.name(), branch, x);
        return SpecialEntries.continued(call, "x", rule, real, z -> {
            boolean isReal = z.im().isZero()
                    && !LambertW.pastBranchPoint(z.re()).ball().isNegative()
                    && (branch == 0 || z.re().signum() <= 0);
            return isReal ? Complex.of(real.apply(z.re())) : LambertW.at(branch, z);
        });
    }

    private static Real realLambert(Call call, String function, int branch, Real x) {
        Real distance = LambertW.pastBranchPoint(x);
        return distance.ball().containsZero()
                ? SpecialEntries.atEdge(call, function, distance).subtract(1)
                : LambertW.real(branch, x);
    }
}
