package dev.mathconst.generator.synthesis.proof;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sup-norm works on wide balls. Here it meets the values at single points, which take other paths in every kernel. */
final class RandomFunctionTest {
    private static final List<String> UNARY = List.of(
            "exp(#)",
            "expm1(#)",
            "exp2(#)",
            "log(2 + #)",
            "log1p(#^2)",
            "log10(3 + #)",
            "sqrt(1 + #)",
            "sqrt(abs(#))",
            "cbrt(#)",
            "sin(7*#)",
            "cos(#)",
            "tan(#/2)",
            "cot(2 + #/2)",
            "sec(#)",
            "asin(#/2)",
            "acos(#/3)",
            "atan(9*#)",
            "sinh(#)",
            "cosh(#)",
            "tanh(20*#)",
            "asinh(#)",
            "acosh(3 + #)",
            "atanh(#/3)",
            "erf(3*#)",
            "erfc(#)",
            "erfcx(#)",
            "abs(#)",
            "floor(2*#)",
            "(#)^3",
            "(2 + #)^pi",
            "1/(1 + 30*(#)^2)",
            "sinc(#)",
            "(1 + exp(-10^6*(#)^2))");
    private static final List<String> BINARY =
            List.of("(# + @)", "(# - 2*@)", "(#*@)", "(#/(3 + @))", "max(#, @/3)", "hypot(#, @)", "(3 + #)^(@)");

    /** Each form is defined for arguments from -1 to 1, so every argument is brought into that range. */
    private static String expression(Random random, int depth) {
        List<String> forms = random.nextInt(3) == 0 ? BINARY : UNARY;
        return forms.get(random.nextInt(forms.size()))
                .replace("#", argument(random, depth - 1))
                .replace("@", argument(random, random.nextInt(depth)));
    }

    private static String argument(Random random, int depth) {
        if (depth == 0) {
            return random.nextBoolean() ? "x" : "((x - " + (2 * random.nextInt(-9, 9) + 1) + "/22)/2)";
        }
        return random.nextBoolean()
                ? "(0.9*sin(" + expression(random, depth) + "))"
                : "(atan(" + expression(random, depth) + ")/2)";
    }

    @Test
    void theNormIsAboveEveryPointAndNearOne() {
        IntStream.range(0, 60).forEach(RandomFunctionTest::prove);
    }

    @Test
    @Tag("slow")
    void theSameForManyFunctions() {
        IntStream.range(60, 600).forEach(RandomFunctionTest::prove);
    }

    /** Every function here is defined and finite, and a relative error is taken of one that stays above 1. */
    private static void prove(int seed) {
        Random random = new Random(0x9E3779B97F4A7C15L * seed);
        String inner = expression(random, random.nextInt(1, 4));
        boolean relative = random.nextBoolean();
        String function = relative ? "1 + (" + inner + ")^2" : inner;
        int low = random.nextInt(-100, 90);
        int high = Math.min(100, low + random.nextInt(1, random.nextBoolean() ? 20 : 120));
        Target target =
                Targets.of(function, low + "/100", high + "/100", relative ? Measure.RELATIVE : Measure.ABSOLUTE);
        double center = target.cover().genericPoint().toDouble();
        // Where floor makes an argument zero, abs and the roots have no series.
        int degree = inner.contains("floor") ? 0 : random.nextInt(12);
        Approximant taylor = new Approximant(
                Rational.ofDouble(center),
                Kernels.taylor(target.function(), center, degree, FloatType.DOUBLE, 0).high().stream()
                        .map(Rational::ofDouble)
                        .toList(),
                List.of());
        String label = "seed " + seed + ": " + function + " on [" + low + ", " + high + "]/100";
        Bound bound = assertDoesNotThrow(() -> target.supNorm(taylor), label);
        assertWithMessage("%s: %s", label, target.obstacle())
                .that(bound.proven())
                .isTrue();
        check(label, target, taylor, bound, random);
    }

    private static void check(String label, Target target, Approximant fit, Bound bound, Random random) {
        Cell whole = target.cover();
        Rational worst = target.worstPoint(fit);
        Rational step = whole.width().scaleByTwo(-70);
        List<Rational> points =
                new ArrayList<>(List.of(whole.low(), whole.high(), worst, worst.add(step), worst.subtract(step)));
        random.doubles(100).forEach(share -> points.add(whole.at(share)));
        double seen = points.stream()
                .filter(x -> whole.low().compareTo(x) <= 0 && x.compareTo(whole.high()) <= 0)
                .map(x -> target.error(fit, Real.of(x, 512)))
                .mapToDouble(error -> error.ball().lowerBound().toDouble())
                .max()
                .orElseThrow();
        assertWithMessage(label).that(seen).isAtMost(bound.toDouble());
        // The cell that holds a step is enclosed with all the values between its two sides.
        if (!label.contains("floor")) {
            assertWithMessage(label).that(bound.toDouble()).isAtMost(Math.max(1.002 * seen, 1e-30));
        }
    }
}
