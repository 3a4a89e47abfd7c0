package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.quadrature.FiniteDifferences;
import dev.mathconst.generator.math.quadrature.GaussRules;
import dev.mathconst.generator.math.quadrature.Rule;
import dev.mathconst.generator.math.special.Gamma;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Quadrature rules and finite differences. */
final class QuadratureEntries {
    private static final int HIGHEST_EXPONENT = 1_000_000;
    /** The greatest sum of exponents at which the integral of a Jacobi weight can be a fraction. */
    private static final int EXACT_MASS = 20_002;

    private static final String POINTS = "1 <= n <= " + Limits.grouped(GaussRules.MOST_POINTS);
    private static final String AT_MOST = " <= " + Limits.grouped(HIGHEST_EXPONENT);
    private static final String ALPHA = POINTS + "; -1 < alpha" + AT_MOST;
    private static final String ALPHA_BETA = POINTS + "; -1 < alpha, beta" + AT_MOST;

    private QuadratureEntries() {}

    static List<Entry> all() {
        return Stream.of(rules(), sciPyRules(), shiftedRules())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Entry> rules() {
        return List.of(
                Entry.define("gauss_legendre(n)", "[nodes, weights] of the Gauss rule on [-1, 1].")
                        .domain(POINTS)
                        .aliases("leggauss")
                        .example(
                                "gauss_legendre(3)",
                                "[[-0.774596669241483, 0, 0.774596669241483], [0.555555555555556, 0.888888888888889, 0.555555555555556]]")
                        .of(call -> table(legendre(call))),
                Entry.define("gauss_hermite(n)", "[nodes, weights] of the Gauss rule for the weight exp(-x^2).")
                        .domain(POINTS)
                        .aliases("hermgauss")
                        .example(
                                "gauss_hermite(2)",
                                "[[-0.707106781186548, 0.707106781186548], [0.886226925452758, 0.886226925452758]]")
                        .of(call -> table(hermite(call))),
                Entry.define(
                                "gauss_laguerre(n, alpha=0)",
                                "[nodes, weights] of the Gauss rule for the weight x^alpha exp(-x), x > 0.")
                        .domain(ALPHA)
                        .aliases("laggauss")
                        .example(
                                "gauss_laguerre(2)",
                                "[[0.585786437626905, 3.41421356237310], [0.853553390593274, 0.146446609406726]]")
                        .of(call -> table(laguerre(call, exponent(call, "alpha")))),
                Entry.define(
                                "gauss_jacobi(n, alpha, beta)",
                                "[nodes, weights] of the Gauss rule for the weight (1 - x)^alpha (1 + x)^beta on [-1, 1].")
                        .domain(ALPHA_BETA)
                        .example(
                                "gauss_jacobi(2, 1, 0)",
                                "[[-0.689897948557, 0.289897948557], [1.27216552698, 0.727834473024]]")
                        .of(call -> table(jacobi(call))),
                Entry.define(
                                "gauss_lobatto(n)",
                                "[nodes, weights] of the rule on [-1, 1] whose n nodes include both ends.")
                        .domain("2 <= n <= 5,000")
                        .example("gauss_lobatto(4)[0]", "[-1, -0.447213595499958, 0.447213595499958, 1]")
                        .of(call -> table(
                                GaussRules.lobatto(call.integer("n", 2, GaussRules.MOST_POINTS), call.precision()))),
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

    private static List<Entry> sciPyRules() {
        return List.of(
                sciPy("legendre(n", "1 on [-1, 1]", POINTS)
                        .example("roots_legendre(2)", "[[-sqrt(1/3), sqrt(1/3)], [1, 1]]")
                        .of(withMass(QuadratureEntries::legendre)),
                sciPy("jacobi(n, alpha, beta", "(1 - x)^alpha (1 + x)^beta on [-1, 1]", ALPHA_BETA)
                        .example("roots_jacobi(1, 1, 0)", "[[-1/3], [2]]")
                        .of(withMass(QuadratureEntries::jacobi)),
                sciPy("gegenbauer(n, alpha", "(1 - x^2)^(alpha - 1/2) on [-1, 1]", POINTS + "; -1/2 < alpha" + AT_MOST)
                        .example("roots_gegenbauer(2, 2)[0]", "[-sqrt(1/6), sqrt(1/6)]")
                        .of(withMass(QuadratureEntries::gegenbauer)),
                sciPy("chebyt(n", "1/sqrt(1 - x^2) on [-1, 1]", POINTS)
                        .example("roots_chebyt(2)", "[[-sqrt(1/2), sqrt(1/2)], [pi/2, pi/2]]")
                        .of(withMass(call -> GaussRules.chebyshevFirst(points(call), call.precision()))),
                sciPy("chebyu(n", "sqrt(1 - x^2) on [-1, 1]", POINTS)
                        .example("roots_chebyu(2)", "[[-1/2, 1/2], [pi/4, pi/4]]")
                        .of(withMass(call -> GaussRules.chebyshevSecond(points(call), call.precision()))),
                sciPy("laguerre(n", "exp(-x) for x > 0", POINTS)
                        .example("roots_laguerre(2)[0]", "[2 - sqrt(2), 2 + sqrt(2)]")
                        .of(withMass(call -> laguerre(call, call.number(0)))),
                sciPy("genlaguerre(n, alpha", "x^alpha exp(-x) for x > 0", ALPHA)
                        .example("roots_genlaguerre(2, 2)", "[[2, 6], [3/2, 1/2]]")
                        .of(withMass(call -> laguerre(call, exponent(call, "alpha")))),
                sciPy("hermite(n", "exp(-x^2)", POINTS)
                        .example("roots_hermite(1, mu=true)", "[[0], [sqrt(pi)], sqrt(pi)]")
                        .of(withMass(QuadratureEntries::hermite)),
                sciPy("hermitenorm(n", "exp(-x^2/2)", POINTS)
                        .example("roots_hermitenorm(2)", "[[-1, 1], [sqrt(pi/2), sqrt(pi/2)]]")
                        .of(withMass(call -> GaussRules.hermiteNorm(points(call), call.precision()))));
    }

    /** The same rules on other intervals. */
    private static List<Entry> shiftedRules() {
        return List.of(
                sciPy("chebyc(n", "1/sqrt(1 - x^2/4) on [-2, 2]", POINTS)
                        .example("roots_chebyc(2)", "[[-sqrt(2), sqrt(2)], [pi, pi]]")
                        .of(withMass(call -> doubled(GaussRules.chebyshevFirst(points(call), call.precision())))),
                sciPy("chebys(n", "sqrt(1 - x^2/4) on [-2, 2]", POINTS)
                        .example("roots_chebys(2)", "[[-1, 1], [pi/2, pi/2]]")
                        .of(withMass(call -> doubled(GaussRules.chebyshevSecond(points(call), call.precision())))),
                sciPy("sh_legendre(n", "1 on [0, 1]", POINTS)
                        .example("roots_sh_legendre(1)", "[[1/2], [1]]")
                        .of(withMass(call -> onUnitInterval(legendre(call), call.number(1)))),
                sciPy("sh_chebyt(n", "1/sqrt(x - x^2) on [0, 1]", POINTS)
                        .example("roots_sh_chebyt(1)", "[[1/2], [pi]]")
                        .of(withMass(call -> onUnitInterval(
                                GaussRules.chebyshevFirst(points(call), call.precision()), call.number(0)))),
                sciPy("sh_chebyu(n", "sqrt(x - x^2) on [0, 1]", POINTS)
                        .example("roots_sh_chebyu(2)", "[[1/4, 3/4], [pi/16, pi/16]]")
                        .of(withMass(call -> onUnitInterval(
                                GaussRules.chebyshevSecond(points(call), call.precision()), call.number(2)))),
                sciPy(
                                "sh_jacobi(n, p1, q1",
                                "(1 - x)^(p1 - q1) x^(q1 - 1) on [0, 1]",
                                POINTS + "; -1 < p1 - q1, q1 - 1" + AT_MOST)
                        .example("roots_sh_jacobi(1, 2, 1)", "[[1/3], [1/2]]")
                        .of(withMass(QuadratureEntries::shiftedJacobi)));
    }

    private static Entry.Builder sciPy(String head, String weight, String domain) {
        return Entry.define(
                        "roots_" + head + ", mu=false)",
                        "SciPy's [nodes, weights] for the weight " + weight + "; mu adds the sum of the weights.")
                .domain(domain);
    }

    private static Function<Call, Value> withMass(Function<Call, Rule> maker) {
        return call -> {
            boolean wanted = call.flag("mu");
            Rule rule = maker.apply(call);
            Table table = table(rule);
            return wanted ? Table.of(List.of(table.get(0), table.get(1), Value.of(rule.mass()))) : table;
        };
    }

    private static int points(Call call) {
        return call.integer("n", 1, GaussRules.MOST_POINTS);
    }

    private static Table table(Rule rule) {
        return SignalEntries.rows(List.of(rule.nodes(), rule.weights()));
    }

    private static Real exponent(Call call, String name) {
        return exponent(call, name, call.real(name), "-1 < " + name + AT_MOST);
    }

    /** An exponent of a weight function, which follows from the argument of this name. */
    private static Real exponent(Call call, String name, Real value, String domain) {
        if (value.compare(-1) <= 0 || value.compare(HIGHEST_EXPONENT) > 0) {
            throw call.outside(name, domain);
        }
        return value;
    }

    private static Real guarded(Call call, Real value) {
        return value.withPrecision(call.precision() + GaussRules.GUARD_BITS);
    }

    private static Rule legendre(Call call) {
        return GaussRules.legendre(points(call), call.precision());
    }

    private static Rule hermite(Call call) {
        return GaussRules.hermite(points(call), call.precision());
    }

    private static Rule laguerre(Call call, Real exponent) {
        Real alpha = guarded(call, exponent);
        return GaussRules.laguerre(points(call), alpha, Gamma.gamma(alpha.add(1)));
    }

    private static Rule jacobi(Call call) {
        return jacobi(call, exponent(call, "alpha"), exponent(call, "beta"));
    }

    private static Rule jacobi(Call call, Real first, Real second) {
        Real alpha = guarded(call, first);
        Real beta = guarded(call, second);
        return GaussRules.jacobi(points(call), alpha, beta, jacobiMass(alpha, beta));
    }

    /** {@code 2^(alpha + beta + 1) B(alpha + 1, beta + 1)}; through logarithms where exact factorials would be long. */
    private static Real jacobiMass(Real alpha, Real beta) {
        Real total = alpha.add(beta).add(2);
        if (total.toDouble() > EXACT_MASS) {
            return Logarithms.exp(Gamma.logGamma(alpha.add(1))
                    .add(Gamma.logGamma(beta.add(1)))
                    .subtract(Gamma.logGamma(total))
                    .add(Logarithms.log(Real.of(2, total.precision())).multiply(total.subtract(1))));
        }
        return Logarithms.exp2(total.subtract(1))
                .multiply(Gamma.gamma(alpha.add(1)))
                .multiply(Gamma.gamma(beta.add(1)))
                .divide(Gamma.gamma(total));
    }

    private static Rule gegenbauer(Call call) {
        Real alpha = call.real("alpha");
        Real exponent = guarded(call, alpha).subtract(Real.of(Rational.HALF, call.precision()));
        if (exponent.compare(-1) <= 0 || alpha.compare(HIGHEST_EXPONENT) > 0) {
            throw call.outside("alpha", "-1/2 < alpha" + AT_MOST);
        }
        return GaussRules.gegenbauer(points(call), exponent, jacobiMass(exponent, exponent));
    }

    private static Rule shiftedJacobi(Call call) {
        Real p = call.real("p1");
        Real q = call.real("q1");
        Real beta = exponent(call, "q1", q.subtract(1), "-1 < q1 - 1" + AT_MOST);
        Real alpha = exponent(call, "p1", p.subtract(q), "-1 < p1 - q1" + AT_MOST);
        return onUnitInterval(jacobi(call, alpha, beta), p);
    }

    private static Rule doubled(Rule rule) {
        Real two = Real.of(2, rule.mass().precision());
        return rule.mapped(x -> x.multiply(two), two);
    }

    /** Moves a rule from [-1, 1] to [0, 1], on which its weights are smaller by 2 to this power. */
    private static Rule onUnitInterval(Rule rule, Real power) {
        return rule.mapped(x -> x.add(1).divide(2), Logarithms.exp2(power.negate()));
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
