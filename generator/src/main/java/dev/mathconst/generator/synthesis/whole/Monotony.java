package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.proof.TaylorEnclosure;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Establishes that the results of a double function keep their order. Rounding keeps the order of the values before it, and
 * those are in order where the function moves further from one double to the next than twice their error. Where two
 * methods meet, the results are compared.
 */
final class Monotony {
    private static final int PRECISION = 128;

    private final Commission commission;
    private final List<Served> runs;
    private final List<Interpreter> variants;
    private int direction;

    private Monotony(Commission commission, List<Served> runs, List<MachineFunction> variants) {
        this.variants = variants.stream()
                .map(variant -> new Interpreter(variant.whole(), 1))
                .toList();
        this.commission = commission;
        this.runs = runs;
    }

    /** Refuses unless the results never fall, or never rise. */
    static void establish(Commission commission, List<Served> runs, List<MachineFunction> variants) {
        Monotony monotony = new Monotony(commission, runs, variants);
        monotony.variants.forEach(monotony::compareBorders);
        for (Served run : runs) {
            if (run.source() instanceof Served.Computed computed) {
                run.run().without(run.run().point(0)).forEach(side -> monotony.proveInside(computed, side));
            }
        }
    }

    /** The ends of each run, some arguments between them, and the neighbors of 0 and 1, which may have been set. */
    private void compareBorders(Interpreter interpreter) {
        double[] arguments = Stream.concat(
                        runs.stream()
                                .map(Served::run)
                                .flatMap(run -> run.samples(4).stream().map(run::at)),
                        Stream.of(0.0, Double.MIN_VALUE, Math.nextDown(1.0), 1.0, Math.nextUp(1.0)))
                .flatMapToDouble(x -> DoubleStream.of(x, -x))
                .filter(x -> commission.demand().domain().holds(x) && !Double.isNaN(interpreter.evaluate(x)))
                .sorted()
                .toArray();
        for (int k = 1; k < arguments.length; k++) {
            double before = interpreter.evaluate(arguments[k - 1]);
            double after = interpreter.evaluate(arguments[k]);
            int step = before == after ? 0 : before < after ? 1 : -1;
            if (step * direction < 0) {
                throw new UnmetDemandException(
                        "monotonic",
                        "the results change direction near x = " + Arguments.show(arguments[k - 1])
                                + "; narrow the domain with from and to, or leave monotonic out");
            }
            direction = step == 0 ? direction : step;
        }
    }

    private void proveInside(Served.Computed computed, Arguments run) {
        Term term = computed.plan().shape.term();
        Formula formula = term.formula(PRECISION);
        Walk.Claim steep = cell -> {
            // Each interval takes in the next number too, so that no pair of neighbors is left out.
            Arguments pairs = run.between(
                    run.place(cell.x().low().toDouble()),
                    Math.min(run.last(), run.place(cell.x().high().toDouble()) + 1));
            return isSteep(computed, formula, pairs) || isLoneInOrder(pairs) ? 0 : Walk.FAILED;
        };
        long seed = run.place(Math.max(run.from(), Math.min(run.to(), Math.copySign(1.25, run.from()))));
        List<Arguments> rest =
                new Walk().around(seed, run, steep).map(run::without).orElse(List.of(run.point(seed)));
        if (!rest.isEmpty()) {
            Arguments failed = rest.get(0);
            throw new UnmetDemandException(
                    "monotonic",
                    "the order of the results cannot be proven near x = "
                            + Arguments.show(failed.first() > seed ? failed.from() : failed.to())
                            + ", where the function moves less from one double to the next than its rounding errors may; narrow the"
                            + " domain with from and to, use type = \"float\", or leave monotonic out");
        }
    }

    /** One pair can simply be compared. That must not let the walk crawl on, so it serves only at the least arguments. */
    private boolean isLoneInOrder(Arguments pairs) {
        return pairs.count() == 1
                || (pairs.count() == 2
                        && Math.abs(pairs.first()) < 16
                        && variants.stream()
                                .allMatch(variant -> direction * variant.evaluate(pairs.from())
                                        <= direction * variant.evaluate(pairs.to())));
    }

    private boolean isSteep(Served.Computed computed, Formula formula, Arguments pairs) {
        Enclosures cell = new Enclosures(pairs.values());
        Term term = computed.plan().shape.term();
        if (cell.of(term).isEmpty()) {
            return false;
        }
        List<Propagation> errors = computed.lowerings().stream()
                .map(lowering -> new Propagation(cell, lowering::contract))
                .toList();
        Wide error = errors.stream().map(each -> each.of(term).absolute()).reduce(Wide.ZERO, Wide::max);
        Rational from = Rational.ofDouble(pairs.from());
        Reach slope = Try.onWideBalls(() ->
                        TaylorEnclosure.of(formula, from, Rational.ofDouble(pairs.to()), Real.of(from, PRECISION), 2))
                .filter(series -> series.poles() == 0 && series.terms().size() == 2)
                .map(series -> Reach.of(series.terms().get(1).ball()))
                .orElse(Reach.ZERO);
        Wide move = slope.least().multiply(Wide.of(Math.ulp(cell.x().least().toDouble())), false);
        return slope.sign() != 0 && slope.sign() == direction && move.compareTo(error.times(2)) >= 0;
    }
}
