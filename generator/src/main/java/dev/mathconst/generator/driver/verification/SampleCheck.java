package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Interpreter;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Tries an evaluator at given points: against the true function, its bulk method and the program that was proven. */
final class SampleCheck {
    private SampleCheck() {}

    static Tally run(Claim claim, List<Methods> branches, double[] points) {
        Judge judge = claim.whole() == null ? plainJudge(claim) : new WholeJudge(claim);
        List<double[]> bulk = branches.stream().map(branch -> branch.at(points)).toList();
        List<Interpreter> programs = claim.variants().stream()
                .map(variant -> new Interpreter(variant.whole(), 1))
                .toList();
        Tally tally = new Tally(points.length, Worst.NONE, "");
        for (int i = 0; i < points.length; i++) {
            Budget.check();
            double x = points[i];
            DoubleFunction<Tally> truth = judge.at(x);
            for (int b = 0; b < branches.size(); b++) {
                double result = branches.get(b).at(x);
                tally = tally.plus(truth.apply(result));
                tally = compare(tally, claim, x, "the bulk method", bulk.get(b)[i], result);
                if (!programs.isEmpty()) {
                    tally = compare(
                            tally, claim, x, "its program", programs.get(b).evaluate(x), result);
                }
            }
        }
        return tally;
    }

    private static Judge plainJudge(Claim claim) {
        Oracle oracle = claim.accuracy() == null ? null : new Oracle(claim);
        return x -> {
            Optional<Oracle.Truth> truth = oracle == null ? Optional.empty() : oracle.at(x);
            return result -> truth.filter(known -> claim.routine() != null || isNormal(claim.type(), known, result))
                    .map(known -> new Tally(0, known.judge(x, result), ""))
                    .orElse(Tally.NONE);
        };
    }

    static Tally compare(Tally tally, Claim claim, double x, String source, double expected, double result) {
        return Double.compare(expected, result) == 0 || !tally.mismatch().isEmpty()
                ? tally
                : tally.plus(Tally.mismatch(claim.type(), x, source, expected, result));
    }

    /** A power states its bound for normal results only. Those within a binade of the limits may round past them, but none may overflow early. */
    private static boolean isNormal(FloatType type, Oracle.Truth truth, double result) {
        long binade = truth.value().midpointTop() - 1;
        int exponent = Math.getExponent(result);
        return (binade > type.minExponent() && truth.value().abs().upper().toDouble() < type.greatest())
                || (exponent >= type.minExponent() && exponent <= type.maxExponent());
    }
}
