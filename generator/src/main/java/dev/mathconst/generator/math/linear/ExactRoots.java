package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Recognises what is exact about enclosed roots: one whose parts are fractions, and one on either axis. A root that is
 * found in a box which meets no other root's box is the root of that box.
 */
final class ExactRoots {
    /** A stretch of an axis is wider than the box by this power of 2, so that the signs at its ends are clear. */
    private static final int STRETCH_BITS = 16;

    private final List<Complex> polynomial;
    private final List<Complex> roots;
    private final int precision;
    private final Field<Real> reals;
    /** By whether the axis is the imaginary one: a real polynomial whose real roots are the roots on that axis. */
    private final Map<Boolean, Optional<List<Real>>> onAxis = new HashMap<>();

    private ExactRoots(List<Complex> polynomial, List<Complex> roots, int precision) {
        this.polynomial = polynomial;
        this.roots = roots;
        this.precision = precision;
        this.reals = Field.reals(precision);
    }

    /** The boxes of all roots, each replaced by what is known exactly. */
    static List<Complex> sharpen(List<Complex> polynomial, List<Complex> roots, int precision) {
        ExactRoots exact = new ExactRoots(polynomial, roots, precision);
        Optional<BigInteger> denominator = exact.denominator();
        return IntStream.range(0, roots.size())
                .mapToObj(k -> denominator
                        .flatMap(d -> exact.fraction(k, d))
                        .or(() -> exact.onAxis(k, true))
                        .or(() -> exact.onAxis(k, false))
                        .orElse(roots.get(k)))
                .toList();
    }

    /** A common denominator of all rational roots: that of the monic polynomial's coefficients, if they are exact. */
    private Optional<BigInteger> denominator() {
        BigInteger common = BigInteger.ONE;
        for (Complex c : PolynomialArithmetic.monic(Field.complexes(precision), polynomial)) {
            for (Real part : List.of(c.re(), c.im())) {
                Rational exact = part.exact();
                if (exact == null) {
                    return Optional.empty();
                }
                common = common.multiply(exact.denominator().divide(Integers.gcd(common, exact.denominator())));
            }
        }
        return Optional.of(common);
    }

    private Optional<Complex> fraction(int k, BigInteger denominator) {
        Complex box = roots.get(k);
        return fraction(box.re(), denominator)
                .flatMap(re -> fraction(box.im(), denominator).map(im -> new Complex(re, im)))
                .filter(z -> isOnlyNear(k, z)
                        && PolynomialArithmetic.at(Field.complexes(precision), polynomial, z)
                                .isZero());
    }

    /**
     * A simple fraction in the ball whose denominator divides this one.
     */
    private Optional<Real> fraction(Real part, BigInteger denominator) {
        Ball ball = part.ball();
        if (ball.containsZero()) {
            return Optional.of(reals.of(0));
        }
        if (Math.abs(ball.midpointTop()) > precision) {
            return Optional.empty();
        }
        return ball.toRational()
                .firstConvergent(
                        denominator,
                        c -> denominator.mod(c.denominator()).signum() == 0
                                && Ball.of(c, precision).overlaps(ball))
                .map(c -> Real.of(c, precision));
    }

    /** The root with one part exactly zero, if a change of sign along that axis shows it there. */
    private Optional<Complex> onAxis(int k, boolean imaginary) {
        Complex box = roots.get(k);
        Real across = imaginary ? box.re() : box.im();
        Real along = imaginary ? box.im() : box.re();
        if (across.isZero() || !across.ball().containsZero()) {
            return Optional.empty();
        }
        Function<Real, Complex> point = t -> imaginary ? Complex.of(t).timesI() : Complex.of(t);
        Ball stretch = along.ball().widen(along.ball().radius().scaleByTwo(STRETCH_BITS));
        if (!isOnlyNear(k, point.apply(Real.of(stretch)))) {
            return Optional.empty();
        }
        return onAxis.computeIfAbsent(imaginary, key -> Try.of(() -> restricted(key)))
                .filter(p -> value(p, stretch.lower())
                        .multiply(value(p, stretch.upper()))
                        .isNegative())
                .map(p -> point.apply(along));
    }

    private Ball value(List<Real> p, Ball x) {
        int bits = 2 * precision + 2 * p.size();
        return PolynomialArithmetic.at(reals, p, Real.of(x.withPrecision(bits))).ball();
    }

    /** The common divisor of the real and the imaginary part of p(t), or of p(i t), for real t. */
    private List<Real> restricted(boolean imaginary) {
        List<Real> re = new ArrayList<>();
        List<Real> im = new ArrayList<>();
        for (int power = 0; power < polynomial.size(); power++) {
            Complex c = polynomial.get(power);
            for (int turn = 0; imaginary && turn < power % 4; turn++) {
                c = c.timesI();
            }
            re.add(c.re());
            im.add(c.im());
        }
        return PolynomialArithmetic.gcd(reals, re, im);
    }

    private boolean isOnlyNear(int k, Complex region) {
        return IntStream.range(0, roots.size())
                .noneMatch(j -> j != k
                        && roots.get(j).re().ball().overlaps(region.re().ball())
                        && roots.get(j).im().ball().overlaps(region.im().ball()));
    }
}
