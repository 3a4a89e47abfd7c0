package dev.mathconst.generator.math.special;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.RandomBalls;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A function of random balls, at random precisions, must hold its fine value at points of those balls. The precision decides
 * the method, so this also checks the methods against one another.
 */
class SpecialEnclosureTest {
    private static final int FINE = 700;

    /** A function of two numbers, which stay below 2^top in size. */
    private record Subject(String name, int top, BinaryOperator<Real> function) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Subject> subjects() {
        Stream<Subject> bessel = Stream.of(Bessel.values())
                .flatMap(kind -> Stream.of(
                        new Subject(kind + "(v)", 8, (v, x) -> kind.at(v.divide(4), x.abs())),
                        new Subject(kind + "(3)", 8, (v, x) -> kind.at(Real.of(3, x.precision()), x.abs()))));
        Stream<Subject> complex = Stream.of(
                parts("gamma", 6, ComplexGamma::gamma),
                parts("lgamma", 6, ComplexGamma::logGamma),
                parts("digamma", 6, ComplexGamma::digamma),
                parts("zeta", 4, ComplexZeta::at),
                parts("erfc", 4, ComplexErrorFunction::erfc),
                parts("Ei", 9, ComplexExponentialIntegral::ei),
                parts("W0", 2, z -> LambertW.at(0, z)),
                parts("W-1", 1, z -> LambertW.at(-1, z)),
                parts("Bi", 5, z -> ComplexAiry.at(Airy.BI, z)),
                parts("Y1", 7, z -> ComplexBessel.at(Bessel.Y, Real.of(1, z.precision()), z)),
                parts(
                        "K(1/3)",
                        7,
                        z -> ComplexBessel.at(
                                Bessel.K, Real.of(1, z.precision()).divide(3), z)));
        return Stream.concat(
                Stream.concat(bessel, complex),
                Stream.of(
                        new Subject("gamma", 8, (x, y) -> Gamma.gamma(x)),
                        new Subject("lgamma", 3, (x, y) -> Gamma.logGamma(x)),
                        new Subject("digamma", 8, (x, y) -> Gamma.digamma(x)),
                        new Subject("polygamma", 6, (x, y) -> Gamma.polygamma(2, x)),
                        new Subject("beta", 6, Gamma::beta),
                        new Subject("zeta", 6, (x, y) -> Zeta.enclose(x)),
                        new Subject("Ei", 9, (x, y) -> ExponentialIntegral.ei(x)),
                        new Subject("E4", 7, (x, y) -> ExponentialIntegral.e(4, x.abs())),
                        new Subject(
                                "E2(z)",
                                4,
                                (x, y) -> ComplexExponentialIntegral.e(2, new Complex(x, y))
                                        .im()),
                        new Subject("Ai", 6, (x, y) -> Airy.AI.at(x)),
                        new Subject("Bi", 6, (x, y) -> Airy.BI.at(x)),
                        new Subject(
                                "Li3",
                                2,
                                (x, y) -> Polylog.at(Real.of(3, x.precision()), new Complex(x, y))
                                        .re()),
                        new Subject(
                                "Li(s)",
                                2,
                                (s, x) -> Polylog.at(s, Complex.of(x.abs().negate()))
                                        .re()),
                        new Subject("owens_t", 5, OwensT::t),
                        new Subject("skew cdf", 4, (x, a) -> new SkewNormal(a).cdf(x)),
                        new Subject(
                                "skew quantile",
                                2,
                                (p, a) -> new SkewNormal(a).quantile(p.abs().divide(4))),
                        new Subject("skew mode", 8, (a, y) -> new SkewNormal(a).mode()),
                        new Subject("RJ", 8, (x, p) -> Carlson.rj(x.abs(), x.square(), Real.of(1, 64), p)),
                        new Subject("RG", 8, (x, y) -> Carlson.rg(x.abs(), y.abs(), Real.of(1, 64))),
                        new Subject("E", 4, (k, phi) -> elliptic(k).second(phi)),
                        new Subject(
                                "Pi", 4, (k, phi) -> elliptic(k).third(k.abs().negate(), phi)),
                        new Subject("heuman", 4, (k, phi) -> elliptic(k).heumanLambda(phi))));
    }

    /** A sum in which a fault in either part shows. */
    private static Subject parts(String name, int top, UnaryOperator<Complex> function) {
        return new Subject(name + "(z)", top, (x, y) -> {
            Complex value = function.apply(new Complex(x, y));
            return value.re().add(value.im());
        });
    }

    private static Elliptic elliptic(Real k) {
        return new Elliptic("test", k.divide(16), distance -> {
            throw new UndecidedException("at the edge");
        });
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void valuesHold(Subject subject) {
        checkValues(subject, 1, 40);
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("subjects")
    void valuesHoldInALongSweep(Subject subject) {
        checkValues(subject, 2, 400);
    }

    private static void checkValues(Subject subject, long seed, int trials) {
        RandomBalls random = new RandomBalls(seed);
        int checked = 0;
        for (int trial = 0; trial < trials; trial++) {
            Ball x = random.point(-3, subject.top);
            Ball y = random.point(-3, subject.top);
            Real first = near(random, x);
            Real second = near(random, y);
            Ball enclosure;
            Ball fine;
            try {
                enclosure = subject.function.apply(first, second).ball();
                fine = subject.function
                        .apply(Real.of(x.withPrecision(FINE)), Real.of(y.withPrecision(FINE)))
                        .ball();
            } catch (UndecidedException | DomainException e) {
                continue;
            }
            checked++;
            assertWithMessage("%s at %s, %s in trial %s", subject, x, y, trial)
                    .that(enclosure.overlaps(fine))
                    .isTrue();
        }
        assertThat(checked).isAtLeast(trials / 5);
    }

    private static Real near(RandomBalls random, Ball point) {
        Ball ball = random.around(point);
        return Real.of(ball.withPrecision(Math.min(ball.precision(), 400)));
    }

    /** Error proofs rest on these, over wide balls. */
    @Test
    void taylorCoefficientsHold() {
        RandomBalls random = new RandomBalls(3);
        for (Analytic function : List.of(ErrorFunction.ERF, ErrorFunction.ERFC, ErrorFunction.ERFCX, Sinc.SINC)) {
            for (int trial = 0; trial < 200; trial++) {
                Ball x = random.point(-8, 6);
                checkSeries(function, x, near(random, x));
            }
        }
        for (Analytic function : List.of(
                InverseErrorFunction.ERF_INV, InverseErrorFunction.ERFC_INV, InverseErrorFunction.NORMAL_QUANTILE)) {
            for (int trial = 0; trial < 60; trial++) {
                Ball x = random.point(-6, -1).abs().multiply(trial % 2 == 0 ? 2 : 1);
                Real around = near(random, x);
                if (around.ball().isPositive() && around.ball().subtract(1).isNegative()) {
                    checkSeries(function, x, around);
                }
            }
        }
    }

    private static void checkSeries(Analytic function, Ball x, Real around) {
        Series enclosure = function.series().apply(Series.variable(around, 6));
        Series fine = function.series().apply(Series.variable(Real.of(x.withPrecision(FINE)), 6));
        for (int k = 0; k < 6; k++) {
            assertWithMessage("term %s of %s at %s", k, function.name(), x)
                    .that(enclosure.get(k).ball().overlaps(fine.get(k).ball()))
                    .isTrue();
        }
    }
}
