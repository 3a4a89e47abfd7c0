package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.Airy;
import dev.mathconst.generator.math.special.Bessel;
import dev.mathconst.generator.math.transcendental.BesselKin;
import dev.mathconst.generator.math.transcendental.BesselZeros;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** The zeros of Bessel's and Airy's functions, the spherical Bessel functions, and Airy's derivatives. */
final class BesselKinEntries {
    private static final String ORDER =
            Limits.grouped(BesselZeros.LEAST_ORDER) + " <= v <= " + Limits.grouped(Bessel.ORDER_LIMIT);
    private static final String INDEX = "an integer m >= 1";
    private static final int DEGREE_LIMIT = Bessel.ORDER_LIMIT - 1;
    private static final String DEGREE = "an integer n from 0 to " + Limits.grouped(DEGREE_LIMIT);

    private BesselKinEntries() {}

    static List<Entry> all() {
        return Stream.of(zeros(), spherical(), airy()).flatMap(List::stream).toList();
    }

    private static List<Entry> zeros() {
        return List.of(
                Entry.define("cyl_bessel_j_zero(v, m)", "The m-th positive zero of cyl_bessel_j(v, x).")
                        .domain(ORDER + "; " + INDEX)
                        .example("cyl_bessel_j_zero(0, 1)", "2.4048255576957727686")
                        .elementwise(call -> Value.of(BesselZeros.of(Bessel.J, order(call), index(call)))),
                Entry.define("cyl_neumann_zero(v, m)", "The m-th positive zero of cyl_neumann(v, x).")
                        .domain(ORDER + "; " + INDEX)
                        .example("cyl_neumann_zero(0, 1)", "0.89357696627916752158")
                        .elementwise(call -> Value.of(BesselZeros.of(Bessel.Y, order(call), index(call)))),
                Entry.define("jn_zeros(v, count)", "The first positive zeros of cyl_bessel_j(v, x).")
                        .domain(ORDER + "; count >= 1")
                        .example("jn_zeros(1, 2)", "[3.8317059702075123156, 7.0155866698156187535]")
                        .of(call -> firstZeros(call, Bessel.J)),
                Entry.define("yn_zeros(v, count)", "The first positive zeros of cyl_neumann(v, x).")
                        .domain(ORDER + "; count >= 1")
                        .example("yn_zeros(1, 2)", "[2.1971413260310170351, 5.4296810407941351328]")
                        .of(call -> firstZeros(call, Bessel.Y)));
    }

    private static List<Entry> spherical() {
        return List.of(
                Entry.define(
                                "sph_bessel(n, x)",
                                "The spherical Bessel function j: sqrt(pi/(2*x))*cyl_bessel_j(n + 1/2, x), continued.")
                        .domain(DEGREE + "; real x")
                        .aliases("spherical_jn")
                        .example("sph_bessel(2, 3)", "0.29863749707573354751")
                        .elementwise(call -> spherical(call, "sph_bessel", Bessel.J)),
                Entry.define(
                                "sph_neumann(n, x)",
                                "The spherical Bessel function y: sqrt(pi/(2*x))*cyl_neumann(n + 1/2, x), continued.")
                        .domain(DEGREE + "; x != 0")
                        .aliases("spherical_yn")
                        .example("sph_neumann(2, 3)", "-0.26703833526449917565")
                        .elementwise(call -> spherical(call, "sph_neumann", Bessel.Y)),
                Entry.define("spherical_in(n, x)", "sqrt(pi/(2*x))*cyl_bessel_i(n + 1/2, x), continued.")
                        .domain(DEGREE + "; real x")
                        .example("spherical_in(2, 3)", "1.0965015247007011189")
                        .elementwise(call -> spherical(call, "spherical_in", Bessel.I)),
                Entry.define("spherical_kn(n, x)", "sqrt(pi/(2*x))*cyl_bessel_k(n + 1/2, x).")
                        .domain(DEGREE + "; x > 0")
                        .example("spherical_kn(2, 3)", "0.060826378755432165888")
                        .elementwise(call -> spherical(call, "spherical_kn", Bessel.K)));
    }

    private static List<Entry> airy() {
        return List.of(
                Entry.define("airy_ai_prime(x)", "The derivative of airy_ai.")
                        .domain("real")
                        .example("airy_ai_prime(1)", "-0.15914744129679321279")
                        .elementwise(call -> TranscendentalEntries.apply(call, "x", prime(Airy.AI))),
                Entry.define("airy_bi_prime(x)", "The derivative of airy_bi.")
                        .domain("real")
                        .example("airy_bi_prime(1)", "0.93243593339277563296")
                        .elementwise(call -> TranscendentalEntries.apply(call, "x", prime(Airy.BI))),
                Entry.define("airy(x)", "[airy_ai(x), airy_ai_prime(x), airy_bi(x), airy_bi_prime(x)].")
                        .domain("real")
                        .example(
                                "airy(2)",
                                "[0.034924130423274379135, -0.053090384433653631704, 3.2980949999782147103, 4.1006820499328898894]")
                        .of(call -> TranscendentalEntries.rows(
                                call,
                                "x",
                                List.of(
                                        each -> Airy.AI.rule(),
                                        each -> prime(Airy.AI),
                                        each -> Airy.BI.rule(),
                                        each -> prime(Airy.BI)))),
                Entry.define(
                                "airy_ai_zero(m)",
                                "The m-th zero of airy_ai. All are negative, and the first is the nearest to 0.")
                        .domain(INDEX)
                        .example("airy_ai_zero(1)", "-2.3381074104597670385")
                        .elementwise(call -> Value.of(BesselZeros.of(Airy.AI, index(call), call.precision()))),
                Entry.define(
                                "airy_bi_zero(m)",
                                "The m-th zero of airy_bi. All are negative, and the first is the nearest to 0.")
                        .domain(INDEX)
                        .example("airy_bi_zero(1)", "-1.1737132227091279249")
                        .elementwise(call -> Value.of(BesselZeros.of(Airy.BI, index(call), call.precision()))));
    }

    private static Analytic prime(Airy kind) {
        return BesselKin.derivative(kind == Airy.AI ? "airy_ai_prime" : "airy_bi_prime", kind);
    }

    private static Real order(Call call) {
        double order = call.real("v").toDouble();
        if (order < BesselZeros.LEAST_ORDER || order > Bessel.ORDER_LIMIT) {
            throw call.outside("v", ORDER);
        }
        return call.real("v");
    }

    private static BigInteger index(Call call) {
        BigInteger index = call.integer("m");
        if (index.signum() <= 0 || index.bitLength() > BesselZeros.INDEX_BITS) {
            throw call.outside("m", "1 <= m < 2^" + BesselZeros.INDEX_BITS);
        }
        return index;
    }

    private static Value firstZeros(Call call, Bessel kind) {
        Real order = order(call);
        return Table.of(
                call.integer("count", 1, Limits.TABLE_LENGTH),
                k -> Value.of(BesselZeros.of(kind, order, BigInteger.valueOf(k + 1L))));
    }

    private static Value spherical(Call call, String name, Bessel kind) {
        return TranscendentalEntries.apply(
                call, "x", BesselKin.spherical(name, kind, call.integer("n", 0, DEGREE_LIMIT), call.precision()));
    }
}
