package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.proof.Approximant;
import dev.mathconst.generator.synthesis.proof.Bound;
import dev.mathconst.generator.synthesis.proof.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest polynomial or quotient that follows a function within a relative error, and proves that error for
 * its machine coefficients in exact arithmetic. The caller lowers it and bounds its rounding. Each degree is fitted
 * afresh, so a result does not depend on what was asked before, and threads may share an instance.
 */
public final class KernelSearch {
    /**
     * Coefficients in powers of the distance from the center.
     *
     * @param error infinite if it could not be proven
     */
    public record Fitted(Coefficients numerator, @Nullable Coefficients denominator, double error) {}

    private static final int MOST_TERMS = 48;

    /** How many terms beyond those that the ideal error needs are tried, where the coefficients' rounding spoils it. */
    private static final int SPARE_TERMS = 1;

    private static final Fitted NONE = new Fitted(Coefficients.of(1), null, Double.POSITIVE_INFINITY);

    private final Task task;
    private final boolean quotient;
    private final Map<Integer, Segment> segments = new HashMap<>();
    private final Map<List<Integer>, Fitted> fits = new HashMap<>();
    private @Nullable SurveyedFunction polynomial;

    /** The structure must give the center and the parity. A quotient has about as many terms below as above. */
    public KernelSearch(Task.Subject subject, FloatType type, Task.Structure structure, boolean quotient) {
        this.task = new Task(
                subject, type, new Task.Goal(1, false), structure, new Task.Split.Equal(1), Task.Emission.PLAIN);
        this.quotient = quotient;
    }

    /** The fit with the fewest free terms that meets the goal, or else one near the best that its coefficients allow. */
    public synchronized Fitted toError(double goal, int twoPartPower) {
        int least = termsFor(goal, 2);
        Fitted best = NONE;
        for (int terms = least; terms <= least + SPARE_TERMS && !(best.error <= goal); terms++) {
            Fitted fit = withTerms(terms, twoPartPower);
            best = fit.error < best.error / 2 || fit.error <= goal ? fit : best;
        }
        return best;
    }

    /** The fewest free terms, no fewer than {@code least}, whose real coefficients meet the goal. */
    private int termsFor(double goal, int least) {
        int terms = least;
        double before = ideal(terms);
        int known = terms;
        while (!(ideal(terms) <= goal) && terms < MOST_TERMS) {
            // The error falls about geometrically, so the last two tell how far to go.
            double rate = terms == known ? 0 : StrictMath.log(before / ideal(terms)) / (terms - known);
            int stride = rate > 0 && rate < 100
                    ? (int) (0.8 * StrictMath.log(ideal(terms) / goal) / rate)
                    : terms > 3 ? 1 : 2;
            before = ideal(terms);
            known = terms;
            terms = Math.min(MOST_TERMS, terms + Math.max(1, Math.min(stride, terms + 2)));
        }
        while (terms - 1 > known && ideal(terms - 1) <= goal) {
            terms--;
        }
        return terms;
    }

    /** The least degree from {@code least} on at which a polynomial with no parity and no fixed terms meets the goal. */
    public synchronized int degreeFor(double goal, int least) {
        return termsFor(goal, least + 1) - 1;
    }

    /** Such a polynomial. */
    public synchronized Fitted withDegree(int degree, int twoPartPower) {
        return withTerms(degree + 1, twoPartPower);
    }

    /** The fit with this many free terms, whose coefficients up to a power have two parts. */
    private Fitted withTerms(int terms, int twoPartPower) {
        return fits.computeIfAbsent(
                List.of(terms, twoPartPower),
                key -> segment(terms)
                        .fit(degree(terms), Parts.upTo(twoPartPower))
                        .map(fit -> proven(segment(terms), fit.piece(true)))
                        .orElse(NONE));
    }

    private static Fitted proven(Segment segment, Piece piece) {
        double error = 0;
        for (Target target : segment.targets()) {
            error = Math.max(
                    error,
                    Try.of(() -> target.supNorm(Approximant.of(piece)))
                            .filter(Bound::proven)
                            .map(Bound::toDouble)
                            .orElse(Double.POSITIVE_INFINITY));
        }
        return new Fitted(piece.numerator(), piece.denominator(), error);
    }

    private double ideal(int terms) {
        return segment(terms)
                .minimax(degree(terms))
                .map(minimax -> minimax.error().toDouble())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Parity parity() {
        return Objects.requireNonNull(task.structure().parity());
    }

    private int degree(int terms) {
        int fixed = parity().terms(task.structure().fixed().apply(64).size() - 1);
        return parity().power(fixed + (quotient ? terms - terms / 2 : terms) - 1);
    }

    private Segment segment(int terms) {
        return segments.computeIfAbsent(terms, key -> {
            SurveyedFunction surveyed = surveyed(terms);
            return new Segment(
                    surveyed, surveyed.region().from(), surveyed.region().to());
        });
    }

    private SurveyedFunction surveyed(int terms) {
        Task.Structure given = task.structure();
        if (quotient) {
            int below = parity().ofDenominator().power(terms / 2);
            return SurveyedFunction.of(task.with(
                            new Task.Structure(given.degree(), below, given.center(), given.parity(), given.fixed())))
                    .get(0);
        }
        if (polynomial == null) {
            polynomial = SurveyedFunction.of(task).get(0);
        }
        return polynomial;
    }
}
