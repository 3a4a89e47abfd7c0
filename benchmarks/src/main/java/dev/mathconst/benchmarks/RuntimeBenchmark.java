package dev.mathconst.benchmarks;

import dev.mathconst.Elliptic;
import dev.mathconst.Norms;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.core.Norm;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;
import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The runtime's elliptic integrals and l2 norm, and their peers. */
@State(Scope.Thread)
@OperationsPerInvocation(Bench.POINTS)
public class RuntimeBenchmark {
    /** A function of up to four arguments, each between 0 and 1. */
    interface Subject {
        double at(double a, double b, double c, double d);
    }

    record Rivals(Subject ours, Subject theirs) {}

    static final Map<String, Rivals> INTEGRALS = Map.ofEntries(
            rivals("rf", (a, b, c, d) -> Elliptic.rf(a, b, c), (a, b, c, d) -> CarlsonEllipticIntegral.rF(a, b, c)),
            rivals("rd", (a, b, c, d) -> Elliptic.rd(a, b, c), (a, b, c, d) -> CarlsonEllipticIntegral.rD(a, b, c)),
            rivals("rg", (a, b, c, d) -> Elliptic.rg(a, b, c), (a, b, c, d) -> CarlsonEllipticIntegral.rG(a, b, c)),
            rivals("rc", (a, b, c, d) -> Elliptic.rc(a, b), (a, b, c, d) -> CarlsonEllipticIntegral.rC(a, b)),
            rivals("rj", Elliptic::rj, CarlsonEllipticIntegral::rJ),
            rivals("K", (k, b, c, d) -> Elliptic.ellint1(k), (k, b, c, d) -> LegendreEllipticIntegral.bigK(k * k)),
            rivals("E", (k, b, c, d) -> Elliptic.ellint2(k), (k, b, c, d) -> LegendreEllipticIntegral.bigE(k * k)),
            rivals(
                    "Pi",
                    (k, n, c, d) -> Elliptic.ellint3(k, n),
                    (k, n, c, d) -> LegendreEllipticIntegral.bigPi(n, k * k)),
            rivals(
                    "F(phi)",
                    (k, t, c, d) -> Elliptic.ellint1(k, 3 * t),
                    (k, t, c, d) -> LegendreEllipticIntegral.bigF(3 * t, k * k)),
            rivals(
                    "E(phi)",
                    (k, t, c, d) -> Elliptic.ellint2(k, 3 * t),
                    (k, t, c, d) -> LegendreEllipticIntegral.bigE(3 * t, k * k)),
            rivals(
                    "Pi(phi)",
                    (k, t, n, d) -> Elliptic.ellint3(k, n, 3 * t),
                    (k, t, n, d) -> LegendreEllipticIntegral.bigPi(n, 3 * t, k * k)));

    @Param("rf")
    public String name = "rf";

    private final double[] arguments = Bench.arguments(Bench.POINTS + 3, 0, 1);
    private final double[] vector = Bench.arguments(Bench.POINTS, -1, 1);
    private Rivals rivals = Objects.requireNonNull(INTEGRALS.get(name));

    private static Map.Entry<String, Rivals> rivals(String name, Subject ours, Subject theirs) {
        return Map.entry(name, new Rivals(ours, theirs));
    }

    @Setup
    public void choose() {
        rivals = Objects.requireNonNull(INTEGRALS.get(name));
    }

    @Benchmark
    public double ours() {
        return sum(rivals.ours());
    }

    @Benchmark
    public double theirs() {
        return sum(rivals.theirs());
    }

    private double sum(Subject function) {
        double sum = 0;
        for (int i = 0; i < Bench.POINTS; i++) {
            sum += function.at(arguments[i], arguments[i + 1], arguments[i + 2], arguments[i + 3]);
        }
        return sum;
    }

    @Benchmark
    public double l2() {
        return Norms.l2(vector);
    }

    @Benchmark
    public double l2Commons() {
        return Norm.L2.of(vector);
    }
}
