package dev.mathconst.generator.synthesis.proof;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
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
            List.of("(# + @)", "(# - 2*@)", "(#*@)", "(#/(3 + @))", "max(#, @)", "hypot(#, @)", "(3 + #)^(@)");

    private static String expression(Random random, int depth) {
        if (depth == 0) {
            return random.nextBoolean() ? "x" : "(x - " + random.nextInt(-9, 10) + "/11)";
        }
        List<String> forms = random.nextInt(3) == 0 ? BINARY : UNARY;
        return forms.get(random.nextInt(forms.size()))
                .replace("#", "(" + expression(random, depth - 1) + ")")
                .replace("@", "(" + expression(random, random.nextInt(depth)) + ")");
    }

    @Test
    void theNormIsAboveEveryPointAndNearOne() {
        assertThat(sweep(0, 60)).isAtLeast(30);
    }

    @Test
    @Tag("slow")
    void theSameForManyFunctions() {
        assertThat(sweep(60, 600)).isAtLeast(300);
    }

    /** How many of the cases had a proven bound; the others have a pole, a zero or an undefined part. */
    private static int sweep(int firstSeed, int lastSeed) {
        int proven = 0;
        for (int seed = firstSeed; seed < lastSeed; seed++) {
            Random random = new Random(0x9E3779B97F4A7C15L * seed);
            String function = expression(random, random.nextInt(1, 4));
            int low = random.nextInt(-100, 90);
            int high = low + random.nextInt(1, random.nextBoolean() ? 20 : 120);
            Target target = Targets.of(
                    function, low + "/100", high + "/100", random.nextBoolean() ? Measure.ABSOLUTE : Measure.RELATIVE);
            Cell whole = target.cover();
            double center = whole.genericPoint().toDouble();
            int degree = random.nextInt(12);
            Optional<Approximant> taylor = Try.of(() -> new Approximant(
                    Rational.ofDouble(center),
                    Kernels.taylor(target.function(), center, degree, FloatType.DOUBLE, 0).high().stream()
                            .map(Rational::ofDouble)
                            .toList(),
                    List.of()));
            Optional<Bound> bound = taylor.flatMap(fit -> Try.of(() -> target.supNorm(fit)));
            if (bound.isPresent() && bound.get().proven()) {
                proven++;
                check("seed " + seed + ": " + function, target, taylor.orElseThrow(), bound.get(), random);
            }
        }
        return proven;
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
                .flatMap(x -> Try.of(() -> target.error(fit, Real.of(x, 512))).stream())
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
