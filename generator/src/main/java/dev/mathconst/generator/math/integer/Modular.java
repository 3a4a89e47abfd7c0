package dev.mathconst.generator.math.integer;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import java.math.BigInteger;
import java.util.Optional;

/** Arithmetic modulo an integer, in steps short enough to keep to the time budget. */
public final class Modular {
    /** Bits in a modulus of a power, and in a candidate for a prime: about 4,900 digits. */
    public static final int MODULUS_BITS = 1 << 14;

    private static final int CHUNK_BITS = 1024;

    private Modular() {}

    /** {@code gcd = m x + n y}, with the gcd not negative and x and y least in size. */
    public record Bezout(BigInteger gcd, BigInteger x, BigInteger y) {}

    public static Bezout extendedEuclid(BigInteger m, BigInteger n) {
        BigInteger remainder = m.abs();
        BigInteger nextRemainder = n.abs();
        BigInteger x = BigInteger.valueOf(m.signum());
        BigInteger nextX = BigInteger.ZERO;
        while (nextRemainder.signum() != 0) {
            Budget.check();
            BigInteger[] division = remainder.divideAndRemainder(nextRemainder);
            BigInteger following = x.subtract(division[0].multiply(nextX));
            remainder = nextRemainder;
            nextRemainder = division[1];
            x = nextX;
            nextX = following;
        }
        return new Bezout(
                remainder,
                x,
                n.signum() == 0
                        ? BigInteger.ZERO
                        : remainder.subtract(m.multiply(x)).divide(n));
    }

    /** The inverse in [0, modulus); empty if the two share a factor. */
    public static Optional<BigInteger> inverse(BigInteger a, BigInteger modulus) {
        Bezout bezout = extendedEuclid(a.mod(modulus), modulus);
        return bezout.gcd.equals(BigInteger.ONE) ? Optional.of(bezout.x.mod(modulus)) : Optional.empty();
    }

    /** The power, for an exponent that is not negative. */
    public static BigInteger pow(BigInteger base, BigInteger exponent, BigInteger modulus) {
        if (modulus.bitLength() > MODULUS_BITS) {
            throw new LimitException("the number has more than " + Limits.grouped(MODULUS_BITS)
                    + " bits, which is the limit on moduli and primes");
        }
        BigInteger chunk = BigInteger.ONE.shiftLeft(CHUNK_BITS);
        BigInteger reduced = base.mod(modulus);
        BigInteger result = BigInteger.ONE;
        for (int shift = exponent.bitLength() / CHUNK_BITS * CHUNK_BITS; shift >= 0; shift -= CHUNK_BITS) {
            Budget.check();
            BigInteger part = exponent.shiftRight(shift).and(chunk.subtract(BigInteger.ONE));
            BigInteger raised = result.equals(BigInteger.ONE) ? result : result.modPow(chunk, modulus);
            result = raised.multiply(reduced.modPow(part, modulus)).mod(modulus);
        }
        return result;
    }
}
