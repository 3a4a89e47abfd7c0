package dev.mathconst.generator.math.linear;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds polynomials from known roots, and demands that the enclosures hold them, in order. */
class PolynomialRootsTest {
    private static final int EXACT = 4_000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void enclosuresHoldTheRoots(boolean blurred) {
        Random random = new Random(13);
        int answered = 0;
        for (int round = 0; round < 60; round++) {
            List<Complex> roots = randomRoots(random);
            Field<Complex> field = Field.complexes(EXACT);
            List<Complex> product = List.of(field.of(3));
            for (Complex root : roots) {
                product = PolynomialArithmetic.multiply(field, product, List.of(root.negate(), field.of(1)));
            }
            int precision = 192 + random.nextInt(600);
            List<Complex> coefficients = product.stream()
                    .map(c -> new Complex(given(c.re(), precision, blurred), given(c.im(), precision, blurred)))
                    .toList();
            Optional<List<Complex>> found = Try.of(() -> PolynomialRoots.all(coefficients, precision));
            if (found.isEmpty()) {
                continue;
            }
            answered++;
            assertThat(found.get()).hasSize(roots.size());
            for (int k = 0; k < roots.size(); k++) {
                Complex z = found.get().get(k);
                assertWithMessage("%s at %s bits gave %s", roots, precision, found.get())
                        .that(z.re().ball().overlaps(roots.get(k).re().ball())
                                && z.im().ball().overlaps(roots.get(k).im().ball()))
                        .isTrue();
            }
        }
        assertThat(answered).isAtLeast(blurred ? 45 : 60);
    }

    private static Real given(Real exact, int precision, boolean blurred) {
        Ball ball = exact.withPrecision(precision).ball();
        return blurred ? Real.of(ball.widen(ball.upperBound().scaleByTwo(-precision))) : exact.withPrecision(precision);
    }

    /** Some are repeated, some are close together, and in two rounds of three they come in conjugate pairs. */
    private static List<Complex> randomRoots(Random random) {
        boolean conjugates = random.nextInt(3) > 0;
        List<Complex> roots = new ArrayList<>();
        for (int count = 2 + random.nextInt(4); count > 0; count--) {
            Real scale = Real.of(Rational.ONE.scaleByTwo(random.nextInt(21) - 10), EXACT);
            Complex z = new Complex(fraction(random), random.nextBoolean() ? fraction(random) : Real.of(0, EXACT))
                    .multiply(scale);
            Complex step = Complex.of(scale.multiply(Rational.of(random.nextInt(2), 1L << 40)));
            for (int copies = 1 + random.nextInt(3); copies > 0; copies--, z = z.add(step)) {
                roots.addAll(conjugates && !z.im().isZero() ? List.of(z, z.conjugate()) : List.of(z));
            }
        }
        roots.sort(Comparator.comparing(Complex::re, Real::compare).thenComparing(Complex::im, Real::compare));
        return roots;
    }

    private static Real fraction(Random random) {
        return Real.of(Rational.of(random.nextInt(41) - 20, 1 + random.nextInt(9)), EXACT);
    }
}
