package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.synthesis.program.Piece;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GoalTest {
    @ParameterizedTest
    @CsvSource({"exp(x), 1e-12", "exp(x), 2ulp", "exp(x), 0.7ulp", "log(2+x), 1e-6", "sin(x), 1e-10"})
    void takesTheLeastDegreeThatMeetsTheGoal(String function, String goal) {
        Approximation found = Specs.of(function, "-1/2", "1/2", "max_error=" + goal);
        assertThat(found.routine().pieces()).hasSize(1);
        int lower = found.routine().pieces().get(0).numerator().degree() - 1;
        assertThat(Specs.refusal(function, "-1/2", "1/2", "max_error=" + goal + " degree=" + lower))
                .contains("degree " + lower + " is not enough");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"max_error=1e-30", "max_error=0.4ulp", "max_error=1e-12 degree=5", "max_error=1e-9 type=float"})
    void theBestReachableCanBeReached(String keys) {
        Matcher best =
                Pattern.compile("the best reachable is (\\S+) ").matcher(Specs.refusal("exp(x)", "0", "1", keys));
        assertThat(best.find()).isTrue();
        Accuracy error = Specs.of("exp(x)", "0", "1", keys.replaceFirst("=\\S+", "=" + best.group(1)))
                .accuracy();
        boolean ulps = best.group(1).endsWith("ulp");
        assertThat(ulps ? error.totalUlps() : error.total())
                .isAtMost(Double.parseDouble(best.group(1).replace("ulp", "")));
    }

    @Test
    void twoPartTermsComeOnlyWhenNeeded() {
        assertThat(lowParts("max_error=4ulp")).isEmpty();
        assertThat(lowParts("max_error=0.6ulp")).isNotEmpty();
        assertThat(lowParts("degree=14 two_part=2")).hasSize(2);
    }

    private static List<Double> lowParts(String keys) {
        return Specs.of("exp(x)", "1", "3/2", keys)
                .routine()
                .pieces()
                .get(0)
                .numerator()
                .low();
    }

    @Test
    void splitsWhereAsked() {
        assertThat(starts("degree=3 pieces=4"))
                .containsExactly(0.0, 0.25, 0.5, 0.75)
                .inOrder();
        assertThat(starts("degree=3 pieces=[1/8,1/2]"))
                .containsExactly(0.0, 0.125, 0.5)
                .inOrder();
        assertThat(starts("degree=3 pieces=[0,1/2,1]"))
                .containsExactly(0.0, 0.5)
                .inOrder();
        // The error of a cubic on a width h is about 2 (h/4)^4 / 4!, which is 1.3e-6 for a quarter and 2e-5 for a half.
        assertThat(starts("degree=3 pieces=auto max_error=1e-5")).hasSize(4);
    }

    private static List<Double> starts(String keys) {
        return Specs.of("exp(x)", "0", "1", keys).routine().pieces().stream()
                .map(Piece::from)
                .toList();
    }

    @Test
    void centerLowersTheTotalError() {
        double plain =
                Specs.of("log(x)", "2", "3", "degree=14 center=0").accuracy().total();
        assertThat(Specs.of("log(x)", "2", "3", "degree=14").accuracy().total()).isLessThan(plain / 100);
    }

    @Test
    void fixedTermsStayAsGiven() {
        Piece piece = Specs.of("cos(x)", "0", "1", "degree=8 parity=even fixed=[1,0,-1/2]")
                .routine()
                .pieces()
                .get(0);
        assertThat(piece.numerator().high().subList(0, 4))
                .containsExactly(1.0, 0.0, -0.5, 0.0)
                .inOrder();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/x                 | -1   | 2    | degree=6                          | pole, or no limit, at x = 0,
            1/(x-0.3)^2         | 0    | 1    | max_error=1e-6                    | pole, or no limit, at x = 0.3,
            tan(x)              | 0    | pi/2 | degree=6                          | pole, or no limit, at x = 1.5707963
            tan(x)              | 1    | 2    | degree=2 denominator_degree=2     | pole, or no limit, at x = 1.5707963
            exp(x)+1e-9/(x-0.3) | 0    | 1    | degree=3                          | at x = 0.3,
            log(x)              | 0    | 1    | degree=6                          | pole, or no limit, at x = 0,
            log(x)              | -1   | 2    | degree=6                          | undefined from x = -1 to x = 0 (log
            sqrt(1-x^2)         | 0    | 2    | degree=6                          | undefined from x = 1 to x = 2 (sqrt
            floor(x)            | 0.5  | 1.7  | degree=4 error=absolute           | jumps at x = 1,
            2 if 1/x > 2 else 3 | -1   | 1    | degree=1                          | if it has a value at every point
            tgamma(x)           | 34   | 35   | degree=8 type=float center=35     | divide the function by a power of two
            exp(x)              | 1    | 0    | degree=4                          | from = 1 lies above to = 0
            exp(x)              | pi   | pi   | degree=4                          | the interval is empty
            exp(x)              | 0    | 100  | degree=4 type=float               | which no float holds
            sqrt(x)             | 0    | 1    | degree=6                          | zero at x = 0 in a way that no polynomial follows
            log(x)              | 1    | 2    | degree=6 center=0                 | zero at x = 1, where terms about 0 cancel
            sin(x)              | 0    | 4    | degree=6 pieces=1                 | zero at x = 0 and at x = 3.14159
            sin(x)              | -1   | 1    | degree=0                          | at least 1 to hold the function's zero
            exp(x)              | -1   | 1    | degree=6 parity=odd               | not odd about x = 0
            sin(x)              | 0    | 1    | degree=7 parity=odd fixed=[1]     | no term of power 0
            exp(x)              | -1   | 1    | degree=5 fixed=[2]                | at x = 0 the fixed terms alone have an error of 1
            exp(x)              | 0    | 1    | degree=1 fixed=[1,1,1/2]          | at least 2 to hold the fixed terms
            exp(x)              | 0    | 1    | degree=4 pieces=[1/2,1/4]         | break points must rise
            exp(x)              | 0    | 1    | degree=4 pieces=1000              | a count from 1 to 256
            exp(x)              | 0    | 1    | degree=4 weight=0                 | the weight is zero
            exp(x)              | 0    | 1    | max_error=-1                      | must be a positive number
            sin(x)              | 1    | 4    | max_error=2ulp error=absolute     | unless the error is relative
            (exp(x)-e)/(x-1)    | 0    | 2    | degree=4 require_proof=true       | could only be sampled
            """)
    void refusalNamesThePlaceAndTheCause(String function, String from, String to, String keys, String message) {
        assertThat(Specs.refusal(function, from, to, keys)).contains(message);
    }
}
