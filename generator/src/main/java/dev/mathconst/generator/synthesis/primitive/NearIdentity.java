package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Polynomial pieces of a function that is about x near 0, as a pair, with no exact product. The high part is x on the
 * pieces where the function is close to that, and the constant term on the others. The low part is all the rest, which on
 * narrow pieces is small enough for plain arithmetic. The cases of the sheet are the pieces.
 */
final class NearIdentity {
    private static final int PRECISION = 256;

    private final List<Double> weights = new ArrayList<>();
    private final List<Double> centers = new ArrayList<>();
    private final List<Coefficients> rests = new ArrayList<>();

    /** What rounding took from the constant and the linear term of each rest. */
    private final List<Coefficients> losses = new ArrayList<>();

    /** Adds a polynomial in the distance from a center, which is at most {@code reach}. */
    void add(Coefficients terms, double center, double reach) {
        // The linear term goes through about twice as many roundings as the constant one.
        boolean near = Math.abs(terms.high(0) - center) + 2 * reach * Math.abs(terms.high(1) - 1)
                < 2 * reach * Math.abs(terms.high(1));
        Ball constant = coefficient(terms, 0).subtract(Ball.ofDouble(near ? center : terms.high(0), PRECISION));
        Ball linear = coefficient(terms, 1).subtract(near ? 1 : 0);
        List<Double> high = new ArrayList<>(terms.high());
        high.set(0, near ? 0 : terms.high(0));
        high.set(1, linear.toDouble());
        weights.add(near ? 1.0 : 0.0);
        centers.add(center);
        rests.add(new Coefficients(high, List.of(constant.toDouble())));
        losses.add(Coefficients.of(lost(constant), lost(linear)));
    }

    private static Ball coefficient(Coefficients terms, int power) {
        return Ball.ofDouble(terms.high(power), PRECISION).add(Ball.ofDouble(terms.low(power), PRECISION));
    }

    private static double lost(Ball value) {
        return Upward.size(value.subtract(Ball.ofDouble(value.toDouble(), PRECISION)));
    }

    /** The value for a double x, whose distance from the center of its piece is t, exactly. */
    TrackedPair at(Step x, Tracked t, Step row) {
        Sheet sheet = t.sheet;
        TrackedPair rest = KernelPolynomial.evaluate(
                new TrackedPair(t, sheet.constant(0)), Parity.NONE, new Rigor(1, 0), rests, row);
        Step weight = row.load("COEFFICIENTS", x.type(), weights);
        // One of the two terms is zero.
        Tracked high = sheet.exact(
                weight.multiply(x).add(rest.high().step).named("lead"),
                patch -> weights.get(patch.choice) == 0
                        ? rest.high().on(patch).truth()
                        : t.on(patch).truth().add(Span.of(centers.get(patch.choice))));
        return new TrackedPair(high, rest.low()).standingFor(patch -> {
            Coefficients loss = losses.get(patch.choice);
            return Upward.sum(loss.high(0), Upward.product(loss.high(1), t.size(patch)));
        });
    }
}
