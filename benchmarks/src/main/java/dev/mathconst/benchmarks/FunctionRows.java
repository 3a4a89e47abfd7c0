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
    private record Peer(String name, String benchmark, double[] results) {}

    private FunctionRows() {}

    static void run(Bench bench) {
        FunctionBenchmark code = new FunctionBenchmark();
        List<Peer> exp = List.of(
                new Peer("Math.exp", "expMath", code.expMath().clone()),
                new Peer("Jafama", "expJafama", code.expJafama().clone()));
        compare(bench, "exp", code.expArguments, code.expBulk(), 1, exp);
        List<Peer> erf = List.of(
                new Peer("Commons Numbers", "erfCommons", code.erfCommons().clone()));
        compare(bench, "erf", code.erfArguments, code.erfBulk(), 2, erf);
    }

    /** A peer counts as equally accurate if it keeps within {@code promised} ulps, as the example does. */
    private static void compare(
            Bench bench, String function, double[] in, double[] results, double promised, List<Peer> peers) {
        String calls = Arrays.stream(in)
                .mapToObj(x -> function + "(" + Double.toHexString(x) + ")")
                .collect(Collectors.joining(", ", "[", "]"));
        List<Evaluation> exact = Generator.evaluate(calls, 30).items();
        String error = Table.format(" (%.2f ulp)", ulps(results, exact));
        double bulk = bench.jmh(FunctionBenchmark.class, function + "Bulk");
        double scalar = bench.jmh(FunctionBenchmark.class, function + "Scalar");
        for (Peer peer : peers) {
            double theirError = ulps(peer.results(), exact);
            String name = peer.name() + Table.format(" (%.2f ulp)", theirError);
            double theirs = bench.jmh(FunctionBenchmark.class, peer.benchmark());
            if (theirError <= promised) {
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
