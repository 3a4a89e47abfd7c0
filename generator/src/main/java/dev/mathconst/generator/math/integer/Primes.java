package dev.mathconst.generator.math.integer;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Primes, factors and primitive roots. It remembers whether any answer rested on a probable prime. */
public final class Primes {
    /** Miller-Rabin to these bases decides every number below {@link #CERTAIN_BELOW} (Sorenson and Webster, 2017). */
    private static final List<BigInteger> BASES = IntStream.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)
            .mapToObj(BigInteger::valueOf)
            .toList();

    private static final BigInteger CERTAIN_BELOW = new BigInteger("3317044064679887385961981");

    private final Runnable onProbable;

    /** {@code onProbable} runs whenever a number is taken as prime without proof. */
    public Primes(Runnable onProbable) {
        this.onProbable = onProbable;
    }

    public boolean isPrime(BigInteger n) {
        if (n.compareTo(BigInteger.TWO) < 0
                || BASES.stream().anyMatch(p -> n.mod(p).signum() == 0)) {
            return BASES.contains(n);
        }
        if (!BASES.stream().allMatch(base -> isStrongProbablePrime(n, base))) {
            return false;
        }
        if (n.compareTo(CERTAIN_BELOW) < 0) {
            return true;
        }
        // The JDK adds random bases and, from 100 bits, a Lucas test. Only its "composite" is certain.
        boolean probable = n.isProbablePrime(100);
        if (probable) {
            onProbable.run();
        }
        return probable;
    }

    private static boolean isStrongProbablePrime(BigInteger n, BigInteger base) {
        BigInteger minusOne = n.subtract(BigInteger.ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger power = Modular.pow(base, minusOne.shiftRight(twos), n);
        if (power.equals(BigInteger.ONE)) {
            return true;
        }
        for (int k = 1; k < twos && !power.equals(minusOne); k++) {
            Budget.check();
            power = power.multiply(power).mod(n);
        }
        return power.equals(minusOne);
    }

    /** The least prime above n. */
    public BigInteger next(BigInteger n) {
        BigInteger candidate = n.max(BigInteger.ONE);
        do {
            candidate = candidate.add(BigInteger.ONE);
        } while (!isPrime(candidate));
        return candidate;
    }

    /** The least generator of the units modulo n, for n above 1; empty unless n is 2, 4, p^k or 2p^k for an odd prime p. */
    public Optional<BigInteger> primitiveRoot(BigInteger n) {
        BigInteger odd = n.shiftRight(n.getLowestSetBit());
        if (odd.equals(BigInteger.ONE)) {
            return n.bitLength() <= 3 ? Optional.of(n.subtract(BigInteger.ONE)) : Optional.empty();
        }
        return n.getLowestSetBit() > 1
                ? Optional.empty()
                : primeBase(odd).map(p -> {
                    BigInteger order = odd.divide(p).multiply(p.subtract(BigInteger.ONE));
                    Set<BigInteger> factors = new TreeSet<>(odd.equals(p) ? Set.of() : Set.of(p));
                    factor(p.subtract(BigInteger.ONE), factors);
                    return Stream.iterate(BigInteger.TWO, g -> g.add(BigInteger.ONE))
                            .filter(g -> g.gcd(n).equals(BigInteger.ONE))
                            .filter(g -> factors.stream()
                                    .noneMatch(q ->
                                            Modular.pow(g, order.divide(q), n).equals(BigInteger.ONE)))
                            .findFirst()
                            .orElseThrow();
                });
    }

    /** The prime of which n is a power. */
    private Optional<BigInteger> primeBase(BigInteger n) {
        for (int k = 1; k <= n.bitLength(); k++) {
            BigInteger root = Integers.root(n, k);
            if (root.pow(k).equals(n) && isPrime(root)) {
                return Optional.of(root);
            }
        }
        return Optional.empty();
    }

    private void factor(BigInteger n, Set<BigInteger> primes) {
        BigInteger rest = n;
        for (BigInteger p : BASES) {
            while (rest.mod(p).signum() == 0) {
                primes.add(p);
                rest = rest.divide(p);
            }
        }
        if (isPrime(rest)) {
            primes.add(rest);
        } else if (!rest.equals(BigInteger.ONE)) {
            BigInteger divisor = divisor(rest);
            factor(divisor, primes);
            factor(rest.divide(divisor), primes);
        }
    }

    /** Pollard's rho with Floyd's cycle finding, on a composite; it stops at the first proper divisor. */
    private static BigInteger divisor(BigInteger n) {
        for (BigInteger c = BigInteger.ONE; ; c = c.add(BigInteger.ONE)) {
            BigInteger slow = BigInteger.TWO;
            BigInteger fast = BigInteger.TWO;
            BigInteger common;
            do {
                Budget.check();
                slow = slow.multiply(slow).add(c).mod(n);
                fast = fast.multiply(fast).add(c).mod(n);
                fast = fast.multiply(fast).add(c).mod(n);
                common = Integers.gcd(slow.subtract(fast), n);
            } while (common.equals(BigInteger.ONE));
            if (!common.equals(n)) {
                return common;
            }
        }
    }
}
