package dev.mathconst.generator.math.asymptotics;

import dev.mathconst.generator.math.number.Rational;

/** {@code t^power L^logs}, where t is small and positive, and {@code L = -log t}. The larger near 0 comes first in order. */
public record Monomial(Rational power, Rational logs) implements Comparable<Monomial> {
    public static final Monomial ONE = of(0, 0);
    static final Monomial LOG = of(0, 1);

    public static Monomial of(long power, long logs) {
        return new Monomial(Rational.of(power), Rational.of(logs));
    }

    static Monomial of(Rational power) {
        return new Monomial(power, Rational.ZERO);
    }

    public Monomial multiply(Monomial other) {
        return new Monomial(power.add(other.power), other.logs.signum() == 0 ? logs : logs.add(other.logs));
    }

    Monomial reciprocal() {
        return new Monomial(power.negate(), logs.negate());
    }

    /** Whether it tends to zero with t. */
    boolean vanishes() {
        return compareTo(ONE) > 0;
    }

    /** Whether it tends to infinity. */
    public boolean grows() {
        return compareTo(ONE) < 0;
    }

    @Override
    public int compareTo(Monomial other) {
        int order = compare(power, other.power);
        return order != 0 ? order : compare(other.logs, logs);
    }

    private static int compare(Rational a, Rational b) {
        return a.denominator().equals(b.denominator()) ? a.numerator().compareTo(b.numerator()) : a.compareTo(b);
    }
}
