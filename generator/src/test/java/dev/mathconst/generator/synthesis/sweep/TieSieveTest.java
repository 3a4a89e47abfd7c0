package dev.mathconst.generator.synthesis.sweep;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.proof.RunEnclosures;
import dev.mathconst.generator.synthesis.whole.Bounds;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TieSieveTest {
    /** So wide that a run has hundreds of results near ties. */
    private static final double WIDTH = 0x1p-36;

    private static final int COUNT = 1 << 17;

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "log(x^2)", x -> StrictMath.log(x * x),
            "exp(x)", StrictMath::exp,
            "sin(40*x)", x -> StrictMath.sin(40 * x),
            "atan(x)*2^-128", x -> StrictMath.atan(x) * 0x1p-128,
            "1/(x - 1.3)", x -> 1 / (x - 1.3),
            "abs(x - 1.3) + exp(x)", x -> Math.abs(x - 1.3) + StrictMath.exp(x));

    private static Formula formula(String text) {
        return Scope.empty()
                .function(Parser.parse(text, ""), "x")
                .formula(RunEnclosures.PRECISION)
                .orElseThrow();
    }

    /** The results err by nearly all that they may, up and down in no order. */
    private static FloatRunner sloppy(DoubleUnaryOperator function) {
        return (results, firstBits, count) -> {
            for (int i = 0; i < count; i++) {
                double y = function.applyAsDouble(Float.intBitsToFloat(firstBits + i));
                int sign = (firstBits + i) * 0x9E3779B1 < 0 ? -1 : 1;
                results[i] = y + sign * 0.9 * WIDTH * Math.max(Math.abs(y), Float.MIN_NORMAL);
            }
        };
    }

    @Test
    void missesNoResultNearATie() {
        int[] found = new int[1];
        FUNCTIONS.forEach((text, function) -> {
            Random random = new Random(16);
            for (int trial = 0; trial < 12; trial++) {
                float x = trial == 0 ? 1.3f : (float) Math.scalb(random.nextGaussian(), random.nextInt(12) - 6);
                FloatRun run = new FloatRun(Float.floatToIntBits(x) & -COUNT, COUNT);
                found[0] += check(text, run, sloppy(function));
            }
        });
        assertThat(found[0]).isGreaterThan(1000);
    }

    /** Returns the number of results near ties in the blocks that were sifted. */
    private static int check(String text, FloatRun run, FloatRunner runner) {
        TieSieve sieve = new TieSieve(
                run, runner, Bounds.ALL, WIDTH, new RunEnclosures(formula(text), run.low(), run.high()).cubic());
        double[] results = new double[COUNT];
        runner.run(results, run.firstBits(), COUNT);
        int near = 0;
        for (int start = 0; start < COUNT; start += sieve.block()) {
            Set<Integer> suspects = new HashSet<>();
            int end = sieve.sift(start, suspects::add) ? start + sieve.block() : start;
            for (int i = start; i < end; i++) {
                double doubt = WIDTH * Math.max(Math.abs(results[i]), Float.MIN_NORMAL);
                if ((float) (results[i] - doubt) != (float) (results[i] + doubt)) {
                    assertWithMessage("%s at %s", text, run.at(i))
                            .that(suspects)
                            .contains(i);
                    near++;
                }
            }
        }
        return near;
    }

    @Test
    void aKinkOrAPoleHasNoBound() {
        assertThat(new RunEnclosures(formula("abs(x - 1.3)"), 1.25, 1.375).cubic())
                .isPositiveInfinity();
        assertThat(new RunEnclosures(formula("x if x < 1.3 else 2*x"), 1.25, 1.375).cubic())
                .isPositiveInfinity();
        assertThat(new RunEnclosures(formula("floor(10*x)"), 1.25, 1.375).cubic())
                .isPositiveInfinity();
        assertThat(new RunEnclosures(formula("1/(x - 1.3)"), 1.25, 1.375).cubic())
                .isPositiveInfinity();
        assertThat(new RunEnclosures(formula("x^4"), 1, 2).cubic()).isAtLeast(8.0);
    }
}
