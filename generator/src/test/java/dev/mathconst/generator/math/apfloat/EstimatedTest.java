package dev.mathconst.generator.math.apfloat;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.OutOfTimeException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Gamma;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.apfloat.LossOfPrecisionException;
import org.junit.jupiter.api.Test;

class EstimatedTest {
    private static Real third(int precision) {
        return Real.of(Rational.of(1, 3), precision);
    }

    @Test
    void radiusCoversTheArgumentsOwn() {
        for (Ball point : List.of(
                Ball.of(Rational.of(7, 3), 300),
                Ball.of(-3, 300).add(Ball.of(1, 300).scaleByTwo(-60)))) {
            Ball argument = point.widen(Magnitude.powerOfTwo(-70)).withPrecision(200);
            Ball estimate = Estimated.GAMMA.at("gamma", Real.of(argument)).ball();
            assertThat(estimate.accurateBits()).isAtLeast(4);
            assertThat(estimate.overlaps(Gamma.gamma(Real.of(argument.lower())).ball()))
                    .isTrue();
            assertThat(estimate.overlaps(Gamma.gamma(Real.of(argument.upper())).ball()))
                    .isTrue();
        }
    }

    @Test
    void aPoleWithinTheArgumentLeavesNoDigit() {
        Ball argument = Ball.of(-3, 200).add(Ball.of(1, 200).scaleByTwo(-72)).widen(Magnitude.powerOfTwo(-70));
        assertThat(Estimated.GAMMA.at("gamma", Real.of(argument)).ball().containsZero())
                .isTrue();
    }

    @Test
    void resultsThatDisagreeGiveAWideRadius() {
        Estimate drifting = new Estimate(
                "f",
                z -> new Apfloat(z.get(0).precision(), z.get(0).precision()),
                List.of(Complex.of(Real.of(1, 200))));
        assertThat(drifting.value().re().ball().accurateBits()).isAtMost(4);
    }

    @Test
    void retriesALossOfPrecisionAndThenGivesUpClearly() {
        List<Complex> one = List.of(Complex.of(Real.of(1, 200)));
        assertThat(new Estimate("f", needing(100), one).value().re().toDouble()).isEqualTo(1.0);
        assertThat(assertThrows(MathException.class, () -> new Estimate("f", needing(1000), one).value()))
                .hasMessageThat()
                .startsWith("f: no digit of the value was found");
    }

    private static Function<List<Apcomplex>, Apcomplex> needing(int digits) {
        return z -> {
            if (z.get(0).precision() < digits) {
                throw new LossOfPrecisionException("too few digits");
            }
            return z.get(0);
        };
    }

    /** Left alone, this would run for hours. */
    @Test
    void theBudgetStopsARunningComputationAndLeavesNothing() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        assertThat(assertThrows(
                        OutOfTimeException.class,
                        () -> Budget.within(Duration.ofMillis(300), () -> Estimated.ZETA.at("zeta", third(60_000)))))
                .hasMessageThat()
                .contains("time budget");
        assertThat(Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> !before.contains(thread))
                        .toList())
                .isEmpty();
        assertThat(ApfloatContext.getThreadContext()).isNull();
        assertThat(Estimated.GAMMA
                        .at("gamma", third(200))
                        .ball()
                        .overlaps(Gamma.gamma(third(300)).ball()))
                .isTrue();
    }

    @Test
    void anInterruptStopsItAndStaysSet() {
        Function<List<Apcomplex>, Apcomplex> interrupting = z -> {
            Thread.currentThread().interrupt();
            return z.get(0).multiply(z.get(0));
        };
        Estimated.LAMBERT_W0.at("w", third(64));
        assertThrows(
                OutOfTimeException.class,
                () -> Library.use(() -> new Estimate("f", interrupting, List.of(Complex.of(third(200)))).value()));
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void refusesANumberThatWouldGoToAFile() {
        Function<List<Apcomplex>, Apcomplex> huge =
                z -> ApfloatMath.scale(Apfloat.ONE, 100_000_000).add(Apfloat.ONE);
        List<Complex> arguments = List.of(Complex.of(third(200)));
        assertThat(assertThrows(
                        LimitException.class, () -> Library.use(() -> new Estimate("f", huge, arguments).value())))
                .hasMessageThat()
                .isEqualTo("f: the argument or the value is too large");
    }

    @Test
    void givesTheHostItsContextBack() {
        Estimated.LAMBERT_W0.at("w", third(64));
        ApfloatContext host = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
        host.setDefaultRadix(16);
        ApfloatContext.setThreadContext(host);
        try {
            assertThat(Estimated.LAMBERT_W0.at("w", Real.of(1, 100)).toDouble()).isEqualTo(0.5671432904097838);
            assertThat(ApfloatContext.getThreadContext()).isSameInstanceAs(host);
        } finally {
            ApfloatContext.removeThreadContext();
        }
    }

    /** In a class loader of its own, apfloat starts afresh, here under a budget that has run out by its first check. */
    @Test
    void startsWithoutAnExitHookAndSurvivesABudgetThatEndsAsItStarts() throws Exception {
        URL[] path = {location(Estimated.class), location(EstimatedTest.class), location(Apfloat.class)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Supplier<?> fresh = (Supplier<?>) loader.loadClass(FreshStart.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThat(fresh.get()).isEqualTo("stopped; 0.5671432904097838; hook false");
        }
        assertThat(System.getProperty("apfloat.cleanupAtExit")).isNull();
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    public static final class FreshStart implements Supplier<String> {
        @Override
        public String get() {
            String first;
            try {
                first = Library.use(() -> Budget.within(
                        Duration.ofMillis(-1), () -> ApfloatMath.pi(100_000).toString()));
            } catch (OutOfTimeException e) {
                first = "stopped";
            }
            return first + "; " + Estimated.LAMBERT_W0.at("w", Real.of(1, 100)).toDouble() + "; hook "
                    + ApfloatContext.getGlobalContext().getCleanupAtExit();
        }
    }
}
