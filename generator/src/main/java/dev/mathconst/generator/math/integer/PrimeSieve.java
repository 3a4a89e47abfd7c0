package dev.mathconst.generator.math.integer;

import dev.mathconst.generator.math.number.Budget;
import java.util.BitSet;

/** The primes in order, by the sieve of Eratosthenes. The longest list so far is kept, so that a table costs one sieve. */
public final class PrimeSieve {
    public static final int MOST_PRIMES = 2_000_000;

    /** Threads that race store lists that agree as far as both go. */
    private static volatile int[] known = {2};

    private PrimeSieve() {}

    /** The n-th prime, from 1 to {@link #MOST_PRIMES}; the first is 2. */
    public static int prime(int n) {
        int[] primes = known;
        if (primes.length < n) {
            primes = first(Math.min(MOST_PRIMES, Math.max(n, 2 * primes.length)));
            known = primes;
        }
        return primes[n - 1];
    }

    private static int[] first(int count) {
        // From n = 6 on, the n-th prime is below n (log n + log log n): Rosser, 1941.
        double n = Math.max(6, count);
        int end = (int) (n * StrictMath.log(n * StrictMath.log(n)));
        BitSet oddComposites = new BitSet(end / 2 + 1);
        int[] primes = new int[count];
        primes[0] = 2;
        for (int found = 1, half = 0; found < count; found++) {
            half = oddComposites.nextClearBit(half + 1);
            int prime = 2 * half + 1;
            primes[found] = prime;
            if ((long) prime * prime <= end) {
                Budget.check();
                for (int multiple = prime * prime / 2; multiple <= end / 2; multiple += prime) {
                    oddComposites.set(multiple);
                }
            }
        }
        return primes;
    }
}
