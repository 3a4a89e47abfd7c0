package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import dev.mathconst.generator.synthesis.proof.TaylorEnclosure;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * Shows that a function keeps to the range that was given for it, but for less than half an ulp. An end of the range is then
 * the nearest number wherever the function passes it, so holding results to the range costs no accuracy.
 */
final class RangeCheck {
    private static final int PRECISION = 192;
    private static final int ORDER = 6;

    private final Commission commission;
    private final double end;

    /** 1 for the upper end, and -1 for the lower. */
    private final int outward;

    /** How far the function may pass the end. */
    private final Wide slack;

    /** What is left of that, which must be positive. */
    private final Formula room;

    private RangeCheck(Commission commission, double end, int outward) {
        FloatType type = commission.demand().type();
        double next = MachineNumbers.at(type, MachineNumbers.place(type, end) + outward);
        this.commission = commission;
        this.end = end;
        this.outward = outward;
        this.slack = Double.isFinite(next) ? Wide.of(Math.abs(next - end)).times(0.499) : Wide.ZERO;
        Ball border = Ball.ofDouble(end, PRECISION).multiply(outward).add(slack.toBall(PRECISION));
        this.room = Formula.of(Real.of(border))
                .subtract(commission.formula().multiply(Formula.of(Real.of(outward, PRECISION))));
    }

    /** @throws UnmetDemandException if some value lies outside, or may */
    static void establish(Commission commission, List<Served> runs) {
        Bounds range = commission.range();
        for (int outward : List.of(-1, 1)) {
            double end = outward < 0 ? range.low() : range.high();
            if (Double.isFinite(end)) {
                runs.forEach(new RangeCheck(commission, end, outward)::establish);
            }
        }
    }

    private void establish(Served served) {
        Arguments run = served.run();
        if (!(served.source() instanceof Served.Computed computed)) {
            require(((Served.Fixed) served.source()).value(), run.from());
            return;
        }
        Walk.Claim inside = cell -> holds(computed.plan().shape, cell) ? 0 : Walk.FAILED;
        for (Arguments side : run.without(run.point(0))) {
            Optional<Arguments> shown = new Walk().around(side.middle(), side, inside, cell -> Walk.FAILED);
            for (Arguments rest : shown.map(side::without).orElse(List.of(side))) {
                for (long place : rest.samples(8)) {
                    require(commission.specials().at(rest.at(place)), rest.at(place));
                }
                throw new UnmetDemandException(
                        "range",
                        "the function cannot be shown to stay " + (outward > 0 ? "below " : "above ")
                                + Arguments.show(end) + " for " + rest
                                + (commission.symmetry() == Symmetry.NONE ? "" : " in size")
                                + "; widen the range, or narrow the domain with from and to");
            }
        }
    }

    /** Plain intervals cannot follow a function that approaches the end, or touches it. */
    private boolean holds(Shape shape, Enclosures cell) {
        Reach x = cell.x();
        TermPool pool = commission.pool();
        Term level = pool.constant(Real.of(Rational.ofDouble(end), TermPool.PRECISION));
        return keepsWithin(shape, cell, end)
                || Rewriting.at(x.low(), pool.subtract(commission.root(), level), pool, 0).stream()
                        .anyMatch(excess -> keepsWithin(excess, cell, 0))
                || hasRoomToTheEnd(x)
                || (x.isNarrow(1) && x.greatest().isBelow(Images.WAVES) && hasRoom(x));
    }

    private boolean keepsWithin(Shape shape, Enclosures cell, double level) {
        return shape.valuesOn(cell)
                .map(found -> found.value().add(Reach.of(-level, -level)))
                .filter(excess ->
                        (outward > 0 ? excess : excess.negate()).high().compareTo(slack) <= 0)
                .isPresent();
    }

    /** From these arguments to zero or infinity: the terms of an expansion are positive, until one outweighs the rest. */
    private boolean hasRoomToTheEnd(Reach x) {
        Vicinity vicinity = Vicinity.of(x.low().toDouble());
        return vicinity.expand(room, vicinity.reachOf(x), ORDER)
                .flatMap(expansion -> expansion.sum().filter(sum -> isPositive(sum.terms(), expansion)))
                .isPresent();
    }

    private static boolean isPositive(NavigableMap<Monomial, Real> terms, Vicinity.Expansion expansion) {
        for (Map.Entry<Monomial, Real> term : terms.entrySet()) {
            Reach own = Reach.of(term.getValue().ball());
            if (own.sign() <= 0) {
                return false;
            }
            if (own.least().compareTo(expansion.size(terms.tailMap(term.getKey(), false), term.getKey())) > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean hasRoom(Reach x) {
        Rational from = Rational.ofDouble(x.low().toDouble());
        Rational to = Rational.ofDouble(x.high().toDouble());
        Real middle = Real.of(from.add(to).scaleByTwo(-1), PRECISION);
        Ball distance =
                Ball.hull(Ball.of(from, PRECISION), Ball.of(to, PRECISION)).subtract(middle.ball());
        return Try.onWideBalls(() -> TaylorEnclosure.of(room, from, to, middle, ORDER))
                .filter(series -> series.poles() == 0)
                .filter(series -> {
                    Ball sum = Ball.of(0, PRECISION);
                    for (int k = series.terms().size() - 1; k >= 0; k--) {
                        sum = sum.multiply(distance).add(series.terms().get(k).ball());
                    }
                    return sum.isPositive();
                })
                .isPresent();
    }

    private void require(double value, double x) {
        if (!Double.isNaN(value) && !commission.range().holds(value)) {
            throw new UnmetDemandException(
                    "range",
                    "the function leaves the range: at " + (commission.symmetry() == Symmetry.NONE ? "x" : "|x|")
                            + " = " + Arguments.show(x) + " its value is " + Arguments.show(value)
                            + "; widen the range, or clamp the formula with min and max");
        }
    }
}
