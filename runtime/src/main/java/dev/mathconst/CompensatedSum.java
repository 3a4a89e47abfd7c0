package dev.mathconst;

/**
 * A sum of terms that are not negative, with the rounding errors summed beside it (Ogita, Rump and Oishi's Sum2). They
 * are folded into the sum at intervals, which keeps the pair within 2^-66 of the true sum for any array.
 */
final class CompensatedSum {
    private double high;
    private double low;
    private int count;

    void add(double term) {
        double sum = high + term;
        low += Roundoff.ofSum(high, term, sum);
        high = sum;
        if ((++count & (NormThresholds.FOLD_PERIOD - 1)) == 0) {
            high = sum + low;
            low -= high - sum;
        }
    }

    /** The rounded sum; not finite if a term was not, or if the sum overflowed. */
    double value() {
        return high + low;
    }

    /** The square root of the unrounded sum. */
    double root() {
        double root = Math.sqrt(high);
        return root + Roundoff.ofRoot(high, low, root);
    }
}
