package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import java.math.BigInteger;

/**
 * Integers that stand for numbers with {@code point} bits after the point. Results are cut, not enclosed: it serves
 * iterations that correct themselves.
 */
public record FixedPointField(int point) implements Field<BigInteger> {
    @Override
    public BigInteger of(long value) {
        return BigInteger.valueOf(value).shiftLeft(point);
    }

    @Override
    public boolean isZero(BigInteger a) {
        return a.signum() == 0;
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
        return a.add(b);
    }

    @Override
    public BigInteger subtract(BigInteger a, BigInteger b) {
        return a.subtract(b);
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        return a.multiply(b).shiftRight(point);
    }

    @Override
    public BigInteger divide(BigInteger a, BigInteger b) {
        return a.shiftLeft(point).divide(b);
    }

    @Override
    public Magnitude size(BigInteger a) {
        return Ball.of(a, -point, Magnitude.ZERO, Long.SIZE).lowerBound();
    }

    @Override
    public BigInteger subtractProducts(BigInteger start, BigInteger[] a, BigInteger[] b, int from, int to) {
        return start.subtract(dot(a, b, from, to));
    }

    /** The sum of the products {@code a[k] b[k]}, cut once. */
    public BigInteger dot(BigInteger[] a, BigInteger[] b) {
        return dot(a, b, 0, a.length);
    }

    private BigInteger dot(BigInteger[] a, BigInteger[] b, int from, int to) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = from; k < to; k++) {
            sum = sum.add(a[k].multiply(b[k]));
        }
        return sum.shiftRight(point);
    }
}
