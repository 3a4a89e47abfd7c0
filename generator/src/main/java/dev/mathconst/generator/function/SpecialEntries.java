package dev.mathconst.generator.function;

import dev.mathconst.generator.number.Real;
import dev.mathconst.generator.special.Bessel;
import dev.mathconst.generator.special.Carlson;
import dev.mathconst.generator.special.ErrorFunction;
import dev.mathconst.generator.special.Gamma;
import dev.mathconst.generator.special.Zeta;
import dev.mathconst.generator.value.Value;
import java.util.List;

final class SpecialEntries {
    private SpecialEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("erf(x)", "The error function.")
                        .example("erf(1)", "0.84270079294971486934")
                        .analytic(ErrorFunction.ERF),
                Entry.define("erfc(x)", "1 - erf(x).")
                        .example("erfc(1)", "0.15729920705028513066")
                        .analytic(ErrorFunction.ERFC),
                Entry.define("erfcx(x)", "exp(x^2)*erfc(x).")
                        .example("erfcx(1)", "0.42758357615580700441")
                        .analytic(ErrorFunction.ERFCX),
                Entry.define("tgamma(x)", "The gamma function.")
                        .aliases("gamma")
                        .example("tgamma(5)", "24")
                        .elementwise(call -> Value.of(Gamma.gamma(call.real("x")))),
                Entry.define("ellint_rf(x, y, z)", "Carlson's RF.")
                        .example("ellint_rf(1, 2, 0)", "1.3110287771460599052")
                        .elementwise(call -> Value.of(Carlson.rf(call.real("x"), call.real("y"), call.real("z")))),
                Entry.define("cyl_bessel_i(v, x)", "Bessel's I.")
                        .example("cyl_bessel_i(0, 1)", "1.2660658777520083356")
                        .elementwise(call -> Value.of(Bessel.I.at(call.real("v"), call.real("x")))),
                Entry.define("zeta(s)", "Riemann's zeta function.")
                        .example("zeta(3)", "1.2020569031595942854")
                        .elementwise(SpecialEntries::zeta));
    }

    private static Value zeta(Call call) {
        Real exact = Zeta.exact(call.real("s"));
        if (exact != null) {
            return Value.of(exact);
        }
        call.notes().estimated();
        return Value.of(Zeta.estimate(call.real("s")));
    }
}
