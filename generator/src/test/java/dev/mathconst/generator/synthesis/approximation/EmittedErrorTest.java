package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Routine;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the emitted code and measures it against {@link Truths}. */
class EmittedErrorTest {
    private static final String CASES = """
            exp(x) | -ln_two/2 | ln_two/2 | degree=11
            exp(x) | -ln_two/2 | ln_two/2 | max_error=0.6ulp fma=auto
            exp(x) | -4 | 4 | max_error=1ulp type=float
            exp(x) | 0 | 1 | max_error=1e-13 denominator_degree=4 scheme=horner
            log(x) | 1 | 2 | degree=16
            log(x) | 2 | 3 | degree=14 center=0 scheme=estrin
            log(x) | 1/2 | 2 | max_error=1ulp
            sin(x) | -pi/4 | pi/4 | degree=13 parity=odd fixed=[0,1] scheme=compensated
            sin(x) | -4 | 4 | max_error=2ulp
            cos(x) | 0 | pi/2 | max_error=2ulp type=float
            8*sinh(x)/7 | -1/2 | 1/2 | max_error=1ulp
            tan(x) | -1 | 1 | degree=7 denominator_degree=6
            sin(x)/x | 0 | 1 | max_error=3ulp
            expm1(x)/x | -1/512 | 1/512 | degree=2
            sqrt(x) | 0 | 1 | max_error=1e-4 error=absolute type=float
            abs(x) | -1 | 1 | degree=20 error=absolute
            exp(x) | 88 | 88.72283 | max_error=0.7ulp type=float
            exp(x) | -88 | -87 | max_error=0.9ulp type=float
            exp(x) | -106 | -103 | max_error=2ulp type=float
            1/(1+25*x^2) | -1 | 1 | max_error=1e-12 outside=clamp
            """;

    @Test
    void noPointIsAboveTheTotalAndNoTotalAboveItsGoal(@TempDir Path folder) throws Exception {
        List<String[]> cases =
                CASES.lines().map(line -> line.split(" \\| ", -1)).toList();
        StringBuilder entries = new StringBuilder();
        for (int k = 0; k < cases.size(); k++) {
            String[] row = cases.get(k);
            entries.append(Specs.entry("f" + k, row[0], row[1], row[2], row[3]));
        }
        SpecResult product = Specs.run(20, entries.toString());
        assertWithMessage("%s", product.diagnostics()).that(product.source()).isNotNull();
        Path source = Files.writeString(folder.resolve("Sample.java"), product.source());
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isEqualTo(0);
        List<Member> members = Objects.requireNonNull(product.model()).members();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            for (int k = 0; k < cases.size(); k++) {
                Approximation found = (Approximation) members.get(k);
                checkGoal(found.accuracy(), cases.get(k)[3]);
                measure(found, loader);
            }
        }
    }

    private static void checkGoal(Accuracy stated, String keys) {
        Matcher goal = Pattern.compile("max_error=([^u ]+)(ulp)?").matcher(keys);
        if (goal.find()) {
            assertWithMessage("%s", keys)
                    .that(goal.group(2) == null ? stated.total() : stated.totalUlps())
                    .isAtMost(Double.parseDouble(goal.group(1)));
        }
    }

    private static void measure(Approximation found, ClassLoader loader) throws ReflectiveOperationException {
        FloatType type = found.routine().type();
        boolean single = type == FloatType.FLOAT;
        Method method = loader.loadClass(single ? "Sample$Floats" : "Sample")
                .getMethod(found.name(), single ? float.class : double.class);
        Accuracy stated = found.accuracy();
        BigDecimal leastNormal = new BigDecimal(Math.scalb(1.0, type.minExponent()));
        double worst = 0;
        for (double x : points(found.routine())) {
            Object argument = single ? (Object) (float) x : (Object) x;
            BigDecimal truth = Truths.at(found.function(), new BigDecimal(x));
            BigDecimal size = truth.abs().max(leastNormal);
            BigDecimal miss = new BigDecimal(((Number) method.invoke(null, argument)).doubleValue())
                    .subtract(truth, Truths.DIGITS)
                    .abs();
            double error = (stated.kind() == Accuracy.Kind.RELATIVE ? miss.divide(size, MathContext.DECIMAL64) : miss)
                    .doubleValue();
            BigDecimal ulp =
                    new BigDecimal(Math.scalb(1.0, (int) type.ulpExponent(Math.getExponent(size.doubleValue()))));
            assertWithMessage("%s at %s", found.name(), x).that(error).isAtMost(stated.total());
            assertWithMessage("%s at %s", found.name(), x)
                    .that(miss.divide(ulp, MathContext.DECIMAL64).doubleValue())
                    .isAtMost(stated.totalUlps());
            worst = Math.max(worst, error);
        }
        assertWithMessage("the bound of %s is near its worst point", found.name())
                .that(worst)
                .isAtLeast(stated.total() / 10);
    }

    /** Random points, and those beside each border and center at every distance down to one unit. */
    private static double[] points(Routine routine) {
        Random random = new Random(4);
        List<Double> points = new ArrayList<>();
        random.doubles(1500, routine.from(), routine.to()).forEach(points::add);
        for (Piece piece : routine.pieces()) {
            for (double place : new double[] {piece.from(), piece.center(), piece.to()}) {
                double unit = routine.type() == FloatType.FLOAT ? Math.ulp((float) place) : Math.ulp(place);
                points.add(place);
                for (double step = unit; step < piece.to() - piece.from(); step *= step < 8 * unit ? 2 : 7777.7) {
                    points.addAll(List.of(place - step, place + step));
                }
            }
        }
        return points.stream()
                .mapToDouble(x -> routine.type() == FloatType.FLOAT ? x.floatValue() : x)
                .filter(x -> x >= routine.from() && x <= routine.to())
                .toArray();
    }
}
