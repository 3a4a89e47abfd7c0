package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.search.Climb;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The error of the polynomial that alternates with one size on a reference, and the search for its true extrema. */
final class RippleCurve {
    /** Samples between two points of the reference, and at least in each ripple of a uniform filter. */
    private static final int DENSITY = 6;

    private final Goal goal;
    private final CosinePolynomial polynomial;
    private final List<Ripple> reference = new ArrayList<>();
    private final Magnitude noise;

    RippleCurve(Goal goal, List<Ripple> points) {
        this.goal = goal;
        List<Goal.Term> terms =
                points.stream().map(p -> goal.at(p.band(), p.position())).toList();
        List<Ball> values = new ArrayList<>();
        List<Ball> ripples = new ArrayList<>();
        for (Goal.Term term : terms) {
            values.add(term.target().divide(term.factor()));
            ripples.add(term.factor().reciprocal().multiply(ripples.size() % 2 == 0 ? 1 : -1));
        }
        polynomial = new CosinePolynomial(terms.stream().map(Goal.Term::node).toList(), values, ripples, goal.bits());
        Ball level = polynomial.level();
        Magnitude worst = Magnitude.ZERO;
        for (int j = 0; j < points.size(); j++) {
            Goal.Term term = terms.get(j);
            int turn = j % 2 == 0 ? 1 : -1;
            Magnitude rounding = term.target()
                    .upperBound()
                    .add(term.factor().upperBound())
                    .multiply(Magnitude.of(points.size(), -goal.bits()));
            worst = worst.max(
                    error(term).subtract(level.multiply(turn)).upperBound().add(rounding));
            reference.add(new Ripple(
                    points.get(j).band(), points.get(j).position(), level.isNegative() ? -turn : turn, level.abs()));
        }
        noise = worst;
    }

    /** The size of the error on the reference, which is a lower bound of the optimum. */
    Ball level() {
        return polynomial.level().abs();
    }

    /** By how many bits a size stands above the rounding errors. */
    long accuracy(Ball size) {
        return Math.max(0, size.midpointTop() - noise.top());
    }

    List<Ball> coefficients() {
        return polynomial.coefficients();
    }

    /** The reference and every extremum above its level, by frequency; sizes are good to about {@code wanted} bits. */
    List<Ripple> candidates(int wanted) {
        List<Ripple> found = new ArrayList<>(reference);
        Ball level = level();
        for (int band = 0; band < goal.bandCount(); band++) {
            List<Ball> grid = grid(band);
            List<Ball> errors = new ArrayList<>();
            for (Ball position : grid) {
                errors.add(error(band, position));
            }
            for (int k = 0; k < grid.size(); k++) {
                Ball error = errors.get(k);
                int sign = error.signum();
                int left = Math.max(k - 1, 0);
                int right = Math.min(k + 1, grid.size() - 1);
                if (accuracy(error) > 4
                        && sign * error.compareMidpoints(errors.get(left)) >= 0
                        && sign * error.compareMidpoints(errors.get(right)) >= 0) {
                    Ripple peak = new Ripple(band, grid.get(k), sign, error.abs());
                    Ball drop = error.scaleByTwo(1).subtract(errors.get(left)).subtract(errors.get(right));
                    // A constant polynomial has a flat error, on which every point is a peak.
                    if (drop.midpointTop() > error.midpointTop() - wanted + 8) {
                        peak = climb(peak, grid, errors, k, wanted);
                    }
                    if (peak.size().compareMidpoints(level) > 0) {
                        found.add(peak);
                    }
                }
            }
        }
        found.sort(Ripple.BY_FREQUENCY);
        return found;
    }

    /** Positions that follow the reference, and so crowd where the ripples do. */
    private List<Ball> grid(int band) {
        List<Ball> knots = new ArrayList<>();
        reference.stream().filter(p -> p.band() == band).forEach(p -> knots.add(p.position()));
        knots.add(Ball.of(1, goal.bits()));
        List<Ball> grid = new ArrayList<>(List.of(Ball.of(0, goal.bits())));
        for (Ball knot : knots) {
            Ball from = grid.get(grid.size() - 1);
            Ball span = knot.withPrecision(goal.bits()).subtract(from).midpoint();
            if (span.isPositive() && span.midpointTop() > -goal.bits() / 2) {
                int steps = (int) Math.ceil(DENSITY * Math.max(1, span.toDouble() * goal.width(band) * goal.terms()));
                for (int k = 1; k < steps; k++) {
                    grid.add(from.add(span.multiply(k).divide(steps)).midpoint());
                }
                grid.add(knot.withPrecision(goal.bits()).midpoint());
            }
        }
        return grid;
    }

    /** The top of the ripple at point k of the grid. */
    private Ripple climb(Ripple start, List<Ball> grid, List<Ball> errors, int k, int wanted) {
        IntFunction<Climb.Spot> spot =
                j -> new Climb.Spot(grid.get(j), errors.get(j).multiply(start.sign()));
        Climb.Top top = Climb.from(
                position -> error(
                                start.band(),
                                position.withPrecision(goal.bits()).midpoint())
                        .multiply(start.sign()),
                spot.apply(Math.max(k - 1, 0)),
                spot.apply(k),
                spot.apply(Math.min(k + 1, grid.size() - 1)),
                wanted);
        return new Ripple(start.band(), top.x().withPrecision(goal.bits()).midpoint(), start.sign(), top.height());
    }

    private Ball error(int band, Ball position) {
        return error(goal.at(band, position));
    }

    private Ball error(Goal.Term term) {
        return term.target()
                .subtract(term.factor().multiply(polynomial.at(term.node())))
                .midpoint();
    }
}
