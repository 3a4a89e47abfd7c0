package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.DistributionRules;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.math.special.InverseErrorFunction;
import dev.mathconst.generator.math.special.OwensT;
import dev.mathconst.generator.math.special.SkewNormal;
import dev.mathconst.generator.math.special.TaylorRules;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The normal and skew-normal distributions, and Owen's T. */
final class DistributionEntries {
    private static final String PARAMETERS = "location=0, scale=1, shape=0)";

    private DistributionEntries() {}

    static List<Entry> all() {
        return Stream.concat(normal().stream(), skewNormal().stream()).toList();
    }

    private static List<Entry> normal() {
        return List.of(
                Entry.define("normal_pdf(x, mean=0, sd=1)", "The density of the normal distribution.")
                        .domain("sd > 0")
                        .example("normal_pdf(1)", "0.24197072451914334980")
                        .elementwise(call ->
                                Operators.divide(density(call, standardized(call, "mean", "sd")), call.value("sd"))),
                Entry.define("normal_cdf(x, mean=0, sd=1)", "The probability that a normal variable is at most x.")
                        .domain("sd > 0")
                        .aliases("ndtr")
                        .example("normal_cdf(1.96)", "0.97500210485177956586")
                        .elementwise(call -> probability(call, standardized(call, "mean", "sd"))),
                Entry.define("normal_quantile(p, mean=0, sd=1)", "The inverse of normal_cdf.")
                        .domain("0 < p < 1, sd > 0")
                        .aliases("ndtri")
                        .example("normal_quantile(0.975)", "1.9599639845400542355")
                        .elementwise(call -> placed(
                                call,
                                "mean",
                                "sd",
                                ElementaryEntries.apply(
                                        SpecialEntries.number(call, "p"), InverseErrorFunction.NORMAL_QUANTILE))),
                Entry.define(
                                "owens_t(h, a)",
                                "Owen's T: the integral of exp(-h^2*(1 + t^2)/2)/(2*pi*(1 + t^2)) from 0 to a.")
                        .domain("real")
                        .example("owens_t(1, 2)", "0.078468186993084096345")
                        .elementwise(DistributionEntries::owensT));
    }

    private static List<Entry> skewNormal() {
        return List.of(
                Entry.define(
                                "skew_normal_pdf(x, " + PARAMETERS,
                                "2*normal_pdf(z)*normal_cdf(shape*z)/scale, where z = (x - location)/scale.")
                        .domain("scale > 0")
                        .example("skew_normal_pdf(1, 0, 2, 3)", "0.32854482761937064008")
                        .elementwise(DistributionEntries::skewDensity),
                Entry.define(
                                "skew_normal_cdf(x, " + PARAMETERS,
                                "The probability that a skew-normal variable is at most x.")
                        .domain("scale > 0")
                        .example("skew_normal_cdf(1, 0, 2, 3)", "0.38929437512197628151")
                        .elementwise(DistributionEntries::skewProbability),
                Entry.define("skew_normal_quantile(p, " + PARAMETERS, "The inverse of skew_normal_cdf.")
                        .domain("0 < p < 1, scale > 0")
                        .example("skew_normal_quantile(0.9, 0, 2, 3)", "3.2897072081362529931")
                        .elementwise(DistributionEntries::skewQuantile),
                statistic("mean", "The mean", "1.5138795132120960289", call -> placed(call, mean(call))),
                statistic(
                        "variance",
                        "The variance",
                        "1.7081688194767071649",
                        call -> Operators.multiply(variance(call), power(call, scale(call, "scale"), 2))),
                statistic("skewness", "The skewness", "0.66702357015240795331", DistributionEntries::skewness),
                statistic(
                        "kurtosis",
                        "The kurtosis, 3 at shape 0,",
                        "3.5097701294494136157",
                        call -> Operators.add(kurtosisExcess(call), Value.of(call.number(3)))),
                statistic(
                        "kurtosis_excess",
                        "The kurtosis less 3",
                        "0.50977012944941361572",
                        DistributionEntries::kurtosisExcess),
                statistic(
                        "mode",
                        "The mode",
                        "0.94679125873362725362",
                        call -> placed(call, Value.of(new SkewNormal(call.real("shape")).mode()))));
    }

    private static Entry statistic(String name, String what, String example, Function<Call, Value> body) {
        return Entry.define("skew_normal_" + name + "(" + PARAMETERS, what + " of the skew-normal distribution.")
                .domain("scale > 0")
                .example("skew_normal_" + name + "(0, 2, 3)", example)
                .elementwise(body);
    }

    private static Value owensT(Call call) {
        if (SpecialEntries.varies(call, "h")) {
            return SpecialEntries.formula(call, "h", DistributionRules.owensTInHeight(call.real("a")));
        }
        return SpecialEntries.varies(call, "a")
                ? SpecialEntries.formula(call, "a", DistributionRules.owensTInSlope(call.real("h")))
                : Value.of(OwensT.t(call.real("h"), call.real("a")));
    }

    private static Value skewProbability(Call call) {
        Value z = standardized(call, "location", "scale");
        if (z instanceof Value.Symbolic) {
            return Value.of(z.formula().apply(DistributionRules.cdf(call.real("shape"))));
        }
        return SpecialEntries.varies(call, "shape")
                ? SpecialEntries.formula(call, "shape", DistributionRules.cdfInShape(z.real()))
                : Value.of(new SkewNormal(call.real("shape")).cdf(z.real()));
    }

    private static Value skewQuantile(Call call) {
        Real shape = call.real("shape");
        return placed(
                call,
                SpecialEntries.varies(call, "p")
                        ? SpecialEntries.formula(call, "p", DistributionRules.quantile(shape))
                        : Value.of(new SkewNormal(shape).quantile(call.real("p"))));
    }

    /** The mean at location 0 and scale 1. Every moment starts here, so this checks the other parameters too. */
    private static Value mean(Call call) {
        scale(call, "scale");
        SpecialEntries.number(call, "location");
        return SpecialEntries.varies(call, "shape")
                ? SpecialEntries.formula(call, "shape", DistributionRules.MEAN)
                : Value.of(new SkewNormal(call.real("shape")).mean());
    }

    private static Value variance(Call call) {
        return Operators.subtract(Value.of(call.number(1)), power(call, mean(call), 2));
    }

    private static Value skewness(Call call) {
        Value ratio = Operators.divide(mean(call), ElementaryEntries.apply(variance(call), Analytic.SQRT));
        return Operators.multiply(
                power(call, ratio, 3),
                Value.of(Real.pi(call.precision()).negate().add(4).divide(2)));
    }

    private static Value kurtosisExcess(Call call) {
        Value ratio = Operators.divide(power(call, mean(call), 2), variance(call));
        return Operators.multiply(
                power(call, ratio, 2),
                Value.of(Real.pi(call.precision()).subtract(3).multiply(2)));
    }

    private static Value power(Call call, Value base, int exponent) {
        return ElementaryEntries.apply(base, Analytic.power(call.number(exponent)));
    }

    private static Value scale(Call call, String name) {
        if (SpecialEntries.varies(call, name)) {
            return SpecialEntries.formula(call, name, TaylorRules.positive("a normal distribution", name));
        }
        if (call.real(name).signum() <= 0) {
            throw call.outside(name, name + " > 0");
        }
        return Value.of(call.real(name));
    }

    private static Value standardized(Call call, String location, String scale) {
        return Operators.divide(
                Operators.subtract(SpecialEntries.number(call, "x"), SpecialEntries.number(call, location)),
                scale(call, scale));
    }

    private static Value placed(Call call, Value standard) {
        return placed(call, "location", "scale", standard);
    }

    private static Value placed(Call call, String location, String scale, Value standard) {
        return Operators.add(SpecialEntries.number(call, location), Operators.multiply(scale(call, scale), standard));
    }

    private static Value density(Call call, Value z) {
        Value exponent = Operators.divide(power(call, z, 2), Value.of(call.number(-2)));
        return Operators.divide(
                ElementaryEntries.apply(exponent, Analytic.EXP),
                Value.of(Powers.sqrt(Real.pi(call.precision()).multiply(2))));
    }

    private static Value probability(Call call, Value z) {
        Value scaled = Operators.divide(z, Value.of(Powers.sqrt(call.number(2)).negate()));
        return Operators.divide(ElementaryEntries.apply(scaled, ErrorFunction.ERFC), Value.of(call.number(2)));
    }

    private static Value skewDensity(Call call) {
        Value z = standardized(call, "location", "scale");
        Value product = Operators.multiply(
                density(call, z), probability(call, Operators.multiply(SpecialEntries.number(call, "shape"), z)));
        return Operators.divide(product, Operators.divide(call.value("scale"), Value.of(call.number(2))));
    }
}
