package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;

/** What an equiripple design minimizes, at one precision: the error {@code target - factor * P(node)} on each band. */
final class Goal {
    /** SciPy's threshold: a differentiator's band with at least this slope has its error relative. */
    private static final double RELATIVE_SLOPE = 1e-4;

    private final LinearPhase type;
    private final int bits;
    private final List<Piece> pieces = new ArrayList<>();

    private record Piece(Ball low, Ball width, Ball start, Ball slope, Ball weight, boolean relative) {}

    record Term(Ball node, Ball target, Ball factor) {}

    Goal(LinearPhase type, List<Band> bands, boolean differentiator, int bits) {
        this.type = type;
        this.bits = bits;
        for (Band band : bands) {
            pieces.add(new Piece(
                    ball(band.low()),
                    ball(band.high().subtract(band.low())),
                    ball(band.start()),
                    ball(band.slope()),
                    ball(band.weight()),
                    differentiator && 2 * band.slope().toDouble() >= RELATIVE_SLOPE));
        }
    }

    private Ball ball(Real value) {
        return value.withPrecision(bits).ball().midpoint();
    }

    int bits() {
        return bits;
    }

    int terms() {
        return type.terms();
    }

    int bandCount() {
        return pieces.size();
    }

    double low(int band) {
        return pieces.get(band).low.toDouble();
    }

    double width(int band) {
        return pieces.get(band).width.toDouble();
    }

    Term at(int band, Ball position) {
        Piece piece = pieces.get(band);
        Ball offset = piece.width.multiply(position);
        Ball frequency = piece.low.add(offset).midpoint();
        Ball pi = Circular.pi(bits);
        Circular.SinCos half =
                Circular.sinCos(pi.multiply(frequency).scaleByTwo(-1).midpoint());
        Ball factor = type.factor(half);
        Ball desired = piece.start.add(piece.slope.multiply(offset));
        if (piece.relative) {
            // Both are over the frequency in cycles a sample.
            desired = piece.slope.scaleByTwo(1);
            factor = frequency.isZero()
                    ? pi.scaleByTwo(type.vanishesAtNyquist() ? 1 : 0)
                    : factor.divide(frequency).scaleByTwo(1);
        }
        return new Term(
                half.sin().square().scaleByTwo(2).negate().add(2).midpoint(),
                piece.weight.multiply(desired).midpoint(),
                piece.weight.multiply(factor).midpoint());
    }
}
