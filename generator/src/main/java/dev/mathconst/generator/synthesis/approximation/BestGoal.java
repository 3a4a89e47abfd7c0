package dev.mathconst.generator.synthesis.approximation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The least goal of three digits that a search meets, and its design. It is found by asking for goals, so it can be asked
 * for; and since looser goals do not fail, no lower one can.
 */
record BestGoal(double amount, Design design) {
    /** The numbers of three digits in one decade. */
    private static final int DECADE = 900;

    private static final int HIGHEST = 300 * DECADE;

    /** From a goal that was missed, and a figure near which the answer often lies. Empty if no goal is met. */
    static Optional<BestGoal> above(double missed, double floor, DoubleFunction<Optional<Design>> search) {
        int failing = rungBelow(missed);
        int passing = Math.max(failing + 1, rungBelow(Math.max(missed, floor)));
        Optional<Design> found = search.apply(amount(passing));
        for (int step = 1; found.isEmpty(); step *= 4) {
            if (passing >= HIGHEST) {
                return Optional.empty();
            }
            failing = passing;
            passing = Math.min(HIGHEST, passing + step);
            found = search.apply(amount(passing));
        }
        while (failing + 1 < passing) {
            int middle = Math.floorDiv(failing + passing, 2);
            Optional<Design> tighter = search.apply(amount(middle));
            if (tighter.isPresent()) {
                passing = middle;
                found = tighter;
            } else {
                failing = middle;
            }
        }
        return Optional.of(new BestGoal(amount(passing), found.orElseThrow()));
    }

    /** The numbers of three digits are counted from 1.00. */
    private static double amount(int rung) {
        return Double.parseDouble((100 + Math.floorMod(rung, DECADE)) + "e" + (Math.floorDiv(rung, DECADE) - 2));
    }

    private static int rungBelow(double amount) {
        BigDecimal digits = new BigDecimal(amount).round(new MathContext(3, RoundingMode.CEILING));
        int decade = digits.precision() - digits.scale() - 1;
        int rung = decade * DECADE + digits.scaleByPowerOfTen(2 - decade).intValueExact() - 100;
        return amount(rung) > amount ? rung - 1 : rung;
    }
}
