package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Runs a whole function against the formula as it was written, in ball arithmetic, and lists each broken claim. */
final class Trial {
    private final Demand demand;
    private final WholeFunction function;
    private final List<Interpreter> results;
    private final List<Interpreter> unrounded;
    private final List<String> faults = new ArrayList<>();
    private double worst;

    Trial(Demand demand) {
        this.demand = demand;
        this.function = Composer.compose(demand);
        this.results = interpreters(function.variants());
        this.unrounded = interpreters(function.unrounded());
    }

    static Demand demand(String formula, FloatType type) {
        return Demand.of(Scope.empty().function(Parser.parse(formula, ""), "x"), type);
    }

    private static List<Interpreter> interpreters(List<MachineFunction> variants) {
        return variants.stream()
                .map(variant -> new Interpreter(variant.whole(), 1))
                .toList();
    }

    WholeFunction function() {
        return function;
    }

    double at(double x) {
        return results.get(0).evaluate(x);
    }

    /** The greatest error that was seen, as a part of its bound. */
    double worst() {
        return worst;
    }

    /** Tries the ends of each region, and this many random arguments in each of three ways. */
    List<String> faults(int count) {
        Random random = new Random(14);
        FloatType type = demand.type();
        for (Region region : function.regions()) {
            Arguments run = Arguments.of(
                    type, Math.max(region.from(), -type.greatest()), Math.min(region.to(), type.greatest()));
            if (run.first() > run.last()) {
                continue;
            }
            List<Long> places = new ArrayList<>(List.of(run.first(), run.first() + 1, run.last() - 1, run.last()));
            for (int k = 0; k < (region.settled() ? 2 : count); k++) {
                double share = random.nextDouble();
                double start = Math.atan(run.from());
                places.add(run.first() / 2 * 2
                        + 2 * (long) (share * (double) (run.last() / 2 - run.first() / 2))
                        + random.nextInt(2));
                places.add(run.place(run.from() * share + run.to() * (1 - share)));
                places.add(run.place(Math.tan(start + share * (Math.atan(run.to()) - start))));
                places.add(run.place(Math.rint(4 * Math.tan(start + share * (Math.atan(run.to()) - start))) / 2)
                        + random.nextInt(5)
                        - 2);
            }
            places.stream().filter(run::holds).distinct().forEach(place -> check(run.at(place), region));
        }
        return faults;
    }

    private Optional<Ball> truth(double x) {
        RealFunction formula = demand.function();
        for (int bits = 128; bits <= 8192; bits *= 4) {
            Real point = Real.of(Rational.ofDouble(x), bits);
            Optional<Ball> value = Try.onWideBalls(() -> formula.at(point).ball());
            if (value.filter(y -> y.accurateBits() > 80 || y.upperBound().top() < -1200)
                    .isPresent()) {
                return value;
            }
        }
        return Optional.empty();
    }

    private void check(double x, Region region) {
        if (function.symmetry() != Symmetry.NONE
                && demand.domain().holds(x)
                && demand.domain().holds(-x)) {
            expect(
                    Double.compare(at(-x), function.symmetry() == Symmetry.ODD ? -at(x) : at(x)) == 0,
                    x,
                    "is not symmetric");
        }
        MachineFunction first = function.variants().get(0);
        if (first.guard() != null
                && new Program(List.of(first.x()), first.guard().excludes(first.x())).evaluate(x) == 0) {
            expect(Double.compare(first.common().evaluate(x, 0), at(x)) == 0, x, "differs on the common path");
        }
        if (!demand.domain().holds(x)) {
            return;
        }
        truth(x).ifPresent(truth -> {
            for (int variant = 0; variant < results.size(); variant++) {
                boolean early = !unrounded.isEmpty() && !region.settled() && x != 0;
                double y = (early ? unrounded : results).get(variant).evaluate(x);
                double bound = early ? region.unrounded() : region.error();
                double error =
                        error(y, truth, early ? Aim.Unit.RELATIVE : demand.aim().unit());
                worst = Math.max(worst, region.settled() || error == 0 ? 0 : error / bound);
                expect(error <= bound, x, "gives " + y + " for " + truth + ", an error of " + error + " > " + bound);
                expect(region.error() <= demand.aim().amount(), x, "has a bound above the aim");
                expect(
                        !early || Double.compare((float) y, results.get(variant).evaluate(x)) == 0,
                        x,
                        "is not the cast");
            }
        });
    }

    private double error(double y, Ball truth, Aim.Unit unit) {
        FloatType type = demand.type();
        if (!Double.isFinite(y)) {
            return type.round(truth.mantissa(), truth.exponent()) == y ? 0 : Double.POSITIVE_INFINITY;
        }
        Ball distance = Ball.of(Ball.ofDouble(y, 256).subtract(truth).lowerBound(), 64);
        boolean subnormal = truth.midpointTop() <= type.minExponent();
        Ball size = truth.midpoint().abs();
        long top = size.midpointTop() - 1;
        return switch (unit) {
            case ABSOLUTE -> distance.toDouble();
            case RELATIVE -> (subnormal ? distance.scaleByTwo(-type.minExponent()) : distance.divide(size)).toDouble();
            case ULP ->
                distance.scaleByTwo(-type.ulpExponent(subnormal ? type.minExponent() : top))
                        .toDouble();
        };
    }

    private void expect(boolean holds, double x, String fault) {
        if (!holds) {
            faults.add("x = " + x + " " + fault);
        }
    }
}
