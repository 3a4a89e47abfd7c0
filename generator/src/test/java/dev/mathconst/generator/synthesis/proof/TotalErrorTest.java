package dev.mathconst.generator.synthesis.proof;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TotalErrorTest {
    private static final List<String> FUNCTIONS = List.of(
            "exp(A*x)",
            "sin(A*x)",
            "cos(A*x)",
            "log1p(A*x/8)",
            "atan(A*x/4)",
            "expm1(A*x)",
            "tanh(A*x/4)",
            "erf(A*x)",
            "sqrt(9 + A*x)",
            "1/(9 - A*x)",
            "1 - cos(A*x)",
            "A*1e-30*sinh(x)",
            "A*1e30*x*exp(x)",
            "sin(x)",
            "exp(x)");

    private static void assertHolds(String label, TotalError bound, Kernels.Seen seen) {
        assertWithMessage(label).that(seen.error()).isAtMost(bound.total());
        assertWithMessage(label + ", in ulps").that(seen.ulps()).isAtMost(bound.ulps());
    }

    @ParameterizedTest(name = "{0} {5} {6} {7} {8}")
    @CsvSource(textBlock = """
            exp(x),    -ln_two/2, ln_two/2, 0,   15, DOUBLE, HORNER,      0, OFF
            exp(x),    -ln_two/2, ln_two/2, 0,   15, DOUBLE, HORNER,      0, ON
            exp(x),    -ln_two/2, ln_two/2, 0,   15, DOUBLE, ESTRIN,      0, AUTO
            exp(x),    -ln_two/2, ln_two/2, 0,   8,  FLOAT,  HORNER2,     0, OFF
            exp(x),    -ln_two/2, ln_two/2, 0,   15, DOUBLE, HORNER,      2, OFF
            exp(x),    -ln_two/2, ln_two/2, 0,   15, DOUBLE, COMPENSATED, 0, AUTO
            sin(x),    -pi/4,     pi/4,     0,   19, DOUBLE, HORNER,      0, OFF
            cos(x),    -pi/4,     pi/4,     0,   12, FLOAT,  HORNER,      0, ON
            erf(x),    -1/2,      1/2,      0,   27, DOUBLE, HORNER,      0, OFF
            log(x),    7/8,       9/8,      1,   20, DOUBLE, HORNER,      0, OFF
            exp(x),    1/100,     1,        0.5, 17, DOUBLE, COMPENSATED, 0, OFF
            """)
    void isAtMostTwiceTheErrorSeen(
            String function,
            String from,
            String to,
            double center,
            int degree,
            FloatType type,
            Scheme scheme,
            int compensated,
            Fma fma) {
        Target target = Targets.of(function, from, to, Measure.RELATIVE);
        int twoPart = scheme == Scheme.COMPENSATED ? degree + 1 : compensated;
        Coefficients taylor = Kernels.taylor(target.function(), center, degree, type, twoPart);
        Routine routine = Kernels.routine(target, type, center, taylor, null, new Recipe(scheme, 0, compensated), fma);

        TotalError bound = TotalError.prove(target, routine, 0);
        Kernels.Seen seen = Kernels.measure(target, routine, 4000, new Random(1));

        assertThat(bound.proven()).isTrue();
        assertHolds(function, bound, seen);
        assertThat(bound.total()).isAtMost(2 * seen.error());
        assertThat(bound.ulps()).isAtMost(2 * seen.ulps());
        assertThat(bound.total()).isAtLeast(bound.rounded() + bound.rounding());
        assertThat(TotalError.estimate(target, routine, 0, bound.rounded(), false)
                        .total())
                .isWithin(0.1 * bound.total())
                .of(bound.total());
        if (twoPart > 0) {
            assertThat(bound.ulps()).isLessThan(0.6);
        }
    }

    @Test
    void noPointExceedsTheBoundOfARandomKernel() {
        sweep(0, 60, 300);
    }

    @Test
    @Tag("slow")
    void noPointExceedsTheBoundOfManyRandomKernels() {
        sweep(60, 2000, 1500);
    }

    static void sweep(int firstSeed, int lastSeed, int points) {
        for (int seed = firstSeed; seed < lastSeed; seed++) {
            Random random = new Random(0x9E3779B97F4A7C15L * seed);
            String function = pick(random, FUNCTIONS).replace("A", "(" + random.nextInt(1, 20) + "/10)");
            FloatType type = pick(random, List.of(FloatType.values()));
            boolean throughZero = random.nextBoolean();
            int low = throughZero ? -random.nextInt(0, 70) : random.nextInt(1, 30);
            int high = Math.max(low, 0) + random.nextInt(1, 50);
            double center = throughZero ? 0 : MachineNumbers.up(type, random.nextDouble(low, high) / 100);
            Measure measure = pick(
                    random,
                    List.of(
                            Measure.RELATIVE,
                            Measure.RELATIVE,
                            Measure.ABSOLUTE,
                            Measure.weighted(Targets.function("2 + x"))));
            Scheme scheme = pick(random, List.of(Scheme.HORNER, Scheme.HORNER2, Scheme.ESTRIN, Scheme.COMPENSATED));
            Recipe recipe = new Recipe(scheme, random.nextInt(3), random.nextBoolean() ? 0 : random.nextInt(4));
            int degree = random.nextInt(2, type == FloatType.FLOAT ? 14 : 26);
            int twoPart = random.nextBoolean() ? 0 : random.nextInt(5);
            String divisor = random.nextInt(4) == 0 ? "(3 + x + x^2/7)" : "1";
            Target target = Targets.of(function, low + "/100", high + "/100", measure);
            Routine routine = Kernels.routine(
                    target,
                    type,
                    center,
                    Kernels.taylor(Targets.function(divisor + "*(" + function + ")"), center, degree, type, twoPart),
                    divisor.equals("1") ? null : Kernels.taylor(Targets.function(divisor), center, 2, type, twoPart),
                    recipe,
                    pick(random, List.of(Fma.values())));

            TotalError bound = TotalError.prove(target, routine, 0);

            String label = "seed " + seed + ": " + function + ", " + type + ", " + recipe;
            assertWithMessage(label).that(bound.proven()).isTrue();
            assertHolds(label, bound, Kernels.measure(target, routine, points, random));
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static GivenPolynomial given(String coefficients, String from, String to, Scheme scheme) {
        List<Real> terms =
                Arrays.stream(coefficients.split(" ")).map(Targets::number).toList();
        Target target = new Target(
                GivenPolynomial.function(terms, List.of()), Targets.number(from), Targets.number(to), Measure.ABSOLUTE);
        Coefficients rounded = Kernels.taylor(
                target.function(),
                0,
                terms.size() - 1,
                FloatType.DOUBLE,
                scheme == Scheme.COMPENSATED ? terms.size() : 0);
        Routine routine = Kernels.routine(target, FloatType.DOUBLE, 0, rounded, null, Recipe.of(scheme), Fma.AUTO);
        GivenPolynomial given = GivenPolynomial.prove(terms, List.of(), target.from(), target.to(), routine);
        Measure measure = given.relative() ? Measure.RELATIVE : Measure.ABSOLUTE;
        Target measured = new Target(target.function(), target.from(), target.to(), measure);
        assertHolds(coefficients, given.error(), Kernels.measure(measured, routine, 1000, new Random(2)));
        return given;
    }

    @Test
    void compensationIsProvenToSaveAnIllConditionedPolynomial() {
        String seventhPower = "-1 7 -21 35 -35 21 -7 1";

        GivenPolynomial plain = given(seventhPower, "1.05", "1.25", Scheme.HORNER);
        GivenPolynomial compensated = given(seventhPower, "1.05", "1.25", Scheme.COMPENSATED);

        assertThat(plain.relative()).isFalse();
        assertThat(compensated.relative()).isTrue();
        assertThat(compensated.error().ulps()).isLessThan(0.51);
    }

    @Test
    void aGivenPolynomialWithZerosGetsAnAbsoluteBound() {
        GivenPolynomial legendre = given("0 -3/2 0 5/2", "-1", "1", Scheme.HORNER);

        assertThat(legendre.relative()).isFalse();
        assertThat(legendre.error().rounded()).isEqualTo(0.0);
        assertThat(legendre.error().total()).isLessThan(1e-15);
    }

    @Test
    void theRoundingOfGivenCoefficientsCounts() {
        GivenPolynomial tenth = given("1/10", "0", "1", Scheme.HORNER);

        // The double nearest to 1/10 is (2^55 + 2) / (10 * 2^55).
        assertThat(tenth.error().total()).isWithin(0x1p-62).of(0x1p-54);
    }

    @Test
    void anExactShiftCostsNothing() {
        Target target = Targets.of("x - 3", "3/2", "6", Measure.RELATIVE);
        Routine routine = Kernels.routine(
                target, FloatType.DOUBLE, 3, Coefficients.of(0, 1), null, Recipe.of(Scheme.HORNER), Fma.OFF);

        assertThat(TotalError.prove(target, routine, 0).total()).isEqualTo(0.0);
    }

    @Test
    void aLeadingPowerOfTwoStaysBelowOneUlpThroughUnderflow() {
        Target target = Targets.of("erf(x)", "0", "1/8", Measure.RELATIVE);
        double[] high = Kernels.taylor(target.function(), 0, 17, FloatType.DOUBLE, 0).high().stream()
                .mapToDouble(c -> c)
                .toArray();
        high[1] = 1;
        double[] low = {0, Targets.number("2/sqrt(pi) - 1").toDouble()};
        Routine routine = Kernels.routine(
                target,
                FloatType.DOUBLE,
                0,
                Coefficients.of(high, low),
                null,
                new Recipe(Scheme.HORNER, 0, 1),
                Fma.AUTO);

        TotalError bound = TotalError.prove(target, routine, 0);

        assertHolds("erf", bound, Kernels.measure(target, routine, 2000, new Random(3)));
        assertThat(bound.ulps()).isLessThan(1.0);
    }

    @Test
    void aWeightWithAPoleAtAZeroKeepsASmallBound() {
        Target target = Targets.of("sin(x)", "-1/8", "1/8", Measure.weighted(Targets.function("1/x")));
        Coefficients taylor = Kernels.taylor(target.function(), 0, 13, FloatType.DOUBLE, 0);
        Routine routine = Kernels.routine(target, FloatType.DOUBLE, 0, taylor, null, Recipe.of(Scheme.HORNER), Fma.OFF);

        assertThat(TotalError.prove(target, routine, 0).total()).isLessThan(2e-16);
    }

    @Test
    void overflowIsRefused() {
        Target target = Targets.of("x^2", "1", "1e20", Measure.RELATIVE);
        Routine routine = Kernels.routine(
                target, FloatType.FLOAT, 0, Coefficients.of(0, 0, 1), null, Recipe.of(Scheme.HORNER), Fma.OFF);

        assertThat(assertThrows(UnboundedException.class, () -> TotalError.prove(target, routine, 0)))
                .hasMessageThat()
                .contains("overflows");
    }
}
