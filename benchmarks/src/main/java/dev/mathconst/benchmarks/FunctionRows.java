package dev.mathconst.benchmarks;

import dev.mathconst.generator.Evaluation;
import dev.mathconst.generator.Generator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The examples' exp and erf beside their peers, each with its largest error on the arguments that are timed. */
final class FunctionRows {
    private record Peer(String name, String benchmark, double ulps) {}

    private FunctionRows() {}

    static void run(Bench bench) {
        FunctionBenchmark code = new FunctionBenchmark();
        List<Evaluation> exp = exact("exp", code.expArguments);
        List<Peer> expPeers = List.of(
                new Peer("Math.exp", "expMath", ulps(code.expMath(), exp)),
                new Peer("Jafama", "expJafama", ulps(code.expJafama(), exp)));
        compare(bench, "exp", ulps(code.expBulk(), exp), 1, expPeers);
        List<Evaluation> erf = exact("erf", code.erfArguments);
        Peer commons = new Peer("Commons Numbers", "erfCommons", ulps(code.erfCommons(), erf));
        compare(bench, "erf", ulps(code.erfBulk(), erf), 2, List.of(commons));
    }

    private static List<Evaluation> exact(String function, double[] arguments) {
        String calls = Arrays.stream(arguments)
                .mapToObj(x -> function + "(" + Double.toHexString(x) + ")")
                .collect(Collectors.joining(", ", "[", "]"));
        return Generator.evaluate(calls, 30).items();
    }

    /** A peer counts as equally accurate if it keeps within {@code promised} ulps, as the example does. */
    private static void compare(Bench bench, String function, double ulps, double promised, List<Peer> peers) {
        String error = Table.format(" (%.2f ulp)", ulps);
        double bulk = bench.jmh(FunctionBenchmark.class, function + "Bulk");
        double scalar = bench.jmh(FunctionBenchmark.class, function + "Scalar");
        for (Peer peer : peers) {
            String name = peer.name() + Table.format(" (%.2f ulp)", peer.ulps());
            double theirs = bench.jmh(FunctionBenchmark.class, peer.benchmark());
            if (peer.ulps() <= promised) {
                Table.faster(function + ", bulk" + error, bulk, name, theirs, 2);
                Table.faster(function + ", scalar" + error, scalar, name, theirs, 1);
            } else {
                Table.note(
                        function + ", bulk" + error,
                        bulk,
                        name,
                        theirs,
                        Table.format("%.2f times as fast", theirs / bulk));
            }
        }
    }

    private static double ulps(double[] results, List<Evaluation> exact) {
        double worst = 0;
        for (int i = 0; i < results.length; i++) {
            BigDecimal error = new BigDecimal(results[i])
                    .subtract(exact.get(i).toBigDecimal())
                    .abs();
            BigDecimal ulp = new BigDecimal(Math.ulp(exact.get(i).doubleValue()));
            worst = Math.max(worst, error.divide(ulp, MathContext.DECIMAL64).doubleValue());
        }
        return worst;
    }
}
