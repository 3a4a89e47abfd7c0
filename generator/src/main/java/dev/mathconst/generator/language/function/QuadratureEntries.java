package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.quadrature.FiniteDifferences;
import dev.mathconst.generator.math.quadrature.GaussRules;
import dev.mathconst.generator.math.quadrature.Rule;
import dev.mathconst.generator.math.special.Gamma;
import java.util.List;

/** Quadrature rules and finite differences. */
final class QuadratureEntries {
    private static final String POINTS = "1 <= n <= 5,000";
    private static final int HIGHEST_EXPONENT = 10_000;

    private QuadratureEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("gauss_legendre(n)", "[nodes, weights] of the Gauss rule on [-1, 1].")
                        .domain(POINTS)
                        .example(
                                "gauss_legendre(3)",
                                "[[-0.774596669241483, 0, 0.774596669241483], [0.555555555555556, 0.888888888888889, 0.555555555555556]]")
                        .of(call -> table(GaussRules.legendre(points(call, 1), call.precision()))),
                Entry.define("gauss_hermite(n)", "[nodes, weights] of the Gauss rule for the weight exp(-x^2).")
                        .domain(POINTS)
                        .example(
                                "gauss_hermite(2)",
                                "[[-0.707106781186548, 0.707106781186548], [0.886226925452758, 0.886226925452758]]")
                        .of(call -> table(GaussRules.hermite(points(call, 1), call.precision()))),
                Entry.define(
                                "gauss_laguerre(n, alpha=0)",
                                "[nodes, weights] of the Gauss rule for the weight x^alpha exp(-x), x > 0.")
                        .domain(POINTS + "; alpha > -1")
                        .example(
                                "gauss_laguerre(2)",
                                "[[0.585786437626905, 3.41421356237310], [0.853553390593274, 0.146446609406726]]")
                        .of(QuadratureEntries::laguerre),
                Entry.define(
                                "gauss_jacobi(n, alpha, beta)",
                                "[nodes, weights] of the Gauss rule for the weight (1 - x)^alpha (1 + x)^beta on [-1, 1].")
                        .domain(POINTS + "; alpha, beta > -1")
                        .example(
                                "gauss_jacobi(2, 1, 0)",
                                "[[-0.689897948557, 0.289897948557], [1.27216552698, 0.727834473024]]")
                        .of(QuadratureEntries::jacobi),
                Entry.define(
                                "gauss_lobatto(n)",
                                "[nodes, weights] of the rule on [-1, 1] whose n nodes include both ends.")
                        .domain("2 <= n <= 5,000")
                        .example("gauss_lobatto(4)[0]", "[-1, -0.447213595499958, 0.447213595499958, 1]")
                        .of(call -> table(GaussRules.lobatto(points(call, 2), call.precision()))),
                Entry.define(
                                "gauss_kronrod(n)",
                                "[nodes, weights] of the 2n + 1 points that extend gauss_legendre(n), whose nodes have the odd indices.")
                        .domain("1 <= n <= 1,000")
                        .example("gauss_kronrod(7)[0][14]", "0.991455371120813")
                        .of(call -> table(GaussRules.kronrod(
                                call.integer("n", 1, GaussRules.MOST_KRONROD_POINTS), call.precision()))),
                Entry.define(
                                "finite_difference(derivative, offsets)",
                                "The weights of f(x + offset*h) in h^derivative times that derivative at x, exact.")
                        .domain("distinct offsets, more than derivative and at most 1,000")
                        .example("finite_difference(2, [-1, 0, 1])", "[1, -2, 1]")
                        .of(QuadratureEntries::finiteDifference));
    }

    private static int points(Call call, int least) {
        return call.integer("n", least, GaussRules.MOST_POINTS);
    }

    private static Table table(Rule rule) {
        return SignalEntries.rows(List.of(rule.nodes(), rule.weights()));
    }

    private static Real exponent(Call call, String name) {
        Real value = call.real(name);
        if (value.compare(-1) <= 0 || value.compare(HIGHEST_EXPONENT) > 0) {
            throw call.outside(name, "-1 < " + name + " <= " + Limits.grouped(HIGHEST_EXPONENT));
        }
        return value.withPrecision(call.precision() + GaussRules.GUARD_BITS);
    }

    private static Table laguerre(Call call) {
        Real alpha = exponent(call, "alpha");
        return table(GaussRules.laguerre(points(call, 1), alpha, Gamma.gamma(alpha.add(1))));
    }

    private static Table jacobi(Call call) {
        Real alpha = exponent(call, "alpha");
        Real beta = exponent(call, "beta");
        Real mass = Logarithms.exp2(alpha.add(beta).add(1))
                .multiply(Gamma.gamma(alpha.add(1)))
                .multiply(Gamma.gamma(beta.add(1)))
                .divide(Gamma.gamma(alpha.add(beta).add(2)));
        return table(GaussRules.jacobi(points(call, 1), alpha, beta, mass));
    }

    private static Table finiteDifference(Call call) {
        List<Real> offsets = call.reals("offsets");
        int derivative = call.integer("derivative", 0, Limits.DEGREE);
        if (offsets.size() <= derivative || offsets.size() > Limits.DEGREE) {
            throw call.error("derivative " + derivative + " needs from " + (derivative + 1) + " to "
                    + Limits.grouped(Limits.DEGREE) + " offsets, but has " + offsets.size());
        }
        return Table.ofReals(FiniteDifferences.weights(derivative, offsets));
    }
}
