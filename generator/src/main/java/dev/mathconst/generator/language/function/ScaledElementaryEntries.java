package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.transcendental.Logistic;
import java.util.List;

/** The sine and cosine in half turns, and the logistic function. Their formulas are those that define them. */
final class ScaledElementaryEntries {
    private ScaledElementaryEntries() {}

    static List<Entry> all() {
        return List.of(
                Entry.define("sin_pi(x)", "sin(pi*x).")
                        .domain("real")
                        .aliases("sinpi")
                        .example("sin_pi(1/5)", "0.58778525229247312917")
                        .elementwise(call -> ofHalfTurns(call, Analytic.SIN)),
                Entry.define("cos_pi(x)", "cos(pi*x).")
                        .domain("real")
                        .aliases("cospi")
                        .example("cos_pi(1/5)", "0.80901699437494742410")
                        .elementwise(call -> ofHalfTurns(call, Analytic.COS)),
                Entry.define("sigmoid(x)", "The logistic function, 1/(1 + exp(-x)).")
                        .domain("real")
                        .aliases("expit")
                        .example("sigmoid(1)", "0.73105857863000487925")
                        .elementwise(ScaledElementaryEntries::sigmoid),
                Entry.define("logit(p)", "The inverse of sigmoid, log(p/(1 - p)).")
                        .domain("0 < p < 1")
                        .example("logit(0.9)", "2.1972245773362193828")
                        .elementwise(ScaledElementaryEntries::logit));
    }

    private static Value ofHalfTurns(Call call, Analytic function) {
        Real pi = Real.pi(call.precision());
        if (call.isSymbolic()) {
            return Value.of(Formula.of(pi).multiply(call.value("x").formula()).apply(function));
        }
        return Value.of(function.value().apply(pi.multiply(call.real("x"))));
    }

    private static Value sigmoid(Call call) {
        if (!call.isSymbolic()) {
            return Value.of(Logistic.sigmoid(call.real("x")));
        }
        Formula one = Formula.of(call.number(1));
        return Value.of(
                one.divide(one.add(Operators.negate(call.value("x")).formula().apply(Analytic.EXP))));
    }

    private static Value logit(Call call) {
        if (!call.isSymbolic()) {
            return Value.of(Logistic.logit(call.real("p")));
        }
        Formula p = call.value("p").formula();
        return Value.of(p.divide(Formula.of(call.number(1)).subtract(p)).apply(Analytic.LOG));
    }
}
