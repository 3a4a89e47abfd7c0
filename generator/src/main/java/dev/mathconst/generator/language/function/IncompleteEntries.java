package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.transcendental.Distribution;
import dev.mathconst.generator.math.transcendental.Tail;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The incomplete gamma and beta functions, their inverses, and the distributions that they give. */
final class IncompleteEntries {
    /** A distribution, and the names of its parameters. */
    private record Shapes(List<String> names, Function<List<Real>, Distribution> distribution) {}

    private static final Shapes GAMMA = new Shapes(List.of("a"), p -> Distribution.gamma(p.get(0)));
    private static final Shapes BETA = new Shapes(List.of("a", "b"), p -> Distribution.beta(p.get(0), p.get(1)));
    private static final Shapes STUDENT = new Shapes(List.of("df"), p -> Distribution.student(p.get(0)));
    private static final Shapes CHI_SQUARED = new Shapes(List.of("df"), p -> Distribution.chiSquared(p.get(0)));
    private static final Shapes FISHER =
            new Shapes(List.of("df1", "df2"), p -> Distribution.fisher(p.get(0), p.get(1)));

    private IncompleteEntries() {}

    static List<Entry> all() {
        return Stream.of(gamma(), beta(), distributions(), inSciPysOrder())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Entry> gamma() {
        return List.of(
                Entry.define(
                                "gamma_p(a, x)",
                                "The regularized incomplete gamma function: the integral of t^(a - 1)*exp(-t) from 0 to x, over tgamma(a).")
                        .domain("a > 0, x >= 0")
                        .aliases("gammainc")
                        .example("gamma_p(2.5, 1)", "0.15085496391539036377")
                        .elementwise(tail("gamma_p", GAMMA, Tail.LOWER)),
                Entry.define("gamma_q(a, x)", "1 - gamma_p(a, x).")
                        .domain("a > 0, x >= 0")
                        .aliases("gammaincc")
                        .example("gamma_q(2.5, 100)", "2.8406228986415316834e-41")
                        .elementwise(tail("gamma_q", GAMMA, Tail.UPPER)),
                Entry.define("gamma_p_inv(a, p)", "The x with gamma_p(a, x) = p.")
                        .domain("a > 0, 0 <= p < 1")
                        .aliases("gammaincinv")
                        .example("gamma_p_inv(2.5, 0.1)", "0.80515399348116149837")
                        .elementwise(inverse("gamma_p_inv", GAMMA, Tail.LOWER)),
                Entry.define("gamma_q_inv(a, q)", "The x with gamma_q(a, x) = q.")
                        .domain("a > 0, 0 < q <= 1")
                        .aliases("gammainccinv")
                        .example("gamma_q_inv(2.5, 0.1)", "4.6181784498905592257")
                        .elementwise(inverse("gamma_q_inv", GAMMA, Tail.UPPER)));
    }

    private static List<Entry> beta() {
        return List.of(
                Entry.define(
                                "ibeta(a, b, x)",
                                "The regularized incomplete beta function: the integral of t^(a - 1)*(1 - t)^(b - 1) from 0 to x, over beta(a, b).")
                        .domain("a, b > 0; 0 <= x <= 1")
                        .aliases("betainc")
                        .example("ibeta(2.5, 1.5, 0.3)", "0.088943723170665599354")
                        .elementwise(tail("ibeta", BETA, Tail.LOWER)),
                Entry.define("ibetac(a, b, x)", "1 - ibeta(a, b, x).")
                        .domain("a, b > 0; 0 <= x <= 1")
                        .aliases("betaincc")
                        .example("ibetac(2.5, 1.5, 0.3)", "0.91105627682933440065")
                        .elementwise(tail("ibetac", BETA, Tail.UPPER)),
                Entry.define("ibeta_inv(a, b, p)", "The x with ibeta(a, b, x) = p.")
                        .domain("a, b > 0; 0 <= p <= 1")
                        .aliases("betaincinv")
                        .example("ibeta_inv(2.5, 1.5, 0.3)", "0.50949741242834131241")
                        .elementwise(inverse("ibeta_inv", BETA, Tail.LOWER)),
                Entry.define("ibetac_inv(a, b, q)", "The x with ibetac(a, b, x) = q.")
                        .domain("a, b > 0; 0 <= q <= 1")
                        .aliases("betainccinv")
                        .example("ibetac_inv(2.5, 1.5, 0.3)", "0.77016831603730870402")
                        .elementwise(inverse("ibetac_inv", BETA, Tail.UPPER)));
    }

    private static List<Entry> distributions() {
        return List.of(
                Entry.define(
                                "students_t_cdf(x, df)",
                                "The probability that Student's t with df degrees of freedom is at most x.")
                        .domain("df > 0")
                        .aliases("student_t_cdf", "t_cdf")
                        .example("students_t_cdf(2, 5)", "0.94903026058507082188")
                        .elementwise(tail("students_t_cdf", STUDENT, Tail.LOWER)),
                Entry.define("students_t_quantile(p, df)", "The inverse of students_t_cdf.")
                        .domain("0 < p < 1, df > 0")
                        .aliases("student_t_quantile", "t_quantile")
                        .example("students_t_quantile(0.975, 10)", "2.2281388519862747484")
                        .elementwise(inverse("students_t_quantile", STUDENT, Tail.LOWER)),
                Entry.define(
                                "chi_squared_cdf(x, df)",
                                "The probability that a chi-squared variable with df degrees of freedom is at most x.")
                        .domain("x >= 0, df > 0")
                        .aliases("chi2_cdf")
                        .example("chi_squared_cdf(2, 5)", "0.15085496391539036377")
                        .elementwise(tail("chi_squared_cdf", CHI_SQUARED, Tail.LOWER)),
                Entry.define("chi_squared_quantile(p, df)", "The inverse of chi_squared_cdf.")
                        .domain("0 <= p < 1, df > 0")
                        .aliases("chi2_quantile")
                        .example("chi_squared_quantile(0.95, 10)", "18.307038053275146872")
                        .elementwise(inverse("chi_squared_quantile", CHI_SQUARED, Tail.LOWER)),
                Entry.define(
                                "fisher_f_cdf(x, df1, df2)",
                                "The probability that Fisher's F, with df1 degrees of freedom in its numerator and df2 in its denominator, is at most x.")
                        .domain("x >= 0; df1, df2 > 0")
                        .aliases("f_cdf")
                        .example("fisher_f_cdf(2, 3, 7)", "0.79730635751334907793")
                        .elementwise(tail("fisher_f_cdf", FISHER, Tail.LOWER)),
                Entry.define("fisher_f_quantile(p, df1, df2)", "The inverse of fisher_f_cdf.")
                        .domain("0 <= p < 1; df1, df2 > 0")
                        .aliases("f_quantile")
                        .example("fisher_f_quantile(0.95, 3, 7)", "4.3468313999078180748")
                        .elementwise(inverse("fisher_f_quantile", FISHER, Tail.LOWER)));
    }

    private static List<Entry> inSciPysOrder() {
        return List.of(
                Entry.define("stdtr(df, x)", "students_t_cdf(x, df).")
                        .domain("df > 0")
                        .example("stdtr(5, 2)", "0.94903026058507082188")
                        .elementwise(tail("stdtr", STUDENT, Tail.LOWER)),
                Entry.define("stdtrit(df, p)", "students_t_quantile(p, df).")
                        .domain("df > 0, 0 < p < 1")
                        .example("stdtrit(10, 0.975)", "2.2281388519862747484")
                        .elementwise(inverse("stdtrit", STUDENT, Tail.LOWER)),
                Entry.define("chdtr(df, x)", "chi_squared_cdf(x, df).")
                        .domain("df > 0, x >= 0")
                        .example("chdtr(5, 2)", "0.15085496391539036377")
                        .elementwise(tail("chdtr", CHI_SQUARED, Tail.LOWER)),
                Entry.define("chdtrc(df, x)", "1 - chi_squared_cdf(x, df).")
                        .domain("df > 0, x >= 0")
                        .example("chdtrc(5, 2)", "0.84914503608460963623")
                        .elementwise(tail("chdtrc", CHI_SQUARED, Tail.UPPER)),
                Entry.define("chdtri(df, q)", "The inverse of chdtrc, not of chdtr: chi_squared_quantile(1 - q, df).")
                        .domain("df > 0, 0 < q <= 1")
                        .example("chdtri(10, 0.05)", "18.307038053275146872")
                        .elementwise(inverse("chdtri", CHI_SQUARED, Tail.UPPER)),
                Entry.define("fdtr(df1, df2, x)", "fisher_f_cdf(x, df1, df2).")
                        .domain("df1, df2 > 0; x >= 0")
                        .example("fdtr(3, 7, 2)", "0.79730635751334907793")
                        .elementwise(tail("fdtr", FISHER, Tail.LOWER)),
                Entry.define("fdtrc(df1, df2, x)", "1 - fisher_f_cdf(x, df1, df2).")
                        .domain("df1, df2 > 0; x >= 0")
                        .example("fdtrc(3, 7, 2)", "0.20269364248665092207")
                        .elementwise(tail("fdtrc", FISHER, Tail.UPPER)),
                Entry.define("fdtri(df1, df2, p)", "fisher_f_quantile(p, df1, df2).")
                        .domain("df1, df2 > 0; 0 <= p < 1")
                        .example("fdtri(3, 7, 0.95)", "4.3468313999078180748")
                        .elementwise(inverse("fdtri", FISHER, Tail.LOWER)));
    }

    private static Function<Call, Value> tail(String name, Shapes shapes, Tail tail) {
        return call -> TranscendentalEntries.apply(call, "x", read(call, shapes).tail(name, tail));
    }

    private static Function<Call, Value> inverse(String name, Shapes shapes, Tail tail) {
        return call -> TranscendentalEntries.apply(
                call, tail == Tail.LOWER ? "p" : "q", read(call, shapes).inverse(name, tail));
    }

    private static Distribution read(Call call, Shapes shapes) {
        for (String name : shapes.names) {
            if (call.real(name).signum() <= 0) {
                throw call.outside(name, name + " > 0");
            }
        }
        return shapes.distribution.apply(shapes.names.stream().map(call::real).toList());
    }
}
