package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.transcendental.CompleteElliptic;
import dev.mathconst.generator.math.transcendental.JacobiFunctions;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Jacobi's elliptic functions, and the complete elliptic integrals of SciPy's parameter m. */
final class JacobiEntries {
    private JacobiEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("jacobi_sn(k, u)", "Jacobi's sn of the modulus k: sin(phi), where u = ellint_1(k, phi).")
                        .domain("real")
                        .example("jacobi_sn(1/2, 1)", "0.82263557812986235968")
                        .elementwise(call -> ofModulus(call, "jacobi_sn", JacobiFunctions.Part.SN)),
                Entry.define("jacobi_cn(k, u)", "Jacobi's cn: cos(phi), where u = ellint_1(k, phi).")
                        .domain("real")
                        .example("jacobi_cn(1/2, 1)", "0.56856899809517148994")
                        .elementwise(call -> ofModulus(call, "jacobi_cn", JacobiFunctions.Part.CN)),
                Entry.define(
                                "jacobi_dn(k, u)",
                                "Jacobi's dn: the derivative of that phi in u, whose square is 1 - k^2*jacobi_sn(k, u)^2.")
                        .domain("real")
                        .example("jacobi_dn(1/2, 1)", "0.91149200566913190034")
                        .elementwise(call -> ofModulus(call, "jacobi_dn", JacobiFunctions.Part.DN)),
                Entry.define("ellipj(u, m)", "[sn, cn, dn, phi] of the parameter m, which is k^2.")
                        .domain("real")
                        .example(
                                "ellipj(1, 1/4)",
                                "[0.82263557812986235968, 0.56856899809517148994, 0.91149200566913190034, 0.96603105263661391708]")
                        .of(call -> TranscendentalEntries.rows(
                                call,
                                "u",
                                Stream.of(JacobiFunctions.Part.values())
                                        .map(JacobiEntries::ofParameter)
                                        .toList())),
                Entry.define(
                                "ellipk(m)",
                                "The complete elliptic integral K of the parameter m: ellint_1(sqrt(m)), continued to m < 0.")
                        .domain("m < 1")
                        .example("ellipk(-2)", "1.1714200841467698589")
                        .elementwise(call ->
                                TranscendentalEntries.apply(call, "m", CompleteElliptic.first(call.precision()))),
                Entry.define(
                                "ellipe(m)",
                                "The complete elliptic integral E of the parameter m: ellint_2(sqrt(m)), continued to m < 0.")
                        .domain("m <= 1")
                        .example("ellipe(-2)", "2.1844381427462011854")
                        .elementwise(call ->
                                TranscendentalEntries.apply(call, "m", CompleteElliptic.second(call.precision()))));
    }

    private static Value ofModulus(Call call, String name, JacobiFunctions.Part part) {
        return TranscendentalEntries.apply(
                call, "u", new JacobiFunctions(call.real("k").square()).analytic(name, part));
    }

    private static Function<Call, Analytic> ofParameter(JacobiFunctions.Part part) {
        return call -> new JacobiFunctions(call.real("m")).analytic("ellipj", part);
    }
}
