package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Carlson;
import dev.mathconst.generator.math.special.Elliptic;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The elliptic integrals of Legendre and Carlson. */
final class EllipticEntries {
    private static final String FIRST_KIND = "|k| < 1; |k| = 1 for |phi| < pi/2; |k| > 1 for |phi| <= asin(1/|k|)";
    private static final String SYMMETRIC = "x, y, z >= 0, at most one of them 0";

    private EllipticEntries() {}

    static List<Entry> all() {
        return Stream.concat(legendre().stream(), carlson().stream()).toList();
    }

    private static List<Entry> legendre() {
        return List.of(
                Entry.define(
                                "ellint_1(k, phi=None)",
                                "The integral of 1/sqrt(1 - k^2*sin(t)^2) from 0 to phi, or to pi/2: F or K. SciPy's m is k^2.")
                        .domain(FIRST_KIND)
                        .example("ellint_1(1/2)", "1.6857503548125960429")
                        .example("ellint_1(1/2, 1)", "1.0373561200021772916")
                        .elementwise(call -> legendre(call, "ellint_1", Elliptic::first, Elliptic::first)),
                Entry.define(
                                "ellint_2(k, phi=None)",
                                "The integral of sqrt(1 - k^2*sin(t)^2) from 0 to phi, or to pi/2: E.")
                        .domain("|k| <= 1; |k| > 1 for |phi| <= asin(1/|k|)")
                        .example("ellint_2(1/2)", "1.4674622093394271555")
                        .example("ellint_2(1/2, 1)", "0.96487645426862748546")
                        .elementwise(call -> legendre(call, "ellint_2", Elliptic::second, Elliptic::second)),
                Entry.define(
                                "ellint_3(k, n, phi=None)",
                                "The integral of 1/((1 - n*sin(t)^2)*sqrt(1 - k^2*sin(t)^2)) from 0 to phi, or to pi/2: Pi.")
                        .domain("n*sin(t)^2 < 1 from 0 to phi; " + FIRST_KIND)
                        .example("ellint_3(1/2, -2)", "0.95479881962778670259")
                        .example("ellint_3(1/2, 1/4, 1)", "1.1194468781439306199")
                        .elementwise(call -> legendre(
                                call,
                                "ellint_3",
                                e -> e.third(call.real("n")),
                                (e, phi) -> e.third(call.real("n"), phi))),
                Entry.define(
                                "ellint_d(k, phi=None)",
                                "The integral of sin(t)^2/sqrt(1 - k^2*sin(t)^2) from 0 to phi, or to pi/2: D.")
                        .domain(FIRST_KIND)
                        .example("ellint_d(1/2)", "0.87315258189267554965")
                        .elementwise(call -> legendre(call, "ellint_d", Elliptic::d, Elliptic::d)),
                Entry.define("jacobi_zeta(k, phi)", "ellint_2(k, phi) - ellint_2(k)*ellint_1(k, phi)/ellint_1(k).")
                        .domain("|k| <= 1")
                        .example("jacobi_zeta(1/2, 1)", "0.061847782565098669253")
                        .elementwise(
                                call -> Value.of(modulus(call, "jacobi_zeta").jacobiZeta(call.real("phi")))),
                Entry.define(
                                "heuman_lambda(k, phi)",
                                "ellint_1(c, phi)/ellint_1(c) + 2*ellint_1(k)*jacobi_zeta(c, phi)/pi, where c = sqrt(1 - k^2).")
                        .domain("|k| <= 1")
                        .example("heuman_lambda(1/2, 1)", "0.79274518300807103595")
                        .elementwise(
                                call -> Value.of(modulus(call, "heuman_lambda").heumanLambda(call.real("phi")))));
    }

    private static List<Entry> carlson() {
        return List.of(
                Entry.define(
                                "ellint_rf(x, y, z)",
                                "Carlson's RF: half the integral of 1/sqrt((t + x)*(t + y)*(t + z)) over t > 0.")
                        .domain(SYMMETRIC)
                        .aliases("elliprf")
                        .example("ellint_rf(1, 2, 3)", "0.72694593546890819854")
                        .elementwise(call -> Value.of(Carlson.rf(call.real("x"), call.real("y"), call.real("z")))),
                Entry.define("ellint_rd(x, y, z)", "Carlson's RD: ellint_rj(x, y, z, z).")
                        .domain("x, y >= 0, not both 0; z > 0")
                        .aliases("elliprd")
                        .example("ellint_rd(1, 2, 3)", "0.29046028102899064423")
                        .elementwise(call -> Value.of(Carlson.rd(call.real("x"), call.real("y"), call.real("z")))),
                Entry.define(
                                "ellint_rj(x, y, z, p)",
                                "Carlson's RJ: 3/2 of the integral of 1/((t + p)*sqrt((t + x)*(t + y)*(t + z))) over t > 0; the principal value for p < 0.")
                        .domain(SYMMETRIC + "; p != 0")
                        .aliases("elliprj")
                        .example("ellint_rj(1, 2, 3, 4)", "0.23984809974956776218")
                        .elementwise(call ->
                                Value.of(Carlson.rj(call.real("x"), call.real("y"), call.real("z"), call.real("p")))),
                Entry.define("ellint_rc(x, y)", "Carlson's RC: ellint_rf(x, y, y); the principal value for y < 0.")
                        .domain("x >= 0, y != 0")
                        .aliases("elliprc")
                        .example("ellint_rc(1, 2)", "0.78539816339744830962")
                        .elementwise(call -> Value.of(Carlson.rc(call.real("x"), call.real("y")))),
                Entry.define(
                                "ellint_rg(x, y, z)",
                                "Carlson's RG: the mean of sqrt(x*u^2 + y*v^2 + z*w^2) over the unit sphere.")
                        .domain("x, y, z >= 0")
                        .aliases("elliprg")
                        .example("ellint_rg(1, 2, 3)", "1.4018470999908950994")
                        .elementwise(call -> Value.of(Carlson.rg(call.real("x"), call.real("y"), call.real("z")))));
    }

    private static Elliptic modulus(Call call, String function) {
        return new Elliptic(function, call.real("k"), distance -> SpecialEntries.atEdge(call, function, distance));
    }

    private static Value legendre(
            Call call,
            String function,
            Function<Elliptic, Real> complete,
            BiFunction<Elliptic, Real, Real> incomplete) {
        Elliptic modulus = modulus(call, function);
        return Value.of(call.has("phi") ? incomplete.apply(modulus, call.real("phi")) : complete.apply(modulus));
    }
}
