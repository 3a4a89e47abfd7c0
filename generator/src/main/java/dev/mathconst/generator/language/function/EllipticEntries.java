package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.special.Carlson;
import dev.mathconst.generator.math.special.CarlsonRules;
import dev.mathconst.generator.math.special.Elliptic;
import dev.mathconst.generator.math.special.EllipticRules;
import dev.mathconst.generator.math.special.TaylorRules;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
                        .elementwise(call -> legendre(call, "ellint_1", EllipticRules.Kind.FIRST)),
                Entry.define(
                                "ellint_2(k, phi=None)",
                                "The integral of sqrt(1 - k^2*sin(t)^2) from 0 to phi, or to pi/2: E.")
                        .domain("|k| <= 1; |k| > 1 for |phi| <= asin(1/|k|)")
                        .example("ellint_2(1/2)", "1.4674622093394271555")
                        .example("ellint_2(1/2, 1)", "0.96487645426862748546")
                        .elementwise(call -> legendre(call, "ellint_2", EllipticRules.Kind.SECOND)),
                Entry.define(
                                "ellint_3(k, n, phi=None)",
                                "The integral of 1/((1 - n*sin(t)^2)*sqrt(1 - k^2*sin(t)^2)) from 0 to phi, or to pi/2: Pi.")
                        .domain("n*sin(t)^2 < 1 from 0 to phi; " + FIRST_KIND)
                        .example("ellint_3(1/2, -2)", "0.95479881962778670259")
                        .example("ellint_3(1/2, 1/4, 1)", "1.1194468781439306199")
                        .elementwise(call -> legendre(call, "ellint_3", EllipticRules.Kind.THIRD)),
                Entry.define(
                                "ellint_d(k, phi=None)",
                                "The integral of sin(t)^2/sqrt(1 - k^2*sin(t)^2) from 0 to phi, or to pi/2: D.")
                        .domain(FIRST_KIND)
                        .example("ellint_d(1/2)", "0.87315258189267554965")
                        .elementwise(call -> legendre(call, "ellint_d", EllipticRules.Kind.D)),
                Entry.define("jacobi_zeta(k, phi)", "ellint_2(k, phi) - ellint_2(k)*ellint_1(k, phi)/ellint_1(k).")
                        .domain("|k| <= 1")
                        .example("jacobi_zeta(1/2, 1)", "0.061847782565098669253")
                        .elementwise(call -> legendre(call, "jacobi_zeta", EllipticRules.Kind.JACOBI_ZETA)),
                Entry.define(
                                "heuman_lambda(k, phi)",
                                "ellint_1(c, phi)/ellint_1(c) + 2*ellint_1(k)*jacobi_zeta(c, phi)/pi, where c = sqrt(1 - k^2).")
                        .domain("|k| <= 1")
                        .example("heuman_lambda(1/2, 1)", "0.79274518300807103595")
                        .elementwise(call -> legendre(call, "heuman_lambda", EllipticRules.Kind.HEUMAN_LAMBDA)));
    }

    private static List<Entry> carlson() {
        return List.of(
                Entry.define(
                                "ellint_rf(x, y, z)",
                                "Carlson's RF: half the integral of 1/sqrt((t + x)*(t + y)*(t + z)) over t > 0.")
                        .domain(SYMMETRIC)
                        .aliases("elliprf")
                        .example("ellint_rf(1, 2, 3)", "0.72694593546890819854")
                        .elementwise(EllipticEntries::rf),
                Entry.define("ellint_rd(x, y, z)", "Carlson's RD: ellint_rj(x, y, z, z).")
                        .domain("x, y >= 0, not both 0; z > 0")
                        .aliases("elliprd")
                        .example("ellint_rd(1, 2, 3)", "0.29046028102899064423")
                        .elementwise(EllipticEntries::rd),
                Entry.define(
                                "ellint_rj(x, y, z, p)",
                                "Carlson's RJ: 3/2 of the integral of 1/((t + p)*sqrt((t + x)*(t + y)*(t + z))) over t > 0; the principal value for p < 0.")
                        .domain(SYMMETRIC + "; p != 0")
                        .aliases("elliprj")
                        .example("ellint_rj(1, 2, 3, 4)", "0.23984809974956776218")
                        .elementwise(EllipticEntries::rj),
                Entry.define("ellint_rc(x, y)", "Carlson's RC: ellint_rf(x, y, y); the principal value for y < 0.")
                        .domain("x >= 0, y != 0")
                        .aliases("elliprc")
                        .example("ellint_rc(1, 2)", "0.78539816339744830962")
                        .elementwise(EllipticEntries::rc),
                Entry.define(
                                "ellint_rg(x, y, z)",
                                "Carlson's RG: the mean of sqrt(x*u^2 + y*v^2 + z*w^2) over the unit sphere.")
                        .domain("x, y, z >= 0")
                        .aliases("elliprg")
                        .example("ellint_rg(1, 2, 3)", "1.4018470999908950994")
                        .elementwise(EllipticEntries::rg));
    }

    private static Value legendre(Call call, String function, EllipticRules.Kind kind) {
        Optional<String> varying = firstVarying(call, "k", "n", "phi");
        Function<String, Real> fixed = name -> call.has(name) ? call.real(name) : call.number(0);
        if (varying.isEmpty()) {
            UnaryOperator<Real> edge = distance -> SpecialEntries.atEdge(call, function, distance);
            return Value.of(integral(kind, new Elliptic(function, call.real("k"), edge), call.has("phi"), fixed));
        }
        String variable = varying.get();
        EllipticRules rules = new EllipticRules(function, kind, x -> {
            Function<String, Real> argument =
                    name -> name.equals(variable) ? x : fixed.apply(name).withPrecision(x.precision());
            Elliptic modulus = new Elliptic(function, argument.apply("k"), UnaryOperator.identity());
            return integral(kind, modulus, call.has("phi"), argument);
        });
        Real phi = call.has("phi") && !variable.equals("phi") ? call.real("phi") : null;
        Optional<Analytic> rule = Try.of(() -> switch (variable) {
            case "k" -> rules.inModulus(fixed.apply("n"), phi);
            case "n" -> rules.inCharacteristic(call.real("k"), phi);
            default -> rules.inAmplitude(call.real("k"), fixed.apply("n"));
        });
        return SpecialEntries.formula(
                call,
                variable,
                rule.orElseThrow(() -> new NoFormulaException(
                        function + " has no enclosure of its derivatives at the edge of its domain")));
    }

    private static Real integral(
            EllipticRules.Kind kind, Elliptic modulus, boolean incomplete, Function<String, Real> argument) {
        Real n = argument.apply("n");
        Real phi = argument.apply("phi");
        return switch (kind) {
            case FIRST -> incomplete ? modulus.first(phi) : modulus.first();
            case SECOND -> incomplete ? modulus.second(phi) : modulus.second();
            case THIRD -> incomplete ? modulus.third(n, phi) : modulus.third(n);
            case D -> incomplete ? modulus.d(phi) : modulus.d();
            case JACOBI_ZETA -> modulus.jacobiZeta(phi);
            case HEUMAN_LAMBDA -> modulus.heumanLambda(phi);
        };
    }

    /** A rule is for one argument, so reading any other that varies refuses the formula. */
    private static Optional<String> firstVarying(Call call, String... names) {
        return Stream.of(names)
                .filter(name -> SpecialEntries.varies(call, name))
                .findFirst();
    }

    /** A formula in whichever of x, y and z varies, from a rule that is given the other two. */
    private static Optional<Value> symmetric(Call call, BiFunction<Real, Real, Analytic> rule) {
        return firstVarying(call, "x", "y", "z")
                .map(variable -> SpecialEntries.formula(
                        call,
                        variable,
                        rule.apply(
                                call.real(variable.equals("x") ? "y" : "x"),
                                call.real(variable.equals("z") ? "y" : "z"))));
    }

    private static Value rf(Call call) {
        return symmetric(call, (a, b) -> CarlsonRules.rf("ellint_rf", a, b))
                .orElseGet(() -> Value.of(Carlson.rf(call.real("x"), call.real("y"), call.real("z"))));
    }

    private static Value rg(Call call) {
        return symmetric(call, (a, b) -> CarlsonRules.rg("ellint_rg", a, b))
                .orElseGet(() -> Value.of(Carlson.rg(call.real("x"), call.real("y"), call.real("z"))));
    }

    private static Value rd(Call call) {
        if (SpecialEntries.varies(call, "z")) {
            return SpecialEntries.formula(
                    call, "z", CarlsonRules.rdInLast("ellint_rd", call.real("x"), call.real("y")));
        }
        return symmetric(call, (a, z) -> CarlsonRules.rd("ellint_rd", a, z))
                .orElseGet(() -> Value.of(Carlson.rd(call.real("x"), call.real("y"), call.real("z"))));
    }

    private static Value rj(Call call) {
        if (SpecialEntries.varies(call, "p")) {
            return SpecialEntries.formula(
                    call, "p", CarlsonRules.rjInLast("ellint_rj", call.real("x"), call.real("y"), call.real("z")));
        }
        return symmetric(call, (a, b) -> CarlsonRules.rj("ellint_rj", a, b, call.real("p")))
                .orElseGet(() -> Value.of(Carlson.rj(call.real("x"), call.real("y"), call.real("z"), call.real("p"))));
    }

    private static Value rc(Call call) {
        if (SpecialEntries.varies(call, "x")) {
            return SpecialEntries.formula(call, "x", CarlsonRules.rc(call.real("y")));
        }
        return SpecialEntries.varies(call, "y")
                ? SpecialEntries.formula(call, "y", CarlsonRules.rcInLast(call.real("x")))
                : Value.of(Carlson.rc(call.real("x"), call.real("y")));
    }

    /** The arithmetic-geometric mean, which is an elliptic integral. If both arguments vary, one is divided out. */
    static Value agm(Call call) {
        Optional<String> varying = firstVarying(call, "x", "y");
        if (varying.isEmpty()) {
            return Value.of(Powers.agm(call.real("x"), call.real("y")));
        }
        String other = varying.get().equals("x") ? "y" : "x";
        if (SpecialEntries.varies(call, other)) {
            Formula y = call.value("y").formula().apply(TaylorRules.positive("agm", "y"));
            return Value.of(call.value("x")
                    .formula()
                    .divide(y)
                    .apply(CarlsonRules.agm(call.number(1)))
                    .multiply(y));
        }
        if (!call.real(other).ball().isPositive()) {
            throw new NoFormulaException("agm has no enclosure of its derivatives unless " + other + " is positive");
        }
        return SpecialEntries.formula(call, varying.get(), CarlsonRules.agm(call.real(other)));
    }
}
