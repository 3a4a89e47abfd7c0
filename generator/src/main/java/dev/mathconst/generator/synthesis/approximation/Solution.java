package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.Measure;
import dev.mathconst.generator.synthesis.proof.TotalError;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A finished evaluator with its errors. */
public final class Solution {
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

    /** Searches the machine coefficients of a design, and proves its bounds. */
    Solution(Design design, Measure measure) {
        this.design = design;
        this.measure = measure;
        this.routine = design.routine(true);
        this.total = IntStream.range(0, design.fits().size())
                .mapToObj(design.proofs())
                .reduce(TotalError::max)
                .orElseThrow();
    }

    public Routine routine() {
        return routine;
    }

    /** What the errors measure: the task's, unless a warning says otherwise. */
    public Measure measure() {
        return total.total() == 0 ? design.task().subject().measure() : measure;
    }

    /** The error with real coefficients, as the search found it. */
    public double ideal() {
        return design.ideal();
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

    /** Why the bounds are only sampled, as a clause for a message; empty if they are proven. */
    public Optional<String> obstacle() {
        return total.proven()
                ? Optional.empty()
                : design.segments().stream()
                        .flatMap(segment -> segment.targets().stream())
                        .flatMap(target -> target.obstacle().stream())
                        .findFirst()
                        .or(() -> Optional.of("the weight has no enclosure"));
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
