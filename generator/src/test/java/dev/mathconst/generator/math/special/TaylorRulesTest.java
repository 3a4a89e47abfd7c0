package dev.mathconst.generator.math.special;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every rule for derivatives, through the formula that its entry records. At a point, the series must lead to the function's
 * value close by, which other tests compare with mpmath. On a wide ball, it must hold the series at points of that ball.
 */
class TaylorRulesTest {
    private static final int BITS = 256;
    private static final int TERMS = 7;

    /** A function, and the interval from which its arguments are drawn. */
    private record Subject(String function, double from, double to) {}

    private static final String SUBJECTS = """
            tgamma(x) ; -6 ; 12
            tgamma(x) ; -300 ; -120
            lgamma(x) ; -4 ; 4
            digamma(x) ; -4 ; 200
            trigamma(x) ; -5 ; 5
            polygamma(40, x) ; -2 ; 30
            beta(x, 5/2) ; -5 ; 8
            beta(-1/3, x) ; 0 ; 100
            beta(x, 1/3 - x/2) ; -3 ; 3
            zeta(x) ; -3 ; 3
            zeta(x) ; -40 ; 90
            polylog(2, x) ; -4 ; 1
            polylog(3/2, x) ; -0.7 ; 0.7
            polylog(-2, x) ; -3 ; 3
            expint(x) ; -30 ; 30
            expint(0, x) ; -3 ; 3
            exp1(x) ; 0 ; 50
            expn(9, x) ; 0 ; 2
            lambert_w0(x) ; -0.367 ; 2
            lambert_wm1(x) ; -0.367 ; 0
            j0(x) ; -6 ; 6
            j1(x) ; 0 ; 300
            jn(-3, x) ; -9 ; 9
            jv(40.5, x) ; 0 ; 60
            jv(-7/3, x) ; 0 ; 8
            y0(x) ; 0 ; 20
            yv(-5/4, x) ; 0 ; 9
            i1(x) ; -8 ; 8
            iv(-1/3, x) ; 0 ; 40
            k0(x) ; 0 ; 4
            kv(7/2, x) ; 0 ; 200
            airy_ai(x) ; -8 ; 8
            airy_bi(x) ; -8 ; 8
            airy_ai(x) ; -90 ; 90
            airy_bi(x) ; -90 ; 90
            ellint_1(x) ; -1 ; 1
            ellint_2(x) ; -1 ; 1
            ellint_d(x) ; -1 ; 1
            ellint_3(x, -2) ; -1 ; 1
            ellint_3(1/2, x) ; -3 ; 1
            ellint_1(x, 1/2) ; -2 ; 2
            ellint_2(x, -5) ; -1 ; 1
            ellint_d(x, 3*pi/2) ; -1 ; 1
            ellint_3(x, 1/4, 2) ; -1 ; 1
            ellint_3(0.9, x, -4) ; -2 ; 1
            ellint_3(0, x, 1/2) ; -2 ; 4
            ellint_1(0.9, x) ; -7 ; 7
            ellint_2(3/2, x) ; -0.7 ; 0.7
            ellint_d(0.3, x) ; -7 ; 7
            ellint_3(0.5, 0.7, x) ; -7 ; 7
            jacobi_zeta(0.8, x) ; -7 ; 7
            jacobi_zeta(x, 2) ; -1 ; 1
            heuman_lambda(0.8, x) ; -7 ; 7
            heuman_lambda(x, -2) ; 0 ; 1
            ellint_rf(1, x, 2) ; 0 ; 4
            ellint_rd(0, x, 2) ; 0 ; 4
            ellint_rd(1, 1, x) ; 0 ; 4
            ellint_rg(2, 1, x) ; 0 ; 4
            ellint_rj(x, 1, 2, 3) ; 0 ; 4
            ellint_rj(1, 2, x, -1) ; 0 ; 4
            ellint_rj(0, 1, 2, x) ; -4 ; 4
            ellint_rc(x, 1) ; 0 ; 4
            ellint_rc(x, -1) ; 0 ; 4
            ellint_rc(2, x) ; -4 ; 4
            agm(1, x) ; 0 ; 4
            agm(x, 4 - x) ; 0 ; 4
            owens_t(x, 2) ; -5 ; 5
            owens_t(1, x) ; -5 ; 5
            normal_cdf(1, 0, x) ; 0 ; 4
            skew_normal_cdf(x, 1, 2, -3) ; -5 ; 5
            skew_normal_cdf(1/2, shape=x) ; -5 ; 5
            skew_normal_quantile(x, 0, 1, 2) ; 0 ; 1
            skew_normal_kurtosis(shape=x) ; -5 ; 5
            sinc(pi*x) ; -4 ; 4
            """;

    static Stream<Subject> subjects() {
        return SUBJECTS.lines()
                .map(line -> line.split(" ; ", -1))
                .map(parts -> new Subject(parts[0], Double.parseDouble(parts[1]), Double.parseDouble(parts[2])));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void seriesHold(Subject subject) {
        check(subject, 1, 3);
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("subjects")
    void seriesHoldInALongSweep(Subject subject) {
        check(subject, 2, 24);
    }

    /** The last trial of every three is at a whole number if one fits, where arguments meet and methods change. */
    private static void check(Subject subject, long seed, int trials) {
        RealFunction function = Scope.empty().function(Parser.parse(subject.function, ""), "x");
        Formula formula = function.formula(BITS).orElseThrow();
        Random random = new Random(seed + subject.function.hashCode());
        for (int trial = 0; trial < trials; trial++) {
            double drawn = subject.from + (subject.to - subject.from) * random.nextDouble();
            Real whole = Real.of(Math.round(drawn), BITS);
            boolean fits = trial % 3 == 2
                    && Math.rint(drawn) > subject.from
                    && Math.rint(drawn) < subject.to
                    && Try.of(() -> function.at(whole)).isPresent();
            Real x = fits ? whole : Real.of(Rational.ofDouble(drawn), BITS);
            Series series = formula.expand(x, TERMS);
            checkStep(function, x, series);
            checkWide(formula, x, series, random);
        }
    }

    /** A step of 2^-24 leaves a remainder near its seventh power, so a wrong coefficient shows at once. */
    private static void checkStep(RealFunction function, Real x, Series series) {
        Real step = Real.of(Rational.ONE.scaleByTwo(-24), BITS);
        Real sum = Real.of(0, BITS);
        Magnitude size = Magnitude.ZERO;
        for (int k = TERMS - 1; k >= 0; k--) {
            sum = sum.multiply(step).add(series.get(k));
            size = size.max(series.get(k).ball().upperBound());
        }
        assertWithMessage("the remainder at %s", x)
                .that(function.at(x.add(step)).subtract(sum).ball().upperBound())
                .isAtMost(size.scaleByTwo(-24L * TERMS + 12));
    }

    /** The ball has x at one end, and shrinks until it has an enclosure; it must have one well before it is a point. */
    private static void checkWide(Formula formula, Real x, Series series, Random random) {
        int length = random.nextBoolean() ? TERMS : 1 + random.nextInt(2);
        int side = random.nextBoolean() ? 1 : -1;
        for (int top = 2 - random.nextInt(8); ; top--) {
            assertWithMessage("the width that has an enclosure at %s", x)
                    .that(top)
                    .isGreaterThan(-16);
            Ball offset = Ball.of(side, BITS).scaleByTwo(top);
            Real wide = Real.of(x.ball().add(offset).widen(offset.upperBound()));
            Optional<Series> enclosure = Try.of(() -> formula.expand(wide, length));
            if (enclosure.isPresent()) {
                Series inner = formula.expand(
                        x.add(Real.of(offset.multiply(1 + random.nextInt(8)).scaleByTwo(-2))), length);
                for (int k = 0; k < length; k++) {
                    Ball term = enclosure.get().get(k).ball();
                    assertWithMessage("term %s within 2^%s of %s", k, top, wide)
                            .that(term.overlaps(series.get(k).ball())
                                    && term.overlaps(inner.get(k).ball()))
                            .isTrue();
                }
                return;
            }
        }
    }

    /** An exact zero lets a proof divide it out. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sinc(pi*x)/(x - 2)           ; 2  ; 1/2
            j1(x)/x                      ; 0  ; 1/2
            lambert_w0(x)/x              ; 0  ; 1
            lgamma(x)/(x - 1)            ; 1  ; -euler
            zeta(x)/(x + 2)              ; -2 ; -zeta(3)/(4*pi^2)
            (ellint_1(x) - pi/2)/x^2     ; 0  ; pi/8
            ellint_2(1/2, x)/x           ; 0  ; 1
            polylog(5/2, x)/x            ; 0  ; 1
            """)
    void keepsAnExactZero(String quotient, String point, String limit) {
        assertThat(Evaluations.decimals("taylor(" + quotient + ", x, " + point + ", 1)[0]", 30)
                        .get(0))
                .isEquivalentAccordingToCompareTo(
                        Evaluations.decimals(limit, 30).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            tgamma(x)               ; -2
            lgamma(x)               ; 0
            trigamma(x)             ; -200
            beta(x, 1/2)            ; -1
            zeta(x)                 ; 1
            polylog(2, x)           ; 1
            expint(x)               ; 0
            expint(2, x)            ; 0
            lambert_w0(x)           ; -0.3678
            lambert_wm1(x)          ; 0
            y1(x)                   ; 0
            jv(1/2, x)              ; 0
            ellint_2(x)             ; 1
            ellint_1(2, x)          ; 0.5236
            ellint_3(1/2, 2, x)     ; 0.7854
            ellint_3(1/2, x)        ; 1
            ellint_rj(1, 2, 3, x)   ; 0
            ellint_rc(1, x)         ; 0
            """)
    void refusesABallThatLeavesTheDomain(String function, double edge) {
        Formula formula = Scope.empty()
                .function(Parser.parse(function, ""), "x")
                .formula(BITS)
                .orElseThrow();
        for (double offset : new double[] {-0.004, 0.004}) {
            Real ball = Real.of(Ball.ofDouble(edge + offset, BITS).widen(Magnitude.powerOfTwo(-7)));
            assertThat(Try.of(() -> formula.expand(ball, 1))).isEmpty();
            assertThat(Try.of(() -> formula.expand(ball, 4))).isEmpty();
        }
    }
}
