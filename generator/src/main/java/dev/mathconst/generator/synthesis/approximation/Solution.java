package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.Approximant;
import dev.mathconst.generator.synthesis.proof.Measure;
import dev.mathconst.generator.synthesis.proof.Target;
import dev.mathconst.generator.synthesis.proof.TotalError;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A finished evaluator with its errors. */
public final class Solution {
    /** How far the error at the proof's worst point must pass the search's to show that the search missed something. */
    private static final double MISSED = 1.05;

    /**
     * One piece's real coefficients, in rising powers of {@code x - center}.
     *
     * @param denominator empty for a polynomial
     * @param digits how many digits of each have converged; they have no more
     */
    public record RealCoefficients(
            double center, List<BigDecimal> numerator, List<BigDecimal> denominator, int digits) {}

    private final Design design;
    private final Measure measure;
    private final Routine routine;
    private final TotalError total;
    private final List<String> warnings = new ArrayList<>();
    private double ideal;
    private @Nullable Ball spike;

    /** Searches the machine coefficients of a design, and proves its bounds. */
    Solution(Design design, Measure measure) {
        this.design = design;
        this.measure = measure;
        this.routine = design.routine(true);
        List<TotalError> totals = new ArrayList<>();
        for (int k = 0; k < design.fits().size(); k++) {
            Approximant approximant = approximant(routine.pieces().get(k));
            for (Target target : design.segments().get(k).targets()) {
                TotalError error = TotalError.prove(target, routine, k);
                totals.add(error);
                noteIdeal(design.fits().get(k), target, approximant, error.rounded());
            }
        }
        this.total = totals.stream().reduce(TotalError::max).orElseThrow();
    }

    /** The search only samples. Where the proof finds more, the real coefficients are tried at its worst point too. */
    private void noteIdeal(Segment.Fit fit, Target target, Approximant approximant, double rounded) {
        Minimax minimax = fit.minimax();
        double found = minimax.error().toDouble();
        ideal = Math.max(ideal, found);
        if (rounded > MISSED * fit.coefficients(true).error()) {
            Ball x = Ball.of(target.worstPoint(approximant), Curve.SEARCH_BITS).midpoint();
            Levelling.Level level = minimax.level();
            Ball error = Points.size(level.errorAt(minimax.problem().sample(x, level.bits())));
            if (error.toDouble() > MISSED * found && error.toDouble() > ideal) {
                ideal = error.toDouble();
                spike = x;
            }
        }
    }

    private static Approximant approximant(Piece piece) {
        Coefficients denominator = piece.denominator();
        return new Approximant(
                Rational.ofDouble(piece.center()),
                exactly(piece.numerator()),
                denominator == null ? List.of() : exactly(denominator));
    }

    private static List<Rational> exactly(Coefficients side) {
        return IntStream.rangeClosed(0, side.degree())
                .mapToObj(power -> Rational.ofDouble(side.high(power)).add(Rational.ofDouble(side.low(power))))
                .toList();
    }

    public Routine routine() {
        return routine;
    }

    /** The degree that was given or chosen. Terms at the top may be zero. */
    int degree() {
        return design.degree();
    }

    /** What the errors measure: the task's, unless a warning says otherwise. */
    public Measure measure() {
        return total.total() == 0 ? design.task().subject().measure() : measure;
    }

    /** The error with real coefficients, as the search found it. */
    public double ideal() {
        return ideal;
    }

    public TotalError total() {
        return total;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Where the function has a feature too narrow for the search to have seen. */
    Optional<Ball> spike() {
        return Optional.ofNullable(spike);
    }

    /** Carries the exchange on to these digits, or to {@link Task#DIGITS_LIMIT}. */
    public List<RealCoefficients> realCoefficients(int digits) {
        List<RealCoefficients> pieces = new ArrayList<>();
        for (Segment.Fit fit : design.fits()) {
            Polish.Converged converged = Polish.toDigits(fit.minimax(), Ball.ofDouble(fit.center(), 64), digits);
            Parity parity = fit.minimax().problem().form().parity();
            List<BigDecimal> below =
                    decimals(converged.quotient().denominator(), parity.ofDenominator(), converged.digits());
            pieces.add(new RealCoefficients(
                    fit.center(),
                    decimals(converged.quotient().numerator(), parity, converged.digits()),
                    below.size() == 1 ? List.of() : below,
                    converged.digits()));
        }
        return pieces;
    }

    private static List<BigDecimal> decimals(RealPolynomial side, Parity parity, int digits) {
        List<BigDecimal> values = new ArrayList<>(List.of(BigDecimal.ZERO));
        for (int k = 0; k < side.length(); k++) {
            if (!side.get(k).isZero()) {
                values.addAll(Collections.nCopies(parity.power(k) + 1 - values.size(), BigDecimal.ZERO));
                values.set(
                        parity.power(k),
                        Decimals.round(side.get(k), digits).high().stripTrailingZeros());
            }
        }
        return values;
    }
}
