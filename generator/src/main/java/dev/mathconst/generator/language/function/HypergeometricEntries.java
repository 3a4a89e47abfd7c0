package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.transcendental.Gauss;
import dev.mathconst.generator.math.transcendental.HurwitzOrderRule;
import dev.mathconst.generator.math.transcendental.HurwitzZeta;
import dev.mathconst.generator.math.transcendental.ImaginaryError;
import dev.mathconst.generator.math.transcendental.Kummer;
import dev.mathconst.generator.math.transcendental.Lanczos;
import dev.mathconst.generator.math.transcendental.OscillatingIntegral;
import java.util.List;
import java.util.stream.Stream;

/** The hypergeometric functions, the integrals that are cases of them, Hurwitz's zeta and Lanczos' coefficients. */
final class HypergeometricEntries {
    private static final Analytic SI = OscillatingIntegral.SINE.analytic("sin_integral");
    private static final Analytic CI = OscillatingIntegral.COSINE.analytic("cos_integral");
    private static final Analytic S = OscillatingIntegral.FRESNEL_SINE.analytic("fresnel_s");
    private static final Analytic C = OscillatingIntegral.FRESNEL_COSINE.analytic("fresnel_c");

    private HypergeometricEntries() {}

    static List<Entry> all() {
        return Stream.of(series(), integrals(), gammaKin())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Entry> series() {
        return List.of(
                Entry.define(
                                "hypergeometric_1F1(a, b, x)",
                                "Kummer's confluent hypergeometric function: 1 + a/b*x + a*(a + 1)/(b*(b + 1))*x^2/2! + ...")
                        .domain("real; b != 0, -1, -2, ..., unless a is an integer from b to 0")
                        .aliases("hyp1f1")
                        .example("hypergeometric_1F1(1/3, 2.5, -4)", "0.70145828135902141378")
                        .elementwise(call -> TranscendentalEntries.apply(
                                call, "x", new Kummer(call.real("a"), call.real("b")).analytic("hypergeometric_1F1"))),
                Entry.define(
                                "hypergeometric_2F1(a, b, c, x)",
                                "Gauss's hypergeometric function: 1 + a*b/c*x + a*(a + 1)*b*(b + 1)/(c*(c + 1))*x^2/2! + ..., continued.")
                        .domain(
                                "x < 1; x = 1 for c > a + b; any x where it is a rational function. c != 0, -1, -2, ..., unless a or b is an integer from c to 0")
                        .aliases("hyp2f1")
                        .example("hypergeometric_2F1(1/3, 1/2, 2, -5)", "0.81176958990176307588")
                        .elementwise(call -> TranscendentalEntries.apply(
                                call,
                                "x",
                                new Gauss(call.real("a"), call.real("b"), call.real("c"))
                                        .analytic("hypergeometric_2F1"))));
    }

    private static List<Entry> integrals() {
        return List.of(
                Entry.define("erfi(x)", "2/sqrt(pi) times the integral of exp(t^2) from 0 to x.")
                        .domain("real")
                        .example("erfi(1)", "1.6504257587975428760")
                        .analytic(ImaginaryError.ERFI),
                Entry.define("dawson(x)", "Dawson's integral: sqrt(pi)/2*exp(-x^2)*erfi(x).")
                        .domain("real")
                        .aliases("dawsn")
                        .example("dawson(1)", "0.53807950691276841914")
                        .analytic(ImaginaryError.DAWSON),
                Entry.define("fresnel_s(x)", "The Fresnel integral of sin(pi*t^2/2) from 0 to x.")
                        .domain("real")
                        .aliases("fresnels")
                        .example("fresnel_s(1)", "0.43825914739035476608")
                        .analytic(S),
                Entry.define("fresnel_c(x)", "The Fresnel integral of cos(pi*t^2/2) from 0 to x.")
                        .domain("real")
                        .aliases("fresnelc")
                        .example("fresnel_c(1)", "0.77989340037682282947")
                        .analytic(C),
                Entry.define("fresnel(x)", "[fresnel_s(x), fresnel_c(x)].")
                        .domain("real")
                        .example("fresnel(2)", "[0.34341567836369824220, 0.48825340607534075450]")
                        .of(call -> TranscendentalEntries.rows(call, "x", List.of(each -> S, each -> C))),
                Entry.define("sin_integral(x)", "The sine integral Si: the integral of sin(t)/t from 0 to x.")
                        .domain("real")
                        .aliases("si", "sine_integral")
                        .example("sin_integral(pi)", "1.8519370519824661704")
                        .analytic(SI),
                Entry.define(
                                "cos_integral(x)",
                                "The cosine integral Ci: minus the integral of cos(t)/t from x to infinity.")
                        .domain("x > 0")
                        .aliases("ci", "cosine_integral")
                        .example("cos_integral(1)", "0.33740392290096813466")
                        .analytic(CI),
                Entry.define("sici(x)", "[sin_integral(x), cos_integral(x)].")
                        .domain("x > 0")
                        .example("sici(2)", "[1.6054129768026948486, 0.42298082877486499570]")
                        .of(call -> TranscendentalEntries.rows(call, "x", List.of(each -> SI, each -> CI))));
    }

    private static List<Entry> gammaKin() {
        return List.of(
                Entry.define(
                                "hurwitz_zeta(s, a)",
                                "Hurwitz's zeta function: the sum of (a + k)^-s from k = 0, continued.")
                        .domain("s != 1, a > 0; for an integer s also a negative a, and for s <= 0 any a")
                        .example("hurwitz_zeta(2.5, 1/3)", "16.333044162898847973")
                        .elementwise(HypergeometricEntries::hurwitz),
                Entry.define(
                                "lanczos_coefficients(g, n)",
                                "The n coefficients c with which tgamma(z + 1) is about sqrt(2*pi)*(z + g + 1/2)^(z + 1/2)*exp(-z - g - 1/2)*(c[0] + c[1]/(z + 1) + ... + c[n - 1]/(z + n - 1)).")
                        .domain("g > -1/2, 1 <= n <= " + Lanczos.TERM_LIMIT)
                        .example("lanczos_coefficients(607/128, 15)[1]", "57.156235665862923517")
                        .of(HypergeometricEntries::lanczos));
    }

    static Value hurwitz(Call call) {
        if (SpecialEntries.varies(call, "s")) {
            return SpecialEntries.formula(call, "s", HurwitzOrderRule.of(call.real("a")));
        }
        return TranscendentalEntries.apply(call, "a", new HurwitzZeta(call.real("s")).analytic());
    }

    private static Value lanczos(Call call) {
        if (call.real("g").multiply(2).compare(-1) <= 0) {
            throw call.outside("g", "g > -1/2");
        }
        return Table.ofReals(Lanczos.coefficients(call.real("g"), call.integer("n", 1, Lanczos.TERM_LIMIT)));
    }
}
