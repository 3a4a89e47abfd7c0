package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import java.util.List;

/** The squared gain of a filter with machine coefficients, as a function of a position that rises with the frequency. */
interface PowerGain {
    /** The gain is the quotient of these, of which the second is positive. */
    record Quotient(CellSeries above, CellSeries below) {}

    /** The position of a fraction of the Nyquist frequency. */
    Ball position(Real frequency);

    /** The inverse, for messages. */
    double frequency(Ball position);

    /** The exact positions between these two that no cell may reach across, rising. */
    List<Ball> cuts(Ball from, Ball to);

    Quotient over(Ball center, Ball radius);
}
