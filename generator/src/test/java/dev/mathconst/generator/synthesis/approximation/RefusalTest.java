package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal is true: no looser goal than a met one gets it, and what it says to do works. */
class RefusalTest {
    private static final List<String> FUNCTIONS =
            List.of("exp(x)", "tan(x)", "1 - cos(x)", "log1p(x)", "atan(3*x)", "1/(2 + x)", "x - sin(x)");
    private static final List<String> SETTINGS =
            List.of("", " degree=7", " pieces=2", " fma=on", " scheme=horner", " two_part=0");
    private static final Pattern BEST = Pattern.compile("the best reachable is ([^u ]+)(ulp)? ");
    private static final Pattern CHANGE = Pattern.compile("leave out (\\w+)|use (\\w+) = \"(\\w+)\"");

    @Test
    void aLooserGoalNeverFails() {
        sweep(0, 1);
    }

    @Test
    @Tag("slow")
    void theSameForManyTasks() {
        sweep(1, 30);
    }

    private static void sweep(int firstSeed, int lastSeed) {
        for (int seed = firstSeed; seed < lastSeed; seed++) {
            Random random = new Random(0x9E3779B97F4A7C15L * (seed + 1));
            String function = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
            String from = random.nextInt(-6, 2) + "/10";
            String to = random.nextInt(3, 13) + "/10";
            String keys = "type=float" + SETTINGS.get(random.nextInt(SETTINGS.size()));
            String label = function + " on [" + from + ", " + to + "] " + keys;
            double threshold = best(Specs.refusal(function, from, to, keys + " max_error=0.3ulp"));
            assertWithMessage(label)
                    .that(Specs.run(function, from, to, keys + " max_error=" + 0.99 * threshold + "ulp")
                            .source())
                    .isNull();
            for (double goal = threshold; goal < 8 * threshold; goal *= 1 + random.nextDouble()) {
                assertWithMessage("%s at %s", label, goal)
                        .that(Specs.of(function, from, to, keys + " max_error=" + goal + "ulp")
                                .accuracy()
                                .totalUlps())
                        .isAtMost(goal);
            }
        }
    }

    private static double best(String message) {
        Matcher best = BEST.matcher(message);
        assertWithMessage("%s", message).that(best.find()).isTrue();
        return Double.parseDouble(best.group(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(x)  | 0  | 1 | max_error=1e-12 degree=5
            exp(x)  | 0  | 1 | max_error=1e-9 type=float
            log(x)  | 2  | 3 | max_error=1ulp type=float pieces=1 center=0 two_part=0
            sin(x)  | -1 | 1 | max_error=2ulp type=float error=absolute
            exp(x)  | 0  | 1 | max_error=0.6ulp type=float degree=3 denominator_degree=3
            """)
    void theChangesThatAreAdvisedWork(String function, String from, String to, String keys) {
        String message = Specs.refusal(function, from, to, keys);
        String changed = keys;
        for (Matcher change = CHANGE.matcher(message); change.find(); ) {
            String key = change.group(1) != null ? change.group(1) : change.group(2);
            changed = changed.replaceFirst(" " + key + "=\\S+", "")
                    + (change.group(1) != null ? "" : " " + key + "=" + change.group(3));
        }
        assertWithMessage("%s", message).that(changed).isNotEqualTo(keys);
        assertWithMessage("%s", message)
                .that(Specs.run(function, from, to, changed).source())
                .isNotNull();
    }

    /** Each row has a task, words of its error or warning, and the task of a reader who heeds them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt(x)  | 0   | 1   | degree=4                 | use error = "absolute"     | sqrt(x)            | degree=4 error=absolute
            log(x)   | 1   | 2   | degree=4 center=0        | leave the center to "auto" | log(x)             | degree=4 center=auto
            sin(x)   | 0   | 4   | degree=4 pieces=1        | use pieces = "auto"        | sin(x)             | degree=4 pieces=auto
            exp(x)   | -1  | 1   | degree=4 parity=odd      | remove the parity          | exp(x)             | degree=4
            floor(x) | 0.5 | 1.7 | degree=1 error=absolute  | write it as a conditional  | 0 if x < 1 else 1  | degree=1 error=absolute
            floor(exp(x)) | 0.5 | 1 | degree=1 error=absolute | write it as a conditional | 1 if x < log(2) else 2 | degree=1 error=absolute
            log(x)   | 2   | 3   | degree=12 center=0 type=float | use center = "auto"   | log(x)             | degree=12 type=float
            1/(1+25*x^2) | 0 | 1 | max_error=1e-6 type=float | pieces = "auto" accepts   | 1/(1+25*x^2)       | max_error=1e-6 type=float pieces=auto
            """)
    void otherAdviceSilencesItsMessage(
            String function, String from, String to, String keys, String advice, String mended, String mendedKeys) {
        assertThat(Specs.messages(Specs.run(function, from, to, keys))).contains(advice);
        assertThat(Specs.messages(Specs.run(mended, from, to, mendedKeys))).isEmpty();
    }

    @Test
    void aLimitThatCannotBeReachedNamesItsPlace() {
        String function = "i0(1/x)*exp(-1/x)/sqrt(x)";
        assertThat(Specs.refusal(function, "0", "1", "degree=3")).contains("has no value at x = 0");
        assertThat(Specs.messages(Specs.run(function, "0.5", "1", "degree=3"))).isEmpty();
    }

    @Test
    @Tag("slow")
    void soDoesTheAdviceOnASpike() {
        String spike = "1 + exp(-(1e6*(x - 0.3))^2)/100";
        otherAdviceSilencesItsMessage(
                spike, "0", "1", "degree=2", "give a max_error below", spike, "max_error=1e-3 pieces=auto");
    }
}
