package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import dev.mathconst.generator.synthesis.sweep.Nearest;
import dev.mathconst.generator.synthesis.whole.Bounds;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Holds a whole function to all that it promises at a point: its bound or its rounding, its range, and NaN. */
final class WholeJudge implements Judge {
    private final MachineMethod method;
    private final FloatType type;
    private final Oracle oracle;

    WholeJudge(Claim claim) {
        this.method = Objects.requireNonNull(claim.whole());
        this.type = claim.type();
        this.oracle = new Oracle(claim);
    }

    @Override
    public DoubleFunction<Tally> at(double x) {
        Optional<Oracle.Truth> truth = oracle.atAnySize(x);
        if (truth.isEmpty()) {
            // A pole, or the end of the function's domain, may take a limit.
            boolean beyond = Double.isNaN(x) || IntStream.rangeClosed(-1, 1).allMatch(step -> hasNoValue(x, step));
            return result ->
                    beyond && !Double.isNaN(result) ? mismatch(x, "the formula", Double.NaN, result) : Tally.NONE;
        }
        Optional<Float> nearest =
                method.isCorrectlyRounded() ? Nearest.of(oracle.function(), (float) x) : Optional.empty();
        Bounds range = method.promise().range();
        return result -> {
            Tally tally = new Tally(0, truth.get().judgeWithOverflow(x, result, type), "");
            if (result < range.low() || result > range.high()) {
                return tally.plus(mismatch(x, "its range", result < range.low() ? range.low() : range.high(), result));
            }
            double expected = nearest.map(value -> Math.max(range.low(), Math.min(range.high(), value)))
                    .orElse(result);
            return expected < result || expected > result
                    ? tally.plus(mismatch(x, "correct rounding", expected, result))
                    : tally;
        };
    }

    private boolean hasNoValue(double x, int step) {
        double point = MachineNumbers.at(type, MachineNumbers.place(type, x) + step);
        if (!Double.isFinite(x) || !Double.isFinite(point)) {
            return false;
        }
        try {
            oracle.function().at(Real.of(Rational.ofDouble(point), 128));
            return false;
        } catch (UndecidedException | LimitException e) {
            return false;
        } catch (MathException e) {
            return true;
        }
    }

    private Tally mismatch(double x, String source, double expected, double result) {
        return Tally.mismatch(type, x, source, expected, result);
    }
}
