package dev.mathconst.generator.math.elementary;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.RandomBalls;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each function's enclosures, on random balls at random precisions, must hold apfloat's value at a point of the ball. */
class EnclosureTest {
    private static final int DIGITS = 280;
    private static final Apfloat ONE = new Apfloat(1, DIGITS);
    private static final Apfloat TWO = new Apfloat(2, DIGITS);

    /** Arguments are below 2^mostTop in size, and pass through {@code domain} first. */
    record Case(
            String name,
            UnaryOperator<Real> ours,
            UnaryOperator<Apfloat> oracle,
            int mostTop,
            UnaryOperator<Ball> domain) {
        Case(String name, UnaryOperator<Real> ours, UnaryOperator<Apfloat> oracle, int mostTop) {
            this(name, ours, oracle, mostTop, x -> x);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case("exp", Logarithms::exp, ApfloatMath::exp, 10),
                new Case("expm1", Logarithms::expm1, x -> ApfloatMath.exp(x).subtract(ONE), 8),
                new Case("exp2", Logarithms::exp2, x -> ApfloatMath.pow(TWO, x), 10),
                new Case("log", Logarithms::log, ApfloatMath::log, 60, Ball::abs),
                new Case(
                        "log near 1",
                        Logarithms::log,
                        ApfloatMath::log,
                        -1,
                        x -> x.add(1).midpoint()),
                new Case("log1p", Logarithms::log1p, x -> ApfloatMath.log(x.add(ONE)), -1),
                new Case("log2", Logarithms::log2, x -> ApfloatMath.log(x, TWO), 60, Ball::abs),
                new Case("log10", Logarithms::log10, x -> ApfloatMath.log(x, new Apfloat(10, DIGITS)), 60, Ball::abs),
                new Case("sqrt", Powers::sqrt, ApfloatMath::sqrt, 60, Ball::abs),
                new Case("cbrt", Powers::cbrt, ApfloatMath::cbrt, 60),
                new Case("root 11", x -> Powers.root(x, 11), x -> ApfloatMath.root(x, 11), 60),
                new Case("pow", x -> Powers.pow(x, x), x -> ApfloatMath.pow(x, x), 5, Ball::abs),
                new Case(
                        "hypot",
                        x -> Powers.hypot(x, one(x)),
                        x -> ApfloatMath.sqrt(x.multiply(x).add(ONE)),
                        20),
                new Case("agm", x -> Powers.agm(x, one(x)), x -> ApfloatMath.agm(x, ONE), 20, Ball::abs),
                new Case("sin", Trigonometry::sin, ApfloatMath::sin, 60),
                new Case("cos", Trigonometry::cos, ApfloatMath::cos, 60),
                new Case("tan", Trigonometry::tan, ApfloatMath::tan, 20),
                new Case("asin", Trigonometry::asin, ApfloatMath::asin, 0),
                new Case("acos", Trigonometry::acos, ApfloatMath::acos, 0),
                new Case("atan", Trigonometry::atan, ApfloatMath::atan, 60),
                new Case(
                        "atan2",
                        x -> Trigonometry.atan2(x, one(x).negate()),
                        x -> ApfloatMath.atan2(x, ONE.negate()),
                        20),
                new Case("sinh", Hyperbolic::sinh, ApfloatMath::sinh, 8),
                new Case("cosh", Hyperbolic::cosh, ApfloatMath::cosh, 8),
                new Case("tanh", Hyperbolic::tanh, ApfloatMath::tanh, 6),
                new Case("asinh", Hyperbolic::asinh, ApfloatMath::asinh, 30),
                new Case(
                        "acosh",
                        Hyperbolic::acosh,
                        ApfloatMath::acosh,
                        30,
                        x -> x.abs().add(1).midpoint()),
                new Case("atanh", Hyperbolic::atanh, ApfloatMath::atanh, -1));
    }

    private static Real one(Real like) {
        return Real.of(1, like.precision());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void enclosuresHold(Case function) {
        check(function, 12);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("cases")
    void enclosuresHoldOnManyInputs(Case function) {
        check(function, 400);
    }

    private static void check(Case function, int points) {
        RandomBalls balls = new RandomBalls(function.name.hashCode());
        for (int round = 0; round < points; round++) {
            Ball x = function.domain.apply(
                    round % 2 == 0
                            ? balls.point(-60, function.mostTop)
                            : balls.point(-3, Math.min(3, function.mostTop)));
            Apfloat reference = function.oracle.apply(new Apfloat(Decimals.round(x.toRational(), DIGITS), DIGITS));
            Ball truth = Ball.of(Rational.of(new BigDecimal(reference.toString())), 1000);
            // The oracle's last 100 digits are left to its own rounding and cancellation.
            truth = truth.widen(truth.upperBound().scaleByTwo(-Integers.bitsForDigits(DIGITS - 100)));
            Ball fine = function.ours.apply(Real.of(x.withPrecision(4000))).ball();
            assertWithMessage("%s(%s)", function, x).that(fine.overlaps(truth)).isTrue();
            assertWithMessage("bits of %s(%s)", function, x)
                    .that(fine.accurateBits())
                    .isAtLeast(3700);
            for (int tries = 0; tries < 25; tries++) {
                Ball argument = balls.around(x);
                try {
                    Ball result = function.ours.apply(Real.of(argument)).ball();
                    assertWithMessage("%s(%s +/- %s)", function, argument, argument.radius())
                            .that(result.overlaps(fine))
                            .isTrue();
                } catch (UndecidedException e) {
                    assertWithMessage("undecided on a point")
                            .that(argument.isExact() && argument.precision() > 64)
                            .isFalse();
                }
            }
        }
    }
}
