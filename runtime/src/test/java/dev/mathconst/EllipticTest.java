package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.lang.Double.NaN;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EllipticTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void everyIntegralIsWithinItsBoundOfMpmath() throws IOException, ReflectiveOperationException {
        List<TrueValue> rows = TrueValue.read("elliptic.tsv");
        assertThat(rows).hasSize(11 * 150);
        for (TrueValue row : rows) {
            double bound = row.method().equals("rj") || row.method().equals("ellint3") ? 8 : 4;
            assertWithMessage("%s", row)
                    .that(TrueValue.ulps(row.call(Elliptic.class), row.value()))
                    .isAtMost(bound);
        }
    }

    /** The oracle reduces the third kind to Carlson's forms as we do, so here it meets its definition. */
    @Test
    void theThirdKindIsItsIntegral() {
        for (double n : new double[] {-3, -0.5, 0.5}) {
            int steps = 4096;
            double sum = 0;
            for (int i = 0; i <= steps; i++) {
                double square = Math.pow(Math.sin(4.0 * i / steps), 2);
                sum += (i % steps == 0 ? 1 : 2 + 2 * (i % 2)) / ((1 - n * square) * Math.sqrt(1 - 0.25 * square));
            }
            assertThat(Elliptic.ellint3(0.5, n, 4)).isWithin(1e-11).of(sum * 4 / (3 * steps));
        }
    }

    @Test
    void theDegenerateCasesAgreeOverTheWholeRange() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double x = Math.scalb(1 + random.nextDouble(), random.nextInt(-1074, 1024));
            double y = Math.scalb(1 + random.nextDouble(), random.nextInt(-1074, 1024));
            double z = Math.scalb(1 + random.nextDouble(), random.nextInt(-1074, 1024));
            assertClose(Elliptic.rf(y, x, y), Elliptic.rc(x, y), x, y);
            assertClose(Elliptic.rj(z, x, y, z), Elliptic.rd(x, y, z), x, y, z);
            assertClose(Elliptic.rg(x, x, x), Math.sqrt(x), x);
        }
    }

    /** For x far below q and q far below z, {@code RJ(x, x, z, -q)} is {@code 3*log(x/q)/(2*q*sqrt(z))}. */
    @Test
    void thePrincipalValueKeepsItsDigitsAcrossTheWholeRange() {
        for (int exponent = -1074; exponent < -900; exponent += 7) {
            double x = Math.scalb(1.0, exponent);
            double expected = 1.5 * (exponent - 300) * Constants.LN_TWO * 0x1p-811;
            assertClose(Elliptic.rj(x, x, 0x1p1022, -0x1p300), expected, x);
        }
    }

    private static void assertClose(double actual, double expected, Double... arguments) {
        assertWithMessage("%s and %s at %s", actual, expected, List.of(arguments))
                .that(actual == expected || Math.abs(actual - expected) <= 2 * Math.ulp(expected))
                .isTrue();
    }

    @Test
    void outsideTheDomainIsNaN() {
        double[] results = {
            Elliptic.ellint1(1.5),
            Elliptic.ellint2(-1.5),
            Elliptic.ellint3(0.5, 1),
            Elliptic.ellint3(1, 0.5),
            Elliptic.ellint1(2, 0.6),
            Elliptic.ellint2(2, 3.1),
            Elliptic.ellint3(0.5, 4, 0.6),
            Elliptic.ellint3(0.5, 4, 3.1),
            Elliptic.ellint1(NaN),
            Elliptic.ellint1(NaN, 1),
            Elliptic.ellint2(0.5, NaN),
            Elliptic.ellint3(0.5, NaN, 1),
            Elliptic.ellint1(INFINITY, 1),
            Elliptic.ellint1(1e200, 1),
            Elliptic.ellint3(0.5, INFINITY, 1),
            Elliptic.rf(0, 0, 1),
            Elliptic.rf(-1, 2, 3),
            Elliptic.rf(1, NaN, 3),
            Elliptic.rd(1, 2, 0),
            Elliptic.rd(0, 0, 1),
            Elliptic.rj(1, 2, 3, 0),
            Elliptic.rj(1, 2, 3, NaN),
            Elliptic.rc(1, 0),
            Elliptic.rc(-1, 2),
            Elliptic.rg(1, -1, 1)
        };
        for (int i = 0; i < results.length; i++) {
            assertWithMessage("case %s", i).that(results[i]).isNaN();
        }
    }

    @Test
    void edgesGiveLimits() {
        assertThat(Elliptic.ellint1(-1)).isPositiveInfinity();
        assertThat(Elliptic.ellint1(1, -2)).isNegativeInfinity();
        assertThat(Elliptic.ellint2(1)).isEqualTo(1.0);
        assertThat(Elliptic.ellint2(1, 4)).isWithin(1e-15).of(2 - Math.sin(4));
        assertThat(Elliptic.ellint2(0.5, -INFINITY)).isNegativeInfinity();
        assertThat(Elliptic.ellint1(0.5, -0.0)).isEqualTo(-0.0);
        assertThat(Elliptic.ellint3(0.5, -7, 0)).isEqualTo(0.0);
        assertThat(Elliptic.ellint1(0.5, Double.MIN_VALUE)).isEqualTo(Double.MIN_VALUE);
        assertThat(Elliptic.ellint1(0, 1e308)).isWithin(Math.ulp(1e308)).of(1e308);
        assertThat(Elliptic.ellint3(0.5, -INFINITY, 1)).isEqualTo(0.0);
        assertThat(Elliptic.rf(1, 2, INFINITY)).isEqualTo(0.0);
        assertThat(Elliptic.rj(1, 2, 3, INFINITY)).isEqualTo(0.0);
        assertThat(Elliptic.rc(0, -1)).isEqualTo(0.0);
        assertThat(Elliptic.rg(0, 0, 0)).isEqualTo(0.0);
        assertThat(Elliptic.rg(1, INFINITY, INFINITY)).isPositiveInfinity();
    }
}
