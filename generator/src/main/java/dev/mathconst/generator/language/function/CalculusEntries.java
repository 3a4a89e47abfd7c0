package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.calculus.Expansions;
import dev.mathconst.generator.math.calculus.OrthogonalPolynomials;
import dev.mathconst.generator.math.calculus.RootFinder;
import dev.mathconst.generator.math.integration.Answer;
import dev.mathconst.generator.math.integration.ChebyshevSeries;
import dev.mathconst.generator.math.integration.Integral;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Roots, integrals and coefficient tables. Every table has its lowest power first. */
final class CalculusEntries {
    private CalculusEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("solve(f, x, a, b)", "The x from a to b at which the expression f is zero.")
                        .domain("f is continuous, and changes sign from a to b")
                        .example("solve(cos(x) - x, x, 0, 1)", "0.73908513321516064166")
                        .binding(call -> Value.of(RootFinder.solve(
                                call.boundFunction(),
                                call.real("a"),
                                call.real("b"),
                                call.precision(),
                                call.notes()::warn,
                                (end, value) -> takenAsZero(call, value, "solve: at " + end + " the function")))),
                Entry.define(
                                "integrate(f, x, a, b)",
                                "The integral of the expression f over x from a to b; proven, or with a warning.")
                        .domain("f is real, and its integral converges; the ends may be -inf or inf")
                        .example("integrate(abs(sin(x)), x, 0, 4)", "2.3463563791363880854")
                        .example("integrate(exp(-x^2), x, -inf, inf)", "1.7724538509055160273")
                        .binding(CalculusEntries::integrate),
                Entry.define(
                                "taylor(f, x, at, degree)",
                                "The Taylor coefficients of the expression f, in powers of x - at.")
                        .domain("f is analytic at that point, or has a removable singularity there")
                        .example("taylor(sin(x)/x, x, 0, 4)", "[1, 0, -1/6, 0, 1/120]")
                        .binding(call -> Table.ofReals(taylor(call, degree(call, "degree")))),
                Entry.define(
                                "pade(f, x, at, m, n)",
                                "[numerator, denominator] of the Pade approximant of degrees m and n, in powers of x - at.")
                        .domain("as for taylor")
                        .example("pade(exp(x), x, 0, 2, 2)", "[[1, 1/2, 1/12], [1, -1/2, 1/12]]")
                        .binding(CalculusEntries::pade),
                Entry.define(
                                "chebyshev_series(f, x, a, b, degree)",
                                "The c[k] of f = c[0] + c[1]*T1(t) + c[2]*T2(t) + ..., where t is -1 at a and 1 at b.")
                        .domain("a < b; f is real")
                        .example(
                                "chebyshev_series(exp(x), x, -1, 1, 1)",
                                "[1.2660658777520083356, 1.1303182079849700544]")
                        .binding(CalculusEntries::chebyshevSeries),
                classical(
                        "legendre", "the Legendre polynomial P", "[0, -3/2, 0, 5/2]", OrthogonalPolynomials::legendre),
                classical(
                        "chebyshev_t",
                        "the Chebyshev polynomial T",
                        "[0, -3, 0, 4]",
                        OrthogonalPolynomials::chebyshevT),
                classical(
                        "chebyshev_u",
                        "the Chebyshev polynomial U",
                        "[0, -4, 0, 8]",
                        OrthogonalPolynomials::chebyshevU),
                classical(
                        "hermite",
                        "the physicists' Hermite polynomial H",
                        "[0, -12, 0, 8]",
                        OrthogonalPolynomials::hermite),
                Entry.define(
                                "laguerre_coefficients(n, alpha=0)",
                                "The coefficients of the generalized Laguerre polynomial L of degree n.")
                        .domain("n >= 0")
                        .example("laguerre_coefficients(3)", "[1, -3, 3/2, -1/6]")
                        .of(call ->
                                Table.ofReals(OrthogonalPolynomials.laguerre(degree(call, "n"), call.real("alpha")))));
    }

    private static Entry classical(
            String family, String polynomial, String third, BiFunction<Integer, Integer, List<Real>> coefficients) {
        return Entry.define(family + "_coefficients(n)", "The coefficients of " + polynomial + " of degree n.")
                .domain("n >= 0")
                .example(family + "_coefficients(3)", third)
                .of(call -> Table.ofReals(coefficients.apply(degree(call, "n"), call.precision())));
    }

    private static int degree(Call call, String name) {
        return call.integer(name, 0, Limits.DEGREE);
    }

    private static Value integrate(Call call) {
        Real a = call.value("a") instanceof Value.Infinity ? null : call.real("a");
        Real b = call.value("b") instanceof Value.Infinity ? null : call.real("b");
        int order =
                a != null && b != null ? b.compare(a) : Integer.signum(side(call.value("b")) - side(call.value("a")));
        if (order == 0) {
            return Value.of(call.number(0));
        }
        Answer integral =
                Integral.of(call.boundFunction(), order > 0 ? a : b, order > 0 ? b : a, call.affordablePrecision());
        if (integral.doubt() != null) {
            call.notes().estimated();
            call.notes().warn(integral.doubt());
        }
        return Value.of(integral.value().multiply(order));
    }

    private static int side(Value end) {
        return end instanceof Value.Infinity infinity ? infinity.sign() : 0;
    }

    private static List<Real> taylor(Call call, int degree) {
        Real at = call.real("at");
        Optional<Formula> formula = call.boundFunction().formula(call.precision());
        if (formula.isEmpty()) {
            call.notes().estimated();
            return Expansions.sampledTaylor(call.boundFunction(), at, degree, call.affordablePrecision());
        }
        try {
            return formula.get()
                    .expand(at, degree + 1, part -> takenAsZero(call, part, "at " + at + " a part of the function"))
                    .coefficients();
        } catch (MathException e) {
            throw call.error("the function has no Taylor series at " + at + ": " + e.getMessage());
        }
    }

    /** No precision shows that a ball is zero, so at the cap one that is narrow enough counts as zero. */
    private static boolean takenAsZero(Call call, Real part, String subject) {
        int cap = Integers.bitsForDigits(Limits.PRECISION_CAP_DIGITS);
        if (call.precision() <= cap || part.ball().radius().top() > -cap / 2) {
            return false;
        }
        part.ball().requireNoUnderflow();
        call.notes().estimated();
        call.notes()
                .warn(subject + " cannot be told from zero at the precision cap (" + Limits.PRECISION_CAP_DIGITS
                        + " extra digits), and is taken as that");
        return true;
    }

    private static Value pade(Call call) {
        int m = degree(call, "m");
        int n = degree(call, "n");
        Expansions.Ratio ratio = Expansions.pade(taylor(call, m + n), m, n);
        return Table.of(List.of(Table.ofReals(ratio.numerator()), Table.ofReals(ratio.denominator())));
    }

    private static Value chebyshevSeries(Call call) {
        if (call.real("a").compare(call.real("b")) >= 0) {
            throw call.outside("b", "b > a");
        }
        ChebyshevSeries.ChebyshevTerms terms = ChebyshevSeries.of(
                call.boundFunction(),
                call.real("a"),
                call.real("b"),
                degree(call, "degree"),
                call.affordablePrecision());
        if (!terms.proven()) {
            call.notes().estimated();
        }
        if (terms.doubt() != null) {
            call.notes().warn(terms.doubt());
        }
        return Table.ofReals(terms.values());
    }
}
