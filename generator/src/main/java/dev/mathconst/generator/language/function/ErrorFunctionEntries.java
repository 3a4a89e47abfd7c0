package dev.mathconst.generator.language.function;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.special.ComplexErrorFunction;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.math.special.InverseErrorFunction;
import dev.mathconst.generator.math.special.Sinc;
import java.util.List;

/** The error function, its kin, and sinc. */
final class ErrorFunctionEntries {
    private ErrorFunctionEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("erf(x)", "The error function: 2/sqrt(pi) times the integral of exp(-t^2) from 0 to x.")
                        .domain("real or complex")
                        .example("erf(1)", "0.84270079294971486934")
                        .analytic(ErrorFunction.ERF, ComplexErrorFunction::erf),
                Entry.define("erfc(x)", "1 - erf(x).")
                        .domain("real or complex")
                        .example("erfc(10)", "2.0884875837625447570e-45")
                        .analytic(ErrorFunction.ERFC, ComplexErrorFunction::erfc),
                Entry.define("erfcx(x)", "exp(x^2)*erfc(x).")
                        .domain("real")
                        .example("erfcx(100)", "0.0056416137829894329036")
                        .analytic(ErrorFunction.ERFCX),
                Entry.define("erf_inv(x)", "The inverse of erf.")
                        .domain("-1 < x < 1")
                        .aliases("erfinv")
                        .example("erf_inv(0.5)", "0.47693627620446987338")
                        .analytic(InverseErrorFunction.ERF_INV),
                Entry.define("erfc_inv(x)", "The inverse of erfc.")
                        .domain("0 < x < 2")
                        .aliases("erfcinv")
                        .example("erfc_inv(1e-100)", "15.065574702592645704")
                        .analytic(InverseErrorFunction.ERFC_INV),
                Entry.define("sinc(x)", "sin(x)/x, and 1 at 0. NumPy's sinc(x) is sinc(pi*x) here.")
                        .domain("real or complex")
                        .aliases("sinc_pi")
                        .example("sinc(1)", "0.84147098480789650665")
                        .analytic(
                                Sinc.SINC,
                                z -> z.isZero()
                                        ? z.add(1)
                                        : ComplexFunctions.sin(z).divide(z)));
    }
}
