package dev.mathconst.generator.math.transcendental;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.RandomBalls;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.Airy;
import dev.mathconst.generator.math.special.Bessel;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The Taylor coefficients on a random ball, at a random precision, must hold the fine ones at a point of that ball. The
 * precision and the width decide the method, so this also checks the methods against one another.
 */
class TranscendentalEnclosureTest {
    private static final int FINE = 450;
    private static final int LENGTH = 4;

    /**
     * A function with two parameters, which stay below 2^top in size.
     *
     * @param place takes a number below 16 in size into the domain
     */
    private record Subject(String name, int top, BiFunction<Real, Real, Analytic> function, UnaryOperator<Ball> place) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Subject> subjects() {
        UnaryOperator<Ball> any = x -> x;
        UnaryOperator<Ball> far = x -> x.multiply(x.square());
        UnaryOperator<Ball> unit = x -> x.abs().scaleByTwo(-4);
        UnaryOperator<Ball> belowOne = x -> x.square().square().negate().add(1);
        return Stream.of(
                new Subject(
                        "gamma_q",
                        10,
                        (a, b) -> Distribution.gamma(a.abs()).tail("f", Tail.UPPER),
                        x -> far.apply(x).abs()),
                new Subject(
                        "large gamma_p",
                        1,
                        (a, b) -> Distribution.gamma(a.add(100_000)).tail("f", Tail.LOWER),
                        x -> far.apply(x).add(100_000)),
                new Subject(
                        "ibeta",
                        16,
                        (a, b) -> Distribution.beta(a.abs(), b.abs()).tail("f", Tail.LOWER),
                        unit),
                new Subject("t", 10, (a, b) -> Distribution.student(a.abs()).tail("f", Tail.LOWER), any),
                new Subject(
                        "F quantile",
                        5,
                        (a, b) -> Distribution.fisher(a.abs(), b.abs()).inverse("f", Tail.LOWER),
                        unit),
                new Subject("1F1", 4, (a, b) -> new Kummer(a, b).analytic("f"), far),
                new Subject("2F1", 3, (a, b) -> new Gauss(a, b, a.multiply(b)).analytic("f"), belowOne),
                new Subject(
                        "logarithmic 2F1", 2, (a, b) -> new Gauss(a, b, a.add(b).add(2)).analytic("f"), belowOne),
                new Subject("dawson", 1, (a, b) -> ImaginaryError.DAWSON, any),
                new Subject("erfi", 1, (a, b) -> ImaginaryError.ERFI, any),
                new Subject("Si", 1, (a, b) -> OscillatingIntegral.SINE.analytic("f"), far),
                new Subject(
                        "Ci",
                        1,
                        (a, b) -> OscillatingIntegral.COSINE.analytic("f"),
                        x -> far.apply(x).abs()),
                new Subject("S", 1, (a, b) -> OscillatingIntegral.FRESNEL_SINE.analytic("f"), any),
                new Subject("C", 1, (a, b) -> OscillatingIntegral.FRESNEL_COSINE.analytic("f"), any),
                new Subject("zeta in a", 7, (s, b) -> new HurwitzZeta(s).analytic(), Ball::abs),
                new Subject("zeta in s", 4, (a, b) -> HurwitzOrderRule.of(a.abs()), any),
                new Subject("j", 1, (a, b) -> BesselKin.spherical("f", Bessel.J, 3, a.precision()), any),
                new Subject("y", 1, (a, b) -> BesselKin.spherical("f", Bessel.Y, 2, a.precision()), any),
                new Subject("Ai'", 1, (a, b) -> BesselKin.derivative("f", Airy.AI), any),
                new Subject("dn", 2, (m, b) -> new JacobiFunctions(m).analytic("f", JacobiFunctions.Part.DN), any),
                new Subject(
                        "am", 2, (m, b) -> new JacobiFunctions(m).analytic("f", JacobiFunctions.Part.AMPLITUDE), any),
                new Subject("K", 1, (a, b) -> CompleteElliptic.first(a.precision()), belowOne),
                new Subject("E", 1, (a, b) -> CompleteElliptic.second(a.precision()), belowOne));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void coefficientsHold(Subject subject) {
        check(subject, 1, 15);
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("subjects")
    void coefficientsHoldInALongSweep(Subject subject) {
        check(subject, 2, 300);
    }

    private static void check(Subject subject, long seed, int trials) {
        RandomBalls random = new RandomBalls(seed);
        int checked = 0;
        for (int trial = 0; trial < trials; trial++) {
            Ball a = random.point(-2, subject.top);
            Ball b = random.point(-2, subject.top);
            Ball x = subject.place.apply(random.point(-3, 4)).midpoint();
            Real around = near(random, x);
            // Most trials have exact parameters, as a formula has.
            Real first = trial % 3 == 0 ? near(random, a) : Real.of(a.toRational(), around.precision());
            Real second = trial % 3 == 0 ? near(random, b) : Real.of(b.toRational(), around.precision());
            Optional<Series> enclosure = Try.of(() -> expand(subject.function.apply(first, second), around));
            Optional<Series> fine = enclosure.flatMap(ignored ->
                    Try.of(() -> expand(subject.function.apply(fine(a), fine(b)), fine(x))));
            if (fine.isEmpty()) {
                continue;
            }
            checked++;
            for (int k = 0; k < LENGTH; k++) {
                assertWithMessage("term %s of %s(%s, %s) at %s in trial %s", k, subject, a, b, x, trial)
                        .that(enclosure
                                .orElseThrow()
                                .get(k)
                                .ball()
                                .overlaps(fine.get().get(k).ball()))
                        .isTrue();
            }
        }
        assertThat(checked).isAtLeast(trials / 5);
    }

    private static Series expand(Analytic function, Real x) {
        return function.series().apply(Series.variable(x, LENGTH));
    }

    private static Real fine(Ball point) {
        return Real.of(point.toRational(), FINE);
    }

    private static Real near(RandomBalls random, Ball point) {
        Ball ball = random.around(point);
        return Real.of(ball.withPrecision(Math.min(ball.precision(), 300)));
    }
}
