package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.special.Airy;
import dev.mathconst.generator.math.special.Bessel;
import dev.mathconst.generator.math.special.BesselRules;
import dev.mathconst.generator.math.special.ComplexAiry;
import dev.mathconst.generator.math.special.ComplexBessel;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** The functions of Bessel, Hankel and Airy. */
final class BesselEntries {
    private static final String ORDER = "real |v| <= " + Limits.grouped(Bessel.ORDER_LIMIT) + "; ";
    private static final String FIRST_KIND = ORDER + "x > 0, x = 0 for v > 0, any x for an integer v, or complex";
    private static final String SECOND_KIND = "x > 0, or complex and not 0";

    private BesselEntries() {}

    static List<Entry> all() {
        return Stream.of(cylindrical(), fixedOrders(), hankel(), airy())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Entry> cylindrical() {
        return List.of(
                Entry.define("cyl_bessel_j(v, x)", "The Bessel function of the first kind, J.")
                        .domain(FIRST_KIND)
                        .aliases("jv", "jn")
                        .example("cyl_bessel_j(2, 10)", "0.25463031368512062253")
                        .elementwise(call -> bessel(call, "cyl_bessel_j", Bessel.J, order(call))),
                Entry.define("cyl_neumann(v, x)", "The Bessel function of the second kind, Y.")
                        .domain(ORDER + SECOND_KIND)
                        .aliases("yv", "yn")
                        .example("cyl_neumann(2, 10)", "-0.0058680824422086146398")
                        .elementwise(call -> bessel(call, "cyl_neumann", Bessel.Y, order(call))),
                Entry.define("cyl_bessel_i(v, x)", "The modified Bessel function of the first kind, I.")
                        .domain(FIRST_KIND)
                        .aliases("iv")
                        .example("cyl_bessel_i(1/3, 2)", "2.1587825813728630240")
                        .elementwise(call -> bessel(call, "cyl_bessel_i", Bessel.I, order(call))),
                Entry.define("cyl_bessel_k(v, x)", "The modified Bessel function of the second kind, K.")
                        .domain(ORDER + SECOND_KIND)
                        .aliases("kv", "kn")
                        .example("cyl_bessel_k(1/3, 2)", "0.11654496129616524876")
                        .elementwise(call -> bessel(call, "cyl_bessel_k", Bessel.K, order(call))));
    }

    private static List<Entry> fixedOrders() {
        return List.of(
                fixed("j0", "cyl_bessel_j", Bessel.J, 0, "0.76519768655796655145"),
                fixed("j1", "cyl_bessel_j", Bessel.J, 1, "0.44005058574493351596"),
                fixed("y0", "cyl_neumann", Bessel.Y, 0, "0.088256964215676957983"),
                fixed("y1", "cyl_neumann", Bessel.Y, 1, "-0.78121282130028871655"),
                fixed("i0", "cyl_bessel_i", Bessel.I, 0, "1.2660658777520083356"),
                fixed("i1", "cyl_bessel_i", Bessel.I, 1, "0.56515910399248502721"),
                fixed("k0", "cyl_bessel_k", Bessel.K, 0, "0.42102443824070833334"),
                fixed("k1", "cyl_bessel_k", Bessel.K, 1, "0.60190723019723457474"));
    }

    private static Entry fixed(String name, String general, Bessel kind, int order, String atOne) {
        return Entry.define(name + "(x)", general + "(" + order + ", x).")
                .domain(kind.isSecondKind() ? SECOND_KIND : "real or complex")
                .example(name + "(1)", atOne)
                .elementwise(call -> bessel(call, name, kind, call.number(order)));
    }

    private static List<Entry> hankel() {
        String domain = ORDER + "x != 0, real or complex";
        return List.of(
                Entry.define("cyl_hankel_1(v, x)", "cyl_bessel_j(v, x) + cyl_neumann(v, x)*i.")
                        .domain(domain)
                        .aliases("hankel1")
                        .example("cyl_hankel_1(0, 1)", "0.76519768655796655145 + 0.088256964215676957983*i")
                        .elementwise(call -> Value.of(hankel(call, order(call), 1))),
                Entry.define("cyl_hankel_2(v, x)", "cyl_bessel_j(v, x) - cyl_neumann(v, x)*i.")
                        .domain(domain)
                        .aliases("hankel2")
                        .example("cyl_hankel_2(0, 1)", "0.76519768655796655145 - 0.088256964215676957983*i")
                        .elementwise(call -> Value.of(hankel(call, order(call), -1))),
                Entry.define("sph_hankel_1(v, x)", "sqrt(pi/2)*cyl_hankel_1(v + 1/2, x)/sqrt(x).")
                        .domain(domain)
                        .example("sph_hankel_1(1, 2)", "0.43539777497999161735 - 0.35061200427605525095*i")
                        .elementwise(call -> spherical(call, 1)),
                Entry.define("sph_hankel_2(v, x)", "sqrt(pi/2)*cyl_hankel_2(v + 1/2, x)/sqrt(x).")
                        .domain(domain)
                        .example("sph_hankel_2(1, 2)", "0.43539777497999161735 + 0.35061200427605525095*i")
                        .elementwise(call -> spherical(call, -1)));
    }

    private static List<Entry> airy() {
        return List.of(
                Entry.define("airy_ai(x)", "The Airy function Ai: the solution of y'' = x*y that decays.")
                        .domain("real or complex")
                        .example("airy_ai(1)", "0.13529241631288141552")
                        .elementwise(call -> airy(call, Airy.AI)),
                Entry.define("airy_bi(x)", "The Airy function Bi: the solution of y'' = x*y that grows.")
                        .domain("real or complex")
                        .example("airy_bi(1)", "1.2074235949528712594")
                        .elementwise(call -> airy(call, Airy.BI)));
    }

    private static Real order(Call call) {
        if (Math.abs(call.real("v").toDouble()) > Bessel.ORDER_LIMIT) {
            throw call.outside("v", "|v| <= " + Limits.grouped(Bessel.ORDER_LIMIT));
        }
        return call.real("v");
    }

    private static Value bessel(Call call, String function, Bessel kind, Real order) {
        if (call.isSymbolic()) {
            return SpecialEntries.formula(call, "x", BesselRules.of(function, kind, order));
        }
        Complex z = call.complex("x");
        boolean entire = !kind.isSecondKind() && order.exactInteger() != null;
        if (z.isZero() && !entire && (kind.isSecondKind() || order.signum() < 0)) {
            throw call.outside("x", kind.isSecondKind() ? "x > 0" : "x > 0 of the order " + order);
        }
        if (call.value("x") instanceof Value.ComplexValue) {
            return Value.of(ComplexBessel.at(kind, order, z));
        }
        if (!entire && z.re().signum() < 0) {
            if (!kind.isSecondKind() && order.ball().mayBeInteger()) {
                throw new UndecidedException(function + ": v cannot be told from an integer");
            }
            throw call.outside(
                    "x",
                    (kind.isSecondKind() ? "x > 0" : "x >= 0 of the order " + order) + "; for the complex value write "
                            + z.re() + " + 0*i");
        }
        return Value.of(kind.at(order, z.re()));
    }

    /** {@code J + sign Y i}. */
    private static Complex hankel(Call call, Real order, int sign) {
        Complex z = call.complex("x");
        if (z.isZero()) {
            throw call.outside("x", "x != 0");
        }
        if (z.im().ball().containsZero() || z.im().signum() != sign) {
            Complex second = ComplexBessel.at(Bessel.Y, order, z).timesI();
            return ComplexBessel.at(Bessel.J, order, z).add(sign > 0 ? second : second.negate());
        }
        // In the half plane where it decays, J and Y would cancel (DLMF 10.27.8).
        Real pi = Real.pi(call.precision());
        Complex factor = ComplexFunctions.polar(
                call.number(2).divide(pi), pi.multiply(order.add(1)).divide(-2L * sign));
        return ComplexBessel.at(Bessel.K, order, (sign > 0 ? z.negate() : z).timesI())
                .multiply(factor);
    }

    private static Value spherical(Call call, int sign) {
        Complex cylindrical = hankel(call, order(call).add(Real.of(Rational.HALF, call.precision())), sign);
        Complex z = call.complex("x");
        Complex value = cylindrical
                .multiply(Powers.sqrt(Real.pi(call.precision()).divide(2)))
                .divide(ComplexFunctions.sqrt(z));
        BigInteger whole = order(call).exactInteger();
        if (whole == null || !z.re().isZero()) {
            return Value.of(value);
        }
        // On the imaginary axis an even order is real, and an odd one imaginary.
        return Value.of(whole.testBit(0) ? Complex.of(value.im()).timesI() : Complex.of(value.re()));
    }

    private static Value airy(Call call, Airy kind) {
        return SpecialEntries.continued(call, "x", kind.rule(), kind::at, z -> ComplexAiry.at(kind, z));
    }
}
