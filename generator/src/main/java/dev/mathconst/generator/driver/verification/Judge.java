package dev.mathconst.generator.driver.verification;

import java.util.function.DoubleFunction;

/** Holds a method's results to the true function. One instance serves one thread. */
interface Judge {
    /** What to make of a result for this argument. */
    DoubleFunction<Tally> at(double x);
}
