package dev.mathconst.generator.driver.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ReportTest {
    private static String report(String entries) {
        Generation generation = Generator.generate("class = \"Shown\"\n" + entries, "shown.toml");
        assertThat(generation.diagnostics()).isEmpty();
        return Generator.report(List.of(generation));
    }

    /** The first array of numbers after this text; NaN for a gap. */
    private static double[] numbers(String page, String after) {
        assertThat(page).contains(after);
        int start = page.indexOf('[', page.indexOf(after)) + 1;
        return Arrays.stream(page.substring(start, page.indexOf(']', start)).split(", "))
                .mapToDouble(word -> word.equals("null") ? Double.NaN : Double.parseDouble(word))
                .toArray();
    }

    private static double valueAt(String page, String label, double x) {
        double[] arguments = numbers(page, "\"arguments\"");
        return numbers(page, "\"label\": \"" + label + "\"")[Arrays.binarySearch(arguments, x)];
    }

    @Test
    void aConstantShowsItsDigitsAndItsRoundingError() {
        String page = report("""
                [constants]
                THIRD = "1/3"
                PI = { value = "pi", precisions = ["double"] }
                COUNT = { value = "2^40", type = "long" }
                """);

        // 1/3 is 0.0101... in binary: the double falls a third of an ulp short, and the float is a third over.
        assertThat(page).contains("<dd>-0.333 ulp</dd>");
        assertThat(page).contains("<dd>+0.333 ulp</dd>");
        assertThat(page).contains("3.14159265358979323846264338327950288419716939937510");
        assertThat(page).contains("1099511627776");
        assertThat(page).doesNotContain("<script");
    }

    @ParameterizedTest
    @ValueSource(strings = {"double", "float"})
    void errorCurvesLieUnderTheirBound(String type) {
        String page = report("""
                [approximations.kernel]
                function = "exp(x)"
                from = 0
                to = 1
                degree = 3
                type = "TYPE"
                """.replace("TYPE", type));
        Matcher stated = Pattern.compile("\"bound\": ([^,]+)").matcher(page);
        assertThat(stated.find()).isTrue();
        double bound = Double.parseDouble(stated.group(1));

        for (String curve : List.of("ideal", "rounded", "measured")) {
            DoubleSummaryStatistics range =
                    Arrays.stream(numbers(page, "\"label\": \"" + curve + "\"")).summaryStatistics();
            assertThat(range.getMax()).isIn(Range.closed(0.99 * bound, bound));
            assertThat(-range.getMin()).isIn(Range.closed(0.99 * bound, bound));
        }
        assertThat(page).contains(">proven<");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[filters.lowPass]\nsections = 'butter(4, 0.25)'",
                "[constants]\nLOW = 'butter(4, 0.25)'",
                "[constants]\nLOW = 'butter(4, 0.25, output=\"ba\")'"
            })
    void aButterworthFilterHasHalfThePowerAtItsCutoff(String entry) {
        String page = report(entry);

        assertThat(valueAt(page, "magnitude", 0.25)).isWithin(1e-3).of(-10 * StrictMath.log10(2));
        assertThat(valueAt(page, "phase", 0.25)).isWithin(1e-2).of(-4 * 45);
        assertThat(page).contains("<dt>poles</dt><dd>4</dd>");
    }

    @Test
    void theScalingFunctionHasItsKnownValuesAtTheIntegers() {
        String page = report("[constants]\nDB2 = 'daubechies(2)'");

        assertThat(valueAt(page, "phi", 1)).isWithin(0.03).of((1 + Math.sqrt(3)) / 2);
        assertThat(valueAt(page, "phi", 2)).isWithin(0.03).of((1 - Math.sqrt(3)) / 2);
    }

    @Test
    void usersTextStaysTextAndThePageLoadsNothing() {
        String page = report("""
                doc = "</script><img src=x>"
                [filters.mean]
                taps = "[1/2, 1/2]"
                doc = "<b>&amp;"
                """);

        assertThat(page).contains("&#60;/script&#62;&#60;img src=x&#62;");
        assertThat(page).contains("&#60;b&#62;&#38;amp;");
        assertThat(page).doesNotContainMatch("<(img|link)|<script src");
        assertThat(page).contains("The MIT License");
    }

    @Test
    void aMaskIsDrawnOverItsBandsOnly() {
        String page = report("""
                [filters.smooth]
                sections = "butter(4, 1000, fs=8000)"
                fs = 8000
                passband = [0, 500]
                ripple = 0.5
                stopband = [2500, 4000]
                attenuation = 40
                """);
        assertThat(valueAt(page, "at most", 500)).isEqualTo(0.5);
        assertThat(valueAt(page, "at least", 500)).isEqualTo(-0.5);
        assertThat(valueAt(page, "at most", 1000)).isNaN();
        assertThat(valueAt(page, "at most", 2500)).isEqualTo(-40);
        assertThat(page).contains("Passband from 0 to 500");
    }

    @Test
    void aDescriptionKeepsItsParagraphs() {
        assertThat(report("[constants]\nA = { value = 'pi', doc = \"One.\\n\\nTwo <b>.\" }"))
                .contains("<p>One.</p>\n<p>Two &#60;b&#62;.</p>");
    }
}
