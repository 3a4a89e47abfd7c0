package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.function.UnaryOperator;

/** At the precision cap, takes a value as the zero, integer or half that it cannot be told from, with a warning. */
final class Snapping {
    /** Only a ball narrower than this snaps, so the error is far below the smallest double. */
    private static final long RADIUS_EXPONENT = -1200;

    private Snapping() {}

    /** An operand that has underflowed is refused: its sign is lost, and a step that needs it would go wrong. */
    static Value snapOperand(Value value, Notes notes) {
        return eachReal(value, real -> {
            real.ball().requireNoUnderflow();
            return snap(real, notes);
        });
    }

    /** Changes each real number in a value. */
    static Value eachReal(Value value, UnaryOperator<Real> change) {
        if (value instanceof Value.RealValue) {
            return Value.of(change.apply(value.real()));
        }
        if (value instanceof Value.ComplexValue) {
            return Value.of(new Complex(
                    change.apply(value.complex().re()),
                    change.apply(value.complex().im())));
        }
        return value instanceof Table table
                ? table.map(item -> eachReal(item, change)).as(table.role())
                : value;
    }

    static Real snap(Real value, Notes notes) {
        Ball ball = value.ball();
        if (value.exact() != null || ball.isExact() || ball.radius().top() > RADIUS_EXPONENT) {
            return value;
        }
        Rational half = Rational.of(ball.scaleByTwo(1).roundMidpoint(), BigInteger.TWO);
        if (!ball.overlaps(Ball.of(half, ball.precision()))) {
            return value;
        }
        note(
                notes,
                half.signum() == 0 ? "zero" : Real.of(half, ball.precision()).toString());
        return Real.of(half, value.precision());
    }

    static void note(Notes notes, String taken) {
        notes.estimated();
        notes.warn("a value cannot be told from " + taken + " " + Ladder.top(notes) + ", and is taken as that");
    }
}
