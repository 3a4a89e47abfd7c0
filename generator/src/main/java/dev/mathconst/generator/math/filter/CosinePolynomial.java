package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial in {@code t = 2 cos(w)}, held as {@code p[0] + 2 p[1] cos(w) + 2 p[2] cos(2w) + ...}. Remez' exchange spends
 * its time here, so the numbers are in fixed point, without radii; the caller measures what rounding has cost.
 */
final class CosinePolynomial {
    private final int bits;
    private final BigInteger[] coefficients;
    private final BigInteger level;

    /**
     * The polynomial of degree {@code n - 2} that is {@code values[j] - level * ripples[j]} at the n nodes: Newton's
     * divided differences, of which the last must vanish. Nodes that are sorted are taken in bit-reversed order, which
     * spreads each prefix and keeps the differences small.
     */
    CosinePolynomial(List<Ball> nodes, List<Ball> values, List<Ball> ripples, int bits) {
        this.bits = bits;
        int n = nodes.size();
        List<Integer> order = IntStream.range(0, n)
                .boxed()
                .sorted((a, b) -> Integer.compareUnsigned(Integer.reverse(a), Integer.reverse(b)))
                .toList();
        BigInteger[] t = order.stream().map(j -> fixed(nodes.get(j))).toArray(BigInteger[]::new);
        BigInteger[] y = order.stream().map(j -> fixed(values.get(j))).toArray(BigInteger[]::new);
        BigInteger[] r = order.stream().map(j -> fixed(ripples.get(j))).toArray(BigInteger[]::new);
        for (int k = 0; k < n; k++) {
            Budget.check();
            for (int j = k + 1; j < n; j++) {
                BigInteger distance = t[j].subtract(t[k]);
                y[j] = quotient(y[j].subtract(y[k]), distance);
                r[j] = quotient(r[j].subtract(r[k]), distance);
            }
        }
        level = quotient(y[n - 1], r[n - 1]);
        BigInteger[] p = new BigInteger[n];
        Arrays.fill(p, BigInteger.ZERO);
        for (int k = n - 2; k >= 0; k--) {
            Budget.check();
            BigInteger before = p[1];
            for (int j = 0; j <= n - 2 - k; j++) {
                BigInteger here = p[j];
                p[j] = before.add(p[j + 1]).subtract(product(t[k], here));
                before = here;
            }
            p[0] = p[0].add(y[k]).subtract(product(level, r[k]));
        }
        coefficients = Arrays.copyOf(p, n - 1);
    }

    Ball level() {
        return ball(level);
    }

    List<Ball> coefficients() {
        return Arrays.stream(coefficients).map(this::ball).toList();
    }

    /** Clenshaw's recurrence. */
    Ball at(Ball node) {
        Budget.check();
        BigInteger t = fixed(node);
        BigInteger later = BigInteger.ZERO;
        BigInteger sum = BigInteger.ZERO;
        for (int k = coefficients.length - 1; k > 0; k--) {
            BigInteger next = product(t, sum).add(coefficients[k]).subtract(later);
            later = sum;
            sum = next;
        }
        return ball(product(t, sum).add(coefficients[0]).subtract(later.shiftLeft(1)));
    }

    private BigInteger product(BigInteger a, BigInteger b) {
        return a.multiply(b).shiftRight(bits);
    }

    /** A divisor below the precision counts as one unit; the result is then noise, which the caller sees. */
    private BigInteger quotient(BigInteger a, BigInteger b) {
        return a.shiftLeft(bits).divide(b.signum() == 0 ? BigInteger.ONE : b);
    }

    private BigInteger fixed(Ball value) {
        return value.scaleByTwo(bits).floorOfMidpoint();
    }

    private Ball ball(BigInteger value) {
        return Ball.of(value, -bits, Magnitude.ZERO, Math.max(bits, value.bitLength()));
    }
}
