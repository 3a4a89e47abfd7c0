package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class ApproxCommandTest {
    private static Run approx(String arguments) {
        return Run.of(("approx " + arguments).split(" ", -1));
    }

    /** The best line for x^2 on [0, 1] is x - 1/8. */
    @Test
    void jsonHasHexCoefficientsAndErrorsAsNumbers() {
        Run run = approx("x^2 --from 0 --to 1 --degree 1 --error absolute --center 0 --format json");
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .startsWith(
                        "{\"degree\": 1, \"pieces\": [{\"from\": \"0x0.0p0\", \"to\": \"0x1.0p0\", \"center\": \"0x0.0p0\","
                                + " \"numerator\": [\"-0x1.0p-3\", \"0x1.0p0\"], \"denominator\": [\"0x1.0p0\"]}],"
                                + " \"error\": {\"kind\": \"absolute\", \"ideal\": 0.125");
        assertThat(run.out())
                .containsMatch("\"rounded\": 0.125\\d*, \"total\": 0.125\\d*, \"ulps\": null, \"proven\": true");
    }

    @Test
    void takesDefinitions() {
        String rest = " --from 0 --degree 3 --format json";
        Run defined = approx("g(x) --define g(t)=exp(t) --define B=1/2 --to B" + rest);
        assertThat(defined.status()).isEqualTo(0);
        assertThat(defined).isEqualTo(approx("exp(x) --to 1/2" + rest));
    }

    @Test
    void jsonShowsSecondPartsAndSampling() {
        Run run = approx("cyl_bessel_j(x,1) --from 2.25 --to 2.5 --degree 8 --two-part 1 --digits 20 --format json");
        assertThat(run.out()).contains("\"numerator_low\": [\"");
        assertThat(run.out()).contains("\"proven\": false, \"bound\": \"sampled\"");
    }

    @Test
    void takesNegativeValuesAndBothSpellings() {
        Run dashes = approx("-sin(x) --from -pi/4 --to -0.125 --max-error 1e-6 --denominator-degree 2");
        assertThat(dashes.status()).isEqualTo(0);
        assertThat(dashes.out()).contains("public static double f(double x)");
        assertThat(approx("-sin(x) --from=-pi/4 --to -0.125 --max_error 1e-6 --denominator_degree 2"))
                .isEqualTo(dashes);
    }

    @Test
    void refusalPointsAtItsFlagAndPrintsNoResult() {
        Run run = approx("exp(x) --from 0 --to 1 --degree 3 --max-error 1e-12 --format json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("--max-error: error: degree 3 is not enough");
    }
}
