package dev.mathconst.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The time and memory that it takes to generate one whole function, in a new process and without the cache. */
final class GenerationRows {
    private static final List<String> NAMES = List.of(("exp exp2 exp10 expm1 log log2 log10 log1p sin cos tan sin_pi"
                    + " cos_pi asin acos atan sinh cosh tanh asinh acosh atanh cbrt erf erfc erfcx erf_inv normal_cdf"
                    + " normal_quantile ellint_1 ellint_2")
            .split(" "));

    private static final List<String> FORMULAS = List.of(
            "x^2.4",
            "1/(1 + exp(-x))",
            "log(x/(1 - x))",
            "log1p(exp(x))",
            "x/(1 + exp(-x))",
            "x*normal_cdf(x)",
            "x/2*(1 + tanh(sqrt(2/pi)*(x + 0.044715*x^3)))",
            "log(cosh(x))",
            "sin(x)/x",
            "(1 - cos(x))/x^2",
            "x*log(x)",
            "x/12.92 if x <= 0.04045 else ((x + 0.055)/1.055)^2.4",
            "12.92*x if x <= 0.0031308 else 1.055*x^(1/2.4) - 0.055");

    private static final List<String> FROM_ZERO = List.of("lgamma(x)", "digamma(x)");

    private GenerationRows() {}

    static void run() {
        List<String> formulas = new ArrayList<>();
        NAMES.forEach(name -> formulas.add(name + "(x)"));
        formulas.addAll(FORMULAS);
        formulas.addAll(FROM_ZERO);
        for (String type : List.of("double", "float")) {
            List<Command.Cost> costs = new ArrayList<>();
            for (String formula : formulas) {
                Path spec = Workspace.write(
                        "whole.toml",
                        "class = \"Whole\"\n[functions.f]\nfunction = \"" + formula + "\"\ntype = \"" + type + "\"\n"
                                + (FROM_ZERO.contains(formula) ? "from = 0\n" : ""));
                Command.Cost cost =
                        ProcessRows.generation(spec, ProcessRows.SMALL_HEAP).run();
                Table.under(formula + ", " + type, cost, 30, 512);
                costs.add(cost);
            }
            costs.sort((a, b) -> Double.compare(a.nanos(), b.nanos()));
            Table.under("the median function, " + type, costs.get(costs.size() / 2), 5, 512);
        }
    }
}
