package dev.mathconst.benchmarks;

import java.util.List;
import java.util.Map;

/**
 * A whole function that is timed, with its busy range and its peers. Each peer is an expression in x.
 *
 * @param java the expressions on {@code Math} and the Commons libraries, by their names
 * @param jafama empty where Jafama lacks the function, as are the next two
 * @param libmvec in C on floats
 * @param sleef in C on vectors of doubles; {@code F(name)} is SLEEF's function to 1 ulp, and {@code ERFC} its one to 1.5
 */
record Contestant(
        String name,
        String formula,
        double from,
        double to,
        Map<String, String> java,
        String jafama,
        String libmvec,
        String sleef) {
    static final List<Contestant> ALL = List.of(
            elementary("exp", -20, 20),
            elementary("log", 0.01, 100),
            elementary("sin", -10, 10),
            elementary("tanh", -5, 5),
            new Contestant(
                    "erf", "erf(x)", -4, 4, Map.of("Commons Numbers", "Erf.value(x)"), "", "erff(x)", "F(erf)(x)"),
            new Contestant(
                    "sigmoid",
                    "1/(1 + exp(-x))",
                    -10,
                    10,
                    Map.of("Math", "1 / (1 + Math.exp(-x))"),
                    "1 / (1 + FastMath.exp(-x))",
                    "1 / (1 + expf(-x))",
                    "1 / (1 + F(exp)(-x))"),
            new Contestant(
                    "gelu",
                    "x*normal_cdf(x)",
                    -6,
                    6,
                    Map.of(
                            "Commons Numbers", "0.5 * x * Erfc.value(x * -0.7071067811865476)",
                            "Commons Statistics", "x * NORMAL.cumulativeProbability(x)"),
                    "",
                    "0.5f * x * erfcf(x * -0.70710678f)",
                    "0.5 * x * ERFC(x * -0.7071067811865476)"),
            new Contestant(
                    "quantile",
                    "normal_quantile(x)",
                    0,
                    1,
                    Map.of(
                            "Commons Numbers", "-1.4142135623730951 * InverseErfc.value(2.0 * x)",
                            "Commons Statistics", "NORMAL.inverseCumulativeProbability(x)"),
                    "",
                    "",
                    ""));

    private static Contestant elementary(String name, double from, double to) {
        return new Contestant(
                name,
                name + "(x)",
                from,
                to,
                Map.of("Math", "Math." + name + "(x)"),
                "FastMath." + name + "(x)",
                name + "f(x)",
                "F(" + name + ")(x)");
    }

    Inputs inputs(String type) {
        return new Inputs(type, Inputs.POINTS, from, to);
    }

    /** Its entry in a spec. With FMA its name ends in {@code Fma}. */
    String entry(String type, String error, boolean fma) {
        return "[functions." + name + (fma ? "Fma" : "") + "]\nfunction = \"" + formula + "\"\ntype = \"" + type
                + "\"\nmax_error = \"" + error + "\"\nfma = \"" + (fma ? "on" : "off") + "\"\n";
    }
}
